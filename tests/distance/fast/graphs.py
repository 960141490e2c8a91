"""Seeded graphs, and ways to run each part of the engine on a chosen machine."""

import random

import networkx as nx

from graphdist.distance.fast import engine
from graphdist.distance.result import Totals
from graphdist.examples import families
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.oracles import random_tree


def varied(n):
    """Connected graphs of about n vertices, narrow and wide."""
    side = round(n**0.5)
    return {
        "path": nx.path_graph(n),
        "star": nx.star_graph(n),
        "cycle": nx.cycle_graph(n),
        "wheel": nx.wheel_graph(n),
        "tree": random_tree(n, seed=1),
        "two hubs": nx.complete_bipartite_graph(2, n),
        "ladder": families.circular_ladder(n),
        "strip": families.grid_strip(n, 4),
        "outerplanar": families.outerplanar(n, seed=2),
        "3-tree": families.partial_k_tree(n, 3, seed=3),
        "7-tree": families.partial_k_tree(n, 7, seed=4, keep=0.4),
        "torus": nx.grid_2d_graph(side, side, periodic=True),
        "cubic": nx.random_regular_graph(3, n, seed=5),
        "lollipop": nx.lollipop_graph(20, n),
    }


def with_drawn(G, draw, seed=1):
    """A copy of G with lengths `draw(rng)`."""
    rng, G = random.Random(seed), G.copy()
    for _, _, data in G.edges(data=True):
        data["weight"] = draw(rng)
    return G


def indexed(G, draw):
    return index_graph(with_drawn(G, draw), "weight")


def by_networkx(graph):
    G = nx.empty_graph(len(graph))
    G.add_weighted_edges_from(zip(graph.tails, graph.heads, graph.lengths, strict=True))
    rows = [nx.single_source_dijkstra_path_length(G, v).values() for v in G]
    return Totals([max(row) for row in rows], sum(map(sum, rows)) // 2)


def by_engine(graph, machine, small_piece=1, small_batch=0):
    """By default, pieces and batches are split as far as they go."""
    ordering = engine.decompose(graph, Work(), None, steps=1e9)
    return engine.solve(graph, Work(), ordering, machine, small_piece, small_batch)
