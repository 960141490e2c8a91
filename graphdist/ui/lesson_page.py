"""The page of any lesson."""

import streamlit as st

from graphdist.ui import fields
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play


def lesson_page(address: str) -> None:
    """The lesson's fields in the sidebar, the player, and the background below it."""
    with frame(address) as page:
        with st.sidebar:
            fields.draw(page.form)
        play(page)
        background(page.background)
