"""Home: the idea in a few lines and one picture, and the course."""

import streamlit as st

from graphdist.lessons.home import INTRO
from graphdist.ui import course
from graphdist.ui.frame import frame, sheet
from graphdist.ui.player import play

with frame("Home") as page, sheet("home"):
    st.markdown(INTRO)
    play(page)
    course.show(page, "below")
    st.markdown(page.background)
