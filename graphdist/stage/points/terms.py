"""The sentences that explain a range tree's terms, for a reader who knows binary search trees and nothing more."""

from __future__ import annotations

from graphdist.stage.points.subject import Subject, named
from graphdist.stage.text import bold, number

CHAPTERS = {"L": "L: the left half", "R": "R: the right half", "D": "D: the next dimension"}


def monoid(subject: Subject) -> str:
    """Goes with a picture of the root's two halves."""
    tree, operation = subject.tree, subject.operation
    root, example = tree[""], "The results of two groups of points give the result of both."
    if root.L and root.R:
        left, right = (tree.monoid.fold(tree.values[j] for j in half.subset) for half in (root.L, root.R))
        example = (
            f"The {operation.result} is {number(left)} in the blue group and {number(right)} in the orange one. So for "
            f"both it is {bold(operation.of(left, right))}, with no second look at any point."
        )
    return (
        f"{example} We write this combining as {bold('⊕')}. Its order and grouping do not matter, and an empty group "
        f"gives the {bold('identity')}, {number(tree.monoid.identity)}, which changes nothing. Such an operation is "
        f"called a commutative {bold('monoid')}."
    )


def name_sample(subject: Subject) -> str:
    """A node whose name shows the rule."""
    return next(name for name in ("LR", "R", "") if name in subject.tree)


def names(subject: Subject) -> str:
    """Goes with a picture of the way to `name_sample`."""
    way = {"LR": f": {named('LR')} is left, then right", "R": f": {named('R')} is the root's right child", "": ""}
    which = "The range tree starts as" if subject.dimension > 1 else "On a line, a range tree is"
    return (
        f"{which} a binary search tree by {subject.axis_name(0)}, with one point at each leaf. A node stands "
        f"for all the points below it, and is named by the way to it{way[name_sample(subject)]}. The way to the root "
        f"has no letters, so the root is called {bold(named(''))} (epsilon), the empty word."
    )


def owner_sample(subject: Subject) -> str:
    """A node whose D-tree shows the rule."""
    return "L" if len(subject.names) > 2 else ""


def d_tree(subject: Subject) -> str:
    """Goes with a picture of the D-tree of `owner_sample`."""
    owner, (_, second, *more) = owner_sample(subject), map(subject.axis_name, range(subject.dimension))
    onward = f" Its nodes have D-trees in turn, by {more[0]}." if more else ""
    return (
        "That first tree is no help with the next coordinate, or dimension. Once a node fits a box, just its own "
        "points are left to test. So each node has a "
        f"{bold('D-tree')}: a tree of the same points, ordered by {second}. That of {named(owner)} starts at "
        f"{bold(named(owner + 'D'))}, below the dashed arrow.{onward}"
    )
