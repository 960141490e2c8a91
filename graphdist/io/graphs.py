"""Reading a graph, whatever its format."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager

from graphdist.graph import Graph
from graphdist.io import build
from graphdist.io.delimited import read_delimited
from graphdist.io.detect import reader_for
from graphdist.io.draft import Draft
from graphdist.io.formats.edge_header import named_ends
from graphdist.io.formats.edge_table import read_adjacency_list, read_edge_table
from graphdist.io.formats.matrix import read_matrix
from graphdist.io.numerals import Notation
from graphdist.io.options import DecimalMark, Layout
from graphdist.io.packing import FilePath, read_file
from graphdist.io.table import Table
from graphdist.io.text import load
from graphdist.io.workbook import read_workbook


def read_graph(
    path: FilePath,
    *,
    weight: str | None = None,
    hops: bool = False,
    largest_component: bool = False,
    header: bool | None = None,
    layout: Layout | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Graph:
    """The graph in the file at `path`. See `parse_graph`."""
    return parse_graph(
        read_file(path),
        os.fspath(path),
        weight=weight,
        hops=hops,
        largest_component=largest_component,
        header=header,
        layout=layout,
        decimal=decimal,
        encoding=encoding,
        sheet=sheet,
    )


def parse_graph(
    data: bytes | str,
    name: str = "",
    *,
    weight: str | None = None,
    hops: bool = False,
    largest_component: bool = False,
    header: bool | None = None,
    layout: Layout | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Graph:
    """A simple undirected graph from a file's content, with its vertices in the file's order.

    Lengths are in the edge attribute "weight", which is absent for hops. `G.graph` holds "notes" (a sentence
    for each choice made), "length_columns" (the numeric columns) and "lengths" (the chosen one, or None).

    Args:
        name: the file's name, if it has one. The content decides the format where it can.
        weight: the column or attribute that holds the lengths.
        hops: ignore lengths.
        largest_component: keep only that.
        header: whether a table has a header.
        layout: whether a table lists "edges" or is a "matrix".
        decimal: the decimal mark, "." or ",".
        encoding: that of a text file.
        sheet: the name of a workbook's sheet.

    Raises:
        InputError: the content is not a graph, is ambiguous (ChoiceError), or is past a limit (LimitError).

    >>> G = parse_graph("a b 0.5\\nb c 2")
    >>> list(G), G["a"]["b"]["weight"], G.graph["notes"]
    (['a', 'b', 'c'], 0.5, ['Lengths from the third column.'])
    """
    draft = Draft(notation=Notation(decimal))
    content, name = load(data, name, encoding, draft.notes)
    with _collector_paused():
        if isinstance(content, bytes):
            _read_table(read_workbook(content, sheet, named_ends, draft.notes), draft, header, layout)
        elif reader := reader_for(content, name):
            reader(content, draft)
        elif name.lower().endswith(".adjlist"):
            read_adjacency_list(read_delimited(content, draft.notes), draft)
        else:
            _read_table(read_delimited(content, draft.notes), draft, header, layout)
        G = build.build(draft, weight, hops)
    return build.largest_component(G) if largest_component else G


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's cycle collector would scan millions of new rows again and again, and find nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _read_table(table: Table, draft: Draft, header: bool | None, layout: Layout | None) -> None:
    draft.notation = Notation(draft.notation.decimal, table.separator)
    draft.line_word = table.line_word
    if table.rows and (layout == "edges" or not read_matrix(table, draft, certain=layout == "matrix")):
        read_edge_table(table, draft, header)
