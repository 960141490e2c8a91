"""The public way to a tree decomposition: by elimination, by an exact search, or by flows."""

from __future__ import annotations

import networkx as nx

from graphdist.decomposition.elimination import decompose
from graphdist.decomposition.guaranteed import approximate
from graphdist.decomposition.tree_decomposition import TreeDecomposition
from graphdist.decomposition.width import lower_bound
from graphdist.graph import Graph, IndexedGraph, index_graph
from graphdist.work import Work


def tree_decomposition(G: Graph, exact: bool = False, *, guaranteed: bool = False) -> TreeDecomposition:
    """A tree decomposition of G: the narrower of min-degree and min-fill, or an optimal one if `exact`.

    With `guaranteed`, it comes from Robertson and Seymour's flow algorithm, and `width <= 4 * lower_bound + 4`. An
    optimal one meets that too, so `exact` comes first.

    Raises:
        LimitError: the work budget ran out. With `exact`, about 25 vertices are within it.

    >>> td = tree_decomposition(nx.cycle_graph(6))
    >>> td.lower_bound, td.width
    (2, 2)
    """
    graph = index_graph(G)
    if guaranteed and not exact and graph.vertices:
        return _by_flows(graph, Work())
    return decompose(graph, Work(), exact)[0]


def _by_flows(graph: IndexedGraph, work: Work) -> TreeDecomposition:
    neighbours = graph.neighbours()
    known = lower_bound(neighbours)
    bags, refuted = approximate(neighbours, work, known)
    tree: Graph = nx.empty_graph(len(bags))
    tree.add_edges_from((bag.parent, bag.number) for bag in bags[1:])
    return TreeDecomposition(
        [frozenset(graph.vertices[v] for v in bag.vertices) for bag in bags],
        tree,
        max(known, refuted.guess + 1) if refuted else known,
        frozenset(graph.vertices[v] for v in refuted.marks) if refuted else frozenset(),
    )
