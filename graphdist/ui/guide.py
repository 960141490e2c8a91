"""The guided path's banner, above whichever page a stop is on."""

import streamlit as st

from graphdist.lessons.catalog import Page
from graphdist.lessons.guided_path.stops import SETTING, STOPS
from graphdist.ui import session


def visit(number: int) -> None:
    """Go to a stop, counted from 1."""
    stop = STOPS[number - 1]
    session.go(stop.page, {**stop.settings, SETTING: number})


def banner(page: Page) -> None:
    """The current stop's words and buttons, if it is on this page. The first stop's page always has them."""
    first = page.address == STOPS[0].page
    number = 1 if first else session.settings().integer(SETTING, 0, 0, len(STOPS))
    if not number or STOPS[number - 1].page != page.address:
        return
    stop = STOPS[number - 1]
    with st.container(key="guide", horizontal=True, vertical_alignment="center", wrap=False):
        st.markdown(f"**Stop {number} of {len(STOPS)}. {stop.title}.** {stop.says}  \n**Try:** {stop.attempt}")
        with st.container(width=128, gap="xxsmall"):
            if number < len(STOPS):
                st.button("Next stop", type="primary", width="stretch", on_click=visit, args=(number + 1,))
            else:
                st.button(
                    "Challenges",
                    type="primary",
                    width="stretch",
                    on_click=session.go,
                    args=("Challenges", {SETTING: None}),
                )
            if not first:
                with st.container(horizontal=True, gap="xxsmall", wrap=False):
                    st.button("Back", on_click=visit, args=(number - 1,))
                    st.button("Leave", on_click=session.settings().update, args=({SETTING: None},))


def contents() -> None:
    """A button for each stop."""
    for number, stop in enumerate(STOPS, 1):
        st.button(f"{number}\\. {stop.title}", type="tertiary", on_click=visit, args=(number,))
