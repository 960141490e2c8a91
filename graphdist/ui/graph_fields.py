"""Fields for the lessons on graphs."""

from __future__ import annotations

import networkx as nx
import streamlit as st

from graphdist.distance.api import eccentricity
from graphdist.errors import DisconnectedError, InputError
from graphdist.graph import Graph
from graphdist.io import decomposition_pace
from graphdist.io.write_tables import Row
from graphdist.stage import inputs
from graphdist.stage.graphs.crossing import X_KEY, Z_KEY, chosen_crossing
from graphdist.stage.graphs.drawing import check_size
from graphdist.stage.graphs.study import LEAF_SIZES, Study
from graphdist.ui import downloads, fields, words
from graphdist.ui.pickers import pick_graph
from graphdist.ui.session import settings

_Z_LABEL = "Z, in the order that breaks ties"


def connected_graph(default: str = inputs.DEFAULT_GRAPH) -> Graph:
    """The graph. Raises DisconnectedError if it has several components."""
    G = pick_graph(default)
    if (components := nx.number_connected_components(G)) > 1:
        raise DisconnectedError(components)
    return G


def studied_graph() -> Study:
    """The graph, and the choices for its decomposition and its separator tree."""
    G = connected_graph()
    check_size(G)
    current = settings()
    own = bool(current.file("graph.td"))
    with st.expander("Decomposition and leaves", expanded=own):
        fields.integer("Do not cut pieces of up to this size", "graph.leaf", *LEAF_SIZES)
        fields.switch("Stop Algorithm E at the paper's threshold", "graph.paper_threshold")
        if own:
            words.remark(f"Decomposition from {current.text('graph.tdname')}.")
            st.button("Do not use it", on_click=current.update, args=({"graph.td": None, "graph.tdname": None},))
        else:
            fields.switch("Search for the least width", "graph.exact")
        fields.upload("Your own decomposition, as a PACE .td file", "graph.td")
    try:
        study = current.keep("study", current.under("graph"), lambda: Study(G, current))
    except InputError as error:
        words.problem(error)
        raise
    downloads.add({"graph.td": lambda: decomposition_pace(G, study.td)})
    return study


def crossing_fields(study: Study) -> None:
    """The vertex x, and the separator Z in its order."""
    words.heading("Vertex and separator")
    names = dict(zip(study.ids, study.names, strict=True))
    try:
        crossing = chosen_crossing(study, settings())
    except InputError as error:
        fields.several(_Z_LABEL, Z_KEY, names)
        words.problem(error)
        raise
    if crossing is None:
        words.remark("Nothing separates this graph, so only the whole run applies.")
        return
    inside = {study.ids[v]: study.names[v] for v in sorted(crossing.separator.vertices)}
    fields.select("Vertex x", X_KEY, inside, study.ids[crossing.x])
    fields.several(_Z_LABEL, Z_KEY, names, [study.ids[v] for v in crossing.Z])


def offer_eccentricities(study: Study) -> None:
    """The result, to download."""

    def rows() -> list[Row]:
        return [[v, e] for v, e in eccentricity(study.G, inputs.weight_of(study.G)).items()]

    downloads.add(downloads.table_files("eccentricities", ["vertex", "eccentricity"], rows))
