"""Checks on how a range tree in the plane is built."""

from __future__ import annotations

from random import Random

from graphdist.lessons.guided_path.checks.scattered import Scattered
from graphdist.lessons.guided_path.checks.sheet import begin, one_right, sheet
from graphdist.stage.points.subject import named, nodes, point_ref
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.text import bold


def build(rng: Random) -> Script:
    """What a name says, how often a point is stored, and why."""
    while True:
        subject, name = Scattered(rng, rng.randint(6, 8), 2), rng.choice(("LDL", "LDR", "RDL", "RDR"))
        tree, bands = subject.tree, subject.bands
        if set(tree[name].subset) != set(tree[name.replace("D", "")].subset):
            break
    legend = {"current": "in focus", "answer": "the answer", "deeper": "D: next dimension"}
    script = sheet("build", "a tree of trees", legend, (1, subject.space.panel()), (1.6, subject.tree_panel))
    subject.plot(script, {})
    script.draw("tree", "nodes", subject.binary_tree(""))
    begin(script, "Here are new points, and their first tree, by x. Where a set is odd, L gets the extra point.")

    half, held = tree[name[0]].subset, tree[name].subset
    side, level = "left" if name[0] == "L" else "right", "lower" if name[2] == "L" else "upper"

    def why(j: int) -> str:
        if j in held:
            return f"You left out {subject.names[j]}."
        if j in half:
            return f"{subject.names[j]} is in {name[0]}, but not in its {level} half. After a D, the halves are by y."
        return f"{subject.names[j]} is not in the {side} half by x, and a D adds no points."

    script.ask(
        f"Which points does the node {bold(name)} hold? Pick them all.",
        [Option(subject.names[j], j in held, why(j), point_ref(j)) for j in range(len(subject.names))],
        several=True,
        hints=[
            "Read the name from the left. L and R halve the set, and D keeps it but turns from x to y.",
            f"{name[0]} holds {subject.set_of(half)}. Sort those by y.",
        ],
    )
    subject.plot(script, dict.fromkeys(half, "plain") | dict.fromkeys(held, "answer"), "faint")
    way = [*bands.trail(name), bands.node(name, "answer", False)]
    script.draw("tree", "focus", [*subject.binary_tree(name[:2]), *way])
    script.step(
        "holds",
        f"{named(name[0])} is the {side} half by x, {subject.set_of(half)}. {named(name[:2])} has the same points, by "
        f"y. Its {level} half is {named(name)} = {bold(subject.set_of(held))}.",
    )

    j = rng.randrange(len(subject.names))
    owners = [above for above in bands.binary_tree("") if j in tree[above].subset]
    subject.plot(script, {j: "current"}, focus=j)
    script.draw("tree", "focus")
    script.ask_number(
        f"Every node of this tree has a D-tree. How many of those D-trees hold the point {subject.point(j)}?",
        len(owners),
        [
            (1, "One tree would do for a plain search. Here each node has its own copy of its points."),
            (len(list(bands.binary_tree(""))), "A D-tree holds only the points of its own node."),
            (len(owners) - 1, "The root has a D-tree, and so has a leaf."),
        ],
        "Count the nodes of the first tree that hold it.",
        hints=[
            "A node's D-tree holds the same points as the node.",
            f"Follow {subject.point(j)} from the root down to its leaf.",
        ],
        look="tree",
    )
    script.draw("tree", "focus", [*bands.trail(owners[-1]), *(bands.node(above, "answer", False) for above in owners)])
    script.step(
        "copies",
        f"{subject.point(j)} lies in {nodes(owners)}, one node on each level down to its leaf. So it is in "
        f"{bold(len(owners))} D-trees. That is the price of a dimension: about log₂ n copies of each point.",
        look="tree",
    )

    subject.plot(script, {})
    script.draw("tree", "focus")
    wrong = {
        "It would be too deep to search quickly enough": (
            "It is only as deep as the first tree. The trouble is which points share its nodes."
        ),
        "It lacks the points that are in the lower nodes": "The root holds all the points, and so does its D-tree.",
        "It is sorted by x, as the root is": "A D-tree is sorted by the next coordinate, y.",
    }
    script.ask(
        "Why does every node need a D-tree of its own? Would the root's not do?",
        one_right("Its nodes mix points that pass on x with others", wrong),
        hints=["Suppose that a box wants only the points of L.", "What does a stored f of the root's D-tree cover?"],
    )
    subject.plot(script, dict.fromkeys(tree["L"].subset, "current"))
    script.draw("tree", "focus", [*subject.binary_tree("LD"), bands.node("L", "current", False)])
    script.step(
        "why",
        f"Say a box wants, by x, just the points of {named('L')}. A value stored in the root's D-tree may come from a "
        f"point of {named('R')}, so it is of no use. {named('LD')} has the points of L alone, and all its values "
        "count.",
    )
    return script
