import math
from collections import Counter
from itertools import product

import numpy as np
import pytest

from graphdist.errors import InputError
from graphdist.rangetree import bounds


def canonical_subsets(points, d):
    """The point set of every node of a range tree, from the definition."""
    yield points
    if d > 1:
        yield from canonical_subsets(points, d - 1)
    if len(points) > 1:
        half = (len(points) + 1) // 2
        yield from canonical_subsets(points[:half], d)
        yield from canonical_subsets(points[half:], d)


def test_the_height_is_exact_where_floats_are_not():
    assert [bounds.height(2**1000 + i) for i in (-1, 0, 1)] == [1000, 1000, 1001]


def test_b_counts_lattice_paths():
    for h, d in product(range(5), repeat=2):
        paths = sum(word.count("D") == d for word in product("DL", repeat=h + d))
        assert bounds.binomial_bound(2**h, d) == paths


@pytest.mark.parametrize("d", [1, 2, 3, 4])
def test_the_nodes_that_hold_a_point(d):
    for n in range(1, 34):
        holding = Counter(p for subset in canonical_subsets(range(n), d) for p in subset)
        bound = bounds.nodes_per_point_bound(n, d)
        assert max(holding.values()) <= bound <= d * bounds.binomial_bound(n, d)
        assert holding.total() <= bounds.construction_bound(n, d)
        if n.bit_count() == 1:
            assert set(holding.values()) == {bound}


@pytest.mark.parametrize("epsilon", [1e-9, 0.01, 0.1, 0.5, 1, 3, 100])
def test_the_epsilon_bound_holds(epsilon):
    sizes = [*range(1, 40), *(2**h + extra for h in (6, 10, 30, 100, 1000, 5000) for extra in (0, 1))]
    for n, d in product(sizes, [*range(20), 50, 300, 2000]):
        assert math.log10(bounds.binomial_bound(n, d)) <= bounds.log10_epsilon_bound(n, d, epsilon)


@pytest.mark.parametrize("epsilon", [0.1, 0.5, 1])
def test_a_smaller_base_would_fail(epsilon):
    n, d = 2**5000, round(5000 * (2**epsilon - 1))
    smaller = bounds.log10_epsilon_bound(n, d, epsilon) + d * math.log10(0.98)
    assert math.log10(bounds.binomial_bound(n, d)) > smaller


def test_nothing_overflows():
    assert bounds.textbook_bound(2**1000, 500) == 10**1500
    assert bounds.theorem_1_bound(2**1000, 1) == 2**1000 * 1001 * 2 * 1000
    for bound in (
        bounds.textbook_bound,
        bounds.construction_bound,
        bounds.query_bound,
        bounds.theorem_1_bound,
    ):
        assert bound(np.int64(2**62), np.int64(70)) == bound(2**62, 70)


def test_certification():
    assert [bounds.certifies(k, 1) for k in (9, 10)] == [True, False]
    assert bounds.certifies(0, -1)


@pytest.mark.parametrize(("n", "d", "epsilon"), [(0, 1, 1), (2.5, 1, 1), (2, -1, 1), (2, 1, 0), (2, 1, math.nan)])
def test_bad_arguments_are_refused(n, d, epsilon):
    with pytest.raises(InputError, match="must be"):
        bounds.log10_epsilon_bound(n, d, epsilon)
