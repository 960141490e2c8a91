"""Algorithm F: a table over the subsets of the cover replaces every search outside it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TypeVar

from graphdist.distance.vertex_cover import algorithm_f
from graphdist.distance.vertex_cover.steps import Decided, FStep, Gathered, Grouped, Measured, Seeded, Shortcut
from graphdist.errors import LimitError
from graphdist.lessons.vertex_cover import faster_words as words
from graphdist.lessons.vertex_cover import lattice
from graphdist.lessons.vertex_cover.classes import CLASS_LEGEND, class_roles, dictionary, grouping
from graphdist.lessons.vertex_cover.effort import Effort
from graphdist.lessons.vertex_cover.lattice import Lattice, Subset, role_of, subset_ref, without_one, written
from graphdist.lessons.vertex_cover.subject import BUDGET, Subject, eccentricity_notes, onward, set_refs
from graphdist.stage.marks import Front, Mark, Row, head
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.script import Lesson, Script
from graphdist.work import Work

T = TypeVar("T")

CODE = {
    "F1": "Group the vertices outside C by their neighbours.",
    "F2": "Enter each w at h(N(w)). Then pass the entries up, by size.",
    "F3": "Join cover vertices that share an outside neighbour, at length 2.",
    "F4": "From each v in C, search C. The farthest, E(v), are d away. Add 1 if h(E(v)) has a vertex other than v.",
    "F5": "Do the same for each class.",
}
LEGEND = {
    **CLASS_LEGEND,
    "current": "in hand",
    "box": "the subset",
    "answer": "result",
    "added": "shortcut",
    **lattice.LEGEND,
}
_MOST_SINGLE = 9
"""So many entries or shortcuts get a step each. Of more, a few do, and the rest share one."""
_MOST_FOR_EVERY_SUBSET = 4


def lesson(subject: Subject) -> Lesson:
    """Algorithm F on the subject's cover.

    Raises:
        LimitError: the cover is too hard to find, or has too many subsets.
    """
    cover, heard = subject.cover(), list[FStep]()
    try:
        eccentricity = algorithm_f(subject.graph, cover, Work(BUDGET), heard.append)
    except LimitError:
        raise LimitError(words.too_large(len(cover))) from None
    return _Faster(subject, heard).record(eccentricity)


def _singly(steps: Sequence[T]) -> tuple[Sequence[T], Sequence[T]]:
    """Those that get a step each, and the rest."""
    shown = len(steps) if len(steps) <= _MOST_SINGLE else 4
    return steps[:shown], steps[shown:]


class _Faster:
    def __init__(self, subject: Subject, heard: Sequence[FStep]) -> None:
        self.subject, self.heard = subject, heard
        (self.grouped,) = self._all(Grouped)
        self.cover = self.grouped.cover
        self.lattice = Lattice(subject, self.cover)
        tabs = [diagram("lattice", "The table h, over the subsets of C", (8, 26)), diagram("work", "Work", (14, 14))]
        columns = [
            Column(1.3, [Slot(1, [subject.graph_panel()])]),
            Column(1.55, [Slot(1, tabs)]),
            Column(1, [Slot(0, [pseudocode("Algorithm F", CODE)]), Slot(1, [table("facts", "In numbers")])]),
        ]
        self.script = Script("Algorithm F: search only the cover", columns, LEGEND)

    def _all(self, kind: type[T]) -> list[T]:
        return [step for step in self.heard if isinstance(step, kind)]

    def record(self, eccentricity: Sequence[int]) -> Lesson:
        script, subject = self.script, self.subject
        effort, roles = Effort(subject, self.grouped, self.heard), class_roles(self.cover, self.grouped.classes)
        script.draw("graph", "backdrop", subject.backdrop())
        script.draw("graph", "core")
        script.draw("lattice", "caption", [self.lattice.caption()])
        script.draw("work", "bars", effort.bars())
        classes = list(dictionary(subject, self.grouped))
        self._picture({}, [subject.row(0, "C", self.cover, "cut")])
        script.draw("lattice", "table", self._finished().marks())
        script.chapter("Start")
        script.step("start", words.opening(subject, self.cover), note=subject.hops_note)
        self._picture(roles, classes)
        script.step("F1", grouping(subject, self.grouped), "F1", note=words.ONLY_OUTSIDE)
        self._seed(self._all(Seeded))
        self.lattice.settle((), self.lattice.h.get(()))
        for _, level in groupby(self._all(Gathered), lambda step: len(step.subset)):
            self._gather(list(level))
        self._shortcuts(self._all(Shortcut))
        decided = {step.vertex: step for step in self._all(Decided)}
        for _, some in groupby(self._all(Measured), lambda step: step.line):
            for i, step in enumerate(some):
                self._decide(step, decided[step.members[0]], first=not i)
        script.draw("graph", "core")
        self._picture({}, effort.rows(), notes=eccentricity_notes(eccentricity))
        script.chapter("Check")
        script.step("result", words.closing(subject, eccentricity, list(decided.values())), key=True)
        script.draw("work", "front", [Front()])
        script.step("end", effort.sentence())
        for action in onward("f"):
            script.offer(action)
        return script.finish()

    def _finished(self) -> Lattice:
        finished = Lattice(self.subject, self.cover)
        finished.settle((), None)
        for step in self._all(Gathered):
            finished.settle(step.subset, step.value)
        return finished

    def _picture(
        self,
        roles: Mapping[int, str],
        rows: Iterable[Mark],
        ring: Iterable[Mark] = (),
        *,
        lines: Iterable[Mark] = (),
        notes: Mapping[int, str] | None = None,
        focus: int = -1,
    ) -> None:
        """The cover with some vertices in other roles, the table h with a `ring` in it, and the rows."""
        script = self.script
        script.draw("graph", "lines", lines)
        script.draw(
            "graph", "focus", self.subject.vertices(dict.fromkeys(self.cover, "cut") | dict(roles), notes, focus)
        )
        script.draw("lattice", "table", self.lattice.marks())
        script.draw("lattice", "focus", ring)
        script.draw("facts", "rows", rows)

    def _entry(self, order: int, S: Subset, remark: str = "") -> Row:
        fit = self.lattice.h.get(S)
        cells = self.subject.set_of(S, 5) + remark, written(self.subject, fit)
        return Row(order, cells, role_of(fit), refs=set_refs(subset_ref(S), S))

    def _entries(self, focus: Subset | None = None) -> list[Mark]:
        rows = [self._entry(i, S) for i, S in enumerate(self.lattice.h)]
        marked = [replace(row, focus=focus == S) for row, S in zip(rows, self.lattice.h, strict=True)]
        return [head("S", "h(S)"), *marked]

    def _seed(self, seeds: Sequence[Seeded]) -> None:
        script, subject = self.script, self.subject
        script.chapter("The table h")
        changes = [step for step in seeds if step.value != step.before]
        single = _singly(changes)[0]
        for i, step in enumerate(single):
            w, self.lattice.h[step.subset] = step.vertex, step.value
            edges = [subject.edge(w, u, "current") for u in step.subset]
            roles = dict.fromkeys(step.subset, "box") | {w: "current"}
            self._picture(roles, self._entries(step.subset), self.lattice.focus(step.subset), lines=edges, focus=w)
            first_several = step.before is not None and all(other.before is None for other in single[:i])
            script.step(
                f"F2-seed@v{w}",
                words.seeded(subject, step),
                "F2",
                depth=min(i, 1),
                note=words.SEVERAL_NOTE * first_several,
            )
        if rest := [step for step in seeds if step not in single]:
            self.lattice.h |= {step.subset: step.value for step in rest}
            self._picture({step.vertex: "current" for step in rest}, self._entries())
            script.step("F2-seeds", words.seeded_rest(subject, rest), "F2", depth=1)

    def _gather(self, level: Sequence[Gathered]) -> None:
        """The subsets of one size. Of a large lattice, only the most telling one gets a step of its own."""
        script, subject, size = self.script, self.subject, len(level[0].subset)
        every = len(self.cover) <= _MOST_FOR_EVERY_SUBSET
        single = level if every else [max(level, key=lambda step: len({step.own, *step.below}))]
        for i, step in enumerate(single):
            S = step.subset
            below = [self._entry(1 + j, T) for j, T in enumerate(without_one(S))]
            rows = [head("S and below", "h"), self._entry(0, S, " itself"), *below]
            if {step.own, *step.below} != {None}:
                self._picture({}, rows, self.lattice.focus(S, reveal=False, below=True))
                script.ask(*words.gather_question(subject, step))
            self.lattice.settle(S, step.value)
            self._picture(self._fitting(S), rows, self.lattice.focus(S, below=True))
            note = words.OWN_NOTE if step.own is not None and set(step.below) == {None} else ""
            script.step(
                f"F2@{'.'.join(map(str, S))}",
                words.gathered(subject, step),
                "F2",
                depth=min(i, 1),
                note=note,
                key=every and size == len(self.cover),
            )
        if len(single) < len(level):
            for step in level:
                if step is not single[0]:
                    self.lattice.settle(step.subset, step.value)
            kinds = self.lattice.kinds(size)
            rows = [
                Row(i, (meaning, f"{kinds[role]:,}"), role) for i, (role, meaning) in enumerate(lattice.LEGEND.items())
            ]
            self._picture({}, [head(f"Size {size}", "subsets"), *rows])
            script.step(f"F2-size@{size}", words.level(size, kinds), "F2", depth=1)

    def _fitting(self, S: Subset) -> dict[int, str]:
        """S, and the vertices that h(S) stands for."""
        role, inside = role_of(self.lattice.h[S]), set(S)
        fitting = (twins.members for twins in self.grouped.classes if inside.issuperset(twins.neighbours))
        return dict.fromkeys(S, "box") | {w: role for members in fitting for w in members}

    def _shortcuts(self, shortcuts: Sequence[Shortcut]) -> None:
        script, subject = self.script, self.subject
        script.chapter("Shortcuts")
        single, rest = _singly(shortcuts)
        rows: list[Mark] = [head("shortcut", "through")]
        for i, step in enumerate(shortcuts):
            u, v, via = (subject.names[w] for w in (step.u, step.v, step.via))
            rows.append(Row(i, (f"{u}–{v}", via), refs=set_refs(f"shortcut:{i}", (step.u, step.v, step.via))))
            script.add("graph", "core", [subject.edge(step.u, step.v, "added", "2")])
            if i < len(single):
                path = [subject.edge(step.via, end, "current") for end in (step.u, step.v)]
                self._picture({step.via: "current"}, rows, lines=path)
                script.step(f"F3@v{step.u}.v{step.v}", words.shortcut(subject, step), "F3", depth=min(i, 1))
        dashes = [subject.edge(step.u, step.v, "added", "2") for step in shortcuts]
        script.draw("graph", "core", [*subject.only(self.cover), *dashes])
        self._picture({}, rows)
        script.step("F3", words.core(len(self.cover), len(shortcuts), len(rest)), "F3", key=True)

    def _decide(self, step: Measured, outcome: Decided, first: bool) -> None:
        script, subject, v, E = self.script, self.subject, step.members[0], step.farthest
        if first:
            script.chapter("From the cover" if step.line == "F4" else "From each class")
        out = [subject.edge(v, u, "current") for u in subject.adjacency[v] if step.line == "F5"]
        source = dict.fromkeys(step.members, "current")
        notes = {u: str(d) for u, d in step.distances if u != v}
        rows: list[Mark] = [Row(0, ("v", subject.list_of(step.members, 4)), "current"), Row(1, ("d", str(step.d)))]
        rows += [subject.row(2, "E(v)", E, "box")]
        if first and 2 < len(self.cover) <= _MOST_SINGLE:
            self._picture(source, rows[:1], lines=out, focus=v)
            script.ask(*words.farthest_question(subject, step), several=True)
        roles = dict.fromkeys(E, "box") | source
        self._picture(roles, rows, lines=out, notes=notes, focus=v)
        script.step(f"{step.line}@v{v}", words.measured(subject, step), step.line, depth=0 if first else 1)
        script.ask(*words.decision_question(subject, outcome))
        if outcome.witness is not None:
            roles[outcome.witness], notes[outcome.witness] = "answer", str(outcome.eccentricity)
            out += [subject.edge(outcome.witness, u, "answer") for u in subject.adjacency[outcome.witness]]
        rows += [Row(3, ("h(E(v))", written(subject, step.fit)), role_of(step.fit))]
        rows += [Row(4, ("e(v)", str(outcome.eccentricity)), "answer")]
        self._picture(roles, rows, self.lattice.focus(E), lines=out, notes=notes, focus=v)
        script.step(
            f"{step.line}-decide@v{v}", words.decided(subject, outcome, step.members[1:]), step.line, depth=1, key=first
        )
