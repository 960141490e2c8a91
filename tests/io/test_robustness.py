"""Files saved in other ways, damaged files, and files past a limit."""

import bz2
import contextlib
import gzip
import io
import json
import lzma
import random
import tarfile
import tracemalloc
import zipfile

import networkx as nx
import openpyxl
import pytest

import graphdist as gd
from graphdist import io as gio
from graphdist.io.limits import MAX_BYTES
from tests.io.figures import edges, figures, notes

PATH = nx.Graph([("é", "b", {"weight": 1.5}), ("b", "c", {"weight": 2}), ("c", "d", {"weight": 4})])
SAMPLES = {
    "g.txt": "# roads\né b 1.5\nb c 2\nc d 4\n",
    "g.edgelist": "\n".join(nx.generate_edgelist(PATH)),
    "g.csv": 'source,target,length\n"é",b,1.5\nb,c,2\nc,d,4\n',
    "m.csv": ";é;b;c;d\né;0;1,5;0;0\nb;1,5;0;2;0\nc;0;2;0;4\nd;0;0;4;0\n",
    "p.gr": gio.graph_pace(PATH).decode(),
    "g.gr": "c é\np sp 4 3\na 1 2 1.5\na 2 3 2\na 3 4 4\n",
    "g.mtx": "%%MatrixMarket matrix coordinate real symmetric\n4 4 3\n2 1 1.5\n3 2 2\n4 3 4\n",
    "g.net": "\n".join(nx.generate_pajek(PATH)),
    "g.gml": "\n".join(nx.generate_gml(PATH)),
    "g.graphml": gio.graph_graphml(PATH).decode(),
    "g.gexf": "\n".join(nx.generate_gexf(PATH)),
    "g.json": json.dumps(nx.node_link_data(PATH), indent=1, ensure_ascii=False),
    "g.dot": 'graph {\n é -- b [weight=1.5]; // c\n subgraph s { b -- "c" [weight=2] }\n c -- d [weight=4]\n}',
}
WORKBOOK = gio.table_xlsx(["source", "target", "length"], PATH.edges(data="weight"))


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def tarred(files):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w:bz2") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return file.getvalue()


def with_sheet(change):
    with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    return zipped(files | {"xl/worksheets/sheet1.xml": change(files["xl/worksheets/sheet1.xml"])})


@pytest.mark.parametrize("name", SAMPLES)
def test_saving_in_another_way_changes_nothing(name):
    text = SAMPLES[name]
    plain = text.encode()
    encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac-roman"]
    ends = ["\n", "\r\n", "\r", " \n\n"]
    saved = [text.replace("\n", end).encode(encoding) for encoding in encodings for end in ends]
    saved += [gzip.compress(plain), bz2.compress(plain), lzma.compress(plain)]
    if name not in ("p.gr", "g.graphml", "g.json"):  # JSON and XML fix their letter case.
        saved.append(text.upper().encode())
    saved += [pack({"x/README": b"Hello", f"x/{name}": plain}) for pack in (zipped, tarred)]
    for data in saved:
        for filename in ("", name.upper()):
            assert figures(gio.parse_graph(data, filename)) == (4, 7.5, 24.5), data


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (["Zürich", "Besançon", "Málaga"], "cp1252"),
        (["Köln", "Zürich"], "cp850"),
        (["Łódź", "Kraków", "Gdańsk"], "cp1250"),
        (["Киев", "Berlin"], "cp1251"),
        (["Москва", "Санкт-Петербург", "Нижний Новгород", "Екатеринбург"], "cp1251"),
        (["東京", "しんじゅく", "横浜", "さいたま", "名古屋"], "cp932"),
    ],
)
def test_code_pages(names, encoding):
    data = gio.graph_text(nx.path_graph(names)).encode(encoding)
    G = gio.parse_graph(data)
    assert list(G) == names == list(gio.parse_graph(data, encoding=encoding))
    assert encoding in notes(G)


def test_mixed_encodings_are_refused():
    with pytest.raises(gd.InputError, match="Line 3"):
        gio.parse_graph("éa éb\néb éc\n".encode() + "éc d".encode("cp1252"))


def test_a_workbook_as_people_keep_it():
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Edges")
    for row in [["Roads"], [], [None, "From", "To", "Length"], [None, 1.0, "b ", "1.5"], [None, "b", 2, 0.1 + 0.2]]:
        sheet.append(row)
    book.save(file := io.BytesIO())
    G = gio.parse_graph(file.getvalue())
    assert edges(G) == {frozenset("1b"): 1.5, frozenset("2b"): 0.3}
    assert "sheet 'Edges'" in notes(G)
    with pytest.raises(gio.ChoiceError, match="'Edges'"):
        gio.parse_graph(file.getvalue(), sheet="Links")


def mangled(data, rng):
    pieces = [bytes([byte]) for byte in b"\"'\n\r\t ,;:[]{}()<>*#%-=&\\0\xff\0"] + [b"", b"1e999", b"9" * 5000]
    for _ in range(rng.randint(1, 4)):
        a = rng.randrange(len(data) + 1)
        b = min(len(data), a + rng.choice([0, 1, 1, 5, 30]))
        data = data[:a] + rng.choice([*pieces, data[a:b] * 2, data[rng.randrange(len(data) + 1) :][:9]]) + data[b:]
    return data


READERS = {name: (text.encode(), lambda data, name=name: gio.parse_graph(data, name)) for name, text in SAMPLES.items()}
READERS |= {
    "graph6": (b"IheA@GUAo\n", lambda data: gio.parse_graph(data, "g.g6")),
    "sparse6": (b":Fa@x^\n", gio.parse_graph),
    "matrix": (b"0 1 1\n1 0 0\n1 0 0\n", lambda data: gio.parse_graph(data, layout="matrix")),
    "header": (b"a,b\nc,d\ne\n", lambda data: gio.parse_graph(data, header=True)),
    "gzip": (gzip.compress(b"a b\nb c", mtime=0), gio.parse_graph),
    "points": (b'Title\nname,x,y,value\n"a",1,2.5,3\nb,-1,4,5\n', gio.parse_points),
    "bare points": (b"1 2\n3 4\n5 6\n", gio.parse_points),
    "td": (b"s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n", lambda data: gio.parse_decomposition(data, nx.path_graph(3))),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", READERS)
def test_damaged_files_are_read_or_refused(name):
    data, read = READERS[name]
    rng = random.Random(name)
    for damaged in [data[:end] for end in range(len(data))] + [mangled(data, rng) for _ in range(500)]:
        with contextlib.suppress(gd.InputError):
            read(damaged)


def test_damaged_workbooks_are_read_or_refused():
    rng = random.Random(0)
    for _ in range(40):
        for damaged in (mangled(WORKBOOK, rng), with_sheet(lambda xml: mangled(xml, rng))):
            with contextlib.suppress(gd.InputError):
                gio.parse_graph(damaged)


@pytest.mark.parametrize("name", ["g.gr", "g.mtx", "g.gml", "g.graphml", "g.gexf", "g.json", "g.dot"])
def test_a_format_that_marks_its_end_is_refused_when_cut_short(name):
    text = SAMPLES[name].rstrip()
    for end in range(len(text) // 2, len(text)):
        with pytest.raises(gd.InputError):
            gio.parse_graph(text[:end], name)


ENTITIES = b'<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'
CROWD = " ".join(map(str, range(3000)))
PAST_A_LIMIT = {
    "gzip": lambda: gzip.compress(b" " * 2**20) * (MAX_BYTES // 2**20 + 1),
    "zip": lambda: zipped({"g.txt": b" " * (MAX_BYTES + 1)}),
    "pace": lambda: "p tw 5000001 0",
    "pajek": lambda: "*Vertices 99999999999",
    "market": lambda: "%%MatrixMarket matrix coordinate pattern general\n6000000 6000000 0",
    "sparse6": lambda: ">>sparse6<<:~~~~~~~~",
    "dot edges": lambda: f"graph {{ {{{CROWD}}} -- {{{CROWD}}} }}",
    "dot nesting": lambda: "graph " + "{" * 100_000,
    "gml nesting": lambda: "graph [ " * 100_000,
    "json nesting": lambda: '{"a":' * 100_000,
    "list nesting": lambda: "[" * 200 + "]" * 200,
    "xml nesting": lambda: "<graphml>" + "<graph>" * 100_000,
    "entities": lambda: ENTITIES + b"<graphml>&b;</graphml>",
    "workbook entities": lambda: with_sheet(lambda xml: ENTITIES + xml),
    "huge length": lambda: "a b 1e999999",
    "tiny length": lambda: "a b 1e-999999",
    "many digits": lambda: "a b " + "9" * 100_000,
    "json length": lambda: '{"links": [{"source": 1, "target": 2, "weight": 1e999999}]}',
}


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_input_past_a_limit_is_refused_in_little_memory(name):
    data = PAST_A_LIMIT[name]()
    tracemalloc.start()
    try:
        with pytest.raises(gd.LimitError):
            gio.parse_graph(data)
        assert tracemalloc.get_traced_memory()[1] < 20 * 2**20
    finally:
        tracemalloc.stop()


def test_a_large_file_is_refused_unread(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(gd.LimitError, match="100 MB"):
        gio.read_graph(tmp_path / "big.csv")
