"""Inputs for the lessons on graphs."""

import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx

from graphdist.examples.families import partial_k_tree
from graphdist.examples.graphs import GRAPHS
from tests.lessons.playing import typed_graph

AWKWARD = {
    "one vertex": "source, target / a",
    "one edge": "a b",
    "short path": "a b / b c",
    "star": " / ".join(f"hub {leaf}" for leaf in "abcdefgh"),
    "clique": " / ".join(f"{u} {v}" for u, v in nx.complete_graph(6).edges),
    "zeros": "a b 0 / b c 0 / c e 0 / e g 0 / g a 0 / g h 0",
    "floats": "0 1 0.30000000000000004 / 1 2 2.5999999999999996 / 2 3 1e-12 / 3 4 0.5 / 4 5 1e9 / 5 0 2",
}

CASES = {key: {"graph.example": key} for key in GRAPHS} | {key: typed_graph(text) for key, text in AWKWARD.items()}

RUN = {"eccentricities.mode": "run"}


def number(cell):
    return -math.inf if cell == "−∞" else Fraction(Decimal(cell.replace("−", "-")))


def exact(G):
    H = nx.empty_graph(map(str, G))
    H.add_weighted_edges_from((str(u), str(v), Fraction(str(w))) for u, v, w in G.edges(data="weight", default=1))
    return H


def random_graph(seed):
    rng = random.Random(seed)
    G = partial_k_tree(rng.randint(7, 15), rng.randint(1, 4), seed)
    return typed_graph(" / ".join(f"v{u} v{v} {rng.choice([0, 0.1, 0.2, 0.3, 1])}" for u, v in G.edges))
