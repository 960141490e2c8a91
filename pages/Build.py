"""Algorithm C builds a range tree."""

import streamlit as st

from graphdist.stage.points.subject import MOST_STEPPED
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play
from graphdist.ui.point_fields import monoid, stepped_points

with frame("Build") as page:
    with st.sidebar:
        stepped_points(MOST_STEPPED)
        monoid()
    play(page)
    background("""
### What a range tree is

A range tree answers questions of the form "combine the values of all points in this box". The values may be
combined by any *commutative monoid*: an operation ⊕ for which order and brackets do not matter, with an
identity that stands for "no points". Max, min, sum and count all qualify.

Each node stands for a set of points, its *canonical subset*, and notes their least and greatest coordinate as
ℓ:r. Its children **L** and **R** hold the two halves. Its third child **D** holds the *same* points again,
sorted by the next coordinate. Only nodes of the last dimension store a value, f.

A node's name is its path from the root ε. LDR means: the left half by the first coordinate, on to the second
coordinate, and there the right half. Counting such names is how the paper bounds the size of the tree; the
Bounds page draws them.
""")
