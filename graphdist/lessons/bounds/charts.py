"""What the Bounds lesson's plots share: their axes, their curves, and the way to write large numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from graphdist.stage.marks import Front, Line, Mark, Node, Row, Side, Text, head
from graphdist.stage.panels import Panel, plot
from graphdist.stage.script import Script
from graphdist.stage.text import tex

PAPER, TEXTBOOK, CEILING, BRUTE_FORCE = "group1", "group0", "group3", "cut"
GAIN, NO_GAIN, MEASURED, ALSO_MEASURED = "group2", "pruned", "leader4", "group4"

_TABS = ("growth", "size", "theorem", "figures", "map", "base", "visits", "even")

Points = Sequence[tuple[float, float]]


def linear(title: str, low: float, high: float, whole: bool = True) -> dict[str, Any]:
    """An axis. A short one of `whole` numbers has no ticks between them."""
    return {"title": {"text": title}, "range": [low, high]} | ({"dtick": 1} if whole and high - low < 9 else {})


def logarithmic(title: str, low: float, high: float) -> dict[str, Any]:
    """An axis with ticks at powers of 10."""
    ends = [math.log10(low), math.log10(high)]
    decades = math.ceil((ends[1] - ends[0]) / 7)
    return {"title": {"text": title}, "type": "log", "range": ends, "dtick": decades, "exponentformat": "power"}


def chart(id: str, title: str, x: dict[str, Any], y: dict[str, Any]) -> Panel:
    """Axes. The curves are marks, so that a step can bring one in."""
    import plotly.graph_objects as go  # Slow to import, and not every lesson needs it.

    return plot(id, title, go.Figure(layout={"xaxis": x, "yaxis": y}))


def curve(points: Points, role: str, label: str, side: Side = "above", at: float = 0.8) -> list[Mark]:
    """A rising line, with its typeset label a share `at` of the way along."""
    line = tuple((float(x), float(y)) for x, y in points)
    k = round(at * (len(line) - 1))
    (x, y), (later_x, higher) = line[k], line[min(len(line) - 1, k + 1 + len(line) // 30)]
    # Beside a slope, the label keeps clear of the line by standing a little further out.
    out = 1 if len(line) > 12 else 0.5
    spot = {"left": (x, y + out * (higher - y)), "right": (x + out * (later_x - x), y)}.get(side, (x, y))
    return [Line(line, role), Text(spot, tex(label), role, side)]


def dot(id: str, x: float, y: float, role: str, note: str = "", side: Side = "") -> Node:
    """A value on a plot."""
    return Node(id, (float(x), float(y)), role, note=note, side=side)


def power_of_two(exponent: int) -> str:
    """Such as 2³⁰."""
    return tex(f"2^{{{exponent}}}")


def bring_forward(script: Script, main: str, second: str) -> None:
    """Show two plots and the table of figures, in place of whatever was in front."""
    for panel in _TABS:
        script.draw(panel, "front", [Front()] if panel in (main, second, "figures") else [])


def tabulate(script: Script, header: Sequence[str], rows: Iterable[tuple[str, Sequence[str]]]) -> None:
    """Fill the table of figures with rows, each a role and its cells."""
    script.draw(
        "figures", "rows", [head(*header), *(Row(k, tuple(cells), role) for k, (role, cells) in enumerate(rows))]
    )
