from itertools import combinations

import networkx as nx
import pytest

from graphdist.distance.printed import Fault, printed_f
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.distance.vertex_cover.graphs import all_covers, eccentricities, small_connected


def literal_f(G, C, faults):
    """Algorithm F word for word, on sets, with distances from networkx."""
    C = frozenset(C)
    several = C if Fault.F2_COVER_AS_SEVERAL in faults else {"two", "or more"}
    h = {frozenset(S): set() for size in range(len(C) + 1) for S in combinations(C, size)}
    for u in set(G) - C:
        h[frozenset(G[u])] = several if h[frozenset(G[u])] else {u}
    for S in filter(None, h):
        W = set().union(*(h[S - {w}] for w in S), () if Fault.F2_FORGETS_OWN in faults else h[S])
        h[S] = several if len(W) > 1 else W
    D = [v for v in G if v not in C or Fault.F1_EVERY_VERTEX in faults]
    e = []
    for u in G:
        distance = nx.shortest_path_length(G, next(v for v in D if set(G[v]) == set(G[u])) if u in D else u)
        d = max(distance[c] for c in C)
        e.append(d + 1 if h[frozenset(c for c in C if distance[c] == d)] - {u} else d)
    return e


@pytest.mark.parametrize("faults", [Fault(bits) for bits in range(8)], ids=str)
def test_each_choice_of_faults_matches_the_text(faults):
    for G in (G for G in small_connected() if len(G) <= 5):
        for cover in all_covers(G):
            steps = []
            answer = printed_f(index_graph(G), cover, Work(), steps.append, faults=faults)
            assert answer == literal_f(G, cover, faults)


@pytest.mark.parametrize(
    ("faults", "wrong"),
    [
        (Fault.ALL, 804),
        (Fault.F2_FORGETS_OWN, 804),
        (Fault.F2_COVER_AS_SEVERAL, 5),
        (Fault.F1_EVERY_VERTEX, 0),
        (Fault(0), 0),
    ],
    ids=str,
)
def test_how_many_of_the_995_go_wrong_with_the_first_minimum_cover(faults, wrong):
    assert wrong == sum(
        printed_f(index_graph(G), next(all_covers(G)), Work(), faults=faults) != eccentricities(G)
        for G in small_connected()
    )


def test_the_centre_of_a_star_gets_eccentricity_zero():
    star = index_graph(nx.star_graph(3))
    assert printed_f(star, [0], Work(), faults=Fault.F2_COVER_AS_SEVERAL) == [0, 2, 2, 2]


def test_f1_goes_wrong_when_a_cover_vertex_has_a_twin_outside():
    path = index_graph(nx.path_graph(3))
    assert printed_f(path, [0, 1], Work(), faults=Fault.F1_EVERY_VERTEX) == [2, 1, 1]
