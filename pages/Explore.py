"""The figures of a graph of any size, and a race between the methods."""

import streamlit as st

from graphdist.errors import InputError
from graphdist.sharing.browser_code import asset
from graphdist.stage.inputs.graph import connected_graph, graph_form
from graphdist.ui import explore, fields, racing, watching
from graphdist.ui.frame import background, frame, sheet, show_problem
from graphdist.ui.rationing import read_large_graph
from graphdist.ui.session import settings
from graphdist.workbench.explore.fields import METHOD, VIEW
from graphdist.workbench.explore.page import BACKGROUND, RACE_BACKGROUND
from graphdist.workbench.explore.race_fields import RACE_FORM, course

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
    background(BACKGROUND + RACE_BACKGROUND)
