"""Spaces draw points and boxes: on a line, in a plane, in a rotatable cube, or across parallel axes."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from graphdist.rangetree.geometry import Box, Point
from graphdist.stage.marks import Area, Line, Mark, Node, Position, Text, rectangle
from graphdist.stage.panels import DraggableBox, Panel, diagram, plot, plotly_text
from graphdist.stage.text import number, short


@dataclass(frozen=True)
class Axis:
    """The data lie from `low` to `high`. `whole` says that all of them are whole numbers."""

    name: str
    low: float
    high: float
    whole: bool

    @classmethod
    def over(cls, name: str, values: Iterable[Any]) -> Axis:
        """The axis that holds these values."""
        floats = list(map(float, values))
        return cls(name, min(floats), max(floats), all(value.is_integer() for value in floats))

    @property
    def span(self) -> float:
        """The extent of the data, or a stand-in if they are all equal."""
        return self.high - self.low or max(4, abs(self.high) * 1e-6)

    @property
    def shown(self) -> tuple[float, float]:
        """The range that is drawn, with a margin."""
        margin = self.span * (0.14 if self.high > self.low else 0.5)
        return self.low - margin, self.high + margin

    @property
    def snap(self) -> float:
        """The step of a dragged side."""
        fine = 10.0 ** math.floor(math.log10(self.span / 20))
        return max(1, fine) if self.whole and self.span >= 4 else max(0.5, fine) if self.whole else fine

    def clamp(self, side: tuple[Any, Any], slack: float = 0) -> tuple[float, float]:
        """An interval within the drawn range, widened by a share of the span so that its end points lie inside."""
        low, high = self.shown
        a, b = float(side[0]) - slack * self.span, float(side[1]) + slack * self.span
        return max(low, min(high, a)), max(low, min(high, b))

    def share(self, value: Any) -> float:
        """From 0 at the low end of the drawn range to 1 at the high end."""
        low, high = self.shown
        return round((float(value) - low) / (high - low), 4)


@dataclass(frozen=True)
class Dot:
    """A point as a lesson wants it drawn."""

    id: str
    at: Point
    label: str = ""
    role: str = "plain"
    note: str = ""
    focus: bool = False
    refs: tuple[str, ...] = ()

    def node(self, position: Position) -> Node:
        """The mark at a position on a panel."""
        refs = self.refs or (self.id,)
        return Node(self.id, position, self.role, label=self.label, note=self.note, focus=self.focus, refs=refs)


class Space(ABC):
    """A panel's geometry. `dimensions` lists the coordinates that it shows, if those are not all."""

    def __init__(self, id: str, title: str, axes: Sequence[Axis], dimensions: Sequence[int] = ()) -> None:
        self.id, self.title = id, title
        self.dimensions = list(dimensions or range(len(axes)))
        self.axes = [axes[i] for i in self.dimensions]

    def panel(self, setting: str = "", box: Box = ()) -> Panel:
        """Where the space allows it, the user can drag `box`, which changes `setting`."""
        return diagram(self.id, self.title, (30, 26))

    def backdrop(self) -> list[Mark]:
        """The marks that the panel needs before any point."""
        return []

    def place(self, at: Sequence[float]) -> Position:
        """Where a position in the data lies on a flat panel."""
        return tuple(at)

    @abstractmethod
    def dots(self, dots: Iterable[Dot]) -> list[Mark]:
        """The marks for some points."""

    @abstractmethod
    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        """The marks for a box. See `Axis.clamp` for `slack`."""

    def _sides(self, box: Box, slack: float) -> list[tuple[float, float]]:
        return [axis.clamp(box[i], slack) for i, axis in zip(self.dimensions, self.axes, strict=True)]


class Plotted(Space):
    """One to three dimensions, on a plotly figure."""

    def panel(self, setting: str = "", box: Box = ()) -> Panel:
        import plotly.graph_objects as go  # Slow to import, and not every lesson needs it.

        axes = [_plotly_axis(axis, 4 if len(self.axes) == 3 else 8) for axis in self.axes]
        if len(axes) == 3:
            camera = {"eye": {"x": 1.25, "y": -1.85, "z": 0.8}, "center": {"z": -0.17}}
            scene = dict(zip(("xaxis", "yaxis", "zaxis"), axes, strict=True), aspectmode="cube", camera=camera)
            corners = dict(zip("xyz", (axis.shown for axis in self.axes), strict=True))
            unseen = go.Scatter3d(**corners, mode="markers", opacity=0)  # Without a trace there is no scene.
            return plot(self.id, self.title, go.Figure(unseen, {"scene": scene, "margin": dict.fromkeys("lrtb", 0)}))
        upright = axes[1] if len(axes) == 2 else {"range": (-1, 1), "visible": False, "fixedrange": True}
        sides = [[None if abs(end) == math.inf else end for end in side] for side in box]
        handles = DraggableBox(setting, sides, self.dimensions, [axis.snap for axis in self.axes]) if setting else None
        return plot(self.id, self.title, go.Figure(layout={"xaxis": axes[0], "yaxis": upright}), handles)

    def backdrop(self) -> list[Mark]:
        return [Line(tuple((end, 0) for end in self.axes[0].shown))] if len(self.axes) == 1 else []

    def dots(self, dots: Iterable[Dot]) -> list[Mark]:
        if len(self.axes) == 1:  # A label at the side would lie on the line.
            return [replace(dot.node((float(dot.at[0]), 0.0)), side="above") for dot in dots]
        return [dot.node(tuple(float(dot.at[i]) for i in self.dimensions)) for dot in dots]

    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        sides = self._sides(box, slack)
        if len(sides) < 3:
            upright = sides[1] if len(sides) == 2 else (-0.35, 0.35) if slack else (-1, 1)
            return [Area(rectangle(*sides[0], *upright), role, refs=refs)]
        faces = []
        for axis, end in product(range(3), range(2)):
            first, second = (sides[other] for other in range(3) if other != axis)
            corners = tuple((*c[:axis], sides[axis][end], *c[axis:]) for c in rectangle(*first, *second))
            faces.append(Area(corners, role, refs=refs, sheer=True))
        return [*faces]


class Sketch(Space):
    """One or two dimensions on a diagram, for axes that change from step to step."""

    def place(self, at: Sequence[float]) -> Position:
        shares = [axis.share(value) for axis, value in zip(self.axes, at, strict=True)]
        return 0.05 + 0.98 * shares[0], 0.06 + 0.84 * (1 - shares[1]) if len(shares) == 2 else 0.62

    def backdrop(self) -> list[Mark]:
        across = self.axes[0]
        marks: list[Mark] = [Line(((0.05, 0.9), (1.03, 0.9))), Text((0.54, 1), across.name, side="below")]
        marks += [Text((0.05 + 0.98 * across.share(v), 0.9), number(v), side="below") for v in _ends(across)]
        for up in self.axes[1:]:
            marks += [Line(((0.05, 0.9), (0.05, 0.06))), Text((0, -0.02), up.name, side="right")]
            marks += [Text((0.05, 0.06 + 0.84 * (1 - up.share(v))), number(v), side="left") for v in _ends(up)]
        return marks

    def dots(self, dots: Iterable[Dot]) -> list[Mark]:
        return [dot.node(self.place(dot.at)) for dot in dots]

    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        (left, low), (right, high) = (self.place(ends) for ends in zip(*self._sides(box, slack), strict=True))
        return [Area(rectangle(left, right, *((low, high) if len(self.axes) == 2 else (0.35, 0.9))), role, refs=refs)]


class Parallel(Space):
    """Any number of dimensions: an upright axis for each, and a point is a line across them."""

    def _place(self, i: int, value: Any) -> Position:
        return round(0.2 + 0.76 * i / (len(self.axes) - 1), 4), round(0.97 * (1 - self.axes[i].share(value)), 4)

    def backdrop(self) -> list[Mark]:
        marks: list[Mark] = []
        for i, axis in enumerate(self.axes):
            bottom, top = (self._place(i, end) for end in axis.shown)
            marks += [Line((bottom, top)), Text(bottom, short(axis.name), side="below")]
            for value in _ends(axis):
                x, y = self._place(i, value)
                marks.append(Text((x + 0.03, y), number(value), "pruned", "right"))
        return marks

    def dots(self, dots: Iterable[Dot]) -> list[Mark]:
        marks: list[Mark] = []
        for dot in dots:
            path = tuple(self._place(i, value) for i, value in enumerate(dot.at))
            node = replace(dot.node((0.04, path[0][1])), side="above")
            marks += [Line((node.at, *path), dot.role, refs=node.refs), node]
        return marks

    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        half = 0.015 if slack else 0.03
        ends = [[self._place(i, end) for end in side] for i, side in enumerate(self._sides(box, slack))]
        return [Area(rectangle(x - half, x + half, low, high), role, refs=refs) for (x, low), (_, high) in ends]


def space_for(id: str, title: str, axes: Sequence[Axis]) -> Space:
    """The best space for axes that stay."""
    return (Plotted if len(axes) <= 3 else Parallel)(id, title, axes)


def _ends(axis: Axis) -> list[float]:
    return sorted({axis.low, axis.high})


def _plotly_axis(axis: Axis, most_ticks: int) -> dict[str, Any]:
    ticks = {"dtick": 1} if axis.whole and axis.span <= most_ticks else {"nticks": most_ticks + 1}
    return {"range": axis.shown, "title": {"text": plotly_text(short(axis.name))}, "tickangle": 0, **ticks}
