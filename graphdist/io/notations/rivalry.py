"""Whether a text that a notation accounts for is better read as a table, whose names hold the notation's signs.

`a-b b-c` is two links, and `Jean-Luc Mary-Ann` is one edge between two people. The evidence is which names recur.
"""

import re
from collections import Counter
from collections.abc import Hashable
from typing import Literal

import networkx as nx

from graphdist.io.draft import Draft
from graphdist.io.notations.words import are_short
from graphdist.io.numerals import is_number
from graphdist.io.table import SAMPLE

Verdict = Literal["typed", "table", "ask"]

_DEBRIS = re.compile(r"[-=]>|<-|[→←↔⟶]|\S[:,;]$|^[-–—−~>:=|&•]++$")
_BALANCED = re.compile(r"\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}")
_FEW_ROWS = 20


def debris(table: Draft) -> str | None:
    """A name that holds an arrow or half a pair of brackets, or that is a link between two other names."""
    ends = {*table.tails, *table.heads}
    halves = {half for end in ends for half in str(end).split("-")} if len(ends) < len(table.vertices) else set()
    for name in map(str, table.vertices):
        bare = _BALANCED.sub("", _BALANCED.sub("", _BALANCED.sub("", name)))
        if _DEBRIS.search(name) or re.search(r"[()\[\]{}]", bare):
            return name
        if (
            name not in ends
            and len(parts := re.split(r"[-–\s,;:]++", name)) > 1
            and any(p in ends or (p in halves and are_short(parts)) for p in parts)
        ):
            return name
    return None


def verdict(typed: Draft, is_clear: bool, table: Draft) -> Verdict:
    """`is_clear` says that the notation's signs are seldom found in names. The first evidence that applies decides."""
    ends = Counter(str(end) for pair in _edges(table) for end in pair)
    if not ends or debris(table) or {*table.heads} == {"to"} or {*table.tails} == {"*"}:
        return "typed"
    edges, lengths = _edges(typed), _lengths(typed)
    if _edges(table) == edges and len(table.vertices) == len(typed.vertices):
        # Both give the same edges. A table is quicker to read, which matters only if it is long.
        return "table" if _lengths(table) == lengths and (len(edges) > SAMPLE or not is_clear) else "typed"
    if any(str(name) not in ends and name not in typed.vertices for name in table.vertices):
        return "typed"  # The table has a row that it cannot split.
    if 0 < len(lengths) < len(edges):
        return "table"
    names = [*map(str, typed.vertices)]
    short, few = are_short(names), len(table.tails) <= _FEW_ROWS
    eats_lengths = not {*lengths}.isdisjoint(map(str, table.heads)) and not _lengths(table)
    is_numbered = not is_clear and _is_word_and_number(typed)
    if short and eats_lengths and not is_numbered:
        return "typed"
    recurring, whole = {name for name, count in ends.items() if count > 1} - {*lengths}, "\n".join(names)
    if any(name not in whole for name in recurring):  # The notation cuts up a name that the table uses twice.
        return "ask" if short and all(map(str.isalpha, names)) else "table"
    if not all(map(is_number, _lengths(table)[1:] or _lengths(table))):
        return "typed"
    if any(re.fullmatch(r"0\d++", name) for name in names) and not is_clear:
        return "table"  # Dates, or ids.
    if is_numbered or any(len(edge) == 1 for edge in edges):
        return "ask" if short and len(table.tails) == 1 else "table"
    chained = not {*typed.tails}.isdisjoint(typed.heads)
    connected = bool(edges) and nx.is_connected(nx.Graph([*zip(typed.tails, typed.heads, strict=True)]))
    if is_clear:
        return "ask" if recurring and not (short or chained) else "typed"
    if short:
        return "typed" if few or connected else "ask"
    if connected:
        return "typed" if chained or eats_lengths else "ask"
    return "ask" if few and (chained or eats_lengths) else "table"


def _is_word_and_number(typed: Draft) -> bool:
    """Whether every edge is like node-1 or Gate 2."""
    return not any(is_number(str(v)) for v in typed.tails) and all(is_number(str(v)) for v in typed.heads)


def _edges(draft: Draft) -> list[frozenset[Hashable]]:
    return [frozenset(map(str, ends)) for ends in zip(draft.tails, draft.heads, strict=True)]


def _lengths(draft: Draft) -> list[str]:
    """In the first column, which is where a length without a heading is."""
    return [cell for cell in next(iter(draft.columns.values()), ()) if cell]
