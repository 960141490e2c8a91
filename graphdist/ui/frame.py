"""The frame that every page opens with: the style, the menu, and the address."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from graphdist.errors import InputError
from graphdist.lessons.catalog import PAGES, Page
from graphdist.lessons.changing import ways_out
from graphdist.sharing.browser_code import asset
from graphdist.ui import course, fields, session, sharing, words
from graphdist.ui.rationing import page_turns


@contextmanager
def frame(address: str, menu_last: bool = False) -> Iterator[Page]:
    """Wraps a page's script. Bad input inside it ends the page with its message."""
    page = PAGES[address]
    st.set_page_config(page.title, layout="wide", initial_sidebar_state=250)
    st.html(f"<style>{asset('app.css')}</style>")
    st.session_state["page"] = address
    session.follow_move(page)
    fault = session.read_address(page)
    fits = session.write_address(page)
    corner = st.container(key="menu", width="content")
    if not menu_last:
        _menu(corner, page)
    st.sidebar.html('<div class="gd-brand">graphdist</div>')
    # The container is always there, so that the player after it keeps its place, and its state with it.
    with st.container():
        if fault:
            with sheet("link"):
                words.problem(fault)
        course.show(page, "above")
    try:
        with page_turns(in_full=address == "Explore"):
            yield page
    except InputError as error:
        with sheet("problem"):
            st.subheader(page.label.lstrip("0123456789 "), anchor=False)
            show_problem(error)
    if menu_last:
        _menu(corner, page)
    with st.sidebar:
        sharing.sidebar(page, fits)


def show_problem(error: InputError) -> None:
    """The message, and a button for the way out if one click will do."""
    words.problem(error)
    fields.draw(ways_out(error, session.settings()), urgent=True)


def sheet(name: str = "main") -> DeltaGenerator:
    """A container with margins, for content other than the player. Each on a page needs a name of its own."""
    return st.container(key=f"sheet-{name}")


def background(markdown: str) -> None:
    """A lesson's background, below the fold."""
    with st.container(key="background"):
        st.markdown(markdown)
        session.link_to("Glossary", "Glossary of the notation →")


def _menu(corner: DeltaGenerator, current: Page) -> None:
    """A button in the corner, over the page. Each page has its own, so that following a link closes it."""
    with corner.popover("Menu", icon=":material/menu:", key=f"menu-{current.name}"), st.container(key="pages"):
        for group, pages in groupby(PAGES.values(), lambda page: page.group):
            with st.container(gap=None):
                st.html(f'<div class="gd-group">{group}</div>')
                for page in pages:
                    session.link_to(page.address, page.label)
