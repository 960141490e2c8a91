"""Algorithm E with the (count, sum) monoid adds up all distances, a block of pairs at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from graphdist.distance import steps, visiting
from graphdist.lessons.wiener_index import tables, words
from graphdist.lessons.wiener_index.matrix import Matrix, pair_ref
from graphdist.lessons.wiener_index.tally import Pair, Tally, in_box, pair, pairs_across, pairs_in, sides
from graphdist.stage.fields import Switch
from graphdist.stage.graphs.study import Piece, Study, study_input
from graphdist.stage.marks import Caption, Mark, Row
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.roles import group, leader
from graphdist.stage.script import Action, Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import z

BREAK_TIES = Switch("wiener_index.break_ties", "Break ties: the first z wins", True)
CODE = {
    "E1": "In a small piece, search from each vertex and add up.",
    "E2–3": "Search from Z. Add shortcuts.",
    "E4.2": "For z_i, put each y in a tree with the value (1, d(z_i, y)).",
    "E4.3": "Each x asks its box, and adds count·d(x,z_i)\u00a0+\u00a0sum.",
    "E5": "Recurse on X and Y. Add both, and subtract W(Z).",
}
LEGEND = {
    "left": "in X",
    "right": "in Y",
    "cut": "in Z, so on both sides",
    "current": "in hand",
    **{group(i): f"through {z(i)}" for i in range(5)},
    "answer": "counted once",
    "wrong": "overcounted",
    "added": "shortcut",
}
_MOST_SINGLE_QUERIES = 7
"""The first cut shows its queries one by one if it has no more x than this, and otherwise only a few."""


def corner_with_ties(x: visiting.Profile, i: int) -> tuple[int, ...]:
    """The box of E4.3 without the "less 1", so that a tied y lies in the box of every z that ties."""
    return tuple(x[j] - x[i] for j in visiting.axes(len(x), i))


def lesson(settings: Settings) -> Lesson:
    """The Wiener index of the current graph."""
    return _Wiener(study_input(settings), BREAK_TIES(settings), settings.fingerprint("graph")).record()


class _Wiener:
    def __init__(self, study: Study, strict: bool, thread: str) -> None:
        self.study, self.strict, self.tally = study, strict, Tally()
        heard, _, self.found = study.run_e(visiting.corner if strict else corner_with_ties)
        self.heard = [step for step in heard if not getattr(step, "flipped", False)]
        columns = [
            Column(1.25, [Slot(1.35, [study.panel("Graph")]), Slot(1, [study.tree_panel()])]),
            Column(1.6, [Slot(1, [diagram("matrix", "Distance matrix", (10, 8))])]),
            Column(0.95, [Slot(0, [pseudocode("Algorithm E, adding", CODE)]), Slot(1, [table("facts", "In numbers")])]),
        ]
        title = "Add up all distances" + ("" if strict else ", without tie-breaking")
        self.script = Script(title, columns, LEGEND, thread, find="Pair of vertices")
        self.matrix = Matrix(self.script, study, self.heard, self.tally)
        self.words = words.Words(study, self.tally, strict)
        self.known: defaultdict[str, dict[str, int]] = defaultdict(dict)
        """For each piece, the terms of its index that are found, as `tables.parts` takes them."""
        self.through: dict[Pair, str] = {}
        """The pairs across the cut in hand that are counted, in the colour of their z."""

    def record(self) -> Lesson:
        script, study = self.script, self.study
        self._open()
        for (kind, name), some in groupby(self.heard, lambda step: (type(step), step.node.name)):
            step, *others = some
            if kind in (steps.Searched, steps.BaseCase) and len(name) <= 1:
                script.chapter(f"Inside {name}" if name else "First cut" if kind is steps.Searched else "Search")
            if isinstance(step, steps.Searched):
                self._cut(step.node)
            elif isinstance(step, steps.TreeBuilt):
                tree = step
            elif isinstance(step, steps.Queried):
                self._ask_tree(tree, [query for query in (step, *others) if isinstance(query, steps.Queried)])
            elif isinstance(step, steps.BaseCase):
                self._leaf(step)
            elif isinstance(step, steps.Summed):
                self._sum(step)
        true = sum(study.distance[u][v] for u, v in pairs_in(range(len(study))))
        self._picture(study.root, {}, {}, tables.check(study, self.found, true))
        script.draw("pieces", "focus")
        script.chapter("Check")
        clickable = self.matrix.has_cells and len(study) > 1
        script.step(
            "end", self.words.closing(self.found, true), note="Click a cell to see where it was counted." * clickable
        )
        for p in pairs_in(range(len(study))) if clickable else ():
            self._story(p)
        script.offer(Action(f"Turn tie-breaking {'off' if self.strict else 'on'}", {BREAK_TIES.key: not self.strict}))
        return script.finish()

    def _open(self) -> None:
        script, study = self.script, self.study
        script.draw("graph", "backdrop", study.backdrop())
        script.draw("pieces", "ghosts", study.tree_outline())
        script.draw("pieces", "made")
        script.draw("pieces", "solved")
        reading = "A cell pairs the vertices at the ends of its row and its column."
        blocks = "Too many cells to draw. Areas and numbers count pairs."
        script.draw("matrix", "caption", [Caption(reading if self.matrix.has_cells else blocks)])
        is_cut = isinstance(self.heard[0], steps.Searched)
        if is_cut:
            self._plan(study.root)
        else:
            self._picture(study.root, {}, {}, [Caption("One piece")])
        script.chapter("Start")
        script.step("start", self.words.opening(is_cut), note=words.UNORDERED)

    def _picture(
        self,
        t: Piece,
        roles: Mapping[int, str],
        painted: Mapping[Pair, str],
        rows: Iterable[Mark],
        *,
        lines: Iterable[Mark] = (),
        notes: Mapping[int, str] | None = None,
        ringed: Iterable[Pair] = (),
    ) -> None:
        """Every panel, for a step in the piece t."""
        script, study = self.script, self.study
        script.draw("graph", "piece", study.piece(t))
        script.draw("graph", "focus", [*lines, *study.vertices(roles, notes)])
        script.draw("pieces", "focus", study.tree_node(t, "current", focus=True))
        script.draw("facts", "rows", rows)
        self.matrix.show(painted, roles, ringed)

    def _parts(self, t: Piece) -> list[Mark]:
        return tables.parts(self.study, t, self.known[t.name])

    def _plan(self, t: Piece, lines: Iterable[Mark] = ()) -> None:
        """The piece's pairs, by the term that will count them."""
        blocks = {"left": pairs_in(t.X), "right": pairs_in(t.Y), "cut": pairs_in(t.Z), "current": pairs_across(t)}
        painted = {p: role for role, members in blocks.items() for p in members}
        self._picture(t, self.study.cut_roles(t), painted, self._parts(t), lines=lines)

    def _cut(self, t: Piece) -> None:
        self.through = {}
        self.matrix.outline(t)
        self.script.add("pieces", "made", self.study.tree_node(t))
        self._plan(t, self.study.shortcuts(t))
        self.script.step(f"E2@{t.name}", self.words.cut(t), "E2–3", depth=len(t.name), key=not t.name)

    def _across(
        self,
        tree: steps.TreeBuilt,
        rows: list[Mark],
        x: int | None = None,
        held: Sequence[int] = (),
        new: Iterable[Pair] = (),
    ) -> None:
        """The picture while z_i's tree is in use, perhaps with the paths from one x to the y in its box."""
        study, t, colour = self.study, tree.node, group(tree.i)
        via = t.Z[tree.i]
        roles = study.cut_roles(t) | {via: leader(tree.i)} | dict.fromkeys(held, colour)
        lines = []
        if x is not None:
            roles[x] = "current"
            lines = [mark for y in held for mark in study.route([via, y], colour)]
            lines += study.route([x, via], "current")
        notes = {v: z(i) for i, v in enumerate(t.Z)}
        self._picture(t, roles, self.through, rows, lines=lines, notes=notes, ringed=new)

    def _ask_tree(self, tree: steps.TreeBuilt, queries: list[steps.Queried]) -> None:
        """The first cut goes query by query. The cuts below take a step for each tree."""
        script, t = self.script, tree.node
        single = 0 if t.name else len(queries) if len(queries) <= _MOST_SINGLE_QUERIES else 3
        if single:
            self._across(tree, tables.points(self.study, tree))
            script.step(
                f"E4.2@{t.name}.z{tree.i + 1}", self.words.tree(tree), "E4.2", note="" if tree.i else words.MONOID
            )
        for query in queries[:single]:
            self._query(tree, query)
        if rest := queries[single:]:
            before = self.tally.total
            held = {query: in_box(tree, query) for query in rest}
            again = sum(pair(query.x, y) in self.through for query in rest for y in held[query])
            for query in rest:
                self._count(query, held[query])
            self._across(tree, self._parts(t))
            say = self.words.queries(rest, self.tally.total - before, again, bool(single))
            script.step(f"E4.3@{t.name}.z{tree.i + 1}", say, "E4.3", depth=len(t.name) + 1)

    def _amount(self, query: steps.Queried) -> int:
        return query.count * self.study.distance[query.x][query.node.Z[query.i]] + query.total

    def _count(self, query: steps.Queried, held: Sequence[int]) -> None:
        known = self.known[query.node.name]
        known["current"] = known.get("current", 0) + self._amount(query)
        self.tally.add_box(query, held, self._amount(query))
        self.through |= {pair(query.x, y): group(query.i) for y in held}

    def _query(self, tree: steps.TreeBuilt, query: steps.Queried) -> None:
        script, study = self.script, self.study
        held, first = in_box(tree, query), not self.through
        if question := self.words.query_question(query, held, self._amount(query)):
            self._across(tree, tables.ways(study, query, ()), query.x)
            script.ask(*question)
        self._count(query, held)
        row = [pair(query.x, y) for y in sides(query.node)[1]]
        self._across(tree, tables.ways(study, query, held), query.x, held, row)
        say, telling = self.words.query(query, held, self._amount(query)), first and bool(held)
        key = telling or self.words.tied(query) is not None
        script.step(
            f"E4.3@{query.node.name}.z{query.i + 1}.v{query.x}",
            say,
            "E4.3",
            depth=1,
            note=words.UNSEEN if telling else "",
            key=key,
        )

    def _solved(self, t: Piece, wiener_index: int) -> None:
        self.known[t.name]["answer"] = wiener_index
        if t.name:
            self.known[t.name[:-1]]["left" if t.name[-1] == "X" else "right"] = wiener_index
        self.script.add("pieces", "solved", self.study.tree_node(t, "answer"))

    def _leaf(self, step: steps.BaseCase) -> None:
        study, t = self.study, step.node
        inside = pairs_in(t.vertices)
        amount = sum(step.distances[u][v] for u, v in inside)
        self.tally.add_leaf(t, amount)
        self._solved(t, amount)
        painted = {p: "current" for p in inside if p not in self.tally.repeated}
        rows = self._parts(study.pieces[t.name[:-1]]) if t.name else [Row(0, ("W", study.length(amount)))]
        self._picture(t, dict.fromkeys(t.vertices, "current"), painted, rows)
        self.script.step(f"E1@{t.name}", self.words.leaf(t, amount), "E1", depth=len(t.name))

    def _sum(self, step: steps.Summed) -> None:
        script, study, t = self.script, self.study, step.node
        roles, shortcuts = study.cut_roles(t), study.shortcuts(t)
        self.known[t.name]["cut"] = step.shared
        self._picture(t, roles, {}, self._parts(t), lines=shortcuts)
        if len(t.name) <= 1:
            script.ask(*self.words.sum_question(step))
        self.tally.subtract(t, step.shared)
        self._solved(t, step.wiener_index)
        self._picture(t, roles, {}, self._parts(t), lines=shortcuts, ringed=pairs_in(t.Z))
        note = "" if t.name else words.NO_FLIP
        script.step(f"E5@{t.name}", self.words.summed(step), "E5", depth=len(t.name), note=note, key=len(t.name) <= 1)

    def _story(self, p: Pair) -> None:
        """What a click on a cell shows: each way by which its pair was counted."""
        study, (u, v) = self.study, p
        boxes = self.tally.history[p].boxes
        lines = [mark for t, i in boxes for mark in study.route([u, t.Z[i], v], group(i))] or study.route(p, "current")
        roles = {t.Z[i]: leader(i) for t, i in boxes} | dict.fromkeys(p, "current")
        self.script.draw("graph", "focus", [*lines, *study.vertices(roles)])
        self.matrix.show({}, {}, [p])
        self.script.aside(pair_ref(p), self.words.pair(p), self.words.story(p))
