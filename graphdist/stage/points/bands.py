"""Pictures of a range tree, which is too big to draw flat.

A node covers as many slots across as it has points. Its D-tree holds the same points, so it fits directly
beneath, in the band of the next dimension.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from graphdist.stage.marks import Edge, Mark, Node, Position
from graphdist.stage.points.subject import Subject, ancestors, called, node_ref, point_ref
from graphdist.stage.text import number

_HEADROOM = 0.3
"""Between two bands, in rows."""
_SWERVE = 0.15
MOST_IN_OVERVIEW = 1_500


class Bands:
    """A band for each dimension."""

    def __init__(self, subject: Subject) -> None:
        self.subject, self.tree = subject, subject.tree
        self._levels = (len(subject.names) - 1).bit_length() + 1
        self._starts = {"": 0}
        self._nodes: dict[tuple[str, str, bool], Node] = {}

    def across(self, name: str) -> float:
        """The middle of a node's slots, from 0 to 1."""
        n = len(self.subject.names)
        return (self._start(name) + (len(self.tree[name].subset) - 1) / 2) / (n - 1) if n > 1 else 0.5

    def _start(self, name: str) -> int:
        if name not in self._starts:
            skipped = len(self.tree[name[:-1] + "L"].subset) if name[-1] == "R" else 0
            self._starts[name] = self._start(name[:-1]) + skipped
        return self._starts[name]

    def place(self, name: str) -> Position:
        """Where a node is drawn."""
        pitch = self._levels + _HEADROOM
        last = (self.subject.dimension - 1) * pitch + self._levels - 1
        row = name.count("D") * pitch + len(name.rpartition("D")[2])
        return round(self.across(name), 4), round(row / last * (0.96 if last > 4 else 0.8), 4) if last else 0.3

    def node(self, name: str, role: str = "plain", value: bool = True) -> Node:
        """A node with its name and ℓ:r. With `value`, f stands beside it."""
        if (name, role, value) not in self._nodes:
            x = self.tree[name]
            text = f"{called(name)}\n{number(x.l)}:{number(x.r)}"
            note = f"f = {number(x.f)}" if value and x.f is not None else ""
            leaf = self.subject.names[x.subset[0]] if x.L is None and x.D is None else ""
            refs = (node_ref(name), *map(point_ref, x.subset))
            mark = Node(refs[0], self.place(name), role, text, leaf, note, "below" if leaf else "right", refs=refs)
            self._nodes[name, role, value] = replace(mark, note=note.removeprefix("f = ")) if leaf else mark
        return self._nodes[name, role, value]

    def ghost(self, name: str) -> Node:
        """The place of a node that is not built yet."""
        return Node(node_ref(name), self.place(name), "faint")

    def root_label(self, name: str) -> str:
        """What a tree is sorted by, to stand beside its root."""
        return f"by {self.subject.axis_name(name.count('D'))}"

    def link(self, name: str, role: str = "plain") -> list[Mark]:
        """The edge from a node's parent. A step to the next dimension is a dashed arrow."""
        if not name:
            return []
        ends = node_ref(name[:-1]), node_ref(name)
        if name[-1] == "D":
            size = len(self.tree[name].subset)
            bend = _SWERVE if size > 1 and size % 2 else 0  # Straight down, it would hit the middle leaf.
            return [Edge(*ends, "faint" if role == "faint" else "deeper", self.root_label(name), bend, arrow=True)]
        return [Edge(*ends, role)]

    def binary_tree(self, root: str) -> Iterator[str]:
        """The names in one tree, without its D-trees."""
        yield root
        if self.tree[root].L:
            yield from self.binary_tree(root + "L")
            yield from self.binary_tree(root + "R")

    def trail(self, name: str) -> list[Mark]:
        """The path from the root, lit up."""
        return [edge for above in ancestors(name) for edge in self.link(above, "current")]


class Overview:
    """The whole structure. The D-trees of the nodes on one level share no point, so they fit in one strip.

    From three dimensions on, the strips of the last dimension get a column of their own.
    """

    def __init__(self, bands: Bands) -> None:
        self.bands = bands
        dimension = bands.subject.dimension
        rows = sorted({_depths(name) for name in bands.tree}, key=lambda depths: (len(depths), depths))
        columns = [rows] if dimension < 3 else [[r for r in rows if (len(r) == dimension) == last] for last in (0, 1)]
        spots: dict[tuple[int, ...], tuple[float, float]] = {}
        gap = 1.3 if dimension < 3 else 1  # Two columns must keep their rows level, or the names would not fit.
        for left, column in zip((0, 0.58), columns, strict=False):
            y = -gap
            for depths in column:
                y += 1 if depths[-1] else gap
                spots[depths] = left, y
        tallest, width = max(3, *(y for _, y in spots.values())), 1 if dimension < 3 else 0.42
        self.places: dict[str, Position] = {}
        for name in bands.tree:
            x, y = spots[_depths(name)]
            self.places[name] = round(x + width * bands.across(name), 4), round(y / tallest, 4)

    def node(self, name: str, role: str, focus: bool = False) -> list[Mark]:
        """A node, with the edge from its parent in the same tree."""
        mark = self.bands.node(name, role)
        links = [] if name.endswith("D") else self.bands.link(name, "faint" if role == "faint" else "plain")
        return [replace(mark, at=self.places[name], label="", note="", focus=focus), *links]

    def faint(self) -> list[Mark]:
        """All the nodes, before anything has happened to them."""
        return [mark for name in self.places for mark in self.node(name, "faint")]

    def trail(self, name: str) -> list[Mark]:
        """The path from the root to a node, with its D arrows."""
        edges = (edge for edge in self.bands.trail(name) if isinstance(edge, Edge))
        return [replace(edge, label="", bend=_SWERVE * edge.arrow) for edge in edges]


def _depths(name: str) -> tuple[int, ...]:
    return tuple(map(len, name.split("D")))
