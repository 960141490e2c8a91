"""The figures of a graph of any size, and a race between the methods."""

import streamlit as st

from graphdist.errors import InputError
from graphdist.sharing.browser_code import asset
from graphdist.stage.inputs.graph import connected_graph, graph_form
from graphdist.ui import explore, fields, racing, watching
from graphdist.ui.frame import background, frame, sheet, show_problem
from graphdist.ui.rationing import read_large_graph
from graphdist.ui.session import settings
from graphdist.workbench.explore.fields import METHOD, RACE_FORM, VIEW, course

with frame("Explore"):
    st.html(f"<style>{asset('explore.css')}</style>")
    main = sheet("explore")
    bar = main.container(horizontal=True, vertical_alignment="center", key="explore-bar")
    bar.title("Explore", anchor=False, width="content")
    with bar.container(width=280):
        view = fields.ask(VIEW)
    if view == "race":
        with st.sidebar:
            fields.draw(RACE_FORM)
        with main:
            racing.show_race(course(settings()))
    else:
        with bar.container(width=310, key="explore-method"):
            method = fields.ask(METHOD)
        with main:
            read_large_graph()
        with st.sidebar:
            fields.draw(graph_form())
        try:
            with main:
                explore.show_graph(connected_graph(settings()), method)
        except InputError as error:
            watching.stop(explore.JOB)
            with main:
                show_problem(error)
    background("""
### The figures and the methods

A vertex's **eccentricity** is its distance to the vertex farthest from it. The greatest is the **diameter**, and
the vertices that have it are the *periphery*. The least is the **radius**, and those that have it are the *center*.
The **Wiener index** adds up the distances of all pairs. Every method gives these figures exactly.

- **A search from every vertex** is the baseline, whose time grows at least like n². Without lengths it can run
  many searches at once, which makes it hard to beat on small graphs.
- **Separators, tuned** is Algorithm E's recursion on arrays, compiled when the graph is large. It is near-linear
  at a fixed width.
- **Algorithm E, as taught** is the plain Python and the range trees of the Eccentricities lesson.
- **Algorithms V and F** are those of the Vertex cover lesson, for graphs with a small cover.
- **Automatic** takes the tuned separators or the searches, whichever an estimate says is quicker.

In the race, a short run is timed twice and the better time counts, so that a pause of the server leaves no spike.
""")
