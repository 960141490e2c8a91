"""The page of any lesson."""

import time

import streamlit as st

from graphdist.lessons.catalog import Page
from graphdist.ui import fields
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play

_HEAD_START = 0.5
"""Seconds. A browser fetches some forty scripts for its first widgets, and the pictures would queue behind them."""


def lesson_page(address: str) -> None:
    """The lesson's fields in the sidebar, the player, and the background below it. On arrival the player goes first."""
    arriving = "page" not in st.session_state
    with frame(address, menu_last=arriving) as page:
        if arriving:
            try:
                play(page)
                time.sleep(_HEAD_START)
            finally:
                _sidebar(page)
        else:
            _sidebar(page)
            play(page)
        background(page.background)


def _sidebar(page: Page) -> None:
    with st.sidebar:
        fields.draw(page.form)
