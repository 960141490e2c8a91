"""One visitor's settings, kept in step with the address bar."""

import uuid
from collections.abc import Mapping
from typing import Any

import streamlit as st

from graphdist.errors import InputError
from graphdist.lessons import links
from graphdist.lessons.catalog import PAGES, Page
from graphdist.lessons.inputs import source
from graphdist.lessons.settings import Settings


def settings() -> Settings:
    """This visitor's settings. No other visitor can reach them."""
    current: Settings = st.session_state.setdefault("settings", Settings())
    return current


def read_address(page: Page) -> str:
    """Take the settings from the address if it is not the one last written. Returns what is wrong with it."""
    parameters = _parameters()
    if parameters and parameters != st.session_state.get("address"):
        try:
            settings().values = links.decode(parameters)
        except InputError as error:
            return str(error)
        # Written again, the address might come out in other letters, and Streamlit would drop its step.
        settings().keep("address", (page, dict(settings().values)), lambda: parameters)
    return ""


def write_address(page: Page) -> bool:
    """Put the settings in the address, or at least those that this page uses. Returns whether they fit."""
    current = settings()

    def shortest_complete() -> dict[str, str] | None:
        if not current.values:
            return {}
        return links.encode_short(current.values) or links.encode_short(in_use(page))

    parameters = current.keep("address", (page, dict(current.values)), shortest_complete)
    st.session_state["address"] = parameters or {}
    if _parameters() != (parameters or {}):
        st.query_params.from_dict(parameters or {})
    return parameters is not None


def in_use(page: Page) -> dict[str, Any]:
    """The settings that decide what a page shows, without a text or a file that is set aside."""
    active = source(settings(), page.reads)
    idle = tuple(f"{page.reads}.{kind}" for kind in ("text", "file", "handed") if kind != active)
    return {key: value for key, value in settings().under(*page.topics).items() if not key.startswith(idle)}


def go(address: str, changes: Mapping[str, Any], step: int = 0) -> None:
    """Change settings and open a page at a step. It may be called from a callback: the frame makes the move."""
    settings().update(changes)
    if address in PAGES:
        st.session_state["destination"] = address
        st.session_state["jump"] = address, {"id": uuid.uuid4().hex, "step": step}


def follow_move(page: Page) -> None:
    """Leave for the page that `go` named, if that is another."""
    destination = st.session_state.pop("destination", page.address)
    if destination != page.address:
        st.switch_page(script_of(destination))
    if jump_on(page) is None:
        st.session_state.pop("jump", None)


def jump_on(page: Page) -> dict[str, Any] | None:
    """The step that `go` asked for on this page."""
    address, jump = st.session_state.get("jump", ("", None))
    return jump if address == page.address else None


def script_of(address: str) -> str:
    """A page's script, as Streamlit names it."""
    return "app.py" if address == "Home" else f"pages/{address}.py"


def _parameters() -> dict[str, str]:
    return {name: st.query_params[name] for name in ("v", "s") if name in st.query_params}
