"""What the one-vertex lesson says."""

from __future__ import annotations

from graphdist.stage.graphs.box_words import limits, separator, way, why_empty, z_named, zed
from graphdist.stage.graphs.cloud import difference
from graphdist.stage.graphs.crossing import Crossing
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import piece_name
from graphdist.stage.text import bold, count, indexed, listing, mention, tex, vertices, z

SIGN_NOTE = tex("For readers of the preprint: we have corrected the sign of r_j, and left out p_i, which is always 0.")
_MOST_SPELLED = 4


def x_named(c: Crossing) -> str:
    """ "x = A"."""
    return c.study.called(c.x) if c.study.names[c.x] == "x" else f"x = {c.study.called(c.x)}"


def opening(c: Crossing) -> str:
    """Over the full picture."""
    piece = c.separator.piece
    where = piece_name(piece) if piece and piece.name else "the graph"
    lead = (
        f"The {bold('eccentricity')} of {x_named(c)} is its distance to the farthest vertex. "
        f"{separator(c.study, c.Z)} cuts {where}, and {bold('Y')} is Z with the {vertices(len(c.Y) - len(c.Z))} beyond "
        "it. "
    )
    if len(c.Z) == 1:
        return lead + "We will find the farthest vertex y of Y without a search from x. Press →."
    return lead + (
        "Each vertex y of Y has the colour of the vertex z of Z by which x reaches it. That will find the farthest y "
        "without a search from x. Click another x, or press →."
    )


def through(c: Crossing, y: int) -> str:
    """Why distances to Z are enough."""
    study, k = c.study, len(c.Z)
    lead = "x is itself in Z, so every path from x touches Z. " if c.x in c.Z else "No path from x to Y avoids Z. "
    ways = f"the shortest of {k} ways, one through each z" if k > 1 else f"that of the way through {zed(c.Z, 0)}"
    return (
        f"{lead}So the distance d(x,y) is {ways}. For y = {study.called(y)} it is "
        f"{bold(study.length(min(c.routes(y))))}. We want the largest such distance over all of Y, written "
        f"{bold('e(x;Y)')}."
    )


def distances(c: Crossing) -> str:
    """Step E2."""
    k = len(c.Z)
    each = (f"{c.study.length(d)} from {zed(c.Z, i)}" for i, d in enumerate(c.to_z))
    to_z = f" Our x is {listing(each)}." if k <= _MOST_SPELLED else ""
    return (
        "A way has two legs, x to z and z to y, and both have an end in Z. "
        f"So {bold(count(k, 'search', 'searches'))} by Dijkstra's algorithm, "
        f"{'one from each z, give' if k > 1 else f'from {zed(c.Z, 0)}, gives'} the legs for every x and every y at "
        f"once.{to_z}"
    )


def owner(c: Crossing, y: int, before: int) -> str:
    """Which z_i gets y, when so many others are sorted."""
    study, routes, (first, *others) = c.study, c.routes(y), c.tied(y)
    name = study.called(y)
    shown = range(len(c.Z)) if len(c.Z) <= _MOST_SPELLED else [first]
    ways = listing(f"{study.length(routes[i])} via {zed(c.Z, i)}" for i in shown)
    itself = f", which is {z(c.Z.index(y))} and so is in Y too," if y in c.Z else ""
    lead = f"The {'way' if len(shown) == len(c.Z) else 'shortest way'} from x to {bold(name)}{itself} is {ways}. "
    if others:
        tied = listing(zed(c.Z, i) for i in (first, *others))
        verdict = (
            f"So {tied} {bold('tie')}. The first wins, so that no y is counted twice: it belongs to {bold(z(first))}."
        )
    elif before:
        detour = f", although x is nearer to {zed(c.Z, c.to_z.index(min(c.to_z)))}" * (c.to_z[first] > min(c.to_z))
        verdict = f"So it belongs to {bold(z(first))}{detour}."
    else:
        verdict = f"We say that y {bold('belongs')} to the z of its shortest way, here {bold(z(first))}."
    return lead + verdict + f" That makes {before + 1} of {len(c.Y)} sorted." * (before > 0)


def shares(c: Crossing) -> str:
    """When every y is sorted."""
    if len(c.Z) == 1:
        return f"With one vertex in Z, all {len(c.Y)} of Y belong to {zed(c.Z, 0)}, whichever x asks."
    sizes = [mention(str(len(ys)), *map(ref, ys)) for ys in c.members]
    each = listing(f"{size} to {z(i)}" for i, size in enumerate(sizes)) if len(sizes) <= _MOST_SPELLED else ""
    xs = len(c.separator.vertices - c.Y)
    return (
        f"Sorted in the same way, all {len(c.Y)} of Y fall into "
        f"{bold('shares')}{': ' + each if each else ', one for each z'}. But another x may have other shares, and to "
        f"sort them for each x on this side takes {xs} × {len(c.Y)} such tests. Like a search from every x, that grows "
        "as the square of the graph."
    )


def idea(c: Crossing) -> str:
    """The central idea, over the picture that the next steps build."""
    rivals = "its rival" if len(c.Z) == 2 else f"each of its {len(c.Z) - 1} rivals"
    return (
        f"{bold('The central idea')} is to describe a share without listing it. y belongs to {zed(c.Z, 0)} when {z(0)} "
        f"beats {rivals}: an inequality for each. We will make every y a {bold('point')} that does not depend on x, "
        f"and every inequality a side of a {bold('box')} that does not depend on y. The share is then the points in "
        "the box."
    )


def as_points(c: Crossing, y: int) -> str:
    """The inequality against the first rival, rearranged."""
    if len(c.Z) == 1:
        return (
            "With one vertex in Z there is no rival to beat, and every y is the same point, 0. The idea shows better "
            "on a cut with two or three vertices, where a share depends on x."
        )
    length, (p, q), p2 = c.study.length, c.separator.profile(y)[:2], indexed("p", 1)
    drawn = {2: "That puts y on a line.", 3: f"With {indexed('p', 2)} for {z(2)}, y is a point in a plane."}
    return (
        f"{zed(c.Z, 0)} beats {zed(c.Z, 1)} if d(x,{z(0)}) + d({z(0)},y) ≤ d(x,{z(1)}) + d({z(1)},y). Move the terms: "
        f"{bold(f'{difference(0, 1)} ≤ d(x,{z(1)}) − d(x,{z(0)})')}. The left side has no x in it. Call it {p2}: for "
        f"{c.study.called(y)} it is {length(p)} − {length(q)} = {length(p - q)}. "
    ) + drawn.get(len(c.Z), "With an axis for each rival, y is a line across the axes.")


def side(c: Crossing, i: int, j: int, y: int, left: int) -> str:
    """The inequality against z_j as a side of z_i's box. It rules out y, unless that is -1."""
    study, cloud, p = c.study, c.clouds[i], indexed("p", j)
    length, axis = study.length, cloud.rivals.index(j)
    gap = f"d(x,{z(j)}) − d(x,{z(i)}) = {length(c.to_z[j])} − {length(c.to_z[i])}"
    limit = bold(cloud.limit(j, cloud.corner(c.x)[axis]))
    if j < i:
        lead = (
            f"{zed(c.Z, j)} wins ties, so {zed(c.Z, i)} must beat it outright: {p} < {gap}. As all lengths are "
            f"multiples of {length(1)}, that is the side {limit}. "
        )
    elif (i, j) == (0, 1):
        lead = (
            f"The right side has no y in it: {gap}. So {zed(c.Z, i)} beats {zed(c.Z, j)} where {limit}, a side of the "
            "box. "
        )
    else:
        lead = f"Against {zed(c.Z, j)}, {p} may be at most {gap}. That is another side, {limit}. "
    if y < 0:
        return lead + ("It rules out no further y." if left else "No y was left to rule out.")
    mine, theirs = (length(way(study, c.x, c.Z[via], y)) for via in (i, j))
    compared = f"both ways are {mine}" if mine == theirs else f"it is {mine} via {z(i)}, but {theirs} via {z(j)}"
    return (
        f"{lead}{study.called(y)} has {p} = {length(cloud.points[y][axis])} and is out: {compared}. "
        f"That leaves {left} of {len(c.Y)}."
    )


def own_axes(c: Crossing, i: int) -> str:
    """Step E4.2 for a later z_i."""
    return (
        f"Now for the share of {bold(z_named(c.study, c.Z, i))}. Its inequalities have other left sides, "
        f"{tex('p_j')} = d({z(i)},y) − {tex('d(z_j,y)')}, so the same vertices become new points, with a range tree of "
        "their own."
    )


def _held(c: Crossing, i: int) -> str:
    return c.study.list_of(c.members[i]) if c.members[i] else "no point"


def box(c: Crossing, i: int) -> str:
    """x's box for z_i."""
    cloud = c.clouds[i]
    if len(c.Z) == 1:
        return f"x's box is {bold(limits(cloud, cloud.corner(c.x)))}, and holds every y."
    inside = "A point is in the box" if cloud.is_flat else "A line stays under the ceiling on every axis"
    return (
        f"x's box for {zed(c.Z, i)} has {'the ' + ('side ' if len(c.Z) == 2 else 'sides ') if len(c.Z) <= 4 else ''}"
        f"{bold(limits(cloud, cloud.corner(c.x)))}. {inside} exactly when {z(i)} beats every rival. So the box holds "
        f"the share of {z(i)}: {bold(_held(c, i))}."
    )


def answer(c: Crossing, i: int) -> str:
    """What the query returns."""
    study, e = c.study, f"e(x,{z(i)};Y)"
    if not c.members[i]:
        return (
            f"The box for {zed(c.Z, i)} is {bold('empty')}: {why_empty(c.clouds[i], c.x)}. The query returns "
            f"{e} = −∞, which can never be the largest."
        )
    lead = (
        f"Give each point the value d({z(i)},y). A {bold('range tree')} stores points so that one query finds the "
        "largest value in a box, without a look at each. That value is written"
        if i == 0
        else f"The box for {zed(c.Z, i)} holds {_held(c, i)}, and one query finds its largest value:"
    )
    return (
        f"{lead} {bold(f'{e} = {study.length(c.farthest[i])}')}, at {study.called(c.ends(i)[0])}. So the farthest y of "
        f"{z(i)} is {study.length(c.to_z[i])} + {study.length(c.farthest[i])} = {bold(study.length(c.totals[i]))} from "
        "x."
    )


def regions(c: Crossing) -> str:
    """All the boxes in the first one's coordinates."""
    if len(c.Z) == 2:
        return f"Back on the line of {zed(c.Z, 0)}, the two boxes are its two ends. x is the place where they meet."
    return (
        f"Back in the plane of {zed(c.Z, 0)}, the three boxes are three regions, and each y lies in one. The slanted "
        f"line is where {zed(c.Z, 1)} ties with {zed(c.Z, 2)}: on their own axes it is a straight side. All that x "
        "decides is the place where the regions meet."
    )


def reuse(c: Crossing, other: Crossing) -> str:
    """Another x on the same side."""
    changed = [y for y in sorted(c.Y) if c.owner[y] != other.owner[y]]
    effect = (
        f"{c.study.list_of(changed)} change{'s' * (len(changed) == 1)} share" if changed else "the shares stay the same"
    )
    return (
        f"Let {bold(c.study.called(other.x))} be x instead. {bold('The points stay, and only the boxes move')}: here, "
        f"{effect}. So the {len(c.Z)} range trees are built once, and each of the "
        f"{vertices(len(c.separator.vertices - c.Y))} on this side needs just {len(c.Z)} queries. That is the saving."
    )


def closing(c: Crossing) -> str:
    """e(x;Y), beside what a search from x gives."""
    study, total = c.study, max(c.totals)
    searched = max(study.distance[c.x][y] for y in c.Y)
    verdict = "agrees" if searched == total else "disagrees"
    far = study.called(c.ends(c.totals.index(total))[0])
    totals = ", ".join(map(study.length, c.totals))
    largest = f"max({totals}) = " if len(c.Z) > 1 and len(totals) <= 60 else ""
    return (
        f"For {x_named(c)}, {bold('e(x;Y)')} = {largest}{bold(study.length(total))}, at {far}, by "
        f"{count(len(c.Z), 'range query', 'range queries')}. A search from x {verdict}: {study.length(searched)}. "
        "A vertex on x's own side may be farther still, and the whole run finds those by recursion."
    )
