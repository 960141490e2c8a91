"""What the Query lesson says and asks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from graphdist.rangetree.geometry import Box, contains
from graphdist.rangetree.steps import Visit
from graphdist.stage.points.boxes import interval
from graphdist.stage.points.subject import Subject, called
from graphdist.stage.questions import Question
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, number

_CHOICES = {"Q1": "Prune", "Q2": "Take", "Q3": "Next dimension", "Q4": "Split"}


def opening(subject: Subject, box: Box) -> str:
    """Before the first step."""
    return (
        f"What is the {subject.operation.result} in the box {bold(' × '.join(map(interval, box)))}? A scan would test "
        f"all {count(len(subject.names), 'point')}. The query tests nodes instead, each of which speaks for all its "
        "points. It starts at the root, ε. The node LR is left, then right, from there. Press → or Play."
    )


def visit(subject: Subject, box: Box, step: Visit) -> str:
    """Why a node gets its step."""
    x = subject.tree[step.node]
    facts = _facts(subject, box, step)
    if step.line == "Q1":
        nothing = number(subject.tree.monoid.identity)
        return f"{facts}, so nothing here can count. {bold('Prune')}: return {nothing}, which changes no result."
    if step.line == "Q2":
        return (
            f"{facts}, and no dimension is left to test. {bold('Take')} {subject.set_of(x.subset, 6)} whole: return "
            f"the stored f = {bold(number(x.f))}."
        )
    if step.line == "Q3":
        return (
            f"{facts}, so all of {subject.set_of(x.subset, 6)} pass on {subject.axis_name(x.axis)}. Go to the "
            f"{bold('next dimension')}: {x.name}D has them sorted by {subject.axis_name(x.axis + 1)}."
        )
    return f"{facts}, so some of its points may count and others not. {bold('Split')}: ask {x.name}L, then {x.name}R."


def _facts(subject: Subject, box: Box, step: Visit) -> str:
    x = subject.tree[step.node]
    axis, (low, high) = subject.axis_name(x.axis), box[x.axis]
    covers = f"{bold(called(x.name))} covers {axis} = {number(x.l)}" + (f" to {number(x.r)}" if x.l != x.r else "")
    if step.line == "Q1":
        edge = f"ends at {axis} = {number(high)}" if x.l > high else f"starts at {axis} = {number(low)}"
        return f"{covers}, and the box {edge}"
    return f"{covers}, {'only partly inside' if step.line == 'Q4' else 'all within'} the box's {interval((low, high))}"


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


def question(subject: Subject, box: Box, step: Visit) -> Question:
    """Which of the four steps applies."""
    x = subject.tree[step.node]
    needs = {
        "Q1": "Pruning needs ℓ:r to miss the box altogether.",
        "Q2": "Taking needs ℓ:r wholly inside the box, in the last dimension.",
        "Q3": "Going on needs ℓ:r wholly inside the box, and a dimension still to test.",
        "Q4": "Splitting is for an ℓ:r that is partly in and partly out.",
    }
    prompt = (
        f"{called(x.name)} has ℓ:r = {number(x.l)}:{number(x.r)} on {subject.axis_name(x.axis)}, where the box is "
        f"{interval(box[x.axis])}. What happens here?"
    )
    return prompt, [Option(label, line == step.line, needs[line]) for line, label in _CHOICES.items()]
