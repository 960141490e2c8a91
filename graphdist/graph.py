"""The algorithms' view of a networkx graph: vertices 0 to n − 1 and integer lengths."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import networkx as nx

from graphdist.errors import InputError
from graphdist.lengths import Length, Unit, checked_length, to_integers

Graph: TypeAlias = "nx.Graph[Any]"

Adjacency = dict[int, dict[int, int]]
"""`adjacency[u][v]` is the length of the edge uv. It is symmetric."""


@dataclass(frozen=True)
class IndexedGraph:
    """A simple undirected graph. Edge e joins `tails[e]` to `heads[e]`; `vertices[i]` is the caller's vertex."""

    vertices: list[Hashable]
    tails: list[int]
    heads: list[int]
    lengths: list[int]
    unit: Unit = field(default_factory=Unit)

    def __len__(self) -> int:
        return len(self.vertices)

    def adjacency(self) -> Adjacency:
        """A new adjacency map, which the caller may change."""
        adjacency: Adjacency = {v: {} for v in range(len(self))}
        for u, v, length in zip(self.tails, self.heads, self.lengths, strict=True):
            adjacency[u][v] = adjacency[v][u] = length
        return adjacency


def index_graph(G: Graph, weight: str | None = None) -> IndexedGraph:
    """Number the vertices of G in its own order, drop directions and loops, and keep the shortest parallel edge.

    As in networkx, `weight=None` counts hops, and an edge without the attribute has length 1.

    Raises:
        InputError: G is not a networkx graph, or a length is not a finite number of 0 or more.
    """
    if not isinstance(G, nx.Graph):
        raise InputError(f"Expected a networkx graph, not {type(G).__name__}.")
    if weight is not None and not isinstance(weight, str):
        raise InputError("weight must be the name of an edge attribute, or None to count hops.")
    index = {vertex: i for i, vertex in enumerate(G)}
    shortest: dict[tuple[int, int], Length] = {}
    for a, b, attributes in G.edges(data=True):
        try:
            length = 1 if weight is None else checked_length(attributes.get(weight, 1))
        except InputError as error:
            raise type(error)(f"Edge {a} – {b}: the length {error}.") from None
        u, v = sorted((index[a], index[b]))
        if u != v and length <= shortest.get((u, v), length):
            shortest[u, v] = length
    lengths, unit = to_integers(list(shortest.values()))
    return IndexedGraph(list(index), [u for u, _ in shortest], [v for _, v in shortest], lengths, unit)
