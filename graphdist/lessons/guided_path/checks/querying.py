"""Checks on a query in the plane."""

from __future__ import annotations

from random import Random

from graphdist.lessons.guided_path.checks.scattered import Scattered
from graphdist.lessons.guided_path.checks.sheet import begin, one_right, sheet
from graphdist.stage.points.subject import called, node_ref, nodes
from graphdist.stage.points.visits import LEGEND, ROLE_OF
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.text import bold


def query(rng: Random) -> Script:
    """Where a query turns to y, what decides that, and why a sum comes out right."""
    while True:
        subject = Scattered(rng, 8, 2, "sum")
        box = [(low := rng.randint(1, 4), low + rng.randint(3, 5)) for _ in "xy"]
        lines = subject.lines(box)
        turns, taken = ([name for name in lines if lines[name] == line] for line in ("Q3", "Q2"))
        if 1 < len(turns) < 4 and len(taken) > 1:
            break
    tree, bands, space, (low, high) = subject.tree, subject.bands, subject.space, box[0]
    script = sheet("query", "a box in the plane", LEGEND, (1.7, subject.tree_panel), (1, space.panel()))
    script.draw("points", "box", space.box(box, "box"))
    subject.plot(script, {})
    script.draw("tree", "nodes", subject.binary_tree(""))
    begin(script, "Here are new points, their first tree, by x, and a box whose values we want to add up.")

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

    script.draw("points", "box", space.box(box, "box"))
    wrong = {
        "The query marks each point that it has counted": (
            "The query never looks at single points of a node that it takes. It reads one stored f."
        ),
        "Repeats are subtracted at the end": (
            "A monoid need not have a subtraction: max has none. And nothing is repeated."
        ),
        "Only a leaf's value is ever added": "Inner nodes are taken too. That is what makes the query quick.",
    }
    script.ask(
        "Back to the first box. Each point is stored in many nodes. Why does the sum count none of them twice?",
        one_right("No node that it takes lies below another", wrong),
        hints=[
            "When can two nodes share a point?",
            "At a split, L and R share no point. At a turn into D, the query leaves L and R alone.",
        ],
    )
    deep = [mark for name in turns for mark in subject.binary_tree(name + "D")]
    script.draw(
        "tree", "focus", [*deep, *(bands.node(name, ROLE_OF[line], line == "Q2") for name, line in lines.items())]
    )
    subject.plot(script, {j: "answer" for name in taken for j in tree[name].subset})
    script.step(
        "once",
        "The query stops at a node that it takes, and branches only into halves L and R, which share no point. So "
        f"{nodes(taken)} hold each point of the box once: {' + '.join(str(tree[name].f) for name in taken)} = "
        f"{bold(tree.query(box))}.",
    )
    return script
