"""Mounts the Draw page's editor, and keeps the settings in step with it."""

from typing import Any

import streamlit as st

from graphdist.errors import InputError
from graphdist.lessons.catalog import PAGES
from graphdist.lessons.changing import fresh
from graphdist.sharing.browser_code import asset
from graphdist.stage import inputs
from graphdist.stage.downloads import graph_files, points_files
from graphdist.stage.form import Downloads, Fold, Heading, Remark, When
from graphdist.stage.inputs import graph, points
from graphdist.stage.inputs.sources import TOPICS
from graphdist.stage.roles import ROLES
from graphdist.ui import fields, session
from graphdist.ui.player import component
from graphdist.workbench.draw import sheets
from graphdist.workbench.draw.models import MOST

_KEY = "editor"
_RECEIPT = "editor-receipt"
_TOPIC = "draw.topic"


def edit() -> str:
    """Show the editor. Returns whether it is on the "graph" or the "points"."""
    _receive()  # A run that is cut short by the next edit may not have reached the callback.
    settings = session.settings()
    topic = settings.choice(_TOPIC, TOPICS, "graph")
    _place_typed_vertices()
    data = {
        "css": asset("player.css") + asset("editor/editor.css"),
        "roles": {role: ROLES[role]._asdict() for role in ("plain", "current")},
        "most": MOST,
        "lessons": [page._asdict() for page in PAGES.values() if page.reads and page.address != "Draw"],
        "topic": topic,
        "sheets": {name: sheets.sheet(settings, name) for name in TOPICS},
        "receipt": st.session_state.get(_RECEIPT, {"id": "", "refusals": {}}),
    }
    component("editor")(key=_KEY, data=data, on_edit_change=_receive)
    return topic


def sidebar(topic: str) -> None:
    """Downloads of the drawing, and the choices for a text that does not speak for itself."""
    reading = (graph.READING if topic == "graph" else points.READING)["text"]
    fields.draw(
        [
            Downloads(
                lambda s: (
                    graph_files(inputs.graph_input(s)) if topic == "graph" else points_files(inputs.points_input(s))
                )
            ),
            Heading("Drawing"),
            Remark(f"Every edit goes straight to the lessons, as the {topic} under “Type”."),
            When(lambda s: inputs.source(s, topic) == "text", [Fold("How to read the text", reading.form)]),
        ]
    )


def _receive() -> None:
    """Apply the editor's latest message, once."""
    message: dict[str, Any] | None = st.session_state.get(_KEY, {}).get("edit")
    if not message or message["id"] == st.session_state.get(_RECEIPT, {}).get("id"):
        return
    settings, refusals = session.settings(), {}
    for topic in TOPICS:
        if draft := message["drafts"].get(topic):
            another = draft.get("another") or inputs.source(settings, topic) != "text"
            try:
                settings.update((fresh(settings, topic) if another else {}) | sheets.changes(settings, topic, draft))
            except InputError as error:
                refusals[topic] = str(error)
    settings.update({_TOPIC: "points" if message["topic"] == "points" else None})
    st.session_state[_RECEIPT] = {"id": message["id"], "refusals": refusals}
    if message["page"] and not refusals:
        session.go(message["page"], {})


def _place_typed_vertices() -> None:
    """A vertex typed on another page has no place, and until it has one the lessons ignore the others' too."""
    settings = session.settings()
    if inputs.source(settings, "graph") == "text" and graph.POSITIONS in settings.values:
        draft = sheets.sheet(settings, "graph")["draft"]
        if draft["model"] and sheets.positions(draft["model"]) != settings.values[graph.POSITIONS]:
            settings.update(sheets.changes(settings, "graph", draft))
