"""The distance matrix above its diagonal, in the order of the separator tree.

Each pair belongs to one block: that of the cut that separates it, or of the first leaf that holds it. A block is
a layer, so a step redraws only the blocks that it touches. A large matrix has no cells: each rectangle of a block
is shared out among the roles of its pairs.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from graphdist.distance import steps
from graphdist.lessons.wiener_index.tally import Pair, Tally, pair, pairs_across, pairs_in
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, piece_ref
from graphdist.stage.marks import Area, Line, Mark, Node, Position, Text, rectangle
from graphdist.stage.script import Script
from graphdist.stage.text import bold, count

_MOST_FOR_CELLS = 26
"""Up to this many vertices, each pair has a cell with its distance."""
_LEAST_TO_NUMBER = 30

Span = tuple[int, int, int, int]
"""The columns from, to and the rows from, to. Each end is past the last."""


def pair_ref(p: Pair) -> str:
    """What the panels call a pair."""
    return f"pair:{p[0]}:{p[1]}"


def tree_order(t: Piece) -> list[int]:
    """The vertices of the left side, then Z, then those of the right side, and so again within each side."""
    if t.left is None or t.right is None:
        return sorted(t.vertices)
    left, right = ([v for v in tree_order(side) if v not in t.Z] for side in (t.left, t.right))
    return [*left, *t.Z, *right]


def runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The stretches of consecutive numbers, each as its first and one past its last."""
    for _, stretch in groupby(enumerate(sorted(numbers)), lambda item: item[1] - item[0]):
        members = [number for _, number in stretch]
        yield members[0], members[-1] + 1


def spans(cells: Iterable[Sequence[int]]) -> list[Span]:
    """Disjoint rectangles that cover exactly these (row, column) cells."""
    columns_in = defaultdict(list)
    for row, column in cells:
        columns_in[row].append(column)
    rows_with = defaultdict(list)
    for row, columns in columns_in.items():
        for run in runs(columns):
            rows_with[run].append(row)
    return [(*across, *down) for across, rows in rows_with.items() for down in runs(rows)]


class Matrix:
    """Draws a tally on the panel "matrix"."""

    def __init__(self, script: Script, study: Study, heard: Iterable[steps.Step], tally: Tally) -> None:
        self.script, self.study, self.tally = script, study, tally
        self.has_cells = len(study) <= _MOST_FOR_CELLS
        order = self._order = tree_order(study.root)
        self._place = {v: i for i, v in enumerate(order)}
        overhang = max(0.017 * len(study.names[v]) - i / len(order) for i, v in enumerate(order))
        self._indent = min(0.25, overhang) if self.has_cells else 0
        self._block_of: dict[Pair, str] = {}
        self._blocks: dict[str, list[Pair]] = {}
        self._painted: Mapping[Pair, str] = {}
        for step in heard:
            t = step.node
            if isinstance(step, steps.Searched):
                self._open(t, pairs_across(t))
            elif isinstance(step, steps.BaseCase):
                self._open(t, [p for p in pairs_in(t.vertices) if p not in self._block_of])
        script.draw("matrix", "frames")
        tally.touched.update(self._block_of)

    def _open(self, t: Piece, members: list[Pair]) -> None:
        self._blocks[t.name] = members
        self._block_of |= dict.fromkeys(members, t.name)

    def outline(self, t: Piece) -> None:
        """From now on, set off the cells that a cut separates."""
        if self.has_cells:
            self.script.add("matrix", "frames", [self._frame(span, "plain") for span in self._spans(pairs_across(t))])

    def show(self, painted: Mapping[Pair, str], roles: Mapping[int, str], ringed: Iterable[Pair] = ()) -> None:
        """The tally as it is now, but with some pairs `painted` in other roles. `roles` colours the diagonal."""
        script, tally = self.script, self.tally
        changed = tally.touched | {p for p, _ in painted.items() ^ self._painted.items()}
        self._painted, tally.touched = dict(painted), set()
        for name in sorted({self._block_of[p] for p in changed}):
            script.draw("matrix", f"block {name}", self._cells(name) if self.has_cells else self._bands(name))
        if self.has_cells:
            script.draw("matrix", "ring", [self._frame(span, "current") for span in self._spans(ringed)])
        script.draw("matrix", "diagonal", self._diagonal(roles))
        script.draw("matrix", "totals", self._totals())

    def _role(self, p: Pair) -> str:
        times = self.tally.times[p]
        if p in self.tally.overcounted:
            return "wrong"
        return self._painted.get(p) or ("cut" if times > 1 else "answer" if times else "faint")

    def _cells(self, name: str) -> Iterator[Mark]:
        for p in self._blocks[name]:
            (span,), role, times = self._spans([p]), self._role(p), self.tally.times[p]
            text = self.study.length(self.study.distance[p[0]][p[1]]) if times else ""
            refs = (pair_ref(p), *map(ref, p), piece_ref(name))
            yield Area(self._corners(span), role, bold(f"×{times}") if times > 1 else text, refs)
            if role == "wrong":
                yield from (Area(self._corners(span), role, sheer=True), self._frame(span, role))

    def _bands(self, name: str) -> Iterator[Mark]:
        for left, right, top, bottom in self._spans(self._blocks[name]):
            roles = Counter(self._role(pair(u, v)) for u in self._order[top:bottom] for v in self._order[left:right])
            start = float(left)
            for role, many in sorted(roles.items()):
                end = start + many / (bottom - top)
                text = f"{many:,}" if many >= _LEAST_TO_NUMBER else ""
                yield Area(self._corners((start, end, top, bottom)), role, text, (piece_ref(name),))
                start = end

    def _diagonal(self, roles: Mapping[int, str]) -> Iterator[Mark]:
        if self.has_cells:
            for v, i in self._place.items():
                at, role = self._at(i + 0.5, i + 0.5), roles.get(v, "faint" if roles else "plain")
                yield Node(ref(v), at, role, label=self.study.names[v], side="left", refs=(ref(v),))
            return
        for role in sorted(set(roles.values())):
            for first, end in runs(self._place[v] for v in roles if roles[v] == role):
                yield Line((self._at(first, first + 1), self._at(end, end + 1)), role)

    def _totals(self) -> list[Mark]:
        tally = self.tally
        repeated, wrong = len(tally.repeated), len(tally.overcounted)
        lines = [
            (f"{count(wrong, 'pair')} in several boxes" if wrong else "", "wrong"),
            (f"{count(repeated, 'pair')} of a Z, still to subtract" if repeated else "", "cut"),
            (f"{len(tally.times) - repeated - wrong:,} of {count(len(self._block_of), 'pair')} counted once", "answer"),
            (bold(f"Sum so far: {self.study.length(tally.total)}"), "plain"),
        ]
        shown = reversed([line for line in lines if line[0]])
        return [Text((0, 0.98 - 0.055 * i), text, role, "right") for i, (text, role) in enumerate(shown)]

    def _spans(self, members: Iterable[Pair]) -> list[Span]:
        return spans(sorted((self._place[u], self._place[v])) for u, v in members)

    def _at(self, column: float, row: float) -> Position:
        n = max(len(self._place), 6)
        return round(self._indent + (1 - self._indent) * column / n, 4), round(row / n, 4)

    def _corners(self, span: Sequence[float]) -> tuple[Position, ...]:
        (left, top), (right, bottom) = self._at(span[0], span[2]), self._at(span[1], span[3])
        return rectangle(left, right, top, bottom)

    def _frame(self, span: Span, role: str) -> Line:
        corners = self._corners(span)
        return Line((*corners, *corners[:2]), role)
