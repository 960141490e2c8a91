"""What the Build lesson says."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from graphdist.examples.points import POINTS
from graphdist.lessons.build.route import exception
from graphdist.rangetree.steps import BuildStep
from graphdist.stage.points.subject import Subject, named, node_ref, nodes
from graphdist.stage.text import bold, count, listing, mention, number, tex

_QL, _QR = tex("Q_L"), tex("Q_R")
_MISPRINTED = {"LD", "LDR", "RD", "DDR", "RDD", "RDL", "RDR", "LDDL", "LDDR", "RDDL", "RDDR"}


def opening(subject: Subject) -> str:
    """Before the first step."""
    drawn = " It is drawn as a line that crosses each axis at its coordinate." * (subject.dimension > 2)
    return (
        f"Each point has a value, written after its name.{drawn} A box is a range for each coordinate. We want the "
        f"{subject.operation.result} in any box, without a look at every point. A {bold('range tree')} prepares for "
        "that. Press → or Play."
    )


def closing(subject: Subject) -> str:
    """After the last step."""
    tree, n = subject.tree, len(subject.names)
    most = max(Counter(j for name in tree for j in tree[name].subset).values())
    return (
        f"Done: {bold(count(len(tree), 'node'))} for {count(n, 'point')} in {subject.dimension}D. No point is in more "
        f"than {most} of them, since each halving sends it one way only. Click a node or type its name to inspect it, "
        "or click a point to see every node that holds it."
    )


def sentence(subject: Subject, step: BuildStep) -> str:
    """A step's sentence."""
    x = subject.tree[step.node]
    me, axis = bold(named(x.name)), subject.axis_name(x.axis)
    following = subject.axis_name(x.axis + 1) if x.D else ""
    if x.L is None or x.R is None:
        alone = f"{me} holds only {subject.point(x.subset[0])}, so it is a leaf: ℓ = r = {number(x.l)}, its {axis}. "
        if x.D:
            return alone + f"A box may still miss it by {following}, so it gets a D-tree too, {named(x.D.name)}."
        lead = "No dimension is left, so it" if subject.dimension > 1 else "It"
        return alone + (
            f"{lead} stores {bold('f')}, the {subject.operation.result} below it: here "
            f"{bold(number(x.f))}, from this one point."
        )
    if step.line == "C2":
        return _median(subject, x.name)
    if step.line == "C3":
        return _split(subject, x.name)
    if step.call in ("L", "R"):
        child = x.L if step.call == "L" else x.R
        lead = f"First {me} builds its left" if step.call == "L" else f"Back at {me}, the left is done. Next, its right"
        return (
            f"{lead} child, {bold(named(child.name))}, on {subject.set_of(child.subset)}. Half of a sorted list is "
            f"sorted, so the same steps apply there."
        )
    if step.call:
        return (
            f"Both children of {me} are built, so it is time for its D-tree, {bold(named(x.name + 'D'))}, on the same "
            f"{len(x.subset)} points. Each child's D-tree has its half in order of {following}. So {bold('merge')} the "
            "two lists, by taking the smaller of their first points again and again: one pass, and no sorting."
        )
    lead = " is in the last dimension, so it" * (subject.dimension > 1)
    return (
        f"{me}{lead} stores the {subject.operation.result} below it, from its children "
        f"{named(x.L.name)} and {named(x.R.name)}: f = {bold(subject.operation.of(x.L.f, x.R.f))}. A query can take "
        "that without going further down."
    )


def _median(subject: Subject, name: str) -> str:
    x = subject.tree[name]
    me, axis, half = bold(named(name)), subject.axis_name(x.axis), (len(x.subset) + 1) // 2
    held = subject.set_of(x.subset)
    if not name:
        lead = f"Sort the points by {axis}, once for the whole construction. {me} holds them all: {held}. It"
    elif name.endswith("D"):
        lead = f"{me} starts a new tree on {held}, now in order of {axis}. It"
    else:
        lead = f"{me} holds {held}, in order of {axis}. It"
    return (
        f"{lead} notes the least and the greatest, ℓ = {number(x.l)} and r = {number(x.r)}, written ℓ:r. The middle "
        f"point, or {bold('median')}, is {bold(subject.point(x.subset[half - 1]))}: number {half} of {len(x.subset)}."
    )


def _split(subject: Subject, name: str) -> str:
    x = subject.tree[name]
    left, right = (subject.tree[name + letter].subset for letter in "LR")
    median, after = subject.point(left[-1]), subject.point(right[0])
    halves = f"{_QL} gets {subject.set_of(left, 24)} and {_QR} gets {subject.set_of(right, 24)}."
    levels = (len(x.subset) - 1).bit_length()
    reason = {
        "duplicate": f"{after} is at the very same place, but goes right, or else equal points could never part.",
        "tie": f"{after} ties with it at {number(subject.tree[name + 'R'].l)}, but goes right, so that the halves stay "
        "even. The other coordinates decide such an order.",
        "odd": "With an odd number of points, the left half gets the extra one.",
        "": f"Even halves keep the tree shallow: {count(levels, 'halving')} leave{'s' * (levels == 1)} single points.",
    }
    return f"{bold(named(name))} splits after {median}: {halves} {reason[exception(subject, name)]}"


def fold(subject: Subject, finished: Sequence[str], halved: Sequence[str], made: int) -> str:
    """What a run of steps has done: the subtrees that it `finished`, and the nodes that it left `halved`."""
    parts = []
    if finished:
        one, values = len(finished) == 1, [subject.tree[name].f for name in finished]
        parts.append(f"{bold(nodes(finished))} {'is' if one else 'are'} finished")
        if all(value is None for value in values):
            parts[0] += f", with all the D-trees below {'it' if one else 'them'}"
        elif None not in values and len(values) <= 3:
            parts[0] += f", with f = {listing(map(number, values))}"
    if halved:
        first = bool(finished) and finished[0].startswith(halved[0])
        parts.insert(0 if first else 1, f"{bold(nodes(halved))} {'is' if len(halved) == 1 else 'are'} split")
    return f"In the same way, {'; and '.join(parts)}." + f" That makes {count(made, 'more node')}." * (made > 0)


def note(subject: Subject, step: BuildStep) -> str:
    """Where the paper does otherwise."""
    if step == BuildStep("", "C2"):
        return "The paper selects each median in linear time instead. The tree and the bound are the same."
    if step.line not in ("C1", "C2") or step.node not in _MISPRINTED:
        return ""
    x, printed = subject.tree[step.node], subject.tree.points == list(POINTS["paper"].points.points)
    return f"The preprint's Figure 2 mislabels this node: it is {x.name}, with {number(x.l)}:{number(x.r)}." * printed


def inspection(subject: Subject, name: str) -> str:
    """What a click on a node says."""
    x = subject.tree[name]
    stored = f"the D-tree {named(x.D.name)}" if x.D else f"f = {number(x.f)}, the {subject.operation.result} among them"
    return (
        f"{bold(named(name))} holds {subject.set_of(x.subset)}, which the paper calls its canonical subset, with "
        f"{subject.axis_name(x.axis)} from ℓ = {number(x.l)} to r = {number(x.r)}. It stores {stored}."
    )


def holders(subject: Subject, j: int, names: Sequence[str]) -> str:
    """What a click on a point says."""
    return (
        f"{bold(subject.point(j))} is in {bold(mention(count(len(names), 'node'), *map(node_ref, names)))}. From each, "
        "the point goes on into at most one of the halves, and into the D-tree if there is one."
    )
