import random
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import graphdist as gd
from graphdist.decomposition import cuts
from graphdist.decomposition.split_steps import Compared, Cut, Entered
from graphdist.decomposition.splitting import split
from graphdist.examples import families
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.graph import index_graph
from tests.oracles import small_connected_graphs


def shuffled(G, seed):
    order = random.Random(seed).sample(list(G), len(G))
    return nx.relabel_nodes(nx.compose(nx.empty_graph(order), G), {v: i for i, v in enumerate(order)})


def seeded(seed):
    n = random.Random(seed).randint(8, 40)
    return shuffled(
        [
            families.partial_k_tree(n, 2 + seed % 3, seed),
            families.outerplanar(n, seed),
            families.grid_strip(n, 3 + seed % 2),
            nx.connected_watts_strogatz_graph(n, 4, 0.2, seed=seed),
            nx.cycle_graph(n),
        ][seed % 5],
        seed,
    )


def pieces(G, t):
    """Each node, with its piece and the shortcuts from above."""
    yield t, G
    for child in filter(None, (t.left, t.right)):
        H = G.subgraph(child.vertices).copy()
        H.add_edges_from(combinations(t.Z, 2))
        yield from pieces(H, child)


def smaller_sides(H, k):
    """By brute force, the size of the smaller side of every cut that the paper allows."""
    n = len(H)
    for Z in (Z for size in range(1, k + 1) for Z in combinations(H, size)):
        sums = {0}
        for part in nx.connected_components(H.subgraph(set(H) - set(Z))):
            sums |= {total + len(part) for total in sums}
        for left in sums:
            if 0 < left < n - len(Z) and n / (k + 1) <= left + len(Z) <= n * k / (k + 1):
                yield min(left, n - len(Z) - left)


def sides(t):
    return sorted(len(side) - len(t.Z) for side in (t.X, t.Y))


@pytest.mark.parametrize("seed", range(20))
def test_a_cycle_is_halved_whatever_the_order_of_its_vertices(seed):
    for n in (6, 7, 10, 30):
        root = gd.separator_tree(shuffled(nx.cycle_graph(n), seed))
        assert (len(root.Z), sides(root)) == (2, [(n - 2) // 2, (n - 1) // 2])


def test_only_cliques_are_left_whole():
    for G in [*small_connected_graphs()[::3], *map(seeded, range(20))]:
        root = gd.separator_tree(G)
        gd.validate_separator_tree(G, root)
        assert all(t.Z or len(H) <= 2 or nx.density(H) == 1 for t, H in pieces(G, root))


@pytest.mark.parametrize("key", GRAPHS)
def test_no_piece_of_the_gallery_peels_off_a_vertex_needlessly(key):
    G = nx.convert_node_labels_to_integers(GRAPHS[key].make(Shape()))
    td = gd.tree_decomposition(G)
    for t, H in pieces(G, split(index_graph(G), td, td.width + 3)):
        assert not t.Z or sides(t)[0] > 1 or max(smaller_sides(H, t.k)) == 1


def test_every_piece_has_narrow_bags_and_the_central_bag_keeps_its_promise():
    seen = Counter()
    for G in map(seeded, range(40)):
        heard = []
        root = split(index_graph(G), gd.tree_decomposition(G), listen=heard.append)
        graphs = {t.name: H for t, H in pieces(G, root)}
        for step in heard:
            H = graphs[step.node]
            if isinstance(step, Entered):
                place = {bag.number: i for i, bag in enumerate(step.bags)}
                tree = nx.empty_graph(len(place))
                tree.add_edges_from((place[bag.number], place[bag.parent]) for bag in step.bags[1:])
                td = gd.TreeDecomposition([bag.vertices for bag in step.bags], tree)
                gd.validate_decomposition(H, td)
                assert td.width < root.k
            elif isinstance(step, Cut):
                assert step.accepted or len(H) <= 2 * root.k
            elif isinstance(step, Compared):
                seen.update([step.taken.source, *["new bags"] * step.new_bags])
                assert all(cut.rank <= step.taken.rank for cut in step.candidates if cut not in step.passed_over)
                for _, L, Z, R in step.candidates:
                    assert sorted([*L, *Z, *R]) == sorted(H)
                    assert not any(nx.edge_boundary(H, L, R))
    assert min(seen[kind] for kind in ("central", "overlap", "front", "new bags")) > 5


def test_a_cut_whose_sides_get_no_narrow_bags_is_passed_over(monkeypatch):
    monkeypatch.setattr("graphdist.decomposition.splitting.narrower_than", lambda *_: None)
    G, heard = nx.Graph([(0, 3), (3, 1), (1, 4), (4, 2), (2, 5), (5, 0)]), []
    G = nx.compose(nx.empty_graph(6), G)
    root = split(index_graph(G), gd.tree_decomposition(G), listen=heard.append)
    gd.validate_separator_tree(G, root)
    first = next(step for step in heard if isinstance(step, Compared))
    assert [cut.source for cut in first.passed_over] == ["front"]
    assert sides(root)[0] == 1


@pytest.mark.parametrize("make", [nx.star_graph, nx.cycle_graph, lambda n: families.grid_strip(n, 3)])
def test_the_vertices_looked_at_grow_nearly_linearly(make, monkeypatch):
    looked, real = Counter(), cuts.components
    for n in (100, 800):
        monkeypatch.setattr(cuts, "components", lambda piece, Z, n=n: looked.update({n: len(piece)}) or real(piece, Z))
        gd.separator_tree(make(n))
    assert looked[800] <= 13 * looked[100]
