"""The lesson's two charts: how pieces shrink, and how the bounds grow."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from graphdist.lessons.running_time.counts import Counts
from graphdist.lessons.running_time.pictures import BOUND, BUILD, SEARCH
from graphdist.stage.graphs.study import piece_ref
from graphdist.stage.marks import Caption, Line, Mark, Node, Position, Text
from graphdist.stage.text import tex


class _Chart:
    """Two axes from the origin."""

    def __init__(self, right: float, top: float) -> None:
        self.right, self.top = right, top

    def at(self, x: float, y: float) -> Position:
        return round(0.08 + 0.9 * x / self.right, 4), round(0.86 - 0.8 * y / self.top, 4)

    def axes(self, name: str, across: Iterable[tuple[float, str]], up: Iterable[tuple[float, str]]) -> Iterator[Mark]:
        yield Line((self.at(0, self.top), self.at(0, 0), self.at(self.right, 0)))
        yield Text((0.53, 0.94), name, side="below")
        yield from (Text(self.at(x, 0), text, side="below") for x, text in across)
        yield from (Text(self.at(0, y), text, side="left") for y, text in up)

    def curve(self, points: Sequence[tuple[float, float]], role: str) -> Line:
        return Line(tuple(self.at(x, y) for x, y in points), role)


def shrinking(counts: Counts, stage: int) -> Iterator[Mark]:
    """The largest piece on each level, beside what balance promises; from stage 1 its halvings; at 2 the copies."""
    n, k, stall = counts.n, counts.k, counts.k * (counts.k + 1)
    last = max(len(counts.levels), 3 * (k + 1))
    chart, depths = _Chart(last, max(n, stall * (stage == 2))), range(last + 1)
    yield Caption("The vertices in the largest piece of each level")
    yield from chart.axes("level", ((depth, str(depth)) for depth in depths[:: k + 1]), ((0, "0"), (n, str(n))))
    if stage == 1:
        for half in range(1, 4):
            corner = half * (k + 1), n / 2**half
            yield chart.curve([(0, corner[1]), corner, (corner[0], 0)], "current")
            yield Text(chart.at(0, corner[1]), f"n/{2**half}", "current", "left")
    if stage == 2:
        promise = [stall + (n - stall) * (k / (k + 1)) ** depth for depth in depths]
        yield from (chart.curve(list(enumerate(promise)), "wrong"), chart.curve([(0, stall), (last, stall)], "faint"))
        at = chart.at(last * 0.75, promise[round(last * 0.75)] + (0.04 if n > stall else -0.04) * chart.top)
        yield Text(at, f"with Z, it tends to {stall}", "wrong", "above" if n > stall else "below")
    ideal = [(depth, n * (k / (k + 1)) ** depth) for depth in depths]
    yield chart.curve(ideal, BOUND)
    yield Text(chart.at(last, ideal[-1][1] + 0.12 * chart.top), f"times {k}/{k + 1} on each level", side="left")
    largest = [level.largest for level in counts.levels]
    yield chart.curve([(depth, cost.size) for depth, cost in enumerate(largest)], "answer")
    for depth, cost in enumerate(largest):
        name = piece_ref(cost.piece.name)
        yield Node(name, chart.at(depth, cost.size), "answer", note=str(cost.size), side="below", refs=(name,))


def growth(counts: Counts) -> Iterator[Mark]:
    """Both bounds for larger graphs with the same k, on logarithmic axes."""
    even = counts.break_even
    logs = range(1, round(1.7 * even) + 1)
    theorem, searches = ([(h, math.log10(counts.grown(h)[i])) for h in logs] for i in range(2))
    chart = _Chart(logs[-1], searches[-1][1])

    def ticks(most: float, unit: float) -> list[tuple[float, str]]:
        exponents = range(0, int(most / unit) + 1, math.ceil(most / unit / 6))
        return [(e * unit, tex(f"10^{{{e}}}") if e else "1") for e in exponents]

    yield Caption(f"The two bounds for k = {counts.k}, without their constant factors")
    yield from chart.axes("vertices n", ticks(chart.right, math.log2(10)), ticks(chart.top, 1))
    yield from (chart.curve(searches, SEARCH), chart.curve(theorem, BUILD))
    late = round(0.88 * len(logs)) - 1
    h, above, below = logs[late], searches[late][1], theorem[late][1]
    yield Text(chart.at(h - 0.03 * logs[-1], above), "a search from every vertex", SEARCH, "left")
    yield Text(chart.at(h, below - 0.05 * chart.top), "Theorem 1", BUILD, "below")
    here = math.log2(counts.n)
    yield chart.curve([(here, 0), (here, chart.top * 0.75)], "current")
    yield Text(chart.at(here, chart.top * 0.75), "this graph", "current", "above")
    yield Node("even", chart.at(*theorem[even - 1]), "current", refs=("even",))
