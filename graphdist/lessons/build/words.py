"""What the Build lesson says and asks."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.examples.points import POINTS
from graphdist.rangetree.steps import BuildStep
from graphdist.stage.points.subject import Subject, called, point_ref
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, number, tex

_QL, _QR = tex("Q_L"), tex("Q_R")
_MOST_OPTIONS = 12
_MISPRINTED = {"LD", "LDR", "RD", "DDR", "RDD", "RDL", "RDR", "LDDL", "LDDR", "RDDL", "RDDR"}
_MEANING = {"L": "the left half of", "R": "the right half of", "D": "the next dimension's tree on the points of"}


def opening(subject: Subject) -> str:
    """Before the first step."""
    again = f", then sorts each part again by {subject.axis_name(1)}" if subject.dimension > 1 else ""
    return (
        f"We want the {subject.operation.result} in any box, without looking at all "
        f"{count(len(subject.names), 'point')}. A {bold('range tree')} prepares for that: it halves the points by "
        f"{subject.axis_name(0)} again and again{again}. Press → or Play to build it."
    )


def closing(subject: Subject) -> str:
    """After the last step."""
    tree, n = subject.tree, len(subject.names)
    holders = [sum(j in tree[name].subset for name in tree) for j in range(n)]
    return (
        f"Done: {bold(count(len(tree), 'node'))} for {count(n, 'point')} in {subject.dimension}D. No point is in more "
        f"than {max(holders)} of them. Click a node or type its name to inspect it, or click a point to see every "
        "node that holds it."
    )


def sentence(subject: Subject, step: BuildStep) -> str:
    """A step's sentence."""
    x, names = subject.tree[step.node], subject.names
    me, axis = bold(called(x.name)), subject.axis_name(x.axis)
    following = subject.axis_name(x.axis + 1) if x.D else ""
    if x.L is None or x.R is None:
        alone = (
            f"{me} holds only {names[x.subset[0]]}, so there is nothing to split: ℓ = r = {number(x.l)}, its {axis}. "
        )
        if x.D:
            return alone + f"A query will still have to test its {following}, so it gets a D-tree too."
        return alone + f"There is no further dimension, so f is the point's own value, {bold(number(x.f))}."
    median, after = x.L.subset[-1], x.R.subset[0]
    if step.line == "C2":
        return (
            f"{me} holds {subject.set_of(x.subset)}. Their {axis} runs from ℓ = {number(x.l)} to r = {number(x.r)}, "
            f"which is all that a query needs to test. The median is {bold(names[median])}, number "
            f"{len(x.L.subset)} of {len(x.subset)}."
        )
    if step.line == "C3":
        split = (
            f"Split after {names[median]}: {_QL} = {subject.set_of(x.L.subset, 6)} and {_QR} = "
            f"{subject.set_of(x.R.subset, 6)}. "
        )
        if x.L.r != x.R.l:
            return split + "Even halves keep the tree shallow."
        same = subject.tree.points[median] == subject.tree.points[after]
        rule = (
            "are the same point, so the list's order"
            if same
            else f"tie at {axis} = {number(x.L.r)}, so the whole point"
        )
        return split + f"{names[median]} and {names[after]} {rule} decides, and the halves stay even."
    if step.call in ("L", "R"):
        child = x.L if step.call == "L" else x.R
        lead = (
            f"First {me} builds its left" if step.call == "L" else f"Back at {me}, the left side is done. Now its right"
        )
        return f"{lead} child, {bold(child.name)}, on {subject.set_of(child.subset)}, still by {axis}."
    if step.call:
        return (
            f"Both children of {me} are built. A box may cover its whole range of {axis}, and then only {following} "
            f"is left to test. For that case, {bold(x.name + 'D')} holds the same {len(x.subset)} points sorted by "
            f"{following}."
        )
    return (
        f"{me} is in the last dimension, so it stores the {subject.operation.result} below it: "
        f"f = {bold(subject.operation.of(x.L.f, x.R.f))}. A query can take that without going further down."
    )


def erratum(subject: Subject, name: str) -> str:
    """A note where the preprint's Figure 2 shows this node otherwise."""
    if name not in _MISPRINTED or subject.tree.points != list(POINTS["paper"].points.points):
        return ""
    x = subject.tree[name]
    return f"The preprint's Figure 2 mislabels this node: it is {name}, with {number(x.l)}:{number(x.r)}."


def inspection(subject: Subject, name: str) -> str:
    """What a click on a node says."""
    x = subject.tree[name]
    stored = f"f = {number(x.f)}, the {subject.operation.result} among them" if x.D is None else f"the D-tree {name}D"
    return (
        f"{bold(called(name))} has the canonical subset {subject.set_of(x.subset, 12)}, with "
        f"{subject.axis_name(x.axis)} from ℓ = {number(x.l)} to r = {number(x.r)}. It stores {stored}."
    )


def holders(subject: Subject, j: int, names: Sequence[str]) -> str:
    """What a click on a point says."""
    return (
        f"{bold(subject.names[j])} is in {bold(count(len(names), 'node'))}: {listing(map(called, names), 12)}. From "
        "each, the point goes on into at most one of the halves, and into the D-tree if there is one."
    )


def name_question(subject: Subject, name: str) -> Question | None:
    """What the next node is called. Single points are too many to ask about."""
    if not name or len(subject.tree[name].subset) < 2:
        return None
    parent, letter = name[:-1], name[-1]
    why = f"The new node is {_MEANING[letter]} {called(parent)}, so its name is {called(parent)} followed by {letter}."
    guesses = {parent + other for other in "LRD"[: 2 + (subject.dimension > 1)]} | {letter + parent}
    return "What is the new node called?", [Option(guess, guess == name, why) for guess in sorted(guesses)]


def split_question(subject: Subject, name: str) -> Question:
    """Which points go left."""
    x = subject.tree[name]
    half, n = (len(x.subset) + 1) // 2, len(x.subset)
    options = []
    for place, j in enumerate(x.subset, 1):
        why = (
            f"{subject.names[j]} has {subject.axis_name(x.axis)} = {number(subject.tree.points[j][x.axis])}: number "
            f"{place} of {n}, and the first {half} go{'es' * (half == 1)} left."
        )
        if abs(place - half - 0.5) < _MOST_OPTIONS / 2:
            options.append((j, Option(subject.names[j], place <= half, why, point_ref(j))))
    which = "points" if len(options) == n else "of these points"
    return f"Which {which} of {called(name)} go left?", [option for _, option in sorted(options)]


def value_question(subject: Subject, name: str) -> Question:
    """What f becomes."""
    x = subject.tree[name]
    a, b = (subject.tree[name + letter].f or 0 for letter in "LR")
    why = f"f is the {subject.operation.result} below the node: {subject.operation.of(a, b)}."
    return f"What is f at {called(name)}?", among_numbers(x.f or 0, (a, b, a + b), why)
