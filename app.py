"""Home: the idea in a few lines and one picture, and the way through the pages."""

import streamlit as st

from graphdist.ui import guide
from graphdist.ui.frame import frame, sheet
from graphdist.ui.player import play
from graphdist.ui.session import link_to

MAIN_LINE = {
    "Build": "A range tree sorts points, one coordinate after another.",
    "Query": "It finds the best value in a box from a few nodes.",
    "Separators": "Small sets of vertices cut a graph, again and again.",
    "Eccentricities": "Across each cut, distances become box queries.",
}

with frame("Home") as page, sheet("home"):
    st.title("How far is the farthest vertex?", anchor=False)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.markdown(
            "A search from each of n vertices answers that for all of them, in about n² steps. But if a graph can be "
            "cut at a few vertices, the question turns into one about **points in boxes**, and nearly n steps will do.",
            width="stretch",
        )
        st.button("Start the guided path", type="primary", on_click=guide.visit, args=(1,))
    play(page)
    for number, (column, (address, line)) in enumerate(
        zip(st.columns(4, border=True), MAIN_LINE.items(), strict=True), 1
    ):
        with column, st.container(gap="xxsmall"):
            link_to(address, f"{number} {address} →")
            st.markdown(line)
    st.markdown(
        "After Karl Bringmann, Thore Husfeldt and Måns Magnusson, "
        "*Multivariate Analysis of Orthogonal Range Searching and Graph Distances Parameterized by Treewidth*."
    )
