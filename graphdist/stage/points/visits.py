"""A query's visit to one node: its role, its sentence and its question."""

from __future__ import annotations

from graphdist.rangetree.geometry import Box
from graphdist.rangetree.steps import Visit
from graphdist.stage.points.boxes import interval
from graphdist.stage.points.subject import Subject, called
from graphdist.stage.questions import Question
from graphdist.stage.script import Option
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
