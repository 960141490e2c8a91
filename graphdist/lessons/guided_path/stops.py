"""The stops of the guided path, for someone who knows only Dijkstra's algorithm and binary trees."""

from collections.abc import Mapping
from typing import Any, NamedTuple

SETTING = "guide.stop"


class Stop(NamedTuple):
    """A few sentences, a page with a prepared example, and one thing to try."""

    title: str
    says: str
    attempt: str
    page: str
    settings: Mapping[str, Any] = {}


def _points(example: str) -> dict[str, Any]:
    forgotten = dict.fromkeys(("points.sample", "points.monoid", "query.chosen.box"))
    return forgotten | {"points.source": "example", "points.example": example}


def _graph(mode: str) -> dict[str, Any]:
    chosen = (f"eccentricities.chosen.{name}" for name in ("x", "Z", "piece"))
    forgotten = dict.fromkeys(
        (*chosen, "graph.td", "graph.tdname", "graph.exact", "graph.leaf", "graph.paper_threshold")
    )
    return forgotten | {"graph.source": "example", "graph.example": "three-bridges", "eccentricities.mode": mode}


STOPS = (
    Stop(
        "Why n searches are slow",
        "We want every vertex's distance to the vertex farthest from it. The obvious way is Dijkstra's algorithm from "
        "each of the n vertices, which works out n² distances only to keep n of them.",
        "Step to the end with the → key, and watch how much of the table is thrown away.",
        "Guided_path",
    ),
    Stop(
        "A range tree on a line",
        "Set graphs aside for three stops. Points on a line carry values, and we want the largest value in an "
        "interval. Put the points in a binary tree. Let each node keep its points' extent, ℓ:r, and their largest "
        "value, f.",
        "Step through the query, and see one node answer for several points. Then drag the yellow interval.",
        "Query",
        _points("line"),
    ),
    Stop(
        "A tree of trees",
        "In the plane, a tree sorted by x cannot tell which of a node's points have the right y. So every node gets a "
        "second tree, D, of the same points sorted by y. A node is named by the way to it: L, R or D at each step.",
        "Watch the first few steps, jump to the end, and click a point to see all the nodes that hold it.",
        "Build",
        _points("plane"),
    ),
    Stop(
        "A box in the plane",
        "The query finds a few nodes whose points all pass on x, and asks their D-trees about y. It never opens a node "
        "that is wholly in or wholly out, so on many points it visits very few nodes.",
        "Press Predict, then →, and decide at each node: prune, take, next dimension or split.",
        "Query",
        _points("plane"),
    ),
    Stop(
        "Separators",
        "Back to graphs. A separator Z is a set of vertices that cuts a graph in two sides, X and Y. A graph has small "
        "treewidth if it can be cut evenly by small separators, again and again.",
        "Click the nodes of the separator tree, to see each cut. The steps show how the cuts are found.",
        "Separators",
        _graph("vertex"),
    ),
    Stop(
        "The link: distances become boxes",
        "A path from x to a vertex y across the cut passes z₁, z₂ or z₃. Which is best depends on a few differences of "
        "distances. Take those as y's coordinates, and “all y best reached via z₁” is a box: a job for a range tree.",
        "Click B, C and F as x. The points stay, and only the boundaries move. Then step through.",
        "Eccentricities",
        _graph("vertex"),
    ),
    Stop(
        "The whole algorithm",
        "So each x finds its farthest vertex across the cut by one query for each vertex of Z, with no search of its "
        "own. The farthest vertex on its own side comes from doing the same within that side.",
        "Step through the first cut. Then jump to the end, where the result meets the searches of stop 1.",
        "Eccentricities",
        _graph("run"),
    ),
    Stop(
        "The bound",
        "Larger separators mean more dimensions d, and the textbook cost of logᵈ n for each point soon loses to plain "
        "searching. The paper's insight is to count the nodes' names more carefully, as paths in a grid.",
        "Step through, and see the count become a binomial coefficient. Then test yourself under Challenges.",
        "Bounds",
        _points("plane"),
    ),
)
