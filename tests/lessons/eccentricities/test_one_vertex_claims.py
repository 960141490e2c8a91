"""What the one-vertex lesson says, against the definitions."""

import random
from functools import cache

import pytest

from tests.lessons.claims import Claims, Truth, names, route, seeded
from tests.lessons.graphs import number
from tests.lessons.playing import marks_at, played

claim = Claims()
SEEDS = range(20)


class Case(Truth):
    def __init__(self, seed):
        super().__init__(seeded(seed))
        rng, (everything, X, Z, Y) = random.Random(seed), self.piece("")
        self.x, self.Z = rng.choice(sorted(everything)), rng.sample(Z, len(Z))
        self.Y = Y if self.x in X else X
        self.near = everything - self.Y
        self.lesson = played(
            "eccentricities", seeded(seed) | {"eccentricities.chosen.x": self.x, "eccentricities.chosen.Z": self.Z}
        )

    def of(self, i, x=None):
        return self.share(x or self.x, self.Z, i, self.Y)

    def via(self, i, y):
        return self.way(self.x, self.Z[i], y)

    def beats(self, i, j, y):
        return (self.via(i, y), i) < (self.via(j, y), j)

    def p(self, i, j, y):
        return self.d[self.Z[i]][y] - self.d[self.Z[j]][y]

    def is_side(self, i, j, r):
        return all((self.p(i, j, y) <= r) == self.beats(i, j, y) for y in self.Y)


case = cache(Case)

claim("Y is Z with the # vert")(lambda c, n: n == len(c.Y) - len(c.Z))
claim("For y = $ it is #")(lambda c, y, d: y in c.Y and d == c.d[c.x][y])
claim("How many runs of Dijkstra…⇒ #")(lambda c, n: n == len(c.Z))
claim("# from z%")(lambda c, d, i: d == c.d[c.x][c.Z[i]])
claim("to $ shortest?…⇒ z%")(lambda c, y, i: y in c.of(i))
claim("way from x to $…belongs to z%")(lambda c, y, i: y in c.of(i))
claim("way from x to $… is # via z%")(lambda c, y, d, i: d == c.via(i, y))
claim("way from x to $…So z% and z% tie")(lambda c, y, i, j: c.via(i, y) == c.via(j, y) == c.d[c.x][y])
claim("belongs to z%, although x is nearer to z%")(lambda c, i, j: c.d[c.x][c.Z[j]] < c.d[c.x][c.Z[i]])
claim(" # to z%")(lambda c, n, i: n == len(c.of(i)))
claim("takes # × # such tests")(lambda c, xs, ys: (xs, ys) == (len(c.near), len(c.Y)))
claim("Call it p₂: for $ it is … = #")(lambda c, y, p: p == c.p(0, 1, y))
claim("if z% is to win y from z%?…⇒ #")(lambda c, i, j, r: c.is_side(i, j, r))
claim("So z% beats z% where p… ≤ #")(lambda c, i, j, r: c.is_side(i, j, r))
claim("Against z%…− d(x,z%)…another side, p… ≤ #")(lambda c, j, i, r: c.is_side(i, j, r))
claim("z% wins ties, so z% must…the side p… ≤ #")(lambda c, j, i, r: j < i and c.is_side(i, j, r))
claim("− d(x,z%)…$ has p% = # and is out")(lambda c, i, y, j, p: p == c.p(i, j, y) and not c.beats(i, j, y))
claim("− d(x,z%)…$ has p%…both ways are #")(lambda c, i, y, j, d: d == c.via(i, y) == c.via(j, y))
claim("$ has p…it is # via z%, but # via z%")(lambda c, y, a, i, b, j: (a, b) == (c.via(i, y), c.via(j, y)) and a > b)
claim("d(x,z%) − d(x,z%)…That leaves # of")(
    lambda c, j, i, n: n == sum(all(c.beats(i, m, y) for m in range(j + 1) if m != i) for y in c.Y)
)
claim("holds the share of z%: *")(lambda c, i, listed: names(listed, c.of(i)))
claim("holds the share of z%: no point")(lambda c, i: not c.of(i))
claim("The box for z% holds *")(lambda c, i, listed: names(listed, c.of(i)))
claim("e(x,z%;Y) = #, at $")(lambda c, i, e, y: y in c.of(i) and e == c.d[c.Z[i]][y] == c.far(c.Z[i], c.of(i)))
claim("farthest y of z% is … = # from x")(lambda c, i, d: d == c.far(c.x, c.of(i)))
claim("farthest y that belongs to z%? ⇒ #")(lambda c, i, d: d == c.far(c.x, c.of(i)))
claim("z% is empty")(lambda c, i: not c.of(i))
claim("z% lies on a shortest path from x to z%")(lambda c, j, i: j < i and c.via(j, c.Z[i]) == c.d[c.x][c.Z[i]])
claim("Let $ be x instead…here, * change")(
    lambda c, x, listed: x in c.near and names(listed, {y for i in range(len(c.Z)) for y in c.of(i) - c.of(i, x)})
)
claim("how far is x from the farthest y? ⇒ #")(lambda c, d: d == c.far(c.x, c.Y))
claim("For x = …= #, at $, by")(lambda c, d, y: y in c.Y and d == c.d[c.x][y] == c.far(c.x, c.Y))


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_each_sentence_and_answer_is_true(seed):
    claim.verify_lesson(case(seed))


def test_the_seeds_reach_every_template():
    assert not claim.unreached(map(case, SEEDS))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_picture_of_a_box_has_its_share_and_no_other_point(seed):
    c = case(seed)
    steps = {step["id"]: step for step in c.lesson["steps"]}
    for i in range(len(c.Z)):
        frame = steps[f"box@z{i + 1}"]["frame"]
        dots = [m for m in marks_at(c.lesson, frame, f"box{i}", "node") if m["role"].startswith("group")]
        assert {c.study.names[int(ref[1:])] for dot in dots for ref in dot["refs"]} == c.of(i)
        rows = [row["cells"] for row in marks_at(c.lesson, frame, "detail", "row") if row["role"].startswith("group")]
        assert {row[0]: number(row[-1]) for row in rows} == {y: c.d[c.Z[i]][y] for y in c.of(i)}


def test_the_route_has_a_side_for_each_rival_and_a_tie():
    ids = [step["id"] for step in route(played("eccentricities"))]
    assert ids[ids.index("idea") :][:5] == ["idea", "points", "side@z1.z2", "side@z1.z3", "box@z1"]
    assert {"owner@v11", "side@z2.z1"} <= set(ids)
