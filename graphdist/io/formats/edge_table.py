"""A row per edge: edge lists, CSV and worksheets, with what SNAP, KONECT and networkx add to them."""

import re
from collections.abc import Hashable

from graphdist.errors import InputError
from graphdist.io.draft import Draft
from graphdist.io.formats.edge_header import end_columns, take_header
from graphdist.io.options import ChoiceError
from graphdist.io.table import SAMPLE, Table, cell_at, column_name
from graphdist.io.wording import counted, listed, shown

_ARROWS = {"-", "--", "–", "—", "->", "-->", "→", "<->"}
_PAIR = re.compile(
    r"""\s*+(?:'([^']*+)'|"([^"]*+)"|\w++)\s*+:\s*+(?:np\.\w++\(|Decimal\()?
    ((?:'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[(\[{](?:[^()\[\]{}]++|[(\[{][^()\[\]{}]*+[)\]}])*+[)\]}]
    |[^,'"()\[\]{}]++)++)\)?\s*+(?:,|\Z)""",
    re.VERBOSE,
)


def read_edge_table(table: Table, draft: Draft, header: bool | None) -> None:
    if table.separator == " " and all(len(row) == 1 or row[1] in _ARROWS for row in table.rows):
        table.rows = [[row[0], *(cell.removesuffix(":") for cell in row[2:])] for row in table.rows]
    if all(re.match(r"[^:]++:(\s|$)", row[0]) for row in table.rows[:SAMPLE]) and len(table.rows) > 1:
        raise InputError("These look like lists of neighbours. Write one edge on each line, such as: a b")
    headings = take_header(table, header)
    table.drop_total()
    if headings is not None:
        tail, head = end_columns(headings)
        draft.notes.append(f"Edges from columns {listed([headings[tail], headings[head]])}.")
        _add_ends(table, draft, tail, head)
        _add_columns(table, draft, {i: name for i, name in enumerate(headings) if name and i not in (tail, head)})
        kinds = next((cells for name, cells in draft.columns.items() if name.lower() == "type"), {})
        draft.directed = any(kind.lower() == "directed" for kind in kinds.values())
        return
    if header is None:
        _drop_counts(table)
    _read_remarks(table, draft)
    _add_ends(table, draft, 0, 1)
    if not draft.tails and len(draft.vertices) > 1:
        raise InputError(
            "No line holds an edge. Write two names on each, with a space, comma, semicolon or tab between."
        )
    if any(cell_at(row, 2).startswith("{") for row in table.rows[:1]):
        _add_dictionaries(table, draft)
    else:
        _add_unnamed_columns(table, draft)


def read_adjacency_list(table: Table, draft: Draft) -> None:
    """Each row holds a vertex and then its neighbours."""
    for row, line in zip(table.rows, table.lines, strict=True):
        draft.vertices.update(dict.fromkeys(row))
        for neighbour in row[1:]:
            draft.add_edge(row[0], neighbour, {}, line)


def _drop_counts(table: Table) -> None:
    """Textbooks and contests put the numbers of vertices and edges above the list."""
    rows = table.rows
    top = 2 if len(rows[0]) == 1 else 1
    counts = [cell for row in rows[:top] for cell in row]
    if len(counts) not in (2, 3) or counts[-1] != str(len(rows) - top) or len(rows) == top:
        return
    names = {name for row in rows[top:] for name in row[:2]}
    if not re.fullmatch("[0-9]{1,9}", counts[0]) or counts[0] != counts[-2] or len(names) > int(counts[0]):
        return
    if len(rows[0]) == len(rows[top]) and len(names) == int(counts[0]) and len(rows) > 3:
        raise ChoiceError(
            f"{table.place(0)} may be an edge, or give the numbers of vertices and edges. Choose whether it is a "
            "header; or delete it if it is, and move it down if it is not.",
            "header",
        )
    if len(rows[0]) == len(rows[top]):
        table.notes.append(
            f"{table.place(0)} is read as an edge. If it gives the numbers of vertices and edges, delete it."
        )
    elif len(names) < int(counts[0]):
        raise InputError(
            f"{table.place(0)} seems to declare {counts[0]} vertices, but the edges name {len(names)}. "
            "Delete that line to leave the others out."
        )
    else:
        table.drop_title(top)


def _read_remarks(table: Table, draft: Draft) -> None:
    """KONECT and SNAP say in comments what kind of graph follows."""
    first = table.comments[0] if table.comments else []
    draft.directed = first[:1] in (["asym"], ["Directed"])
    if first[:1] == ["bip"]:
        for row in table.rows:
            row[:2] = [side + name for side, name in zip("LR", row, strict=False)]
        draft.notes.append("The two sides of this bipartite graph are numbered apart: named L1, ... and R1, ...")
    for words in table.comments:
        declared = re.fullmatch(r"Nodes: \d+ Edges: (\d{1,12})", " ".join(words))
        if declared and int(declared[1]) > len(table.rows):
            draft.notes.append(
                f"A comment declares {int(declared[1]):,} edges, but there are {len(table.rows):,}: "
                "the file may be cut short."
            )


def _match_floats(table: Table, column: int, other: int) -> None:
    """pandas turns a column of whole numbers into floats at the least excuse, so 7 is 7.0 in one column only."""
    rows = table.rows
    if len(rows) < 3 or not all(re.fullmatch(r"[0-9]++\.0", cell_at(row, column)) for row in rows):
        return
    if not any(cell_at(row, other).endswith(".0") for row in rows):
        table.notes.append(f"One column writes whole numbers like {shown(rows[0][column])}: read without the .0.")
        for row in rows:
            row[column] = row[column].removesuffix(".0")


def _add_ends(table: Table, draft: Draft, tail: int, head: int) -> None:
    """Add the edges and their vertices, and leave in `table` only the rows that are edges."""
    _match_floats(table, tail, head)
    _match_floats(table, head, tail)
    names: dict[str, Hashable] = {}
    edges, lone = [], []
    last = max(tail, head)
    for index, row in enumerate(table.rows):
        if len(row) > last and (u := row[tail]) and (v := row[head]):
            draft.tails.append(names.setdefault(u, u))
            draft.heads.append(names.setdefault(v, v))
            draft.lines.append(table.lines[index])
            edges.append(row)
        elif (name := cell_at(row, tail)) and name not in names and sum(map(bool, row)) == 1:
            names[name] = name
            lone.append(index)
        else:
            found = listed([cell for cell in row if cell])
            raise InputError(f"{table.place(index)} has {found}, but an edge needs two ends. Complete or delete it.")
    if lone:
        first = f"{shown(table.rows[lone[0]][tail])} on {table.place(lone[0]).lower()}"
        draft.notes.append(f"{counted(len(lone), 'row')} with one name and no edge: read as a vertex, like {first}.")
        if len(table.rows[lone[0]][tail].split()) > 1:
            draft.notes.append("If that is meant as an edge, separate its cells as in the other rows.")
    draft.vertices, draft.ends_checked = dict.fromkeys(names), True
    table.rows, table.lines = edges, draft.lines


def _add_columns(table: Table, draft: Draft, names: dict[int, str]) -> None:
    draft.missing = ""
    columns = {column: draft.columns.setdefault(name, {}) for column, name in names.items()}
    for edge, row in enumerate(table.rows if columns else ()):
        for column, cell in enumerate(row):
            if column in columns:
                columns[column][edge] = cell


def _add_unnamed_columns(table: Table, draft: Draft) -> None:
    width = max(map(len, table.rows), default=2)
    if width > 3:
        for index, row in enumerate(table.rows):
            if len(row) != len(table.rows[0]):
                raise InputError(
                    f"{table.place(index)} has {len(row)} cells, but {table.place(0).lower()} has "
                    f"{len(table.rows[0])}. Write one edge on each, with quotes around a name or a decimal "
                    "number that holds the separator."
                )
    _add_columns(table, draft, {column: column_name(column) for column in range(2, width)})
    draft.unnamed_lengths = (column_name(2), "the third column")


def _add_dictionaries(table: Table, draft: Draft) -> None:
    """networkx ends each line with the edge's attributes, as Python prints a dictionary."""
    for edge, row in enumerate(table.rows):
        text = table.separator.join(row[2:]) or "{}"
        body, position = text[1:-1].strip(), 0
        while pair := _PAIR.match(body, position):
            if name := pair[1] or pair[2]:
                draft.columns.setdefault(name, {})[edge] = pair[3].strip().strip("'\"")
            position = pair.end()
        if position < len(body) or text[0] + text[-1] != "{}":
            raise InputError(f"{table.place(edge)}: cannot read {shown(text)} as attributes like {{'weight': 2}}.")
