"""Draw a graph or points by hand."""

import streamlit as st

from graphdist.ui import editor
from graphdist.ui.frame import frame

with frame("Draw"):
    topic = editor.edit()
    with st.sidebar:
        editor.sidebar(topic)
