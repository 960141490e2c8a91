"""Kernels that keep a graph which loses vertices and gains edges.

On a large graph, the time goes into waiting for the memory. So a vertex's first few arcs lie together at a
place that follows from its number, and on narrow graphs these answer nearly every "is this edge there?". Only
the edges between two vertices with many neighbours need the hash table.
"""

from typing import NamedTuple

import numpy as np

from graphdist.distance.fast.machine import HASH_FACTOR, HASH_MASK, Indices, Machine, kernel, prefetch

EDGES, CELLS, ROOM, SHIFT, COUNTERS = range(5)
"""Positions in `counters`: edges made, cells of `arcs` used, the most edges that fit, and how far to shift a
hash for a slot of `joined`."""

GONE = -1

ARCS = 7
CHUNK = 2 + 2 * ARCS
"""A chunk has two cells for the end of the chunk before it, and then a neighbour and an edge for each arc.
Its size must be a power of two."""


class Shrinking(NamedTuple):
    """To remove a vertex is to set its `degree` to GONE. The arcs to it stay, and are skipped."""

    counters: Indices
    degree: Indices
    end: Indices
    """The cell after each vertex's latest arc."""
    arcs: Indices
    """Chunk v is the first of vertex v. Further chunks are handed out as they are needed."""
    joined: Indices
    """A hash table, two cells to a slot. It has every edge that is in the first chunk of neither end."""


def empty(machine: Machine, n: int, room: int) -> Shrinking:
    """A graph of n vertices with room for that many edges."""
    slot_bits = (room + room // 4).bit_length()
    counters = np.zeros(COUNTERS, np.int32)
    counters[CELLS], counters[ROOM], counters[SHIFT] = CHUNK * n, room, 62 - slot_bits
    new, ends = machine.indices, np.arange(2, CHUNK * n, CHUNK, dtype=np.int32)
    return Shrinking(new(counters), new(n), new(ends), new(CHUNK * (n + 2 * room // ARCS)), new(2 << slot_bits))


@kernel
def add_edges(g: Shrinking, m: int, tails: Indices, heads: Indices) -> None:
    """Enter a simple graph, keeping the numbers of its edges."""
    for e in range(m):
        if e + 16 < m:
            expect(g, heads[e + 16])
        if not (_has_room(g, tails[e]) or _has_room(g, heads[e])):
            _enter(g, tails[e], heads[e])
        _add_edge(g, tails[e], heads[e])


@kernel
def join(g: Shrinking, a: int, b: int, crowded: bool) -> None:
    """Add the edge ab unless it is there. `crowded` is a hint that both ends have outgrown a chunk."""
    if crowded and not _enter(g, a, b):
        return
    for _ in range(2):
        stop = min(g.end[a], CHUNK * (a + 1))
        for cell in range(CHUNK * a + 2, stop, 2):
            if g.arcs[cell] == b:
                return
        if stop == g.end[a]:  # Those were all its arcs.
            break
        a, b = b, a
    if crowded or _has_room(g, a) or _has_room(g, b) or _enter(g, a, b):
        _add_edge(g, a, b)


@kernel
def arc_before(g: Shrinking, cell: int) -> int:
    """The cell of the arc that its vertex got before the one at `cell`, or before `end`."""
    return g.arcs[cell - 2] - 2 if cell & (CHUNK - 1) == 2 else cell - 2


@kernel
def expect(g: Shrinking, v: int) -> None:
    """Fetch what is known of v, ahead of its use."""
    prefetch(g.degree, v)
    prefetch(g.end, v)
    prefetch(g.arcs, CHUNK * v + 2)
    prefetch(g.arcs, CHUNK * (v + 1) - 1)


@kernel
def expect_neighbours(g: Shrinking, v: int) -> None:
    """As `expect`, for the neighbours in the first chunk of v."""
    for cell in range(CHUNK * v + 2, min(g.end[v], CHUNK * (v + 1)), 2):
        expect(g, g.arcs[cell])


@kernel
def _has_room(g: Shrinking, v: int) -> bool:
    """Whether the first chunk of v can take an arc. If it is just full, the arcs to removed vertices go."""
    if g.end[v] == CHUNK * (v + 1) and g.degree[v] < ARCS:
        free = CHUNK * v + 2
        for cell in range(free, g.end[v], 2):
            g.arcs[free], g.arcs[free + 1] = g.arcs[cell], g.arcs[cell + 1]
            free += 0 if g.degree[g.arcs[cell]] == GONE else 2
        g.end[v] = free
    return g.end[v] < CHUNK * (v + 1)


@kernel
def _enter(g: Shrinking, a: int, b: int) -> bool:
    """Put the edge ab in the hash table. Returns whether it is new there."""
    joined, shift = g.joined, g.counters[SHIFT]
    if a < b:
        a, b = b, a
    slot = (((a << 30) + b) * HASH_FACTOR & HASH_MASK) >> shift
    while joined[2 * slot] != 0:
        if joined[2 * slot] == a and joined[2 * slot + 1] == b:
            return False
        slot = (slot + 1) & (HASH_MASK >> shift)
    joined[2 * slot] = a
    joined[2 * slot + 1] = b
    return True


@kernel
def _add_edge(g: Shrinking, a: int, b: int) -> None:
    counters, end = g.counters, g.end
    for _ in range(2):
        if end[a] & (CHUNK - 1) == 0 and not _has_room(g, a):
            g.arcs[counters[CELLS]] = end[a]
            end[a] = counters[CELLS] + 2
            counters[CELLS] += CHUNK
        cell = end[a]
        g.arcs[cell], g.arcs[cell + 1] = b, counters[EDGES]
        end[a] = cell + 2
        g.degree[a] += 1
        a, b = b, a
    counters[EDGES] += 1
