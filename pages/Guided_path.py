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
    background("""
### Can it be done faster?

For graphs in general, nobody knows how to find the diameter in much less than n² time, and the Hardness page
shows why that is unlikely to change. But many real networks, such as pipes, power lines and the control flow of
programs, can be cut apart at a few vertices. For those, the time can be nearly linear in n.
""")
