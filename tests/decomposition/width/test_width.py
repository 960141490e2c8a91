import copy
import random
from functools import cache

import networkx as nx
import pytest
from networkx.algorithms.approximation import treewidth_min_degree

from graphdist.decomposition.blocks import order_within
from graphdist.decomposition.width import lower_bound, optimal_order
from graphdist.errors import LimitError
from graphdist.work import Work
from tests.conftest import SHARED


def as_sets(G):
    G = nx.convert_node_labels_to_integers(G)
    return {v: set(G[v]) for v in G}


def width_of(graph, order):
    assert sorted(order) == sorted(graph)
    graph, width = copy.deepcopy(graph), -1
    for v in order:
        neighbours = graph.pop(v)
        width = max(width, len(neighbours))
        for u in neighbours:
            graph[u] = (graph[u] | neighbours) - {u, v}
    return width


def exact_width(graph):
    return width_of(graph, optimal_order(graph, lower_bound(graph), len(graph), Work()))


def brute_force_width(graph):
    """The best last vertex of every subset, straight from the definition."""

    def degree_after(eliminated, v):
        seen, stack = {v}, [v]
        while stack:
            new = graph[stack.pop()] - seen
            seen |= new
            stack += new & eliminated
        return len(seen - eliminated) - 1

    @cache
    def best(subset):
        return min((max(best(subset - {v}), degree_after(subset - {v}, v)) for v in subset), default=-1)

    return best(frozenset(graph))


@pytest.mark.parametrize("seed", range(120))
def test_small_graphs_match_brute_force(seed):
    rng = random.Random(seed)
    graph = as_sets(nx.gnp_random_graph(rng.randint(1, 10), rng.uniform(0.1, 0.8), seed=seed))
    before, width = copy.deepcopy(graph), brute_force_width(graph)
    assert lower_bound(graph) <= width == exact_width(graph)
    assert width_of(graph, optimal_order(graph, 0, width + 1, Work())) == width
    assert optimal_order(graph, 0, width, Work()) is None
    assert graph == before


@pytest.mark.slow
def test_the_search_is_exact_without_the_reductions():
    for G in nx.graph_atlas_g()[1:]:
        if nx.is_connected(G):
            graph = as_sets(G)
            width = brute_force_width(graph)
            assert width_of(graph, order_within(graph, width, Work())) == width
            assert order_within(graph, width - 1, Work()) is None


@pytest.mark.corpus
def test_the_reference_treewidths():
    lines = (SHARED / "data/td-validate/treewidths.txt").read_text().splitlines()
    assert len(lines) == 2753
    for code, width in map(str.split, lines):
        G = nx.from_graph6_bytes(code.encode())
        graph = as_sets(G)
        assert lower_bound(graph) <= exact_width(graph) == int(width) <= treewidth_min_degree(G)[0], code


@pytest.mark.parametrize(
    ("G", "width"),
    [
        (nx.LCF_graph(24, [12, 7, -7], 8), 7),
        (nx.grid_2d_graph(5, 5), 5),
        (nx.petersen_graph(), 4),
        (nx.hypercube_graph(4), 6),
        (nx.complete_bipartite_graph(12, 13), 12),
        (nx.disjoint_union(nx.petersen_graph(), nx.grid_2d_graph(5, 5)), 5),
        (nx.ladder_graph(2000), 2),
        (nx.empty_graph(3), 0),
        (nx.empty_graph(0), -1),
    ],
    ids=["McGee", "grid", "Petersen", "4-cube", "K(12,13)", "two components", "ladder", "no edges", "empty"],
)
def test_known_treewidths(G, width):
    assert exact_width(as_sets(G)) == width


@pytest.mark.parametrize("p", [0.1, 0.2, 0.3, 0.5, 0.7, 0.9])
def test_25_vertices_take_a_fraction_of_the_budget(p):
    graph = as_sets(nx.gnp_random_graph(25, p, seed=1))
    assert optimal_order(graph, lower_bound(graph), 25, Work(10_000_000)) is not None


def test_reductions_strip_a_large_graph_to_its_core():
    G = nx.Graph()
    for u, v in nx.petersen_graph().edges:
        nx.add_path(G, [u, *((u, v, i) for i in range(300)), v])
    assert exact_width(as_sets(G)) == 4


def test_a_hard_graph_is_refused():
    graph = as_sets(nx.grid_2d_graph(15, 15))
    with pytest.raises(LimitError, match="heuristic width"):
        optimal_order(graph, lower_bound(graph), 20, Work(500_000))


def test_the_lower_bound_sees_past_the_least_degree():
    assert lower_bound(as_sets(nx.grid_2d_graph(30, 30))) >= 4
    assert lower_bound(as_sets(nx.complete_graph(40))) == 39
    assert lower_bound(as_sets(nx.star_graph(5000))) == 1
