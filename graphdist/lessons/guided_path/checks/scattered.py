"""The points that the checks on range trees ask about."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from random import Random

from graphdist.examples.points import random_points
from graphdist.rangetree.geometry import Box
from graphdist.stage.marks import Mark
from graphdist.stage.points.bands import Bands
from graphdist.stage.points.spaces import Plotted
from graphdist.stage.points.subject import MONOID, Subject
from graphdist.stage.script import Script
from graphdist.stage.settings import Settings


class Scattered(Subject):
    """n points with no coordinate and no value in common, and the panels "points" and "tree" that show them."""

    def __init__(self, rng: Random, n: int, dimension: int, monoid: str = "max") -> None:
        columns = [rng.sample(range(1, n + 2), n) for _ in range(dimension)]
        places, values = tuple(zip(*columns, strict=True)), tuple(rng.sample(range(1, 10), n))
        points = replace(random_points(n, dimension, 0), points=places, values=values)
        super().__init__(points, Settings({MONOID.key: monoid}))
        self.bands, self.space = Bands(self), Plotted("points", "Points and their values", self.axes)
        self.tree_panel = self.bands.panel("tree", "Range tree")

    def lines(self, box: Box) -> dict[str, str]:
        """The step that a query takes at each node that it visits."""
        return {visit.node: visit.line for visit in self.tree.trace_query(box)}

    def plot(self, script: Script, roles: Mapping[int, str], others: str = "plain", focus: int | None = None) -> None:
        """Draw the points."""
        script.draw("points", "dots", self.space.dots(self.dots(roles, others, focus)))

    def binary_tree(self, root: str) -> list[Mark]:
        """One tree without its D-trees. Only on a line do its nodes show their f."""
        bands, value = self.bands, self.dimension == 1
        return [mark for name in bands.binary_tree(root) for mark in (bands.node(name, value=value), *bands.link(name))]
