import math
import sys
from itertools import combinations

import networkx as nx
import pytest

from graphdist.distance.vertex_cover import algorithm_f, algorithm_v, fast_eccentricities, run, run_fast
from graphdist.distance.vertex_cover.steps import SEVERAL, Decided, Gathered, Measured, Shortcut
from graphdist.errors import DisconnectedError, InputError, LimitError
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.distance.vertex_cover.graphs import all_covers, eccentricities, planted, small_connected

METHODS = [run, run_fast, fast_eccentricities]


def test_all_995_small_graphs():
    for G in small_connected():
        graph, expected = index_graph(G), (eccentricities(G), nx.wiener_index(G))
        assert run(graph, Work()) == expected
        assert run_fast(graph, Work()) == expected


def test_every_cover_of_every_graph_up_to_six_vertices():
    for G in [nx.empty_graph(1), *(G for G in small_connected() if len(G) <= 6)]:
        graph, e, wiener = index_graph(G), eccentricities(G), nx.wiener_index(G)
        for cover in all_covers(G):
            assert algorithm_v(graph, cover, Work()) == (e, wiener)
            assert algorithm_f(graph, cover, Work()) == e


@pytest.mark.parametrize("seed", range(100))
def test_larger_graphs_with_any_cover(seed):
    G, cover = planted(seed)
    graph, e = index_graph(G), eccentricities(G)
    assert algorithm_v(graph, cover, Work()) == (e, nx.wiener_index(G))
    assert algorithm_f(graph, cover, Work()) == fast_eccentricities(graph, Work()) == e


@pytest.mark.parametrize("seed", range(15))
def test_the_steps_of_v(seed):
    G, cover = planted(seed)
    steps = []
    totals = algorithm_v(index_graph(G), cover, Work(), steps.append)
    grouped, *searches = steps
    assert len(grouped.classes) == len({frozenset(G[v]) for v in G if v not in cover})
    assert [s.line for s in searches] == ["V2"] * len(cover) + ["V3"] * len(grouped.classes)
    assert sorted(v for s in searches for v in s.members) == list(G)
    for search in searches:
        assert dict(enumerate(search.distances)) == nx.shortest_path_length(G, search.members[0])
    assert searches[-1].doubled_wiener == 2 * totals.wiener_index


@pytest.mark.parametrize("seed", range(15))
def test_the_steps_of_f(seed):
    G, cover = planted(seed)
    steps, d = [], dict(nx.shortest_path_length(G))
    assert algorithm_f(index_graph(G), cover, Work(), steps.append) == eccentricities(G)
    assert sum(isinstance(step, Gathered) for step in steps) == 2 ** len(cover) - 1
    for step in steps:
        match step:
            case Gathered():
                fitting = [w for w in G if w not in cover and set(G[w]) <= set(step.subset)]
                assert step.value == (SEVERAL if len(fitting) > 1 else next(iter(fitting), None))
            case Shortcut():
                assert (d[step.u][step.v], d[step.u][step.via], d[step.via][step.v]) == (2, 1, 1)
            case Measured():
                assert dict(step.distances) == {u: d[step.members[0]][u] for u in cover}
            case Decided(witness=None):
                assert step.eccentricity == step.d
            case Decided():
                assert step.eccentricity == step.d + 1 == d[step.vertex][step.witness]


def every_neighbourhood(k, copies):
    G = nx.empty_graph(k)
    for size in range(1, k + 1):
        for subset in [*combinations(range(k), size)] * copies:
            v = len(G)
            G.add_edges_from((v, u) for u in subset)
    return index_graph(G)


def lines_run(algorithm, graph, k):
    """Operations counted by the interpreter, and not by the algorithm's own meter."""
    lines = 0

    def trace(frame, event, argument):
        nonlocal lines
        lines += event == "line"
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        algorithm(graph, range(k), Work())
    finally:
        sys.settrace(previous)
    return lines


@pytest.mark.parametrize("k", [4, 6, 8, 10])
@pytest.mark.parametrize("copies", [1, 8])
def test_f_does_the_work_that_its_bound_says(k, copies):
    graph = every_neighbourhood(k, copies)
    assert lines_run(algorithm_f, graph, k) <= 15 * (len(graph) * k + 2**k * k**2)


def test_another_twin_costs_f_about_k_and_costs_v_about_2_to_the_k():
    k = 6
    small, large = every_neighbourhood(k, 1), every_neighbourhood(k, 5)

    def per_twin(algorithm):
        return (lines_run(algorithm, large, k) - lines_run(algorithm, small, k)) / (len(large) - len(small))

    assert per_twin(algorithm_f) <= 15 * k
    assert per_twin(algorithm_v) >= 2**k * k


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("length", [0, 0.5, 2])
def test_a_weighted_graph_is_refused_with_the_reason(method, length):
    G = nx.Graph([("a", "b", {"weight": length})])
    with pytest.raises(InputError, match=f"a – b has length {length}.*same neighbours"):
        method(index_graph(G, "weight"), Work())


def test_lengths_of_one_are_hops():
    G = nx.Graph([(0, 1, {"weight": 1.0}), (1, 2, {})])
    assert run_fast(index_graph(G, "weight"), Work()) == ([2, 1, 2], 4)


@pytest.mark.parametrize("algorithm", [algorithm_v, algorithm_f])
@pytest.mark.parametrize(
    ("G", "cover", "error", "message"),
    [
        (nx.path_graph(4), [1], InputError, "edge 2 – 3"),
        (nx.path_graph(3), [1, -1], InputError, "holds -1"),
        (nx.Graph([(0, 1), (2, 3)]), [0, 2], DisconnectedError, "2 components"),
        (nx.Graph(), [], InputError, "no vertices"),
    ],
)
def test_bad_input_never_gives_a_number(algorithm, G, cover, error, message):
    with pytest.raises(error, match=message):
        algorithm(index_graph(G), cover, Work())


@pytest.mark.parametrize("algorithm", [algorithm_v, algorithm_f])
def test_the_budget_is_checked_before_the_work(algorithm):
    steps = []
    with pytest.raises(LimitError, match="limit is 1,000 operations"):
        algorithm(index_graph(nx.path_graph(41)), range(1, 41, 2), Work(1000), steps.append)
    assert len(steps) == 1


def test_f_refuses_a_large_cover_without_looking_for_it():
    work = Work(math.inf)
    with pytest.raises(LimitError, match="at most 24"):
        fast_eccentricities(index_graph(nx.random_regular_graph(5, 300, seed=1)), work)
    assert work.spent == 0
