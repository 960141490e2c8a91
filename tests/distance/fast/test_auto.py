import csv

import networkx as nx
import pytest

import graphdist as gd
from graphdist.distance.fast.machine import LARGE
from graphdist.examples import families
from graphdist.io.graphs import read_graph
from tests.conftest import SHARED


@pytest.mark.parametrize("n", [1, 2, 5])
def test_a_tiny_graph_is_searched(n):
    result = gd.distances(nx.path_graph(n))
    assert result.method == "all-pairs"
    assert "under a millisecond" in result.reason


@pytest.mark.slow
def test_a_large_narrow_graph_gets_the_engine():
    result = gd.distances(families.circular_ladder(5 * LARGE))
    assert result.method == "treewidth-fast"
    assert "width 4" in result.reason
    assert "40,000 vertices" in result.reason


def test_a_wide_graph_is_searched():
    result = gd.distances(nx.random_regular_graph(4, LARGE, seed=1))
    assert result.method == "all-pairs"


def test_a_named_method_needs_no_reason():
    assert gd.distances(nx.path_graph(3), method="all-pairs").reason == ""


@pytest.mark.corpus
@pytest.mark.parametrize("method", ["auto", "treewidth-fast", "all-pairs"])
def test_reference_graphs(method):
    with (SHARED / "data" / "expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        hops = row["lengths"] == "hops"
        choice = {"hops": True} if hops else {"weight": row["lengths"]}
        G = read_graph(SHARED / "data" / "graphs" / row["file"], largest_component=True, **choice)
        result = gd.distances(G, None if hops else "weight", method)
        found = [float(x) for x in (result.diameter, result.radius, result.wiener_index)]
        expected = [float(row[name]) for name in ("diameter", "radius", "wiener_index")]
        assert found == pytest.approx(expected, rel=1e-12), row["file"]
