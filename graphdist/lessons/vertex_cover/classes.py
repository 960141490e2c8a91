"""The classes of twins, as Algorithms V and F both show them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from graphdist.distance.vertex_cover.covered import Twins
from graphdist.distance.vertex_cover.steps import Grouped
from graphdist.lessons.vertex_cover.subject import set_refs
from graphdist.stage.graphs.drawing import Drawing
from graphdist.stage.marks import Mark, Row, head
from graphdist.stage.roles import group
from graphdist.stage.text import bold, count, tex, vertices

CLASS_LEGEND = {"cut": "cover C", group(0): "twins, a colour for each class"}


def class_roles(cover: Collection[int], classes: Sequence[Twins]) -> dict[int, str]:
    """The cover, and a colour for each class of two or more twins."""
    large = (twins for twins in classes if len(twins.members) > 1)
    return dict.fromkeys(cover, "cut") | {v: group(i) for i, twins in enumerate(large) for v in twins.members}


def dictionary(G: Drawing, step: Grouped, focus: int = -1) -> Iterator[Mark]:
    """The dictionary D as a table, with the class of the vertex `focus` marked."""
    roles = class_roles(step.cover, step.classes)
    yield head("vertices", "neighbours")
    for i, twins in enumerate(step.classes):
        cells = G.list_of(twins.members, 4), G.set_of(twins.neighbours, 5)
        refs = set_refs(f"class:{i}", twins.members)
        yield Row(i, cells, roles.get(twins.members[0], "plain"), focus in twins.members, refs)


def grouping(G: Drawing, step: Grouped) -> str:
    """What the dictionary D holds."""
    k, outside = len(step.cover), len(G) - len(step.cover)
    if not outside:
        return "Every vertex is in the cover, so the dictionary D stays empty."
    most = tex(f"2^{{{k}}}") + (f" = {2**k:,}" if k <= 20 else "")
    return (
        f"Outside C, the dictionary D sorts {vertices(outside)} by neighbourhood into "
        f"{bold(count(len(step.classes), 'class', 'classes'))}. A neighbourhood is a subset of C, so however large "
        f"the graph is, that number is at most {most}."
    )
