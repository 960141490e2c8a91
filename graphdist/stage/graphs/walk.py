"""The walk to the central bag, on the panels "graph", "bags" and "sizes"."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from graphdist.stage.graphs.bag_tree import BagTree, bag_ref
from graphdist.stage.graphs.bars import Part, draw_bar
from graphdist.stage.marks import Meaning
from graphdist.stage.roles import group
from graphdist.stage.script import Option, Script
from graphdist.stage.text import MOST_LISTED

FULLEST = group(3)
_MOST_OPTIONS = 3


def directions(tree: BagTree, b: int) -> dict[int, frozenset[int]]:
    """For each neighbour of a bag, the vertices that lie that way and not in the bag. The fullest comes first."""
    ways = {c: tree.within(tree.beyond(b, c)) - tree.held[b] for c in tree.near[b]}
    return dict(sorted(ways.items(), key=lambda way: -len(way[1])))


def draw_stop(script: Script, tree: BagTree, visited: Sequence[int], towards: int | None) -> None:
    """The walk at the last of the `visited` bags, with the count in each direction."""
    b = visited[-1]
    ways = directions(tree, b)
    trail = [tree.link(p, q, "current", arrow=True) for p, q in pairwise(visited)]
    counts = [
        tree.link(b, c, FULLEST if c == towards else "plain", str(len(ways[c])), arrow=c == towards)
        for c in list(ways)[:MOST_LISTED]
    ]
    script.draw("bags", "focus", [*trail, *counts, tree.node(b, "current", focus=True)])
    roles = dict.fromkeys(() if towards is None else ways[towards], FULLEST) | dict.fromkeys(tree.held[b], "current")
    script.draw("graph", "focus", [*tree.drawing.vertices(roles), Meaning(FULLEST, "over half lie this way")])
    parts = [Part(held, FULLEST if c == towards else "plain") for c, held in ways.items()]
    draw_bar(script, "Directions", [*parts, Part(tree.held[b], "current", "bag")], {0.5: "half"})


def ask_way(script: Script, tree: BagTree, b: int, towards: int | None) -> None:
    """Whether the walk goes on from a bag, and where."""
    n, counts = len(tree.within(tree.held)), {c: len(held) for c, held in directions(tree, b).items()}
    shown = list(counts)[:_MOST_OPTIONS]
    if not shown or len({tree.written(c) for c in shown}) < len(shown) or not all(map(tree.is_brief, shown)):
        return
    script.draw("graph", "focus", tree.drawing.vertices(dict.fromkeys(tree.held[b], "current")))
    script.draw("bags", "focus", [tree.node(b, "current", focus=True)])
    draw_bar(script, "The piece", [Part(tree.within(tree.held), "plain")], {0.5: "half"})
    why = "Without this bag's own vertices, that way has {} of the {}, which is {}over half."
    options = [
        Option(f"To {tree.called(c)}", c == towards, why.format(counts[c], n, "not " * (c != towards)), bag_ref(c))
        for c in shown
    ]
    stay = f"The fullest direction has {counts[shown[0]]} of the {n} vertices."
    script.ask(
        f"We want a bag from which no direction leads to over half of the {n} vertices. Where do we go from "
        f"{tree.called(b)}?",
        [*options, Option("Nowhere: this is it", towards is None, stay, bag_ref(b))],
        look="bags",
    )
