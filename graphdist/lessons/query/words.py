"""What the Query lesson says and asks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from graphdist.rangetree.geometry import Box, contains
from graphdist.stage.points.boxes import interval
from graphdist.stage.points.subject import Subject, called
from graphdist.stage.text import bold, count, listing, number


def opening(subject: Subject, box: Box) -> str:
    """Before the first step."""
    return (
        f"What is the {subject.operation.result} in the box {bold(' × '.join(map(interval, box)))}? A scan would test "
        f"all {count(len(subject.names), 'point')}. The query tests nodes instead, each of which speaks for all its "
        "points. It starts at the root, ε. The node LR is left, then right, from there. Press → or Play."
    )


def handing_back(subject: Subject, name: str, line: str, returned: Mapping[str, Any]) -> str:
    """A call's value, once the calls below it are done."""
    me = bold(called(name))
    if line == "Q3":
        return f"Back at {me}: its D-tree answered {bold(number(returned[name]))}, and that goes up unchanged."
    both = subject.operation.of(returned[name + "L"], returned[name + "R"])
    return f"Back at {me}: both halves have answered, and they share no point, so it returns {bold(both)}."


def closing(subject: Subject, box: Box, lines: Mapping[str, str], answer: Any) -> str:
    """The answer beside that of a scan."""
    tree = subject.tree
    inside = [j for j, point in enumerate(tree.points) if contains(box, point)]
    scanned = tree.monoid.fold(tree.values[j] for j in inside)
    taken = [f"{called(name)} = {subject.set_of(tree[name].subset, 4)}" for name, line in lines.items() if line == "Q2"]
    tiles = f"{listing(taken, 4)} tile{'s' * (len(taken) == 1)} the box" if taken else "The box holds no point"
    verdict = "also gives" if scanned == answer else "disagrees, and gives"
    return (
        f"The answer is {bold(number(answer))}. {tiles}. The query visited {count(len(lines), 'node')} of "
        f"{len(tree):,}. A scan finds {count(len(inside), 'point')} in the box, and {verdict} {bold(number(scanned))}."
    )


def scale_note(subject: Subject, visits: int) -> str:
    """Why a query that visits more nodes than there are points is still a good idea."""
    if visits < len(subject.names):
        return ""
    return (
        "On so few points a scan is as quick. But the query visits at most four nodes on each level of a tree, and "
        "doubling the points adds only one level."
    )
