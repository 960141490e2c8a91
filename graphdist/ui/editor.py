"""Mounts the Draw page's editor, and keeps the settings in step with it."""

from typing import Any

import streamlit as st

from graphdist.sharing.browser_code import asset
from graphdist.ui import fields, session
from graphdist.ui.player import component
from graphdist.workbench.draw import page

_KEY = "editor"
_RECEIPT = "editor-receipt"


def edit() -> None:
    """Show the editor, and its sidebar."""
    _receive()  # A run that is cut short by the next edit may not have reached the callback.
    data = page.editor_data(session.settings(), st.session_state.get(_RECEIPT))
    css = asset("player.css") + asset("editor/editor.css")
    component("editor")(key=_KEY, data=data | {"css": css}, on_edit_change=_receive)
    with st.sidebar:
        fields.draw(page.form(session.settings()))


def _receive() -> None:
    """Apply the editor's latest message, once."""
    message: dict[str, Any] | None = st.session_state.get(_KEY, {}).get("edit")
    if message and message["id"] != st.session_state.get(_RECEIPT, {}).get("id"):
        st.session_state[_RECEIPT], destination = page.receive(session.settings(), message)
        session.go(destination, {})
