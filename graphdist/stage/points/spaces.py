"""Spaces draw points and boxes: on a line, in a plane, in a rotatable cube, or across parallel axes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from graphdist.rangetree.geometry import Box
from graphdist.stage.marks import Area, Line, Mark, Position, Side, Text, rectangle
from graphdist.stage.panels import DraggableBox, Panel, plot, plotly_text
from graphdist.stage.points.axes import Axis, Dot, Space
from graphdist.stage.points.parallel import Parallel
from graphdist.stage.text import number, short

__all__ = ["Axis", "Dot", "Parallel", "Plotted", "Sketch", "Space"]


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

    def dots(self, dots: Iterable[Dot], box: Box = ()) -> list[Mark]:
        if len(self.axes) == 1:  # A label at the side would lie on the line.
            return [replace(dot.node((float(dot.at[0]), 0.0)), side="above") for dot in dots]
        return [dot.node(tuple(float(dot.at[i]) for i in self.dimensions)) for dot in dots]

    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        sides = self._sides(box, slack)
        if len(sides) < 3:
            upright = sides[1] if len(sides) == 2 else (-0.8, 0.8) if slack else (-1, 1)
            return [Area(rectangle(*sides[0], *upright), role, refs=refs)]
        faces: list[Mark] = []
        for axis, end in product(range(3), range(2)):
            first, second = (sides[other] for other in range(3) if other != axis)
            corners = tuple((*c[:axis], sides[axis][end], *c[axis:]) for c in rectangle(*first, *second))
            faces.append(Area(corners, role, refs=refs, sheer=True))
        return faces

    def ceiling(self, box: Box, axis: int, role: str, text: str) -> list[Mark]:
        if len(self.axes) > 1:
            return _wall(self, self._sides(box, 0), axis, role, text)
        end = self._sides(box, 0)[0][1]
        return [Line(((end, -1), (end, 1)), role), Text((end, -0.7), text, role, "right")]


class Sketch(Space):
    """One or two dimensions on a diagram, for axes that change from step to step."""

    def place(self, at: Sequence[float]) -> Position:
        shares = [axis.share(value) for axis, value in zip(self.axes, at, strict=True)]
        return 0.05 + 0.98 * shares[0], 0.06 + 0.84 * (1 - shares[1]) if len(shares) == 2 else 0.62

    def backdrop(self) -> list[Mark]:
        across = self.axes[0]
        marks: list[Mark] = [Line(((0.05, 0.9), (1.03, 0.9))), Text((0.54, 1), across.name, side="below")]
        marks += [Text((0.05 + 0.98 * across.share(v), 0.9), number(v), side="below") for v in across.ends]
        for up in self.axes[1:]:
            marks += [Line(((0.05, 0.9), (0.05, 0.06))), Text((0, -0.02), up.name, side="right")]
            marks += [Text((0.05, 0.06 + 0.84 * (1 - up.share(v))), number(v), side="left") for v in up.ends]
        return marks

    def dots(self, dots: Iterable[Dot], box: Box = ()) -> list[Mark]:
        return [dot.node(self.place(dot.at)) for dot in dots]

    def region(self, box: Box, role: str, slack: float = 0, refs: tuple[str, ...] = ()) -> list[Mark]:
        (left, low), (right, high) = (self.place(ends) for ends in zip(*self._sides(box, slack), strict=True))
        return [Area(rectangle(left, right, *((low, high) if len(self.axes) == 2 else (0.35, 0.9))), role, refs=refs)]

    def ceiling(self, box: Box, axis: int, role: str, text: str) -> list[Mark]:
        if len(self.axes) > 1:
            return _wall(self, self._sides(box, 0), axis, role, text)
        end = self.place(self._sides(box, 0)[0][1:])[0]
        return [Line(((end, 0.35), (end, 0.9)), role), Text((end, 0.35), text, role, "above")]


def _wall(space: Space, sides: Sequence[tuple[float, float]], axis: int, role: str, text: str) -> list[Mark]:
    """A side of a box in a plane, drawn right across it, with its words at the end that is far from the box."""
    end = sides[axis][1]
    low, high = space.axes[1 - axis].shown
    inset = high - (high - low) * (0.005 if axis else 0.04)
    near, far, at = (space.place((other, end) if axis else (end, other)) for other in (low, high, inset))
    beside: Side = "right" if space.axes[0].share(end) < 0.55 else "left"
    return [Line((near, far), role), Text(at, text, role, "below" if axis else beside)]


def _plotly_axis(axis: Axis, most_ticks: int) -> dict[str, Any]:
    ticks = {"dtick": 1} if axis.whole and axis.span <= most_ticks else {"nticks": most_ticks + 1}
    return {"range": axis.shown, "title": {"text": plotly_text(short(axis.name))}, "tickangle": 0, **ticks}
