"""The graph formats with a syntax of their own."""

import json
import random

import igraph
import networkx as nx
import pytest
import scipy.io

import graphdist as gd
from graphdist.io import parse_graph, read_graph
from tests.io.figures import edges, expected, notes, typed

YED = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d9" attr.name="Cost"/>
<graph edgedefault="directed"><node id="n0" yfiles.foldertype="group"><graph id="n0:">
<node id="a"><data key="d6"><y:ShapeNode><y:Geometry x="1.5" y="2"/><y:NodeLabel>Ann<y:LabelModel/>
</y:NodeLabel></y:ShapeNode></data></node></graph></node><node id="b"/>
<edge source="a" target="b"><data key="d9"><![CDATA[ 3 ]]></data></edge></graph></graphml>"""
GEPHI = """<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph defaultedgetype="undirected">
<nodes><node id="a" label="Ann"><viz:position x="1.5" y="2"/></node><node id="b" label="Ann"/><node id="c"/></nodes>
<edges><edge source="a" target="b" weight="2.5"/><edge source="b" target="c"/></edges></graph></gexf>"""
MARKET = "%%MatrixMarket matrix"


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("c roads / p sp 3 4 / a 1 2 5 / a 2 1 5 / a 2 3 7 / a 3 2 6", "1-2:5 2-3:6"),
        ("P EDGE 3 4 / n 1 5 / E 1 2 / E 2 3", "1-2 2-3"),
        ('*Network x / *vertices 3 / 1 "a b / 2 "a" / *arcs / 1 2 2.5 c Red / *edges / 2 3 c Blue', "1-2:2.5 2-3:1"),
        ("*Vertices 3 / *Matrix / 0 2 0 / 2 0 3 / 0 3 0 / *Partition p / *Vertices 3 / 1 / 1 / 2", "1-2:2 2-3:3"),
        ("*Vertices 3 1 / *Matrix / 4 5", "1-2:4 1-3:5"),
        ("% c / *Vertices 3 / *Edgeslist / 2 1 3", "1-2 2-3"),
        (f"{MARKET} coordinate real symmetric / % c / 3 3 3 / 1 1 9 / 2 1 .5 / 3 2 2e0", "1-2:0.5 2-3:2"),
        ("%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2", "1-2 2-3"),
        (f"{MARKET} array real symmetric / 3 3 / 0 / 4 / 0 / 0 / 5 / 0", "1-2:4 2-3:5"),
        (f"{MARKET} array real general / 2 2 / 0 / 4 / 3 / 0", "1-2:3"),
        ('Creator "x" / graph / [ node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ]', "1-2"),
        ('graph [ / node [ / id 1 / label "open / ] / node [ id 2 label "b" ] / edge [ source 1 target 2 ] ]', "1-2"),
        ('graph [ node [ id 1 / label "a "b" c" / ] node [ id 2 note "x / y" ] edge [ source 1 target 2 ] ]', "1-2"),
        ('graph [ node [ id 1 label "a ] [ #" ] node [ id 2 label "b" / ] edge [ source 1 target 2 value 3 ] ]', "1-2"),
        (YED, "a-b:3"),
        (GEPHI, "a-b:2.5 b-c:1"),
        ("graph { a -- b -- c [weight=2]; c -- d }", "a-b:2 b-c:2 c-d:1"),
        ("/* c */ digraph G { // c / rankdir=LR; node [shape=box] a:p:n -> { b c } }", "a-b a-c"),
        (
            'graph { subgraph s { edge [Weight=3] a--b } b--"c" + " d"; e [label=<<b>x</b>>] e--a }',
            "a-b:3 b-c_d:1 a-e:1",
        ),
        ("strict graph { a -- b [weight=1] b -- a [weight=4] }", "a-b:4"),
        ("graph{1--2,3;1.5--é}", "1-2 1-3 1.5-é"),
        ('{"nodes": [{"name": "a"}, {"name": "a"}], "links": [{"source": 0, "target": 1, "value": 2}]}', "0-1"),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', "a-b"),
        ('{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"from": "1", "to": "2", "length": 0.5}]}', "1-2:0.5"),
        (
            '{"nodes": [{"key": "a"}, {"key": "b"}], '
            '"edges": [{"source": "a", "target": "b", "attributes": {"weight": 2}}]}',
            "a-b:2",
        ),
        ('[{"source": "a", "target": "b"}]', "a-b"),
        ("Bg", "0-1 1-2"),
        ("&BP?", "0-1 1-2"),
    ],
)
def test_reads(text, answer):
    G = typed(text)
    assert edges(G) == expected(answer)
    assert not list(nx.isolates(G))


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("p tw 3 2 / 1 2", "", "declares 2 edges.*has 1"),
        ("p tw 3 1 / 0 1", "", "Line 2.*no vertex 0"),
        ("p sp 2 2 / a 1 2 5 / a 2 1", "", "Line 3.*missing"),
        ("e 1 2 / e 2 3", "g.col", "problem line"),
        ("*Edges / 1 2", "", "Vertices"),
        ("*Vertices 2 / *Edges / 1 2 -1", "", "Line 3.*negative"),
        ("*Vertices 2 / *Edges / 1 2 nan", "", "Line 3.*nan"),
        (f"{MARKET} coordinate pattern general / 2 3 1 / 1 3", "", "square"),
        (f"{MARKET} coordinate pattern general / 3 3 2 / 1 3", "", "cut short"),
        ("graph [ node [ id 1 ] node [ id 1 ] ]", "", "id '1'"),
        ("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight NaN ] ]", "", "'1' – '2'.*NaN"),
        ("graph [ node [ id 1 ]", "", "cut short"),
        ("graph { a -- b", "", "cut short"),
        ("graph { a -- }", "", "expected a name"),
        ("grap", "g.gml", "cut short"),
        ("<graphml><graph><node id='a'/>", "", "cut short"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "", "hyperedges"),
        ("<?xml version='1.0'?><svg/>", "", "neither GraphML nor GEXF"),
        ('{"nodes": []}', "", "node-link"),
        ('{"links": [{"source": 1, "target": 2, "weight": null}]}', "", "null"),
        ('{"links": [{"source": 1, "target": 2, "weight": true}]}', "", "True"),
        ("Ihe", "g.g6", "cut short"),
        ("4 4 / 2 3 / 1 3 / 1 2 4", "g.graph", "METIS.*cut short"),
        ("a pp b / b c", "g.sif", "Line 2"),
    ],
)
def test_refuses(text, name, message):
    with pytest.raises(gd.InputError, match=message):
        typed(text, name)


@pytest.mark.parametrize("text", [YED, GEPHI, 'graph { a [label=Ann, pos="1.5,2!"] }'])
def test_labels_and_positions(text):
    assert parse_graph(text).nodes["a"] == {"label": "Ann", "pos": (1.5, 2)}


@pytest.mark.parametrize(
    ("text", "name", "answer", "order"),
    [
        ("a pp b c / d", "g.sif", "a-b a-c", 4),
        ("New York\tnear\tReno", "g.sif", "New_York-Reno", 2),
        ("% c / 4 4 / 2 3 / 1 3 / 1 2 4 / 3 /  /   ", "g.graph", "1-2 1-3 2-3 3-4", 4),
        ("3 1 011 2 / 7 7 3 5 / 7 7 / 7 7 1 5", "g.graph", "1-3:5", 3),
        ("4 3 / 1 2 5 / 1 3 5 / 1 4 6", "g.graph", "1-2:5 1-3:5 1-4:6", 4),
        (
            '<gexf><graph><node id="g"/><node id="a" pid="g"/><node id="b"/>'
            '<edge source="a" target="b"/></graph></gexf>',
            "",
            "a-b",
            2,
        ),
        ("graph [ node [ id 01 ] node [ id +2 ] edge [ source 1 target 2.00 ] ]", "", "01-+2", 2),
        ('{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}', "", "1-2", 2),
        ('{"nodes": [{"id": 2}, {"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}]}', "", "0-1", 3),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 2}]}', "", "a-b", 2),
    ],
)
def test_reads_with_so_many_vertices(text, name, answer, order):
    G = typed(text, name)
    assert (edges(G), len(G)) == (expected(answer), order)


def test_pajek_labels_with_quotes_in_them():
    G = typed('*Vertices 2 / 1 "King\\"s \\"X\\" road" [1-*] / 2 "C:\\"')
    assert dict(G.nodes(data=True)) == {1: {"label": 'King"s "X" road'}, 2: {"label": "C:\\"}}


def test_content_wins_over_the_name():
    assert edges(typed("p edge 2 1 / e 1 2", "g.csv")) == edges(typed("1 2", "g.gr")) == expected("1-2")


def test_a_matrix_market_file_may_lack_its_banner():
    assert edges(typed("3 3 2 / 1 2 / 2 3", "G.MTX")) == expected("1-2 2-3")


def test_only_the_first_of_several_graphs_is_read():
    assert "several graphs" in notes(typed("Bg / C~"))


def random_graph(seed):
    rng = random.Random(seed)
    G = nx.connected_watts_strogatz_graph(rng.choice([5, 8, 16, 70]), 4, 0.5, seed=seed)
    nx.set_edge_attributes(G, {edge: rng.randint(1, 400) / 4 for edge in G.edges}, "weight")
    return G


def by_igraph(form):
    return lambda G, path: igraph.Graph.from_networkx(G, vertex_attr_hashable="id").write(str(path), form)


def matrix_market(G, path):
    with path.open("wb") as file:
        scipy.io.mmwrite(file, nx.to_scipy_sparse_array(G))


WRITERS = {
    "edgelist": nx.write_edgelist,
    "weighted edgelist": nx.write_weighted_edgelist,
    "gml": nx.write_gml,
    "graphml": nx.write_graphml,
    "gexf": nx.write_gexf,
    "pajek": nx.write_pajek,
    "node-link": lambda G, path: path.write_text(json.dumps(nx.node_link_data(G))),
    "cytoscape": lambda G, path: path.write_text(json.dumps(nx.cytoscape_data(G))),
    "pandas edges": lambda G, path: nx.to_pandas_edgelist(G).to_csv(path),
    "pandas matrix": lambda G, path: nx.to_pandas_adjacency(G).to_csv(path),
    "pandas workbook": lambda G, path: nx.to_pandas_adjacency(G).to_excel(path, engine="openpyxl"),
    "scipy": matrix_market,
    **{f"igraph {form}": by_igraph(form) for form in ("gml", "graphml", "graphmlz", "dot", "pajek", "ncol")},
}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("seed", range(3))
def test_what_libraries_write_reads_back(writer, seed, tmp_path):
    G = random_graph(seed)
    WRITERS[writer](G, tmp_path / "graph.xlsx")
    H = parse_graph((tmp_path / "graph.xlsx").read_bytes())
    assert nx.is_isomorphic(G, H, edge_match=lambda a, b: a["weight"] == b["weight"])


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
@pytest.mark.parametrize("order", [2, 4, 8, 16, 33, 63, 100])
def test_graph6_agrees_with_networkx(write, order):
    for seed in range(5):
        G = nx.gnp_random_graph(order, 0.3, seed=seed)
        H = parse_graph(write(G, header=seed % 2 == 0), "g.g6")
        assert (list(H), edges(H)) == (list(G), edges(G))


def test_a_missing_file_is_bad_input(tmp_path):
    for path in (tmp_path / "absent.csv", tmp_path):
        with pytest.raises(gd.InputError, match="Cannot read"):
            read_graph(path)
