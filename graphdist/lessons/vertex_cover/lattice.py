"""The table h of Algorithm F as a picture: the subsets of the cover by size, with the empty set at the bottom.

A small lattice has a box for each subset. A large one has a bar for each size, shared out among h's three kinds
of value, and a box only for the subset in hand.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from math import ceil, comb

from graphdist.distance.vertex_cover.steps import SEVERAL, Fit
from graphdist.lessons.vertex_cover.subject import set_refs
from graphdist.stage.graphs.drawing import Drawing
from graphdist.stage.marks import Area, Caption, Edge, Line, Mark, Node, Position, Text, rectangle

Subset = tuple[int, ...]

_MOST_FOR_BOXES = 6
_MOST_FOR_EDGES = 4
_BOXES_IN_A_ROW = 8
_LETTERS_IN_A_ROW = 56
LEGEND = {"pruned": "h: none", "left": "h: one vertex", "right": "h: several"}


def subset_ref(S: Subset) -> str:
    """What the panels call a subset."""
    return "subset:" + ",".join(map(str, S))


def without_one(S: Subset) -> list[Subset]:
    """The subsets just below S, in the order of `Gathered.below`."""
    return [S[:i] + S[i + 1 :] for i in range(len(S))]


def role_of(fit: Fit) -> str:
    """The colour of a value of h."""
    return "pruned" if fit is None else "right" if fit == SEVERAL else "left"


def written(G: Drawing, fit: Fit) -> str:
    """A value of h in words."""
    return "none" if fit is None else SEVERAL if isinstance(fit, str) else G.names[fit]


class Lattice:
    """`h` has the entries so far. An entry can still grow until it is settled."""

    def __init__(self, G: Drawing, cover: Sequence[int]) -> None:
        self.G, self.cover, self.k = G, cover, len(cover)
        self.has_boxes = self.k <= _MOST_FOR_BOXES
        self.h: dict[Subset, Fit] = {}
        self._kinds: list[Counter[str]] = [Counter() for _ in range(self.k + 1)]
        rows = list(self._rows()) if self.has_boxes else []
        self._places = {
            S: (round((i + 0.5) / len(row), 4), round(1 - r / max(len(rows) - 1, 1), 4))
            for r, row in enumerate(rows)
            for i, S in enumerate(row)
        }
        self._letters = {S: _LETTERS_IN_A_ROW // len(row) for row in rows for S in row}
        self._gap = "" if all(len(G.names[v]) == 1 for v in cover) else " "
        self._by_name = all(len(self._spelled(S)) <= letters for S, letters in self._letters.items())

    def _rows(self) -> Iterator[Sequence[Subset]]:
        for size in range(self.k + 1):
            level = list(combinations(self.cover, size))
            parts = ceil(len(level) / _BOXES_IN_A_ROW)
            yield from (level[len(level) * i // parts : len(level) * (i + 1) // parts] for i in reversed(range(parts)))

    def settle(self, S: Subset, fit: Fit) -> None:
        """h(S) has its final value."""
        self.h[S] = fit
        self._kinds[len(S)][role_of(fit)] += 1

    def kinds(self, size: int) -> Mapping[str, int]:
        """How many settled subsets of this size have each role."""
        return self._kinds[size]

    def caption(self) -> Caption:
        """How to read the picture."""
        if not self.has_boxes:
            return Caption(f"{2**self.k:,} subsets are too many to draw. A bar counts those of one size.")
        if self._by_name:
            return Caption("Each box has a subset S of C, and under it h(S).")
        return Caption(f"A digit each for {', '.join(self.G.names[v] for v in self.cover)}")

    def marks(self) -> Iterator[Mark]:
        """The table as it is now."""
        if not self.has_boxes:
            for size in range(self.k + 1):
                yield from self._bar(size)
            return
        for S, T in pairwise(self._places if self.k > _MOST_FOR_EDGES else ()):
            if len(S) < len(T):
                between = round((self._places[S][1] + self._places[T][1]) / 2, 4)
                yield Line(((0, between), (1, between)), "plain")
        for S in self._places:
            yield self._box(S, role_of(self.h[S]) if S in self.h else "faint", S in self.h)
            if self.k <= _MOST_FOR_EDGES:
                yield from (Edge(subset_ref(T), subset_ref(S), "faint") for T in without_one(S))

    def focus(self, S: Subset, reveal: bool = True, below: bool = False) -> Iterator[Mark]:
        """One subset in a ring, perhaps with its value, and perhaps with arrows from those just below it."""
        yield self._box(S, role_of(self.h.get(S)) if reveal else "current", reveal, focus=True)
        if below and self.has_boxes:
            yield from (Edge(subset_ref(T), subset_ref(S), role_of(self.h.get(T)), arrow=True) for T in without_one(S))

    def _spelled(self, S: Subset) -> str:
        return self._gap.join(self.G.names[v] for v in S) or "∅"

    def _box(self, S: Subset, role: str, reveal: bool, focus: bool = False) -> Node:
        value = written(self.G, self.h.get(S)) if reveal else "?" if focus else "·"
        if not self.has_boxes:
            at, name = (0.58, self._height(len(S))), self.G.set_of(S, 5)
            name = name if len(name + value) < _LETTERS_IN_A_ROW - 10 else "S"
            return Node(subset_ref(S), at, role, f"h({name}) = {value}", focus=True, refs=set_refs(subset_ref(S), S))
        name = self._spelled(S) if self._by_name else "".join(str(int(v in S)) for v in self.cover)
        value = value if len(value) <= self._letters[S] else value[: self._letters[S] - 1] + "…"
        return Node(
            subset_ref(S), self._places[S], role, f"{name}\n{value}", focus=focus, refs=set_refs(subset_ref(S), S)
        )

    def _height(self, size: int) -> float:
        return round(1 - size / self.k, 4)

    def _bar(self, size: int) -> Iterator[Mark]:
        y, half, whole = self._height(size), 0.4 / self.k if self.k > 10 else 0.035, comb(self.k, size)
        yield Text((0.14, y), f"|S| = {size}", side="left")
        kinds, start = self._kinds[size], 0.15
        for role, many in [*((role, kinds[role]) for role in LEGEND), ("faint", whole - kinds.total())]:
            if many:
                end = start + 0.85 * many / whole
                corners: tuple[Position, ...] = rectangle(round(start, 4), round(end, 4), y - half, y + half)
                yield Area(corners, role, f"{many:,}")
                start = end
