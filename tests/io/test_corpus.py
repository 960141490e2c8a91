"""Real files, against figures computed with igraph and the verdicts of PACE's validator."""

import csv

import networkx as nx
import pytest

import graphdist as gd
from graphdist.io import largest_component, parse_graph, read_decomposition, read_graph, read_points
from tests.conftest import SHARED
from tests.io.figures import edges

pytestmark = pytest.mark.corpus

DATA = SHARED / "data"
HARMLESS = {"empty-line-in-gr", "empty-line-in-td"}


def expected_rows():
    table = DATA / "expected.tsv"
    return list(csv.DictReader(table.read_text().splitlines(), delimiter="\t")) if table.exists() else []


def read_pair(path):
    """The graph without vertices is refused as input, but has a decomposition."""
    G = nx.Graph() if path.read_text().split() == ["p", "tw", "0", "0"] else read_graph(path)
    return read_decomposition(path.with_suffix(".td"), G) if path.with_suffix(".td").exists() else None


@pytest.mark.parametrize("row", expected_rows(), ids=lambda row: f"{row['file']}-{row['lengths']}")
def test_expected_figures(row):
    choice = {"hops": True} if row["lengths"] == "hops" else {"weight": row["lengths"]}
    G = read_graph(DATA / "graphs" / row["file"], **choice)
    assert (len(G), G.number_of_edges()) == (int(row["vertices"]), int(row["edges"]))
    result = gd.distances(largest_component(G), weight="weight")
    for figure in ("diameter", "radius", "wiener_index"):
        assert getattr(result, figure) == float(row[figure])


@pytest.mark.parametrize("path", sorted(DATA.glob("td-validate/valid/*.gr")), ids=lambda path: path.stem)
def test_valid_pairs_are_accepted(path):
    read_pair(path)


@pytest.mark.parametrize(
    "path",
    [path for path in sorted(DATA.glob("td-validate/[ie]*/*.gr")) if path.stem not in HARMLESS],
    ids=lambda path: path.stem,
)
def test_invalid_pairs_are_refused(path):
    with pytest.raises(gd.InputError) as caught:
        read_pair(path)
    assert "no vertices" not in str(caught.value)


@pytest.mark.parametrize(("name", "width"), [("ex081", 6), ("ex044", 6), ("stdlib_print_format", 4), ("McGeeGraph", 7)])
def test_published_decompositions(name, width):
    assert read_pair(DATA / "graphs" / f"{name}.gr").width == width


def test_pasted_graph6_agrees_with_networkx():
    for line in (DATA / "td-validate" / "treewidths.txt").read_text().splitlines()[::10]:
        word = line.split()[0]
        assert edges(parse_graph(word)) == edges(nx.from_graph6_bytes(word.encode()))


@pytest.mark.parametrize("name", ["airports.csv", "london.stations.csv"])
def test_places(name):
    path = DATA / "points" / name
    rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    read = read_points(path)
    assert read.points == tuple((float(row["longitude"]), float(row["latitude"])) for row in rows)
    assert read.names == tuple(row["name"].strip() for row in rows)
