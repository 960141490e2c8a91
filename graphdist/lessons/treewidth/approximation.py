"""Robertson and Seymour's flow algorithm on the reader's graph.

The route tells the first split in full, the first bag that a cut gives, and the first region after it. A guess that
is refuted gets one more step, and so does the end.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from graphdist.decomposition.bags import Bag
from graphdist.decomposition.flows import Flow, disjoint_paths
from graphdist.decomposition.guaranteed import BagMade, FlowStep, Marked, Refuted, SplitTried, approximate, splits
from graphdist.errors import LimitError
from graphdist.lessons.treewidth import flow_words as words
from graphdist.lessons.treewidth.board import Board
from graphdist.stage.graphs.bag_tree import BagTree, bag_ref
from graphdist.stage.graphs.bars import Part, draw_bar, roles_of
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Study
from graphdist.stage.marks import Caption, Edge, Mark, Meaning, Node, Row, head
from graphdist.stage.roles import group
from graphdist.stage.text import vertices
from graphdist.work import Work

MOST_SPLITS = 800
_LISTED_AHEAD = 35
_GROUPS = group(0), group(1)
_MARK, _PART = group(2), group(3)
_LEGEND = [
    Meaning(_MARK, "mark"),
    Meaning(_GROUPS[0], "first group"),
    Meaning(_GROUPS[1], "second group"),
    Meaning("answer", "path"),
]


def run(study: Study) -> tuple[list[FlowStep], bool]:
    """The steps, and whether they reach the end. If not, they stop after the last guess that was refuted."""
    heard: list[FlowStep] = []
    allowance = Work(MOST_SPLITS)

    def listen(step: FlowStep) -> None:
        allowance.spend(isinstance(step, SplitTried), "")
        heard.append(step)

    with suppress(LimitError):
        approximate({v: set(near) for v, near in study.adjacency.items()}, Work(), listen=listen)
        return heard, True
    return [step for step in heard if step.guess < heard[-1].guess], False


def record(board: Board) -> None:
    """The last chapter."""
    board.script.chapter("A proven ratio")
    board.show()
    board.script.step("promise", words.promise(board.study), note=words.CITED, look="bags")
    board.bring_forward("splits")
    _Approximation(board).record()


class _Approximation:
    def __init__(self, board: Board) -> None:
        self.board, self.script, self.study = board, board.script, board.study
        self.heard, self.finished = run(board.study)
        self.guess, self.tried = -1, 0
        self.bags: list[Bag] = []
        self.waiting: list[tuple[int | None, frozenset[int]]] = []
        self.marked = Marked(0, frozenset(), frozenset(), ())
        self.region: dict[int, list[int]] = {}
        self.rows: list[Row] = []

        # The attempt that succeeds is the one to show, if it needs a cut at all.
        cuts = [i for i, step in enumerate(self.heard) if isinstance(step, SplitTried) and step.flow.cut is not None]
        shown = next((i for i in cuts if self.heard[i].guess == self.heard[cuts[-1]].guess), None)
        self.told = {0, 1}
        if shown is not None:
            marks = [i for i, step in enumerate(self.heard) if isinstance(step, Marked)]
            following = [i for i in marks if i > shown and self.heard[i].guess == self.heard[shown].guess]
            self.told |= {shown, shown + 1, max(i for i in marks if i < shown), min(following, default=shown + 2)}

    def record(self) -> None:
        for i, step in enumerate(self.heard):
            if step.guess != self.guess:
                self.guess, self.bags, self.waiting = step.guess, [], [(None, self.board.everything)]
            if isinstance(step, Marked):
                self._marked(i, step)
            elif isinstance(step, SplitTried):
                self._split(i, step)
            elif isinstance(step, BagMade):
                self._bag(i, step)
            else:
                self._refuted(step)
        self._end()

    def _step(self, i: int, id: str, say: str, line: str, about: Iterable[int] = ()) -> None:
        self.script.step(id, say, line, detail=i not in self.told, about=map(ref, about), depth=line != "R1")

    @property
    def _where(self) -> str:
        return f"{self.guess}.{len(self.bags)}"

    def _draw(self, parts: list[Part], lines: Iterable[Mark] = ()) -> None:
        """The region in hand, with some of its vertices in roles, and the bags so far."""
        script, region, roles = self.script, self.marked.region, roles_of(parts)
        script.draw("graph", "piece", self.study.only(region))
        script.draw("graph", "focus", [*lines, *self.study.vertices(roles), *_LEGEND])
        shares = [part._replace(members=[v for v in part.members if roles[v] == part.role]) for part in parts]
        draw_bar(script, "Region", [*shares, Part(region - roles.keys(), "plain", "others")])

    def _draw_bags(self, newest: bool = False) -> None:
        tree = BagTree(self.study, self.bags)
        marks: list[Mark] = [Caption(f"For the guess w = {self.guess}"), Meaning("pruned", "no bag yet")]
        for parent, inside in self.waiting:
            id = f"region:{min(inside)}"
            focus = not newest and inside is self.waiting[-1][1]
            marks.append(
                Node(id, role="pruned", text=vertices(len(inside)), focus=focus, refs=(id, *map(ref, sorted(inside))))
            )
            marks += [] if parent is None else [Edge(bag_ref(parent), id, "pruned")]
        self.board.draw_tree(tree, *marks)
        self.script.draw("bags", "focus", [tree.node(self.bags[-1].number, "current", focus=True)] if newest else [])

    def _marked(self, i: int, step: Marked) -> None:
        self.marked, self.tried = step, 0
        self._draw([Part(step.marks, _MARK, "marks")])
        self._draw_bags()
        self.region = {v: sorted(self.study.adjacency[v].keys() & step.region) for v in step.region}
        ahead = islice(splits(self.region, step.marks, step.guess), _LISTED_AHEAD)
        self.rows = [self._row(j, A) for j, A in enumerate(ahead, 1)]
        self._draw_splits()
        if i in self.told and step.border:
            words.ask_border(self.script, self.study, step)
        self._step(i, f"R1@{self._where}", words.marked(self.study, step, first=i == 0), "R1", step.marks)
        if i == 0:
            self._step(i, "why-splits", words.why_splits(step.guess), "R2", step.marks)

    def _row(self, number: int, A: tuple[int, ...], flow: Flow | None = None) -> Row:
        result, role = (str(len(flow.paths)), "cut" if flow.cut else "") if flow else ("…", "faint")
        refs = (f"split:{number}", *map(ref, A))
        return Row(number, (str(number), self.study.list_of(A), result), role, refs=refs)

    def _draw_splits(self) -> None:
        self.script.draw(
            "splits", "rows", [Caption(words.goal(self.guess)), head("Split", "One group", "Paths"), *self.rows]
        )

    def _split(self, i: int, step: SplitTried) -> None:
        self.tried += 1
        script, study, (A, B), (paths, cut) = self.script, self.study, step.groups, step.flow
        groups = [Part(A, _GROUPS[0]), Part(B, _GROUPS[1])]

        def draw(found: Iterable[tuple[int, ...]], *more: Part) -> None:
            self._draw([*groups, *more], [edge for path in found for edge in study.along(path, "answer")])

        if i == 1:
            first = disjoint_paths(self.region, A, B, 1, Work()).paths
            draw(first)
            self._step(i, "first-path", words.first_path(study, step, first[0]), "R2", first[0])
        draw(paths)
        if i == 1 and cut is None:
            words.ask_paths(script)
        elif i in self.told:
            words.ask_cut(script, study, self.region, step)
        draw(paths, *([] if cut is None else [Part(cut, "cut", "cut")]))
        self.rows[self.tried - 1 : self.tried] = [self._row(self.tried, A, step.flow)]
        self._draw_splits()
        say = words.split(study, step, self.tried, i == 1, folded=i in self.told and self.tried > 1)
        about = [f"split:{self.tried}", *(ref(v) for path in paths for v in path)]
        script.step(f"R2@{self._where}.{self.tried}", say, "R2", detail=i not in self.told, depth=1, about=about)

    def _bag(self, i: int, step: BagMade) -> None:
        first = len(self.board.tree.held)  # These bags need refs of their own, as the earlier ones can be clicked.
        number, held, parent = step.bag
        step = replace(step, bag=Bag(first + number, held, None if parent is None else first + parent))
        self.bags.append(step.bag)
        self.waiting[-1:] = [(step.bag.number, inside) for inside, _ in reversed(step.parts)]
        was_cut = i > 0 and isinstance(self.heard[i - 1], SplitTried)
        self.marked = self.marked if was_cut else Marked(step.guess, step.region, frozenset(), ())
        parts = [Part(held, "current", "bag")]
        if step.parts:
            inside, border = max(step.parts, key=lambda part: len(part[1]))
            parts += [Part(border, "cut", "border"), Part(inside, _PART, "part")]
        self._draw(parts, [Meaning("cut", "its border"), Meaning(_PART, "one part")] if step.parts else [])
        self._draw_bags(newest=True)
        if i == 0:
            self.script.draw("splits", "rows", [Caption("This graph is too small to need one")])
        self._step(i, f"R4@{self._where}", words.bag(step, was_cut), "R4")

    def _refuted(self, step: Refuted) -> None:
        say = words.refuted(step, len(self.bags))
        self.script.step(f"R3@{step.guess}", say, "R3", about=map(ref, step.marks))

    def _end(self) -> None:
        self.script.chapter("Done")
        if self.finished:
            tree, caption = BagTree(self.study, self.bags), "By flows"
            say = words.closing(self.study, tree, self.guess)
            words.ask_bounds(self.script, self.guess)
        else:
            tree, caption = self.board.tree, "As at the start"
            say = words.given_up(self.study, self.guess + 1)
        self.board.show_widest(tree, "largest bag", Caption(caption))
        self.script.step("end", say, about=[bag_ref(tree.widest)], look="bags")
