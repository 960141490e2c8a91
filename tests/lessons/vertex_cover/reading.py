"""Inputs for the Vertex cover lesson, and ways to read its pictures."""

import networkx as nx

from graphdist.lessons.vertex_cover.subject import DEFAULT_GRAPH
from graphdist.stage.inputs import graph_input
from graphdist.stage.settings import Settings
from tests.lessons.playing import marks_at, played, typed_graph


def typed(G):
    return typed_graph(" / ".join(f"v{u} v{v}" for u, v in G.edges()))


def own(*names):
    return {"vertex_cover.chosen.own": True, "vertex_cover.chosen.cover": list(names)}


SMALL = [
    {},
    {"graph.example": "figure-4"},
    own(*"HJKLp"),
    own(*"HJKLpqrsxyztg"),
    typed_graph("a"),
    typed_graph("a b"),
    typed(nx.star_graph(12)),
    typed(nx.complete_graph(5)),
    *(typed(nx.connected_watts_strogatz_graph(9, 2 + 2 * (seed % 2), 0.5, seed=seed)) for seed in range(6)),
]
INPUTS = [*SMALL, *({"graph.example": example} for example in ("three-bridges", "florentine", "karate", "petersen"))]


def part(name, settings=None):
    return played("vertex_cover", {"vertex_cover.part": name} | (settings or {}))


def graph(settings):
    """With the places of the vertices for names, and their names as "name"."""
    return nx.convert_node_labels_to_integers(graph_input(Settings(settings), DEFAULT_GRAPH), label_attribute="name")


def shown(lesson, step, panel, kind):
    return marks_at(lesson, lesson["steps"][step]["frame"], panel, kind)


def with_role(lesson, step, role):
    return {int(node["id"][1:]) for node in shown(lesson, step, "graph", "node") if node.get("role") == role}


def notes(lesson, step):
    return {int(node["id"][1:]): int(node["note"]) for node in shown(lesson, step, "graph", "node") if "note" in node}


def covers(G, chosen):
    return all(u in chosen or v in chosen for u, v in G.edges())
