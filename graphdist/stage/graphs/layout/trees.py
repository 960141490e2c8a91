"""Positions for a tree in a diagram."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from graphdist.stage.marks import Position

T = TypeVar("T", bound=Hashable)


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
