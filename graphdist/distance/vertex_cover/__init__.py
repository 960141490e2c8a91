"""Distances in a connected, unweighted graph that has a small vertex cover C, of k vertices.

A vertex outside C has all its neighbours in C, so there are at most 2^k different neighbourhoods. Algorithm V
searches the graph once for each. Algorithm F searches only C, and finds eccentricities but no Wiener index.
The functions here find a minimum cover first; `algorithm_v` and `algorithm_f` take any cover.
"""

from graphdist.decomposition.cover import maximal_matching, minimum_cover
from graphdist.distance.result import Totals
from graphdist.distance.vertex_cover.covered import require_unweighted
from graphdist.distance.vertex_cover.lattice import algorithm_f, require_small_cover
from graphdist.distance.vertex_cover.searches import algorithm_v
from graphdist.graph import IndexedGraph
from graphdist.work import Work

__all__ = ["algorithm_f", "algorithm_v", "fast_eccentricities", "run", "run_fast"]


def run(graph: IndexedGraph, work: Work) -> Totals:
    """Eccentricities and the Wiener index by Algorithm V.

    Raises:
        InputError: the graph is weighted, empty or not connected.
        LimitError: the cover or the searches are past the work budget.

    >>> run(IndexedGraph(["a", "b", "c"], [0, 1], [1, 2], [1, 1]), Work())
    Totals(eccentricity=[2, 1, 2], wiener_index=4)
    """
    require_unweighted(graph)
    return algorithm_v(graph, minimum_cover(graph.adjacency(), work), work)


def run_fast(graph: IndexedGraph, work: Work) -> Totals:
    """Eccentricities by Algorithm F, and the Wiener index by Algorithm V. Raises as `fast_eccentricities`."""
    cover = _small_cover(graph, work)
    return Totals(algorithm_f(graph, cover, work), algorithm_v(graph, cover, work).wiener_index)


def fast_eccentricities(graph: IndexedGraph, work: Work) -> list[int]:
    """Eccentricities by Algorithm F alone.

    Raises:
        InputError: the graph is weighted, empty or not connected.
        LimitError: every cover is too large, or the run is past the work budget.

    >>> fast_eccentricities(IndexedGraph(["a", "b", "c"], [0, 1], [1, 2], [1, 1]), Work())
    [2, 1, 2]
    """
    return algorithm_f(graph, _small_cover(graph, work), work)


def _small_cover(graph: IndexedGraph, work: Work) -> list[int]:
    """A minimum cover. A large matching shows at once, with no search, that Algorithm F could not use it."""
    require_unweighted(graph)
    adjacency = graph.adjacency()
    require_small_cover(len(maximal_matching(adjacency)))
    return minimum_cover(adjacency, work)
