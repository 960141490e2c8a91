"""Graphs and answers that the vertex-cover tests share."""

import random
from functools import cache
from itertools import combinations

import networkx as nx


@cache
def small_connected():
    graphs = [G for G in nx.graph_atlas_g() if len(G) >= 2 and nx.is_connected(G)]
    assert len(graphs) == 995
    return graphs


def all_covers(G):
    """Every vertex cover, smallest first."""
    edges = list(G.edges)
    for size in range(len(G) + 1):
        for cover in combinations(G, size):
            if all(u in cover or v in cover for u, v in edges):
                yield cover


def planted(seed):
    """A connected graph on 0 to n − 1 in shuffled order, and a cover that is seldom minimal."""
    rng = random.Random(seed)
    k, n = rng.randint(1, 9), rng.randint(10, 60)
    order = rng.sample(range(n), n)
    cover = order[:k]
    G = nx.empty_graph(n)
    for v in order[k:]:
        G.add_edges_from((v, u) for u in rng.sample(cover, min(k, rng.choice([1, 1, 1, 2]))))
    for i in range(1, k):
        u, v = cover[i], rng.choice(cover[:i])
        if not nx.has_path(G, u, v):
            G.add_edge(u, v)
    return G, cover + rng.sample(order[k:], rng.randint(0, min(2, n - k)))


def eccentricities(G):
    return list(nx.eccentricity(G).values())
