import random
from itertools import combinations

import networkx as nx
import pytest

import graphdist as gd
from graphdist.decomposition.flows import disjoint_paths
from graphdist.decomposition.guaranteed import BagMade, Refuted, SplitTried, approximate, count_splits
from graphdist.examples import families
from graphdist.work import Work
from tests.conftest import SHARED


def most_paths(G, A, B):
    H = nx.Graph(G)
    H.add_edges_from([*(("from", a) for a in A), *((b, "to") for b in B)])
    return nx.node_connectivity(H, "from", "to")


def sparse(seed):
    rng = random.Random(seed)
    n = rng.randint(6, 20)
    return nx.gnm_random_graph(n, rng.randint(n // 2, 2 * n), seed)


def as_sets(G):
    return {v: set(G[v]) for v in G}


@pytest.mark.parametrize("seed", range(60))
def test_the_paths_and_their_cut_meet_mengers_theorem(seed):
    G = sparse(seed) if seed % 2 else families.grid_strip(36, 6)
    ends = random.Random(seed).sample(list(G), min(len(G), 10))
    A, B = ends[::2], ends[1::2]
    paths, cut = disjoint_paths({v: list(G[v]) for v in G}, A, B, 9, Work())
    assert len(paths) == len(cut) == most_paths(G, A, B)
    assert all(nx.is_simple_path(G, list(path)) and path[0] in A and path[-1] in B for path in paths)
    assert len({v for path in paths for v in path}) == sum(map(len, paths))
    assert all(part.isdisjoint(A) or part.isdisjoint(B) for part in nx.connected_components(G.subgraph(set(G) - cut)))


@pytest.mark.parametrize("seed", range(40))
def test_the_bounds_enclose_the_exact_treewidth(seed):
    G = sparse(seed)
    td, exact = gd.tree_decomposition(G, guaranteed=True), gd.tree_decomposition(G, exact=True).width
    gd.validate_decomposition(G, td)
    assert td.lower_bound <= exact <= td.width <= 4 * td.lower_bound + 4


@pytest.mark.parametrize("seed", range(20))
def test_flows_alone_refute_only_false_guesses_and_try_every_split(seed):
    width, heard = 1 + seed % 3, []
    G = families.partial_k_tree(50, width, seed, keep=0.9)
    bags, refuted = approximate(as_sets(G), Work(), listen=heard.append)
    guess = refuted.guess + 1 if refuted else 0
    assert guess <= width
    assert max(len(bag.vertices) for bag in bags) <= 4 * guess + 5
    assert all(len(rim) <= 3 * step.guess + 3 for step in heard if isinstance(step, BagMade) for _, rim in step.parts)
    for i, step in enumerate(heard):
        if isinstance(step, Refuted):
            tried = heard[i - count_splits(step.guess) : i]
            assert all(isinstance(split, SplitTried) for split in tried)
            assert len({frozenset(map(frozenset, split.groups)) for split in tried}) == len(tried)


@pytest.mark.parametrize("G", [nx.cycle_graph(9), nx.petersen_graph(), nx.grid_2d_graph(4, 4), nx.complete_graph(12)])
def test_a_certificate_can_be_checked_with_networkx(G):
    td = gd.tree_decomposition(G, guaranteed=True)
    w, rest = divmod(len(td.certificate) - 4, 3)
    assert rest == 0
    assert 0 <= w < td.lower_bound
    for A in (A for size in range(w + 2, len(td.certificate) // 2 + 1) for A in combinations(td.certificate, size)):
        assert most_paths(G, A, td.certificate.difference(A)) >= w + 2


@pytest.mark.parametrize(
    "G", [nx.null_graph(), nx.empty_graph(1), nx.empty_graph(9), nx.star_graph(300), nx.complete_graph(30)]
)
def test_extreme_graphs(G):
    td = gd.tree_decomposition(G, guaranteed=True)
    gd.validate_decomposition(G, td)
    assert td.width <= 4 * td.lower_bound + 4


def test_the_budget_stops_a_wide_graph():
    with pytest.raises(gd.LimitError, match="guaranteed decomposition"):
        approximate(as_sets(nx.gnm_random_graph(60, 400, 1)), Work(100_000))


@pytest.mark.corpus
def test_the_published_treewidths_lie_between_the_bounds():
    for line in (SHARED / "data" / "td-validate" / "treewidths.txt").read_text().splitlines():
        code, width = line.split()
        G = nx.from_graph6_bytes(code.encode())
        td = gd.tree_decomposition(G, guaranteed=True)
        gd.validate_decomposition(G, td)
        assert td.lower_bound <= int(width) <= td.width <= 4 * td.lower_bound + 4
