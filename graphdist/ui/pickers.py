"""The sidebar's choice of a graph or of points. A picker shows what is wrong beside the field, and raises it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from graphdist.errors import InputError
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.examples.points import POINTS
from graphdist.graph import Graph
from graphdist.io import ChoiceError, PointSet, graph_text, points_text
from graphdist.lessons.catalog import PAGES
from graphdist.stage import inputs
from graphdist.stage.settings import Settings
from graphdist.stage.text import count, vertices
from graphdist.ui import downloads, fields, reading, words
from graphdist.ui.session import link_to, settings

T = TypeVar("T")
_SOURCE_NAMES = {"example": "Example", "text": "Type", "file": "File", "handed": "Graph"}
_CONTROL_NAMES = {"n": "Size", "width": "Width", "seed": "Seed", "dimension": "Axes"}
_MOST_TO_TYPE = 300


def pick_graph(default: str = inputs.DEFAULT_GRAPH) -> Graph:
    """`default` is the example for a user who has chosen none."""
    words.heading("Graph")

    def as_text() -> dict[str, Any]:
        G = inputs.graph_input(Settings(settings().values | {"graph.source": "example"}), default)
        positions = {str(v): list(data["pos"]) for v, data in G.nodes(data=True) if "pos" in data}
        return {"graph.text": graph_text(G), "graph.text.positions": positions} if len(G) <= _MOST_TO_TYPE else {}

    kind = _source("graph", as_text)
    if kind == "example":
        titles = {key: example.title for key, example in GRAPHS.items()}
        example = GRAPHS[fields.select("Example", "graph.example", titles, default, fresh("graph"))]
        words.remark(example.shows)
        usual = Shape()._asdict()
        _numbers("graph", {name: (usual[name], *inputs.SHAPE_RANGES[name]) for name in example.controls})
        if example.controls:
            fields.switch("Random lengths", "graph.lengths")
    elif kind == "text":
        fields.text("An edge on each line: two names, and perhaps a length", "graph.text")
        link_to("Draw", "Or draw it by hand →")
    G = _read("graph", lambda: inputs.graph_input(settings(), default), reading.graph_options)
    if kind != "example":
        words.remark(f"{vertices(len(G))} and {count(G.number_of_edges(), 'edge')}. " + " ".join(G.graph["notes"]))
    downloads.add(downloads.graph_files(G))
    return G


def pick_points() -> PointSet:
    """Examples, typed text or a file."""
    words.heading("Points")

    def as_text() -> dict[str, Any]:
        return {
            "points.text": points_text(inputs.points_input(Settings(settings().values | {"points.source": "example"})))
        }

    kind = _source("points", as_text)
    if kind == "example":
        titles = {key: example.title for key, example in POINTS.items()} | {inputs.RANDOM: "Random points"}
        key = fields.select("Example", "points.example", titles, inputs.DEFAULT_POINTS, fresh("points"))
        if key == inputs.RANDOM:
            _numbers("points", inputs.RANDOM_RANGES)
        else:
            words.remark(POINTS[key].shows)
    elif kind == "text":
        fields.text("A point on each line, with one to four coordinates", "points.text")
    points = _read("points", lambda: inputs.points_input(settings()), reading.points_options)
    if kind == "handed":
        words.remark("The vertices y of a graph as points p(y), from the Eccentricities page.")
    elif kind != "example" or settings().values.get("points.sample"):
        words.remark(" ".join(points.notes))
    downloads.add(downloads.points_files(points))
    return points


def fresh(topic: str) -> dict[str, None]:
    """The changes that forget what was chosen for the previous "graph" or "points", such as a box or a vertex."""
    lessons = [page.name for page in PAGES.values() if page.reads == topic]
    chosen = [key for key in settings().under(*lessons) if key.partition(".")[2].startswith("chosen.")]
    return dict.fromkeys([*chosen, *(f"{topic}.{name}" for name in ("sample", "td", "tdname"))])


def _source(topic: str, example_as_text: Callable[[], dict[str, Any]]) -> str:
    """Typing starts from the current example, unless the user has typed before."""
    kind, key = inputs.source(settings(), topic), f"{topic}.source"

    def changes(new: str) -> dict[str, Any]:
        start = example_as_text() if new == "text" and not settings().text(f"{topic}.text").strip() else {}
        return {**fresh(topic), **start, key: new}

    st.segmented_control(
        f"Source of the {topic}",
        [
            name
            for name in inputs.SOURCES[topic]
            if name != "handed" or kind == name or settings().text("points.handed")
        ],
        format_func=_SOURCE_NAMES.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **fields.bind(key, kind, changes),
    )
    if kind == "file":
        choices = dict.fromkeys(key for key in settings().values if key.startswith(f"{topic}.file."))
        formats = "Edge list, CSV, xlsx, GraphML, GML, .gr and more" if topic == "graph" else "CSV, TSV or xlsx"
        fields.upload(formats, f"{topic}.file", fresh(topic) | choices)
        if f"{topic}.file" not in settings().values:
            raise InputError("Choose a file in the sidebar.")
        words.remark(settings().text(f"{topic}.filename"))
    return kind


def _numbers(topic: str, ranges: dict[str, tuple[int, int, int]]) -> None:
    for column, (name, limits) in zip(st.columns(len(ranges) or 1, gap="xsmall"), ranges.items(), strict=False):
        with column:
            fields.integer(_CONTROL_NAMES[name], f"{topic}.{name}", *limits, also=fresh(topic))


def _read(topic: str, read: Callable[[], T], options: Callable[[T | None], None]) -> T:
    own = inputs.source(settings(), topic) in ("text", "file")
    try:
        found = read()
    except InputError as error:
        words.problem(error)
        if own:
            with st.expander("How to read it", expanded=isinstance(error, ChoiceError)):
                options(None)
        raise
    if own:
        with st.expander("How to read it"):
            options(found)
    return found
