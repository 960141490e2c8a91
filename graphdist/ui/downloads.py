"""Downloads of the input and of results."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st

from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.io import PointSet, graph_csv, graph_graphml, graph_pace, points_csv, table_csv, table_xlsx
from graphdist.io.write_tables import Row
from graphdist.ui import words

Files = Mapping[str, Callable[[], bytes]]
"""What writes each file, by its name."""


def offer(label: str, files: Files) -> None:
    """A button that opens a choice of files. They are written only while it is open."""
    menu = st.popover(label, key=f"downloads-{label}", on_change="rerun", width="stretch")
    if not menu.open:
        return
    with menu:
        for name, write in files.items():
            try:
                st.download_button(name, write(), name, on_click="ignore", width="stretch")
            except InputError as error:
                words.problem(f"{name}: {error}")


def add(files: Files) -> None:
    """Put files in the page's one menu of downloads, at the foot of the sidebar."""
    st.session_state["downloads"] = {**st.session_state.get("downloads", {}), **files}


def offer_added() -> None:
    """That menu."""
    if files := st.session_state.pop("downloads", None):
        offer("Download", files)


def graph_files(G: Graph) -> Files:
    """The graph in each format that reads back unchanged."""
    writers = {"graph.csv": graph_csv, "graph.graphml": graph_graphml, "graph.gr": graph_pace}
    return {name: partial(write, G) for name, write in writers.items()}


def points_files(points: PointSet) -> Files:
    """The points as CSV."""
    return {"points.csv": partial(points_csv, points)}


def table_files(stem: str, header: Row, rows: Callable[[], list[Row]]) -> Files:
    """A table as CSV and as a workbook."""
    return {f"{stem}.csv": lambda: table_csv(header, rows()), f"{stem}.xlsx": lambda: table_xlsx(header, rows())}
