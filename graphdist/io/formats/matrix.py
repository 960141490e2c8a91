"""Adjacency matrices, with or without names along the top and the side."""

import re
from collections.abc import Hashable, Sequence

from graphdist.errors import InputError
from graphdist.io.draft import Draft
from graphdist.io.formats.edge_header import named_ends
from graphdist.io.limits import check_edges
from graphdist.io.numerals import is_number, is_zero, stands_for_number
from graphdist.io.options import ChoiceError
from graphdist.io.table import MAX_TITLE_ROWS, SAMPLE, Table, cell_at

Rows = list[list[str]]

_ONE = re.compile(r"1(?:[.,]0*+)?(?:[eE][+-]?0++)?|(?i:true)")


def read_matrix(table: Table, draft: Draft, *, certain: bool) -> bool:
    """Fill `draft` if `table` is an adjacency matrix, and say whether it is. `certain` is the user's word."""
    for start, top in enumerate(table.rows[:MAX_TITLE_ROWS]):
        size = len(table.rows) - start
        if not certain and named_ends(top):
            return False
        found = _named(table.rows[start:], certain) if size - 1 <= len(top) <= size + 1 else None
        if found is None and len(top) == size and all(map(_is_entry, top)):
            rows = table.rows[start:]
            found = (range(1, size + 1), rows) if _is_matrix(rows, certain) else None
        if found is not None:
            table.drop_title(start)
            _add_entries(draft, *found, table.lines[-len(found[1]) :])
            return True
        if len(top) == table.width() or sum(map(is_number, top[:SAMPLE])) > 1:
            break  # Past any title.
    if certain:
        raise InputError("An adjacency matrix needs as many rows as columns, with the same names for both.")
    _refuse_broken_matrix(table)
    return False


def _is_absent(cell: str) -> bool:
    return is_zero(cell) or cell.lower() in ("", "-", "false")


def _is_entry(cell: str) -> bool:
    return stands_for_number(cell) or cell.lower() in ("", "-", "true", "false")


def _named(rows: Rows, certain: bool) -> tuple[Sequence[Hashable], Rows] | None:
    """The names, and the entries in their order, if there are names on top, at the side, or both."""
    top, body = rows[0], rows[1:]
    if found := _named_twice(top, body, certain):
        return found
    counts = any(top == [str(i + first) for i in range(len(top))] for first in (0, 1))
    if len({*top}) == len(top) == len(body) and (counts or not any(map(_is_entry, top))):
        return (top, body) if _is_matrix(body, certain) else None
    # R heads the columns V1, V2, ... whatever the rows are called.
    named = body if top == ["", *(f"V{i}" for i in range(1, len(top)))] else rows
    side, entries = [row[0] for row in named], [row[1:] for row in named]
    if len({*side}) == len(side) == len(top) - 1 and (named is body or not _is_entry(top[0])):
        return (side, entries) if _is_matrix(entries, certain) else None
    return None


def _named_twice(top: list[str], body: Rows, certain: bool) -> tuple[Sequence[Hashable], Rows] | None:
    side, names = [row[0] for row in body], top[len(top) - len(body) :]
    size = len(side)
    if not body or len(top) > size + 1 or len({*names}) < size or sorted(names) != sorted(side):
        return None
    check_edges(size * size // 10)  # Blank entries take no room in the file, but do here.
    place = {name: column for column, name in enumerate(names, 1)}
    entries = [[cell_at(row, place[name]) for name in side] for row in body]
    if any(len(row) > size + 1 for row in body) or not all(map(_is_entry, entries[0])):
        return None
    if certain or not top[0]:
        plausible = True
    elif len(top) == size:
        plausible = all(len(row) == size + 1 for row in body) and (size > 2 or not is_number(top[0]))
    else:  # There is a word in the corner, or this is a list such as s 1 2 / 1 3 4 / 2 3 5.
        worded = size > 2 and not any(map(is_number, top))
        plausible = worded or (size > 1 and not is_number(top[0]) and _is_hollow(entries))
    return (side, entries) if plausible else None


def _is_hollow(rows: Rows) -> bool:
    return all(_is_absent(row[i]) for i, row in enumerate(rows))


def _is_binary(cells: set[str]) -> bool:
    return all(_is_absent(cell) or _ONE.fullmatch(cell) for cell in cells)


def _is_matrix(rows: Rows, certain: bool) -> bool:
    """Whether a block of cells is a matrix, and not a list that happens to be square."""
    size = len(rows)
    if any(len(row) != size for row in rows):
        return False
    cells = {cell for row in rows for cell in row}
    if certain or size < 3 or not all(map(_is_entry, cells)):
        return certain
    symmetric = all(list(column) == row for column, row in zip(zip(*rows, strict=True), rows, strict=True))
    hollow = _is_hollow(rows)
    if _is_binary(cells) or (symmetric and hollow) or (size > 3 and (symmetric or hollow)):
        return True
    if hollow or size > 4:
        raise ChoiceError(
            f"These {size} rows of {size} numbers may be an adjacency matrix or a list of edges. Choose the "
            "layout, or add a header: source, target, length for a list, and names on both sides for a matrix.",
            "layout",
        )
    return False


def _refuse_broken_matrix(table: Table) -> None:
    """A matrix that has lost a row or a name must not pass for a list of edges."""
    rows = table.rows[:SAMPLE]
    if len(rows[-1]) < 4 and len(rows[0]) < 4:
        return
    numeric = all(_is_entry(cell) for row in rows[1:] for cell in row[1:SAMPLE])
    index = all(row[0].isdigit() for row in rows[1:]) and not any(map(is_number, rows[0]))
    cornered = not rows[0][0] and not index
    named_last = len(rows) == len(rows[0]) + 1 and {*rows[0]} == {row[-1] for row in rows[1:]}
    # Read as a list, a matrix keeps repeating the vertices 0 and 1.
    seconds = {cell_at(row, 1) for row in rows[1:]}
    repeats = len(seconds) <= 2 < len(rows) <= len(rows[0]) and any(map(_is_absent, seconds))
    wide = len(rows[0]) > 4 and len(table.rows) <= len(rows[0]) + 1 and all(map(_is_entry, rows[0]))
    binary = _is_binary({cell for row in rows for cell in row[:SAMPLE]})
    if len(rows) > 1 and (named_last or (numeric and (cornered or repeats or wide or binary))):
        raise ChoiceError(
            f"This looks like an adjacency matrix, but its {len(table.rows):,} rows do not match its "
            f"{len(rows[0]):,} columns in number or in names. Complete it, or choose the layout of edges.",
            "layout",
        )


def _add_entries(draft: Draft, names: Sequence[Hashable], rows: Rows, lines: list[int]) -> None:
    cells = {cell for row in rows for cell in row}
    absent = {cell for cell in cells if _is_absent(cell)}
    binary = _is_binary(cells)
    draft.notes.append(f"Read as an adjacency matrix of {len(names):,} vertices, in which 0 means no edge.")
    draft.vertices = dict.fromkeys(names)
    draft.unnamed_lengths = ("value", "the entries of the matrix")
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            if cell not in absent and not (j < i and rows[j][i] == cell):
                draft.directed |= rows[j][i] != cell
                draft.add_edge(names[i], names[j], {} if binary else {"value": cell}, lines[i])
