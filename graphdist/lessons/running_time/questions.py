"""What the lesson on the running time asks. Each wrong answer that has a reply is a way to misunderstand the step."""

from __future__ import annotations

from graphdist.lessons.running_time.counts import Counts
from graphdist.stage.script import Option, Script
from graphdist.stage.text import vertices


def trees(script: Script, counts: Counts) -> None:
    """How many range trees does one cut build?"""
    Z = len(counts.root.piece.Z)
    shared = "A tree does not depend on who asks, so all the vertices of a side share it."
    replies = [
        (Z, "Those answer for X. The vertices of Y must look across too, and need trees on the points of X."),
        (2, "Each z has coordinates of its own, and so a tree of its own on each side."),
        (counts.n, shared),
        (counts.n * Z, shared),
    ]
    prompt = (
        f"That was the tree of one z, for looking from X into Y. Z has {vertices(Z)}. How many trees does this cut "
        "need in all?"
    )
    script.ask_number(prompt, 2 * Z, replies, "There is one for each z and each direction.", look="graph")


def sizes(script: Script, counts: Counts) -> None:
    """How large are the two pieces together?"""
    n, Z = counts.n, len(counts.root.piece.Z)
    why = "Paths within a side may pass through Z, so both pieces keep it."
    replies = [
        (n, f"That counts Z once. {why}"),
        (n - Z, f"That drops Z. {why}"),
        (n + 2 * Z, "The n vertices include Z once already."),
    ]
    prompt = (
        f"Next, each side is solved as a graph of its own. With n = {n} and {Z} in Z, how many vertices do the two "
        "have together?"
    )
    script.ask_number(prompt, n + Z, replies, why, look="graph")


def level(script: Script) -> None:
    """How does the work change from level to level?"""
    options = [
        Option("It stays the same", True),
        Option(
            "It doubles each time",
            False,
            "There are twice the pieces, but they share the same n vertices, and we pay by the vertex.",
        ),
        Option("It is halved", False, "A piece has about half the vertices, but there are twice as many pieces."),
    ]
    prompt = (
        "Suppose that every piece is cut, at S for each vertex, and ignore the copies. What happens to the cost from "
        "one level to the next?"
    )
    script.ask(prompt, options, look="work")


def peeling(script: Script) -> None:
    """What would unbalanced cuts cost?"""
    options = [
        Option("About n", True),
        Option(
            "About log n",
            False,
            "That needs each cut to take a fixed share of its piece. One vertex is an ever smaller share.",
        ),
        Option("About k", False, "k limits the size of Z. It says nothing of how often we must cut."),
        Option(
            "About n²",
            False,
            "Each level is rid of a vertex, so there are fewer than n. It is the total work that would be like n².",
        ),
    ]
    script.ask(
        "Suppose that every cut split off just one vertex. How many levels would there be?", options, look="work"
    )


def doubling(script: Script, counts: Counts) -> None:
    """What does a larger graph add?"""
    k = counts.k
    replies = [
        (1, f"That holds for cuts into halves. These may keep {k}/{k + 1} of a piece."),
        (counts.most_levels, "That would double the levels. Twice the vertices need only one more halving."),
        (2, f"Twice the vertices need one more halving, and a halving may take {k + 1} levels."),
    ]
    prompt = (
        f"Take a graph with twice as many vertices, and the same k = {k}. How many more levels does this bound allow "
        "it?"
    )
    script.ask_number(prompt, k + 1, replies, "It needs one more halving, which takes up to k + 1 levels.", look="work")
