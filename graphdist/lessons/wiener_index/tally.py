"""Which pairs of vertices a run of Algorithm E has counted, and how often.

The algorithm only ever sees sums. The pairs behind each sum are read off the points and boxes that it reports.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations, product

from graphdist.distance.steps import Queried, TreeBuilt
from graphdist.stage.graphs.study import Piece

Pair = tuple[int, int]
"""Two vertices, the lower first."""


def pair(u: int, v: int) -> Pair:
    """The same in either order."""
    return (u, v) if u < v else (v, u)


def pairs_in(members: Iterable[int]) -> list[Pair]:
    """Every pair of these vertices."""
    return list(combinations(sorted(members), 2))


def sides(t: Piece) -> tuple[list[int], list[int]]:
    """X and Y, each without Z."""
    return sorted(t.X.difference(t.Z)), sorted(t.Y.difference(t.Z))


def pairs_across(t: Piece) -> list[Pair]:
    """The pairs that a cut separates. No edge joins them, so they are in no Z and no other piece has them."""
    return [pair(x, y) for x, y in product(*sides(t))]


def in_box(tree: TreeBuilt, query: Queried) -> list[int]:
    """The vertices outside Z whose points the query counts."""
    inside = (y for y, p in tree.points.items() if all(c <= r for c, r in zip(p, query.corner, strict=True)))
    return [y for y in inside if y not in tree.node.Z]


@dataclass(frozen=True)
class History:
    """All that happened to one pair: the leaves and the (cut, i) that added it, and the cuts that subtracted it."""

    leaves: list[Piece]
    boxes: list[tuple[Piece, int]]
    subtracted: list[Piece]


class Tally:
    """`times` says how often each pair is in `total`, the sum so far. `touched` collects the pairs that change."""

    def __init__(self) -> None:
        self.total = 0
        self.times: Counter[Pair] = Counter()
        self.history: defaultdict[Pair, History] = defaultdict(lambda: History([], [], []))
        self.touched: set[Pair] = set()
        self.repeated: set[Pair] = set()
        """The pairs of some Z that are in the sum more than once, until their cut subtracts them."""
        self.overcounted: set[Pair] = set()
        """The pairs that lay in several boxes. Nothing subtracts these."""

    def add_leaf(self, t: Piece, amount: int) -> None:
        """All the pairs of a piece that is not cut."""
        self.total += amount
        for p in pairs_in(t.vertices):
            self.history[p].leaves.append(t)
            self._change(p, 1, self.repeated)

    def add_box(self, query: Queried, held: Iterable[int], amount: int) -> None:
        """The pairs of one x with the y in its box."""
        self.total += amount
        for p in (pair(query.x, y) for y in held):
            self.history[p].boxes.append((query.node, query.i))
            self._change(p, 1, self.overcounted)

    def subtract(self, t: Piece, amount: int) -> None:
        """The pairs inside a cut's Z."""
        self.total -= amount
        for p in pairs_in(t.Z):
            self.history[p].subtracted.append(t)
            self._change(p, -1, self.repeated)

    def _change(self, p: Pair, by: int, surplus: set[Pair]) -> None:
        self.times[p] += by
        self.touched.add(p)
        if self.times[p] > 1:
            surplus.add(p)
        else:
            surplus.discard(p)
