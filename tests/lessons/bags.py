"""Reads the lessons on bags back from their JSON, so that networkx can check what they say."""

import random
import re

import networkx as nx

from graphdist.examples import families
from graphdist.stage.text import plain
from tests.lessons.playing import marks_at, typed_graph


def seeded(seed):
    """A graph whose vertices are named as their refs are, and the settings that type it in."""
    rng = random.Random(seed)
    n = rng.randint(7, 26)
    G = [
        families.partial_k_tree(n, 1 + seed % 4, seed),
        families.outerplanar(n, seed),
        nx.connected_watts_strogatz_graph(n, 4, 0.3, seed=seed),
        families.series_parallel(n, seed),
        families.grid_strip(n, 3 + seed % 2),
    ][seed % 5]
    edges = rng.sample(list(G.edges), G.number_of_edges())
    name = {v: f"v{i}" for i, v in enumerate(dict.fromkeys(v for edge in edges for v in edge))}
    H = nx.Graph()
    H.add_weighted_edges_from((name[u], name[v], rng.choice([0, 1, 1, 2, 7]) if seed % 3 else 1) for u, v in edges)
    lines = (f"{name[u]} {name[v]} {H[name[u]][name[v]]['weight']}" for u, v in edges)
    return H, typed_graph(" / ".join(lines))


class Scene:
    """A step or an aside."""

    def __init__(self, lesson, step):
        self.lesson, self.step, self.say = lesson, step, plain(step["say"])

    def marks(self, panel, kind):
        return marks_at(self.lesson, self.step["frame"], panel, kind)

    def having(self, *roles):
        """The vertices drawn in these roles."""
        return {mark["id"] for mark in self.marks("graph", "node") if mark.get("role") in roles}

    def cut(self):
        """The vertices drawn as the left side, the separator and the right side."""
        return self.having("left"), self.having("cut"), self.having("right")

    def edges(self, role):
        """The graph of the edges drawn in a role."""
        return nx.Graph((mark["a"], mark["b"]) for mark in self.marks("graph", "edge") if mark.get("role") == role)

    def bags(self):
        """The tree of bags as drawn, with the vertices of each in "held", and the one in focus."""
        nodes = [mark for mark in self.marks("bags", "node") if mark["id"].startswith("bag:") and mark.get("text")]
        tree = nx.Graph()
        tree.add_nodes_from((mark["id"], {"held": set(mark["refs"][1:])}) for mark in nodes)
        tree.add_edges_from((m["a"], m["b"]) for m in self.marks("bags", "edge") if m["a"] in tree and m["b"] in tree)
        return tree, next((mark["id"] for mark in nodes if mark.get("focus")), None)

    def read(self, pattern):
        """The groups of a pattern in the sentence, numbers as numbers. None if it does not occur."""
        found = re.search(pattern.replace("#", r"(\d+)").replace("@", r"(v\d+)"), self.say)
        return found and [int(group) if group.isdecimal() else group for group in found.groups() or [found[0]]]

    def answer(self):
        """The labels of the right options."""
        return {plain(option["label"]) for option in self.step["question"]["options"] if option["right"]}


def held(tree, bags):
    return {v for b in bags for v in tree.nodes[b]["held"]}


def direction_sizes(tree, b):
    rest = tree.subgraph(set(tree) - {b})
    return [len(held(tree, part) - held(tree, [b])) for part in nx.connected_components(rest)]


def part_sizes(G, removed):
    return sorted(map(len, nx.connected_components(G.subgraph(set(G) - set(removed)))), reverse=True)


def separates(G, Z, A, B):
    parts = nx.connected_components(G.subgraph(set(G) - set(Z)))
    return all(part.isdisjoint(A) or part.isdisjoint(B) for part in parts)


def broken_conditions(G, tree):
    holders = {v: {b for b in tree if v in tree.nodes[b]["held"]} for v in G}
    found = {
        "B1": not all(holders.values()),
        "B2": not all(holders[u] & holders[v] for u, v in G.edges),
        "B3": not all(nx.is_connected(tree.subgraph(bags)) for bags in holders.values() if bags),
    }
    return {name for name, broken in found.items() if broken}


def scenes(lesson):
    """Each step with the two parts of its id, after a check that the names in its sentence are mentions."""
    for step in lesson["steps"]:
        assert set(re.findall(r"\bv\d+\b", plain(step["say"]))) <= set(step.get("about", ())), step
        kind, _, which = step["id"].partition("@")
        yield Scene(lesson, step), kind, which
