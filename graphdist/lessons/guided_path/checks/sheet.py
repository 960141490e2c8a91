"""What all checks share.

Each draws instances until it has a telling one: one on which the usual mistakes give other answers than the right one.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from random import Random

import networkx as nx

from graphdist.examples.layered import layered
from graphdist.graph import Graph
from graphdist.stage.panels import Column, Panel, Slot
from graphdist.stage.script import Option, Script

WEIGHTED = "Graph, with edge lengths"


def random_graph(rng: Random, columns: Sequence[int], longest: int) -> Graph:
    """As `layered`, with its names shuffled, so that no answer is always the same name. `longest=0` counts hops."""
    G = layered(rng, columns, longest or 1)
    for *_, attributes in () if longest else G.edges(data=True):
        attributes.clear()
    return nx.relabel_nodes(G, dict(zip(G, rng.sample(list(G), len(G)), strict=True)))


def sheet(unit: str, title: str, legend: Mapping[str, str], *columns: tuple[float, Panel]) -> Script:
    """Each column is a width and its panel."""
    slots = [Column(width, [Slot(1, [panel])]) for width, panel in columns]
    return Script(f"Checks: {title}", slots, legend, unit, exercise=True)


def begin(script: Script, say: str) -> None:
    """The step that sets the scene."""
    script.step("start", f"{say} Press → for the first check.")


def one_right(right: str, wrong: Mapping[str, str]) -> list[Option]:
    """The right answer, and the wrong ones with the reply to each."""
    return [Option(right, True), *(Option(label, False, why) for label, why in wrong.items())]
