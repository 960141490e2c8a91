"""Answers by brute force, sharing no code with the library."""

import random
from fractions import Fraction
from functools import cache

import networkx as nx


@cache
def small_connected_graphs():
    return [G for G in nx.graph_atlas_g()[1:] if nx.is_connected(G)]


def exact_distances(G, weight=None):
    def length(u, v, attributes):
        return Fraction(str(attributes.get(weight, 1))) if weight else 1

    return dict(nx.all_pairs_dijkstra_path_length(G, weight=length))


def exact_figures(G, weight=None):
    d = exact_distances(G, weight)
    return {v: max(d[v].values()) for v in G}, Fraction(sum(sum(row.values()) for row in d.values()), 2)


def random_tree(n, seed):
    """Uniform among the trees on n vertices. networkx's own function has no one name in all supported releases."""
    rng = random.Random(seed)
    return nx.from_prufer_sequence([rng.randrange(n) for _ in range(n - 2)]) if n > 1 else nx.empty_graph(1)
