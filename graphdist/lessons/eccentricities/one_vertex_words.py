"""What the one-vertex lesson says and asks."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.distance import visiting
from graphdist.stage.graphs.coordinates import difference
from graphdist.stage.graphs.crossing import Crossing
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, indexed, listing, tex, z

_ZI = tex("z_i")


def named(c: Crossing, i: int) -> str:
    """ "z₁ = H"."""
    name = c.study.names[c.Z[i]]
    return name if name == z(i) else f"{z(i)} = {name}"


def x_named(c: Crossing) -> str:
    """ "x = A"."""
    return "x" if c.study.names[c.x] == "x" else f"x = {c.study.names[c.x]}"


def opening(c: Crossing) -> str:
    """Over the full picture."""
    lead = f"How far can {bold(x_named(c))} be from a vertex y beyond Z? "
    if len(c.Z) == 1:
        return lead + (
            f"Every path crosses {named(c, 0)}, so the farthest y is the same for every x on this side. With more "
            "vertices in Z, it depends on x."
        )
    share = "a simple region" if len(c.Z) <= 3 else "a box, each on its own axes"
    return (
        f"{lead}Each y has the colour of the {_ZI} that its shortest path crosses. Drawn as points, the y of one "
        f"colour fill {share}, so a range tree can find them. Click another x, or press →."
    )


def distances(c: Crossing) -> str:
    """Step E2."""
    to_z = listing((f"{c.study.length(d)} from {named(c, i)}" for i, d in enumerate(c.to_z)), 5)
    return (
        f"{count(len(c.Z), 'search', 'searches')} from Z tell{'s' * (len(c.Z) == 1)} every vertex its distances to Z: "
        f"x is {to_z}. Any path from x to Y crosses Z, so these numbers are enough, and no search from x is needed."
    )


def _sums(c: Crossing, y: int) -> str:
    return listing((f"{c.study.length(length)} via {z(i)}" for i, length in enumerate(c.routes(y))), 5)


def _verdict(c: Crossing, y: int) -> str:
    first, *others = c.tied(y)
    name = c.study.names[y]
    if others:
        return (
            f"{listing(map(z, [first, *others]))} {bold('tie')}, and the first wins, so that {name} is counted once: "
            f"it belongs to {bold(z(first))}."
        )
    return f"So {name} belongs to {bold(z(first))}."


def owner(c: Crossing, y: int) -> str:
    """Which z_i gets y."""
    itself = f", which is {z(c.Z.index(y))} and so is in Y too," if y in c.Z else ""
    return f"The way from x to {bold(c.study.names[y])}{itself} is {_sums(c, y)}. {_verdict(c, y)}"


def as_points(c: Crossing) -> str:
    """Why the comparison is a box."""
    if len(c.Z) == 1:
        return (
            "With one vertex in Z there is nothing to compare. Every y is the same point, 0, and x's box holds them "
            "all."
        )
    return (
        f"Testing each y for each x is too slow. But d(x,{z(0)}) + d({z(0)},y) ≤ d(x,{z(1)}) + d({z(1)},y) rearranges "
        f"to {bold(difference(0, 1) + f' ≤ d(x,{z(1)}) − d(x,{z(0)})')}. The left side depends on y alone: we plot it "
        f"as the coordinate {indexed('p', 1)}. The right side depends on x alone: it is a boundary."
    )


def own_axes(c: Crossing, i: int) -> str:
    """Step E4.2 for a later z_i."""
    slanted = f"{z(i)}'s region had a slanted side in {z(0)}'s plane. " if len(c.Z) == 3 else ""
    return (
        f"{slanted}{z(i)} gets coordinates of its own, {tex('p_j')} = d({z(i)},y) − {tex('d(z_j,y)')}, and a range "
        "tree of its own. The points do not depend on x, so one tree serves every x."
    )


def corner_sum(drawing: Drawing, to_z: Sequence[int], i: int, j: int, r: int) -> str:
    """r_j with its numbers."""
    strict = f" − {drawing.length(1)}" if j < i else ""
    return f"{drawing.length(to_z[j])} − {drawing.length(to_z[i])}{strict} = {drawing.length(r)}"


def limits(drawing: Drawing, k: int, i: int, corner: Sequence[int]) -> str:
    """Such as "p₂ ≤ 2 and p₃ ≤ 1"."""
    return listing(f"{indexed('p', j)} ≤ {drawing.length(r)}" for j, r in zip(visiting.axes(k, i), corner, strict=True))


def box(c: Crossing, i: int) -> str:
    """x's box for z_i."""
    study = c.study
    where = bold(limits(study, len(c.Z), i, visiting.corner(c.to_z, i)))
    if len(c.Z) == 1:
        return f"x's box is {where}, and holds every y."
    strict = f". Against an earlier z it must win outright, so there we take {study.length(1)} off" if i else ""
    held = f"exactly the y of {z(i)}: {study.list_of(c.members[i])}" if c.members[i] else "no point"
    return (
        f"x's box for {z(i)} ends at {tex('r_j = d(x,z_j)')} − d(x,{z(i)}){strict}. That is {where}, and the box "
        f"holds {held}."
    )


def worked_example(c: Crossing) -> str:
    """The rearranged inequality, with one y's numbers."""
    if len(c.Z) == 1:
        return ""
    y, length = min(c.Y.difference(c.Z)), c.study.length
    (a, b), (p, q) = c.to_z[:2], c.separator.profile(y)[:2]
    sign = "≤" if a + p <= b + q else ">"
    return (
        f"For y = {c.study.names[y]}: {length(a)} + {length(p)} {sign} {length(b)} + {length(q)} becomes "
        f"{length(p - q)} {sign} {length(b - a)}. So its {indexed('p', 1)} is {length(p - q)}, and x's boundary is at "
        f"{length(b - a)}."
    )


def sign_note(k: int, i: int) -> str:
    """For a reader with the preprint open."""
    if k == 1 or i:
        return ""
    return tex("For readers of the preprint: we have corrected the sign of r_j, and left out p_i, which is always 0.")


def answer(c: Crossing, i: int) -> str:
    """What the query returns."""
    study, e = c.study, f"e(x,{z(i)};Y)"
    if not c.members[i]:
        return f"No y belongs to {z(i)}, so the query returns {bold(e + ' = −∞')}, and {z(i)} plays no part for this x."
    ends = [y for y in c.members[i] if study.distance[c.Z[i]][y] == c.farthest[i]]
    return (
        f"One range query gives the largest d({z(i)},y) in the box: {bold(e + ' = ' + study.length(c.farthest[i]))}, "
        f"at {study.list_of(ends, 3)}. So the longest trip from x through {z(i)} is {study.length(c.to_z[i])} + "
        f"{study.length(c.farthest[i])} = {study.length(c.totals[i])}."
    )


def closing(c: Crossing) -> str:
    """e(x;Y), beside what a search from x gives."""
    study, total = c.study, max(c.totals)
    searched = max(study.distance[c.x][y] for y in c.Y)
    verdict = "agrees" if searched == total else "disagrees"
    return (
        f"For {x_named(c)}, {bold('e(x;Y)')} = max({', '.join(map(study.length, c.totals))}) = "
        f"{bold(study.length(total))}, by {count(len(c.Z), 'range query', 'range queries')}. A search from x "
        f"{verdict}: {study.length(searched)}. The farthest vertex on x's own side is left to the recursion."
    )


def owner_question(c: Crossing, y: int) -> Question:
    """Through which z_i is y reached?"""
    why = f"It is {_sums(c, y)}" + (", and a tie goes to the first." if len(c.tied(y)) > 1 else ".")
    options = [Option(named(c, i), i == c.owner[y], why, ref(v)) for i, v in enumerate(c.Z)]
    return f"Through which {_ZI} does x reach {c.study.names[y]}? In a tie, the first counts.", options


def corner_question(drawing: Drawing, to_z: Sequence[int], i: int) -> Question:
    """What is r_j?"""
    j, r = visiting.axes(len(to_z), i)[0], visiting.corner(to_z, i)[0]
    strict = f", less {drawing.length(1)} as {z(j)} wins ties" if j < i else ""
    why = f"{indexed('r', j)} = d(x,{z(j)}) − d(x,{z(i)}){strict}: {corner_sum(drawing, to_z, i, j, r)}."
    prompt = (
        f"d(x,{z(i)}) = {drawing.length(to_z[i])} and d(x,{z(j)}) = {drawing.length(to_z[j])}. What is "
        f"{indexed('r', j)}, the largest {difference(i, j)} at which {z(i)} still wins y from {z(j)}?"
    )
    if drawing.graph.unit.scale > 1:
        prompt += f" All lengths are multiples of {drawing.length(1)}."
    gap = to_z[j] - to_z[i]
    return prompt, among_numbers(r, (gap, gap - 1, -gap, -gap - 1), why, drawing.length)


def total_question(c: Crossing) -> Question:
    """What is e(x;Y)?"""
    finite = [e for e in (*c.totals, *c.farthest) if isinstance(e, int)]
    why = f"It is the largest of the sums {listing(map(c.study.length, c.totals))}."
    return "How far is x from the farthest y?", among_numbers(max(c.totals), finite, why, c.study.length)
