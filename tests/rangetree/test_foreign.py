"""Range trees on the objects of NumPy and pandas."""

import math

import numpy as np
import pandas as pd
import pytest

import graphdist as gd

LINE, ALL = [(0,), (1,), (2,)], [(-math.inf, math.inf)]
INTEGERS = sorted({np.dtype(code).name for code in np.typecodes["AllInteger"]})
LARGEST = [("bool", True), ("float16", 65504), ("float32", 2**127), *((t, np.iinfo(t).max) for t in INTEGERS)]


@pytest.mark.parametrize(("dtype", "largest"), LARGEST)
@pytest.mark.parametrize("holder", [np.asarray, list, pd.Series, pd.DataFrame, lambda a: map(np.asarray, a)])
def test_sums_are_exact_in_every_numpy_type(dtype, largest, holder):
    tree = gd.RangeTree(LINE, holder(np.full(3, largest, dtype)), gd.SUM)
    assert tree.query(ALL) == 3 * largest
    assert type(tree.query([(0, 0)])) in (int, float)


def test_vectors_and_a_monoid_of_ones_own_do_not_wrap_round_either():
    assert list(gd.RangeTree(LINE, np.full((3, 2), 200, "uint8"), gd.SUM).query(ALL)) == [600, 600]
    assert gd.RangeTree(LINE, np.full(3, 200, "uint8"), gd.Monoid(1, lambda a, b: a * b)).query(ALL) == 200**3


@pytest.mark.parametrize("names", [["x", "y", "z"], [0, 1, 2], ["x", "x", "x"]])
def test_a_dataframe_answers_as_its_own_filter_does(names):
    rng = np.random.default_rng(1)
    x, y, z = rng.integers(0, 9, 40) + 2**60, (rng.integers(0, 9, 40) / 10).astype("float32"), rng.random(40) < 0.5
    frame = pd.DataFrame({"x": pd.array(x, "Int64"), "y": y, "z": z}, index=rng.permutation(40)).set_axis(names, axis=1)
    values = rng.integers(0, 256, 40).astype("uint8")
    tree = gd.RangeTree(frame, pd.Series(values), gd.SUM)
    for low in range(9):
        inside = (x >= 2**60 + low) & (y <= np.float32(low / 10)) & z
        assert tree.query([(2**60 + low, math.inf), (0, low / 10), (np.True_, 1)]) == sum(values[inside].tolist())


@pytest.mark.parametrize(
    ("points", "values", "message"),
    [
        (pd.DataFrame({"x": [1, 2], "name": ["a", "b"]}), [1, 2], "Point 1: 'a' is not a number"),
        (pd.DataFrame({"x": pd.array([1, None], "Int64")}), [1, 2], "Point 2: .* is not a number"),
        (pd.DataFrame({"x": pd.to_timedelta([1, 2], unit="s")}), [1, 2], "Point 1: .* is not a number"),
        (LINE, pd.DataFrame(np.eye(3)), "one column, not 3"),
        (LINE, pd.Series([1, None, 3], dtype="Int64"), "Value 2 is missing"),
        (LINE, np.array([1, np.nan, 3]), "Value 2 is missing"),
        (LINE, 7, "one for each point"),
    ],
)
def test_what_cannot_be_aggregated_is_refused(points, values, message):
    with pytest.raises(gd.InputError, match=message):
        gd.RangeTree(points, values)
