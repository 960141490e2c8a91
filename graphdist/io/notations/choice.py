"""Reading a text that has no format of its own: in one of the notations, or else as a table."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from graphdist.errors import InputError, LimitError
from graphdist.io.delimited import read_delimited
from graphdist.io.draft import Draft
from graphdist.io.formats.counts import Counts, declare, fits, split_bare_counts, split_worded_counts
from graphdist.io.formats.edge_header import named_ends
from graphdist.io.formats.tables import check_table, read_table
from graphdist.io.frames import unframed
from graphdist.io.notations.code import read_code
from graphdist.io.notations.links import read_links
from graphdist.io.notations.mermaid import read_headless_mermaid
from graphdist.io.notations.neighbours import read_neighbours
from graphdist.io.notations.pairs import read_glued, read_pairs
from graphdist.io.notations.rivalry import debris, verdict
from graphdist.io.notations.titles import is_apart, titles
from graphdist.io.options import ChoiceError, Declined, Doubt, Reading, TableOptions
from graphdist.io.survey import check_lines, check_tokens
from graphdist.io.table import SAMPLE
from graphdist.io.text import opening
from graphdist.io.wording import shown

Parser = Callable[[str, Draft], bool]

_AS_TABLE = Reading("A table, with the names as they stand", {"layout": "table"})
_AS_LINKS = Reading("The signs join the ends of edges", {"layout": "links"})
_AS_NEIGHBOURS = Reading("A vertex and then its neighbours", {"layout": "neighbours"})


class _Typed(NamedTuple):
    draft: Draft
    notation: Callable[..., bool]


def read_text(text: str, blank: Draft, options: TableOptions) -> Draft:
    """`blank` has the settings for the Draft that is returned."""
    counts, text = split_worded_counts(unframed(text))
    excuses: list[Declined] = []
    if options.layout in ("table", "triples") or _has_header(opening(text), options):
        draft = _table(text, blank, options)
    elif typed := _under_any_title(text, blank, options, excuses):
        draft = typed
    elif options.layout == "links":
        raise InputError(next(filter(None, map(str, excuses)), "There are no links. Write them like a - b"))
    else:
        draft = _checked_table(text, blank, options, _best(excuses, text))
    if counts:
        declare(counts, draft)
    return draft


def _under_any_title(text: str, blank: Draft, options: TableOptions, excuses: list[Declined]) -> Draft | None:
    """A first line is no title if it is in the notation of the rest. A table finds its own, which may be a header."""
    whole = _typed(text, blank, options, excuses)
    for title, below in titles(text):
        counts, rest = split_worded_counts(below)
        found = None if _has_header(opening(rest), options) else _typed(rest, blank, options, excuses)
        if not found:
            continue
        if (whole and whole.notation == found.notation) or not is_apart(title, found.draft):
            break
        found.draft.notes.insert(0, f"Skipped the title {shown(title)}.")
        if counts:
            declare(counts, found.draft)
        return found.draft
    return whole.draft if whole else None


def _typed(text: str, blank: Draft, options: TableOptions, excuses: list[Declined]) -> _Typed | None:
    """In the notation that accounts for it, unless a table reads better. `excuses` gets why, if no table is sound."""
    sample, rival = opening(text), None
    with suppress(InputError):
        rival = _table(sample, blank, replace(options, layout="table", header=options.header or False))
    is_sound = rival is not None and bool(rival.tails) and not debris(rival)
    if is_sound and options.layout != "links":
        excuses = []
    for parser, typed, is_clear in _readings(sample if is_sound else text, blank, options, excuses):
        if options.layout == "matrix" and typed.unnamed_lengths != ("value", "the entries of the matrix"):
            continue
        is_told = options.layout in ("links", "neighbours")
        outcome = verdict(typed, is_clear, rival) if rival and is_sound and not is_told else "typed"
        if outcome == "ask" and options.layout is None:
            raise Doubt(
                f"In {shown(rival and rival.tails[0])}, the signs may be part of a name, or stand between two names.",
                "layout",
                [_AS_TABLE, _AS_NEIGHBOURS if parser is read_neighbours else _AS_LINKS],
            )
        if outcome != "typed":
            break
        notation = parser.func if isinstance(parser, partial) else parser
        if not is_sound or len(sample) == len(text):
            _check_neighbours(parser, typed, text, options)
            return _Typed(typed, notation)
        with suppress(Declined):
            return _Typed(_parsed(parser, text, blank)[0], notation)
    return None


def _has_header(sample: str, options: TableOptions) -> bool:
    """Under headings such as source and target, names may hold anything."""
    first = sample.lstrip().partition("\n")[0].partition("\r")[0][:2000]
    words = re.split(r"[,;\t|]" if re.search(r"[,;\t|]", first) else r"\s++", first)
    return options.ends is not None or (not re.search(r"[{=:>]|^[\[(]", first) and named_ends(words) is not None)


def _readings(
    text: str, blank: Draft, options: TableOptions, excuses: list[Declined]
) -> Iterator[tuple[Parser, Draft, bool]]:
    """The notations that account for `text`. Those that got some way add their reason to `excuses`."""
    code: Parser = partial(read_code, options=options)
    parsers: list[Parser] = [read_links, read_headless_mermaid, code, read_glued, read_pairs, read_neighbours]
    for parser in [code, read_neighbours] if options.layout == "neighbours" else parsers:
        try:
            yield parser, *_parsed(parser, text, blank)
        except Declined as excuse:
            excuses.append(excuse.with_traceback(None))


def _parsed(parser: Parser, text: str, blank: Draft) -> tuple[Draft, bool]:
    """With or without a line of counts on top."""
    is_code = isinstance(parser, partial)
    if len(text) > 2**16:
        if not is_code:
            _check_opening(parser, text, blank)
            check_lines(text, blank.limits)
        elif not re.search(r"[(\[{]", text[:2000]):
            raise Declined("")
        check_tokens(text, blank.limits, 3 if is_code else 8)
        blank.limits.check(len(text), blank.limits.cells * (3 if is_code else 1), "characters in this format")
    counts, rest = split_bare_counts(text)
    if counts:
        with suppress(Declined):
            is_clear = parser(rest, draft := blank.blank())
            if fitting := next((c for c in (counts, Counts(None, counts.vertices)) if fits(c, draft)), None):
                declare(fitting, draft)
                return draft, is_clear
    is_clear = parser(text, draft := blank.blank())
    return draft, is_clear


def _check_opening(parser: Parser, text: str, blank: Draft) -> None:
    """Decline a long text by its first lines, so that it is not held to the limits of a notation that it is not in."""
    start = split_bare_counts(text[: 2**12])[1]
    ends = (max(map(start.rfind, marks)) for marks in ("\r\n", ",;", " -"))
    parser(start[: next((end for end in ends if end > 0), None)].rstrip(" ->"), blank.blank())


def _check_neighbours(parser: Parser, typed: Draft, text: str, options: TableOptions) -> None:
    """`1 -> 2, 3` may give a length or a second neighbour, and `1 -> 2 -> 3` may be a path or a linked list."""
    if parser is not read_links or options.layout is not None or len(text) > 2**16:
        return
    with suppress(Declined):
        read_neighbours(text, lists := typed.blank())
        arcs = {*zip(lists.tails, lists.heads, strict=True)}
        is_mutual = len(arcs) == len(lists.tails) and arcs == {(v, u) for u, v in arcs}
        lengths = typed.columns.get("value", [])
        if is_mutual or (
            lengths
            and re.search(r"(?:>|→)[^\r\n]*,", text)
            and {*lengths} - {""} <= {*lists.tails, *lists.heads}
            and all(str(v).isdigit() for v in lists.vertices)
        ):
            raise Doubt(
                "Each line may be a link or a path, or list a vertex's neighbours.",
                "layout",
                [_AS_LINKS, _AS_NEIGHBOURS],
            )


def _table(text: str, blank: Draft, options: TableOptions) -> Draft:
    draft = blank.blank()
    check_table(text, draft.limits)
    read_table(read_delimited(text, draft.notes, draft.limits), draft, options)
    return draft


def _checked_table(text: str, blank: Draft, options: TableOptions, excuse: str) -> Draft:
    """A table whose names hold the debris of a notation is that notation with a slip in it."""
    try:
        draft = _table(text, blank, options)
    except LimitError:
        raise
    except InputError as error:
        is_settled = isinstance(error, ChoiceError) and error.option in ("header", "decimal", "ends")
        if excuse and not is_settled and re.search(r"[-=]>|--|:\s|[(\[{→]|\w ?- ?[^\W\d]", text[:2000]):
            raise InputError(excuse) from None
        raise
    is_typed = len(draft.tails) <= SAMPLE
    name = debris(draft) if is_typed and options.layout is None and options.header is None else None
    if name is not None and f'"{name}"' not in text:
        reason = excuse or "Write one edge on each line, such as: a b"
        raise Doubt(f"{shown(name)} does not look like the name of a vertex. {reason}", "layout", [_AS_TABLE])
    return draft


def _best(excuses: list[Declined], text: str) -> str:
    """That of the notation that came furthest. Brackets speak for code."""
    told = [str(excuse) for excuse in excuses if str(excuse)]

    def reach(message: str) -> tuple[bool, int]:
        line = re.match(r"Line (\d++)", message)
        is_code = "Write it like" not in message
        return is_code == bool(re.match(r"[^\r\n>-]*?[(\[{]", text.lstrip()[:200])), int(line[1]) if line else 0

    return max(told, key=reach, default="")
