from functools import partial

import networkx as nx
import pytest

from graphdist.distance import all_pairs
from graphdist.distance.fast.machine import Compiler, Interpreter
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.distance.fast.graphs import by_networkx, indexed, varied

FOR_ANY_LENGTHS = [
    all_pairs.run,
    all_pairs.in_python,
    all_pairs.with_scipy,
    partial(all_pairs.with_kernels, machine=Interpreter()),
    partial(all_pairs.with_kernels, machine=Compiler(64)),
]


@pytest.mark.slow
@pytest.mark.parametrize("length", [0, 1, 7])
@pytest.mark.parametrize("family", varied(16))
def test_edges_of_one_length(family, length):
    graph = indexed(varied(70)[family], lambda rng: length)
    expected = by_networkx(graph)
    for way in [*FOR_ANY_LENGTHS, all_pairs.with_bitsets]:
        assert way(graph, Work()) == expected


@pytest.mark.slow
@pytest.mark.parametrize("longest", [2, 10**9])
@pytest.mark.parametrize("family", varied(16))
def test_mixed_lengths_with_zeros(family, longest):
    graph = indexed(varied(70)[family], lambda rng: rng.randint(0, longest))
    expected = by_networkx(graph)
    for way in FOR_ANY_LENGTHS:
        assert way(graph, Work()) == expected


def test_bitsets_on_the_atlas():
    for G in filter(nx.is_connected, nx.graph_atlas_g()[2:]):
        graph = index_graph(G)
        assert all_pairs.with_bitsets(graph, Work()) == all_pairs.in_python(graph, Work())


def test_bitsets_in_several_passes():
    graph = index_graph(nx.barabasi_albert_graph(2200, 2, seed=1))
    assert all_pairs.with_bitsets(graph, Work()) == all_pairs.with_kernels(graph, Work(), Compiler(64))


def test_lengths_that_floats_would_round():
    graph = indexed(varied(100)["ladder"], lambda rng: 2**53 + rng.randint(0, 3))
    expected = by_networkx(graph)
    assert all_pairs.run(graph, Work()) == all_pairs.with_kernels(graph, Work(), Compiler(128)) == expected


def test_one_vertex():
    assert all_pairs.run(index_graph(nx.empty_graph(1)), Work()) == ([0], 0)
