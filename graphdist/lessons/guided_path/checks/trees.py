"""Checks on range trees, on a line and in the plane."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from random import Random

from graphdist.examples.points import random_points
from graphdist.lessons.guided_path.checks.sheet import begin, one_right, sheet
from graphdist.rangetree.geometry import Box
from graphdist.rangetree.tree import RangeTree
from graphdist.stage.marks import Mark
from graphdist.stage.points.bands import Bands
from graphdist.stage.points.spaces import Plotted
from graphdist.stage.points.subject import MONOID, Subject, called, named, node_ref, nodes, point_ref
from graphdist.stage.points.visits import LEGEND, ROLE_OF
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import bold


class _Scattered(Subject):
    """n points with no coordinate and no value in common, and the panels "points" and "tree" that show them."""

    def __init__(self, rng: Random, n: int, dimension: int, monoid: str = "max") -> None:
        columns = [rng.sample(range(1, n + 2), n) for _ in range(dimension)]
        places, values = tuple(zip(*columns, strict=True)), tuple(rng.sample(range(1, 10), n))
        points = replace(random_points(n, dimension, 0), points=places, values=values)
        super().__init__(points, Settings({MONOID.key: monoid}))
        self.bands, self.space = Bands(self), Plotted("points", "Points and their values", self.axes)
        self.tree_panel = self.bands.panel("tree", "Range tree")

    def lines(self, box: Box) -> dict[str, str]:
        """The step that a query takes at each node that it visits."""
        return {visit.node: visit.line for visit in self.tree.trace_query(box)}

    def plot(self, script: Script, roles: Mapping[int, str], others: str = "plain", focus: int | None = None) -> None:
        """Draw the points."""
        script.draw("points", "dots", self.space.dots(self.dots(roles, others, focus)))

    def binary_tree(self, root: str) -> list[Mark]:
        """One tree without its D-trees. Only on a line do its nodes show their f."""
        bands, value = self.bands, self.dimension == 1
        return [mark for name in bands.binary_tree(root) for mark in (bands.node(name, value=value), *bands.link(name))]


def line(rng: Random) -> Script:
    """The nodes that a query takes, and those that a new value changes."""
    while True:
        subject, low = _Scattered(rng, 8, 1), rng.randint(1, 4)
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


def build(rng: Random) -> Script:
    """What a name says, how often a point is stored, and why."""
    while True:
        subject, name = _Scattered(rng, rng.randint(6, 8), 2), rng.choice(("LDL", "LDR", "RDL", "RDR"))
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


def query(rng: Random) -> Script:
    """Where a query turns to y, what decides that, and why a sum comes out right."""
    while True:
        subject = _Scattered(rng, 8, 2, "sum")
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
