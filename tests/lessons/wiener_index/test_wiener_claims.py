"""What the Wiener index lesson says, against the definitions."""

from functools import cache
from itertools import product

import pytest

from graphdist.distance import visiting
from tests.lessons.claims import Claims, Recursion, asked, names, seeded
from tests.lessons.graphs import number
from tests.lessons.playing import played, rows_at

claim = Claims()
SEEDS = range(20)


class Case(Recursion):
    def __init__(self, seed):
        super().__init__(seeded(seed))
        self.lesson = played("wiener_index", seeded(seed))

    def at(self, step):
        super().at(step)
        self.across = list(product(self.X - set(self.Z), self.Y - set(self.Z)))

    def of(self, x):
        return self.share(x, self.Z, self.i, self.Y) - set(self.Z)

    def idle(self, x):
        return self.share(x, self.Z, self.i, self.Z)

    def sum(self, pairs):
        return sum(self.d[x][y] for x, y in pairs)

    def with_boxes(self, strict):
        """The run's result if all the sides of its boxes are strict, or none."""

        def corner(x, i):
            return tuple(x[j] - x[i] - strict * (j != i) for j in visiting.axes(len(x), i))

        return number(self.study.length(self.study.run_e(corner)[2]))


case = cache(Case)

claim("block of # × # =")(lambda c, xs, ys: xs * ys == len(c.across))
claim("box of x = $ for z% holds *")(lambda c, x, i, listed: names(listed, c.of(x)))
claim("box of x = $…of Z also *")(lambda c, x, listed: names(listed, c.idle(x)))
claim("box of x = $…holds only *, of Z")(lambda c, x, listed: not c.of(x) and names(listed, c.idle(x)))
claim("box of x = $…is empty")(lambda c, x: not c.of(x) | c.idle(x))
claim("box of x = $…gives (#, #)")(lambda c, x, n, d: (n, d) == (len(c.of(x)), c.sum(product([c.Z[c.i]], c.of(x)))))
claim("box of x = $…so we add … = #")(lambda c, x, d: d == c.sum(product([x], c.of(x))))
claim("$ reaches # vertices beyond Z via z₁, at distances that add up to #…⇒ #")(
    lambda c, x, n, d, more: (n, d, more) == (len(c.of(x)), c.sum(product([x], c.of(x))), d + n)
)
claim("box of $ gives…grow? ⇒ #")(lambda c, x, d: d == c.sum(product([x], c.of(x))))
claim("box of x = $…. $ is as near this way, but the tie went to z%")(
    lambda c, x, y, j: y in c.share(x, c.Z, j, c.Y) and c.way(x, c.Z[c.i], y) == c.d[x][y] and j < c.i
)
claim("$ reaches $ as quickly…⇒ Only that of z%")(lambda c, x, y, j: y in c.share(x, c.Z, j, c.Y))
claim("In piece…That finds # pair…adds #")(
    lambda c, n, d: (n, d) == (len(found := [(x, y) for x, y in c.across if y in c.of(x)]), c.sum(found))
)
claim("In piece…No box holds")(lambda c: not any(c.of(x) for x, _ in c.across))
claim("It has # pair…added # for them")(lambda c, n, d: (n, d) == (len(c.across), c.sum(c.across)))
claim("with the sum #")(lambda c, d: d == c.wiener(c.all))
claim("W(Z) = # + # + # − # = #")(
    lambda c, *terms: terms == (c.sum(c.across), c.wiener(c.X), c.wiener(c.Y), c.wiener(c.Z), c.wiener(c.all))
)
claim("What is W(G…)? ⇒ #")(lambda c, d: d == c.wiener(c.all))
claim("no side of a box…⇒ A larger sum")(lambda c: c.with_boxes(0) > c.wiener(c.G))
claim("every side of a box…⇒ A smaller sum")(lambda c: c.with_boxes(1) < c.wiener(c.G))
claim("The run gives W = #")(lambda c, d: d == c.wiener(c.G))


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_each_sentence_and_answer_is_true(seed):
    claim.verify_lesson(case(seed))


def test_the_seeds_reach_every_template():
    assert not claim.unreached(map(case, SEEDS))


def test_a_graph_without_tied_paths_needs_no_tie_breaking():
    lesson = played("wiener_index", {"graph.example": "cycle", "graph.n": 5, "graph.leaf": 3})
    assert asked(lesson["steps"][-1]).endswith("⇒ The same sum.")


@pytest.mark.parametrize("seed", range(5))
def test_the_vertices_of_z_are_points_with_the_value_0_0(seed):
    c = case(seed)
    place = [step["id"] for step in c.lesson["steps"]].index("E4.2@.z1")
    c.at(c.lesson["steps"][place])
    shown = {row[0]: tuple(map(number, row[-1].strip("()").split(", "))) for row in rows_at(c.lesson, place, "facts")}
    assert shown == {y: (0, 0) if y in c.Z else (1, c.d[c.Z[0]][y]) for y in c.Y}
