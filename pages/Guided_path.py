"""The guided path starts here, with a search from every vertex."""

import streamlit as st

from graphdist.ui import guide, words
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play

with frame("Guided_path") as page:
    with st.sidebar, st.container(key="stops"):
        words.heading("The stops")
        guide.contents()
    play(page)
    background(page.background)
