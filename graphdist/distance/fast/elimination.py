"""Kernels that remove the vertices of a graph one at a time.

To eliminate a vertex is to join its neighbours in a clique and delete it. The vertex and those neighbours are
a bag of a tree decomposition, so the largest degree met is an upper bound on the treewidth. To contract a
vertex is to merge it into one neighbour. That leaves a minor, and the least degree of a minor is a lower
bound.
"""

from typing import NamedTuple

from graphdist.distance.fast.machine import HASH_FACTOR, HASH_MASK, Indices, kernel

LEAST_DEGREE, GIVEN_ORDER, CONTRACT = range(3)
"""The rules: eliminate a vertex of least degree, eliminate in `order`, or contract one of least degree."""

PAUSED, FINISHED, TOO_WIDE, FULL = range(4)
"""Why `remove_vertices` returned."""

STEPS, EDGES, ENTRIES, LOWEST, WIDTH, ROOM, SHIFT, COUNTERS = range(8)
"""Positions in `counters`: vertices removed, edges made, cells of `entries` used, a floor under the degrees,
the largest degree met, the most edges that fit, and how far to shift a hash for a slot of `joined`."""

GONE = -1


class Shrinking(NamedTuple):
    """A graph that loses vertices and gains edges.

    A node of a linked list is two cells: a vertex, and a link. A link is the position of the next node's
    link, or 0 at the end. Nodes are never unlinked, only skipped when they are out of date.
    """

    counters: Indices
    degree: Indices
    first_arc: Indices
    arcs: Indices
    """Each vertex's list of neighbours. Edge e has cells 4e to 4e + 3."""
    joined: Indices
    """A hash table of the edges, two cells to a slot."""
    first_entry: Indices
    entries: Indices
    """Each degree's list of vertices."""
    order: Indices
    """Step t removes `order[t]`. Its neighbours then are `upper[start[t]:start[t + 1]]`, along `edge`."""
    start: Indices
    upper: Indices
    edge: Indices


@kernel
def _join(g: Shrinking, a: int, b: int) -> None:
    """Add the edge ab unless it is there."""
    counters, joined = g.counters, g.joined
    if a < b:
        a, b = b, a
    slot = (((a << 30) + b) * HASH_FACTOR & HASH_MASK) >> counters[SHIFT]
    while joined[2 * slot] != 0:
        if joined[2 * slot] == a and joined[2 * slot + 1] == b:
            return
        slot = (slot + 1) & (HASH_MASK >> counters[SHIFT])
    joined[2 * slot] = a
    joined[2 * slot + 1] = b
    cell = 4 * counters[EDGES]
    counters[EDGES] += 1
    for _ in range(2):
        g.arcs[cell] = b
        g.arcs[cell + 1] = g.first_arc[a]
        g.first_arc[a] = cell + 1
        g.degree[a] += 1
        a, b, cell = b, a, cell + 2


@kernel
def _enqueue(g: Shrinking, v: int) -> None:
    degree, cell = g.degree[v], g.counters[ENTRIES]
    g.counters[ENTRIES] = cell + 2
    g.entries[cell] = v
    g.entries[cell + 1] = g.first_entry[degree]
    g.first_entry[degree] = cell + 1
    if degree < g.counters[LOWEST]:
        g.counters[LOWEST] = degree


@kernel
def _least(g: Shrinking) -> int:
    """A vertex of least degree: the one touched last, which keeps the work local and the width low."""
    while True:
        lowest = g.counters[LOWEST]
        link = g.first_entry[lowest]
        if link == 0:
            g.counters[LOWEST] = lowest + 1
        elif g.degree[g.entries[link - 1]] != lowest:
            g.first_entry[lowest] = g.entries[link]
        else:
            return g.entries[link - 1]


def load(g: Shrinking, n: int, m: int, tails: Indices, heads: Indices) -> None:
    """Enter a simple graph, keeping the numbers of its edges."""
    for e in range(m):
        _join(g, tails[e], heads[e])
    for v in range(n):
        _enqueue(g, n - 1 - v)


def remove_vertices(g: Shrinking, n: int, rule: int, widest: int, fuel: int) -> int:
    """Go on removing vertices by `rule`, but none of a degree above `widest`."""
    counters, degree, upper = g.counters, g.degree, g.upper
    while counters[STEPS] < n:
        step = counters[STEPS]
        v = g.order[step] if rule == GIVEN_ORDER else _least(g)
        d = degree[v]
        pairs = d if rule == CONTRACT else d * (d - 1) >> 1
        if d > counters[WIDTH]:
            counters[WIDTH] = d
        if d > widest:
            return TOO_WIDE
        if counters[EDGES] + pairs > counters[ROOM]:
            return FULL
        if fuel <= 0:
            return PAUSED
        fuel -= 1 + d + pairs

        degree[v] = GONE
        low = high = heir = g.start[step]
        link = g.first_arc[v]
        while high < low + d:
            u = g.arcs[link - 1]
            if degree[u] != GONE:
                degree[u] -= 1
                upper[high], g.edge[high] = u, link >> 2
                if degree[u] < degree[upper[heir]]:
                    heir = high
                high += 1
            link = g.arcs[link]
        for i in range(low, high):
            if rule != CONTRACT:
                for j in range(low, i):
                    _join(g, upper[i], upper[j])
            elif i != heir:  # The neighbour of least degree takes over the edges.
                _join(g, upper[i], upper[heir])
        if rule != GIVEN_ORDER:
            for i in range(low, high):
                _enqueue(g, upper[i])
        g.order[step] = v
        g.start[step + 1] = high
        counters[STEPS] += 1
    return FINISHED
