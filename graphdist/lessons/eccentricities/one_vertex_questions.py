"""What the one-vertex lesson asks. Each wrong answer that has a reply is a way to misunderstand the step."""

from __future__ import annotations

from graphdist.stage.graphs.box_words import z_named, zed
from graphdist.stage.graphs.cloud import difference
from graphdist.stage.graphs.crossing import Crossing
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.script import Option, Script
from graphdist.stage.text import z


def searches(script: Script, c: Crossing) -> None:
    """How many searches give all the legs?"""
    xs, k = len(c.separator.vertices - c.Y), len(c.Z)
    both = "A search from z gives its distance to every vertex, on both sides."
    replies = [
        (xs, f"That is a search from each x, which is what we want to avoid. {both}"),
        (2 * k, f"The two legs need no search each. {both}"),
        (1, f"One search has one source, and the legs end at {k} different vertices."),
        (len(c.separator.vertices), f"That is a search from every vertex. {both}"),
    ]
    prompt = "How many runs of Dijkstra's algorithm give both legs of every such way, for every x and every y?"
    script.ask_number(prompt, k, replies, f"Every leg has one end in Z. {both}", look="ways")


def owner(script: Script, c: Crossing, y: int) -> None:
    """Through which z_i is y reached?"""
    length, routes, to_y, best = c.study.length, c.routes(y), c.separator.profile(y), c.owner[y]

    def why(i: int) -> str:
        if routes[i] == routes[best]:
            return f"That way is as short, {length(routes[i])}, but a tie goes to the first, {z(best)}."
        lure = "x" if c.to_z[i] == min(c.to_z) else "y" if to_y[i] == min(to_y) else ""
        lead = f"No z is nearer to {lure}, but both legs count: " if lure else "Add both legs: "
        return f"{lead}{length(routes[i])} via {z(i)}, and only {length(routes[best])} via {z(best)}."

    options = [Option(z_named(c.study, c.Z, i), i == best, why(i) * (i != best), ref(v)) for i, v in enumerate(c.Z)]
    prompt = f"Through which z is the way from x to {c.study.called(y)} shortest? In a tie, the first counts."
    script.ask(prompt, options, look="ways")


def limit(script: Script, c: Crossing, i: int) -> None:
    """Where is the first side of the box of z_1 or z_2?"""
    j, length = 1 - i, c.study.length
    gap, right = c.to_z[j] - c.to_z[i], c.clouds[i].corner(c.x)[0]
    start = f"On the first leg, {z(i)} is " + (
        f"{length(abs(gap))} {'ahead' if gap > 0 else 'behind'}" if gap else "level"
    )
    tie = f"At {length(gap)} the two ways tie, and a tie goes to {z(0)}, the earlier."
    sign = (
        f"That has the wrong sign. {start}, so on the second leg it {'can afford to lose' if gap > 0 else 'must gain'}."
    )
    replies = [
        (gap, tie),
        (gap - 1, tie),
        (-gap, sign),
        (-gap - 1, sign),
        (0, f"That compares the second legs alone. {start}."),
    ]
    unit = f" All lengths are multiples of {length(1)}." * (i == 1)
    prompt = (
        f"x is {length(c.to_z[i])} from {zed(c.Z, i)} and {length(c.to_z[j])} from {zed(c.Z, j)}. How large can "
        f"{difference(i, j)} be, if {z(i)} is to win y from {z(j)}?{unit}"
    )
    script.ask_number(prompt, right, replies, f"{start}. {tie}", written=length, look=f"box{i}")


def answer(script: Script, c: Crossing, i: int) -> None:
    """How far does x get within one share?"""
    values, first, length = c.clouds[i].values, c.to_z[i], c.study.length
    far = max(values, key=values.__getitem__)
    outside = (
        f"{c.study.called(far)} is that far via {z(i)}, but it is outside the box: another z gives it a shorter way."
    )
    replies = [
        (first + values[far], outside),
        (c.farthest[i], f"That is the second leg alone. x must first get to {z(i)}."),
        (values[far], f"That is the second leg of {c.study.called(far)}, which is not in the box."),
    ]
    otherwise = f"Take the largest d({z(i)},y) in the box, and add d(x,{z(i)})."
    prompt = (
        f"The table has d({z(i)},y), and d(x,{z(i)}) = {length(first)}. How far from x is the farthest y that belongs "
        f"to {zed(c.Z, i)}?"
    )
    script.ask_number(prompt, c.totals[i], replies, otherwise, written=length, look="detail")


def other_x(script: Script, other: Crossing, look: str) -> None:
    """What depends on x, and what on Y? The graph picks the case, so that the answer is not always the same."""
    study = other.study
    cases = (
        ("a vertex from beyond Z becomes x, and looks back", True, True),
        (f"{study.called(other.x)}, on the same side, takes the place of x", False, True),
        ("a new vertex, joined only to x, takes its place", False, False),
    )
    change, points, boxes = cases[(len(study) + len(study.edges()) + 1) % len(cases)]
    of_points = (
        "Y is now the other side, with other points."
        if points
        else "A point is made of y's distances to Z, and Y is the same."
    )
    of_boxes = "A box is made of the differences between x's distances to Z, " + (
        "and this x has its own." if boxes else "and those distances all grow alike."
    )
    labels = {
        (False, True): "The boxes",
        (True, False): "The points",
        (True, True): "Both of them",
        (False, False): "Neither",
    }
    options = []
    for (p, b), label in labels.items():
        right = (p, b) == (points, boxes)
        options.append(
            Option(label, right, " ".join([of_points] * (right or p != points) + [of_boxes] * (right or b != boxes)))
        )
    script.ask(f"Suppose that {change}. What moves: the points, or the boxes?", options, look=look)


def total(script: Script, c: Crossing) -> None:
    """What is e(x;Y)?"""
    totals = [t for t in c.totals if isinstance(t, int)]
    longest = c.farthest.index(max(c.farthest))
    replies = [
        (max(c.farthest), "That is a second leg, measured from a z. Add the first leg, d(x,z)."),
        (
            c.totals[longest],
            f"{z(longest)} has the longest second leg, but with the first legs added another z gets farther.",
        ),
        (min(totals), "The shortest way was chosen when the shares were made. Among the shares we want the farthest."),
        (sum(totals), "The shares are different places to go, and no path visits them all."),
    ]
    otherwise = "For each z, add its two legs. Then take the largest."
    prompt = "From the table of shares: how far is x from the farthest y?"
    script.ask_number(prompt, max(totals), replies, otherwise, written=c.study.length, look="sums")
