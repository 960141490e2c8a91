"""What the whole run says, against the definitions."""

from functools import cache

import networkx as nx
import pytest

from tests.lessons.claims import Claims, Recursion, names, seeded
from tests.lessons.graphs import RUN, number
from tests.lessons.playing import marks_at, played

claim = Claims()
SEEDS = range(15)


class Case(Recursion):
    def __init__(self, seed):
        super().__init__(seeded(seed))
        self.lesson, self.e = played("eccentricities", seeded(seed) | RUN), nx.eccentricity(self.G, weight="weight")

    def of(self, x):
        return self.share(x, self.Z, self.i, self.Y)

    def below(self):
        return [t for name, t in self.study.pieces.items() if name.startswith(self.name)]


case = cache(Case)

claim("for $ it is #, to $")(lambda c, v, d, far: d == c.e[v] == c.d[v][far])
claim("X, with # vert…and Y, with #")(lambda c, xs, ys: (xs, ys) == (len(c.X), len(c.Y)))
claim("new edge between $ and $…⇒ #")(lambda c, a, b, d: {a, b} <= set(c.Z) and d == c.d[a][b])
claim("$–$ of length #")(lambda c, a, b, d: d == c.d[a][b])
claim("outside Z (*)")(lambda c, listed: names(listed, c.X - set(c.Z)))
claim("each of the # vertices y of Y")(lambda c, n: n == len(c.Y))
claim("box of x = $ is drawn…⇒ $")(lambda c, x, y: y in c.of(x))
claim("x = $…It holds *")(lambda c, x, listed: x in c.X and names(listed, c.of(x)))
claim("x = $…gets as far as … = #")(lambda c, x, d: d == c.far(x, c.of(x)))
claim("x = $…largest value is at $")(lambda c, x, y: y in c.of(x) and c.d[x][y] == c.far(x, c.of(x)))
claim("x = $…It is empty: z% lies on a shortest path from x to z%")(
    lambda c, x, j, i: not c.of(x) and j < i == c.i and c.way(x, c.Z[j], c.Z[i]) == c.d[x][c.Z[i]]
)
claim("x = $…. $ is as near via z% as via z%")(
    lambda c, x, y, i, j: y not in c.of(x) and c.way(x, c.Z[i], y) == c.way(x, c.Z[j], y) == c.d[x][y]
)
claim("From $, the ways to $…⇒ Only that of z%")(lambda c, x, y, j: y in c.share(x, c.Z, j, c.Y))
claim("How many range trees did that take? ⇒ #")(lambda c, n: n == len(c.Z))
claim("and # quer… in all, each x knows")(lambda c, n: n == len(c.Z) * (len(c.X) - len(c.Z)))
claim("For $ it is max(…) = #")(lambda c, x, d: d == c.far(x, c.Y))
claim("$ has e(x;Y) = #…⇒ It is at least")(lambda c, x, d: d == c.far(x, c.Y) <= c.e[x])
claim("recurse on X: with the shortcuts, its # vert")(lambda c, n: n == len(c.X))
claim("# cut… down,… has # vert")(lambda c, depth, n: (depth, n) == (len(c.name), len(c.all)))
claim("$ gets e(x;X) = # on its own side and e(x;Y) = # across Z, so #")(
    lambda c, x, own, across, e: (own, across, e) == (c.far(x, c.X), c.far(x, c.Y), c.far(x, c.all))
)
claim("what is the eccentricity of $? ⇒ #")(lambda c, x, e: e == c.e[x])
claim("with # cut…, # quer… and # lea")(
    lambda c, cuts, queries, leaves: (
        (cuts, queries, leaves)
        == (
            sum(bool(t.Z) for t in c.below()),
            sum(len(t.Z) * (len(t.vertices) - len(t.Z)) for t in c.below()),
            sum(not t.Z for t in c.below()),
        )
    )
)
claim("the one with * becomes X")(lambda c, listed: names(listed, c.Y - set(c.Z)))
claim("diameter, #, reached at the periphery: *")(
    lambda c, d, listed: d == max(c.e.values()) and names(listed, nx.periphery(c.G, e=c.e))
)
claim("radius, #, reached at the center: *")(
    lambda c, d, listed: d == min(c.e.values()) and names(listed, nx.center(c.G, e=c.e))
)


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_each_sentence_and_answer_is_true(seed):
    claim.verify_lesson(case(seed))


def test_the_seeds_reach_every_template():
    assert not claim.unreached(map(case, SEEDS))


@pytest.mark.parametrize("seed", range(5))
def test_what_has_been_seen_so_far_never_passes_the_eccentricity(seed):
    c = case(seed)
    for step in c.lesson["steps"][::11] + c.lesson["steps"][-2:]:
        notes = {dot["label"]: dot.get("note", "≥ 0") for dot in marks_at(c.lesson, step["frame"], "found", "node")}
        assert notes.keys() == c.e.keys()
        assert all(number(n[2:]) <= c.e[v] if "≥" in n else number(n) == c.e[v] for v, n in notes.items())
    assert "≥" not in str(notes)
