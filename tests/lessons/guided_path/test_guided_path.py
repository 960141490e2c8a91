import networkx as nx
import pytest

from graphdist.lessons.guided_path.stops import STOPS
from graphdist.stage.inputs import graph_input
from graphdist.stage.settings import Settings
from tests.lessons.playing import played, said, typed_graph


def test_home_and_the_first_stop_compute_their_numbers():
    G = graph_input(Settings())
    d = nx.single_source_dijkstra_path_length(G, "A")
    assert f"at distance {max(d[y] for y in 'HJKMNPSTU')}." in said(played("home"), 0)
    assert f"diameter, {nx.diameter(G, weight='weight')}," in said(played("guided_path"), -2)


@pytest.mark.parametrize("stop", STOPS, ids=lambda stop: stop.title)
def test_a_stop_opens_its_example_and_keeps_what_the_user_typed(stop):
    settings = Settings(typed_graph("not a graph, 1, x") | {"points.source": "text", "points.text": "?"})
    settings.update(stop.settings)
    assert played(stop.page.lower(), settings.values)["steps"]
    assert (settings.text("graph.text"), settings.text("points.text")) == ("not a graph, 1, x", "?")
