"""What the Treewidth lesson says is checked against networkx."""

import math
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import graphdist as gd
from tests.lessons.bags import Scene, broken_conditions, direction_sizes, held, part_sizes, scenes, seeded, separates
from tests.lessons.graphs import CASES
from tests.lessons.playing import played, said, typed_graph


def most_paths(G, A, B):
    H = nx.Graph(G)
    H.add_edges_from([*(("from", a) for a in A), *((b, "to") for b in B)])
    return nx.node_connectivity(H, "from", "to")


def check_link(G, s):
    tree, _ = s.bags()
    b, c = next((m["a"], m["b"]) for m in s.marks("bags", "edge") if m.get("role") == "added")
    Z = held(tree, [b]) & held(tree, [c])
    tree.remove_edge(b, c)
    X, Y = (held(tree, nx.node_connected_component(tree, end)) for end in (b, c))
    assert s.cut() == (X - Y, Z, Y - X)
    return X, Z, Y


def check_change(G, s):
    broken = broken_conditions(G, s.bags()[0])
    if s.read("Nothing breaks"):
        assert not broken
        return "nothing"
    (against,) = s.read(r"against (B\d)")
    assert against in broken
    assert "question" not in s.step or s.answer() == broken
    if s.read("jumps over Z|avoids Z|both sides"):
        X, Z, Y = check_link(G, s)
        path = s.edges("wrong")
        assert bool(s.read("both sides")) == (X & Y != Z)
        if s.read("jumps over Z|avoids Z"):
            assert all(G.has_edge(*edge) for edge in path.edges)
            assert not separates(path, Z, X - Y, Y - X)
    return against


def check_arguments(G, s, kind):
    (tree, focus), n = s.bags(), len(G)
    k = max(len(held(tree, [b])) for b in tree)
    assert not broken_conditions(G, tree)
    if counted := s.read("Vertex @ is in # bag"):
        assert sum(counted[0] in held(tree, [b]) for b in tree) == counted[1]
    if kind in ("link", "both", "no-edge", "separator", "bag"):
        X, Z, Y = check_link(G, s)
        assert separates(G, Z, X, Y)
    if kind in ("walk", "central"):
        fullest = max(direction_sizes(tree, focus))
        assert s.read("leads to # of the n = #") == ([fullest, n] if 2 * fullest > n else None)
        assert (kind == "central") == (2 * fullest <= n)
    if kind == "no-return":
        ahead, _, behind = s.read("ahead, # of #, so under half are behind: #")
        assert behind < n / 2 < ahead
        assert behind in direction_sizes(tree, focus)
    if kind == "parts":
        sizes = part_sizes(G, held(tree, [focus]))
        assert s.read("# parts?, and the largest has #") == [len(sizes), sizes[0]]
        assert sizes[0] <= n / 2
    if kind in ("deal", "not-small", "balance"):
        L, Z, R = s.cut()
        assert separates(G, Z, L, R)
        assert len(L) <= len(R) <= 2 * n / 3
        assert len(R) <= 2 * len(L) or len(part_sizes(G.subgraph(R), ())) == 1
        assert n / (k + 1) <= len(L | Z)
        assert kind != "balance" or bool(s.read("this cut fails")) != bool(L and len(L | Z) <= n * k / (k + 1))


def check_flows(G, s, kind, which):
    w = int(which.split(".")[0])
    region = G.subgraph(set(G) - s.having("faint"))
    if kind == "R1":
        assert len(s.having("group2")) == 3 * w + 4
        assert len(region) > 4 * w + 5
    if kind == "R2":
        paths, cut = s.edges("answer"), s.having("cut")
        assert s.read("# paths?(?: that|, the search)") == [nx.number_connected_components(paths)]
        assert nx.is_forest(paths)
        assert all(region.has_edge(*edge) for edge in paths.edges)
        assert bool(s.read("works")) == bool(cut) == (nx.number_connected_components(paths) <= w + 1)
        assert not cut or separates(region, cut, s.having("group0"), s.having("group1"))
    if kind == "R3" and w < 2:
        marks = s.having("group0", "group1")
        assert all(most_paths(G, A, marks.difference(A)) >= w + 2 for A in combinations(marks, w + 2))
    if kind == "R4":
        bag = s.having("current", "cut")
        parts = list(nx.connected_components(region.subgraph(set(region) - bag)))
        assert len(bag) <= 4 * w + 5
        if parts:
            widest = max(len(nx.node_boundary(G, part)) for part in parts)
            assert s.read("leaves # parts?.* border has #") == [len(parts), widest]
            assert widest < 3 * w + 4


@pytest.mark.slow
def test_every_rule_that_is_stated_holds():
    met = Counter()
    for seed in range(10):
        G, settings = seeded(seed)
        lesson, tw = played("treewidth", settings), gd.tree_decomposition(G, exact=True).width
        for s, kind, which in scenes(lesson):
            if kind.startswith("break"):
                met[(s.read("no single change") and "none") or check_change(G, s)] += 1
            elif kind.startswith("R"):
                if not s.step.get("detail") or kind != "R2" or int(which.split(".")[2]) < 9:
                    check_flows(G, s, kind, which)
                assert kind != "R3" or tw > int(which)
            elif kind not in ("why-splits", "first-path"):
                check_arguments(G, s, kind)
            met[kind] += 1
        end = Scene(lesson, lesson["steps"][-1])
        if bounds := end.read("With w = #, .* of width #"):
            assert bounds[0] <= tw <= bounds[1] <= 4 * bounds[0] + 4
        for ref, target in lesson["targets"].items():
            s = Scene(lesson, target)
            if ref.startswith("change:"):
                met[f"click: {check_change(G, s)}"] += 1
            else:
                check_arguments(G, s, ref.partition(":")[0])
    assert all(met[kind] for kind in ("no-return", "R3", "R4", "click: B1", "click: B2", "click: B3", "click: nothing"))


def test_the_last_step_of_the_balance_argument_holds_for_all_sizes():
    assert all(math.ceil((n - k) / 2) >= n / (k + 1) for k in range(2, 150) for n in range(2 * k + 1, 400))


@pytest.mark.parametrize("settings", CASES.values(), ids=CASES)
def test_every_example_plays_on_a_short_route(settings):
    assert sum(not step.get("detail") for step in played("treewidth", settings)["steps"]) <= 36


def test_a_wide_graph_ends_on_what_was_proven():
    G = nx.connected_watts_strogatz_graph(40, 10, 0.9, seed=1)
    name = "Pumping station by the old river lock {}".format
    lesson = played("treewidth", typed_graph(" / ".join(f"{name(u)},{name(v)}" for u, v in G.edges)))
    assert said(lesson, -1).startswith("We have proven tw ≥ 3.")
    assert sum(not step.get("detail") for step in lesson["steps"]) <= 60


def test_the_users_own_bags_are_the_ones_to_break():
    settings = typed_graph("1 2 / 2 3 / 3 4 / 4 1") | {
        "graph.td": b"s td 3 3 4\nb 1 1 2 3\nb 2 1 3\nb 3 1 3 4\n1 2\n2 3"
    }
    lesson = played("treewidth", settings)
    assert "Take 1 out of {1, 3}" in {target["name"] for target in lesson["targets"].values()}
