"""Mounts the course's bar, or its list of units."""

import streamlit as st

from graphdist.course import view
from graphdist.lessons.catalog import Page
from graphdist.sharing.browser_code import asset
from graphdist.ui import session
from graphdist.ui.player import component


def show(page: Page, place: str) -> None:
    """What the course has for this page "above" or "below" its lesson, if anything."""
    data, key = view(page.address, session.settings()), f"course-{page.name}"

    def grant() -> None:
        if isinstance(wish := st.session_state[key].get("wish"), dict):
            session.go(wish.get("page", ""), wish.get("settings", {}), wish.get("step", ""))

    if data and data["place"] == place:
        component("course_in_app")(
            key=key, data={"view": data, "css": asset("course/course.css")}, on_wish_change=grant
        )
