"""Bars that show how a cut shares out the vertices of a piece."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Area, Line, Mark, Text, rectangle
from graphdist.stage.panels import Panel, diagram
from graphdist.stage.script import Script

_LABEL_SHARE = 0.2
_LETTER_SHARE = 0.022
_NARROW = 0.05


class Part(NamedTuple):
    """Some vertices. Their `name` is written before their number if the part is long enough."""

    members: Collection[int]
    role: str
    name: str = ""


class Bar(NamedTuple):
    """Sets of vertices side by side."""

    label: str
    parts: Sequence[Part]
    role: str = "plain"


def bar_panel(title: str) -> Panel:
    """The panel "sizes"."""
    return diagram("sizes", title, (14, 4))


def roles_of(parts: Iterable[Part]) -> dict[int, str]:
    """The role of each vertex. A later part wins."""
    return {v: part.role for part in parts for v in part.members}


def cut_parts(L: Collection[int], Z: Collection[int], R: Collection[int]) -> list[Part]:
    """X is the first two parts, and Y the last two."""
    return [Part(L, "left"), Part(Z, "cut", "Z"), Part(R, "right")]


def draw_bar(script: Script, label: str, parts: Sequence[Part], ticks: Mapping[float, str] | None = None) -> None:
    """Show a single bar."""
    script.draw("sizes", "bars", bars([Bar(label, parts)], ticks))


def bars(rows: Sequence[Bar], ticks: Mapping[float, str] | None = None) -> list[Mark]:
    """Up to three bars, each of full length. `ticks` names shares of that length, under a single bar."""
    marks: list[Mark] = []
    for i, row in enumerate(rows):
        middle, half = ((i + 0.5) / len(rows), 0.14) if len(rows) > 1 else (0.36, 0.2)
        total, done = sum(len(part.members) for part in row.parts), 0
        marks.append(Text((_LABEL_SHARE - 0.01, middle), row.label, row.role, "left"))
        for j, (part, role, name) in enumerate(row.parts):
            if part:
                outline = rectangle(_x(done / total), _x((done + len(part)) / total), middle - half, middle + half)
                refs = (f"bar:{i}.{j}", *map(ref, sorted(part)))
                named = name and len(part) / total > (len(name) + 6) * _LETTER_SHARE
                text = f"{name}: {len(part)}" if named else str(len(part))
                marks.append(Area(outline, "split" if role == "cut" else role, text, refs))
                if role == "cut" and len(part) / total < _NARROW:  # The size of Z is what cuts are compared by.
                    marks[-1] = Area(outline, "split", "", refs)
                    marks.append(Text((_x((done + len(part) / 2) / total), middle), text))
                done += len(part)
    for share, words in (ticks or {}).items():
        marks += [Line(((_x(share), 0.56), (_x(share), 0.7)), "split"), Text((_x(share), 0.68), words, side="below")]
    return marks


def balance_ticks(n: int, k: int) -> dict[float, str]:
    """The two limits that the paper sets for |X|."""
    return {1 / (k + 1): f"n/(k+1) = {about(n / (k + 1))}", k / (k + 1): f"nk/(k+1) = {about(n * k / (k + 1))}"}


def balance(size: int, n: int, k: int) -> str:
    """The paper's inequality for |X|, with its numbers."""
    return f"{about(n / (k + 1))} ≤ {size} ≤ {about(n * k / (k + 1))}"


def about(value: float) -> str:
    """To two decimals."""
    return f"{round(value, 2):g}"


def _x(share: float) -> float:
    return round(_LABEL_SHARE + share * (1 - _LABEL_SHARE), 4)
