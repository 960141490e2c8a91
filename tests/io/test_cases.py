"""Small inputs with known answers, each standing for a kind of fault."""

import networkx as nx
import pytest

import graphdist as gd
from graphdist.io import parse_points
from tests.io.figures import figures, typed

TWO_EDGES = (
    "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 5 ] edge [ source 1 target 2 weight 2 ] ]"
)
DEFAULT_WEIGHT = """<graphml><key id="w" for="edge" attr.name="weight"><default>5</default></key><graph>
<node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/>
<edge source="b" target="c"><data key="w">2</data></edge></graph></graphml>"""


@pytest.mark.parametrize(
    ("text", "vertices", "diameter", "wiener_index"),
    [
        ("0 1 100 / 1 2 300 / 2 3 50 / 1 4 200", 5, 550, 3200),
        ("0 1 1 / 1 2 1 / 0 2 9", 3, 2, 4),
        ("1 2 / 2 3", 3, 2, 4),
        ("*Vertices 3 / *Edges / 1 2 / 2 3", 3, 2, 4),
        ('*Vertices 3 / *Edges :1 "x" / 1 2 / *Edges :2 "y" / 2 3', 3, 2, 4),
        ("*Vertices 4 / *Arcslist / 1 2 3 4", 4, 2, 9),
        (TWO_EDGES, 2, 2, 2),
        (DEFAULT_WEIGHT, 3, 7, 14),
        ("p edge 3 2 / e 1 2 / e 2 3", 3, 2, 4),
        ("a b 0.1 / b c 0.2 / a c 0.3", 3, 0.3, 0.6),
        ("a", 1, 0, 0),
        ("p tw 1 0", 1, 0, 0),
    ],
)
def test_figures(text, vertices, diameter, wiener_index):
    G = typed(text)
    result = gd.distances(G, weight="weight")
    assert figures(G) == (vertices, diameter, wiener_index) == (len(G), result.diameter, result.wiener_index)


def test_eccentricities_are_under_the_names_as_typed():
    found = gd.eccentricity(typed("0 1 100 / 1 2 300 / 2 3 50 / 1 4 200"), weight="weight")
    assert found == {"0": 450, "1": 350, "2": 500, "3": 550, "4": 550}


def test_hops():
    assert figures(typed("0 1 1 / 1 2 1 / 0 2 9", hops=True)) == (3, 1, 3)


def test_two_components_have_no_diameter():
    with pytest.raises(gd.DisconnectedError, match="2 components"):
        gd.distances(typed("0 1 / 2 3"))


def test_loops_add_no_width():
    assert gd.tree_decomposition(typed("0 1 / 1 2 / 0 0 / 2 2")).width == 1


def test_an_isolated_vertex_is_in_the_decomposition():
    td = gd.tree_decomposition(typed("a b / b c / a c / d"))
    assert (td.width, set().union(*td.bags)) == (2, set("abcd"))


def test_complete_bipartite():
    G = typed(" / ".join(nx.generate_edgelist(nx.complete_bipartite_graph(2, 5))))
    result = gd.distances(G)
    assert (gd.tree_decomposition(G).width, {*result.eccentricity.values()}, result.wiener_index) == (2, {2}, 32)


@pytest.mark.parametrize(
    ("text", "box"), [("1,1\n1,1\n1,1\n2,5", [(0, 3), (0, 3)]), ("4 1\n4 2\n4 3\n4 4", [(4, 4), (2, 4)])]
)
def test_equal_coordinates_all_count(text, box):
    read = parse_points(text)
    assert gd.RangeTree(read.points, read.values, monoid=gd.SUM).query(box) == 3
