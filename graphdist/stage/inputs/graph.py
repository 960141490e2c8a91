"""The graph, and its fields."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, partial
from typing import Any

import networkx as nx

from graphdist.errors import DisconnectedError, InputError
from graphdist.examples.families import with_lengths
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.graph import Graph
from graphdist.io import graph_text, largest_component, parse_graph
from graphdist.stage.downloads import graph_files
from graphdist.stage.fields import Changes, Choice, Integer, Name, Switch, Text
from graphdist.stage.form import Beside, Check, Downloads, Fold, Form, Heading, Link, Remark, Unseen, When
from graphdist.stage.inputs.sources import AUTOMATIC, MOST_SEED, Sources, TableOptions, asks
from graphdist.stage.settings import MOVED, Settings
from graphdist.stage.text import count, vertices

DEFAULT_GRAPH = "three-bridges"
POSITIONS = "graph.text.positions"
"""Where the vertices of the typed graph lie, by name. The Draw page sets it."""
SHAPE = {
    "n": Integer("graph.n", "Size", Shape().n, 4, 100_000, renews="graph"),
    "width": Integer("graph.width", "Width", Shape().width, 1, 8, renews="graph"),
    "seed": Integer("graph.seed", "Seed", Shape().seed, 0, MOST_SEED, renews="graph"),
}
LENGTHS = Switch("graph.lengths", "Random lengths", False)
_MOST_TO_TYPE = 300


@cache
def example(default: str = DEFAULT_GRAPH) -> Choice[str]:
    """The key of the gallery. A page may have a `default` of its own."""
    titles = {key: entry.title for key, entry in GRAPHS.items()}
    return Choice("graph.example", "Example", default, titles, renews="graph")


@cache
def graph_sources(default: str = DEFAULT_GRAPH) -> Sources:
    """Example, text or file."""

    def as_text(settings: Settings) -> Changes:
        G = graph_input(settings, default)
        positions = {str(v): list(data["pos"]) for v, data in G.nodes(data=True) if "pos" in data}
        return {graph_sources().text.key: graph_text(G), POSITIONS: positions} if len(G) <= _MOST_TO_TYPE else {}

    typing = "An edge on each line: two names, and perhaps a length"
    return Sources("graph", typing, "Edge list, CSV, xlsx, GraphML, GML, .gr and more", as_text)


class Reading(TableOptions):
    """How to read the text, or the file."""

    def __init__(self, kind: str) -> None:
        super().__init__("graph", kind)
        layouts = {None: AUTOMATIC, "edges": "A row per edge", "matrix": "A matrix"}
        self.hops = Switch(self.prefix + "hops", "Count hops, and ignore lengths", False)
        self.weight = Name(self.prefix + "weight", "Lengths from", None, self._columns)
        self.largest = Switch(self.prefix + "largest", "Only the largest component", False)
        self.layout: Choice[str | None] = Choice(self.prefix + "layout", "Layout", None, layouts)
        choice = When(lambda s: not self.hops(s) and (self.weight(s) or len(self._columns(s)) > 1), [self.weight])
        self.form: Form = [self.hops, choice, self.largest, self.layout, *self.table_form]

    def arguments(self, settings: Settings) -> dict[str, Any]:
        own = {"layout": self.layout(settings), "weight": self.weight(settings) or None, "hops": self.hops(settings)}
        return super().arguments(settings) | own

    def _columns(self, settings: Settings) -> Mapping[str | None, str]:
        """The columns to choose from, also when the lengths are what could not be read."""

        def in_hops() -> Graph:
            arguments: dict[str, Any] = self.arguments(settings) | {"weight": None, "hops": True}
            return parse_graph(*graph_sources().content(settings), **arguments)

        columns: dict[str | None, str] = {None: AUTOMATIC}
        for read in (partial(graph_input, settings), partial(settings.keep, "hops", settings.under("graph"), in_hops)):
            with suppress(InputError):
                return columns | {name: name for name in read().graph["length_columns"]}
        return columns


READING = {kind: Reading(kind) for kind in ("text", "file")}


def graph_form(default: str = DEFAULT_GRAPH) -> Form:
    """The fields that give a graph."""
    source, chosen, read = graph_sources(default), example(default), partial(graph_input, default=default)

    def shaped_by(name: str) -> When:
        return When(lambda settings: name in GRAPHS[chosen(settings)].controls, [SHAPE[name]])

    def understood(settings: Settings) -> str:
        G = read(settings)
        return f"{vertices(len(G))} and {count(G.number_of_edges(), 'edge')}. " + " ".join(G.graph["notes"])

    return [
        Heading("Graph"),
        source.kind,
        source.file_form(),
        source.when(
            "example",
            chosen,
            Remark(lambda settings: GRAPHS[chosen(settings)].shows),
            Beside([shaped_by(name) for name in SHAPE]),
            When(lambda settings: GRAPHS[chosen(settings)].controls, [LENGTHS]),
            Check(read),
        ),
        source.when("text", source.text, Link("Or draw it by hand →", "Draw")),
        *(
            source.when(kind, Check(read), Fold("How to read it", reading.form, asks(read)), Remark(understood))
            for kind, reading in READING.items()
        ),
        Unseen([Text(MOVED, "Where the vertices were dragged", "")]),
        Downloads(lambda settings: graph_files(read(settings))),
    ]


def graph_input(settings: Settings, default: str = DEFAULT_GRAPH) -> Graph:
    """The current graph, which must not be changed. `default` is the example for a user who has chosen none.

    Lengths, if there are any, are in "weight". A vertex may have a "label", and a "pos" with y upwards.

    Raises:
        InputError: the text or the file cannot be read.
    """
    kind = graph_sources().kind(settings)

    def read() -> Graph:
        G = parse_graph(*graph_sources().content(settings), **READING[kind].arguments(settings))
        if kind == "text":
            nx.set_node_attributes(G, _positions(settings.values.get(POSITIONS)), "pos")
        return largest_component(G) if READING[kind].largest(settings) else G

    if kind != "example":
        return settings.keep("graph", settings.under("graph"), read)
    key = example(default)(settings)
    return settings.keep("graph", (key, settings.under("graph")), lambda: _example(settings, key))


def connected_graph(settings: Settings, default: str = DEFAULT_GRAPH) -> Graph:
    """As `graph_input`. Raises DisconnectedError if it has several components."""
    G = graph_input(settings, default)
    if (components := settings.keep("components", G, lambda: nx.number_connected_components(G))) > 1:
        raise DisconnectedError(components)
    return G


def weight_of(G: Graph) -> str | None:
    """The `weight` argument that goes with a graph from `graph_input`."""
    return "weight" if any("weight" in data for *_, data in G.edges(data=True)) else None


def _example(settings: Settings, key: str) -> Graph:
    shape = Shape(**{name: field(settings) for name, field in SHAPE.items()})
    G = GRAPHS[key].make(shape)
    return with_lengths(G, shape.seed) if GRAPHS[key].controls and LENGTHS(settings) else G


def _positions(value: object) -> dict[str, tuple[float, float]]:
    def usable(at: object) -> bool:
        return isinstance(at, list) and len(at) == 2 and all(type(c) in (int, float) and abs(c) < math.inf for c in at)

    return {name: (at[0], at[1]) for name, at in value.items() if usable(at)} if isinstance(value, dict) else {}
