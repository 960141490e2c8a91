"""Algorithm V: twins share one search."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphdist.distance.vertex_cover import algorithm_v
from graphdist.distance.vertex_cover.steps import Grouped, Searched, VStep
from graphdist.lessons.vertex_cover.classes import CLASS_LEGEND, class_roles, dictionary, grouping
from graphdist.lessons.vertex_cover.subject import BUDGET, Subject, eccentricity_notes, onward, set_refs
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Area, Caption, Line, Mark, Position, Text, rectangle
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.questions import Question
from graphdist.stage.script import Lesson, Option, Script
from graphdist.stage.text import bold, count, vertices
from graphdist.work import Work

CODE = {
    "V1": "Group the vertices outside C by their neighbours.",
    "V2": "Search from each vertex of C.",
    "V3": "Search from one vertex of each class. Its twins get the same e and the same sum.",
}
LEGEND = CLASS_LEGEND | {"current": "this search", "answer": "searched"}
_MOST_FOR_CELLS = 24


def lesson(subject: Subject) -> Lesson:
    """Algorithm V on the subject's cover. Raises as `Subject.cover`."""
    return _Twins(subject).record()


class _Twins:
    def __init__(self, subject: Subject) -> None:
        heard: list[VStep] = []
        self.subject, self.totals = subject, algorithm_v(subject.graph, subject.cover(), Work(BUDGET), heard.append)
        (self.grouped,) = (step for step in heard if isinstance(step, Grouped))
        self.searches = [step for step in heard if isinstance(step, Searched)]
        self.roles = class_roles(self.grouped.cover, self.grouped.classes)
        self.place = {v: i for i, v in enumerate(v for step in self.searches for v in step.members)}
        self.largest_sum = max(step.total for step in self.searches)
        self.has_cells = len(subject) <= _MOST_FOR_CELLS
        self.indent = min(0.22, 0.02 + 0.017 * max(map(len, subject.names))) if self.has_cells else 0
        self.right = 0.83 if self.has_cells else 1
        columns = [
            Column(1.4, [Slot(1, [subject.graph_panel()])]),
            Column(1.45, [Slot(1, [diagram("matrix", "Distances: a row for each vertex", (8, 10))])]),
            Column(1, [Slot(0, [pseudocode("Algorithm V", CODE)]), Slot(1, [table("classes", "Dictionary D")])]),
        ]
        self.script = Script("Algorithm V: twins share a search", columns, LEGEND)

    def record(self) -> Lesson:
        script, subject = self.script, self.subject
        script.draw("graph", "backdrop", subject.backdrop())
        script.draw("graph", "focus")
        script.draw("graph", "vertices", subject.vertices(self.roles))
        script.draw("matrix", "blank", self._blank())
        order = "The cover first, then class by class. Columns in the same order."
        bars = "Each row is as long as the sum of its distances."
        script.draw("matrix", "caption", [Caption(order if self.has_cells else bars)])
        for step in self.searches:
            script.add("matrix", "rows", [*self._row(step, step.members[0], "answer"), *self._copies(step)])
        script.draw("classes", "rows", dictionary(subject, self.grouped))
        script.chapter("Start")
        script.step("start", self._opening(), note=subject.hops_note)
        script.draw("matrix", "rows")
        self._progress(0, 0, 0)
        if question := self._twin_question():
            script.draw("graph", "vertices", subject.vertices(dict.fromkeys(self.grouped.cover, "cut")))
            script.draw("classes", "rows")
            script.ask(*question, several=True)
        script.draw("graph", "vertices", subject.vertices(self.roles))
        script.draw("classes", "rows", dictionary(subject, self.grouped))
        script.step("V1", grouping(subject, self.grouped), "V1", key=True)
        answered = 0
        for done, step in enumerate(self.searches):
            self._search(step, done, answered)
            answered += len(step.members)
        script.draw("graph", "focus")
        script.draw("matrix", "focus")
        script.draw("graph", "vertices", subject.vertices(self.roles, eccentricity_notes(self.totals.eccentricity)))
        script.draw("classes", "rows", dictionary(subject, self.grouped))
        script.chapter("Check")
        script.step("end", self._closing())
        for action in onward("v"):
            script.offer(action)
        return script.finish()

    def _search(self, step: Searched, done: int, answered: int) -> None:
        script, subject, (v, *twins) = self.script, self.subject, step.members
        first = done in (0, len(self.grouped.cover))
        if first:
            script.chapter("From the cover" if step.line == "V2" else "From each class")
        notes = {u: str(d) for u, d in enumerate(step.distances) if u != v}
        script.draw("graph", "vertices", subject.vertices(self.roles | {v: "current"}, notes, v))
        script.draw("graph", "focus", self._search_tree(step.distances))
        script.draw("classes", "rows", dictionary(subject, self.grouped, v))
        script.add("matrix", "rows", self._row(step, v, "answer"))
        self._ring([v])
        self._progress(done + 1, answered + 1, step.doubled_wiener - len(twins) * step.total)
        farthest = subject.list_of([u for u, d in enumerate(step.distances) if d == step.eccentricity], 3)
        name = subject.names[v]
        why = "is in the cover" if step.line == "V2" else "stands for its class" if twins else "has no twin"
        script.step(
            f"{step.line}@v{v}",
            f"{bold(name)} {why}, so we search from it. Farthest away: {farthest}, so "
            f"{bold(f'e({name}) = {step.eccentricity}')}. Its distances add up to {bold(step.total)}.",
            step.line,
            depth=0 if first else 1,
        )
        if twins:
            self._copy(step, done, answered)

    def _copy(self, step: Searched, done: int, answered: int) -> None:
        script, subject, (v, *twins) = self.script, self.subject, step.members
        name, twin = subject.names[v], subject.names[twins[0]]
        why = (
            f"Both leave through {subject.set_of(set(subject.adjacency[v]), 4)}. Only the 0 and the 2 in their own "
            "two columns change places."
        )
        options = [Option(label, i == 1, why) for i, label in enumerate(("Nowhere", "In two places", "Everywhere"))]
        if done == answered:
            script.ask(
                f"{twin} is a twin of {name}. Where does its row of distances differ from that of {name}?", options
            )
        script.add("matrix", "rows", self._copies(step))
        self._ring(twins)
        self._progress(done + 1, answered + len(step.members), step.doubled_wiener)
        script.step(
            f"V3-twins@v{v}",
            f"{bold(subject.list_of(twins, 4))} {'has' if len(twins) == 1 else 'have'} the neighbours of {name}, and "
            "so its row, but with a 0 and a 2 exchanged. That changes neither the largest entry, "
            f"{step.eccentricity}, nor the sum, {step.total}. We copy both, and "
            f"{bold('save ' + count(len(twins), 'search', 'searches'))}.",
            "V3",
            depth=1,
            note="The copied rows are drawn for you. The algorithm copies only the two numbers." * (done == answered),
            key=done == answered,
        )

    def _search_tree(self, distances: Sequence[int]) -> Iterator[Mark]:
        for u, around in self.subject.adjacency.items():
            if distances[u]:
                yield self.subject.edge(u, min(around, key=distances.__getitem__), "current")

    def _at(self, column: float, row: float) -> Position:
        n = max(len(self.place), 6)
        return round(self.indent + (self.right - self.indent) * column / n, 4), round(0.04 + 0.88 * row / n, 4)

    def _cells(self, first: int, end: float, top: int, bottom: int) -> tuple[Position, ...]:
        (left, high), (right, low) = self._at(first, top), self._at(end, bottom)
        return rectangle(left, right, high, low)

    def _blank(self) -> Iterator[Mark]:
        n, names = len(self.place), self.subject.names
        yield Area(self._cells(0, n, 0, n), "faint")
        if not self.has_cells:
            return
        yield from (Text((x, 0.04), title, side="above") for x, title in ((0.875, "e"), (0.96, "sum")))
        for v, i in self.place.items():
            yield Text(self._at(0, i + 0.5), names[v] if len(names[v]) <= 12 else names[v][:11] + "…", side="left")
            if max(map(len, names)) <= 2:
                yield Text(self._at(i + 0.5, 0), names[v], side="above")

    def _row(self, step: Searched, w: int, role: str) -> Iterator[Mark]:
        """The distances from w, which is the source of the search or a twin of it."""
        i, source = self.place[w], step.members[0]
        if not self.has_cells:
            length = len(self.place) * step.total / self.largest_sum
            yield Area(self._cells(0, length, i, i + 1), role, refs=(ref(w),))
            return
        for u, j in self.place.items():
            d = step.distances[{w: source, source: w}.get(u, u)]
            text = bold(d) if w != source and u in (w, source) else str(d)
            yield Area(self._cells(j, j + 1, i, i + 1), role, text, set_refs(f"cell:{w}:{u}", {w, u}))
        y = self._at(0, i + 0.5)[1]
        yield from (Text((0.875, y), bold(step.eccentricity)), Text((0.96, y), str(step.total)))

    def _copies(self, step: Searched) -> list[Mark]:
        return [mark for w in step.members[1:] for mark in self._row(step, w, self.roles[w])]

    def _ring(self, members: Sequence[int]) -> None:
        corners = self._cells(0, len(self.place), self.place[members[0]], self.place[members[-1]] + 1)
        self.script.draw("matrix", "focus", [Line((*corners, *corners[:2]), "current")])

    def _progress(self, searches: int, answered: int, doubled: int) -> None:
        counts = f"{count(searches, 'search', 'searches')}, {bold(f'{answered - searches} saved')}"
        whole = (
            f"W = {doubled:,} / 2 = {bold(f'{doubled // 2:,}')}"
            if answered == len(self.place)
            else f"sum so far {doubled:,}"
        )
        self.script.draw("matrix", "progress", [Text((0, 0.975), f"{counts}; {whole}", side="right")])

    def _opening(self) -> str:
        cover = self.grouped.cover
        return (
            "Each row of distances would take a search. But a vertex outside the cover C = "
            f"{self.subject.set_of(cover, 6)} has all its neighbours in C, and {bold('twins')}, which have the same "
            "neighbours, are equally far from everyone else. Their rows can be copied."
        )

    def _twin_question(self) -> Question | None:
        subject = self.subject
        largest = max(self.grouped.classes, key=lambda twins: len(twins.members), default=None)
        if largest is None or len(largest.members) < 2 or len(largest.members) > 8:
            return None
        v, *twins = largest.members
        others = [c.members[0] for c in self.grouped.classes if c is not largest][:3]
        options = []
        for u in sorted([*twins, *others]):
            around, wanted = (subject.set_of(set(subject.adjacency[w]), 5) for w in (u, v))
            why = f"{subject.names[u]} has the neighbours {around}, and {subject.names[v]} has {wanted}."
            options.append(Option(subject.names[u], u in twins, why, ref(u)))
        return f"Which of these are twins of {subject.names[v]}?", options

    def _closing(self) -> str:
        subject, totals, ran = self.subject, self.totals, len(self.searches)
        true = sum(sum(row.values()) for row in subject.distance) // 2
        agrees = subject.verdict(totals.eccentricity) if true == totals.wiener_index else f"The right W is {true:,}."
        return (
            f"{bold(count(ran, 'search', 'searches'))} answered for {vertices(len(subject))}, which "
            f"{bold(f'saved {len(subject) - ran}')}. The rows meet each pair from both ends, so the Wiener index is "
            f"half their sum: {bold(f'W = {totals.wiener_index:,}')}. Each vertex shows its eccentricity. {agrees}"
        )
