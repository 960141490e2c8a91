"""The public distance functions: check the input, run one method, and translate its answer back."""

from __future__ import annotations

from collections.abc import Hashable

from graphdist.decomposition.tree_decomposition import TreeDecomposition, validate_decomposition
from graphdist.distance import all_pairs, auto, treewidth, vertex_cover
from graphdist.distance.fast import engine
from graphdist.distance.result import Distances, Eccentricities, Totals, summarise, summarise_eccentricities
from graphdist.errors import DisconnectedError, InputError
from graphdist.graph import Graph, IndexedGraph, index_graph
from graphdist.lengths import Length
from graphdist.work import Progress, Work

METHODS = ("auto", "treewidth", "treewidth-fast", "vertex-cover", "vertex-cover-fast", "all-pairs")


def distances(
    G: Graph,
    weight: str | None = None,
    method: str = "auto",
    *,
    decomposition: TreeDecomposition | None = None,
    progress: Progress | None = None,
) -> Distances:
    """The eccentricities, diameter, radius, center, periphery and Wiener index of a connected graph.

    `weight` names the edge attribute that holds the lengths; None counts hops. The treewidth methods use
    `decomposition` if there is one. `progress` is told the finished share, and may raise to stop the run.

    Raises:
        InputError: the graph is empty or has a bad length, or the method is unknown or does not apply.
        DisconnectedError: the graph is not connected.
        LimitError: the method's work budget ran out.

    >>> import networkx as nx
    >>> result = distances(nx.path_graph(4), method="treewidth")
    >>> result.diameter, result.center, result.wiener_index
    (3, [1, 2], 10)
    """
    if method not in METHODS:
        raise InputError(f"There is no method {method!r}. Choose from {', '.join(METHODS)}.")
    graph = connected(G, weight)
    if decomposition is not None:
        validate_decomposition(G, decomposition)
    work, reason = Work(progress=progress), ""
    if method == "auto":
        method, reason, run = auto.choose(graph, work, decomposition)
        totals = run()
    else:
        totals = _run(method, graph, work, decomposition)
    work.report(1.0)
    return summarise(graph, totals, method, reason)


def connected(G: Graph, weight: str | None) -> IndexedGraph:
    """G as the algorithms take it. Raises InputError unless it has a vertex and is connected."""
    graph = index_graph(G, weight)
    if not graph.vertices:
        raise InputError("The graph has no vertices.")
    if (components := graph.count_components()) > 1:
        raise DisconnectedError(components)
    return graph


def _run(method: str, graph: IndexedGraph, work: Work, decomposition: TreeDecomposition | None) -> Totals:
    if method == "treewidth":
        return treewidth.run(graph, work, decomposition)
    if method == "treewidth-fast":
        return engine.run(graph, work, decomposition)
    if method == "vertex-cover":
        return vertex_cover.run(graph, work)
    if method == "vertex-cover-fast":
        return vertex_cover.run_fast(graph, work)
    return all_pairs.run(graph, work)


def _eccentricities(G: Graph, weight: str | None, method: str) -> Eccentricities:
    """Only "vertex-cover-fast" needs a second algorithm for the Wiener index, so only it has work to skip."""
    if method != "vertex-cover-fast":
        return distances(G, weight, method)
    graph = connected(G, weight)
    return summarise_eccentricities(graph, vertex_cover.fast_eccentricities(graph, Work()))


def eccentricity(G: Graph, weight: str | None = None, method: str = "auto") -> dict[Hashable, Length]:
    """Each vertex's distance to the vertex farthest from it. Raises as `distances` does."""
    return _eccentricities(G, weight, method).eccentricity


def diameter(G: Graph, weight: str | None = None, method: str = "auto") -> Length:
    """The largest eccentricity. Raises as `distances` does."""
    return _eccentricities(G, weight, method).diameter


def radius(G: Graph, weight: str | None = None, method: str = "auto") -> Length:
    """The smallest eccentricity. Raises as `distances` does."""
    return _eccentricities(G, weight, method).radius


def center(G: Graph, weight: str | None = None, method: str = "auto") -> list[Hashable]:
    """The vertices whose eccentricity is the radius. Raises as `distances` does."""
    return _eccentricities(G, weight, method).center


def periphery(G: Graph, weight: str | None = None, method: str = "auto") -> list[Hashable]:
    """The vertices whose eccentricity is the diameter. Raises as `distances` does."""
    return _eccentricities(G, weight, method).periphery


def wiener_index(G: Graph, weight: str | None = None, method: str = "auto") -> Length:
    """The sum of the distances over unordered pairs of vertices. Raises as `distances` does."""
    return distances(G, weight, method).wiener_index
