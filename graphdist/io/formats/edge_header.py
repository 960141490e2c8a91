"""Where an edge table starts, whether it has a header, and which columns hold the ends of the edges."""

import re
from itertools import islice

from graphdist.errors import InputError
from graphdist.io.draft import LENGTH_NAMES
from graphdist.io.numerals import is_number, stands_for_number
from graphdist.io.table import MAX_TITLE_ROWS, SAMPLE, Table, cell_at
from graphdist.io.wording import listed

_END_WORDS = [
    ("source", "target"),
    ("from", "to"),
    *((tail, head) for tail in ("source", "src", "origin") for head in ("destination", "dest", "dst", "tgt")),
    ("src", "target"),
    ("tail", "head"),
    ("parent", "child"),
    ("start", "end"),
]
_END_SUFFIXES = [("1", "2"), ("a", "b"), ("u", "v"), ("i", "j")]
_VERTEX_WORD = re.compile("(|v|n|node|vertex|station|stop|city|town|bus|protein|gene|atom|user|person)(id)?")
_ROW_IDS = {"", "id", "index", "no", "edge", "edgeid", "link", "linkid", "unnamed0"}


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading).casefold()


def named_ends(row: list[str]) -> tuple[int, int] | None:
    """The columns with headings such as source and target, or from_id and to_id."""
    columns = {key: i for i, key in reversed(list(enumerate(map(_key, row[:SAMPLE]))))}
    for tail, head in _END_WORDS:
        for key in sorted(columns, key=lambda key: (key != tail, columns[key])):
            if key.startswith(tail) or key.endswith(tail):
                partner = head + key[len(tail) :] if key.startswith(tail) else key[: -len(tail)] + head
                if partner in columns and not re.search("time|date|year|label", key):
                    return columns[key], columns[partner]
    return None


def _paired_ends(row: list[str]) -> tuple[int, int] | None:
    """The columns with headings such as station1 and station2, or u and v."""
    columns = {key: i for i, key in reversed(list(enumerate(map(_key, row[:SAMPLE]))))}
    for key in sorted(columns, key=columns.__getitem__):
        for tail, head in _END_SUFFIXES:
            if key.endswith(tail) and key[:-1] + head in columns and key[:-1] not in ("x", "y", "lat", "lon"):
                return columns[key], columns[key[:-1] + head]
    return None


def end_columns(header: list[str]) -> tuple[int, int]:
    """The named columns, or else the first two that are neither a row's number nor its length."""
    plain = [i for i, name in enumerate(header) if _key(name) not in {*_ROW_IDS, *LENGTH_NAMES}]
    named, paired = named_ends(header), _paired_ends(header)
    if paired and paired[0] not in plain[:2] and not _VERTEX_WORD.fullmatch(_key(header[paired[0]])[:-1]):
        paired = None
    if paired and (not named or _key(header[named[0]]) == "start"):
        return paired
    if named:
        return named
    if len(plain) < 2:
        plain = [i for i, name in enumerate(header) if name and _key(name) not in LENGTH_NAMES]
    if len(plain) < 2:
        raise InputError(
            f"The header has {listed(header)}, but an edge needs two columns for its ends. Name them source and target."
        )
    return plain[0], plain[1]


def take_header(table: Table, header: bool | None) -> list[str] | None:
    """Remove any title and header from `table`, and return the header. `header` says whether there is one."""
    if header is False:
        return None
    start = 0 if table.has_pandas_header() else _named_header(table)
    if start is None and header:
        start = next((i for i, row in enumerate(table.rows) if len(row) >= table.width()), 0)
    if start is None:
        start = _unnamed_header(table)
    if start is not None:
        table.drop_title(start)
        return table.take_header()
    comment = table.commented_header()
    if named_ends(comment) and {*map(_key, comment)} & {*LENGTH_NAMES}:
        return comment
    _note_doubt(table)
    return None


def _recurs(table: Table, index: int) -> bool:
    """Whether one of the first two cells of a row is an end of a later edge."""
    names = set(table.rows[index][:2]) - {""}
    return any(not names.isdisjoint(row[:2]) for row in islice(table.rows, index + 1, None))


def _named_header(table: Table) -> int | None:
    for index, row in enumerate(table.rows[:MAX_TITLE_ROWS]):
        ends = named_ends(row)
        if not ends or (any(map(is_number, row)) and (row is table.rows[-1] or _recurs(table, index))):
            continue
        if table.separator == " " and len(row) > table.width():
            continue  # A sentence with "from" and "to" in it.
        # Rows above it may show it to be an edge itself, between vertices named source and target.
        titles = (title for title in table.rows[:index] if len(title) == len(row))
        above = {cell for title in titles for cell in title[:2] if cell and not is_number(cell)}
        if not above or all(above.isdisjoint(later[:2]) for later in islice(table.rows, index, None)):
            return index
    return None


def _unnamed_header(table: Table) -> int | None:
    """A row of words above columns of numbers, or of paired headings. Drops a title that has no header."""
    rows, width = table.rows, table.width()
    top = min(MAX_TITLE_ROWS, len(rows) // 2)
    numeric = table.numeric_columns(top)
    numbered = numeric[:2] == [0, 1]
    header, title = None, 0
    for index, row in enumerate(rows[: min(MAX_TITLE_ROWS, len(rows) - 1)]):
        has_numbers = any(stands_for_number(cell_at(row, column)) for column in numeric)
        if len(row) >= width and not has_numbers and not _recurs(table, index):
            fits = len(row) == width or table.separator != " "
            if fits and (numeric or _has_own_stem(table, index)):
                header = index
            if fits and (header != index or _has_own_stem(table, index)):
                break
        elif len(row) == width or header is not None or is_number(row[0]) or _recurs(table, index):
            break
        title = index + 1 if numbered or (len(row) == 1 and " " in row[0]) else title
    if header is None:
        table.drop_title(title)
    return header


def _has_own_stem(table: Table, index: int) -> bool:
    """Whether a row has headings such as node1 and node2, with no node3 below to show them to be names."""
    row = table.rows[index]
    if any(_key(cell) in LENGTH_NAMES for cell in row[2:]):
        return True
    ends = _paired_ends(row)
    if ends is None or _key(row[ends[0]]) == "a":
        return False
    stem = _key(row[ends[0]])[:-1]
    below = (_key(cell) for later in table.rows[index + 1 : index + SAMPLE] for cell in later[:2])
    return not any(key.startswith(stem) and (stem or len(key) == 1) for key in below)


def _note_doubt(table: Table) -> None:
    first = table.rows[0]
    if len(table.rows) > 2 and len(first) > 1 and not any(map(is_number, first)) and not _recurs(table, 0):
        table.notes.append(
            f"{table.place(0)} is read as an edge, though {listed(first[:2])} occur nowhere else. "
            "If it is a header, choose so, or name the columns source and target."
        )
