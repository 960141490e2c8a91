import networkx as nx
import pytest

from graphdist.examples.graphs import GRAPHS, Shape


@pytest.mark.parametrize("key", [key for key, example in GRAPHS.items() if example.controls])
@pytest.mark.parametrize("shape", [Shape(4, 0, 1), Shape(4, 1, 8), Shape(37, 2, 4)])
def test_the_families_are_connected_at_any_setting(key, shape):
    assert nx.is_connected(GRAPHS[key].make(shape))
