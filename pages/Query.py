"""Algorithm Q answers a query."""

import streamlit as st

from graphdist.lessons.query.steps import MOST_POINTS
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play
from graphdist.ui.point_fields import box_sides, monoid, stepped_points

with frame("Query") as page:
    with st.sidebar:
        points = stepped_points(MOST_POINTS)
        monoid()
        box_sides(points)
    play(page)
    background("""
### Why the query is quick

At each node the query compares one interval with another: the node's ℓ:r with the box's side in the same
dimension. If they miss each other, or the node lies wholly inside, the query is done with this tree's part
below the node. It splits only where an end of the box falls inside ℓ:r, and on each level of a tree that
happens at two nodes at most.

The nodes that it takes hold each point of the box exactly once. So the method also works for sums and counts,
where counting a point twice would be an error.

**Move the box** by dragging it, a side or a corner, or draw a new one on empty ground. A side dragged off the
plot becomes infinite. On the last step, the answer follows the box as you move it.
""")
