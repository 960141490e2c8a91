"""What the whole-run lesson asks. Each wrong answer that has a reply is a way to misunderstand the step."""

from __future__ import annotations

import random
from collections.abc import Sequence

from graphdist.distance import steps
from graphdist.distance.search import dijkstra
from graphdist.stage.graphs.box_words import limits, way, z_named, zed
from graphdist.stage.graphs.cloud import Cloud
from graphdist.stage.graphs.drawing import induced, ref
from graphdist.stage.graphs.study import Piece, Study
from graphdist.stage.script import Option, Script
from graphdist.stage.text import indexed, vertices, z


def shortcut(script: Script, study: Study, step: steps.Shortcuts) -> None:
    """How long is a shortcut that X needs?"""
    alone = induced(study.adjacency, step.node.X)
    for a, b, d, _ in step.edges:
        if (inside := dijkstra(alone, a).get(b)) != d:
            ends = f"{study.called(a)} and {study.called(b)}"
            replies = [(0, "Then a path could jump between them for nothing, and distances in X would be too short.")]
            if inside:
                longer = "That is the shortest way within X. The whole graph has a shorter one, through Y."
                replies.insert(0, (inside, longer))
            prompt = (
                f"X will be solved without the rest of Y, but with a new edge between {ends}. How long must it be, for "
                "distances to stay true?"
            )
            otherwise = f"It stands for the shortest path between {ends} in the whole graph. The table has its length."
            script.ask_number(prompt, d, replies, otherwise, written=study.length, look="graph")
            return


def candidates(cloud: Cloud, x: int) -> list[int]:
    """One y in x's box and up to three outside, each at a point of its own."""
    distinct = list({point: y for y, point in cloud.points.items()}.values())
    random.Random(repr(cloud.points)).shuffle(distinct)
    inside = set(cloud.inside(cloud.corner(x)))
    return [*[y for y in distinct if y in inside][:1], *[y for y in distinct if y not in inside][:3]]


def in_box(script: Script, cloud: Cloud, x: int, choices: Sequence[int]) -> None:
    """Which of these y belongs to z_i?"""
    study, corner, options = cloud.drawing, cloud.corner(x), []
    for y in choices:
        why = ""
        for j in cloud.failed(y, corner)[:1]:
            axis, (mine, theirs) = cloud.rivals.index(j), (way(study, x, cloud.Z[n], y) for n in (cloud.i, j))
            why = (
                f"Its {indexed('p', j)} is {study.length(cloud.points[y][axis])}, and the box needs "
                f"{cloud.limit(j, corner[axis])}. Indeed it is {study.length(mine)} via {z(cloud.i)}, and "
                f"{study.length(theirs)} via {z(j)}."
            )
        options.append(Option(study.names[y], not why, why, ref(y)))
    prompt = (
        f"The box of x = {study.called(x)} is drawn: {limits(cloud, corner)}. Which of these does x reach best via "
        f"{zed(cloud.Z, cloud.i)}?"
    )
    script.ask(prompt, options, look="points")


def tie(script: Script, cloud: Cloud, x: int, y: int, first: int) -> None:
    """Whose box has a tied y?"""
    study, Z, i = cloud.drawing, cloud.Z, cloud.i
    rule = "Against an earlier z the inequality is strict, and against a later one it is not."
    options = [
        Option(f"Only that of {z_named(study, Z, first)}", True),
        Option(f"Only that of {z_named(study, Z, i)}", False, f"A tie goes to the earlier z. {rule}"),
        Option("Both", False, f"That would do for a maximum, but a sum would count y twice. {rule}"),
        Option("Neither", False, f"Then y would be lost, and it might be the farthest. {rule}"),
    ]
    prompt = (
        f"From {study.called(x)}, the ways to {study.called(y)} via {zed(Z, first)} and via {zed(Z, i)} are both "
        f"shortest, at {study.length(study.distance[x][y])}. Which of their boxes holds it?"
    )
    script.ask(prompt, options, look="points")


def trees(script: Script, t: Piece, xs: int) -> None:
    """How many range trees did a side need?"""
    k, shared = len(t.Z), "The points do not depend on x, so all x share a tree."
    replies = [
        (xs, shared),
        (xs * k, f"That is the number of queries. {shared}"),
        (1, "Each z has other coordinates, and so a tree of its own."),
    ]
    prompt = (
        f"Z has {vertices(k)}, and {xs} x {'has' if xs == 1 else 'have'} now asked about every z. "
        "How many range trees did that take?"
    )
    script.ask_number(prompt, k, replies, f"There is one for each z. {shared}", look="graph")


def enough(script: Script, study: Study, x: int, across: float) -> None:
    """What does e(x;Y) say about e(x)?"""
    d = study.length(across)
    options = [
        Option(f"It is at least {d}", True),
        Option(f"It must be exactly {d}", False, "The queries saw only Y. Nothing has looked at x's own side yet."),
        Option(
            f"It is at most {d}",
            False,
            f"Some y is really {d} away, and seeing more vertices can only raise a maximum.",
        ),
    ]
    script.ask(
        f"{study.called(x)} has e(x;Y) = {d}. What does that alone tell us of its eccentricity?", options, look="found"
    )


def flip(script: Script) -> None:
    """What survives the flip?"""
    options = [
        Option("The distances from Z", True),
        Option(
            "The range trees", False, "They hold the points of the old Y, whose vertices are now the ones that ask."
        ),
        Option(
            "The answers to the queries",
            False,
            "Each is a maximum over many y, and does not tell any y its own farthest x.",
        ),
        Option("Nothing", False, "The searches from Z reached both sides."),
    ]
    script.ask("Next, the other side looks across Z. What of the work so far can it use?", options, look="graph")


def larger(script: Script, study: Study, step: steps.Combined, x: int) -> None:
    """What is e(x)?"""
    a, b = step.within[x], step.across[x]
    replies = [
        (a + b, "Both are distances from x, to different vertices. They are not two legs of one path."),
        (
            min(a, b),
            "A distance is the shortest of several ways, but an eccentricity is the largest of several distances.",
        ),
    ]
    otherwise = "The farthest vertex is on one side or the other."
    prompt = f"From the table: what is the eccentricity of {study.called(x)}?"
    script.ask_number(prompt, step.eccentricity[x], replies, otherwise, written=study.length, look="work")
