"""The Explore page in a browser, which has no NumPy: the figures of a graph of a lesson's size, and no race."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from graphdist.errors import LimitError
from graphdist.sharing.site.blocks import background, group, prose
from graphdist.stage.downloads import Files
from graphdist.stage.fields import Control
from graphdist.stage.form import Downloads, Form, controls
from graphdist.stage.graphs.drawing import MOST_EDGES, MOST_VERTICES
from graphdist.stage.inputs.graph import connected_graph, graph_form
from graphdist.stage.settings import Settings
from graphdist.workbench.explore import fields, measures
from graphdist.workbench.explore.measures import METHODS, Measures

_ELSEWHERE = (
    "Larger graphs, the tuned separators and the race need graphdist on your own machine: install it, and run "
    "“graphdist” for the app or “graphdist stats FILE” for the figures. “Share” saves this input as a file for it."
)
_METHOD = replace(fields.METHOD, options={key: name for key, name in METHODS.items() if key != "treewidth-fast"})


def _measured(settings: Settings) -> Measures:
    G, method = connected_graph(settings), _METHOD(settings)
    if len(G) > MOST_VERTICES or G.number_of_edges() > MOST_EDGES:
        raise LimitError(
            f"This graph has {len(G):,} vertices and {G.number_of_edges():,} edges. In a browser, this page takes "
            f"{MOST_VERTICES} vertices and {MOST_EDGES} edges. {_ELSEWHERE}"
        )
    chosen = "all-pairs" if method == "auto" else method
    return settings.keep("measures", (G, method), lambda: measures.measure(G, chosen, lambda _: None, lambda _: None))


def _files(settings: Settings) -> Files:
    from graphdist.workbench.explore import page

    return page.result_files(_measured(settings))


SIDEBAR: Form = [*graph_form(), _METHOD]
FORM: Form = [fields.FIND, fields.ORDER, Downloads(_files)]


def content(settings: Settings, dark: bool) -> dict[str, Any]:
    """The parts of the view. Raises InputError if the graph cannot be measured here."""
    from graphdist.workbench.explore import page  # It imports plotly, which the first page of a visit may not need.

    def chart(name: str, figure: Any, zooms: bool) -> Control:
        return {
            "kind": "chart",
            "key": name,
            "figure": json.loads(figure.to_json()),
            "config": page.chart_config(zooms),
        }

    def remark(text: str) -> Control:
        return {"kind": "remark", "text": text}

    found = _measured(settings)
    picture, histogram = page.plots(found, settings, dark)
    table, left_out = page.eccentricities(found, settings)
    notes = [
        part for name, text in page.notes(found).items() for part in ({"kind": "heading", "text": name}, remark(text))
    ]
    save = {"kind": "files", "label": page.SAVE, "names": list(_files(settings))}
    sheet = group(
        "gd-sheet gd-explore",
        prose("# Explore"),
        {"kind": "html", "html": page.figures_html(found)},
        group(
            "gd-halves",
            group("gd-left", remark(measures.path_words(found)), chart("picture", picture, True)),
            group("gd-right", chart("histogram", histogram, False), *notes),
        ),
        prose("## Eccentricities"),
        {"kind": "beside", "controls": [*controls(FORM, settings), save]},
        {"kind": "html", "html": table},
        remark(left_out),
        remark(_ELSEWHERE),
    )
    return {"above": [sheet], "below": background(page.BACKGROUND), "libraries": ["plotly"], "themed": True}
