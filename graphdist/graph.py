"""The algorithms' view of a networkx graph: vertices 0 to n − 1 and integer lengths."""

from __future__ import annotations

import struct
from array import array
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, compress, count, islice
from operator import eq, itemgetter
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from graphdist.errors import InputError
from graphdist.lengths import Length, Unit, checked_length, checked_lengths, to_integers

Graph: TypeAlias = "nx.Graph[Any]"

Adjacency = dict[int, dict[int, int]]
"""`adjacency[u][v]` is the length of the edge uv. It is symmetric."""

_AT_ONCE = 1024
"""So few Python objects stay in the processor's cache from one pass over them to the next."""


@dataclass(frozen=True)
class IndexedGraph:
    """A simple undirected graph. Edge e joins `tails[e]` to `heads[e]`. `vertices` has the caller's names."""

    vertices: list[Hashable]
    tails: Sequence[int]
    heads: Sequence[int]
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

    @cached_property
    def ends(self) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """`tails` and `heads` as arrays, which must not be changed."""
        return np.asarray(self.tails, np.int32), np.asarray(self.heads, np.int32)

    @cached_property
    def degrees(self) -> NDArray[np.int64]:
        """The number of edges at each vertex."""
        tails, heads = self.ends
        return np.bincount(tails, minlength=len(self)) + np.bincount(heads, minlength=len(self))

    @cached_property
    def path_bound(self) -> int:
        """No path is longer than this, and no edge."""
        return min(sum(self.lengths), (len(self) - 1) * max(self.lengths, default=0))

    @property
    def sum_bits(self) -> int:
        """A signed integer of this many bits holds the sum of a few path lengths for each vertex."""
        return (4 * len(self) * (self.path_bound + 1)).bit_length() + 1

    def count_components(self) -> int:
        """The number of connected components, by hooking each to its least neighbour until none has one."""
        root = np.arange(len(self), dtype=np.int32)
        tails, heads = self.ends
        while len(tails):
            np.minimum.at(root, np.maximum(tails, heads), np.minimum(tails, heads))
            while not np.array_equal(above := root.take(root), root):
                root = above
            tails, heads = root.take(tails), root.take(heads)
            apart = tails != heads
            tails, heads = tails[apart], heads[apart]
        return int(np.count_nonzero(root == np.arange(len(self))))


def index_graph(G: Graph, weight: str | None = None) -> IndexedGraph:
    """Number the vertices in G's order, drop directions and loops, and keep the shortest parallel edge.

    As in networkx, `weight=None` counts hops, and an edge without the attribute has length 1.

    Raises:
        InputError: G is not a networkx graph, or a length is not a finite number of 0 or more.
    """
    if not isinstance(G, nx.Graph):
        raise InputError(f"Expected a networkx graph, not {type(G).__name__}.")
    if weight is not None and not isinstance(weight, str):
        raise InputError("weight must be the name of an edge attribute, or None to count hops.")
    try:
        return _index_any(G, weight) if G.is_directed() or G.is_multigraph() else _index_simple(G, weight)
    except InputError:
        # The lengths were checked in bulk. Find the edge at fault.
        for a, b, attributes in G.edges(data=True):
            try:
                checked_length(1 if weight is None else attributes.get(weight, 1))
            except InputError as error:
                raise type(error)(f"Edge {a} – {b}: the length {error}.") from None
        raise


def _index_any(G: Graph, weight: str | None) -> IndexedGraph:
    index = {vertex: i for i, vertex in enumerate(G)}
    given = checked_lengths([1 if weight is None else data.get(weight, 1) for _, _, data in G.edges(data=True)])
    shortest: dict[tuple[int, int], Length] = {}
    for (a, b), length in zip(G.edges(), given, strict=True):
        u, v = index[a], index[b]
        edge = (u, v) if u < v else (v, u)
        if u != v and length <= shortest.get(edge, length):
            shortest[edge] = length
    lengths, unit = to_integers(list(shortest.values()))
    return IndexedGraph(list(index), [u for u, _ in shortest], [v for _, v in shortest], lengths, unit)


def _index_simple(G: Graph, weight: str | None) -> IndexedGraph:
    """As `_index_any`, in bulk, for a graph that has no directed or parallel edges."""
    vertices = list(G)
    if not vertices or list(G.adj) != vertices:
        return _index_any(G, weight)
    numbered = set(map(type, vertices)) == {int} and all(map(eq, vertices, count()))
    index = None if numbered else dict(zip(vertices, range(len(vertices)), strict=True))
    rows = map(itemgetter(1), G.adjacency())
    # Lists would take ten times the memory, and `ends` could not share it.
    all_tails, all_heads = array("i"), array("i")
    values, proper = [], bytearray()
    for first in range(0, len(vertices), _AT_ONCE):
        some = list(islice(rows, _AT_ONCE))
        tails = np.arange(first, first + len(some), dtype=np.int32).repeat(_array(map(len, some)))
        neighbours = chain.from_iterable(some)
        heads = _array(neighbours if index is None else map(index.__getitem__, neighbours))
        forward = tails < heads
        all_tails.frombytes(tails[forward].tobytes())
        all_heads.frombytes(heads[forward].tobytes())
        if weight is not None:  # A loop's length is checked too.
            once = tails <= heads
            attributes = compress(chain.from_iterable([row.values() for row in some]), once.tobytes())
            values += [data.get(weight, 1) for data in attributes]
            proper += forward[once].tobytes()
    given = checked_lengths(values)
    if len(given) > len(all_tails):
        given = list(compress(given, proper))
    lengths, unit = ([1] * len(all_tails), Unit()) if weight is None else to_integers(given)
    return IndexedGraph(vertices, all_tails, all_heads, lengths, unit)


def _array(values: Iterator[Any]) -> NDArray[np.int32]:
    """`struct` converts a list twice as quickly as NumPy, but refuses 1.0, which networkx takes for 1."""
    packed = []
    while some := tuple(islice(values, _AT_ONCE)):
        pack = struct.Struct(f"{len(some)}i").pack
        try:
            packed.append(pack(*some))
        except struct.error:
            packed.append(pack(*(round(value.real) for value in some)))
    return np.frombuffer(b"".join(packed), np.int32)
