"""A vertex cover, and Algorithms V and F on it."""

import streamlit as st

from graphdist.lessons.vertex_cover.checking import fault
from graphdist.lessons.vertex_cover.subject import COVER, DEFAULT_GRAPH, OWN, PART, PARTS, Subject
from graphdist.ui import fields, words
from graphdist.ui.frame import background, frame
from graphdist.ui.graph_fields import connected_graph
from graphdist.ui.player import play
from graphdist.ui.session import settings

with frame("Vertex_cover") as page:
    with st.sidebar:
        words.heading("Part")
        fields.segments("Part", PART, {part: title.split()[-1].title() for part, title in PARTS.items()}, "cover")
        connected_graph(DEFAULT_GRAPH)
        subject = Subject(settings())
        if subject.hops_note:
            words.remark(subject.hops_note)
        if fields.switch("Choose the cover myself", OWN, bool(subject.suggested)):
            names = dict(zip(subject.ids, subject.names, strict=True))
            fields.several("Vertices of the cover", COVER, names, subject.suggested)
            if subject.missed():
                words.problem(fault(subject))
    play(page)
    background("""
### Distances from a small cover

A **vertex cover** C has an end of every edge. Call its size k. The other vertices have no edges among them, so the
neighbourhood N(w) of each is one of the 2ᵏ subsets of C. Both algorithms need an unweighted graph: with lengths,
the same neighbours would not mean the same distances. Any cover will do, and a smaller one is quicker.

**Algorithm V** searches the whole graph from each vertex of C and from one vertex of each neighbourhood. That is at
most k + 2ᵏ searches, or time O(m·2ᵏ), for all eccentricities and the Wiener index.

**Algorithm F** searches only C, with shortcuts of length 2 for the ways through other vertices. Let d be the largest
distance from v into C, and E(v) the vertices of C at that distance. Any other vertex is one step beyond its nearest
neighbour. So it is farther than d exactly when all its neighbours are in E(v), and the table h has the answer to
that for every subset. The time is O(nk + 2ᵏ·k²), for eccentricities but no Wiener index.

**What runs here** is Algorithm F with three corrections to the preprint, each noted at its step. The example
"The paper's Figure 4" opens with the cover that the figure uses. The work on the last step is counted from the steps
that the run reported, and leaves out the upkeep of Dijkstra's heap.
""")
