"""Algorithm C, step by step: the range tree grows beside its points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from graphdist.io import PointSet
from graphdist.lessons.build import words
from graphdist.rangetree.steps import BuildStep
from graphdist.stage.marks import Caption, Front, Line, Mark, Node, Row, head
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.points.bands import Bands, Overview
from graphdist.stage.points.spaces import space_for
from graphdist.stage.points.subject import Subject, ancestors, called, node_ref, point_ref, stepped_points
from graphdist.stage.script import Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import count, number, tex

CODE = {
    "C1": "One point? Then ℓ = r. Build D, or in the last dimension let f be its value.",
    "C2": "Sort by this dimension. Note the least ℓ, the greatest r and the median.",
    "C3": "Split: Q_L up to the median, Q_R after it.",
    "C4": "Build L on Q_L and R on Q_R. Then build D on all of Q, or in the last dimension let f = f[L] ⊕ f[R].",
}
LEGEND = {
    "current": "this node and its points",
    "left": tex("left half Q_L"),
    "right": tex("right half Q_R"),
    "deeper": "D: the same points by the next coordinate",
    "answer": "holds the chosen point",
}


def lesson(settings: Settings) -> Lesson:
    """The construction of the range tree on the current points."""
    return _Build(stepped_points(settings), settings).record()


class _Build:
    def __init__(self, points: PointSet, settings: Settings) -> None:
        self.steps: list[BuildStep] = []
        self.subject = subject = Subject(points, settings, self.steps.append)
        self.tree, self.bands = subject.tree, Bands(subject)
        self.overview = Overview(self.bands)
        self.space = space_for("points", "Points and their values", subject.axes)
        trees = [diagram("tree", "Trees in use", (34, 24)), diagram("whole", "Whole structure", (26, 20))]
        columns = [
            Column(1.05, [Slot(3, [self.space.panel()]), Slot(1, [diagram("order", "Sorted order", (22, 4))])]),
            Column(1.7, [Slot(1, trees)]),
            Column(0.98, [Slot(0, [pseudocode("Algorithm C", CODE)]), Slot(1, [table("stack", "Call stack")])]),
        ]
        self.script = Script("Build a range tree", columns, LEGEND, repr(points.points), "Node or point, e.g. LD")
        self.built: dict[str, bool] = {}
        """Whether each node that is reached has its f yet."""
        self.roots: list[str | None] = [None] * subject.dimension

    def record(self) -> Lesson:
        script, subject = self.script, self.subject
        script.draw("points", "backdrop", [*self.space.backdrop(), *self.space.dots(subject.dots({}))])
        script.draw("points", "cell")
        for layer, band in product(("ghosts", "band"), range(subject.dimension)):
            script.draw("tree", f"{layer}{band}")
        script.draw("whole", "nodes", self.overview.faint())
        script.draw("whole", "built")
        self._rest("Each node is named by its path from the root ε: L, R or D at each step")
        script.chapter("Start")
        script.step("start", words.opening(subject))
        for step in self.steps:
            self._step(step)
        self._rest("Click a node or a point to inspect it")
        script.draw("whole", "front", [Front()] if subject.dimension > 1 else [])
        script.chapter("Done")
        script.step("end", words.closing(subject))
        self._asides()
        return script.finish()

    def _step(self, step: BuildStep) -> None:
        name, script = step.node, self.script
        x = self.tree[name]
        if name not in self.built and (question := words.name_question(self.subject, name)):
            self._use(name)
            script.add("tree", "focus", [replace(self.bands.ghost(name), role="current", text="?", focus=True)])
            script.ask(*question)
        if step.line == "C3":
            script.ask(*words.split_question(self.subject, name), several=True)
        if step.line == "C4" and not step.call:
            script.ask(*words.value_question(self.subject, name))
        if name in ("L", "R", "D") and name not in self.built:
            script.chapter({"L": "L: the left half", "R": "R: the right half", "D": "D: the next dimension"}[name])
        self._reach(name, valued=step.line == "C1" or (step.line == "C4" and not step.call))
        halves = step.line == "C3" or (step.line == "C4" and step.call != "D")
        self._show(name, halves, x.subset[(len(x.subset) - 1) // 2] if step.line == "C2" else None)
        if step.call or (step.line == "C1" and x.D):
            child = name + (step.call or "D")
            self._use(child)
            script.add("tree", "focus", self.bands.link(child, {"L": "left", "R": "right"}.get(step.call, "deeper")))
        key = name in ("", "D") and step.call not in ("L", "R")
        note = words.erratum(self.subject, name) if step.line in ("C1", "C2") else ""
        script.step(
            f"{step.line}{step.call}@{name}",
            words.sentence(self.subject, step),
            step.line,
            depth=len(name),
            note=note,
            key=key,
        )

    def _reach(self, name: str, valued: bool) -> None:
        if name not in self.built:
            self.script.add("whole", "built", self.overview.node(name, "plain"))
        self.built[name] = valued
        self._use(name)
        self.script.add("tree", f"band{name.count('D')}", [*self.bands.link(name), self.bands.node(name, value=valued)])

    def _use(self, name: str) -> None:
        """Fill the bands with the trees on the way to a node. A deeper band stays until one above it changes."""
        roots: list[str | None] = [above for above in ancestors(name) if not above or above.endswith("D")]
        deeper = self.roots[len(roots) :]
        roots += deeper if roots == self.roots[: len(roots)] else [None] * len(deeper)
        for band, root in enumerate(roots):
            if root != self.roots[band]:
                self.roots[band] = root
                names = [] if root is None else list(self.bands.binary_tree(root))
                self.script.draw("tree", f"ghosts{band}", [m for n in names for m in self._ghost(n)])
                self.script.draw("tree", f"band{band}", [m for n in names if n in self.built for m in self._solid(n)])

    def _ghost(self, name: str) -> list[Mark]:
        return [self.bands.ghost(name), *self.bands.link(name, "faint")]

    def _solid(self, name: str) -> list[Mark]:
        return [self.bands.node(name, value=self.built[name]), *self.bands.link(name)]

    def _show(self, name: str, halves: bool, median: int | None = None) -> None:
        """Make a node the subject of every panel."""
        script, subject, x = self.script, self.subject, self.tree[name]
        roles = dict.fromkeys(x.subset, "current")
        cells = [(name, "current")]
        if halves and x.L and x.R:
            roles = dict.fromkeys(x.L.subset, "left") | dict.fromkeys(x.R.subset, "right")
            cells = [(name + "L", "left"), (name + "R", "right")]
        script.draw("points", "cell", [m for n, role in cells for m in self.space.region(subject.cell(n), role, 0.04)])
        script.draw("points", "dots", self.space.dots(subject.dots(roles, "", median)))
        self._order(name, roles, halves, median)
        mark = replace(self.bands.node(name, "current", self.built[name]), focus=True)
        script.draw("tree", "focus", [*self.bands.trail(name), mark, Caption(subject.spelled(name))])
        here = [*self.overview.node(name, "current", True), *self.overview.trail(name)]
        script.draw("whole", "focus", [*here, Caption(subject.spelled(name))])
        self._stack(name)

    def _order(self, name: str, roles: Mapping[int, str], halves: bool, median: int | None) -> None:
        subject, x = self.subject, self.tree[name]
        n = len(x.subset)
        pitch = 1 / max(n - 1, 7)
        first = (1 - pitch * (n - 1)) / 2
        marks: list[Mark] = [Caption(f"The points of {called(name)} by {subject.axis_name(x.axis)}")]
        for k, j in enumerate(x.subset):
            text = f"{subject.names[j]}\n{number(self.tree.points[j][x.axis])}"
            at = (round(first + k * pitch, 4), 0.5)
            marks.append(Node(point_ref(j), at, roles.get(j, "plain"), text, focus=j == median, refs=(point_ref(j),)))
        if halves and x.L:
            cut = round(first + (len(x.L.subset) - 0.5) * pitch, 4)
            marks.append(Line(((cut, 0), (cut, 1)), "split"))
        self.script.draw("order", "points", marks)

    def _stack(self, name: str) -> None:
        rows = [head("Node", "Points", "By", "ℓ:r", "f")]
        for depth, above in enumerate(ancestors(name)):
            x = self.tree[above]
            held = " ".join(self.subject.names[j] for j in x.subset)
            f = number(x.f) if self.built[above] and x.f is not None else ""
            cells = (
                called(above),
                held if len(held) <= 9 else count(len(x.subset), "point"),
                self.subject.axis_name(x.axis),
            )
            refs = (node_ref(above), *map(point_ref, x.subset))
            rows.append(Row(depth, (*cells, f"{number(x.l)}:{number(x.r)}", f), "", above == name, refs))
        self.script.draw("stack", "rows", rows)

    def _rest(self, caption: str) -> None:
        """The picture with no node in focus."""
        script = self.script
        self._use("D" * (self.subject.dimension - 1))
        script.draw("points", "cell")
        script.draw("points", "dots", self.space.dots(self.subject.dots({}, "plain")))
        self._order("", {}, False, None)
        script.draw("tree", "focus", [Caption(caption)])
        script.draw(
            "whole",
            "focus",
            [Caption(f"{count(len(self.tree), 'node')}: the first tree, then the D-trees of each of its levels")],
        )
        script.draw("stack", "rows", [Row(0, ("No call is running.",), "faint")])

    def _asides(self) -> None:
        script, subject = self.script, self.subject
        script.draw("whole", "front")
        for name in self.tree:
            self._use(name + "D" * (subject.dimension - 1 - name.count("D")))
            self._show(name, halves=False)
            script.aside(node_ref(name), called(name), words.inspection(subject, name))
        self._rest("")
        script.draw("whole", "front", [Front()])
        for j, point in enumerate(subject.names):
            holders = [name for name in self.tree if j in self.tree[name].subset]
            lit = [mark for name in holders for mark in self.overview.node(name, "answer")]
            caption = Caption(f"{count(len(holders), 'node')} of {len(self.tree):,} hold {point}")
            script.draw("whole", "focus", [*lit, caption])
            in_use = [name for name in holders if name[: name.rfind("D") + 1] in self.roots]
            script.draw("tree", "focus", [*(self.bands.node(name, "answer") for name in in_use), caption])
            script.draw("points", "dots", self.space.dots(subject.dots({j: "answer"}, "plain", j)))
            self._order("", {j: "answer"}, False, None)
            script.aside(point_ref(j), point, words.holders(subject, j, holders))
