"""Whatever is written reads back unchanged, and never runs in a spreadsheet."""

import csv
import io
import random

import networkx as nx
import openpyxl
import pytest

import graphdist as gd
from graphdist import io as gio
from tests.io.figures import edges

NAMES = ["=1+1", "'=1+1", "-1", "'-1", "+a", "@b", "'", "007", "7", "0", "1", "2", "1.0", "1,5", " a", "a ", " "]
NAMES += ["a b", "a,b", "a;b", "a|b", 'a"b', '"', "a\nb", "a\r\nb", "\t", "#a", "%", "//", "--", "a:", "(0, 1)"]
NAMES += ["source", "target", "length", "name", "x", "*Edges", "*Vertices", "p tw 1 0", "a\np tw 1 0", "{}", "sep=;"]
NAMES += ["<img src=x onerror=f()>", "</script>", "**a**", "$x$", "href", "&amp;", "é", "東京", "😀", "NA", "\\"]


def random_graph(seed):
    rng = random.Random(seed)
    G = nx.Graph()
    G.add_nodes_from(rng.sample(NAMES, rng.choice([1, 2, 3, 4, 8, 20])))
    lengths = rng.choice([None, [0, 1], [0, 1, 1234, 0.1, 1.234, 1e-7, 1e22, 10**30, 1 / 3]])
    for _ in range(rng.randrange(2 * len(G) - 1)):
        G.add_edge(*rng.sample(list(G), 2), **({"weight": rng.choice(lengths)} if lengths else {}))
    return G


@pytest.mark.parametrize("write", [gio.graph_text, gio.graph_csv, gio.graph_graphml, gio.graph_pace])
def test_graphs_read_back(write):
    for seed in range(600):
        G = random_graph(seed)
        H = gio.parse_graph(write(G))
        assert edges(H) == edges(G), seed
        assert [*map(str, H)] == [*G] or (write is gio.graph_pace and {*G} <= {"1", "2"}), seed


@pytest.mark.parametrize(("write", "kept"), [(gio.graph_graphml, ["label", "pos"]), (gio.graph_pace, ["label"])])
def test_labels_and_positions_read_back(write, kept):
    G = nx.Graph([("a", "b")])
    G.add_node("a", label=" <Ann> ", pos=(0.1, -2))
    assert gio.parse_graph(write(G)).nodes["a"] == {key: G.nodes["a"][key] for key in kept}


def test_networkx_reads_our_graphml():
    G = nx.les_miserables_graph()
    assert edges(nx.parse_graphml(gio.graph_graphml(G))) == edges(G)


def test_a_plain_graph_is_plain_pace():
    assert gio.graph_pace(nx.Graph([(2, 1), (2, 3)])) == b"p tw 3 2\n2 1\n2 3\n"


@pytest.mark.parametrize("vertices", [[1, "1"], ["", "a"], ["\0", "a"]])
def test_names_that_would_not_read_back_are_refused(vertices):
    with pytest.raises(gd.InputError, match="Rename"):
        gio.graph_csv(nx.path_graph(vertices))


@pytest.mark.parametrize("write", [gio.points_text, gio.points_csv])
def test_points_read_back(write):
    for seed in range(400):
        rng = random.Random(seed)
        axes = rng.choice([("x", "y", "z", "w"), ("lat", "lon", "id", "f"), ("b c", "y", "x", "weight")])
        axes, count = axes[: rng.randint(1, 4)], rng.randint(1, 5)
        rows = [tuple(rng.choices([0, -1, 2.5, 1.234, 1e-9, 10**20], k=len(axes) + 1)) for _ in range(count)]
        given = (tuple(row[1:] for row in rows), tuple(row[0] for row in rows), (*rng.choices(NAMES, k=count),), axes)
        read = gio.parse_points(write(gio.PointSet(*given)))
        assert (read.points, read.values, read.names, read.axes) == given, seed


@pytest.mark.parametrize("G", [nx.petersen_graph(), nx.path_graph("cab"), nx.path_graph(["3", "1", "2"])])
def test_decompositions_read_back_and_fit_the_written_graph(G):
    td = gd.tree_decomposition(G)
    data = gio.decomposition_pace(G, td)
    read = gio.parse_decomposition(data, G)
    assert (read.bags, edges(read.tree)) == (td.bags, edges(td.tree))
    bare = b"".join(line for line in gio.graph_pace(G).splitlines(True) if not line.startswith(b"c"))
    assert gio.parse_decomposition(data, gio.parse_graph(bare)).width == td.width


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("s td 1 2 3 / b 1 1 2", "vertex c is in none"),
        ("s td 2 2 3 / b 1 1 2 / b 2 3 / 1 2", "b – c"),
        ("s td 3 2 3 / b 1 1 2 / b 2 3 / b 3 2 3 / 1 2 / 2 3", "vertex b is in bags 1 and 3"),
        ("s td 2 2 3 / b 1 1 2 / b 2 2 3", "tree"),
        ("s td 2 2 3 / b 1 1 2 / b 2 2 3 / 1 2 / 2 2", "cycle"),
        ("s td 1 4 4 / b 1 1 2 3 4", "graph has 3"),
        ("s td 1 3 3 / b 1 0 1 2", "no vertex 0"),
    ],
)
def test_a_wrong_decomposition_is_refused(text, message):
    with pytest.raises(gd.InputError, match=message):
        gio.parse_decomposition(text.replace(" / ", "\n"), nx.path_graph("abc"))


def test_formulas_stay_text_in_csv():
    data = gio.table_csv(["=h"], [["=1+1"], ["@a"], [" =1"], ["-2+3"], [-2]])
    cells = [row[0] for row in csv.reader(io.StringIO(data.decode("utf-8-sig")))]
    assert cells == ["'=h", "'=1+1", "'@a", "' =1", "'-2+3", "-2"]


def test_formulas_and_long_numbers_stay_text_in_a_workbook():
    rows = [["=1+1", " a", 2.5], ["#N/A", "007", 10**17 + 1], ["'=1", "b", 1 / 3]]
    data = gio.table_xlsx(["source", "target", "length"], rows)
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert ["".join(cell.data_type for cell in row) for row in sheet["A2:C4"]] == ["ssn", "sss", "sss"]
    assert edges(gio.parse_graph(data)) == {frozenset(row[:2]): row[2] for row in rows}
