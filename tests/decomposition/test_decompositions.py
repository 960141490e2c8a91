import random
from dataclasses import replace

import networkx as nx
import pytest

import graphdist as gd
from graphdist.decomposition.elimination import decompose
from graphdist.examples import families
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.oracles import small_connected_graphs


def assert_decomposes(G, td):
    assert nx.is_tree(td.tree)
    assert all(any({u, v} <= bag for bag in td.bags) for u, v in G.edges)
    assert all(nx.is_connected(td.tree.subgraph(b for b in td.tree if v in td.bags[b])) for v in G)


@pytest.mark.slow
def test_every_graph_of_up_to_7_vertices_decomposes_and_splits():
    for G in nx.graph_atlas_g()[1:]:
        assert_decomposes(G, gd.tree_decomposition(G))
        gd.validate_separator_tree(G, gd.separator_tree(G))


@pytest.mark.parametrize("seed", range(30))
def test_separator_trees_are_balanced_and_reach_small_leaves(seed):
    G = families.partial_k_tree(random.Random(seed).randint(20, 120), 1 + seed % 4, seed)
    root = gd.separator_tree(G)
    gd.validate_separator_tree(G, root)
    for t in root:
        n = len(t.vertices)
        if t.left:
            assert n / (t.k + 1) <= len(t.X) <= n * t.k / (t.k + 1)
            rest = G.subgraph(t.vertices - set(t.Z))
            assert all(part <= t.X or part <= t.Y for part in nx.connected_components(rest))
        else:
            assert n <= t.k + 4


def test_min_fill_finds_width_4_on_a_circular_ladder():
    assert gd.tree_decomposition(families.circular_ladder(60)).width == 4


def test_names_do_not_change_the_decomposition():
    G = families.partial_k_tree(80, 4, seed=1)
    named = gd.tree_decomposition(nx.relabel_nodes(G, str))
    assert named.bags == [{str(v) for v in bag} for bag in gd.tree_decomposition(G).bags]


@pytest.mark.parametrize("make", [nx.star_graph, lambda n: nx.complete_bipartite_graph(3, n), nx.wheel_graph])
def test_work_grows_linearly_around_hubs(make):
    small, large = Work(), Work()
    decompose(index_graph(make(200)), small)
    decompose(index_graph(make(2000)), large)
    assert large.spent <= 12 * small.spent


@pytest.mark.parametrize(
    ("bags", "edges", "message"),
    [
        ([{0, 1}, {1, 2}], [(0, 1)], "vertex 3 is in none"),
        ([{0, 1}, {2, 3}], [(0, 1)], "both ends of 1 – 2"),
        ([{0, 1}, {2, 3}, {1, 2}], [(0, 1), (1, 2)], "vertex 1 is in bags 1 and 3"),
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 1)], "bag 3 is not connected"),
        ([{0, 1}, {1, 2}, {2, 3}], [(0, 1), (1, 2), (0, 2)], "cycle"),
        ([{0, 1, 2, 3, 9}], [], "holds 9"),
    ],
)
def test_the_decomposition_validator_names_the_fault(bags, edges, message):
    tree = nx.empty_graph(len(bags))
    tree.add_edges_from(edges)
    with pytest.raises(gd.InputError, match=message):
        gd.validate_decomposition(nx.path_graph(4), gd.TreeDecomposition(list(map(frozenset, bags)), tree))


def cut(X, Y, k=2):
    sides = (gd.SeparatorTree(name, k, frozenset(side)) for name, side in zip("XY", (X, Y), strict=True))
    return gd.SeparatorTree("", k, frozenset(range(9)), tuple(set(X) & set(Y)), *sides)


@pytest.mark.parametrize(
    ("tree", "message"),
    [
        (cut(range(6), range(3, 9)), "at most k = 2"),
        (cut(range(4), range(4, 9)), "3 – 4 joins them"),
        (cut(range(2), range(1, 9)), "must be balanced"),
        (cut(range(4), range(5, 9)), "must cover the piece"),
        (replace(cut(range(5), range(4, 9)), vertices=frozenset()), "exactly the vertices"),
    ],
)
def test_the_separator_validator_names_the_fault(tree, message):
    with pytest.raises(gd.InputError, match=message):
        gd.validate_separator_tree(nx.path_graph(9), tree)


def test_a_clique_is_a_leaf_and_most_small_graphs_are_cut():
    assert gd.separator_tree(nx.complete_graph(6)).left is None
    graphs = small_connected_graphs()
    assert sum(gd.separator_tree(G).left is not None for G in graphs) > 0.9 * len(graphs)
