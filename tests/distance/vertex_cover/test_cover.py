import inspect
import random
import sys

import networkx as nx
import pytest

from graphdist.decomposition.cover import check_cover, minimum_cover, vertex_cover
from graphdist.decomposition.cover_steps import Bounded, Branched, Closed, Opened, Reduced
from graphdist.errors import InputError, LimitError
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.distance.vertex_cover.graphs import all_covers


def covers(G, cover):
    return all(u in cover or v in cover for u, v in G.edges)


def cover_number(G):
    return len(G) - nx.max_weight_clique(nx.complement(G), weight=None)[1]


def test_every_graph_up_to_seven_vertices():
    for G in nx.graph_atlas_g():
        cover = vertex_cover(G)
        assert covers(G, cover)
        assert len(cover) == len(next(all_covers(G)))


@pytest.mark.parametrize("seed", range(60))
def test_larger_graphs_against_a_maximum_independent_set(seed):
    rng = random.Random(seed)
    parts = [nx.gnp_random_graph(rng.randint(8, 28), rng.uniform(0.1, 0.6), seed=rng) for _ in range(3)]
    parts.append(nx.random_regular_graph(3, 20, seed=rng))
    G = nx.disjoint_union_all(parts)
    cover = vertex_cover(G)
    assert covers(G, cover)
    assert len(cover) == sum(map(cover_number, parts))


@pytest.mark.parametrize(
    ("make", "size"),
    [
        (lambda: nx.complete_bipartite_graph(5, 20_000), 5),
        (lambda: nx.path_graph(20_001), 10_000),
        (lambda: nx.cycle_graph(10_001), 5_001),
        (lambda: nx.wheel_graph(10_001), 5_001),
        (lambda: nx.complete_graph(150), 149),
        (lambda: nx.disjoint_union_all([nx.petersen_graph()] * 200), 1_200),
    ],
    ids=["K(5,n)", "path", "cycle", "wheel", "clique", "many components"],
)
def test_large_easy_graphs_take_little_work(make, size):
    G = make()
    cover = set(minimum_cover(index_graph(G).adjacency(), Work(2_000_000)))
    assert covers(G, cover)
    assert len(cover) == size


def test_deep_branching_does_not_use_the_call_stack():
    adjacency = index_graph(nx.complete_bipartite_graph(80, 80)).adjacency()
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 50)
    try:
        cover = minimum_cover(adjacency, Work())
    finally:
        sys.setrecursionlimit(limit)
    assert len(cover) == 80


@pytest.mark.filterwarnings("ignore:Directions are dropped")
def test_loops_directions_and_parallel_edges_are_ignored():
    G = nx.MultiDiGraph([("a", "a"), ("a", "b"), ("b", "a"), ("c", "b"), ("d", "d")])
    assert vertex_cover(G) == {"b"}
    assert check_cover(G, ["b", "b"]) == [1]


def test_the_cover_does_not_depend_on_how_names_hash():
    G = nx.petersen_graph()
    assert vertex_cover(nx.relabel_nodes(G, str)) == set(map(str, vertex_cover(G)))


def test_a_hard_graph_is_refused():
    with pytest.raises(LimitError, match="minimum vertex cover"):
        minimum_cover(index_graph(nx.random_regular_graph(5, 300, seed=1)).adjacency(), Work(300_000))


@pytest.mark.parametrize(
    ("cover", "message"),
    [
        (["a", "b"], "edge c – d"),
        (["b", "c", "z"], "names 'z'"),
        ([["b"]], "not a vertex"),
        ("bc", "not str"),
        (3, "not int"),
    ],
)
def test_a_bad_cover_is_named(cover, message):
    with pytest.raises(InputError, match=message):
        check_cover(nx.path_graph("abcd"), cover)


@pytest.mark.parametrize("seed", range(25))
def test_the_steps_tell_the_truth(seed):
    G = nx.gnp_random_graph(16, 0.15 + seed / 60, seed=seed)
    adjacency, steps = index_graph(G).adjacency(), []
    cover = minimum_cover(adjacency, Work(), steps.append)
    assert cover == minimum_cover(adjacency, Work())
    assert steps[-1] == Closed(0, tuple(cover))
    opened, left = {}, {}
    for step in steps:
        match step:
            case Opened():
                opened[step.node], left[step.node] = step, G.subgraph(step.vertices).copy()
            case Reduced():
                assert set(step.neighbours) == set(left[step.node][step.vertex])
                left[step.node].remove_node(step.vertex if step.taken is None else step.taken)
            case Bounded():
                assert sorted(sum(step.components, ())) == sorted(left[step.node])
                assert step.needed <= cover_number(left[step.node])
            case Branched():
                assert set(step.taken) in ({step.vertex}, set(left[step.node][step.vertex]))
            case Closed():
                least = cover_number(G.subgraph(opened[step.node].vertices))
                assert least > opened[step.node].room if step.cover is None else least == len(step.cover)
