"""Algorithm E finds the eccentricities."""

import streamlit as st

from graphdist.lessons.eccentricities import MODES
from graphdist.ui import fields
from graphdist.ui.frame import background, frame
from graphdist.ui.graph_fields import crossing_fields, offer_eccentricities, studied_graph
from graphdist.ui.player import play

with frame("Eccentricities") as page:
    with st.sidebar:
        mode = fields.segments("Mode", "eccentricities.mode", MODES, "vertex")
        study = studied_graph()
        if mode == "vertex":
            crossing_fields(study)
        offer_eccentricities(study)
    play(page)
    background("""
### From distances to boxes

Let Z = (z₁, z₂, …) separate x from Y. Every path from x to a vertex y of Y crosses Z, so d(x,y) is the least of
the sums d(x,zᵢ) + d(zᵢ,y). We say that y *belongs* to the first zᵢ that attains it. The **z-visiting
eccentricity** e(x,zᵢ;Y) is the largest d(zᵢ,y) among the y that belong to zᵢ, or −∞ if there are none.

For y to belong to zᵢ, the way through zᵢ must beat the way through each other zⱼ. Put what depends on y to the
left and what depends on x to the right:

> d(zᵢ,y) − d(zⱼ,y) ≤ d(x,zⱼ) − d(x,zᵢ), strictly if j < i.

The left sides are the coordinates of a point p(y), and the right sides are the upper ends of a box. The points
do not depend on x, so one range tree for each zᵢ answers for every x, in far less time than a look at every y.

The paper writes "strictly less" as "at most, less 1", which needs whole numbers. Decimal lengths are therefore
scaled to whole numbers first, and the 1 stands for a unit of which every length is a multiple.
""")
