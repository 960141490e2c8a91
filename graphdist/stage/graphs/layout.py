"""Positions for graphs and trees. The same input always gives the same picture."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from graphdist.graph import IndexedGraph
from graphdist.stage.marks import Position

T = TypeVar("T", bound=Hashable)
Array = NDArray[np.float64]

_ROUNDS = 150
_GUTTER = 0.8
"""Between the separator and either side, in edge lengths."""


def stress_layout(graph: IndexedGraph, L: Collection[int] = (), R: Collection[int] = ()) -> Array:
    """Make distances on the page follow distances in hops, by stress majorisation. It takes time n² per round.

    If L and R are given, L stays left and R right of a line that holds the other vertices.
    """
    n = len(graph)
    if n < 3:
        return np.array([[float(v), 0] for v in range(n)])
    hops = _hops(graph)
    weights = 1 / np.maximum(hops, 1) ** 2 * (hops > 0)
    centred = hops**2 - (hops**2).mean(0) - (hops**2).mean(1)[:, None] + (hops**2).mean()
    values, vectors = np.linalg.eigh(-centred / 2)
    start = vectors[:, :-3:-1] * np.sqrt(np.maximum(values[:-3:-1], 0))
    side = np.array([(v in R) - (v in L) for v in range(n)])
    random = np.random.default_rng(0)
    tries = []
    for attempt in range(8 if n <= 40 else 3 if n <= 150 else 1):
        at = _majorise(start + random.normal(0, 0.05 + attempt / 2, (n, 2)), hops, weights, side * 0)
        if side.any():
            at = _majorise(_turned(at, side), hops, weights, side)
        else:
            at = (at - at.mean(0)) @ np.linalg.svd(at - at.mean(0), full_matrices=False)[2].T
        tries.append((round(float((weights * (_apart(at) - hops) ** 2).sum()), 3), attempt, at))
    return min(tries)[2]


def _hops(graph: IndexedGraph) -> Array:
    hops = np.full((len(graph), len(graph)), np.inf)
    hops[graph.ends] = hops[graph.ends[::-1]] = 1
    np.fill_diagonal(hops, 0)
    for via in range(len(graph)):
        np.minimum(hops, hops[:, [via]] + hops[[via]], out=hops)
    np.minimum(hops, hops[np.isfinite(hops)].max() + 1, out=hops)
    return hops


def _apart(at: Array) -> Array:
    apart: Array = np.hypot(at[:, [0]] - at[:, 0], at[:, [1]] - at[:, 1])
    return apart


def _majorise(at: Array, hops: Array, weights: Array, side: NDArray[np.int_]) -> Array:
    for _ in range(_ROUNDS):
        apart = _apart(at) + 1e-9
        # Vertices that nearly touch push each other harder, so that their names have room.
        pull = weights + 6 * ((apart < 0.7) & (hops > 0)) / np.maximum(hops, 1)
        push = pull * hops / apart
        at = (pull @ at + push.sum(1)[:, None] * at - push @ at) / pull.sum(1)[:, None] * 0.8 + at * 0.2
        if side.any():
            at[:, 0] = side * np.maximum(side * at[:, 0], _GUTTER)
    return at


def _turned(at: Array, side: NDArray[np.int_]) -> Array:
    """Rotated so that L is on the left of R, with the separator in the middle."""
    x, y = at[side > 0].mean(0) - at[side < 0].mean(0)
    cos, sin = np.cos(angle := np.arctan2(y, x)), np.sin(angle)
    turned: Array = (at - at[side == 0].mean(0)) @ np.array([[cos, -sin], [sin, cos]])
    return turned


def fitted(at: Array) -> tuple[list[Position], float]:
    """Positions from 0 to 1 with y downwards, and the drawing's width over its height."""
    size = np.ptp(at, axis=0)
    flat = size <= size.max() * 1e-2
    shares = np.where(flat, 0.5, (at - at.min(0)) / np.where(flat, 1, size))
    aspect = 0 if flat.any() else round(float(size[0] / size[1]), 3)
    return [(round(x, 4), round(1 - y, 4)) for x, y in shares.tolist()], aspect


def bend_round(at: Array, u: int, v: int) -> float:
    """How far the edge uv must curve so as not to seem to touch a third vertex. 0 leaves it straight."""
    along, offsets = at[v] - at[u], at - at[u]
    length = float(np.hypot(*along))
    if not length:
        return 0
    t = offsets @ along / length**2
    aside = (offsets[:, 0] * along[1] - offsets[:, 1] * along[0]) / length
    room = min(0.16 / len(at) ** 0.5, 0.2 * length)
    near = (t > 0.08) & (t < 0.92) & (abs(aside) < room)
    if not near.any():
        return 0
    bend = min(0.25, (1.2 + 1.4 * int(near.sum())) * room / length) * (1 if aside[near].sum() <= 0 else -1)
    apex = at[u] + along / 2 + bend * np.array([along[1], -along[0]])
    return round(bend if abs(apex - 0.5).max() < 0.54 else -bend, 3)


def tree_layout(root: T, children: Callable[[T], Iterable[T]]) -> dict[T, Position]:
    """The root at the top and each parent above the middle of its children, with subtrees packed close."""
    order, below = [root], {}
    for node in order:
        below[node] = list(children(node))
        order += below[node]
    outlines: dict[T, list[tuple[float, float]]] = {}
    shifts: dict[T, float] = {}
    for node in reversed(order):
        outline: list[tuple[float, float]] = []
        for child in below[node]:
            own = outlines.pop(child)
            shifts[child] = max((high + 1 - low for (_, high), (low, _) in zip(outline, own, strict=False)), default=0)
            outline = _joined(outline, [(low + shifts[child], high + shifts[child]) for low, high in own])
        middle = shifts[below[node][-1]] / 2 if below[node] else 0
        shifts |= {child: shifts[child] - middle for child in below[node]}
        outlines[node] = [(0, 0), *((low - middle, high - middle) for low, high in outline)]
    spots = {root: (0.0, 0)}
    for node in order:
        spots |= {child: (spots[node][0] + shifts[child], spots[node][1] + 1) for child in below[node]}
    left, right = min(low for low, _ in outlines[root]), max(high for _, high in outlines[root])
    width, height = max(right - left, 2), max(len(outlines[root]) - 1, 2)
    return {v: (round(0.5 + (x - (left + right) / 2) / width, 4), round(y / height, 4)) for v, (x, y) in spots.items()}


def _joined(left: Sequence[tuple[float, float]], right: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    both = [(a[0], b[1]) for a, b in zip(left, right, strict=False)]
    return [*both, *left[len(both) :], *right[len(both) :]]
