"""Checks on tree decompositions."""

from __future__ import annotations

from random import Random

import networkx as nx

from graphdist.decomposition.api import tree_decomposition
from graphdist.decomposition.bags import Bag
from graphdist.lessons.guided_path.checks.sheet import begin, random_graph, sheet
from graphdist.stage.graphs.bag_tree import BagTree, bag_panel, bag_ref
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.text import bold


def _faults(g: Drawing, bags: BagTree, v: int) -> tuple[list[int], bool]:
    """The neighbours that share no bag with v, and whether v's bags have come apart."""
    holders = set(bags.holders(v))
    links = sum(holders.issuperset(link) for link in bags.links)
    return [u for u in g.adjacency[v] if not bags.holders(u, v)], links < len(holders) - 1


def treewidth(rng: Random) -> Script:
    """The width, a broken condition, and the cut between two bags."""
    cuts: list[tuple[int, int]] = []  # The links with a vertex of its own in the bag at either end.
    while not cuts:
        G = random_graph(rng, rng.choice([(1, 2, 3, 2), (1, 2, 2, 2, 1), (1, 3, 2, 2)]), 0)
        g, td = Drawing(G), tree_decomposition(G)
        parents = dict(nx.bfs_predecessors(td.tree, len(td.bags) - 1))
        numbered = [frozenset(g.ids.index(str(v)) for v in bag) for bag in td.bags]
        bags = BagTree(g, (Bag(b, held, parents.get(b)) for b, held in enumerate(numbered)))
        cuts = [(b, c) for b, c in bags.links if numbered[b] - numbered[c] and numbered[c] - numbered[b]]
    legend = {
        "current": "in focus",
        "wrong": "what fails",
        "left": "one side",
        "cut": "in both bags",
        "right": "the other side",
    }
    script = sheet("treewidth", "tree decompositions", legend, (1.3, g.panel("Graph")), (1, bag_panel("Bags")))
    script.draw("bags", "tree", bags.marks())
    begin(script, "Here is a new graph with a tree decomposition.")

    widest = max(bags.held, key=lambda b: len(bags.held[b]))
    size = len(bags.held[widest])
    script.ask_number(
        "What is the width of this decomposition?",
        size - 1,
        [
            (size, "That is the size of the largest bag. The width is one less, so that a tree has width 1."),
            (len(bags.held), "That is the number of bags. The width is about the size of one."),
        ],
        "Look at the largest bag.",
        hints=["Only the largest bag matters.", "The width is its size, less 1."],
        look="bags",
    )
    script.draw("bags", "focus", [bags.node(widest, "current")])
    script.step(
        "width",
        f"No bag is larger than {bags.called(widest)}, so the width is {size} − 1 = {bold(size - 1)}. The treewidth of "
        "the graph is at most that.",
        look="bags",
    )

    cases: dict[tuple[bool, bool], list[tuple[int, int, BagTree]]] = {}
    for b, v in ((b, v) for b, held in bags.held.items() for v in sorted(held) if len(bags.holders(v)) > 1):
        less = BagTree(g, (bag._replace(vertices=bag.vertices - {v}) if bag.number == b else bag for bag in bags.bags))
        lost, apart = _faults(g, less, v)
        cases.setdefault((bool(lost), apart), []).append((b, v, less))
    b, v, less = rng.choice(cases[rng.choice(sorted(cases))])
    (lost, apart), name = _faults(g, less, v), g.names[v]
    edge = (
        f"No bag is left with both {name} and {g.names[lost[0]]}."
        if lost
        else f"Each edge of {name} still lies in some bag."
    )
    joined = f"The other bags of {name} {'are no longer' if apart else 'are still'} connected."
    labels = {
        (True, False): "An edge is in no bag",
        (False, True): f"The bags of {name} come apart",
        (True, True): "An edge is lost, and bags come apart",
        (False, False): "Nothing goes wrong",
    }
    script.draw("bags", "focus", [bags.node(b, "current", focus=True)])
    script.draw("graph", "focus", g.vertices({v: "current"}, focus=v))
    script.ask(
        f"What if we take {g.called(v)} out of the bag {bags.called(b)}? What goes wrong?",
        [
            Option(label, case == (bool(lost), apart), edge if case[0] != bool(lost) else joined)
            for case, label in labels.items()
        ],
        hints=[
            f"For each edge of {g.called(v)}, look for another bag with both its ends.",
            f"Then see whether the remaining bags of {g.called(v)} hang together in the tree.",
        ],
        look="bags",
    )
    script.draw(
        "bags", "focus", [less.node(b), *less.coloured(dict.fromkeys(less.holders(v), "wrong" if apart else "current"))]
    )
    script.add("graph", "focus", [g.edge(u, v, "wrong") for u in lost])
    verdict = "no longer a" if lost or apart else "still a"
    script.step(
        "broken",
        f"{edge} {joined} So it is {bold(verdict)} tree decomposition.",
        about=[ref(v), *map(ref, lost[:1]), bag_ref(b)],
        look="bags",
    )

    b, c = rng.choice(cuts)
    sides = dict.fromkeys(bags.beyond(c, b), "left") | dict.fromkeys(bags.beyond(b, c), "right")
    shared = bags.held[b] & bags.held[c]

    def why(u: int) -> str:
        if u in shared:
            return f"You left out {g.names[u]}, which is in bags on both sides of the link."
        return f"All the bags of {g.names[u]} lie on one side of the link."

    script.draw("graph", "focus")
    script.draw("bags", "focus", bags.coloured(sides))
    script.ask(
        "Cut the tree at the link between its two colours. Which vertices does that leave on both sides, as a "
        "separator? Pick them all.",
        [Option(g.names[u], u in shared, why(u), ref(u)) for u in range(len(g))],
        several=True,
        hints=[
            "A path can get from one colour to the other only at a vertex that has both.",
            "A vertex's bags are connected, so look at just the two bags at the link.",
        ],
        about=[bag_ref(b), bag_ref(c)],
        look="bags",
    )
    roles = {u: role for bag, role in sides.items() for u in bags.held[bag]}
    script.draw("graph", "focus", g.vertices(roles | dict.fromkeys(shared, "cut")))
    script.step(
        "cut",
        f"The bags {bags.called(b)} and {bags.called(c)} share {bold(g.set_of(shared))}. Every other vertex has all "
        "its bags on one side, and every edge lies in a bag. So no edge gets past that set.",
    )
    return script
