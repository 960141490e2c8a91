"""Figures of a graph that was read, computed by networkx alone."""

from fractions import Fraction

import networkx as nx

from graphdist.io import parse_graph


def figures(G):
    """The number of vertices, the diameter and the Wiener index."""
    lengths = nx.all_pairs_dijkstra_path_length(G, weight=lambda u, v, d: Fraction(str(d.get("weight", 1))))
    distances = [distance for _, row in lengths for distance in row.values()]
    assert len(distances) == len(G) ** 2, "not connected"
    return len(G), float(max(distances)), float(sum(distances) / 2)


def edges(G):
    """Each edge's length (None for hops) under its ends as text."""
    return {frozenset(map(str, (u, v))): weight for u, v, weight in G.edges(data="weight")}


def typed(text, name="", **options):
    """Parse `text`, in which " / " ends a line."""
    return parse_graph(text.replace(" / ", "\n"), name, **options)


def expected(text):
    """The `edges` that "a-b:2 b-c:3" stands for. An underscore is a space."""
    pairs = (word.replace("_", " ").partition(":") for word in text.split())
    return {frozenset(ends.split("-")): float(length) if length else None for ends, _, length in pairs}


def notes(G):
    return " ".join(G.graph["notes"])
