"""A caller's own limits hold in every format, and before the memory is taken. Also open files."""

import gzip
import io
import subprocess
import sys
import tracemalloc

import pytest

import graphdist as gd
from graphdist import io as gio
from graphdist.io import survey
from tests.io.test_robustness import zipped

TIGHT = gio.Limits(size=2**20, lines=10_000, cells=60_000, vertices=5_000, edges=10_000, advice="Try less.")


def crowd(stem, count, between=" "):
    return between.join(f"{stem}{i}" for i in range(count))


PAST = {
    "packed size": lambda: gzip.compress(b" " * 2**21),
    "inner packing": lambda: gzip.compress(zipped({"g.txt": b" " * 2**21})),
    "packed rows": lambda: gzip.compress(b"1 2\n" * 200_000),
    "members": lambda: zipped({f".{i}": b"" for i in range(2_001)}),
    "blank lines": lambda: "a b" + "\n" * 500_000,
    "cells": lambda: ("a " * 100 + "\n") * 4_000,
    "names": lambda: "\n".join(f"first{i} second{i}" for i in range(9_000)),
    "links": lambda: "a-b, b-c\n" * 9_000,
    "chain": lambda: "a-b-" * 100_000 + "c",
    "tuples": lambda: "[" + "(1, 2), " * 100_000 + "]",
    "neighbours": lambda: "a: " + "b, " * 200_000,
    "mermaid": lambda: f"graph TD\n{crowd('a', 200, ' & ')} --> {crowd('b', 200, ' & ')}",
    "counts": lambda: "900000000 2\n1 2 5\n2 3 4",
    "set": lambda: "V = {1, ..., 900000000}\nE = {(1, 2)}",
    "pace": lambda: "p tw 5000000 0",
    "pace edges": lambda: "p tw 5 5000000\n1 2",
    "pajek": lambda: "*Vertices 2\n*Edgeslist\n1" + " 2" * 50_000,
    "market": lambda: "%%MatrixMarket matrix coordinate pattern general\n4000000 4000000 0",
    "sparse6": lambda: ":~~???~~~?",
    "dot edges": lambda: f"graph {{ {{{crowd('a', 200)}}} -- {{{crowd('b', 200)}}} }}",
    "dot attributes": lambda: f"graph {{ {{{crowd('a', 60)}}} -- {{{crowd('b', 60)}}} [{crowd('k', 50, '=1,')}=1] }}",
    "gml": lambda: "graph [ " + "a 1 " * 200_000 + "]",
    "xml": lambda: "<graphml>" + "<a/>" * 200_000,
    "json": lambda: '{"edges": [' + "[1,2]," * 100_000 + "[1,2]]}",
    "workbook": lambda: gio.table_xlsx(["source", "target"], [[1, 2]] * 2_100),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", PAST)
def test_a_graph_past_tight_limits_is_refused_in_little_memory(name):
    data = PAST[name]()
    tracemalloc.start()
    try:
        with pytest.raises(gd.LimitError, match=r"past the limit of [\d,]+ .*Try less\."):
            gio.parse_graph(data, limits=TIGHT)
        assert tracemalloc.get_traced_memory()[1] < 12 * 2**20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("text", ["1 2\n" * 9_000, "(1, 2), " * 9_000, "A: 1, 2\n" * 9_000, "1,2 " * 100_000], ids=len)
def test_points_past_tight_limits_are_refused(text):
    with pytest.raises(gd.LimitError, match="Try less"):
        gio.parse_points(text, limits=TIGHT)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("," * 4_000_001, "A line is past"),
        ("a b\n" + "ab cd " * 700_000, "A line is past"),
        ("a " + "x" * 1001, "A name"),
    ],
    ids=["commas", "words", "name"],
)
def test_long_lines_and_names_are_refused(text, message):
    with pytest.raises(gd.LimitError, match=message):
        gio.parse_graph(text)


def test_input_at_the_limits_is_read():
    G = gio.parse_graph("".join(f"{i % 4_000} {i % 3_999 + 1}\n" for i in range(10_000)), limits=TIGHT)
    assert len(G) == 4_000


@pytest.mark.parametrize(
    ("row", "separator", "columns"),
    [("{0} {1}", " ", (0, 1)), ("x,{0},{1},0.{0}", ",", (1, 2)), ("{0}, {1}", ",", (0, 1))],
)
def test_the_estimate_of_distinct_names(row, separator, columns):
    text = "".join(row.format(i, i + 1) + "\r\n" for i in range(100_000))
    assert survey.distinct_cells(text, separator, columns) == pytest.approx(100_000, rel=0.1)


def test_open_files_are_read_from_where_they_are_and_stay_open(tmp_path):
    (path := tmp_path / "g.sif").write_text("skipped\na x b c\n")
    for mode in ("r", "rb"):
        with path.open(mode) as file:
            file.readline()
            assert [*gd.read_graph(file).edges] == [("a", "b"), ("a", "c")]
            assert not file.closed
    assert gd.read_points(io.StringIO("1 2\n3 4")).points == ((1, 2), (3, 4))
    assert len(gd.read_graph(gzip.GzipFile(fileobj=io.BytesIO(gzip.compress(b"a b"))))) == 2
    for unusable in (file, None):
        with pytest.raises(gd.InputError, match="open for reading"):
            gd.read_graph(unusable)


@pytest.mark.slow
def test_small_inputs_need_no_large_library():
    code = (
        "import sys; sys.modules.update(dict.fromkeys(['numpy', 'scipy', 'openpyxl', 'charset_normalizer']));"
        "from graphdist import io; print(len(io.parse_graph(b'a-b 0.5')), len(io.parse_points('(1, 2)').points))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["2", "1"]
