"""The range tree in the Bounds lesson, with one point's nodes lit up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from graphdist.lessons.bounds.holders import POINT, Holders
from graphdist.stage import panels
from graphdist.stage.marks import Caption, Edge, Mark, Node, Text
from graphdist.stage.points.bands import Bands, Overview
from graphdist.stage.points.subject import called, node_ref, point_ref, tree_of
from graphdist.stage.script import Script
from graphdist.stage.text import count

_HEADROOM = 0.11
"""Above the map, for the row of points."""
_ROOMY, _LETTERS = 8, 52
"""So many points, and so many letters in all, have room in that row."""


class Structure:
    """The panel "tree" has the map of all nodes. If that has no room for names, the tree panel "ways" stands before it.

    `main` is the one in front.
    """

    def __init__(self, holders: Holders) -> None:
        self.holders, self.subject, self.bands = holders, holders.subject, Bands(holders.subject)
        self.overview = Overview(self.bands)
        for name, (x, y) in self.overview.places.items():
            self.overview.places[name] = x, round(_HEADROOM + (1 - _HEADROOM) * y, 4)
        self.main = "tree" if self.overview.legible else "ways"
        self.ids = list(dict.fromkeys([self.main, "tree"]))

    def panels(self) -> list[panels.Panel]:
        """For one slot."""
        whole = panels.diagram("tree", "Range tree" if self.overview.legible else "All nodes", (34, 18))
        return [whole] if self.overview.legible else [panels.tree("ways", "Range tree"), whole]

    def backdrop(self, script: Script) -> None:
        """All the nodes, and a row of the points to choose from."""
        for id in self.ids:
            script.draw(id, "backdrop", [mark for name in self.subject.tree for mark in self._node(id, name, "faint")])
        n, marks = self.holders.n, list[Mark]([Text((0, 0), "Point:")])
        places = max(n, 4)
        letters = max(4, _LETTERS // places)
        for k, j in enumerate(self.subject.tree[""].subset):
            name, chosen = self.subject.names[j], j == self.holders.point
            at = round(0.06 + 0.96 * (k + 0.5) / places, 4), 0
            role, refs = "current" if chosen else "plain", (point_ref(j),)
            if n > _ROOMY:
                marks.append(Node(refs[0], at, role, label=name * chosen, side="below", refs=refs, small=n > 32))
            else:
                text = name if len(name) <= letters else name[: letters - 1] + "…"
                marks.append(Node(refs[0], at, role, text, refs=refs))
            script.pick(point_ref(j), name, {POINT.key: j})
        script.add("tree", "backdrop", marks)

    def _node(self, id: str, name: str, role: str, focus: bool = False) -> list[Mark]:
        """A node and its edge. Its ℓ:r plays no part in the count."""
        if id == "ways":
            node = replace(self.bands.ghost(name), role=role, text=called(name), focus=focus, refs=(node_ref(name),))
            return [node, *self.bands.link(name, role)]
        first, *links = self.overview.node(name, role, focus)
        named = replace(first, text=first.text.partition("\n")[0]) if isinstance(first, Node) else first
        return [named, *(replace(edge, role=role) for edge in links if isinstance(edge, Edge))]

    def light(self, script: Script, roles: Mapping[str, str], more: Iterable[Mark]) -> None:
        """Some of the point's nodes."""
        caption = Caption(f"{count(len(self.subject.tree), 'node')}, each named by the way to it")
        for id in self.ids:
            lit = [mark for name, role in roles.items() for mark in self._node(id, name, role)]
            script.draw(id, "holders", [*lit, caption, *more])

    def focus(self, script: Script, name: str | None = None, caption: str = "") -> None:
        """The way to a node, or to none."""
        for id in self.ids:
            trail = self.bands.trail if id == "ways" else self.overview.trail
            marks = [] if name is None else [self._node(id, name, "current", True)[0], *trail(name)]
            script.draw(id, "focus", [*marks, *[Caption(caption)] * bool(caption)])

    def levels(self, script: Script, names: Iterable[str]) -> list[str]:
        """Say, at the root of each of these nodes' trees, how many of them it has. Returns those roots."""
        roots = Counter(map(tree_of, names))
        nodes = ((self._node(self.main, root, "answer")[0], levels) for root, levels in roots.items())
        marks = [replace(n, note=count(levels, "level"), side="above") for n, levels in nodes if isinstance(n, Node)]
        script.draw(self.main, "focus", marks)
        return list(roots)
