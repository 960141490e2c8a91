"""Algorithm V: one breadth-first search for each cover vertex, and one for each class of twins.

That is at most k + 2^k searches, and never more than n. The time is O(m·2^k) and the space O(m).
"""

from collections.abc import Callable, Collection
from typing import Literal

from graphdist.distance.result import Totals
from graphdist.distance.vertex_cover.covered import CoveredGraph
from graphdist.distance.vertex_cover.steps import Grouped, Searched, VStep
from graphdist.graph import IndexedGraph
from graphdist.work import Work


def algorithm_v(
    graph: IndexedGraph, cover: Collection[int], work: Work, listen: Callable[[VStep], None] | None = None
) -> Totals:
    """The eccentricities and the Wiener index, from any vertex cover.

    Raises:
        InputError: the graph is weighted, empty or not connected, or `cover` is not a vertex cover.
        LimitError: the searches would pass the work budget. None of them has run.

    >>> algorithm_v(IndexedGraph(["a", "b", "c"], [0, 1], [1, 2], [1, 1]), [1], Work())
    Totals(eccentricity=[2, 1, 2], wiener_index=4)
    """
    G = CoveredGraph(graph, cover)

    # V1: initialise.
    doubled_wiener = 0
    D = G.twins(G.outside)
    if listen:
        listen(Grouped("V1", tuple(G.cover), tuple(D)))

    # V2 searches from each cover vertex, and V3 from one member of each class.
    searches: list[tuple[Literal["V2", "V3"], tuple[int, ...]]] = [("V2", (v,)) for v in G.cover]
    searches += [("V3", twins.members) for twins in D]
    work.spend(
        len(searches) * (len(graph) + 2 * len(graph.tails)),
        f"Algorithm V would search this graph {len(searches):,} times, as its vertex cover has "
        f"{len(G.cover):,} vertices. Use a method that needs no cover.",
    )
    e = [0] * len(graph)
    for done, (line, members) in enumerate(searches, start=1):
        distances = _breadth_first(G.neighbours, members[0])
        eccentricity, total = max(distances), sum(distances)
        for w in members:
            e[w] = eccentricity
            doubled_wiener += total
        if listen:
            listen(Searched(line, members, tuple(distances), eccentricity, total, doubled_wiener))
        work.report(done / len(searches))
    return Totals(e, doubled_wiener // 2)


def _breadth_first(neighbours: dict[int, set[int]], source: int) -> list[int]:
    distances = [-1] * len(neighbours)
    distances[source] = 0
    queue = [source]
    for u in queue:
        for v in neighbours[u]:
            if distances[v] < 0:
                distances[v] = distances[u] + 1
                queue.append(v)
    return distances
