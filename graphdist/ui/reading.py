"""Fields for a text or a file that does not speak for itself. Each has its reader's result, or None if it failed."""

from __future__ import annotations

from typing import Any

import streamlit as st

from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.io import PointSet, parse_graph, parse_points
from graphdist.io.points import MAX_DIMENSIONS
from graphdist.stage import inputs
from graphdist.ui import fields
from graphdist.ui.session import settings

_AUTOMATIC = "Work it out"


def graph_options(G: Graph | None) -> None:
    """The column of lengths, the component, and the table's layout."""
    prefix = _prefix("graph")
    hops = fields.switch("Count hops, and ignore lengths", prefix + "hops")
    columns = G.graph["length_columns"] if G is not None else _length_columns()
    chosen = settings().text(prefix + "weight")
    if (columns or chosen) and not hops:
        names = {name: name for name in [*columns, chosen] if name}
        fields.select("Lengths from", prefix + "weight", {None: _AUTOMATIC} | names, None)
    fields.switch("Only the largest component", prefix + "largest")
    fields.select(
        "Layout", prefix + "layout", {None: _AUTOMATIC, "edges": "A row per edge", "matrix": "A matrix"}, None
    )
    _table_options("graph")


def points_options(points: PointSet | None) -> None:
    """The columns, and a sample."""
    prefix = _prefix("points")
    table = points or _unchosen_points()
    columns = {name: name for name in (table.columns if table else settings().names(prefix + "coordinates"))}
    if table:
        fields.several(f"Coordinates (up to {MAX_DIMENSIONS})", prefix + "coordinates", columns, table.axes)
    else:
        typed = ", ".join(columns)
        binding = fields.bind(
            prefix + "typed",
            typed,
            lambda new: {prefix + "coordinates": [name.strip() for name in new.split(",") if name.strip()] or None},
        )
        st.text_input("Columns of the coordinates, with commas between", **binding)
    for key, label in (("name", "Names from"), ("value", "Values from")):
        stale = {name: name for name in [settings().text(prefix + key)] if name}
        fields.select(label, prefix + key, {None: _AUTOMATIC, "": "No column"} | columns | stale, None)
    fields.integer("Sample this many (0 for all)", "points.sample", 0, 0, 1_000)
    if settings().values.get("points.sample"):
        fields.integer("Seed of the sample", "points.sample_seed", *inputs.RANDOM_RANGES["seed"])
    _table_options("points")


def _prefix(topic: str) -> str:
    return f"{topic}.{inputs.source(settings(), topic)}."


def _table_options(topic: str) -> None:
    prefix = _prefix(topic)
    fields.select("Header", prefix + "header", {None: _AUTOMATIC, True: "The first row", False: "None"}, None)
    fields.select("Decimal mark", prefix + "decimal", {None: _AUTOMATIC, ".": "Point", ",": "Comma"}, None)
    if inputs.source(settings(), topic) == "file":
        fields.line("Encoding, such as cp1251", prefix + "encoding")
        fields.line("Sheet of a workbook", prefix + "sheet")


def _length_columns() -> list[str]:
    """The columns to choose from when the lengths are what could not be read."""
    options: dict[str, Any] = inputs.reader_options(settings(), "graph") | {"weight": None, "hops": True}
    try:
        return list(parse_graph(*inputs.content(settings(), "graph"), **options).graph["length_columns"])
    except InputError:
        return []


def _unchosen_points() -> PointSet | None:
    """The table as read without the user's choice of columns, when that choice is what failed."""
    options: dict[str, Any] = inputs.reader_options(settings(), "points") | {
        "coordinates": None,
        "name": None,
        "value": "",
    }
    try:
        return parse_points(*inputs.content(settings(), "points"), **options)
    except InputError:
        return None
