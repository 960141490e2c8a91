"""A query's visit to one node: its role, its sentence and its question."""

from __future__ import annotations

from graphdist.rangetree.geometry import Box
from graphdist.rangetree.steps import Visit
from graphdist.stage.points.boxes import interval
from graphdist.stage.points.subject import Subject, named
from graphdist.stage.questions import Option, Question
from graphdist.stage.text import bold, number

ROLE_OF = {"Q1": "pruned", "Q2": "answer", "Q3": "deeper", "Q4": "split"}
LEGEND = {
    "box": "the box",
    "current": "where the query is",
    "pruned": "Q1 pruned",
    "answer": "Q2 taken",
    "deeper": "Q3 next dimension",
    "split": "Q4 split",
}
_CHOICES = {"Q1": "Prune", "Q2": "Take", "Q3": "Next dimension", "Q4": "Split"}


def visit(subject: Subject, box: Box, step: Visit) -> str:
    """Why a node gets its step."""
    x = subject.tree[step.node]
    facts, points = _facts(subject, box, step), subject.set_of(x.subset)
    if step.line == "Q1":
        nothing = number(subject.tree.monoid.identity)
        return f"{facts}. {bold('Prune')}: skip {points} and return the identity, {nothing}, which changes no result."
    if step.line == "Q4":
        halves = f"{named(x.name + 'L')}, then {named(x.name + 'R')}"
        return f"{facts}, so some of its points may count and others not. {bold('Split')}: ask {halves}."
    closed = " A point on a side is in the box." * bool({x.l, x.r} & {*box[x.axis]})
    if step.line == "Q2":
        last = ", and no dimension is left to test" * (subject.dimension > 1)
        return f"{facts}{last}.{closed} {bold('Take')} {points} whole: return the stored f = {bold(number(x.f))}."
    points = subject.set_of(subject.tree[x.name + "D"].subset)
    return (
        f"{facts}, so this coordinate rules out none of its points.{closed} Go to the "
        f"{bold('next dimension')}: {named(x.name + 'D')} has {points} in order of {subject.axis_name(x.axis + 1)}."
    )


def _facts(subject: Subject, box: Box, step: Visit) -> str:
    x = subject.tree[step.node]
    axis, (low, high) = subject.axis_name(x.axis), box[x.axis]
    covers = f"{bold(named(x.name))} covers {axis} = {number(x.l)}" + (f" to {number(x.r)}" if x.l != x.r else "")
    if step.line == "Q1":
        edge = f"ends at {number(high)}" if x.l > high else f"starts at {number(low)}"
        return f"{covers}, but the box {edge}"
    return f"{covers}, {'only partly inside' if step.line == 'Q4' else 'all within'} the box's {interval((low, high))}"


def question(subject: Subject, box: Box, step: Visit) -> Question:
    """Which of the four steps applies."""
    x = subject.tree[step.node]
    axis = subject.axis_name(x.axis)
    later = subject.axis_name(x.axis + 1) if x.D else ""
    needless = "No side of the box cuts through ℓ:r, so both halves would say the same."
    outside = f"That would count points whose {axis} is outside the box."
    replies = {
        "Q1": "Pruning needs ℓ:r to miss the box altogether. Here it would lose any points that are inside.",
        "Q2": f"Taking needs the last dimension: {later} is still untested." if step.line == "Q3" else outside,
        "Q3": outside if x.D else f"There is no next dimension: {axis} is the last.",
        "Q4": needless if x.L else "A single point cannot be split, and need not be.",
    }
    prompt = (
        f"{named(x.name)} has ℓ:r = {number(x.l)}:{number(x.r)} on {axis}, where the box is {interval(box[x.axis])}. "
        "What happens here?"
    )
    offered = [line for line in _CHOICES if line != "Q3" or subject.dimension > 1]
    return prompt, [Option(_CHOICES[line], line == step.line, replies[line] * (line != step.line)) for line in offered]
