"""Downloads of the input and of results."""

from __future__ import annotations

import streamlit as st

from graphdist.errors import InputError
from graphdist.stage.downloads import Files
from graphdist.ui import words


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
