"""Algorithm Q, step by step: the query goes down the range tree, and values flow back up."""

from __future__ import annotations

from graphdist.lessons.query import words
from graphdist.lessons.query.argument import Argument
from graphdist.lessons.query.pictures import Pictures
from graphdist.rangetree.geometry import Box
from graphdist.rangetree.steps import QueryStep, Return, Visit
from graphdist.stage.points import terms, visits
from graphdist.stage.points.boxes import box_input
from graphdist.stage.points.folds import Fold, folds
from graphdist.stage.points.subject import Subject, stepped_points
from graphdist.stage.script import Lesson
from graphdist.stage.settings import Settings
from graphdist.stage.text import count

MOST_POINTS = dict.fromkeys(range(1, 5), 150)
"""Enough for any query that the Eccentricities page hands over."""


def lesson(settings: Settings) -> Lesson:
    """The query for the current box on the current points."""
    return _Query(Subject(stepped_points(settings, MOST_POINTS), settings), box_input(settings)).record()


class _Query:
    def __init__(self, subject: Subject, box: Box) -> None:
        self.subject, self.box, self.pictures = subject, box, Pictures(subject, box)
        self.script, reports = self.pictures.script, list[QueryStep]()
        self.answer = subject.tree.query(box, listen=reports.append)
        self.lines = {step.node: step.line for step in reports if isinstance(step, Visit)}
        self.values = {step.node: step.value for step in reports if isinstance(step, Return)}
        # A node that is pruned or taken returns in the step that visits it.
        self.steps = [step for step in reports if isinstance(step, Visit) or self.lines[step.node] in ("Q3", "Q4")]

    def record(self) -> Lesson:
        script, subject, pictures = self.script, self.subject, self.pictures
        argument = Argument(pictures)
        argument.tabulate()
        self._introduce()
        folded = folds([step.node for step in self.steps], self._told())
        for k, step in enumerate(self.steps):
            (self._visit if isinstance(step, Visit) else self._return)(step.node, k in folded)
            if k in folded and k == folded[k].steps[-1]:
                self._fold(folded[k])
        argument.record()
        pictures.restore()
        pictures.rest(f"{count(len(self.lines), 'node')} visited, of {len(subject.tree):,}. ↑ marks what each returned")
        script.chapter("Answer")
        closing = "Back to our own box. " * argument.borrowed + words.closing(
            subject, self.box, self.lines, self.answer
        )
        script.step("end", closing, note=words.scale_note(subject, len(self.lines)), look="points")
        return script.finish()

    def _told(self) -> set[int]:
        """The root's and its children's visits, and the first step of each kind in each dimension."""
        firsts: dict[object, int] = {}
        for k, step in enumerate(self.steps):
            name, line = step.node, self.lines[step.node]
            if isinstance(step, Visit):
                kind: object = name if len(name) < 2 else line, name.count("D")
                firsts.setdefault((line, name.count("D")), k)
            else:
                kind = "return", line if name else ""
            firsts.setdefault(kind, k)
        return set(firsts.values())

    def _introduce(self) -> None:
        script, subject, pictures = self.script, self.subject, self.pictures
        pictures.rest("The first tree" if subject.dimension > 1 else "The tree")
        script.chapter("Start")
        script.step("start", words.opening(subject, self.box), look="points")
        if subject.dimension > 2:
            sample = words.line_sample(subject, self.box)
            pictures.rest("The first tree", focus=sample)
            script.step("lines", words.line(subject, self.box, sample), added=True, look="points")
        pictures.groups()
        script.step("monoid", terms.monoid(subject), added=True, look="points")
        pictures.preview(terms.name_sample(subject))
        script.step("names", f"{terms.names(subject)} {words.spans(subject)}", added=True, look="tree")
        if subject.dimension > 1:
            root = terms.owner_sample(subject) + "D"
            pictures.preview(root, pictures.unvisited(root))
            script.step("d-tree", f"{terms.d_tree(subject)} {words.stores(subject)}", added=True, look="tree")

    def _visit(self, name: str, detail: bool) -> None:
        script, pictures, step = self.script, self.pictures, Visit(name, self.lines[name])
        if step.line not in pictures.lines.values():
            pictures.show(name)
            script.ask(*visits.question(self.subject, self.box, step), look="tree")
        pictures.visit(step)
        if step.line in ("Q1", "Q2"):
            pictures.hand_back(name, self.values[name])
        if name in terms.CHAPTERS:
            script.chapter(terms.CHAPTERS[name])
        pictures.show(name)
        say = visits.visit(self.subject, self.box, step)
        script.step(f"{step.line}@{name}", say, step.line, depth=len(name), detail=detail, look="tree")

    def _return(self, name: str, detail: bool) -> None:
        line = self.lines[name]
        if line == "Q4" and not detail:
            words.ask_return(self.script, self.subject, name, self.values)
        self.pictures.hand_back(name, self.values[name])
        self.pictures.show(name)
        say = words.handing_back(self.subject, name, line, self.values)
        self.script.step(f"return@{name}", say, line, depth=len(name), detail=detail, look="tree")

    def _fold(self, fold: Fold) -> None:
        steps = [self.steps[k] for k in fold.steps]
        visited = [step for step in steps if isinstance(step, Visit)]
        passed = [step.node for step in visited if step.node not in self.pictures.returned]
        self.pictures.show((passed or fold.finished)[-1])
        last = steps[-1]
        self.script.step(
            f"after-{last.line if isinstance(last, Visit) else 'return'}@{last.node}",
            words.fold(visited, {name: self.values[name] for name in fold.finished}, passed),
            depth=min(map(len, (*passed, *fold.finished))),
            added=True,
            look="tree",
        )
