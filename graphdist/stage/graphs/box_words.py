"""Phrases about a separator's vertices and their boxes, which the lessons on Algorithm E share."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.stage.graphs.cloud import Cloud, Corner
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.text import listing, mention, z

_MOST_LIMITS = 3


def separator(drawing: Drawing, Z: Sequence[int]) -> str:
    """ "Z = {H, J, K}", or "Z (7 vertices)"."""
    return f"Z = {drawing.set_of(Z)}" if drawing.can_list(Z) else f"Z ({drawing.list_of(Z)})"


def zed(Z: Sequence[int], i: int) -> str:
    """ "z₁", as a mention."""
    return mention(z(i), ref(Z[i]))


def z_named(drawing: Drawing, Z: Sequence[int], i: int) -> str:
    """ "z₁ = H"."""
    return zed(Z, i) if drawing.names[Z[i]] == z(i) else f"{z(i)} = {drawing.called(Z[i])}"


def limits(cloud: Cloud, corner: Corner) -> str:
    """ "p₂ ≤ 2 and p₃ ≤ 1", or "5 sides", which the picture writes out."""
    each = [cloud.limit(j, r) for j, r in zip(cloud.rivals, corner, strict=True)]
    return listing(each) if len(each) <= _MOST_LIMITS else f"{len(each)} sides"


def way(drawing: Drawing, x: int, via: int, y: int) -> int:
    """The length of the shortest way from x to y that passes `via`."""
    return drawing.distance[via][x] + drawing.distance[via][y]


def lost_tie(cloud: Cloud, x: int) -> tuple[int, int] | None:
    """A y with a shortest path through z_i that an earlier z has too, and the first such j. Those of Z come last."""
    drawing, Z = cloud.drawing, cloud.Z
    for y in sorted(cloud.points, key=lambda y: y in Z):
        best = [j for j in range(cloud.i + 1) if way(drawing, x, Z[j], y) == drawing.distance[x][y]]
        if len(best) > 1 and best[-1] == cloud.i:
            return y, best[0]
    return None


def why_empty(cloud: Cloud, x: int) -> str:
    """The reason for an empty box. It lacks z_i itself, so some earlier z is on a shortest path to z_i."""
    Z, i = cloud.Z, cloud.i
    j = cloud.failed(Z[i], cloud.corner(x))[0]
    if x == Z[j]:
        return f"x is {zed(Z, j)} itself, which comes earlier and is never the longer way"
    return (
        f"{zed(Z, j)} lies on a shortest path from x to {zed(Z, i)}, so it is never the longer way, and it comes "
        "earlier"
    )
