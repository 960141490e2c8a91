"""Algorithm E from start to end, over the separator tree."""

from __future__ import annotations

from collections.abc import Mapping
from functools import singledispatchmethod

from graphdist.distance import steps
from graphdist.distance.visiting import box_below
from graphdist.lessons.eccentricities import whole_run_words as words
from graphdist.lessons.eccentricities.fields import MODE
from graphdist.lessons.eccentricities.one_vertex_words import corner_question
from graphdist.lessons.eccentricities.run_view import RunView, sides_of
from graphdist.rangetree.geometry import contains
from graphdist.stage.graphs import coordinates
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study
from graphdist.stage.marks import Caption, Mark, Meaning, Row
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.points.spaces import Parallel, Sketch, Space
from graphdist.stage.roles import group, leader
from graphdist.stage.script import Action, Lesson, Script
from graphdist.stage.text import z

CODE = {
    "E1": "A leaf? Search from every vertex.",
    "E2": "Search from each z_i of Z.",
    "E3": "Join Z by shortcuts.",
    "E4.1": "Start with i = 1.",
    "E4.2": "Build a range tree on the points p(y) of z_i.",
    "E4.3": "For each x, query its box: e(x,z_i;Y).",
    "E4.4": "Next i, from E4.2.",
    "E5": "Recurse on G[X]. Then e(x) is the larger of e(x;X) and e(x;Y).",
    "E6": "Swap X and Y, and do E4 and E5 again.",
}
LEGEND = {
    "left": "X",
    "right": "Y",
    "cut": "Z",
    "added": "shortcut",
    "current": "at work",
    **{group(i): f"in {z(i)}'s box" for i in range(5)},
    "answer": "solved piece",
}
_ALL_NOTES_UP_TO = 40
_EVERY_QUERY_UP_TO = 20
"""In a larger graph, only the first cut shows each x's query. The others show a loop over x as one step."""


def _side(flipped: bool) -> str:
    return ".flipped" if flipped else ""


class WholeRun:
    """Records the lesson. Each method that `_take` dispatches to draws one kind of step."""

    def __init__(self, study: Study) -> None:
        self.study = study
        columns = [
            Column(1.55, [Slot(1.75, [study.panel("Graph")]), Slot(1, [study.tree_panel()])]),
            Column(
                1.15,
                [Slot(1.1, [diagram("points", "Points and box", (34, 24))]), Slot(1, [table("work", "This step")])],
            ),
            Column(1, [Slot(0, [pseudocode("Algorithm E", CODE)]), Slot(1, [table("found", "Eccentricities")])]),
        ]
        self.script = Script("Eccentricities: the whole run", columns, LEGEND)
        self.view = RunView(study, self.script)
        self.profiles: dict[str, Mapping[int, tuple[int, ...]]] = {}
        self.answers: dict[int, list[float]] = {}
        """d(x,z_i) + e(x,z_i;Y) for the current side, as far as i has come."""
        self.built: steps.TreeBuilt | None = None

    def record(self) -> Lesson:
        script, study = self.script, self.study
        run, eccentricity, _ = study.run_e()
        script.draw("graph", "backdrop", study.backdrop())
        script.draw("graph", "piece")
        script.draw("pieces", "all", [mark for t in study.root for mark in study.tree_node(t)])
        script.draw("pieces", "done")
        script.draw("points", "axes", [Caption("The range queries of E4 appear here")])
        script.draw("points", "box")
        self.view.graph(study.root, False, shortcuts=False)
        self.view.learn({})
        script.chapter("Start")
        script.step("start", words.opening(study, run[0]))
        for step in run:
            self._take(step)
        self._finish(eccentricity)
        if any(len(near) < len(study) - 1 for near in study.adjacency.values()):
            script.offer(Action("One vertex", {MODE.key: "vertex"}))
        return script.finish()

    def _finish(self, e: Mapping[int, int]) -> None:
        script, study = self.script, self.study
        center, periphery = ([v for v in sorted(e) if e[v] == end] for end in (min(e.values()), max(e.values())))
        start = periphery[0]
        end = max(study.distance[start], key=study.distance[start].__getitem__)
        notes = {v: study.length(value) for v, value in e.items()}
        roles = dict.fromkeys(periphery, "current") | dict.fromkeys(center, "answer")
        labels: list[Mark] = [
            Caption("Bold numbers are eccentricities"),
            Meaning("answer", "center, and solved pieces"),
            Meaning("current", "periphery, and a path as long as the diameter"),
        ]
        script.draw("graph", "piece")
        shown = notes if len(study) <= _ALL_NOTES_UP_TO else {v: notes[v] for v in roles}
        script.draw("graph", "focus", [*study.route([start, end], "current"), *study.vertices(roles, shown), *labels])
        script.draw("pieces", "focus")
        self.view.histogram(e)
        facts = {
            "Diameter": (notes[start], periphery),
            "Radius": (notes[center[0]], center),
            "Center": (study.list_of(center), center),
            "Periphery": (study.list_of(periphery), periphery),
        }
        rows = [Row(i, (name, text), refs=(name, *map(ref, vs))) for i, (name, (text, vs)) in enumerate(facts.items())]
        script.draw("work", "rows", [Caption("The result"), *rows])
        script.chapter("Result")
        script.step("end", words.closing(study, e, center))

    @singledispatchmethod
    def _take(self, step: steps.Step) -> None:
        """The Wiener index has a lesson of its own, so `Summed` only closes its node here."""
        self.script.add("pieces", "done", self.study.tree_node(step.node, "answer"))

    @_take.register
    def _base_case(self, step: steps.BaseCase) -> None:
        t, study = step.node, self.study
        e = {v: max(d.values()) for v, d in step.distances.items()}
        self.view.learn(e, t)
        self.view.graph(t, False, dict.fromkeys(t.vertices, "current"))
        self.view.no_points()
        self.view.table("Within this leaf", ("Vertex", "Eccentricity"), {v: (e[v],) for v in sorted(e)})
        self._say(words.base_case(study, t), "E1", t, note=words.threshold_note(study, t))
        self.script.add("pieces", "done", study.tree_node(t, "answer"))

    @_take.register
    def _searched(self, step: steps.Searched) -> None:
        t = step.node
        self.profiles[t.name] = step.profiles
        self.view.learn({v: max(p[i] for p in step.profiles.values()) for i, v in enumerate(t.Z)}, t)
        self.view.graph(t, False, shortcuts=False)
        self.view.no_points()
        self.view.table("Distances from Z", ("Vertex", *map(z, range(len(t.Z)))), step.profiles)
        if not t.name:
            self.script.chapter("First cut")
        self._say(words.searched(self.study, t), "E2", t)

    @_take.register
    def _shortcuts(self, step: steps.Shortcuts) -> None:
        self.view.graph(step.node, False)
        self._say(words.shortcuts(self.study, step), "E3", step.node)
        self._begin_side(step.node, False)

    @_take.register
    def _flipped(self, step: steps.Flipped) -> None:
        self.view.graph(step.node, True)
        self.view.no_points()
        self.script.draw("work", "rows")
        if not step.node.name:
            self.script.chapter("Flip")
        self._say(words.flipped(self.study, step.node), "E6", step.node)
        self._begin_side(step.node, True)

    def _begin_side(self, t: Piece, flipped: bool) -> None:
        self.answers = {x: [] for x in sorted(sides_of(t, flipped)[0].difference(t.Z))}
        if not t.name:
            self._answers(t)
            self._say(words.loop(self.study, t, list(self.answers)), "E4.1", t, _side(flipped))

    @_take.register
    def _tree_built(self, step: steps.TreeBuilt) -> None:
        t, study = step.node, self.study
        self.built = step
        axes = coordinates.axes_of(study, t.Z, step.i)
        self.space: Space = (Sketch if len(axes) <= 2 else Parallel)("points", "", axes)
        self.script.draw(
            "points", "axes", [Caption(f"Each y in the coordinates of {z(step.i)}"), *self.space.backdrop()]
        )
        self.script.draw("points", "box")
        self.script.draw("points", "dots", self.space.dots(coordinates.dots(study, step.points, lambda _: "right")))
        self.view.graph(t, step.flipped, {t.Z[step.i]: leader(step.i)}, t.Z[step.i])
        self._answers(t)
        self._say(words.tree_built(study, step), "E4.2", t, f"{_side(step.flipped)}.z{step.i + 1}")

    @_take.register
    def _queried(self, step: steps.Queried) -> None:
        t, study, i, x = step.node, self.study, step.i, step.x
        assert self.built is not None
        to_z, first, last = self.profiles[t.name][x], x == min(self.answers), x == max(self.answers)
        every = not t.name or len(study) <= _EVERY_QUERY_UP_TO
        if every and first and len(t.Z) > 1:
            self.view.graph(t, step.flipped, {t.Z[i]: leader(i), x: "current"}, x)
            self.script.ask(*corner_question(study, to_z, i))
        total = to_z[i] + step.farthest if isinstance(step.farthest, int) else step.farthest
        self.answers[x].append(total)
        if every or last:
            self.view.learn({v: far for v, found in self.answers.items() for far in found[-1:] if isinstance(far, int)})
            box = coordinates.box_of(study, step.corner)
            inside = [y for y, p in self.built.points.items() if contains(box_below(step.corner), p)]
            roles = dict.fromkeys(inside, group(i))
            self.script.draw("points", "box", self.space.region(box, group(i), 0.02))
            self.script.draw(
                "points",
                "dots",
                self.space.dots(coordinates.dots(study, self.built.points, lambda y: roles.get(y, "right"))),
            )
            self.view.graph(
                t,
                step.flipped,
                {y: role for y, role in roles.items() if y not in t.Z} | {t.Z[i]: leader(i), x: "current"},
                x,
            )
            self._answers(t, x)
            say = words.queried(study, step, to_z[i], inside, 0 if every else len(self.answers))
            self._say(
                say, "E4.3", t, f"{_side(step.flipped)}.z{i + 1}.v{x}", inner=True, key=first and i == 0 and not t.name
            )
        if last and i == len(t.Z) - 1 and not t.name:
            self.view.graph(t, step.flipped)
            self._answers(t)
            self._say(words.loop_done(study, t, self.answers), "E4.4", t, _side(step.flipped), note=words.LOOP_NOTE)

    @_take.register
    def _recursing(self, step: steps.Recursing) -> None:
        t = step.node
        child = self.study.pieces[t.name + "XY"[step.flipped]]
        self.view.graph(child, False, dict.fromkeys(child.vertices, "left"), shortcuts=False, whole=True)
        self.view.no_points()
        self._answers(t)
        if not t.name:
            self.script.chapter(f"Inside {child.name}")
        self._say(words.recursing(self.study, child), "E5", t, _side(step.flipped))

    @_take.register
    def _combined(self, step: steps.Combined) -> None:
        t, study = step.node, self.study
        header = ("x", "e(x;X)", "e(x;Y)", "Larger")
        if not t.name:
            self.view.graph(t, step.flipped)
            self.view.table("Two ways to go far", header, {x: (step.within[x], step.across[x]) for x in step.across})
            self.script.ask(*words.larger_question(study, step))
        self.view.learn(step.eccentricity, t)
        self.view.graph(t, step.flipped)
        self.view.no_points()
        self.view.table(
            "Two ways to go far",
            header,
            {x: (step.within[x], step.across[x], step.eccentricity[x]) for x in step.across},
        )
        self._say(words.combined(study, step), "E5", t, f"{_side(step.flipped)}.max")

    def _say(
        self,
        say: str,
        line: str,
        t: Piece,
        which: str = "",
        inner: bool = False,
        note: str = "",
        key: bool | None = None,
    ) -> None:
        """`which` tells apart the steps that one line takes in one piece."""
        at_root = not t.name and line not in ("E4.1", "E4.2")
        self.script.step(
            f"{line}@{t.name}{which}",
            say,
            line,
            depth=len(t.name) * 2 + inner,
            note=note,
            key=at_root if key is None else key,
        )

    def _answers(self, t: Piece, focus: int = -1) -> None:
        k = len(t.Z)
        rows = {x: (*found, max(found)) if len(found) == k else tuple(found) for x, found in self.answers.items()}
        self.view.table(words.ANSWERS, ("x", *map(z, range(k)), "e(x;Y)"), rows, focus)
