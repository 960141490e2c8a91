"""Break each condition, and see the separator fail.

A table lists changes to the bags. A click on a row shows what follows, so it works without a server.
"""

from __future__ import annotations

from itertools import islice, zip_longest
from typing import NamedTuple

from graphdist.lessons.treewidth.board import Board, Parting, parting
from graphdist.stage.graphs.bag_tree import BagTree, bag_ref
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Caption, Mark, Row
from graphdist.stage.questions import Option
from graphdist.stage.text import bare, bold, mention

_MOST_OF_A_KIND = 8
_KINDS = ("B1", "B2", "B3", "")


class Change(NamedTuple):
    """Vertex `v` is taken out of `bag`, or put into it if it was not there. With no bag, it is taken out of all."""

    v: int
    bag: int | None

    @property
    def ref(self) -> str:
        return f"change:{self.v}.{'all' if self.bag is None else self.bag}"


class Damage(NamedTuple):
    """`broken` is the condition that the change is about, or empty if all three still hold.

    At `link`, the changed `tree` has no separator any more, as the `path` past Z shows if there is one.
    """

    change: Change
    tree: BagTree
    broken: str
    link: Parting | None
    path: tuple[int, ...]


def changes(board: Board) -> dict[str, list[Change]]:
    """Changes of each kind, by the condition that they break. Those near the most even link come first."""
    tree, found = board.tree, {kind: list[Change]() for kind in _KINDS}
    order = list(tree.held)
    if board.link:
        halves = tree.beyond(board.link.c, board.link.b), tree.beyond(board.link.b, board.link.c)
        order = [b for pair in zip_longest(*halves) for b in pair if b is not None]
    for b in order:
        for v in sorted(tree.held[b]):
            if Change(v, None) not in found["B1"]:
                found["B1"].append(Change(v, None))
            if (kind := _broken_by_removal(board, v, b)) != "B1":
                found[kind].append(Change(v, b))
    for b in order:
        apart = (v for c in tree.near[b] for d in tree.near[c] for v in sorted(tree.held[d] - tree.held[c]) if d != b)
        found["B3"] += [Change(v, b) for v in islice(apart, 1)]
    return {kind: some[:_MOST_OF_A_KIND] for kind, some in found.items()}


def _broken_by_removal(board: Board, v: int, b: int) -> str:
    onward = [c for c in board.tree.near[b] if v in board.tree.held[c]]
    if len(onward) != 1:
        return "B3" if onward else "B1"
    return "B2" if (board.tree.held[b] - board.tree.held[onward[0]]) & board.study.adjacency[v].keys() else ""


def damage(board: Board, change: Change, broken: str) -> Damage:
    """The bags after a change, and the link where it shows best."""
    v, b = change
    old = board.tree
    touched = old.holders(v) if b is None else [b]
    tree = BagTree(board.study, (g._replace(vertices=g.vertices ^ {v}) if g.number in touched else g for g in old.bags))
    links = [parting(tree, *link) for link in tree.links if broken and {*link} & {*touched}]
    leaks = [(link, _leak(board, link, v)) for link in links if v not in link.Z]
    leaks = [(link, path) for link, path in leaks if broken != "B3" or v in link.X & link.Y]
    link, path = max(leaks, key=lambda leak: (bool(leak[1]), leak[0].evenness), default=(None, ()))
    return Damage(change, tree, broken, link, path)


def _leak(board: Board, link: Parting, v: int) -> tuple[int, ...]:
    """A path from a circle to a square that avoids Z. It needs v, as nothing else has changed."""
    circles, squares = link.X - link.Y, link.Y - link.X
    near = sorted(board.study.adjacency[v])
    starts, ends = ([v] if v in side else [u for u in near if u in side] for side in (circles, squares))
    return tuple(dict.fromkeys((starts[0], v, ends[0]))) if starts and ends else ()


def _deed(board: Board, change: Change, briefly: bool = False) -> str:
    v, b, tree = board.study.called(change.v), change.bag, board.tree
    if b is None:
        return f"Take {v} out of every bag"
    bag = tree.called(b) if not briefly or tree.is_brief(b) else f"a bag of {len(tree.held[b])}"
    return f"Take {v} out of {bag}" if change.v in tree.held[b] else f"Put {v} into {bag}"


def _show(board: Board, hurt: Damage) -> str:
    """Draw the damage, and say what it is."""
    study, (change, tree, broken, link, path) = board.study, hurt
    v, b = change
    name, holders = study.called(v), tree.holders(v)
    bags: list[Mark] = tree.coloured(dict.fromkeys(holders, "wrong")) if broken == "B3" else []
    if b is not None:
        sign = "with" if v in tree.held[b] else "without"
        role = "current" if not link else "left" if b in tree.beyond(link.c, link.b) else "right"
        bags.append(tree.node(b, role, f"{sign} {study.names[v][:12]}", focus=True))
    if link:
        lines = [*study.along(path, "wrong"), *study.close_up([v, *link.Z])]
        board.show_link(link, lines, bags, tree, frozenset([v] if broken != "B2" else []))
    else:
        board.show([study.vertex(v, "wrong" if broken else "current")], bags, tree=tree)
    lead = f"{bold(_deed(board, change))}. "
    if not broken:
        return (
            f"{lead}{bold('Nothing breaks')}: the vertex has other bags, they are still connected, and each of its "
            "edges still lies in one. A graph has many decompositions."
        )
    if broken == "B2":
        other = study.called(next(u for u in path if u != v))
        return (
            f"{lead}Now the edge {name}–{other} lies in no bag, against B2. It {bold('jumps over Z')}, from a circle "
            "straight to a square, so Z no longer separates them."
        )
    if broken == "B1":
        fault = "Now it is on neither side of any link, against B1, so no piece would ever find its distances."
    else:
        its = mention("its bags", *map(bag_ref, holders))
        fault = f"Now {its} have a gap, against B3. It is on {bold('both sides')} of this link, yet not in Z."
    if not path:
        return lead + fault + " So the two sides would overlap outside Z." * (broken == "B3")
    ends = f"from {study.called(path[0])} through it to {study.called(path[-1])}"
    return f"{lead}{fault} The path {ends} {bold('avoids Z')}."


class Faults:
    """The table of changes. It is sorted by vertex, so that a row's place does not tell what it breaks."""

    def __init__(self, board: Board) -> None:
        self.board, self.script, self.changes = board, board.script, changes(board)
        pairs = [(change, kind) for kind, some in self.changes.items() for change in some]
        self.kinds = dict(sorted(pairs, key=lambda pair: (pair[0].v, -1 if pair[0].bag is None else pair[0].bag)))
        self.named = {bare(_deed(board, change, True)): change for change in self.kinds}
        self._draw()

    def _draw(self, chosen: Change | None = None) -> None:
        rows = [
            Row(i, (name,), focus=change == chosen, refs=(change.ref, ref(change.v)))
            for i, (name, change) in enumerate(self.named.items())
        ]
        self.script.draw("faults", "rows", [Caption("Click a change to see what fails"), *rows])

    def record(self) -> None:
        """One change against each condition."""
        board, script = self.board, self.script
        script.chapter("Break it")
        for kind in _KINDS[:3]:
            hurts = (damage(board, change, kind) for change in self.changes[kind])
            hurt = max(hurts, key=lambda hurt: bool(hurt.path), default=None)
            self._draw(hurt.change if hurt else None)
            if hurt is None:
                board.show()
                say = f"With these bags, no single change breaks {kind} alone. A larger graph will show it."
            else:
                if kind != "B1":
                    _ask(board, hurt)
                say = "Is each condition needed? " * (kind == "B1") + _show(board, hurt)
            script.step(f"break-{kind}", say + " Try other changes in the table." * (kind == "B3"), kind)
        self._draw()

    def record_asides(self) -> None:
        """What a click on each row shows."""
        self.board.bring_forward("faults")
        for name, change in self.named.items():
            self._draw(change)
            self.script.aside(change.ref, name, _show(self.board, damage(self.board, change, self.kinds[change])))
        self._draw()


def _ask(board: Board, hurt: Damage) -> None:
    study, tree, (v, b) = board.study, board.tree, hurt.change
    name = study.called(v)
    marked = tree.coloured(dict.fromkeys(tree.holders(v), "current"))
    marked += [] if b is None else [tree.node(b, "current", focus=True)]
    board.show([study.vertex(v, "current", focus=True)], marked)
    uncovered = [u for u in study.adjacency[v] if not hurt.tree.holders(u, v)]
    gap = hurt.broken == "B3"
    edges = (
        f"No bag holds {name}–{study.called(uncovered[0])} then."
        if uncovered
        else f"Each edge of {name} still lies in a bag."
    )
    board.script.ask(
        f"{_deed(board, hurt.change)}. Which conditions break?",
        [
            Option("B1", False, f"{name} is still in a bag."),
            Option("B2", bool(uncovered), edges),
            Option("B3", gap, f"The bags of {name} {'then have a gap' if gap else 'are still connected'}."),
        ],
        several=True,
        look="bags",
    )
