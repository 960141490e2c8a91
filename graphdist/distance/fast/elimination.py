"""Kernels that remove the vertices of a graph one at a time.

To eliminate a vertex is to join its neighbours in a clique and delete it. The vertex and those neighbours are
a bag of a tree decomposition, so the largest degree met is an upper bound on the treewidth. To contract a
vertex is to merge it into one neighbour. That leaves a minor, and the least degree of a minor is a lower
bound.
"""

from typing import NamedTuple

from graphdist.distance.fast.machine import Indices, kernel

LEAST_DEGREE, GIVEN_ORDER, CONTRACT = range(3)
"""The rules: eliminate a vertex of least degree, eliminate in `order`, or contract one of least degree."""

PAUSED, FINISHED, TOO_WIDE, FULL = range(4)
"""Why `remove_vertices` returned."""

STEPS, EDGES, LOWEST, WIDTH, ROOM, SHIFT, COUNTERS = range(7)
"""Positions in `counters`: vertices removed, edges made, a floor under the degrees, the largest degree met,
the most edges that fit, and how far to shift a hash for a slot of `joined`."""

GONE = -1
_MIX = 0x1E3779B97F4A7C15
_MASK = 2**62 - 1


class Shrinking(NamedTuple):
    """A graph that loses vertices and gains edges. Links are stored plus 1, so that 0 ends a list."""

    counters: Indices
    degree: Indices
    first_arc: Indices
    next_arc: Indices
    head: Indices
    """Arcs 2e and 2e + 1 are the two directions of edge e."""
    joined: Indices
    """A hash table of the edges, two cells to a slot."""
    first_of_degree: Indices
    after: Indices
    before: Indices
    order: Indices
    """Step t removes `order[t]`, whose arcs at that time are `arcs[start[t]:start[t + 1]]`."""
    start: Indices
    arcs: Indices


@kernel
def _join(g: Shrinking, a: int, b: int) -> None:
    """Add the edge ab unless it is there."""
    counters, joined = g.counters, g.joined
    if a < b:
        a, b = b, a
    slot = ((a << 30) + b) * _MIX & _MASK
    slot >>= counters[SHIFT]
    while joined[2 * slot] != 0:
        if joined[2 * slot] == a and joined[2 * slot + 1] == b:
            return
        slot = (slot + 1) & (_MASK >> counters[SHIFT])
    joined[2 * slot] = a
    joined[2 * slot + 1] = b
    arc = 2 * counters[EDGES]
    counters[EDGES] += 1
    for _ in range(2):
        g.head[arc] = b
        g.next_arc[arc] = g.first_arc[a]
        g.first_arc[a] = arc + 1
        g.degree[a] += 1
        a, b, arc = b, a, arc + 1


@kernel
def _enqueue(g: Shrinking, v: int) -> None:
    degree = g.degree[v]
    second = g.first_of_degree[degree]
    g.first_of_degree[degree] = v + 1
    g.before[v] = 0
    g.after[v] = second
    if second != 0:
        g.before[second - 1] = v + 1
    if degree < g.counters[LOWEST]:
        g.counters[LOWEST] = degree


@kernel
def _dequeue(g: Shrinking, v: int) -> None:
    before, after = g.before[v], g.after[v]
    if before != 0:
        g.after[before - 1] = after
    else:
        g.first_of_degree[g.degree[v]] = after
    if after != 0:
        g.before[after - 1] = before


def load(g: Shrinking, n: int, m: int, tails: Indices, heads: Indices) -> None:
    """Enter a simple graph, keeping the numbers of its edges."""
    for e in range(m):
        _join(g, tails[e], heads[e])
    for v in range(n):
        _enqueue(g, n - 1 - v)


def remove_vertices(g: Shrinking, n: int, rule: int, widest: int, fuel: int) -> int:
    """Go on removing vertices by `rule`, but none of a degree above `widest`."""
    counters, degree, head, arcs = g.counters, g.degree, g.head, g.arcs
    while counters[STEPS] < n:
        step = counters[STEPS]
        v = g.order[step]
        if rule != GIVEN_ORDER:
            while g.first_of_degree[counters[LOWEST]] == 0:
                counters[LOWEST] += 1
            v = g.first_of_degree[counters[LOWEST]] - 1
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

        _dequeue(g, v)
        degree[v] = GONE
        low = high = g.start[step]
        link = g.first_arc[v]
        while link != 0:
            u = head[link - 1]
            if degree[u] != GONE:
                _dequeue(g, u)
                degree[u] -= 1
                arcs[high] = link - 1
                if rule == CONTRACT and degree[u] < degree[head[arcs[low]]]:
                    arcs[high], arcs[low] = arcs[low], arcs[high]
                high += 1
            link = g.next_arc[link - 1]
        for i in range(low, high):
            for j in range(i + 1, high):
                _join(g, head[arcs[i]], head[arcs[j]])
            if rule == CONTRACT:
                break
        for i in range(low, high):
            _enqueue(g, head[arcs[i]])
        g.order[step] = v
        g.start[step + 1] = high
        counters[STEPS] += 1
    return FINISHED
