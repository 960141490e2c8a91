import networkx as nx
import pytest

import graphdist as gd
from graphdist.distance.fast.width import width_bounds
from graphdist.examples import families
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.conftest import SHARED


def bounds(G):
    return width_bounds(index_graph(G), Work())


def test_the_bounds_hold_on_the_atlas():
    for G in filter(nx.is_connected, nx.graph_atlas_g()[1::3]):
        lower, upper = bounds(G)
        assert lower <= gd.tree_decomposition(G, exact=True).width <= upper


@pytest.mark.parametrize(
    ("G", "width"),
    [
        (nx.empty_graph(1), 0),
        (nx.star_graph(50), 1),
        (nx.cycle_graph(50), 2),
        (families.partial_k_tree(300, 5, seed=1, keep=1), 5),
        (nx.complete_graph(12), 11),
    ],
)
def test_the_bounds_meet(G, width):
    assert bounds(G) == (width, width)


@pytest.mark.parametrize("width", [4, 6, 12])
def test_a_strip_gets_its_width(width):
    assert bounds(families.grid_strip(60 * width, width)).upper == width


@pytest.mark.slow
def test_a_wide_graph_still_gets_a_lower_bound():
    lower, upper = bounds(nx.random_regular_graph(6, 10_000, seed=1))
    assert lower > 20
    assert upper is None


@pytest.mark.corpus
def test_the_bounds_hold_for_published_widths():
    for line in (SHARED / "data" / "td-validate" / "treewidths.txt").read_text().splitlines():
        code, width = line.split()
        G = nx.from_graph6_bytes(code.encode())
        if len(G) and nx.is_connected(G):
            lower, upper = bounds(G)
            assert lower <= int(width) <= upper
