"""From a graph to its tree decomposition, and from that to its separator tree."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import networkx as nx

from graphdist.decomposition.elimination import EliminationRun
from graphdist.decomposition.splitting import BagTried, Cut, Dealt, SplitStep
from graphdist.lessons.separators import words
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.layout import tree_layout
from graphdist.stage.graphs.study import Piece, Study, piece_ref, study_input
from graphdist.stage.marks import Edge, Mark, Node, Row
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.script import Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import vertices

CODE = {
    "T1": "Put a vertex in a bag with its neighbours. Join those, and remove it.",
    "T2": "When a clique is left, it is the last bag.",
    "S1": "A small piece, or a clique, is a leaf.",
    "S2": "Walk to a bag with at most half of the piece in any direction.",
    "S3": "Take it out, and deal the parts to two sides.",
    "S4": "Keep in Z only what the cut needs.",
    "S5": "Join Z by shortcuts. Recurse on X and on Y.",
}
LEGEND = {
    "current": "this vertex or bag",
    "left": "X without Z",
    "cut": "separator Z",
    "right": "Y without Z",
    "added": "added edge",
    "faint": "not in play",
}


def lesson(settings: Settings) -> Lesson:
    """The decomposition and the cuts of the current graph."""
    return _Separators(study_input(settings)).record()


class _Separators:
    def __init__(self, study: Study) -> None:
        self.study, td = study, study.td
        number = {v: i for i, v in enumerate(study.graph.vertices)}
        self.bags = [frozenset(map(number.__getitem__, bag)) for bag in td.bags]
        below = nx.bfs_tree(td.tree, len(self.bags) - 1)
        self.places = tree_layout(len(self.bags) - 1, below.successors)
        columns = [
            Column(1.6, [Slot(1.55, [study.panel("Graph")]), Slot(1, [study.tree_panel()])]),
            Column(1.05, [Slot(1, [diagram("bags", "Tree decomposition", (40, 18))])]),
            Column(1.05, [Slot(0, [pseudocode("Bags, then cuts", CODE)]), Slot(1, [table("facts", "In numbers")])]),
        ]
        self.script = Script("Cut a graph along separators", columns, LEGEND, find="Piece, e.g. XY")

    def record(self) -> Lesson:
        script, study = self.script, self.study
        script.draw("graph", "backdrop", study.backdrop())
        script.draw("graph", "piece")
        script.draw("bags", "ghosts", self._ghosts())
        script.draw("bags", "bags", self._bags(range(len(self.bags))))
        script.draw("pieces", "ghosts", study.tree_outline())
        script.draw("pieces", "made", [mark for t in study.root for mark in study.tree_node(t)])
        self._whole(study.root)
        script.chapter("Start")
        script.step("start", words.opening(study))
        for panel, layer in (("pieces", "focus"), ("pieces", "made"), ("bags", "bags")):
            script.draw(panel, layer)
        script.chapter("Bags")
        if study.elimination:
            self._eliminate(study.elimination)
        self._decomposed()
        by_piece: dict[str, list[SplitStep]] = {name: [] for name in study.pieces}
        for step in study.splitting:
            by_piece[step.node].append(step)
        for t in study.root:
            if len(t.name) <= 1:
                script.chapter(f"Inside {t.name}" if t.name else "First cut")
            self._split(t, by_piece[t.name])
        self._whole(study.root)
        script.draw("bags", "bags", self._bags(range(len(self.bags))))
        script.chapter("Done")
        script.step("end", words.closing(study))
        for t in study.root:
            self._whole(t)
            script.draw("bags", "bags", self._bags_of(t))
            script.aside(piece_ref(t.name), t.name or "root", words.inspection(study, t))
        return script.finish()

    def _eliminate(self, run: EliminationRun) -> None:
        script, study = self.script, self.study
        left, added = set(range(len(study))), list[tuple[int, int]]()
        script.draw("facts", "rows", self._rows({"Rule": words.RULES[run.rule]}))
        for b, step in enumerate(run.steps):
            v = step.vertex
            script.draw(
                "graph", "piece", [*study.only(left), *(study.edge(*e, "added") for e in added if left >= {*e})]
            )
            script.draw("graph", "focus", [study.vertex(v, "current", focus=True)])
            script.draw("bags", "focus")
            script.ask(*words.bag_question(study, step, left), several=True)
            added += step.fill
            star = [study.edge(v, u, "current") for u in step.neighbours]
            bag = study.vertices(dict.fromkeys(self.bags[b], "current"), focus=v)
            script.draw("graph", "focus", [*star, *(study.edge(*e, "added") for e in step.fill), *bag])
            script.add("bags", "bags", self._bags([b], b))
            script.draw("bags", "focus", [self._bag(b, "current")])
            script.step(
                f"T1@v{v}",
                words.elimination(study, run, b),
                "T1",
                depth=min(b, 1),
                key=bool(step.fill) and added == [*step.fill],
            )
            left.remove(v)
        last = len(self.bags) - 1
        script.draw("graph", "piece", [*study.only(left), *(study.edge(*e, "added") for e in added if left >= {*e})])
        script.draw("graph", "focus", study.vertices(dict.fromkeys(left, "current")))
        script.add("bags", "bags", self._bags([last], last))
        script.draw("bags", "focus", [self._bag(last, "current")])
        script.step("T2", words.last_bag(study, run), "T2")

    def _decomposed(self) -> None:
        script = self.script
        script.draw("graph", "piece")
        script.draw("graph", "focus")
        script.draw("bags", "bags", self._bags(range(len(self.bags))))
        script.draw("bags", "focus")
        script.draw("facts", "rows", self._rows(words.width_facts(self.study)))
        script.step("width", words.width(self.study), note=words.certificate(self.study), key=True)

    def _split(self, t: Piece, steps: list[SplitStep]) -> None:
        script, study, depth = self.script, self.study, len(t.name)
        script.draw("graph", "piece", study.piece(t))
        script.draw("graph", "focus")
        script.draw("bags", "bags", self._bags_of(t))
        script.draw("bags", "focus")
        here = Node(piece_ref(t.name), study.tree_places[t.name], "current", vertices(len(t.vertices)), focus=True)
        script.draw("pieces", "focus", [*study.tree_node(t), here])
        script.draw("facts", "rows", self._rows({"Piece": t.name or "all", "n": str(len(t.vertices))}))
        for step in steps if t.Z else []:
            if isinstance(step, BagTried):
                script.draw("graph", "focus", study.vertices(dict.fromkeys(step.vertices, "current")))
                onward = [] if step.towards is None else self._walk(step.bag, step.towards)
                script.draw("bags", "focus", [*onward, self._bag(step.bag, "current", step.vertices)])
                script.step(f"S2@{t.name}.{step.bag}", words.bag_tried(study, t, step), "S2", depth=depth)
            elif isinstance(step, Dealt):
                dealt = step
                self._sides(step)
                script.step(f"S3@{t.name}", words.dealt(study, step), "S3", depth=depth)
            else:
                if question := words.release_question(study, t, dealt, step):
                    script.ask(*question, several=True)
                self._sides(step)
                script.draw("facts", "rows", self._facts(t)[:-1])  # The shortcuts are the next question.
                script.step(f"S4@{t.name}", words.cut(study, t, dealt, step), "S4", depth=depth, key=not t.name)
        if t.Z and (question := words.shortcut_question(study, t)):
            script.ask(*question)
        script.add("pieces", "made", study.tree_node(t))
        self._whole(t)
        if t.Z:
            script.step(f"S5@{t.name}", words.shortcuts(study, t), "S5", depth=depth, key=not t.name)
        else:
            script.step(f"S1@{t.name}", words.leaf(study, t, bool(steps)), "S1", depth=depth)

    def _sides(self, step: Dealt | Cut) -> None:
        roles = dict.fromkeys(step.L, "left") | dict.fromkeys(step.R, "right") | dict.fromkeys(step.Z, "cut")
        self.script.draw("graph", "focus", self.study.vertices(roles))

    def _whole(self, t: Piece) -> None:
        """All that there is to see of one node of the separator tree."""
        script, study = self.script, self.study
        roles = study.cut_roles(t) or dict.fromkeys(t.vertices, "current")
        script.draw("graph", "piece", study.piece(t))
        script.draw("graph", "focus", [*study.shortcuts(t), *study.vertices(roles)])
        script.draw("bags", "focus")
        script.draw("pieces", "focus", study.tree_node(t, "current", focus=True))
        script.draw("facts", "rows", self._facts(t))

    def _facts(self, t: Piece) -> list[Mark]:
        study = self.study
        size = {"Piece": f"{t.name or 'all'}, with n = {len(t.vertices)}"}
        if not t.Z:
            return self._rows(size | {"Leaf": study.set_of(t.vertices, 20)})
        sets = {"Z": (t.Z, "cut"), "X": (t.X, "left"), "Y": (t.Y, "right")}
        rows = [
            Row(1 + i, (name, study.set_of(part, 10)), role, refs=(f"set:{name}", *map(ref, sorted(part))))
            for i, (name, (part, role)) in enumerate(sets.items())
        ]
        rest = {"Balance": words.balance(t), "Shortcuts": words.shortcut_list(study, t)}
        return [*self._rows(size), *rows, *self._rows(rest, 4)]

    def _rows(self, facts: Mapping[str, str], first: int = 0) -> list[Mark]:
        return [Row(first + i, cells) for i, cells in enumerate(facts.items())]

    def _bag(self, b: int, role: str, members: Iterable[int] | None = None) -> Node:
        held = sorted(self.bags[b] if members is None else members)
        refs = (f"bag:{b}", *map(ref, held))
        return Node(
            refs[0], self.places[b], role, self.study.boxed(held) if held else "", focus=role == "current", refs=refs
        )

    def _bags(self, some: Iterable[int], newest: int | None = None) -> list[Mark]:
        """Bags, with their edges to the bags that exist."""
        tree = self.study.td.tree
        links = [self._link(b, c, "plain") for b in some for c in tree[b] if newest is None or c < newest]
        return [*(self._bag(b, "plain") for b in some), *links]

    def _bags_of(self, t: Piece) -> list[Mark]:
        """The decomposition of one piece: each bag with the piece's vertices only."""
        kept = {b: bag & t.vertices for b, bag in enumerate(self.bags) if bag & t.vertices}
        links = [self._link(b, c, "plain") for b, c in self.study.td.tree.edges() if b in kept and c in kept]
        return [*(self._bag(b, "plain", members) for b, members in kept.items()), *links]

    def _ghosts(self) -> list[Mark]:
        links = [self._link(b, c, "faint") for b, c in self.study.td.tree.edges()]
        return [*(Node(f"bag:{b}", at, "faint") for b, at in self.places.items()), *links]

    def _walk(self, b: int, towards: int) -> list[Mark]:
        path = nx.shortest_path(self.study.td.tree, b, towards)
        return [self._link(a, c, "current") for a, c in nx.utils.pairwise(path)]

    def _link(self, b: int, c: int, role: str) -> Edge:
        return Edge(f"bag:{min(b, c)}", f"bag:{max(b, c)}", role)
