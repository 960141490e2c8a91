"""Families of graphs of low treewidth, of any size. The same arguments always give the same graph."""

from __future__ import annotations

import random
from itertools import combinations

import networkx as nx

from graphdist.graph import Graph


def partial_k_tree(n: int, k: int, seed: int, keep: float = 0.7) -> Graph:
    """A connected graph of treewidth at most k.

    Each new vertex picks a k-clique of the underlying k-tree, is joined to one of its vertices, and to each
    other one with probability `keep`.
    """
    rng = random.Random(seed)
    G: Graph = nx.path_graph(min(n, k))
    G.add_edges_from(pair for pair in combinations(list(G), 2) if rng.random() < keep)
    cliques = [tuple(range(k))]
    for v in range(k, n):
        clique = rng.choice(cliques)
        sure = rng.choice(clique)
        G.add_edges_from((v, u) for u in clique if u == sure or rng.random() < keep)
        cliques.extend((*clique[:j], *clique[j + 1 :], v) for j in range(k))
    return G


def grid_strip(n: int, width: int) -> Graph:
    """A grid of n vertices, filled column by column, `width` to a column."""
    G: Graph = nx.empty_graph(n)
    G.add_edges_from((v - 1, v) for v in range(n) if v % width)
    G.add_edges_from((v - width, v) for v in range(width, n))
    return G


def circular_ladder(n: int) -> Graph:
    """Two cycles of n // 2 vertices, joined by rungs."""
    G: Graph = nx.circular_ladder_graph(n // 2)
    return G


def outerplanar(n: int, seed: int) -> Graph:
    """A cycle with random chords that do not cross."""
    rng = random.Random(seed)
    G: Graph = nx.cycle_graph(n)
    arcs = [(0, n - 1)]
    for low, high in arcs:
        if high - low > 1:
            if rng.random() < 0.6:
                G.add_edge(low, high)
            middle = rng.randrange(low + 1, high)
            arcs += [(low, middle), (middle, high)]
    return G


def series_parallel(n: int, seed: int) -> Graph:
    """From one edge, repeatedly put a path of two edges in place of an edge, or beside it."""
    rng = random.Random(seed)
    edges = [(0, 1)]
    for v in range(2, n):
        j = rng.randrange(len(edges))
        a, b = edges[j]
        if rng.random() < 0.55:
            edges[j] = (a, v)
        else:
            edges.append((a, v))
        edges.append((v, b))
    G: Graph = nx.empty_graph(n)
    G.add_edges_from(edges)
    return G


def with_lengths(G: Graph, seed: int, longest: int = 9) -> Graph:
    """A copy of G with random whole lengths from 1 to `longest` in the attribute "weight"."""
    rng = random.Random(seed)
    weighted = G.copy()
    for _, _, attributes in weighted.edges(data=True):
        attributes["weight"] = rng.randint(1, longest)
    return weighted
