"""What the Query lesson says and asks, apart from what `visits` says at a node."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from graphdist.rangetree.geometry import Box, contains
from graphdist.rangetree.steps import Visit
from graphdist.stage.points.axes import misses
from graphdist.stage.points.boxes import interval, written
from graphdist.stage.points.subject import Subject, named, nodes
from graphdist.stage.script import Script
from graphdist.stage.text import bold, count, listing, number


def opening(subject: Subject, box: Box) -> str:
    """Before the first step."""
    shape = "interval, or box," if subject.dimension == 1 else "box"
    return (
        f"Each point has a value, written after its name. What is the {subject.operation.result} in the {shape} "
        f"{bold(written(box))}? A scan would test every point. A {bold('range tree')} has them in groups, so that one "
        "test can settle a whole group. Press → or Play."
    )


def line_sample(subject: Subject, box: Box) -> int:
    """A point that only just misses the box, if any misses it."""
    return min(range(len(subject.names)), key=lambda j: len(misses(box, subject.tree.points[j])) or len(box) + 1)


def line(subject: Subject, box: Box, j: int) -> str:
    """How to read parallel axes."""
    who, verdict = bold(subject.point(j)), "stays in it all the way, so it is in the box"
    for i in misses(box, subject.tree.points[j])[:1]:
        at = f"{subject.axis_name(i)} = {number(subject.tree.points[j][i])}"
        verdict = f"has {at}, outside {interval(box[i])}, so it is out"
    return (
        f"With {subject.dimension} coordinates, each gets an upright axis, and a point is a line across them. The box "
        f"is the yellow corridor, and a point is in the box if its line never leaves that. {who} {verdict}."
    )


def spans(subject: Subject) -> str:
    """What a node holds besides its name."""
    stored = f", and stores the {subject.operation.result} as f" * (subject.dimension == 1)
    return f"Each shows ℓ:r, its points' least and greatest coordinate{stored}."


def stores(subject: Subject) -> str:
    """Where the values are."""
    return f"In the last dimension, each node stores f, the {subject.operation.result} below it."


def handing_back(subject: Subject, name: str, line: str, returned: Mapping[str, Any]) -> str:
    """A call's value, once the calls below it are done."""
    me = bold(named(name))
    if line == "Q3":
        answer = bold(number(returned[name]))
        return f"Back at {me}: its D-tree {named(name + 'D')} answered {answer}, and that goes up unchanged."
    both = subject.operation.of(returned[name + "L"], returned[name + "R"])
    return (
        f"Back at {me}: {named(name + 'L')} and {named(name + 'R')} have answered. They share no point, so none counts "
        f"twice, and it returns {bold(both)}."
    )


def ask_return(script: Script, subject: Subject, name: str, returned: Mapping[str, Any]) -> None:
    """What a node that split hands back."""
    tree, (a, b) = subject.tree, (returned[name + letter] for letter in "LR")
    if tree.monoid.identity == returned[name] != 0:
        return
    everything = tree.monoid.fold(tree.values[j] for j in tree[name].subset)
    replies = [
        (everything, "That comes from all the node's points. Only those in the box count."),
        (a, "That is the left child's answer alone."),
        (b, "That is the right child's answer alone."),
    ]
    finite = [(value, why) for value, why in replies if abs(value) != math.inf]
    if len(finite) == len(replies):
        finite.append((a + b, f"Here ⊕ does not add: it gives the {subject.operation.result}."))
    otherwise = "It combines the answers of its two children, which are marked ↑."
    script.ask_number(f"What does {named(name)} return?", returned[name], finite, otherwise, look="tree")


def fold(visited: Sequence[Visit], answers: Mapping[str, Any], passed: Sequence[str]) -> str:
    """What a run of steps has done: the calls that it finished, and the nodes that it `passed` on its way down."""
    taken, pruned = (sum(visit.line == line for visit in visited) for line in ("Q2", "Q1"))
    deeds = [f"take{'s' * (len(visited) == 1)} {count(taken, 'node')}"] * bool(taken)
    deeds += [f"prune{'s' * (len(visited) == 1)} {count(pruned, 'node')}"] * bool(pruned)
    parts = [f"The same rules lead to {count(len(visited), 'more visit')}" if visited else "The answers go on up"]
    parts[0] += f", which {listing(deeds)}." if deeds else "."
    if len(answers) > 3:
        parts.append(f"Now {nodes(list(answers))} have answered.")
    elif answers:
        parts.append(listing(f"{bold(named(name))} returns {bold(number(v))}" for name, v in answers.items()) + ".")
    if passed:
        parts.append(f"The way down goes through {nodes(passed)}.")
    return " ".join(parts)


def closing(subject: Subject, box: Box, lines: Mapping[str, str], answer: Any) -> str:
    """The answer beside that of a scan."""
    tree = subject.tree
    inside = [j for j, point in enumerate(tree.points) if contains(box, point)]
    scanned = tree.monoid.fold(tree.values[j] for j in inside)
    taken = [name for name, line in lines.items() if line == "Q2"]
    tiles = f"It comes from {nodes(taken)}, where each point of the box occurs exactly once"
    tiles = tiles if taken else "The box holds no point, so that is the identity"
    verdict = "also gives" if scanned == answer else "disagrees, and gives"
    return (
        f"The answer is {bold(number(answer))}. {tiles}. The query visited {count(len(lines), 'node')} of "
        f"{len(tree):,}. A scan finds {count(len(inside), 'point')} in the box, and {verdict} {bold(number(scanned))}."
    )


def scale_note(subject: Subject, visits: int) -> str:
    """Why a query that visits more nodes than there are points is still a good idea."""
    if visits < len(subject.names):
        return ""
    return "On so few points a scan is as quick. But a scan doubles with the points, and a tree gains only one level."
