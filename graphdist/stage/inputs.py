"""The graph and the points that the settings describe: an example, typed text or a file.

Each source keeps its own settings, so that trying an example never loses what the user typed.
"""

from __future__ import annotations

import math
import random
from dataclasses import replace
from typing import Any

import networkx as nx

from graphdist.examples.families import with_lengths
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.examples.points import POINTS, random_points
from graphdist.graph import Graph
from graphdist.io import PointSet, largest_component, parse_graph, parse_points
from graphdist.stage.settings import Settings

SOURCES = {"graph": ("example", "text", "file"), "points": ("example", "text", "file", "handed")}
"""Points are "handed" over by another lesson, as text."""
RANDOM = "random"
SHAPE_RANGES = {"n": (4, 100_000), "width": (1, 8), "seed": (0, 999_999)}
RANDOM_RANGES = {"n": (8, 1, 64), "dimension": (2, 1, 4), "seed": (1, 0, 999_999)}
"""The default, the least and the most."""

DEFAULT_GRAPH = "three-bridges"
DEFAULT_POINTS = "plane"


def source(settings: Settings, topic: str) -> str:
    """Where the "graph" or the "points" come from."""
    return settings.choice(f"{topic}.source", SOURCES.get(topic, ()), "example")


def graph_example(settings: Settings, default: str = DEFAULT_GRAPH) -> str:
    """The chosen key of the gallery."""
    return settings.choice("graph.example", GRAPHS, default)


def points_example(settings: Settings) -> str:
    """The chosen key of `POINTS`, or `RANDOM`."""
    return settings.choice("points.example", [*POINTS, RANDOM], DEFAULT_POINTS)


def reader_options(settings: Settings, topic: str) -> dict[str, Any]:
    """The keyword arguments for the reader of the current text or file. None leaves a choice to the reader."""
    prefix = f"{topic}.{source(settings, topic)}."
    options: dict[str, Any] = {
        "header": settings.choice(prefix + "header", (True, False), None),
        "decimal": settings.choice(prefix + "decimal", (".", ","), None),
        "encoding": settings.text(prefix + "encoding") or None,
        "sheet": settings.text(prefix + "sheet") or None,
    }
    if topic == "graph":
        return options | {
            "layout": settings.choice(prefix + "layout", ("edges", "matrix"), None),
            "weight": settings.text(prefix + "weight") or None,
            "hops": settings.flag(prefix + "hops"),
        }
    columns = {
        key: settings.text(prefix + key) if prefix + key in settings.values else None for key in ("name", "value")
    }
    return options | columns | {"coordinates": settings.names(prefix + "coordinates") or None}


def content(settings: Settings, topic: str) -> tuple[bytes | str, str]:
    """The current text or file, and its name."""
    if (kind := source(settings, topic)) != "file":
        return settings.text(f"{topic}.{kind}"), ""
    return settings.file(f"{topic}.file"), settings.text(f"{topic}.filename")


def graph_input(settings: Settings, default: str = DEFAULT_GRAPH) -> Graph:
    """The current graph, which must not be changed. `default` is the example for a user who has chosen none.

    Lengths, if there are any, are in "weight". A vertex may have a "label", and a "pos" with y upwards.

    Raises:
        InputError: the text or the file cannot be read.
    """

    def make() -> Graph:
        kind = source(settings, "graph")
        if kind == "example":
            return _example(settings, graph_example(settings, default))
        G = parse_graph(*content(settings, "graph"), **reader_options(settings, "graph"))
        if kind == "text":
            nx.set_node_attributes(G, _positions(settings.values.get("graph.text.positions")), "pos")
        return largest_component(G) if settings.flag(f"graph.{kind}.largest") else G

    return settings.keep("graph", (default, settings.under("graph")), make)


def weight_of(G: Graph) -> str | None:
    """The `weight` argument that goes with a graph from `graph_input`."""
    return "weight" if any("weight" in data for *_, data in G.edges(data=True)) else None


def points_input(settings: Settings) -> PointSet:
    """The current points, or a seeded sample of them if the user asked for one.

    Raises:
        InputError: the text or the file cannot be read.
    """

    def make() -> PointSet:
        kind = source(settings, "points")
        if kind != "example":
            found = parse_points(*content(settings, "points"), **reader_options(settings, "points"))
        elif (example := points_example(settings)) == RANDOM:
            found = random_points(
                *(settings.integer(f"points.{key}", *limits) for key, limits in RANDOM_RANGES.items())
            )
        else:
            found = POINTS[example].points
        size = settings.integer("points.sample", 0, 0, len(found.points))
        return _sample(found, size, settings.integer("points.sample_seed", *RANDOM_RANGES["seed"])) if size else found

    return settings.keep("points", settings.under("points"), make)


def _example(settings: Settings, key: str) -> Graph:
    example, usual = GRAPHS[key], Shape()._asdict()
    shape = Shape(**{name: settings.integer(f"graph.{name}", usual[name], *SHAPE_RANGES[name]) for name in usual})
    G = example.make(shape)
    return with_lengths(G, shape.seed) if example.controls and settings.flag("graph.lengths") else G


def _positions(value: object) -> dict[str, tuple[float, float]]:
    def usable(at: object) -> bool:
        return isinstance(at, list) and len(at) == 2 and all(type(c) in (int, float) and abs(c) < math.inf for c in at)

    return {name: (at[0], at[1]) for name, at in value.items() if usable(at)} if isinstance(value, dict) else {}


def _sample(found: PointSet, size: int, seed: int) -> PointSet:
    if size == len(found.points):
        return found
    kept = sorted(random.Random(seed).sample(range(len(found.points)), size))
    return replace(
        found,
        points=tuple(found.points[j] for j in kept),
        values=tuple(found.values[j] for j in kept),
        names=tuple(found.names[j] for j in kept),
        notes=(*found.notes, f"A sample of {size} of the {len(found.points):,} points."),
    )
