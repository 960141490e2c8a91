"""Pajek's .net and .paj: edges, arcs, their lists, and matrices, in any number of sections."""

import re

from graphdist.errors import InputError
from graphdist.io.draft import LENGTH_NAMES, Draft
from graphdist.io.numerals import is_zero, whole
from graphdist.io.text import lines_of
from graphdist.io.wording import counted, shown

_WORD = re.compile(r'"((?:[^"]++|"(?=\S))*+)"?|(\S++)')
_EDGE_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_OTHER_SECTIONS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
# What may follow the ends of an edge that has no value: Pajek's keys for colour, label, width and so on.
_DRAWING_KEY = re.compile(r"(?i)[clwpsa]|a[p12]|l[prc]|lphi|la|fos|font|[hk][12]")

Rows = list[tuple[int, list[str]]]


def read_pajek(text: str, draft: Draft) -> None:
    first_mode, started, skipping = 0, False, False
    for line, heading, rows in _sections(text):
        kind = heading[0].lower()
        skipping = kind in _OTHER_SECTIONS or (skipping and kind != "*network")
        if skipping or kind in ("*network", "*description"):
            continue
        if kind == "*vertices" and started:
            draft.note_graphs(2)
            break
        if kind == "*vertices":
            started = True
            first_mode = whole(heading[2], line) if heading[2:] and heading[2].isdigit() else 0
            _add_vertices(draft, whole("".join(heading[1:2]), line), rows)
        elif not started or kind not in _EDGE_SECTIONS:
            wanted = "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix" if started else "*Vertices"
            raise InputError(f"Line {line}: expected {wanted}, and found {shown(heading[0])}.")
        elif kind == "*matrix":
            _add_matrix(draft, rows, first_mode, line)
        else:
            draft.directed |= kind.startswith("*arcs") and bool(rows)
            (_add_lists if kind.endswith("list") else _add_edges)(draft, rows)
    draft.unnamed_lengths = ("value", "the number after each edge")
    if {*draft.columns.get("value", {}).values()} <= {"1", "1.0"} and len(draft.columns) > 1:
        draft.unnamed_lengths = None  # networkx writes 1.0 there, and its other attributes after it.


def _sections(text: str) -> list[tuple[int, list[str], Rows]]:
    sections: list[tuple[int, list[str], Rows]] = []
    for line, content in enumerate(lines_of(text), 1):
        content = content.strip()
        if not content or content.startswith(("%", "#", "/*")):
            continue
        words = [bare or quoted for quoted, bare in _WORD.findall(content)] if '"' in content else content.split()
        if content.startswith("*"):
            sections.append((line, words, []))
        elif sections:
            sections[-1][2].append((line, words))
        else:
            raise InputError(f"Line {line}: expected *Vertices, and found {shown(content)}.")
    return sections


def _add_vertices(draft: Draft, count: int, rows: Rows) -> None:
    from_zero = any(words[0] == "0" for _, words in rows)
    draft.number_vertices(count, 0 if from_zero else 1)
    for line, words in rows:
        draft.describe(draft.numbered(words[0], line), dict(zip(("label", "x", "y"), words[1:], strict=False)))
    if len({*draft.positions.values()}) == 1:
        draft.positions.clear()  # networkx writes 0.0 0.0 for no position.


def _add_edges(draft: Draft, rows: Rows) -> None:
    for line, words in rows:
        if len(words) < 2:
            raise InputError(f"Line {line}: expected two vertices, and found {shown(words[0])}.")
        valued = len(words) > 2 and not _DRAWING_KEY.fullmatch(words[2])
        cells = {"value": words[2]} if valued else {}
        pairs = zip(words[2 + valued :: 2], words[3 + valued :: 2], strict=False)
        cells |= {key: value for key, value in pairs if key.lower() in LENGTH_NAMES}
        draft.add_edge(draft.numbered(words[0], line), draft.numbered(words[1], line), cells, line)


def _add_lists(draft: Draft, rows: Rows) -> None:
    for line, words in rows:
        tail, *heads = (draft.numbered(word.removeprefix("-"), line) for word in words)
        for head in heads:
            draft.add_edge(tail, head, {}, line)


def _add_matrix(draft: Draft, rows: Rows, first_mode: int, line: int) -> None:
    """In a network of two modes, the rows are the first and the columns the second."""
    vertices = list(draft.vertices)
    tails, heads = vertices[: first_mode or None], vertices[first_mode:]
    entries = [(line, word) for line, words in rows for word in words]
    if len(entries) != len(tails) * len(heads):
        raise InputError(
            f"Line {line}: the matrix needs {len(tails):,} × {len(heads):,} entries, and has "
            f"{counted(len(entries), 'entry', 'entries')}."
        )
    for index, (line, word) in enumerate(entries):
        if not is_zero(word):
            draft.add_edge(tails[index // len(heads)], heads[index % len(heads)], {"value": word}, line)
