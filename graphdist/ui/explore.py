"""The Explore page's view of one graph."""

from __future__ import annotations

from typing import TYPE_CHECKING

import streamlit as st

from graphdist.graph import Graph
from graphdist.ui import downloads, fields, watching, words
from graphdist.ui.session import settings
from graphdist.workbench.explore import measures, page
from graphdist.workbench.explore.fields import FIND, ORDER
from graphdist.workbench.explore.jobs import Job
from graphdist.workbench.explore.measures import Measures

if TYPE_CHECKING:
    import plotly.graph_objects as go

JOB = "explore.measures"
_QUICK_SECONDS = 1.0


def is_dark() -> bool:
    """Whether the visitor has the dark theme."""
    return st.context.theme.type == "dark"


def chart(figure: go.Figure, key: str, zooms: bool = False) -> None:
    """A plotly figure."""
    st.plotly_chart(figure, key=key, theme=None, config=page.chart_config(zooms))


def show_graph(G: Graph, method: str) -> None:
    """Measure G, or go on watching that, and show the results. Raises what the measuring raised."""

    def start() -> Job[Measures]:
        return Job(lambda job: measures.measure(G, method, job.begin, job.report), measures.is_heavy(G, method))

    job = watching.kept_job(JOB, (G, method), start)
    if not job.watch(_QUICK_SECONDS):
        watching.show_progress(job)
    elif job.result:
        _results(job.result)
    elif job.error:
        raise job.error
    else:
        watching.show_stop(job)
        st.button("Start again", type="primary", on_click=watching.start_again, args=(JOB,))


def _results(found: Measures) -> None:
    picture, histogram = page.plots(found, settings(), is_dark())
    st.html(page.figures_html(found))
    left, right = st.columns([3, 2], gap="medium")
    with left:
        words.remark(measures.path_words(found))
        if picture:
            chart(picture, "picture", zooms=True)
        else:
            chart(histogram, "histogram")
    with right:
        if picture:
            chart(histogram, "histogram")
        for heading, text in page.notes(found).items():
            words.heading(heading)
            words.remark(text)
    _eccentricities(found)


def _eccentricities(found: Measures) -> None:
    st.subheader("Eccentricities", anchor=False)
    finder, sorter, saver = st.columns(3, vertical_alignment="bottom")
    with finder:
        fields.ask(FIND)
    with sorter:
        fields.ask(ORDER)
    with saver:
        downloads.offer(page.SAVE, settings().keep("explore.files", found.G, lambda: page.result_files(found)))
    table, remark = page.eccentricities(found, settings())
    st.html(table)
    if remark:
        words.remark(remark)
