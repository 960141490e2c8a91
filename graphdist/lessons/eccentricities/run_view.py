"""The panels of the whole run, and what is known so far of each eccentricity."""

from __future__ import annotations

from collections.abc import Mapping

from graphdist.lessons.eccentricities import whole_run_words as words
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study
from graphdist.stage.marks import Area, Caption, Mark, Row, Text, head, rectangle
from graphdist.stage.script import Script
from graphdist.stage.text import z

_MOST_BARS = 10


class RunView:
    """`best` is the largest distance seen so far from each vertex, and is final for the `settled` ones."""

    def __init__(self, study: Study, script: Script) -> None:
        self.study, self.script = study, script
        self.best: dict[int, int] = {}
        self.settled: set[int] = set()
        self._piece: Piece | None = None

    def learn(self, distances: Mapping[int, int], within: Piece | None = None) -> None:
        """Shortcuts keep distances true, so any distance in a piece bounds the eccentricity from below."""
        self.best |= {v: max(d, self.best.get(v, 0)) for v, d in distances.items()}
        if within and not within.name:
            self.settled |= set(distances)
        self._found()

    def graph(
        self,
        t: Piece,
        flipped: bool,
        roles: Mapping[int, str] | None = None,
        focus: int = -1,
        shortcuts: bool = True,
        whole: bool = False,
    ) -> None:
        """A piece with its sides, or `whole`, before it is cut. `roles` go on top."""
        study = self.study
        X, Y = sides_of(t, flipped)
        sides = dict.fromkeys(X, "left") | dict.fromkeys(Y, "right") | dict.fromkeys(t.Z, "cut")
        names = {} if whole else {v: z(i) for i, v in enumerate(t.Z) if study.names[v] != z(i)}
        notes = {v: study.length(self.best[v]) for v in self.settled & t.vertices} | names
        caption = Caption(words.caption(study, t, bool(notes.keys() - names.keys())))
        if t is not self._piece:
            self._piece = t
            self.script.draw("graph", "piece", study.piece(t))
        added = study.shortcuts(t) if shortcuts else []
        self.script.draw("graph", "focus", [*added, *study.vertices(sides | dict(roles or {}), notes, focus), caption])
        self.script.draw("pieces", "focus", study.tree_node(t, "current", focus=True))

    def no_points(self) -> None:
        """Empty the panel of points."""
        self.script.draw("points", "axes", [Caption("No range tree is in use at this step")])
        self.script.draw("points", "box")
        self.script.draw("points", "dots")

    def histogram(self, e: Mapping[int, int]) -> None:
        """In the panel of points, the vertices by eccentricity."""
        least, most = min(e.values()), max(e.values())
        width = (most - least) // _MOST_BARS + 1
        bars: list[list[int]] = [[] for _ in range((most - least) // width + 1)]
        for v in sorted(e):
            bars[(e[v] - least) // width].append(v)
        marks: list[Mark] = [Caption("How many vertices have each eccentricity")]
        marks += [Text((0.5 / len(bars), 0.92), self.study.length(least), side="below")]
        marks += [Text((1 - 0.5 / len(bars), 0.92), self.study.length(most), side="below")] * (most > least)
        for b, held in enumerate(bars):
            top, refs = 0.92 - 0.85 * len(held) / max(map(len, bars)), (f"bar:{b}", *map(ref, held))
            marks.append(Area(rectangle((b + 0.08) / len(bars), (b + 0.92) / len(bars), top, 0.92), refs=refs))
            marks.append(Text(((b + 0.5) / len(bars), top), str(len(held)), side="above"))
        self.no_points()
        self.script.draw("points", "axes", marks)

    def table(
        self, caption: str, header: tuple[str, ...], rows: Mapping[int, tuple[float, ...]], focus: int = -1
    ) -> None:
        """This step's table: lengths by vertex."""
        study = self.study
        marks: list[Mark] = [Caption(caption), head(*header)]
        for v, values in rows.items():
            cells = (study.names[v], *map(study.length, values), *[""] * (len(header) - 1 - len(values)))
            marks.append(Row(v, cells, focus=v == focus, refs=(ref(v),)))
        self.script.draw("work", "rows", marks)

    def _found(self) -> None:
        """Two vertices to a row, so that a small graph fits."""
        study, half = self.study, (len(self.study) + 1) // 2
        rows: list[Mark] = [
            Caption("All are settled" if len(self.settled) == len(study) else "≥ marks the farthest seen so far")
        ]
        for first in range(half):
            pair = [v for v in (first, first + half) if v < len(study)]
            cells = [
                cell for v in pair for cell in (study.names[v], words.known(study, self.best.get(v), v in self.settled))
            ]
            rows.append(Row(first, tuple(cells), refs=(f"row:{first}", *map(ref, pair))))
        self.script.draw("found", "rows", rows)


def sides_of(t: Piece, flipped: bool) -> tuple[frozenset[int], frozenset[int]]:
    """X and Y, after step E6 if `flipped`."""
    return (t.Y, t.X) if flipped else (t.X, t.Y)
