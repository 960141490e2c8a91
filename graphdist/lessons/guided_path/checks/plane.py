"""Checks on a range tree in the plane."""

from __future__ import annotations

from random import Random

from graphdist.lessons.guided_path.checks.line import first_tree, scattered
from graphdist.lessons.guided_path.checks.sheet import begin, sheet, telling
from graphdist.rangetree.geometry import Box
from graphdist.stage.marks import Mark
from graphdist.stage.points.bands import Bands
from graphdist.stage.points.spaces import Plotted
from graphdist.stage.points.subject import Subject, called, named, node_ref, nodes, point_ref
from graphdist.stage.points.visits import LEGEND, ROLE_OF
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.text import bold


def _d_tree(bands: Bands, owner: str) -> list[Mark]:
    return [
        mark for name in bands.binary_tree(owner + "D") for mark in (bands.node(name, value=False), *bands.link(name))
    ]


def build(rng: Random) -> Script:
    """What a name says, how often a point is stored, and why."""

    def draw(rng: Random) -> tuple[Subject, str] | None:
        subject, name = scattered(rng, rng.randint(6, 8), 2), rng.choice(("LDL", "LDR", "RDL", "RDR"))
        return (
            (subject, name)
            if set(subject.tree[name].subset) != set(subject.tree[name.replace("D", "")].subset)
            else None
        )

    subject, name = telling(rng, draw)
    tree, bands = subject.tree, Bands(subject)
    space = Plotted("points", "Points and their values", subject.axes)
    legend = {"current": "in focus", "answer": "the answer", "deeper": "D: next dimension"}
    script = sheet("build", "a tree of trees", legend, (1, [space.panel()]), (1.6, [bands.panel("tree", "Range tree")]))
    script.draw("points", "dots", space.dots(subject.dots({}, "plain")))
    script.draw("tree", "nodes", first_tree(bands, False))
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
    script.draw(
        "points", "dots", space.dots(subject.dots(dict.fromkeys(half, "plain") | dict.fromkeys(held, "answer")))
    )
    script.draw("tree", "focus", [*_d_tree(bands, name[0]), *bands.trail(name), bands.node(name, "answer", False)])
    script.step(
        "holds",
        f"{named(name[0])} is the {side} half by x, {subject.set_of(half)}. {named(name[:2])} has the same points, by "
        f"y. Its {level} half is {named(name)} = {bold(subject.set_of(held))}.",
    )

    j = rng.randrange(len(subject.names))
    owners = [above for above in bands.binary_tree("") if j in tree[above].subset]
    script.draw("points", "dots", space.dots(subject.dots({j: "current"}, "plain", j)))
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

    script.draw("points", "dots", space.dots(subject.dots({}, "plain")))
    script.draw("tree", "focus")
    script.ask(
        "Why does every node need a D-tree of its own? Would the root's not do?",
        [
            Option("Its nodes mix points that pass on x with others", True),
            Option(
                "It would be too deep to search quickly enough",
                False,
                "It is only as deep as the first tree. The trouble is which points share its nodes.",
            ),
            Option(
                "It lacks the points that are in the lower nodes",
                False,
                "The root holds all the points, and so does its D-tree.",
            ),
            Option("It is sorted by x, as the root is", False, "A D-tree is sorted by the next coordinate, y."),
        ],
        hints=["Suppose that a box wants only the points of L.", "What does a stored f of the root's D-tree cover?"],
    )
    script.draw("points", "dots", space.dots(subject.dots(dict.fromkeys(tree["L"].subset, "current"), "plain")))
    script.draw("tree", "focus", [*_d_tree(bands, "L"), bands.node("L", "current", False)])
    script.step(
        "why",
        f"Say a box wants, by x, just the points of {named('L')}. A value stored in the root's D-tree may come from a "
        f"point of {named('R')}, so it is of no use. {named('LD')} has the points of L alone, and all its values "
        "count.",
    )
    return script


def query(rng: Random) -> Script:
    """Where a query turns to y, what decides that, and why a sum comes out right."""

    def draw(rng: Random) -> tuple[Subject, Box] | None:
        subject = scattered(rng, 8, 2, "sum")
        box = [(low := rng.randint(1, 4), low + rng.randint(3, 5)) for _ in "xy"]
        lines = [visit.line for visit in subject.tree.trace_query(box)]
        return (subject, box) if 1 < lines.count("Q3") < 4 and lines.count("Q2") > 1 else None

    subject, box = telling(rng, draw)
    tree, bands, (low, high) = subject.tree, Bands(subject), box[0]
    space = Plotted("points", "Points and their values", subject.axes)
    script = sheet(
        "query", "a box in the plane", LEGEND, (1.7, [bands.panel("tree", "Range tree")]), (1, [space.panel()])
    )
    script.draw("points", "box", space.box(box, "box"))
    script.draw("points", "dots", space.dots(subject.dots({}, "plain")))
    script.draw("tree", "nodes", first_tree(bands, False))
    begin(script, "Here are new points, their first tree, by x, and a box whose values we want to add up.")

    lines = {visit.node: visit.line for visit in tree.trace_query(box)}
    turns = [name for name, line in lines.items() if line == "Q3"]

    def why(name: str) -> str:
        x = tree[name]
        if name in turns:
            return f"You left out {called(name)}. Its points all pass on x, whatever their y."
        if low <= x.l and x.r <= high:
            return (
                f"The points of {called(name)} pass on x, but so do all its parent's, and the query turns at the "
                "highest such node."
            )
        return f"{called(name)} covers x = {x.l} to {x.r}, so it has a point that fails on x."

    script.ask(
        f"The box has x in [{low}, {high}]. At which nodes does the query go on into the D-tree? Pick them all.",
        [Option(called(name), name in turns, why(name), node_ref(name)) for name in bands.binary_tree("")],
        several=True,
        hints=[
            "In the first tree only x matters.",
            f"There are {len(turns)}: the highest nodes whose ℓ:r lies in [{low}, {high}].",
        ],
    )
    first = [bands.node(name, ROLE_OF[line], False) for name, line in lines.items() if "D" not in name]
    script.draw("tree", "focus", first)
    script.step(
        "turns",
        f"It turns at {bold(nodes(turns))}. Between them they hold the points with x in [{low}, {high}], and their "
        "D-trees are left to test y.",
    )

    top = subject.axes[1].high
    empty = [box[0], (top + 0.3, top + 0.8)]
    again = sum(visit.line == "Q3" for visit in tree.trace_query(empty))
    script.draw("points", "box", space.box(empty, "box"))
    script.ask_number(
        "What if the box slides up, until it holds no point at all? How many D-trees does the query enter then?",
        again,
        [
            (0, "The answer will be empty, but the first tree cannot know that: it has no y."),
            (1, "It does not stop after one empty D-tree. The next might have a point in the box."),
        ],
        "The first tree looks only at the x side of the box.",
        hints=["What does a node of the first tree know about y?", "The x side has not moved."],
        look="points",
    )
    script.step(
        "empty",
        f"Still {bold(again)}, those of {nodes(turns)}: the first tree sees only x. Each D-tree is then pruned at its "
        "root. A query pays for the sides of its box, and not for what is in it.",
    )

    taken = [name for name, line in lines.items() if line == "Q2"]
    script.draw("points", "box", space.box(box, "box"))
    script.ask(
        "Back to the first box. Each point is stored in many nodes. Why does the sum count none of them twice?",
        [
            Option("No node that it takes lies below another", True),
            Option(
                "The query marks each point that it has counted",
                False,
                "The query never looks at single points of a node that it takes. It reads one stored f.",
            ),
            Option(
                "Repeats are subtracted at the end",
                False,
                "A monoid need not have a subtraction: max has none. And nothing is repeated.",
            ),
            Option(
                "Only a leaf's value is ever added",
                False,
                "Inner nodes are taken too. That is what makes the query quick.",
            ),
        ],
        hints=[
            "When can two nodes share a point?",
            "At a split, L and R share no point. At a turn into D, the query leaves L and R alone.",
        ],
    )
    deep = [mark for name in turns for mark in _d_tree(bands, name)]
    script.draw(
        "tree", "focus", [*deep, *(bands.node(name, ROLE_OF[line], line == "Q2") for name, line in lines.items())]
    )
    script.draw(
        "points", "dots", space.dots(subject.dots({j: "answer" for name in taken for j in tree[name].subset}, "plain"))
    )
    script.step(
        "once",
        "The query stops at a node that it takes, and branches only into halves L and R, which share no point. So "
        f"{nodes(taken)} hold each point of the box once: {' + '.join(str(tree[name].f) for name in taken)} = "
        f"{bold(tree.query(box))}.",
    )
    return script
