import random
from itertools import combinations, product

import networkx as nx
import numpy as np
import pytest

from graphdist.decomposition.cover import check_cover
from graphdist.decomposition.width import optimal_order
from graphdist.distance.reduction import reduce_vectors
from graphdist.distance.vertex_cover import algorithm_f
from graphdist.errors import InputError
from graphdist.graph import index_graph
from graphdist.work import Work


def assert_reduces(A, B, d):
    reduction = reduce_vectors(A, B)
    G, graph = reduction.graph, index_graph(reduction.graph)
    pairs = [(f"a{i}", f"b{j}") for i, a in enumerate(A, 1) for j, b in enumerate(B, 1) if not np.dot(a, b)]
    distance = dict(nx.shortest_path_length(G))
    assert len(G) == len(A) + len(B) + d + 2
    assert reduction.orthogonal_pairs() == pairs == [(u, v) for u, v in combinations(G, 2) if distance[u][v] > 2]
    assert nx.wiener_index(G) == reduction.wiener_if_diameter_two + len(pairs)
    cover = check_cover(G, reduction.cover)
    assert len(cover) == d + 2
    assert max(algorithm_f(graph, cover, Work())) == nx.diameter(G) == (3 if pairs else 2)
    neighbours = {v: set(around) for v, around in graph.adjacency().items()}
    assert optimal_order(neighbours, 0, reduction.width_bound + 1, Work()) is not None


@pytest.mark.parametrize("d", [1, 2])
def test_every_tiny_instance_with_empty_sets_and_zero_vectors(d):
    vectors = list(product((0, 1), repeat=d))
    sets = [subset for size in range(len(vectors) + 1) for subset in combinations(vectors, size)]
    for A, B in product(sets, repeat=2):
        if A or B:
            assert_reduces(A, B, d)


def test_random_instances():
    rng = random.Random(1)
    for _ in range(300):
        d, p = rng.randint(1, 6), rng.uniform(0.3, 0.95)
        A, B = ([[int(rng.random() < p) for _ in range(d)] for _ in range(rng.randint(1, 7))] for _ in "AB")
        assert_reduces(A, B, d)


def test_names_and_edges():
    G = reduce_vectors(np.array([[True, False]]), [(0.0, 1.0)]).graph
    assert list(G) == ["a1", "b1", "c1", "c2", "x", "y"]
    assert (set(G["a1"]), set(G["b1"]), set(G["x"])) == ({"c1", "x"}, {"c2", "y"}, {"a1", "c1", "c2", "y"})


@pytest.mark.parametrize(
    ("A", "B", "message"),
    [
        ([], [], "Both sets are empty"),
        ([()], [()], "no entries"),
        ([(1, 0)], [(1,)], "a1 has 2 and b1 has 1"),
        ([(1, 2)], [], "Entry 2 of vector a1 is 2"),
        ([(1,)], [(float("nan"),)], "b1 is nan"),
        ([(None,)], [], "is None"),
        (["01"], [], "not str"),
        ([{0, 1}], [], "not set"),
        ([1, 0], [], "not int"),
        ([(1,)], None, "B must be a collection"),
    ],
)
def test_bad_vectors_are_named(A, B, message):
    with pytest.raises(InputError, match=message):
        reduce_vectors(A, B)
