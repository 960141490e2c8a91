"""A tree of bags as a lesson shows it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from graphdist.decomposition.bags import Bag
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.marks import Edge, Mark, Node
from graphdist.stage.panels import Panel, tree
from graphdist.stage.text import mention, vertices

_SHORT_LINE = 22
_MOST_WRITTEN = 14


def bag_panel(title: str) -> Panel:
    """The panel "bags"."""
    return tree("bags", title, "bag")


def bag_ref(number: int) -> str:
    """What the panels call a bag."""
    return f"bag:{number}"


def _names(drawing: Drawing, members: Collection[int]) -> str:
    names = [drawing.names[v] for v in sorted(members)]
    return (", " if any(" " in name for name in names) else " ").join(names) or "∅"


def brief(drawing: Drawing, members: Collection[int]) -> str:
    """The names of some vertices for one short line in a node of a tree, or nothing if they are too long."""
    line = _names(drawing, members)
    return line if len(line) <= _SHORT_LINE else ""


class BagTree:
    """Bags by their numbers, with their marks and their names. Each is given after its parent."""

    def __init__(self, drawing: Drawing, bags: Iterable[Bag]) -> None:
        self.drawing = drawing
        self.bags = list(bags)
        self.held = {bag.number: bag.vertices for bag in self.bags}
        self.parent = {bag.number: bag.parent for bag in self.bags}
        self.links = [(bag.parent, bag.number) for bag in self.bags if bag.parent is not None]
        self.widest = max(self.held, key=lambda b: len(self.held[b]), default=-1)
        self._contents: dict[int, tuple[str, tuple[str, ...]]] = {}
        self.near: dict[int, list[int]] = {b: [] for b in self.held}
        for b, c in self.links:
            self.near[b].append(c)
            self.near[c].append(b)
        # The largest subtree comes first, so that a crowded tree folds the small ones.
        self._order = dict.fromkeys(self.held, -1)
        for b, c in reversed(self.links):
            self._order[b] += self._order[c]

    def beyond(self, b: int, c: int) -> list[int]:
        """The bags that the link from b to c leads to."""
        found, seen = [c], {b, c}
        for here in found:
            found += [other for other in self.near[here] if other not in seen]
            seen.update(self.near[here])
        return found

    def within(self, some: Iterable[int]) -> frozenset[int]:
        """The vertices in any of these bags."""
        return frozenset(v for b in some for v in self.held[b])

    def holders(self, *members: int) -> list[int]:
        """The bags that hold all these vertices."""
        return [b for b, held in self.held.items() if held.issuperset(members)]

    def is_brief(self, b: int) -> bool:
        """Whether a sentence can list a bag's vertices."""
        return self.drawing.can_list(self.held[b])

    def written(self, b: int) -> str:
        """What stands in a bag's box. Long names follow their number, which is all that a crowded tree shows."""
        held = self.held[b]
        listed = f"\n{_names(self.drawing, held)}" if len(held) <= _MOST_WRITTEN else ""
        return brief(self.drawing, held) or vertices(len(held)).replace(" ", "\xa0") + listed

    def refs(self, b: int) -> tuple[str, ...]:
        """Those of a bag, and of its vertices."""
        return bag_ref(b), *map(ref, sorted(self.held[b]))

    def called(self, b: int) -> str:
        """A bag for a sentence, such as "{A, B}". It mentions the bag, and its vertices."""
        held = sorted(self.held[b])
        if not self.is_brief(b):
            return mention("{" + vertices(len(held)) + "}", *self.refs(b))
        return mention("{", bag_ref(b)) + ", ".join(map(self.drawing.called, held)) + "}"

    def node(self, b: int, role: str = "plain", note: str = "", focus: bool = False) -> Node:
        """One bag."""
        if b not in self._contents:
            self._contents[b] = self.written(b), self.refs(b)
        text, refs = self._contents[b]
        return Node(refs[0], (self._order[b],), role, text, note=note, focus=focus, refs=refs)

    def link(self, b: int, c: int, role: str = "plain", label: str = "", arrow: bool = False) -> Edge:
        """The link from one bag to its neighbour."""
        return Edge(bag_ref(b), bag_ref(c), role, label, arrow=arrow)

    def marks(self) -> list[Mark]:
        """The whole tree."""
        return [*map(self.node, self.held), *(self.link(b, c) for b, c in self.links)]

    def ghosts(self) -> list[Mark]:
        """Its shape, before any bag is known."""
        dots = [Node(bag_ref(b), (self._order[b],), "faint") for b in self.held]
        return [*dots, *(self.link(b, c, "faint") for b, c in self.links)]

    def coloured(self, roles: Mapping[int, str]) -> list[Mark]:
        """Some bags in roles, with each link that joins two of one role."""
        alike = [self.link(b, c, roles[b]) for b, c in self.links if b in roles and roles[b] == roles.get(c)]
        return [*(self.node(b, role) for b, role in roles.items()), *alike]
