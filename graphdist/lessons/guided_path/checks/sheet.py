"""What all checks share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from random import Random
from typing import TypeVar

import networkx as nx

from graphdist.examples.layered import layered
from graphdist.graph import Graph
from graphdist.stage.panels import Column, Panel, Slot
from graphdist.stage.script import Script

T = TypeVar("T")


def telling(rng: Random, draw: Callable[[Random], T | None]) -> T:
    """The first instance that `draw` accepts: one on which the usual mistakes give other answers than the right one."""
    while (found := draw(rng)) is None:
        pass
    return found


def random_graph(rng: Random, columns: Sequence[int], longest: int) -> Graph:
    """As `layered`, with its names shuffled, so that no answer is always the same name. `longest=0` counts hops."""
    G = layered(rng, columns, longest or 1)
    for *_, attributes in () if longest else G.edges(data=True):
        attributes.clear()
    return nx.relabel_nodes(G, dict(zip(G, rng.sample(list(G), len(G)), strict=True)))


def sheet(unit: str, title: str, legend: Mapping[str, str], *columns: tuple[float, Sequence[Panel]]) -> Script:
    """Each column is a width and its panels."""
    slots = [Column(width, [Slot(1, [panel]) for panel in panels]) for width, panels in columns]
    return Script(f"Checks: {title}", slots, legend, unit, exercise=True)


def begin(script: Script, say: str) -> None:
    """The step that sets the scene."""
    script.step("start", f"{say} Press → for the first check.")
