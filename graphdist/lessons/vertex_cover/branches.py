"""The tree of branches in the search for a cover. A branch is named by its place in the run, and the root is 0."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphdist.decomposition.cover_steps import Branched, Closed, Step
from graphdist.lessons.vertex_cover.subject import Subject, set_refs
from graphdist.stage.marks import Edge, Mark, Node
from graphdist.stage.panels import tree
from graphdist.stage.text import mention

TREE = tree("tree", "Branches", "branch", "branches")
_WAY = {"vertex": "in", "neighbours": "out"}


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

    def ghosts(self) -> Iterator[Mark]:
        """The whole tree, as dots."""
        yield from (Node(_ref(place), role="faint") for place in (0, *self.parent))
        yield from (Edge(_ref(parent), _ref(place), "faint") for place, parent in self.parent.items())

    def edge(self, parent: int, place: int) -> Edge:
        """The way into a branch."""
        return Edge(_ref(parent), _ref(place))

    def node(self, place: int, role: str, found: Sequence[int] | None = None) -> Node:
        """A branch, with the size of the cover that it `found`."""
        step, text, refs = self.run[place], "start", set_refs(_ref(place), ())
        if isinstance(step, Branched):
            text, refs = f"{self.G.brief(step.vertex, 16)} {_WAY[step.side]}", set_refs(_ref(place), step.taken)
        text += f"\nsize {len(found)}" if found else ""
        return Node(_ref(place), role=role, text=text, focus=role == "current", refs=refs)

    def called(self, place: int) -> str:
        """Such as "A in", for a sentence."""
        step = self.run[place]
        assert isinstance(step, Branched)
        return f"{self.G.called(step.vertex)} {mention(_WAY[step.side], _ref(place))}"
