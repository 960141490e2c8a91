"""The lesson's diagrams. A count is always solid, and its bound a dashed outline."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from graphdist.lessons.running_time.counts import Counts, PieceCost
from graphdist.rangetree import bounds
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Study, piece_label, piece_ref
from graphdist.stage.marks import Area, Caption, Line, Mark, Text, rectangle
from graphdist.stage.text import bold, magnitude, tex, z

SEARCH, BUILD, QUERY, BOUND = "group3", "group1", "group0", "added"
FACTORS = {
    "n": ("n", "vertices", "per level"),
    "B": ("B(n,k)", "ways down", "a tree"),
    "paths": ("2^k", "two ends", "per axis"),
    "trees": ("k", "trees", "per piece"),
    "halve": ("k", "levels to", "halve n"),
    "log": ("log n", "halvings", "in all"),
}
_MOST_NAMED, _MOST_NUMBERED = 16, 18
_WORK = 0.68
"""In the picture of levels, where the pieces end and the bars for their work begin."""


def formula(counts: Counts, known: Collection[str], current: Collection[str]) -> Iterator[Mark]:
    """Theorem 1 as a row of factors. Those that are `known` say where they come from."""
    n, k = counts.n, counts.k
    values = n, bounds.binomial_bound(n, k), 2**k, k, k, bounds.height(n)
    for place, ((key, (name, *why)), value) in enumerate(zip(FACTORS.items(), values, strict=True)):
        middle = (place + 0.5) / len(FACTORS)
        role = "current" if key in current else "answer" if key in known else "plain"
        yield Area(rectangle(middle - 0.07, middle + 0.07, 0, 0.54), role, refs=(f"factor:{key}",))
        yield Text((middle, 0.27), bold(tex(name)), side="above")
        yield Text((middle, 0.27), magnitude(value), side="below")
        if place:
            yield Text((place / len(FACTORS), 0.27), "·")
        if key in known:
            yield from (Text((middle, 0.78), why[0], side="above"), Text((middle, 0.78), why[1], side="below"))


def searches(study: Study, sources: Collection[int], each: int) -> Iterator[Mark]:
    """A row for each vertex, as long as a search is. Only the `sources` are searched from."""
    n, tall = len(study), min(0.08, 1 / len(study))
    yield Caption(f"{len(sources)} of {n} searches, each of {each:,} operations")
    for v in range(n):
        yield Area(rectangle(0.2, 1, v * tall, (v + 1) * tall), SEARCH if v in sources else "faint", refs=(ref(v),))
        if n <= _MOST_NAMED or (v in sources and len(sources) < n):
            yield Text((0.2, (v + 0.5) * tall), study.names[v][:14], "plain" if v in sources else "faint", "left")


def piece(cost: PieceCost) -> Iterator[Mark]:
    """A bar for the searches, and one for each range tree inside the outline of its bound."""
    t, trees = cost.piece, cost.trees
    sources = list(t.Z) if cost.trees else sorted(t.vertices)
    widest = max([cost.searches, *(max(tree.bound, tree.total) for tree in trees)])
    step = min(0.2, 1 / (len(trees) + 1))

    def bar(row: int, start: int, end: int, role: str, refs: tuple[str, ...] = ()) -> Area:
        left, right = (0.24 + 0.5 * operations / widest for operations in (start, end))
        return Area(rectangle(left, right, (row + 0.15) * step, (row + 0.85) * step), role, refs=refs)

    yield Caption(f"The operations in {piece_label(t.name)} itself")
    each = cost.searches // len(sources)
    yield from (bar(0, i * each, (i + 1) * each, SEARCH, (ref(v),)) for i, v in enumerate(sources))
    yield Text((0.24, step / 2), "searches", side="left")
    yield Text((0.74, step / 2), f"{cost.searches:,}", side="right")
    for row, tree in enumerate(trees, 1):
        built, middle = tree.built, (row + 0.5) * step
        yield bar(row, 0, tree.bound, BOUND)
        yield bar(row, 0, built.entries, BUILD)
        yield bar(row, built.entries, tree.total, QUERY)
        yield Text((0.24, middle), f"{z(built.i)}'s tree on {'X' if built.flipped else 'Y'}", side="left")
        yield Text((0.74, middle), f"{tree.total:,} of {tree.bound:,}", side="right")


def product(counts: Counts) -> Iterator[Mark]:
    """The three parts of the bound, each with the most that the run needed of it."""
    dearest = max(round(cost.own / cost.size) for cost in counts.cuts)
    parts = (
        ("(k+1)·log n levels", len(counts.levels), counts.most_levels),
        ("times n vertices on a level, and the copies", max(level.size for level in counts.levels), counts.n),
        (tex("times S = 2k·2^k·B(n,k) for each vertex"), dearest, counts.per_vertex),
    )
    yield Caption("Each part of the bound, and the most that this run needed")
    for row, (name, needed, bound) in enumerate(parts):
        top, most = (row + 0.3) / 3, max(needed, bound)
        yield Text((0, top - 0.04), bold(name), side="right")
        yield Area(rectangle(0, bound / most, top, top + 0.12), BOUND)
        yield Area(rectangle(0, max(0.003, needed / most), top, top + 0.12), "answer")
        yield Text((0, top + 0.16), f"{needed:,}, against {magnitude(bound)}", side="right")


def levels(counts: Counts, shown: int, current: int = -1) -> Iterator[Mark]:
    """A row for each of the first levels: its pieces, as wide as they are large, and a bar for its work."""
    scale = (_WORK - 0.08) / max(level.size for level in counts.levels)
    busiest, step = max(level.work for level in counts.levels), min(0.28, 0.93 / len(counts.levels))
    yield Caption("Each piece is as wide as it has vertices")
    yield Text((0.04 + counts.n * scale, 0.06), f"n = {counts.n}", side="above")
    yield Text((_WORK, 0.06), "operations", side="above")
    for depth, level in enumerate(counts.levels[:shown]):
        top, bottom, left, seen = 0.07 + (depth + 0.1) * step, 0.07 + (depth + 0.9) * step, 0.04, set[int]()
        for cost in level.pieces:
            t, right = cost.piece, left + cost.size * scale
            role = "current" if depth == current else "split" if cost.trees else SEARCH
            copied = left + len(seen & t.vertices) * scale
            yield Area(rectangle(left, right, top, bottom), role, piece_label(t.name), (piece_ref(t.name),))
            if copied > left:
                yield Area(rectangle(left, copied, top, bottom), "cut", refs=(piece_ref(t.name),))
            left, seen = right, seen | t.vertices
        left, middle = _WORK, (top + bottom) / 2
        built = sum(tree.built.entries for cost in level.cuts for tree in cost.trees)
        searched = sum(cost.searches for cost in level.pieces)
        parts = {SEARCH: searched, BUILD: built, QUERY: level.work - searched - built}
        for role, many in parts.items():
            right = left + 0.18 * many / busiest
            yield from [Area(rectangle(left, right, top, bottom), role)] * bool(many)
            left = right
        if len(counts.levels) <= _MOST_NUMBERED or depth in (0, current):
            yield Text((0.035, middle), str(depth), side="left")
            yield Text((left, middle), f"{level.work:,}", side="right")
    yield Line(((0.04 + counts.n * scale, 0.06), (0.04 + counts.n * scale, 0.07 + shown * step)), BOUND)
