"""A minimum vertex cover, by kernel and branching."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, groupby

from graphdist.decomposition.cover_steps import Bounded, Branched, Closed, Matched, Opened, Reduced, Step
from graphdist.lessons.vertex_cover import finding_words as words
from graphdist.lessons.vertex_cover.subject import Subject, onward, set_refs
from graphdist.stage.graphs.layout import tree_layout
from graphdist.stage.marks import Edge, Mark, Node, Row
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.script import Action, Lesson, Script

CODE = {
    "K1": "Find some cover. Its size is the room.",
    "K2": "Take a vertex with more neighbours than there is room for.",
    "K3": "Take a vertex that can stand in for a neighbour. Drop those with no edge.",
    "K4": "Give up if cliques need more than the room.",
    "K5": "Branch: take a vertex, or else all its neighbours.",
    "K6": "Keep the smaller cover.",
}
LEGEND = {
    "cut": "in the cover",
    "current": "in hand",
    "answer": "found",
    "pruned": "ruled out",
    "faint": "settled or waiting",
}
MOST_EVENTS = 400
"""Of a longer search, the lesson shows only the start."""


@dataclass
class _Subproblem:
    """`branch` is the place in the run of the branch that opened it, or 0. `above` is what was taken before."""

    branch: int
    alive: set[int]
    room: int
    above: list[int]
    taken: list[int] = field(default_factory=list)
    components: Sequence[Sequence[int]] = ()
    best: list[int] = field(default_factory=list)
    """The least cover so far of the component that is being branched on."""


def lesson(subject: Subject) -> Lesson:
    """The search on the subject's graph. Raises as `Subject.search`."""
    return _Finding(subject).record()


class _Finding:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.heard, self.cover = subject.search()
        self.shown = self.heard[:MOST_EVENTS]
        self.below = _branches(self.shown)
        self.places = tree_layout(0, self.below.__getitem__)
        tree = [Column(1.1, [Slot(1, [diagram("tree", "Branches", (52, 26))])])] if len(self.below) > 1 else []
        side = Column(
            1.05, [Slot(0, [pseudocode("Kernel and branching", CODE)]), Slot(1, [table("facts", "In numbers")])]
        )
        columns = [Column(2.9 - 1.1 * len(tree), [Slot(1, [subject.graph_panel()])]), *tree, side]
        self.script = Script("Find a minimum vertex cover", columns, LEGEND)
        self.stack: list[_Subproblem] = []

    def record(self) -> Lesson:
        script, subject = self.script, self.subject
        script.draw("graph", "backdrop", subject.backdrop())
        if self.below[0]:
            script.draw("tree", "ghosts", [Node(f"branch:{b}", at, "faint") for b, at in self.places.items()])
            script.add(
                "tree",
                "ghosts",
                [Edge(f"branch:{a}", f"branch:{b}", "faint") for a in self.below for b in self.below[a]],
            )
            script.draw("tree", "nodes", [self._node(0, "split")])
        self._result()
        script.chapter("Start")
        script.step("start", words.opening(subject, self.cover), note=subject.hops_note)
        for lone, some in groupby(enumerate(self.shown), lambda item: getattr(item[1], "rule", "") == "isolated"):
            places, steps = zip(*some, strict=True)
            if lone:
                self._drop(places[0], [step.vertex for step in steps if isinstance(step, Reduced)])
            else:
                for place, step in zip(places, steps, strict=True):
                    self._hear(place, step)
        self._result()
        script.chapter("Done")
        opened = sum(isinstance(step, Opened) for step in self.heard)
        note = "The rest of the search is left out here, but it ran." if len(self.shown) < len(self.heard) else ""
        script.step("end", words.closing(subject, self.cover, opened), note=note)
        for action in [Action("Change this cover", subject.owning(self.cover)), *onward("cover")]:
            script.offer(action)
        return script.finish()

    def _result(self) -> None:
        script, subject = self.script, self.subject
        script.draw("graph", "state", subject.vertices(dict.fromkeys(self.cover, "cut")))
        script.draw("graph", "focus")
        script.draw("tree", "focus")
        sizes = {"k": len(self.cover), "Vertices": len(subject), "Edges": len(subject.edges())}
        rows = [Row(1 + i, (name, str(size))) for i, (name, size) in enumerate(sizes.items())]
        script.draw("facts", "rows", [subject.row(0, "C", self.cover, "cut"), *rows])

    def _hear(self, place: int, step: Step) -> None:
        script, subject = self.script, self.subject
        if isinstance(step, Matched):
            self.stack.append(_Subproblem(0, set(range(len(subject))), 2 * len(step.edges), []))
            self._picture({v: "current" for edge in step.edges for v in edge}, step.edges)
            script.chapter("Kernel")
            script.step("K1", words.matched(step), "K1", note=words.OURS)
        elif isinstance(step, Reduced):
            self._reduce(place, step)
        elif isinstance(step, Bounded):
            self._bound(place, step)
        elif isinstance(step, Branched):
            self._branch(place, step)
        elif isinstance(step, Closed) and step.node:
            self._close(place, step)

    def _picture(self, roles: Mapping[int, str], edges: Iterable[Sequence[int]] = (), focus: int = -1) -> None:
        """The subproblem in hand, with some vertices in other roles and some edges lit."""
        script, subject, here = self.script, self.subject, self.stack[-1]
        taken = [*here.above, *here.taken]
        script.draw("graph", "state", subject.only(here.alive))
        lit = [subject.edge(u, v, "current") for u, v in edges]
        script.draw("graph", "focus", [*lit, *subject.vertices(dict.fromkeys(taken, "cut") | dict(roles), focus=focus)])
        left = sum(here.alive.issuperset(edge) for edge in subject.edges())
        rows = [Row(1, ("Room left", str(here.room))), Row(2, ("Edges in play", str(left)))]
        script.draw("facts", "rows", [subject.row(0, "Taken", taken, "cut"), *rows])
        if self.below[0]:
            script.draw("tree", "focus", [self._node(here.branch, "current")])

    def _say(self, place: int, say: str, line: str, key: bool = False) -> None:
        self.script.step(f"{line}@{place}", say, line, depth=len(self.stack) - 1, key=key and len(self.stack) == 1)

    def _drop(self, place: int, lone: list[int]) -> None:
        self.stack[-1].alive -= set(lone)
        self._picture(dict.fromkeys(lone, "pruned"))
        self._say(place, words.dropped(self.subject, lone), "K3")

    def _reduce(self, place: int, step: Reduced) -> None:
        here, v, taken = self.stack[-1], step.vertex, step.taken
        assert taken is not None
        around = self.subject.adjacency[taken].keys() & here.alive
        if step.rule == "pendant" and len(around) > 1:
            self._picture({v: "current"}, focus=v)
            self.script.ask(*words.pendant_question(self.subject, v, taken, len(around)))
        here.taken.append(taken)
        here.alive.remove(taken)
        here.room = step.room - 1
        self._picture({} if v == taken else {v: "current"}, [(taken, u) for u in around], taken)
        self._say(place, words.reduced(self.subject, step), "K2" if v == taken else "K3", key=len(here.taken) == 1)

    def _bound(self, place: int, step: Bounded) -> None:
        self.stack[-1].components = step.components
        edges = [edge for clique in step.cliques for edge in combinations(clique, 2)]
        self._picture({v: "current" for clique in step.cliques for v in clique}, edges)
        if not step.node:
            self.script.chapter("Branching")
        self._say(place, words.bounded(step), "K4", key=True)

    def _branch(self, place: int, step: Branched) -> None:
        script, subject, here, v = self.script, self.subject, self.stack[-1], step.vertex
        if step.side == "vertex":
            here.taken += here.best
            here.best = []
        here.alive = set(next(part for part in here.components if v in part))
        here.room = step.room
        around = sorted(subject.adjacency[v].keys() & here.alive)
        if step.side == "neighbours":
            self._picture({v: "pruned"}, focus=v)
            script.ask(*words.branch_question(subject, step))
        roles = {v: "pruned"} | dict.fromkeys(step.taken, "cut" if step.explored else "current")
        script.add("tree", "nodes", [self._node(place, "split"), Edge(f"branch:{here.branch}", f"branch:{place}")])
        if step.explored:
            above = [*here.above, *here.taken, *step.taken]
            self.stack.append(_Subproblem(place, here.alive - {v, *step.taken}, step.room - len(step.taken), above))
        else:
            script.add("tree", "ends", [self._node(place, "pruned")])
        self._picture(roles, [(v, u) for u in around], v)
        script.draw("tree", "focus", [self._node(place, "current")])
        script.step(
            f"K5@{place}", words.branched(subject, step, len(around)), "K5", depth=len(self.stack) - 1 - step.explored
        )

    def _close(self, place: int, step: Closed) -> None:
        here, parent = self.stack[-1], self.stack[-2]
        branch = self.heard[here.branch]
        assert isinstance(branch, Branched)
        if step.cover is not None:
            parent.best = [*branch.taken, *step.cover]
            here.alive, here.taken = set(), list(step.cover)
            here.room = branch.room - len(parent.best)
        found = None if step.cover is None else parent.best
        self._picture(dict.fromkeys(found or (), "answer"))
        self.script.add("tree", "ends", [self._node(here.branch, "pruned" if found is None else "answer", found)])
        self._say(place, words.closed(self.subject, branch, found), "K6")
        self.stack.pop()

    def _node(self, place: int, role: str, found: Sequence[int] | None = None) -> Mark:
        step, name = self.heard[place], f"branch:{place}"
        text, held = "start", tuple[int, ...]()
        if isinstance(step, Branched):
            text, held = (
                f"{self.subject.names[step.vertex][:10]} {'in' if step.side == 'vertex' else 'out'}",
                step.taken,
            )
        text += f"\nsize {len(found)}" if found else ""
        return Node(name, self.places[place], role, text, focus=role == "current", refs=set_refs(name, held))


def _branches(run: Sequence[Step]) -> dict[int, list[int]]:
    """The tree of branches, each named by its place in the run. The root is 0."""
    below: dict[int, list[int]] = {0: []}
    path = [0]
    for place, step in enumerate(run):
        if isinstance(step, Branched):
            below[path[-1]].append(place)
            below[place] = []
            path += [place] * step.explored
        elif isinstance(step, Closed):
            path.pop()
    return below
