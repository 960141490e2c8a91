"""The rows of the Wiener index lesson's table."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from math import comb

from graphdist.distance.steps import Queried, TreeBuilt
from graphdist.lessons.wiener_index.tally import sides
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, piece_name
from graphdist.stage.marks import Caption, Mark, Row, head
from graphdist.stage.roles import group
from graphdist.stage.text import bold, z

_MOST_ROWS = 12
_PARTS = {"current": "+ across", "left": "+ W(X)", "right": "+ W(Y)", "cut": "− W(Z)", "answer": "= W"}


def parts(study: Study, t: Piece, known: Mapping[str, int]) -> list[Mark]:
    """The terms of a piece's index. `known` has those that are found so far, by their roles."""
    X, Y = sides(t)
    pairs = [len(X) * len(Y), *(comb(len(part), 2) for part in (t.X, t.Y, t.Z, t.vertices))]
    rows = [
        Row(i, (label, f"{pairs[i]:,}", study.length(known[role]) if role in known else "…"), role)
        for i, (role, label) in enumerate(_PARTS.items())
    ]
    return [Caption(f"In {piece_name(t)}"), head("term", "pairs", "sum"), *rows]


def points(study: Study, step: TreeBuilt) -> list[Mark]:
    """What a range tree holds."""
    via = step.node.Z[step.i]

    def cells(y: int) -> tuple[str, ...]:
        return f"({', '.join(map(study.length, step.points[y]))})", f"(1, {study.length(study.distance[via][y])})"

    rows = _rows(study, {y: cells(y) for y in sides(step.node)[1]}, (), "")
    return [Caption(f"The tree of {z(step.i)}. Z itself has (0, 0)."), head("y", "p(y)", "value"), *rows]


def ways(study: Study, step: Queried, held: Collection[int]) -> list[Mark]:
    """How long each way from x to each y is, with the shortest in bold, and the rows in the box marked."""
    Z, d, x = step.node.Z, study.distance, step.x

    def cells(y: int) -> tuple[str, ...]:
        lengths = (d[x][via] + d[via][y] for via in Z)
        return tuple(bold(study.length(way)) if way == d[x][y] else study.length(way) for way in lengths)

    rows = _rows(study, {y: cells(y) for y in sides(step.node)[1]}, held, group(step.i))
    return [Caption(f"From {study.names[x]} to y through each z"), head("y", *map(z, range(len(Z)))), *rows]


def check(study: Study, found: int, true: int) -> list[Mark]:
    """The run's answer beside that of the searches."""
    role = "answer" if found == true else "wrong"
    return [
        Caption("The check"),
        Row(0, ("Algorithm E", study.length(found)), role),
        Row(1, ("All searches", study.length(true)), "answer"),
        Row(2, ("Difference", study.length(found - true))),
    ]


def _rows(study: Study, cells: Mapping[int, tuple[str, ...]], marked: Collection[int], role: str) -> list[Mark]:
    shown = sorted(sorted(cells, key=lambda y: y not in marked)[:_MOST_ROWS])
    rows: list[Mark] = [
        Row(y, (study.names[y], *cells[y]), role if y in marked else "right", y in marked, (ref(y),)) for y in shown
    ]
    if len(shown) < len(cells):
        rows.append(Row(len(study), (f"{len(cells) - len(shown)} more",), "faint"))
    return rows
