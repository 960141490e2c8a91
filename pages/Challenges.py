"""Small problems that the library judges."""

import streamlit as st

from graphdist.ui.challenge_fields import challenge_fields
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play

with frame("Challenges") as page:
    with st.sidebar:
        challenge_fields()
    play(page)
    background("""
### What each challenge practises

| Challenge | The idea | Taught in |
|---|---|---|
| Steer the query | A node's name is the list of the steps that reach it | Build, Query |
| Make the query work | A query pays for the box's sides, not for its contents | Query, Bounds |
| Cut the graph | A separator must be small, cut every path, and be balanced | Separators |
| Break the tie | The order of Z gives each y to exactly one z | Eccentricities |
| Move the center | An eccentricity depends on the farthest vertex alone | Eccentricities |

Every attempt is judged by running the library on it, so any solution counts, and each challenge has at least one.
The same seed gives everyone the same challenge, and **Share** gives a link to it with your attempt.

“Cut the graph” asks that no part has over half of the vertices. That is stricter than the paper's skew balance,
which in graphs this small would accept almost any cut.
""")
