"""The tree of branches in the search for a cover. A branch is named by its place in the run, and the root is 0."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphdist.decomposition.cover_steps import Branched, Closed, Step
from graphdist.lessons.vertex_cover.subject import Subject, set_refs
from graphdist.stage.marks import Edge, Mark, Node
from graphdist.stage.panels import Panel, tree
from graphdist.stage.text import mention


def _ref(place: int) -> str:
    return f"branch:{place}"


class Branches:
    """Its length leaves out the root."""

    def __init__(self, G: Subject, run: Sequence[Step]) -> None:
        self.G, self.run = G, run
        self.parent: dict[int, int] = {}
        path = [0]
        for place, step in enumerate(run):
            if isinstance(step, Branched):
                self.parent[place] = path[-1]
                path += [place] * step.explored
            elif isinstance(step, Closed):
                path.pop()

    def __len__(self) -> int:
        return len(self.parent)

    def panel(self) -> Panel:
        """The tree."""
        return tree("tree", "Branches", "branch", "branches")

    def ghosts(self) -> Iterator[Mark]:
        """The whole tree, as dots."""
        yield from (Node(_ref(place), role="faint") for place in (0, *self.parent))
        yield from (Edge(_ref(parent), _ref(place), "faint") for place, parent in self.parent.items())

    def edge(self, parent: int, place: int) -> Edge:
        """The way into a branch."""
        return Edge(_ref(parent), _ref(place))

    def node(self, place: int, role: str, found: Sequence[int] | None = None) -> Node:
        """A branch, with the size of the cover that it `found`."""
        step = self.run[place]
        refs = set_refs(_ref(place), step.taken if isinstance(step, Branched) else ())
        text = self._name(place) + (f"\nsize {len(found)}" if found else "")
        return Node(_ref(place), role=role, text=text, focus=role == "current", refs=refs)

    def called(self, place: int) -> str:
        """Such as "A in", for a sentence."""
        step = self.run[place]
        assert isinstance(step, Branched)
        return f"{self.G.called(step.vertex)} {mention(_way(step), _ref(place))}"

    def _name(self, place: int) -> str:
        step = self.run[place]
        return f"{self.G.brief(step.vertex, 16)} {_way(step)}" if isinstance(step, Branched) else "start"


def _way(step: Branched) -> str:
    return "in" if step.side == "vertex" else "out"
