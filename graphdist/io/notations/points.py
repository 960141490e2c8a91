"""Points as people type them: `(1, 2), (3, 4)`, `A = (1, 2)`, `A: 1, 2`, `1,2 3,4`, and lists in code.

Each notation makes a Table with a row for each point, so that columns and numbers are read as in a file.
"""

import re
from contextlib import suppress

from graphdist.errors import InputError
from graphdist.io.delimited import read_delimited
from graphdist.io.frames import unframed
from graphdist.io.limits import Limits
from graphdist.io.notations.literal import Call, Group, Pair, Value, pairs_of, parse_literal, spelled, words_of
from graphdist.io.notations.words import NUMBER, are_short, revealed, statements, without_bullet
from graphdist.io.numerals import is_number, stands_for_number
from graphdist.io.options import Declined, Doubt, PointLayout, Reading
from graphdist.io.survey import check_tokens, line_count
from graphdist.io.table import Table
from graphdist.io.wording import shown

Rows = list[list[str]]
Point = tuple[str, list[str], str]
"""A name, coordinates and a value. The first and the last may be empty."""

_AXES = ["x", "y", "z", "w"]
_COLUMN = re.compile(r"(?i)([xyzw])s?|(name|label|value|weight)s?")
_KEYED = re.compile(rf"(?i)\b(x|y|z|w|value|f|weight)\s*+[:=]\s*+({NUMBER})[\s,;]*+")
_MOST_TYPED = 2**20
_FEW_LINES = 4


def point_table(text: str, layout: PointLayout | None, notes: list[str], limits: Limits) -> Table:
    """Raises Doubt if one line may be one point or several."""
    excuse, text = "", unframed(text)
    is_bracketed = re.match(
        r"(?:\s*+(?:#|//|import )[^\r\n]*+)*+\s*+(?:[^\r\n,;\t]{0,40}:\s*+)?[^\r\n,;\t]{0,40}?[(\[{⟨<]", text
    )
    if is_bracketed:
        check_tokens(text, limits, 3)
        try:
            return _table(_bracketed(text, layout), notes)
        except Declined as refusal:
            excuse = str(refusal)
    if layout != "table" and len(text) < _MOST_TYPED:
        with suppress(Declined):
            return _table(_unbracketed(text, layout), notes)
    limits.check(line_count(text), limits.vertices + 1000, "lines of points")
    table = read_delimited(text, notes, limits)
    if len(table.rows) > 1 and table.rows[0] == [str(len(table.rows) - 1)] and len(table.rows[1]) > 1:
        table.drop_title(1)  # The number of points.
    cells = (cell for row in table.rows[:50] for cell in row)
    if odd := next(
        (cell for cell in cells if re.search(r"^[(\[{]++[-\d.]++$|^[-\d.]++[)\]}]++$|\w[(\[][-\d.]++$", cell)), None
    ):
        raise InputError(excuse or f"Cannot read {shown(odd)}. Write each point like (1, 2), or each like 1, 2")
    return table


def _table(rows: Rows, notes: list[str]) -> Table:
    first = int(is_number(rows[0][-1]))  # A header is no point.
    return Table(rows, [*range(first, len(rows) + first)], notes, ",", line_word="Point", is_bracketed=True)


def _one_or_several(count: int, several: str) -> Doubt:
    readings = [Reading("One point", {"layout": "table"}), Reading(several, {"layout": "list"})]
    return Doubt(f"These {count} entries may be the coordinates of one point, or several points.", "layout", readings)


def _bracketed(text: str, layout: PointLayout | None) -> Rows:
    text = re.sub(
        r"\(\s*+([-\d]++,\d++|[-\d]++)(?:\s*+[;|]\s*+[-\d]++(?:,\d++)?)++\s*+\)", lambda m: m[0].replace(",", "."), text
    )
    text = re.sub(r"(?m)^[ \t]*+(?:[-*•]|\d{1,3}[.)])[ \t]++(?=\w*+ ?[:=]? ?[(\[])", "", text)
    items = parse_literal(re.sub(r"(?i)\A\s*+(?:my |the )?points:[ \t]*+(?=[\r\n])", "", text))
    for _ in range(2):  # Through `points = [...]`.
        only = items[0] if len(items) == 1 else ""
        inner = only.value if isinstance(only, Pair) else only
        words = words_of(inner)
        if isinstance(inner, Group) and words is None:
            items = inner.items
        elif isinstance(inner, Group) and words and inner.bracket != "(" and all(map(is_number, words)):
            is_column = isinstance(only, Pair) or len(words) > len(_AXES) or len(words) == 1
            if layout is None and not is_column:
                raise _one_or_several(len(words), "Points on a line")
            return [words] if layout == "table" and not is_column else [[word] for word in words]
        if len(items) != 1 or pairs_of(items[0]):
            break
    if columns := _columns(items):
        return columns
    if items and all(map(pairs_of, items)):
        return _records([{spelled(key): spelled(value) for key, value in pairs_of(item) or ()} for item in items])
    tuples = [words_of(item) for item in items]
    if tuples and all(tuples):
        rows = [list(map(str, words or ())) for words in tuples]
        if len(rows) == 1 and len(rows[0]) > len(_AXES) and all(map(is_number, rows[0])):
            return [[word] for word in rows[0]]
        if odd := next((cell for row in rows for cell in row if re.fullmatch(r"-?\d++/\d++", cell)), None):
            raise InputError(f"Write {shown(odd)} as a decimal number.")
        return rows
    return _rows(_points(items))


def _columns(items: list[Value]) -> Rows | None:
    """`x = [1, 2]` and `y = [3, 4]`."""
    pairs = pairs_of(Group("", items)) or []
    keys = [_COLUMN.fullmatch(spelled(key)) for key, _ in pairs]
    if not pairs or not all(keys) or any(isinstance(value, Group) and value.bracket == "(" for _, value in pairs):
        return None
    columns = [[value] if isinstance(value, str) else words_of(value) or [] for _, value in pairs]
    if len({*map(len, columns)}) > 1:
        raise Declined("The lists of coordinates differ in length.")
    return [[key[1] or key[2] for key in keys if key], *map(list, zip(*columns, strict=True))]


def _records(records: list[dict[str, str]]) -> Rows:
    headings = list(dict.fromkeys(key for record in records[:400] for key in record))[:400]
    return [headings, *([record.get(key, "") for key in headings] for record in records)]


def _points(items: list[Value]) -> list[Point]:
    """From `A(1, 2)`, `A (1, 2)`, `A = (1, 2)`, `(1, 2): 5`, `(1, 2) 5` and `(A, (1, 2))`."""
    points: list[Point] = []
    name = ""
    names_follow = bool(items) and isinstance(items[-1], str) and not isinstance(items[0], str)
    for item in items:
        if isinstance(item, str) and points and not name and (is_number(item) or names_follow):
            last = points[-1]
            points[-1] = (last[0], last[1], item) if is_number(item) else (item, last[1], last[2])
        elif isinstance(item, str) and not is_number(item):
            name = f"{name} {item}".strip()
        else:
            own, coordinates, value = _point(item)
            points.append((f"{name} {own}".strip(), coordinates, value))
            name = ""
    if name or not points:
        raise Declined("")
    return points


def _point(item: Value) -> Point:
    parts: list[Value] = [item]
    if isinstance(item, Call):
        parts = ["" if item.name in ("Point", "new Point", "c") else item.name, item.arguments]
    elif isinstance(item, Pair):
        if isinstance(item.value, Pair):
            return _point(Group("(", [item.key, *item.value]))
        left = [item.key.name, item.key.arguments] if isinstance(item.key, Call) else [item.key]
        right = item.value.arguments if isinstance(item.value, Call) else item.value
        is_spread = isinstance(right, Group) and right.bracket == "" and words_of(right) is None
        parts = [*left, *(right.items if isinstance(right, Group) and is_spread else [right])]
    elif isinstance(item, Group) and words_of(item) is None:
        parts = item.items
    at = next((i for i, part in enumerate(parts) if isinstance(part, Group)), len(parts))
    group, before, after = parts[at] if at < len(parts) else "", parts[:at], parts[at + 1 :]
    keyed = pairs_of(group)
    coordinates = (
        [spelled(value) for _, value in keyed]
        if keyed and [key for key, _ in keyed] == _AXES[: len(keyed)]
        else words_of(group)
    )
    if (
        not coordinates
        or not any(map(stands_for_number, coordinates))
        or before[1:]
        or after[1:]
        or not all(isinstance(p, str) for p in before + after)
    ):
        raise Declined(f"Cannot read {shown(spelled(item))} as a point. Write it like A = (1, 2)")
    name, value = "".join(map(str, before)), "".join(map(str, after))
    return (value, coordinates, "") if value and not name and not is_number(value) else (name, coordinates, value)


def _rows(points: list[Point]) -> Rows:
    size = len(points[0][1])
    for number, (_, coordinates, _) in enumerate(points, 1):
        if len(coordinates) != size or size > len(_AXES):
            raise InputError(
                f"Point {number} has {len(coordinates)} coordinates. Every point needs the same number, from 1 to 4."
            )
    is_named, is_valued = (any(point[i] for point in points) for i in (0, 2))
    header = [*["name"] * is_named, *_AXES[:size], *["value"] * is_valued]
    return [header, *([*[name] * is_named, *at, *[value] * is_valued] for name, at, value in points)]


def _unbracketed(text: str, layout: PointLayout | None) -> Rows:
    lines = [without_bullet(line) if line[0] in "*•" else line for _, line in statements(text)]
    if not lines:
        raise Declined("")
    if all(re.search(r"(?i)\bx\s*+[:=]", line) for line in lines) and not any(
        re.search(r"\d\s*+,\s*+[-\d]", line) for line in lines
    ):
        records = [
            {"name": revealed(_KEYED.sub("", line).strip(" ,;:"))} | dict(_KEYED.findall(line)) for line in lines
        ]
        if not any(re.search(r"[=:]|\d[\s,]++\d|^\d", record["name"]) for record in records):
            return _records(records)
    if all(
        re.match(r"[^:=,;\t]++[:=](?!\d\d\b\S*+\s*+[,;\t].*:|//)", line) and not re.match(r"[\d :.-]++:\d", line)
        for line in lines
    ):
        return _named(lines)
    if len(lines) == 1 and re.match(r"[^\W\d].*\d\s*+[,;]\s*+[^\W\d]\w*+[\s,]++-?\d", lines[0][:2000]):
        return _named([re.sub(r"(?<![\w.])([^\W\d]\w*+)[\s,]++", r"\1: ", lines[0])])  # As in A 1 2, B 3 4.
    spaced = [re.fullmatch(r"([^\W\d]\w*+) ++([-−+.\d]++(?: *+, *+[-−+.\d]++)++)", line) for line in lines]
    if len({match[1] for match in spaced if match}) == len(lines):
        if layout is None and not are_short(match[1] for match in spaced if match):
            readings = [
                Reading("It ends the name", {"layout": "table"}),
                Reading("It is a coordinate", {"layout": "list"}),
            ]
            raise Doubt("The first number on each line may end a name, or be a coordinate.", "layout", readings)
        return _named([line.replace(" ", ":", 1) for line in lines])
    return _several_on_a_line(lines, layout)


def _named(lines: list[str]) -> Rows:
    """`A: 1, 2`, or `x: 1, 3` above `y: 2, 4`."""
    entries = []
    for line in lines:
        for part in re.split(r"\s*+[;,]\s*+(?=[^\W\d][^:=,;]*+[:=])", line.rstrip(",;")):
            name, rest = re.split(r"\s*+[:=]\s*+", part + ":", maxsplit=1)
            numbers = _numbers(rest[:-1])
            if not numbers or not all(map(is_number, numbers)):
                raise Declined("")
            entries.append((revealed(name), numbers))
    if columns := _columns([Pair(name, Group("", [*numbers])) for name, numbers in entries]):
        return columns
    if len(entries) == 1 and (
        len(entries[0][1]) > len(_AXES) or re.fullmatch(r"(?i)points|keys|numbers", entries[0][0])
    ):
        return [[number] for number in entries[0][1]]
    return _rows([(name, numbers, "") for name, numbers in entries])


def _numbers(text: str) -> list[str]:
    """Commas part numbers, unless something else does."""
    for between in (r"\s*+[;|]\s*+", r"\s*+,\s++", r"\s++", ","):
        if len(parts := re.split(between, text.strip())) > 1:
            return parts
    return parts


def _several_on_a_line(lines: list[str], layout: PointLayout | None) -> Rows:
    """`1,2 3,4`, `1 2; 3 4` and `1 2, 3 4`, and on a single line `3 1 4 1 5`."""
    for between in (r"\s*+;\s*+", r"\s++[/|]\s++", r"\s*+,\s++", r"\s++", ","):
        split = [[_numbers(part) for part in re.split(between, line.rstrip(",;"))] for line in lines]
        rows = [row for found in split for row in found]
        sizes = {len(row) for row in rows}
        if len(rows) > len(lines) and len(sizes) == 1 and all(is_number(cell) for row in rows for cell in row):
            break
    else:
        raise Declined("")
    is_table = len({len(found) for found in split}) == 1 and all(
        is_number(part) for line in lines for part in re.split(between, line.rstrip(",;"))
    )
    if layout == "list" or (not is_table and (sizes != {1} or min(map(len, split[:-1] or split)) > len(_AXES))):
        return rows
    if between == r"\s++" and sizes != {1} and 1 < len(lines) <= _FEW_LINES and "\t" not in "".join(lines):
        readings = [
            Reading("Decimal commas", {"layout": "table"}),
            Reading("Commas between coordinates", {"layout": "list"}),
        ]
        raise Doubt("The commas may be decimal marks, or stand between coordinates.", "layout", readings)
    if len(lines) == 1 and (sizes != {1} or len(rows) > len(_AXES)):
        raise _one_or_several(len(rows), "Points on a line" if sizes == {1} else "Several points")
    raise Declined("")
