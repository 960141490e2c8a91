import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

import graphdist as gd
from graphdist.decomposition.splitting import split
from graphdist.distance import steps, visiting
from graphdist.distance.treewidth import AlgorithmE, paper_base_case
from graphdist.examples import families
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.oracles import exact_distances, exact_figures, small_connected_graphs

LENGTHS = {"zero": [0, 0, 1], "tied": [1, 2], "decimal": [0.1, 0.2, 0.3, 0], "wide": [1e-9, 0.7, 3e12]}


def random_graph(seed, lengths):
    rng = random.Random(seed)
    G = families.partial_k_tree(rng.randint(5, 45), 1 + seed % 4, seed)
    nx.set_edge_attributes(G, {e: rng.choice(lengths) for e in G.edges}, "w")
    return G


def test_every_connected_graph_of_up_to_7_vertices():
    for G in small_connected_graphs():
        result = gd.distances(G, method="treewidth")
        assert (result.eccentricity, result.wiener_index) == exact_figures(G)


@pytest.mark.slow
@pytest.mark.parametrize("kind", LENGTHS)
@pytest.mark.parametrize("seed", range(16))
def test_partial_k_trees_with_awkward_lengths(seed, kind):
    G = random_graph(seed, LENGTHS[kind])
    before = nx.to_dict_of_dicts(G.copy())
    result = gd.distances(G, "w", "treewidth")
    e, wiener = exact_figures(G, "w")
    assert result.eccentricity == {v: float(e[v]) for v in G}
    assert result.wiener_index == float(wiener)
    assert result.center == [v for v in G if e[v] == min(e.values())]
    assert result.periphery == [v for v in G if e[v] == max(e.values())]
    assert nx.to_dict_of_dicts(G) == before


@pytest.mark.parametrize("number", [Fraction, Decimal, float])
def test_lengths_come_back_in_their_own_type(number):
    G = nx.Graph([(0, 1, {"w": number("0.1")}), (1, 2, {"w": number("0.2")})])
    assert gd.diameter(G, "w", "treewidth") == number("0.3")


def test_a_watched_run_recurses_builds_a_tree_per_z_and_gives_the_same_answer():
    G = families.grid_strip(18, 3)
    graph, seen = index_graph(G), []
    root = split(graph, gd.tree_decomposition(G))
    assert AlgorithmE(listen=seen.append).solve(graph.adjacency(), root) == exact_figures(G)
    assert max(len(step.node.name) for step in seen) >= 2
    built = [(s.flipped, s.i) for s in seen if isinstance(s, steps.TreeBuilt) and s.node is root]
    assert built == [(flipped, i) for flipped in (False, True) for i in range(len(root.Z))]


@pytest.mark.parametrize(("k", "first"), [(1, 27), (2, 114), (3, 269), (4, 497)])
def test_the_papers_base_case_first_recurses_at(k, first):
    assert next(n for n in range(1, 999) if not paper_base_case(n, k)) == first


def test_the_papers_base_case_is_available():
    G, seen = nx.path_graph(150), []
    graph = index_graph(G)
    run = AlgorithmE(listen=seen.append, base_case=paper_base_case)
    assert run.solve(graph.adjacency(), split(graph, gd.tree_decomposition(G))) == exact_figures(G)
    assert [s.node.name for s in seen if isinstance(s, steps.BaseCase)] == ["X", "Y"]


def test_the_sign_in_e4_3():
    assert gd.visiting_eccentricities(nx.cycle_graph(5), 0, [1, 3], [1, 2, 3]) == [1, 0]
    assert visiting.corner((1, 2), 0) == (1,)


def test_figure_3():
    G = nx.Graph(map(tuple, ["x1", "x2", "x3", "1a", "2b", "3b", "3c", "by"]))
    assert gd.visiting_eccentricities(G, "x", "123", "123abcy") == [1, 2, 1]


def test_floats_put_every_y_in_a_box():
    G = nx.Graph()
    for z, near, far in zip("abc", (0.5, 2.5, 0.2), (2.3, 0.3, 2.5999999999999996), strict=True):
        G.add_weighted_edges_from([("x", z, near), (z, "y", far)])
    assert gd.visiting_eccentricities(G, "x", "abc", "y", "weight") == [
        -math.inf,
        -math.inf,
        2.5999999999999996,
    ]


def test_the_wiener_index_is_over_unordered_pairs():
    assert gd.wiener_index(nx.path_graph(4), method="treewidth") == 10


@pytest.mark.parametrize("seed", range(24))
def test_each_y_belongs_to_the_first_minimiser(seed):
    G = random_graph(seed, LENGTHS["zero" if seed % 3 else "decimal"])
    t, d = gd.separator_tree(G), exact_distances(G, "w")
    Z = random.Random(seed).sample(t.Z, len(t.Z))
    for x in t.X:
        owner = {y: min(Z, key=lambda z, x=x, y=y: d[x][z] + d[z][y]) for y in t.Y}
        expected = [float(max((d[z][y] for y in t.Y if owner[y] == z), default=-math.inf)) for z in Z]
        assert gd.visiting_eccentricities(G, x, Z, t.Y, "w") == expected


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: gd.distances(nx.Graph()), "no vertices"),
        (lambda: gd.distances(nx.Graph([(0, 1), (2, 3)])), "2 components"),
        (lambda: gd.distances(nx.path_graph(2), method="quick"), "no method"),
        (lambda: gd.distances(nx.Graph([(0, 1, {"w": -1})]), "w"), "Edge 0 – 1.*negative"),
        (lambda: gd.distances(nx.Graph([(0, 1, {"w": math.nan})]), "w"), "not a finite"),
        (lambda: gd.distances(nx.Graph([(0, 1, {"w": "far"})]), "w"), "not a number"),
        (lambda: gd.visiting_eccentricities(nx.cycle_graph(5), 0, [1], [3]), "0 – 4 – 3 gets round"),
        (lambda: gd.visiting_eccentricities(nx.cycle_graph(5), 9, [1], [3]), "9 is not a vertex"),
    ],
)
def test_bad_input_is_refused_with_its_cause(attempt, message):
    with pytest.raises(gd.InputError, match=message):
        attempt()


def test_a_listener_can_stop_a_run_whose_share_stands_still():
    calls = []
    work = Work(progress=calls.append)
    work.report(0.25)
    for _ in range(1000):
        work.spend(1000, "too much")
    assert set(calls) == {0.25}
    assert len(calls) > 3
