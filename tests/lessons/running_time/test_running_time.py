"""The counts of the lesson on the running time, against a second way to count, and its bounds against its counts."""

import math
from functools import cache
from itertools import combinations

import pytest

import graphdist as gd
from graphdist.distance import treewidth
from graphdist.lessons.running_time.counts import Counts
from tests.lessons.claims import Claims, Truth, seeded
from tests.lessons.graphs import CASES
from tests.lessons.playing import marks_at, played, rows_at, said

claim = Claims()
SEEDS = range(10)


@cache
def entries(n, d):
    """The sum of |P_x| over a range tree, by the recurrence of Algorithm C."""
    return d and n + entries(n, d - 1) + (n > 1 and entries(n // 2, d) + entries(n - n // 2, d))


class Case(Truth):
    def __init__(self, seed):
        super().__init__(seeded(seed))
        self.lesson, self.n, self.k = played("running_time", seeded(seed)), len(self.G), self.study.td.width + 1
        _, self.X, self.Z, self.Y = self.piece("")
        self.own = {name: self.count(name) for name in self.study.pieces}

    def count(self, name):
        """A piece's operations, with its graph and its boxes made from the definitions."""
        everything, X, Z, Y = self.piece(name)
        G = self.G.subgraph(everything).copy()
        for end in range(len(name)):
            G.add_edges_from(combinations(everything.intersection(self.piece(name[:end])[2]), 2))
        total = len(Z or G) * (len(G) + 2 * G.number_of_edges())
        for near, far, i in ((*sides, i) for sides in ((X, Y), (Y, X)) for i in range(len(Z))):
            rivals = [j for j in range(len(Z)) if j != i] or [i]
            points = [[int(10 * (self.d[Z[i]][y] - self.d[Z[j]][y])) for j in rivals] for y in far]
            tree = gd.RangeTree(points, [0] * len(far))
            total += entries(len(far), len(rivals))
            for x in near.difference(Z):
                box = [(-math.inf, int(10 * (self.d[x][Z[j]] - self.d[x][Z[i]])) - (j < i)) for j in rivals]
                total += len(tree.trace_query(box))
        return total

    def level(self, depth):
        return [t for name, t in self.study.pieces.items() if len(name) == depth]

    def below(self, name):
        return sum(own for other, own in self.own.items() if other.startswith(name))


case = cache(Case)

claim("Here n = # and k = #")(lambda c, n, k: (n, k) == (c.n, c.k) and all(len(t.Z) <= k for t in c.study.root))
claim("From every vertex, that is … = #")(lambda c, ops: ops == c.n * (c.n + 2 * c.G.number_of_edges()))
claim("has fewer than k·n edges")(lambda c: c.G.number_of_edges() < c.k * c.n)
claim("makes at most h = # turns")(lambda c, h: h == math.ceil(math.log2(len(c.Y))))
claim("Building put # points into nodes, against # × # × # = #")(
    lambda c, put, n, d, B, bound: (
        put == entries(len(c.Y), int(d)) <= bound and math.comb(math.ceil(math.log2(n)) + int(d), int(d)) == B
    )
)
claim("does this cut need in all? ⇒ #")(lambda c, trees: trees == 2 * len(c.Z))
claim("So the piece costs…We counted # operations")(lambda c, ops: ops == c.own[""])
claim("two have together? ⇒ #")(lambda c, n: n == len(c.X) + len(c.Y))
claim("As counted, # + # + # =")(lambda c, *terms: terms == (c.own[""], c.below("X"), c.below("Y")))
claim("Level # has # piece… with # vert…counting # cop")(
    lambda c, depth, pieces, n, copies: (
        (pieces, n, n - copies)
        == (
            len(level := c.level(depth)),
            sum(len(t.vertices) for t in level),
            len({v for t in level for v in t.vertices}),
        )
    )
)
claim("Level # has…We counted # op")(lambda c, depth, ops: ops == sum(c.own[t.name] for t in c.level(depth) if t.Z))
claim("apart from Z, a side has at most k/(k+1)")(
    lambda c: all(
        (len(side) - len(t.Z)) * (c.k + 1) <= len(t.vertices) * c.k for t in c.study.root for side in (t.X, t.Y)
    )
)
claim("log n = # levels…This run has #")(lambda c, most, levels: most >= levels == 1 + max(map(len, c.own)))
claim("for k = # means from # vertices up")(
    lambda c, k, n: (n - 1) / math.log(n - 1) < 4 * k * (k + 1) <= n / math.log(n)
)
claim("take # of the # operations")(
    lambda c, leaves, ops: (leaves, ops) == (sum(c.own[t.name] for t in c.study.root if not t.Z), c.below(""))
)
claim("does not win yet: # operations against #")(lambda c, ours, theirs: ours == c.below("") >= theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_each_sentence_and_answer_is_true(seed):
    claim.verify_lesson(case(seed))


def test_the_seeds_reach_every_template():
    assert not claim.unreached(map(case, SEEDS))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_count_is_within_the_bound_beside_it(seed):
    counts = Counts(case(seed).study)
    assert all(tree.total <= tree.bound for piece in counts.cuts for tree in piece.trees)
    assert all(piece.own <= piece.size * counts.per_vertex for piece in counts.cuts)
    assert counts.below() <= counts.theorem


@pytest.mark.parametrize("seed", range(4))
def test_the_pictures_of_the_range_tree_have_the_nodes_that_are_counted(seed):
    lesson = case(seed).lesson
    for n, step in enumerate(lesson["steps"]):
        if step["look"] == "nodes":
            assert str(len(marks_at(lesson, step["frame"], "nodes", "node"))) == rows_at(lesson, n, "ledger")[-1][1]


def test_the_cost_of_the_searches_is_what_they_do(monkeypatch):
    done, search = [], treewidth.dijkstra

    class Watched(dict):
        def __getitem__(self, v):
            done.append(1 + len(self.get(v)))
            return self.get(v)

    monkeypatch.setattr(treewidth, "dijkstra", lambda G, source: search(Watched(G), source))
    assert sum(piece.searches for piece in Counts(case(2).study).pieces.values()) == sum(done)


@pytest.mark.parametrize("settings", CASES.values(), ids=CASES)
def test_every_example_plays(settings):
    assert "operation" in said(played("running_time", settings), -1)


def test_a_tree_of_150_is_large_enough_for_the_paper_and_beats_the_searches():
    action = played("running_time")["actions"][0]
    lesson = played("running_time", action["settings"] | {"graph.paper_threshold": True})
    small = [step["id"] for step in lesson["steps"]].index("small-pieces")
    assert "from 114 vertices up. Every cut of this run is in a piece that large." in said(lesson, small)
    assert "wins already" in said(played("running_time", action["settings"]), -1)
