"""The cover and the classes of twins, as Algorithms V and F both show them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from graphdist.distance.vertex_cover.steps import Grouped
from graphdist.lessons.vertex_cover.subject import Subject, set_refs
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Mark, Row, head
from graphdist.stage.panels import table
from graphdist.stage.roles import group
from graphdist.stage.text import bold, count, tex, vertices

DICTIONARY = table("classes", "Dictionary D")


class Classes:
    """`roles` has the cover, and a colour for each class of two or more twins.

    `large` are those classes. The first is the example: it has more than one neighbour, if any has.
    """

    def __init__(self, G: Subject, step: Grouped) -> None:
        self.G, self.cover, self.all = G, step.cover, step.classes
        large = (twins for twins in step.classes if len(twins.members) > 1)
        self.large = sorted(large, key=lambda twins: len(twins.neighbours) < 2)
        self.in_cover = dict.fromkeys(step.cover, "cut")
        self.roles = self.in_cover | {v: group(i) for i, twins in enumerate(self.large) for v in twins.members}
        self._rows = []
        for i, twins in enumerate(dict.fromkeys([*self.large, *self.all])):
            cells = G.list_of(twins.members), G.set_of(twins.neighbours)
            role = self.roles.get(twins.members[0], "plain")
            self._rows.append(Row(i, cells, role, refs=set_refs(f"class:{i}", twins.members)))

    def legend(self) -> dict[str, str]:
        """What the roles mean."""
        repeats = len(set(map(group, range(len(self.large))))) < len(self.large)
        return {"cut": "cover C", group(0): "twins (colours repeat)" if repeats else "twins, a colour for each class"}

    def rows(self, focus: int = -1) -> Iterator[Mark]:
        """The dictionary D, with classes of twins first, and the class of the vertex `focus` marked."""
        yield head("vertices", "neighbours")
        yield from (replace(row, focus=True) if ref(focus) in row.refs else row for row in self._rows)

    def grouping(self) -> str:
        """What the dictionary D holds."""
        outside = len(self.G) - len(self.cover)
        if not outside:
            return "Every vertex is in the cover, so the dictionary D of the others stays empty."
        found = "No class has more than one vertex here."
        if self.large:
            twins = self.large[0]
            found = f"Here {self.G.list_of(twins.members)} have the neighbours {self.G.set_of(twins.neighbours)}."
        return (
            f"Vertices outside C that have the same neighbours are {bold('twins')}. A dictionary D, with the set of "
            f"neighbours as its key, sorts the {vertices(outside)} outside C into "
            f"{bold(count(len(self.all), 'class', 'classes'))}. {found}"
        )


def subsets(k: int) -> str:
    """2^k, with its value unless that is too long to take in."""
    return tex(f"2^{{{k}}}") + (f" = {2**k:,}" if k <= 20 else "")
