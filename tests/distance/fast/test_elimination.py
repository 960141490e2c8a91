"""The elimination kernels, replayed on sets of neighbours."""

import networkx as nx
import numpy as np
import pytest

from graphdist.distance.fast import ordering, shrinking
from graphdist.distance.fast.elimination import CONTRACT, GIVEN_ORDER, LEAST_DEGREE
from graphdist.distance.fast.machine import Compiler, Interpreter
from graphdist.examples import families
from graphdist.graph import index_graph
from tests.distance.fast.graphs import varied

GRAPHS = varied(100) | {
    "clique": nx.complete_graph(30),
    "dense": nx.gnm_random_graph(60, 500, seed=1),
    "hubs": nx.barabasi_albert_graph(200, 3, seed=1),
    "12-tree": families.partial_k_tree(150, 12, seed=1, keep=0.3),
}


@pytest.fixture(autouse=True, params=[Interpreter(), Compiler(64)], ids=["interpreted", "compiled"])
def machine(request, monkeypatch):
    monkeypatch.setattr(ordering, "quickest", lambda *_: (request.param, 0))


def replay(G, rule):
    graph = index_graph(G)
    given = np.random.default_rng(1).permutation(len(G)) if rule == GIVEN_ORDER else None
    found = ordering.remove_all(graph, rule, ordering.Limits(len(G), 1e9), lambda: None, given)
    assert found.complete
    assert found.width == np.diff(found.start).max()
    left = {v: set(row) for v, row in graph.adjacency().items()}
    for step, v in enumerate(found.order.tolist()):
        assert v == given[step] if rule == GIVEN_ORDER else len(left[v]) == min(map(len, left.values()))
        uppers = found.upper[found.start[step] : found.start[step + 1]].tolist()
        assert sorted(uppers) == sorted(left.pop(v))
        for u in uppers:
            left[u].remove(v)
        for heir in sorted(uppers, key=lambda u: len(left[u]))[: 1 if rule == CONTRACT else None]:
            for u in set(uppers) - {heir}:
                left[u].add(heir)
                left[heir].add(u)
    assert not left


@pytest.mark.parametrize("rule", [LEAST_DEGREE, GIVEN_ORDER, CONTRACT])
@pytest.mark.parametrize("family", GRAPHS)
def test_each_step_follows_its_rule(family, rule):
    replay(GRAPHS[family], rule)


@pytest.mark.parametrize(
    ("core", "tail", "expected"),
    [(10, 1000, [(1, False)]), (240, 2500, [(1, False), (1, True)]), (120, 0, [(1, False), (4, True)])],
    ids=["narrow", "crowded", "wide"],
)
def test_room_is_added_only_where_it_ran_out(core, tail, expected, monkeypatch):
    G = nx.random_regular_graph(4, core, seed=1)
    nx.add_path(G, range(core - 1, core + tail))
    tries, empty = [], shrinking.empty
    monkeypatch.setattr(shrinking, "empty", lambda *args: tries.append(args[2:]) or empty(*args))
    replay(G, LEAST_DEGREE)
    assert [(room / tries[0][0], crowded) for room, crowded in tries] == expected
