import math
import random
from fractions import Fraction

import pytest

import graphdist as gd
from graphdist.work import Work


@pytest.mark.parametrize("seed", range(30))
def test_every_node_has_its_points_in_the_order_that_sorting_gives(seed):
    rng = random.Random(seed)
    d = rng.randint(1, 4)
    points = [tuple(rng.randint(0, 3) for _ in range(d)) for _ in range(rng.randint(1, 20))]
    tree = gd.RangeTree(points, [0] * len(points))
    for x in map(tree.__getitem__, tree):
        assert list(x.subset) == sorted(x.subset, key=lambda j: (points[j][x.axis], points[j], j))
        assert x.D is None or set(x.D.subset) == set(x.subset)


@pytest.mark.parametrize(("n", "d"), [(512, 1), (256, 2), (100, 2), (64, 3), (20, 5)])
def test_construction_sorts_once_and_is_then_linear_in_each_node(n, d):
    compared = []

    class Counted(Fraction):
        def __lt__(self, other):
            compared.append(1)
            return self.numerator < other.numerator

    rng, work = random.Random(n), Work()
    points = list(zip(*([Counted(c) for c in rng.sample(range(n), n)] for _ in range(d)), strict=True))
    tree = gd.RangeTree(points, [0] * n, work=work)
    h = math.ceil(math.log2(n))
    merged = sum(len(tree[name].subset) - 1 for name in tree if name.endswith("D"))
    held = sum(len(tree[name].subset) for name in tree)
    assert n <= len(compared) <= n * h + merged
    assert held <= n * d * math.comb(d + h, d)
    assert work.spent == n * h + held + 20 * len(tree)
