import networkx as nx
import pytest

import graphdist as gd
from graphdist.distance import vertex_cover


@pytest.mark.parametrize("figure", ["eccentricity", "diameter", "radius", "center", "periphery"])
def test_algorithm_f_runs_alone_unless_the_wiener_index_is_wanted(monkeypatch, figure):
    def algorithm_v(*arguments):
        raise gd.LimitError("Algorithm V ran.")

    monkeypatch.setattr(vertex_cover, "algorithm_v", algorithm_v)
    G = nx.relabel_nodes(nx.lollipop_graph(4, 5), str)
    assert getattr(gd, figure)(G, method="vertex-cover-fast") == getattr(nx, figure)(G)
    with pytest.raises(gd.LimitError, match="Algorithm V ran"):
        gd.wiener_index(G, method="vertex-cover-fast")
