"""Picks the method that is expected to be quickest."""

from typing import NamedTuple

from graphdist.graph import IndexedGraph


class Choice(NamedTuple):
    """A method's name, and a sentence that says why it suits this graph."""

    method: str
    reason: str


def choose(graph: IndexedGraph) -> Choice:
    """The method for a connected graph."""
    return Choice("all-pairs", f"A search from each of the {len(graph):,} vertices is quick enough.")
