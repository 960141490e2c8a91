"""The notation of the lessons."""

import streamlit as st

from graphdist.reference.glossary import GLOSSARY
from graphdist.ui.frame import frame, sheet
from graphdist.ui.reference import entries, title

with frame("Glossary"), sheet():
    title("Glossary")
    st.markdown(
        "The notation is the paper's, so a few letters have more than one job: **d** is a dimension and a distance, "
        "**k** the size of a bag or of a cover, **ε** the root and a small exponent. The group tells which. "
        "Steps that begin with C, Q, E, V or F have the paper's names, and the others are ours."
    )
    for group, terms in GLOSSARY.items():
        entries(group, [((entry.term, entry.meaning), entry.pointer) for entry in terms])
