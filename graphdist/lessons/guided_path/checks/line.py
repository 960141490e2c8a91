"""Checks on a range tree on a line."""

from __future__ import annotations

from random import Random

from graphdist.lessons.guided_path.checks.scattered import Scattered
from graphdist.lessons.guided_path.checks.sheet import begin, sheet
from graphdist.rangetree.tree import RangeTree
from graphdist.stage.points.subject import called, named, node_ref, nodes
from graphdist.stage.points.visits import LEGEND, ROLE_OF
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.text import bold


def line(rng: Random) -> Script:
    """The nodes that a query takes, and those that a new value changes."""
    while True:
        subject, low = Scattered(rng, 8, 1), rng.randint(1, 4)
        box = [(low, high := low + rng.randint(3, 5))]
        lines = subject.lines(box)
        taken = [name for name, line in lines.items() if line == "Q2"]
        if len({len(name) for name in taken}) > 1:
            break
    tree, bands, space, legend = subject.tree, subject.bands, subject.space, LEGEND | {"current": "changes"}
    script = sheet("line", "a range tree on a line", legend, (1.9, subject.tree_panel), (1, space.panel()))
    script.draw("tree", "nodes", subject.binary_tree(""))
    script.draw("points", "box", [*space.backdrop(), *space.box(box, "box")])
    subject.plot(script, {})
    begin(
        script,
        "Here are new points on a line. Each node shows its name, the extent ℓ:r of its points, and their largest "
        "value f.",
    )

    def why(name: str) -> str:
        x = tree[name]
        if name in taken:
            return f"You left out {called(name)}, which lies inside while its parent does not."
        if low <= x.l and x.r <= high:
            return f"{called(name)} lies inside, but so does its parent, so the query never gets down to it."
        return f"{called(name)} covers {x.l} to {x.r}, so it has a point outside the interval."

    script.ask(
        f"The query is for the interval [{low}, {high}]. Which nodes does it take whole? Pick them all.",
        [Option(called(name), name in taken, why(name), node_ref(name)) for name in tree],
        several=True,
        hints=[
            "A node is taken if its ℓ:r lies wholly inside, and the query then looks no deeper.",
            f"There are {len(taken)}: the highest nodes that lie inside.",
        ],
    )
    script.draw("tree", "focus", [bands.node(name, ROLE_OF[line]) for name, line in lines.items()])
    script.step(
        "taken",
        f"It takes {bold(nodes(taken))}: each lies inside, and its parent does not. They hold every point of the "
        f"interval once, and the largest of their f is the answer, {tree.query(box)}.",
    )

    def changed(j: int, value: int) -> list[str]:
        after = RangeTree(tree.points, [value if i == j else old for i, old in enumerate(tree.values)])
        return [name for name in tree if after[name].f != tree[name].f]

    free = [value for value in range(10) if value not in tree.values or value == 9]
    rises = [(j, value) for j, old in enumerate(tree.values) for value in free if value > old]
    j, value = rng.choice([rise for rise in rises if 1 < len(changed(*rise)) < subject.levels] or rises)
    holders, moved = [name for name in tree if j in tree[name].subset], changed(j, value)
    script.draw("tree", "focus")
    script.draw("points", "box", space.backdrop())
    subject.plot(script, {j: "current"}, focus=j)
    script.ask_number(
        f"What if the value of {subject.point(j)} rises from {tree.values[j]} to {value}? In how many nodes does f "
        "change?",
        len(moved),
        [
            (
                len(holders),
                f"That many nodes hold {subject.names[j]}. But f is a maximum, and some of them have a value as large "
                "already.",
            ),
            (1, "Its leaf changes, but a parent's f comes from its children's, so look higher up too."),
            (len(tree), f"A node that does not hold {subject.names[j]} cannot change."),
        ],
        "Go from its leaf to the root, and count the nodes whose f is less than the new value.",
        hints=[
            f"Only the nodes that hold {subject.point(j)} can change. They lie on one path.",
            f"Which of those have an f below {value}?",
        ],
    )
    script.draw("tree", "focus", [*bands.trail(holders[-1]), *(bands.node(name, "current") for name in moved)])
    script.step(
        "update",
        f"Only the nodes on the path from {named('')} to {named(holders[-1])} hold {subject.point(j)}. Of those, f is "
        f"below {value} at {bold(nodes(moved))}. So {bold(len(moved))} of the {len(tree)} nodes "
        f"change{'s' * (len(moved) == 1)}.",
    )
    return script
