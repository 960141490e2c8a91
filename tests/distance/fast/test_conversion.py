import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from graphdist.errors import InputError
from graphdist.graph import index_graph
from graphdist.lengths import Unit, to_integers
from tests.distance.fast.graphs import with_drawn


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng: rng.random(),
        lambda rng: round(rng.uniform(0, 1000), rng.randint(0, 6)),
        lambda rng: round(rng.uniform(0, 10), rng.randint(12, 16)),
        lambda rng: rng.choice([0.0, -0.0, 0.5, 3]),
        lambda rng: rng.choice([1e15, 999999999999999.0, 2**53 + 1, 1e22, 0.1]),
        lambda rng: rng.random() * 10.0 ** rng.randint(-323, 280),
    ],
)
def test_a_float_is_the_decimal_that_it_prints(draw):
    rng = random.Random(1)
    for size in [1, 2, 3, 50] * 25:
        lengths = [float(draw(rng)), *(draw(rng) for _ in range(size - 1))]
        exact = [Fraction(repr(x)) for x in lengths]
        scale = math.lcm(*(x.denominator for x in exact))
        assert to_integers(lengths) == ([x * scale for x in exact], Unit(scale, float))


@pytest.mark.parametrize("label", [int, str, lambda v: 1199 - v, np.int64])
@pytest.mark.parametrize("weight", [None, "weight", "absent"])
def test_a_simple_graph_is_read_as_a_multigraph_would_be(label, weight):
    G = nx.gnm_random_graph(1200, 2000, seed=1)
    G.add_edges_from((v, v) for v in range(0, 1200, 7))
    G = with_drawn(nx.relabel_nodes(G, label), lambda rng: rng.choice([0, 2, 0.25, np.float64(0.1)]))
    graph, expected = index_graph(G, weight), index_graph(nx.MultiGraph(G), weight)
    assert (graph.vertices, graph.unit) == (expected.vertices, expected.unit)
    assert graph.adjacency() == expected.adjacency()
    assert [end.tolist() for end in graph.ends] == [list(graph.tails), list(graph.heads)]
    assert set(map(type, graph.lengths)) == {int}


def test_a_vertex_may_be_named_by_an_equal_number():
    G = nx.empty_graph(3)
    G.add_edges_from([(0.0, 1.0), (True, Fraction(2))])
    assert index_graph(G).adjacency() == index_graph(nx.path_graph(3)).adjacency()


def test_a_view_is_read_as_its_copy():
    view = with_drawn(nx.wheel_graph(40), lambda rng: rng.randint(1, 9)).subgraph([30, 0, 31, 5])
    assert index_graph(view, "weight").adjacency() == index_graph(view.copy(), "weight").adjacency()


@pytest.mark.parametrize("bad", [-1, math.nan, math.inf, 10**400, "7", None, np.float64("nan")])
@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
def test_a_bad_length_is_refused_by_its_edge(kind, bad):
    G = kind()
    G.add_weighted_edges_from([("a", "b", 1.5), ("b", "c", bad), ("c", "d", 2)])
    with pytest.raises(InputError, match="Edge b – c: the length"):
        index_graph(G, "weight")


@pytest.mark.parametrize("seed", range(20))
def test_components_are_counted(seed):
    G = nx.gnm_random_graph(20 * seed, 2 * seed * seed, seed=seed)
    assert index_graph(G).count_components() == nx.number_connected_components(G)
