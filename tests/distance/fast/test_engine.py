import random
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import pytest

import graphdist as gd
from graphdist.benchmark.rivals import Rivals
from graphdist.distance import all_pairs, treewidth
from graphdist.distance.fast import elimination, engine, ordering, searches, tree
from graphdist.distance.fast.kernels import CACHED
from graphdist.distance.fast.machine import LARGE, Compiler, Interpreter
from graphdist.examples import families
from graphdist.graph import index_graph
from graphdist.work import Work
from tests.distance.fast.graphs import by_engine, by_networkx, indexed, varied, with_drawn

LENGTHS = {
    "hops": lambda rng: 1,
    "zeros": lambda rng: 0,
    "ties": lambda rng: rng.randint(0, 2),
    "spread": lambda rng: rng.randint(1, 10**6),
}


@pytest.mark.parametrize("lengths", ["hops", "ties"])
@pytest.mark.slow
def test_atlas(lengths):
    for G in filter(nx.is_connected, nx.graph_atlas_g()[1:]):
        graph = indexed(G, LENGTHS[lengths])
        assert by_engine(graph, Interpreter()) == treewidth.run(graph, Work()) == by_networkx(graph)


@pytest.mark.slow
@pytest.mark.parametrize("lengths", LENGTHS)
@pytest.mark.parametrize("family", varied(16))
def test_both_machines_match_networkx(family, lengths):
    graph = indexed(varied(64)[family], LENGTHS[lengths])
    expected = by_networkx(graph)
    for machine in (Interpreter(), Compiler(64)):
        for small in ((1, 0), (5, 3), (48, 32)):
            assert by_engine(graph, machine, *small) == expected


@pytest.mark.slow
@pytest.mark.parametrize("family", varied(16))
def test_matches_igraph(family):
    graph = indexed(varied(900)[family], LENGTHS["spread"])
    rows = igraph.Graph(list(zip(graph.tails, graph.heads, strict=True))).distances(weights=graph.lengths)
    assert by_engine(graph, Compiler(64), 48, 32) == ([max(row) for row in rows], sum(map(sum, rows)) / 2)


@pytest.mark.slow
@pytest.mark.parametrize("family", varied(16))
def test_numbers_past_64_bits(family):
    graph = indexed(varied(64)[family], lambda rng: rng.randint(0, 2) * 2**90 + rng.randint(0, 2))
    assert graph.sum_bits <= 128
    assert by_engine(graph, Compiler(128)) == by_engine(graph, Compiler(128), 16, 8) == by_networkx(graph)


@pytest.mark.parametrize("family", ["path", "star", "cycle", "ladder", "3-tree"])
def test_the_longest_lengths_that_64_bits_are_trusted_with(family):
    G = varied(64)[family]
    longest = (2**61 // len(G) - 2) // (len(G) - 1)
    graph = indexed(G, lambda rng: longest - rng.randint(0, 3))
    assert graph.sum_bits == 64
    assert by_engine(graph, Compiler(64)) == by_engine(graph, Compiler(64), 48, 32) == by_networkx(graph)


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng: rng.random(),
        lambda rng: rng.choice([0.1, 0.2, 0.3]),
        lambda rng: 10.0 ** rng.randint(-300, 280),
        lambda rng: rng.randrange(10**280),
        lambda rng: Fraction(1, rng.randint(1, 50)),
        lambda rng: Decimal(rng.randint(0, 999)) / 100,
    ],
)
def test_every_kind_of_length_is_exact(draw):
    G = with_drawn(families.circular_ladder(60), draw)
    fast, taught = (gd.distances(G, "weight", method) for method in ("treewidth-fast", "treewidth"))
    assert (fast.eccentricity, fast.center, fast.wiener_index) == (
        taught.eccentricity,
        taught.center,
        taught.wiener_index,
    )


@pytest.mark.slow
@pytest.mark.parametrize("length", [1, 10**7, 10**20])
def test_a_long_path_has_its_closed_form(length):
    n = 30_000
    result = gd.distances(with_drawn(nx.path_graph(n), lambda rng: length), "weight", "treewidth-fast")
    assert result.wiener_index == length * (n**3 - n) // 6
    assert result.eccentricity == {v: length * max(v, n - 1 - v) for v in range(n)}


def test_a_large_star_and_ladder_have_their_closed_forms():
    n = 40_000
    assert gd.wiener_index(nx.star_graph(n), method="treewidth-fast") == n * n
    ladder, rungs = gd.distances(families.circular_ladder(n), method="treewidth-fast"), n // 2
    assert set(ladder.eccentricity.values()) == {rungs // 2 + 1}
    assert ladder.wiener_index == rungs**3 // 2 + rungs**2


@pytest.mark.parametrize("family", varied(16))
def test_looking_ahead_reads_nothing_out_of_bounds(family, monkeypatch):
    """Compiled code would not notice, so the interpreter takes the branches that are meant for large graphs."""
    for module in (elimination, searches, tree):
        monkeypatch.setattr(module, "CACHED", 0)
    for module in (ordering, searches):
        monkeypatch.setattr(module, "quickest", lambda *_: (Interpreter(), 0))
    G = varied(100)[family]
    graph = indexed(G, LENGTHS["spread"])
    assert by_engine(graph, Interpreter()) == by_networkx(graph)
    hops = nx.single_source_shortest_path_length(G, graph.vertices[0])
    assert searches.levels(graph, 0).tolist() == [hops[v] for v in G]


@pytest.mark.slow
def test_a_graph_that_outgrows_the_cache_matches_igraph():
    G = families.with_lengths(families.partial_k_tree(CACHED + 1, 3, seed=1), seed=1)
    result = gd.distances(G, "weight", "treewidth-fast")
    sources = random.Random(1).sample(list(G), 10)
    theirs = igraph.Graph.from_networkx(G).eccentricity(sources, weights="weight")
    assert [result.eccentricity[v] for v in sources] == theirs
    Rivals(G, "weight", result).check_shuffled()


@pytest.mark.parametrize("machine", [Interpreter(), Compiler(64), Compiler(128)])
def test_a_sum_may_outgrow_its_numbers(machine):
    values = [2**63 - 1, 2**62 + 12345, 0, 2**32, 2**32 - 1] * 7
    assert machine.add_up(machine.numbers(values)) == sum(values)


@pytest.mark.parametrize("machine", [Interpreter(), Compiler(64)])
def test_pausing_after_every_step_changes_nothing(machine):
    graph = indexed(families.circular_ladder(80), LENGTHS["spread"])
    machine.fuel = 1
    assert by_engine(graph, machine) == by_networkx(graph)


def test_a_given_decomposition_is_the_one_used():
    G = nx.relabel_nodes(nx.path_graph(9), str)
    odd = frozenset("1357")
    given = gd.TreeDecomposition([odd | {v} for v in "02468"], nx.path_graph(5))
    found = engine.decompose(index_graph(G), Work(), given, steps=1e9)
    assert found.order[:4].tolist() == [8, 6, 4, 2]
    assert gd.distances(G, method="treewidth-fast", decomposition=given).wiener_index == 120


@pytest.mark.parametrize("seed", range(10))
def test_any_decomposition_gives_the_same_answer(seed):
    G = families.with_lengths(families.partial_k_tree(60, 4, seed), seed)
    graph, found = index_graph(G, "weight"), gd.tree_decomposition(G)
    extra = frozenset(random.Random(seed).sample(list(G), 3))
    padded = gd.TreeDecomposition([bag | extra for bag in found.bags], found.tree)
    for given in (found, padded, gd.TreeDecomposition([frozenset(G)], nx.empty_graph(1))):
        assert engine.decompose(graph, Work(), given, steps=1e9).width <= given.width
        assert engine.run(graph, Work(), given) == by_networkx(graph)


def test_a_graph_too_wide_to_decompose_is_all_base_case():
    graph = index_graph(nx.random_regular_graph(8, 1500, seed=1))
    assert not engine.decompose(graph, Work(), None, steps=3e6).complete
    assert engine.run(graph, Work()) == all_pairs.with_scipy(graph, Work())


def test_progress_rises_to_one():
    shares = []
    gd.distances(families.grid_strip(10 * LARGE, 12), method="treewidth-fast", progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] == 1
    assert any(0.1 < share < 1 for share in shares)


def test_the_progress_callback_can_stop_a_run():
    def stop(share):
        if share > 0:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        gd.distances(nx.path_graph(100), method="treewidth-fast", progress=stop)
