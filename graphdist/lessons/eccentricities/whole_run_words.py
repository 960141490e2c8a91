"""What the whole-run lesson says."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from graphdist.distance import steps
from graphdist.stage.graphs.box_words import limits, separator, way, why_empty, z_named, zed
from graphdist.stage.graphs.cloud import Cloud
from graphdist.stage.graphs.drawing import counted, ref
from graphdist.stage.graphs.study import Piece, Study, piece_name, sides
from graphdist.stage.text import bare, bold, count, listing, mention, tex, vertices, z

ANSWERS = "How far each x gets via each z"
LOOP_NOTE = "For readers of the preprint: our E4.4 goes back to E4.2, as going to E4.1 would reset i for ever."


def opening(study: Study, first: steps.Step, v: int, far: int) -> str:
    """Over the result, with a path from v to its farthest vertex."""
    goal = (
        f"A vertex's {bold('eccentricity')} is its distance to the farthest vertex: for {study.called(v)} it is "
        f"{study.length(study.distance[v][far])}, to {study.called(far)}. The pictures show the goal, all "
        f"{len(study)} of them. "
    )
    if isinstance(first, steps.BaseCase):
        why = "This graph is below the paper's threshold" if study.root.Z else "This graph has not been cut"
        return f"{goal}{why}, so Algorithm E has only its base case to offer."
    return (
        f"{goal}Instead of a search from each, Algorithm E cuts the graph, finds what lies farthest across the cut by "
        "range queries, and does the same within each side."
    )


def caption(t: Piece) -> str:
    """Under the graph's title."""
    name = bare(piece_name(t))
    return f"{name[0].upper()}{name[1:]}, with {vertices(len(t.vertices))}"


def base_case(t: Piece) -> str:
    """Step E1."""
    why = "is below the paper's threshold" if t.Z else "is not cut"
    lead = f"{count(len(t.name), 'cut')} down, " if t.name else "Here "
    return (
        f"{lead}{piece_name(t)} has {vertices(len(t.vertices))} and {why}: it is a {bold('leaf')}, and a search from "
        f"{mention('each vertex', *map(ref, sorted(t.vertices)))} solves it."
        + " With the shortcuts of the cuts above, its distances are those of the whole graph."
        * bool(t.name)
    )


def threshold_note(study: Study, t: Piece) -> str:
    """At the first leaf."""
    if study.paper_threshold or not t.name:
        return ""
    return "The paper stops as soon as n / ln n < 4k(k+1). We recurse further, to show the idea on small graphs."


def searched(study: Study, t: Piece) -> str:
    """Step E2."""
    sides = f"{bold('X')}, with {vertices(len(t.X))}, and {bold('Y')}, with {len(t.Y)}"
    each = "each of its vertices" if len(t.Z) > 1 else "it"
    if t.name:
        return (
            f"The same again in {piece_name(t)}: its {bold(separator(study, t.Z))} cuts it into sides of its own, "
            f"{sides}. Z counts in both. We search from {'each z' if len(t.Z) > 1 else zed(t.Z, 0)}, within this piece "
            "only."
        )
    return (
        f"{bold(separator(study, t.Z))} cuts the graph into the sides {sides}. They share only Z. We search from "
        f"{each}. Now every vertex knows its distances to Z, and the eccentricities in Z are settled."
    )


def shortcuts(study: Study, step: steps.Shortcuts) -> str:
    """Step E3."""
    new = [(a, b, d) for a, b, d, before in step.edges if d != before]
    if not step.edges:
        return "Z is one vertex, so no path can leave a side and return elsewhere. No shortcut is needed."
    if not new:
        return "The vertices of Z are joined already by edges as short as their distances, so no shortcut is new."
    if len(new) <= 3 and study.can_list(step.node.Z):
        which = listing(f"{study.called(a)}–{study.called(b)} of length {study.length(d)}" for a, b, d in new)
    else:
        which = mention(f"{len(new)} of them here", *map(ref, step.node.Z))
    return (
        "A shortest path may leave its side and return through Z. So we join the vertices of Z by "
        f"{bold('shortcuts')}, as long as their distances: {which}. Now each side can be solved alone."
    )


def flipped(study: Study, t: Piece) -> str:
    """Step E6."""
    return (
        f"One side of {piece_name(t)} is done. Now the sides {bold('swap names')}: the one with "
        f"{study.list_of(sides(t)[1])} becomes X, and looks across Z the other way. The distances from "
        "Z serve again, but the range trees must be built anew, on the new Y."
    )


def loop(study: Study, t: Piece, xs: Sequence[int]) -> str:
    """Step E4.1."""
    rule = (
        f"Each y {bold('belongs')} to the first z on a shortest way from x, so we take the vertices of Z in turn, from "
        f"{z_named(study, t.Z, 0)}, and find the farthest y that belongs to each."
        if len(t.Z) > 1
        else f"Every way there passes {z_named(study, t.Z, 0)}, so all of Y belongs to it."
    )
    return (
        f"Each x of X outside Z ({study.list_of(xs)}) needs {bold('e(x;Y)')}, its distance to the farthest y in Y. "
        f"{rule}"
    )


def tree_built(study: Study, step: steps.TreeBuilt) -> str:
    """Step E4.2."""
    i, Z = step.i, step.node.Z
    point = (
        f"a point, with a coordinate {tex('p_j')} = d({z(i)},y) − {tex('d(z_j,y)')} for each rival {tex('z_j')},"
        if len(Z) > 1
        else "the same point 0, as there is no rival to compare with,"
    )
    return (
        f"For {bold(z_named(study, Z, i))}, each of the {len(step.points)} vertices y of Y becomes {point} and has the "
        f"value d({z(i)},y). There is no x in these, so one {bold('range tree')}, of {count(step.size, 'node')}, "
        "serves every x."
    )


def queried(
    cloud: Cloud,
    step: steps.Queried,
    inside: Sequence[int],
    far: Sequence[int],
    batch: int,
    place: tuple[int, int],
    tie: tuple[int, int] | None,
    second: bool,
) -> str:
    """Step E4.3, for one x, or for the last of a `batch`. `place` is its number among the queries of this side."""
    study, Z, i, x = cloud.drawing, cloud.Z, step.i, step.x
    lead = f"Each of the {batch} vertices x asks. The last, " if batch > 1 else "Query {} of {}: ".format(*place)
    asks = (
        f"{lead}{bold('x = ' + study.called(x))}{',' * (batch > 1)} asks "
        f"{'the same tree' if second else 'the tree of ' + zed(Z, i)} for "
    )
    asks += f"the box {'' if len(Z) <= 4 else 'with '}{limits(cloud, step.corner)}. "
    if not far:
        return f"{asks}It is {bold('empty')}: {why_empty(cloud, x)}. The answer is −∞."
    first, total = study.distance[x][Z[i]], way(study, x, Z[i], far[0])
    reach = f"{study.length(first)} + {study.length(step.farthest)} = {bold(study.length(total))}"
    if tie:
        return (
            f"{asks}{study.called(tie[0])} is as near via {z(i)} as via {zed(Z, tie[1])}, but "
            f"{bold('a tie goes to the earlier z')}, so it lies just outside. Within the box, x gets as far as {reach}."
        )
    return (
        f"{asks}It holds {study.list_of(inside)}, the y that belong{'s' * (len(inside) == 1)} to {z(i)}. The largest "
        f"value is at {study.called(far[0])}, so x gets as far as {reach} via {z(i)}."
    )


def loop_done(study: Study, t: Piece, answers: Mapping[int, Sequence[float]]) -> str:
    """Step E4.4."""
    x, k = min(answers), len(t.Z)
    found = ", ".join(map(study.length, answers[x]))
    largest = f"max({found}) = " if k > 1 and len(found) <= 60 else ""
    return (
        f"With {count(k, 'range tree')} and {bold(count(len(answers) * k, 'query', 'queries'))} in all, each x "
        f"knows e(x;Y), how far it can get across the cut. For {study.called(x)} it is "
        f"{largest}{bold(study.length(max(answers[x])))}."
    )


def recursing(child: Piece) -> str:
    """The start of step E5."""
    return (
        f"The farthest vertex might instead be on x's own side. So {bold('recurse')} on X: with the shortcuts, its "
        f"{counted(sorted(child.vertices))} are a graph of their own, "
        f"{piece_name(child)}."
    )


def solved(t: Piece, below: Sequence[steps.Step]) -> str:
    """When one of the two main pieces is done, by the steps `below`."""
    kinds = Counter(map(type, below))
    return (
        f"Going on in this way solves {piece_name(t)}, with {count(kinds[steps.Searched], 'cut')}, "
        f"{count(kinds[steps.Queried], 'query', 'queries')} and {count(kinds[steps.BaseCase], 'leaf', 'leaves')} in "
        f"all. Each of its {vertices(len(t.vertices))} now knows the farthest vertex within it."
    )


def example(step: steps.Combined) -> int:
    """An x whose own side wins, if there is one."""
    return max(step.across, key=lambda x: step.within[x] > step.across[x])


def combined(study: Study, step: steps.Combined) -> str:
    """The end of step E5."""
    x = example(step)
    result = "its eccentricity" + " within this piece" * bool(step.node.name)
    return (
        f"Back in {piece_name(step.node)}, each x takes the larger of its two answers. {study.called(x)} gets "
        f"e(x;X) = {study.length(step.within[x])} on its own side and e(x;Y) = {study.length(step.across[x])} across "
        f"Z, so {bold(study.length(step.eccentricity[x]))} is {result}."
    )


def closing(study: Study, e: Mapping[int, int], center: Sequence[int], periphery: Sequence[int]) -> str:
    """The figures, beside those of a search from every vertex."""
    agreeing = sum(e[v] == max(d.values()) for v, d in enumerate(study.distance))
    return (
        f"The largest eccentricity is the {bold('diameter, ' + study.length(max(e.values())))}, reached at the "
        f"{bold('periphery')}: {study.list_of(periphery)}. The smallest is the "
        f"{bold('radius, ' + study.length(min(e.values())))}, reached at the {bold('center')}: "
        f"{study.list_of(center)}. Dijkstra's algorithm from every vertex agrees on {agreeing} of {len(study)}."
    )
