"""Links, saved files and exported pages."""

import json
from urllib.parse import urlsplit

import streamlit as st

from graphdist.errors import InputError
from graphdist.lessons.catalog import Page
from graphdist.sharing import links
from graphdist.sharing.export import export_html
from graphdist.ui import downloads, session, words
from graphdist.ui.uploads import uploader


def sidebar(page: Page, fits: bool) -> None:
    """The foot of the sidebar. `fits` says whether the address holds the page's input."""
    words.heading("Keep and share")
    if not fits:
        words.remark("This input is too large for the address, so a reload would lose it. Share saves it as a file.")
    downloads.offer_added()
    if not page.plays and st.button("Share", width="stretch"):
        dialog(page, "", "")
    with st.popover("Open a saved file", width="stretch"):
        uploader("A file saved with Share", "saved", _open)
    if fault := st.session_state.pop("saved_fault", None):
        words.problem(fault)


def _open(_: str, content: bytes) -> None:
    try:
        place = links.read_saved(content)
    except InputError as error:
        st.session_state["saved_fault"] = str(error)
    else:
        session.settings().update(dict.fromkeys(session.settings().values))
        session.go(*place)


@st.dialog("Share")
def dialog(page: Page, step: str, lesson: str) -> None:
    """Offer a page at a step. `lesson` is its JSON, if it plays one."""
    place = links.Place(page.address, session.in_use(page), step)
    if links.encode_short(place.settings):
        st.markdown("**A link** to this input, these settings and this step, for anyone who can reach this server.")
        address = urlsplit(st.context.url or "")
        base = address.path.rstrip("/").removesuffix(f"/{page.address}")
        st.code(f"{address.scheme}://{address.netloc}{base}{links.link(place)}", language=None)
    else:
        st.markdown("This input is too large for a link.")
    st.markdown("**A saved file** holds the same, at any size. “Open a saved file” in the sidebar reads it.")
    everything = place._replace(settings=dict(session.settings().values))
    st.download_button(
        "Save to a file", lambda: links.link(everything), f"{page.name}.graphdist", "text/plain", on_click="ignore"
    )
    if lesson:
        st.markdown("**One HTML page** plays this lesson, predictions included, with no network and no Python.")
        st.download_button(
            "Download the HTML page",
            lambda: export_html(json.loads(lesson), page.background),
            f"{page.name}.html",
            "text/html",
            on_click="ignore",
        )
