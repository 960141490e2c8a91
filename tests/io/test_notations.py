"""Random graphs and points, written in every notation and read back."""

import json
import random
from itertools import pairwise

import networkx as nx
import pytest

from graphdist.io import ChoiceError, parse_graph, parse_points
from tests.io.figures import edges

PLAIN = [
    list("ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    list("abcdefghijklmnopqrstuvwxyz"),
    [str(i) for i in range(12)],
    [str(i) for i in range(1, 13)],
    [f"v{i}" for i in range(1, 13)],
    ["Oslo", "Bergen", "Århus", "Malmö", "Kiel", "Riga", "Turku", "Gdańsk", "Киев", "東京"],
]
AWKWARD = [["Jean-Luc", "New York", "Mary-Ann", "O'Brien", "San Jose", "Bob", "St. Ives", "Reno", "Li", "Aix-Nord"]]
NUMBERED = [[str(i) for i in range(1, 13)]]


def random_graph(rng, pools, lengths):
    """Connected, with a cycle or two."""
    names = rng.choice(pools)[: rng.randint(3, 9)]
    order = rng.sample(names, len(names))
    G = nx.empty_graph(names)
    G.add_edges_from((v, rng.choice(order[:i])) for i, v in enumerate(order) if i)
    G.add_edges_from(rng.sample(names, 2) for _ in range(rng.randrange(4)))
    for *_, known in G.edges(data=True) if lengths else ():
        known["weight"] = rng.choice([rng.randint(2, 30), rng.randint(1, 99) / 4])
    return G


def each_edge(plain, weighted, between="\n", before="", after=""):
    def write(G, rng):
        rows = [(*rng.sample([u, v], 2), w) for u, v, w in G.edges(data="weight")]
        rng.shuffle(rows)
        body = between.join((plain if row[2] is None else weighted).format(*row) for row in rows)
        return before.format(n=len(G), m=len(rows), V=", ".join(G)) + body + after

    return write


def each_vertex(head, weighted, between):
    def write(G, rng):
        def listed(u):
            return between.join(weighted.format(v, d["weight"]) if d else v for v, d in G[u].items())

        return "\n".join(head.format(u, listed(u)) for u in G)

    return write


def matrix(between, absent, diagonal, named=False):
    def write(G, rng):
        rows = [[diagonal if u == v else str(G[u][v].get("weight", 1)) if v in G[u] else absent for v in G] for u in G]
        if named:
            rows = [["", *G], *([u, *row] for u, row in zip(G, rows, strict=True))]
        return "\n".join(map(between.join, rows))

    return write


def adjacency(G):
    return {u: {v: d["weight"] for v, d in G[u].items()} if nx.is_weighted(G) else list(G[u]) for u in G}


def chains(G, rng):
    """Walks that use each edge once."""
    left, lines = G.copy(), []
    while left.edges:
        walk = [rng.choice([v for v in left if left[v]])]
        while left[walk[-1]] and len(walk) < 5:
            walk.append(rng.choice(list(left[walk[-1]])))
            left.remove_edge(*walk[-2:])
        steps = (f" -{G[u][v]['weight']}- {v}" if G[u][v] else f" -- {v}" for u, v in pairwise(walk))
        lines.append(walk[0] + "".join(steps))
    return "\n".join(lines)


def metis(G, rng):
    top = f"{len(G)} {G.number_of_edges()}{' 1' * nx.is_weighted(G)}\n"
    return top + each_vertex("{1}", "{} {}", " ")(G, rng)


NOTATIONS = {
    "hyphens": (PLAIN, each_edge("{}-{}", "{}-{} {}")),
    "hyphens on a line": (PLAIN, each_edge("{}-{}", "{}-{}: {}", ", ")),
    "hyphens with spaces between": (PLAIN, each_edge("{}-{}", "{}-{}({})", " ")),
    "dashes": (PLAIN + AWKWARD, each_edge("{} - {}", "{} - {} {}")),
    "arrows": (PLAIN + AWKWARD, each_edge("{} -> {}", "{} -> {} [{}]", ";\n")),
    "double arrows": (PLAIN + AWKWARD, each_edge("{}<->{}", "{}<->{} = {}", "; ")),
    "chains": (PLAIN + AWKWARD, chains),
    "mermaid": (PLAIN, each_edge("{} --- {}", "{0} ---|{2}| {1}", "\n  ", "graph LR\n  ")),
    "pairs": (PLAIN, each_edge("{},{}", "{},{},{}", " ")),
    "pairs with semicolons": (PLAIN, each_edge("{} {}", "{} {} {}", "; ")),
    "tuples": (PLAIN + AWKWARD, each_edge("({}, {})", "({}, {}, {})", ", ")),
    "tuples and lengths": (PLAIN, each_edge("({},{})", "({},{}) {}")),
    "sets": (PLAIN, each_edge("{{{}, {}}}", "({}, {}, {})", ", ", "V = {{{V}}}\nE = {{", "}")),
    "calls": (PLAIN + AWKWARD, each_edge("G.add_edge({!r}, {!r})", "G.add_edge({!r}, {!r}, weight={})")),
    "python list": (PLAIN + AWKWARD, each_edge("  [{!r}, {!r}]", "  [{!r}, {!r}, {}]", ",\n", "edges = [\n", ",\n]")),
    "counts": (PLAIN, each_edge("{} {}", "{} {} {}", "\n", "{n} {m}\n")),
    "vertex count": (PLAIN, each_edge("{} {}", "{} {} {}", "\n", "{n}\n")),
    "worded counts": (PLAIN, each_edge("{}-{}", "{} {} {}", "\n", "n = {n}, m = {m}\n")),
    "markdown": (
        PLAIN + AWKWARD,
        each_edge("| {} | {} |", "| {} | {} | {} |", "\n", "| from | to | cost ($) |\n|---|---|---|\n"),
    ),
    "neighbours": (PLAIN + AWKWARD, each_vertex("{}: {}", "{} ({})", ", ")),
    "neighbours with spaces": (PLAIN, each_vertex("{}: {}", "{}={}", " ")),
    "neighbours after an arrow": (PLAIN, each_vertex("{} -> {}", "{}:{}", ", ")),
    "neighbours in brackets": (PLAIN, each_vertex("{}: [{}]", "({}, {})", ", ")),
    "python dictionary": (PLAIN + AWKWARD, lambda G, rng: f"graph = {adjacency(G)}"),
    "json dictionary": (PLAIN + AWKWARD, lambda G, rng: json.dumps(adjacency(G), indent=rng.choice([None, 2]))),
    "adjacency data": (PLAIN + AWKWARD, lambda G, rng: json.dumps(nx.adjacency_data(G))),
    "matrix with dashes": (NUMBERED, matrix(" ", "-", "-")),
    "matrix with infinity": (NUMBERED, matrix("\t", "∞", "0")),
    "matrix with blanks": (NUMBERED, matrix(",", "", "")),
    "named matrix": (PLAIN + AWKWARD, matrix(", ", "inf", "-", named=True)),
    "metis": (NUMBERED, metis),
}


@pytest.mark.slow
@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_graph_reads_back_or_is_among_few_offered(notation):
    (pools, write), rng, asked = NOTATIONS[notation], random.Random(notation), 0
    for case in range(60):
        G = random_graph(rng, pools, lengths=case % 2)
        text = write(G, rng)
        options = {"hops": True} if notation == "markdown" and not case % 2 else {}
        try:
            read = [parse_graph(text, **options)]
        except ChoiceError as error:
            read, asked = [parse_graph(text, **reading.options) for reading in error.readings], asked + 1
            assert len(read) > 1, text
        assert (set(G), edges(G)) in [({*map(str, H)}, edges(H)) for H in read], text
    assert asked <= (15 if "count" in notation else 3)


@pytest.mark.parametrize("between", [" ", ",", ", ", "\t", ";", " | "])
def test_a_plain_list_keeps_its_order_whatever_its_names(between):
    """Stored links hold such text, and are opened with ask=False."""
    rng = random.Random(between)
    odd = [[f"{stem}{i}" for i in range(1, 10)] for stem in ("node-", "-", "GO:000", "2020-01-0", "http://x.org/")]
    for case in range(100):
        G = random_graph(rng, PLAIN + odd + (AWKWARD if between != " " else []), lengths=case % 2)
        rows = [[u, v, *map(str, known.values())] for u, v, known in G.edges(data=True)]
        rng.shuffle(rows)
        H = parse_graph("\n".join(map(between.join, rows)), ask=False)
        assert (list(H), edges(H)) == (list(dict.fromkeys(v for row in rows for v in row[:2])), edges(G)), rows


POINTS = ["({1})", "[{1}]", "{0}({1})", "{0} = ({1})", "{0}: {1}", "{0} ({1})", "'{0}': [{1}]"]


@pytest.mark.parametrize("form", POINTS)
def test_points_read_back(form):
    rng = random.Random(form)
    for _ in range(40):
        size = rng.randint(1, 4)
        points = [
            tuple(rng.choice([1, 0.25]) * rng.randint(-40, 40) for _ in range(size)) for _ in range(rng.randint(2, 9))
        ]
        names = rng.choice([PLAIN[0], PLAIN[4], PLAIN[5]])[: len(points)]
        written = (
            form.format(name, rng.choice([",", ", "]).join(map(str, at)))
            for name, at in zip(names, points, strict=True)
        )
        text = rng.choice(["\n", "; ", ",\n"]).join(written)
        read = parse_points(text)
        assert list(read.points) == points, text
        assert list(read.names) == names or "{0}" not in form, text
