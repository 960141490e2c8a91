"""The Explore page's view of one graph."""

from __future__ import annotations

import html
from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING

import streamlit as st

from graphdist.graph import Graph
from graphdist.stage.downloads import Files, table_files
from graphdist.stage.settings import MOVED
from graphdist.stage.text import count, listing, short, vertices
from graphdist.ui import downloads, fields, watching, words
from graphdist.ui.session import settings
from graphdist.workbench.explore import charts, measures
from graphdist.workbench.explore.fields import FIND, ORDER
from graphdist.workbench.explore.jobs import Job
from graphdist.workbench.explore.measures import Measures, grouped
from graphdist.workbench.explore.picture import picture

if TYPE_CHECKING:
    import plotly.graph_objects as go

JOB = "explore.measures"
_MOST_ROWS = 200
_MOST_LISTED = 4
_MOST_IN_A_WORKBOOK = 200_000
_QUICK_SECONDS = 1.0
_HEIGHT = 380


def is_dark() -> bool:
    """Whether the visitor has the dark theme."""
    return st.context.theme.type == "dark"


def chart(figure: go.Figure, key: str, zooms: bool = False) -> None:
    """A plotly figure, with no button that leads to another host."""
    buttons = [["zoomIn2d", "zoomOut2d", "resetScale2d"]]
    config = {"displayModeBar": zooms, "modeBarButtons": buttons, "displaylogo": False, "showSendToCloud": False}
    st.plotly_chart(figure, key=key, theme=None, config=config)


def table(name: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A table whose cells stay text."""

    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    st.html(f'<div class="gd-table" tabindex="0"><table aria-label="{name}">{line("th", header)}{body}</table></div>')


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
    dark = is_dark()
    _figures(found)
    left, right = st.columns([3, 2], gap="medium")
    with left:
        words.remark(measures.path_words(found))
        histogram = settings().keep("explore.bars", (found.G, dark), lambda: _histogram(found, dark))
        if drawing := found.drawing:
            chart(picture(found, drawing.as_moved(settings().text(MOVED)), dark, _HEIGHT + 80), "picture", zooms=True)
        else:
            chart(histogram, "histogram")
    with right:
        if found.drawing:
            chart(histogram, "histogram")
        for heading, text in (("Method", measures.method_words(found)), ("Width", measures.width_words(found.width))):
            words.heading(heading)
            words.remark(text)
    _eccentricities(found)


def _histogram(found: Measures, dark: bool) -> go.Figure:
    return charts.histogram(found, dark, 230 if found.drawing else _HEIGHT)


def _figures(found: Measures) -> None:
    result, n = found.result, len(found.G)

    def members(name: str, those: list[Hashable]) -> str:
        if len(those) == n > 1:
            return f"{name}: every vertex"
        names = [short(found.names[v]) for v in those[:_MOST_LISTED]]
        more = len(those) - len(names)
        return f"{name}: " + listing([*names, f"{more:,} more"] if more else names)

    unit = "by the lengths" if found.weighted else "in hops"
    cards = [
        (f"Diameter, {unit}", grouped(result.diameter), members("Periphery", result.periphery)),
        ("Radius", grouped(result.radius), members("Center", result.center)),
        ("Wiener index", grouped(result.wiener_index), f"Summed over {count(n * (n - 1) // 2, 'pair')}"),
        ("Treewidth", measures.width_figure(found.width), f"{vertices(n)}, {count(found.G.number_of_edges(), 'edge')}"),
    ]
    card = "<div><dt>{}</dt><dd>{}</dd><dd>{}</dd></div>"
    st.html('<dl class="gd-figures">' + "".join(card.format(*map(html.escape, texts)) for texts in cards) + "</dl>")


def _eccentricities(found: Measures) -> None:
    """Only a few rows go to the browser. The files hold them all."""
    st.subheader("Eccentricities", anchor=False)
    finder, sorter, saver = st.columns(3, vertical_alignment="bottom")
    with finder:
        wanted = fields.ask(FIND).strip().casefold()
    with sorter:
        order = fields.ask(ORDER)
    with saver:
        downloads.offer("Download the eccentricities", settings().keep("explore.files", found.G, lambda: _files(found)))
    ordered = {"center": found.ranked, "periphery": found.ranked[::-1], "input": list(found.names)}[order]
    if wanted:
        matches = (v for v in ordered if wanted in found.names[v].casefold())
        ordered = sorted(matches, key=lambda v: found.names[v].casefold() != wanted)
    rows = ([found.names[v], grouped(found.result.eccentricity[v]), found.place(v)] for v in ordered)
    table("Eccentricities", ["Vertex", "Eccentricity", "Lies in the"], islice(rows, _MOST_ROWS))
    if len(ordered) > _MOST_ROWS:
        words.remark(f"The first {_MOST_ROWS} of {vertices(len(ordered))}. The download has every vertex.")
    elif not ordered:
        words.remark("No vertex has that in its name.")


def _files(found: Measures) -> Files:
    """Each file is written once. A workbook takes too long for the largest graphs."""
    files = table_files("eccentricities", found.header, found.rows)
    fits = len(found.G) <= _MOST_IN_A_WORKBOOK
    return {name: cache(write) for name, write in files.items() if fits or name.endswith(".csv")}
