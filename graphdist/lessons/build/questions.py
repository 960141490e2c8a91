"""What the Build lesson asks. No question is answered by the sentence before it."""

from __future__ import annotations

from graphdist.lessons.build.route import exception
from graphdist.rangetree.steps import BuildStep
from graphdist.stage.points.subject import Subject, called, named, point_ref
from graphdist.stage.script import Option, Script
from graphdist.stage.text import count, number

_MOST_OPTIONS = 8


def before(script: Script, subject: Subject, step: BuildStep) -> None:
    """The question, if there is one, that a step on the route answers or builds on."""
    name, x = step.node, subject.tree[step.node]
    if step == BuildStep("", "C2"):
        _left_half(script, subject)
    elif step.line == "C3" and exception(subject, name) in ("tie", "duplicate"):
        _tie(script, subject, name)
    elif step == BuildStep("", "C3") and len(x.subset) > 3:
        _why_median(script, subject)
    elif step == BuildStep("", "C4", "D") and "RL" in subject.tree:
        _which_node(script, subject)
    elif step.call == "D" and name == "L":
        _first_in_d_tree(script, subject, name)
    elif step.line == "C4" and not step.call:
        _value(script, subject, name)


def _left_half(script: Script, subject: Subject) -> None:
    order, axis = subject.tree[""].subset, subject.axis_name(0)
    half = (len(order) + 1) // 2
    if len(order) > _MOST_OPTIONS or exception(subject, ""):
        return
    options = []
    for k, j in enumerate(order):
        who = subject.names[j]
        options.append(Option(who, k < half, f"By {axis}, {who} is number {k + 1} of {len(order)}.", point_ref(j)))
    script.ask("The root gives half of its points to each child. Which go to L?", options, several=True, look="points")


def _why_median(script: Script, subject: Subject) -> None:
    options = [
        Option("The tree stays shallow", True),
        Option(
            "Both halves are equally wide", False, "That is what the middle of ℓ:r gives. The median evens the counts."
        ),
        Option("No box cuts both halves", False, "A box can cut both halves, wherever the split is."),
        Option("Large values go right", False, "Only coordinates decide the order. The values play no part in it."),
    ]
    script.ask(f"Why split at the median, and not halfway along {subject.axis_name(0)}?", options, look="points")


def _tie(script: Script, subject: Subject, name: str) -> None:
    x = subject.tree[name]
    half = (len(x.subset) + 1) // 2
    a, b = map(subject.point, x.subset[half - 1 : half + 1])
    options = [
        Option("It goes right", True),
        Option("It goes left too", False, "If ties stayed together, points that all tie would never be split."),
        Option("It goes to both halves", False, "A query that took both halves would then count it twice."),
        Option("It is dropped", False, "It has a value of its own, which a box that holds it must count."),
    ]
    prompt = f"The median {a} goes left. {b} comes next, with the same {subject.axis_name(x.axis)}. What happens to it?"
    script.ask(prompt, options, look="points")


def _first_in_d_tree(script: Script, subject: Subject, name: str) -> None:
    tree, first, second = subject.tree, subject.axis_name(0), subject.axis_name(1)
    own = tree[name + "D"].subset
    lowest = tree.points[own[0]][1]
    tempting = [own[0], tree[name].subset[0], tree["D"].subset[0], min(own, key=tree.values.__getitem__), own[-1]]
    options = []
    for j in dict.fromkeys(tempting):
        who, height = subject.names[j], tree.points[j][1]
        if j not in own:
            why = f"{who} is the lowest of all, but a D-tree holds only the points of its own node."
        elif j == tree[name].subset[0]:
            why = f"{who} is first by {first}, but this tree is ordered by {second}."
        else:
            why = f"The order is by rising {second}, whatever the values, and {who} has {second} = {number(height)}."
        if j == own[0] or j not in own or height != lowest:
            options.append(Option(who, j == own[0], "" if j == own[0] else why, point_ref(j)))
    script.ask(
        f"{named(name)} gets its D-tree next. Which point will be that tree's first leaf?", options, look="points"
    )


def _which_node(script: Script, subject: Subject) -> None:
    first, second = subject.axis_name(0), subject.axis_name(1)
    wanted = subject.tree["RLD"].subset
    replies = {
        "RL": f"RL has these points, but in order of {first}. A D turns to the next dimension.",
        "RDL": f"RDL turns to {second} first, and then halves by {second}. That gives other points.",
        "DRL": f"DRL turns to {second} first, and makes both halvings by {second}. That gives other points.",
        "LRD": "A name is read from its first letter, and LRD starts into the left half.",
    }
    wrong = [name for name in replies if name == "RL" or set(subject.tree[name].subset) != set(wanted)]
    options = [Option("RLD", True), *(Option(name, False, replies[name]) for name in wrong)]
    prompt = f"Halve the points of {named('R')} by {first}. Which node has the left half, in order of {second}?"
    script.ask(prompt, options, look="tree")


def _value(script: Script, subject: Subject, name: str) -> None:
    x, result = subject.tree[name], subject.operation.result
    a, b = (subject.tree[name + letter].f for letter in "LR")
    replies = [
        (a, "That is the left child's f alone. Both children count."),
        (b, "That is the right child's f alone. Both children count."),
        (a + b, f"Here ⊕ does not add: f is the {result}."),
        (x.r, "That is r, a coordinate. f is made from the values."),
    ]
    otherwise = f"f is the {result} below {called(name)}, so combine the f of its two children."
    script.ask_number(f"What will {named(name)} store as its f?", x.f, replies, otherwise, look="tree")


def copies(script: Script, subject: Subject) -> None:
    """What makes a range tree large: a point has a copy in many trees."""
    if subject.dimension < 2 or len(subject.names) < 3:
        return
    j, second = subject.tree[""].subset[0], subject.axis_name(1)
    replies = [
        (1, "Its leaf has a D-tree, but so has every node above that leaf."),
        (subject.levels - 1, "Count both ends: the root has a D-tree, and so has the leaf."),
        (2 * len(subject.names) - 1, "That is all of them. Most belong to nodes that do not hold this point."),
    ]
    otherwise = f"One for each node on the way from ε down to its leaf, and that is {count(subject.levels, 'node')}."
    prompt = f"How many of the trees that are ordered by {second} hold {subject.point(j)}?"
    script.ask_number(prompt, subject.levels, replies, otherwise, look="tree")
