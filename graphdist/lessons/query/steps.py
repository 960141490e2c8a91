"""Algorithm Q, step by step: the query goes down the range tree, and values flow back up."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations
from typing import Any

from graphdist.io import PointSet
from graphdist.lessons.query import words
from graphdist.rangetree.geometry import Box
from graphdist.rangetree.steps import QueryStep, Visit
from graphdist.stage.marks import Area, Caption, Line, Mark, Node, Row, Text, head, rectangle
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.points import visits
from graphdist.stage.points.bands import MOST_IN_OVERVIEW, Bands, Overview
from graphdist.stage.points.boxes import BOX, box_input, interval
from graphdist.stage.points.spaces import Plotted, space_for
from graphdist.stage.points.subject import Subject, called, node_ref, point_ref, stepped_points
from graphdist.stage.points.visits import LEGEND, ROLE_OF
from graphdist.stage.script import Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import count, number, short

MOST_POINTS = dict.fromkeys(range(1, 5), 150)
"""Enough for any query that the Eccentricities page hands over."""

CODE = {
    "Q1": "ℓ:r misses the box? Prune: return the identity, the value of no points.",
    "Q2": "ℓ:r lies in the box, in the last dimension? Take it: return f.",
    "Q3": "ℓ:r lies in the box, in an earlier dimension? Go on at D.",
    "Q4": "Otherwise split: ask L and R, and combine their answers.",
}


def lesson(settings: Settings) -> Lesson:
    """The query for the current box on the current points."""
    return _Query(stepped_points(settings, MOST_POINTS), box_input(settings), settings).record()


class _Query:
    def __init__(self, points: PointSet, box: Box, settings: Settings) -> None:
        self.subject = subject = Subject(points, settings)
        self.box, self.tree, self.bands = box, subject.tree, Bands(subject)
        self.overview = Overview(self.bands) if subject.dimension > 1 and len(self.tree) <= MOST_IN_OVERVIEW else None
        flat = subject.dimension <= 2
        self.spaces = [space_for("points", "Points: drag the box" if flat else "Points", subject.axes)]
        pairs = [] if flat else [(0, 1), (2, 3)] if subject.dimension == 4 else list(combinations(range(3), 2))
        for pair in pairs:
            title = "Drag " + ", ".join(short(subject.axes[i].name)[:6] for i in pair)
            self.spaces.append(Plotted(f"points{pair[0]}{pair[1]}", title, subject.axes, pair))
        trees = [diagram("tree", "Trees in use", (34, 24))]
        trees += [diagram("whole", "Whole structure", (26, 20))] if self.overview else []
        plots = [space.panel(BOX.key, box) for space in self.spaces]
        columns = [
            Column(1.05, [Slot(2.7, plots), Slot(1, [diagram("ranges", "The node against the box", (16, 4))])]),
            Column(1.7, [Slot(1, trees)]),
            Column(0.98, [Slot(0, [pseudocode("Algorithm Q", CODE)]), Slot(1, [table("taken", "Subsets taken")])]),
        ]
        self.script = Script("Query a box", columns, LEGEND, repr(points.points))
        self.lines: dict[str, str] = {}
        self.returned: dict[str, Any] = {}
        self.verdicts: dict[int, str] = {}
        """The role of each point that the query is done with."""

    def record(self) -> Lesson:
        script, steps = self.script, list[QueryStep]()
        answer = self.tree.query(self.box, listen=steps.append)
        for space in self.spaces:
            script.draw(space.id, "backdrop", [*space.backdrop(), *space.region(self.box, "box")])
            script.draw(space.id, "tiles")
            script.draw(space.id, "cell")
        for layer in ("unvisited", "visited", "returns"):
            script.draw("tree", layer)
        if self.overview:
            script.draw("whole", "nodes", self.overview.faint())
            script.draw("whole", "visited")
        script.draw("taken", "rows", [head("Node", "Points", "f")])
        self._unfold("")
        deep = self.subject.dimension > 1
        self._rest(
            "The first tree. A D-tree appears when the query enters it" if deep else "Each node has its name, ℓ:r and f"
        )
        script.chapter("Start")
        script.step("start", words.opening(self.subject, self.box))
        for step in steps:
            if isinstance(step, Visit):
                self._visit(step)
            else:
                self._return(step.node, step.value)
        self._rest(f"{count(len(self.lines), 'node')} visited, of {len(self.tree):,}. ↑ marks what each one returned")
        script.chapter("Answer")
        script.step(
            "end",
            words.closing(self.subject, self.box, self.lines, answer),
            note=words.scale_note(self.subject, len(self.lines)),
        )
        return script.finish()

    def _visit(self, step: Visit) -> None:
        name, script, x = step.node, self.script, self.tree[step.node]
        self._show(name, "current")
        script.ask(*visits.question(self.subject, self.box, step))
        self.lines[name] = step.line
        role = ROLE_OF[step.line]
        script.add("tree", "visited", [self.bands.node(name, role, value=False), *self.bands.link(name, "split")])
        if self.overview:
            script.add(
                "whole",
                "visited",
                [*self.overview.node(name, role), *self.overview.trail(name)[-1:] * name.endswith("D")],
            )
        if step.line == "Q3":
            self._unfold(name + "D")
        if step.line == "Q2":
            refs = (node_ref(name), *map(point_ref, x.subset))
            script.add(
                "taken",
                "rows",
                [Row(len(self.lines), (called(name), self.subject.set_of(x.subset, 6), number(x.f)), role, refs=refs)],
            )
            for space in self.spaces:
                script.add(space.id, "tiles", space.region(self.subject.cell(name), role, 0.03, refs))
        if step.line in ("Q1", "Q2"):
            self.verdicts |= dict.fromkeys(x.subset, role)
        if name in ("L", "R", "D"):
            script.chapter({"L": "L: the left half", "R": "R: the right half", "D": "D: the next dimension"}[name])
        if step.line in ("Q1", "Q2"):
            self._hand_back(name, self.tree.monoid.identity if step.line == "Q1" else x.f)
        self._show(name, role)
        first_of_its_kind = list(self.lines.values()).count(step.line) == 1
        script.step(
            f"{step.line}@{name}",
            visits.visit(self.subject, self.box, step),
            step.line,
            depth=len(name),
            key=first_of_its_kind,
        )

    def _return(self, name: str, value: Any) -> None:
        line = self.lines[name]
        if line in ("Q3", "Q4"):
            self._hand_back(name, value)
            self._show(name, ROLE_OF[line])
            self.script.step(
                f"return@{name}", words.handing_back(self.subject, name, line, self.returned), line, depth=len(name)
            )

    def _hand_back(self, name: str, value: Any) -> None:
        self.returned[name] = value
        self.script.add("tree", "returns", [self._node(name, ROLE_OF[self.lines[name]])])

    def _node(self, name: str, role: str) -> Node:
        """A node, with the value that it has handed back."""
        mark = self.bands.node(name, role, value=False)
        if name not in self.returned:
            return mark
        return replace(
            mark, note=f"↑{number(self.returned[name])}", label="", side="right" if self.tree[name].L else "below"
        )

    def _unfold(self, root: str) -> None:
        names = list(self.bands.binary_tree(root))
        marks = [m for name in names for m in (self.bands.node(name, "faint"), *self.bands.link(name, "faint"))]
        self.script.add("tree", "unvisited", marks)

    def _show(self, name: str, role: str) -> None:
        """Make a node the subject of every panel."""
        script, subject, x = self.script, self.subject, self.tree[name]
        undecided = {j: "current" for j in x.subset if j not in self.verdicts}
        for space in self.spaces:
            script.draw(space.id, "cell", space.region(subject.cell(name), "plain", 0.03) if role != "answer" else [])
            script.draw(space.id, "dots", space.dots(subject.dots(self.verdicts | undecided, "plain")))
        mark = replace(self._node(name, role), focus=True)
        onward = self.bands.link(name + "D") if role == "deeper" else []
        script.draw("tree", "focus", [*self.bands.trail(name), *onward, mark, Caption(subject.spelled(name))])
        if self.overview:
            here = [*self.overview.node(name, role, True), *self.overview.trail(name)]
            script.draw("whole", "focus", [*here, Caption(subject.spelled(name))])
        script.draw("ranges", "bars", self._bars(x.axis, [(called(name), (x.l, x.r), role)]))

    def _bars(self, i: int, nodes: list[tuple[str, tuple[Any, Any], str]]) -> list[Mark]:
        axis = self.subject.axes[i]
        marks: list[Mark] = []
        for (who, side, role), y in zip([("box", self.box[i], "box"), *nodes], (0.3, 0.58), strict=False):
            left, right = (axis.share(end) for end in axis.clamp(side))
            marks.append(Area(rectangle(left - 0.004, right + 0.004, y - 0.03, y + 0.16), role))
            label = f"{who}: {self.subject.axis_name(i)} in {interval(side)}"
            marks.append(
                Text(
                    ((left + right) / 2, y - 0.03 if who == "box" else y + 0.16),
                    label,
                    side="above" if who == "box" else "below",
                )
            )
            if who == "box":
                marks += [Line(((end, y), (end, 0.76)), "pruned") for end in (left, right) if 0 < end < 1]
        return marks

    def _rest(self, caption: str) -> None:
        """The picture with no node in focus."""
        for space in self.spaces:
            self.script.draw(space.id, "cell")
            self.script.draw(space.id, "dots", space.dots(self.subject.dots(self.verdicts, "plain")))
        self.script.draw("tree", "focus", [Caption(caption)])
        if self.overview:
            self.script.draw(
                "whole", "focus", [Caption(f"{count(len(self.lines), 'node')} visited, of {len(self.tree):,}")]
            )
        self.script.draw("ranges", "bars", self._bars(0, [("ε", (self.tree[""].l, self.tree[""].r), "plain")]))
