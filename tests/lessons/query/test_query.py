import random
import re

import pytest

from graphdist import InputError
from graphdist.examples.points import random_points
from graphdist.stage.text import plain
from tests.lessons.playing import played, rows_at, said, typed_points


def test_the_papers_query_takes_the_steps_of_the_errata():
    lesson = played("query", {"points.example": "paper"})
    visits = [(plain(step["say"]).split()[0], step["line"]) for step in lesson["steps"] if step["id"][0] == "Q"]
    assert " ".join(map(" ".join, visits)) == "ε Q3 D Q4 DL Q3 DLD Q2 DR Q4 DRL Q3 DRLD Q1 DRR Q1"
    assert "The answer is 6." in said(lesson, -1)


@pytest.mark.parametrize("seed", range(25))
def test_the_taken_subsets_tile_the_box(seed):
    rng = random.Random(seed)
    n, d = rng.randint(1, 6), rng.randint(1, 4)
    points = random_points(n, d, seed)
    box = [sorted(rng.randint(-2, 14) for _ in "lh") for _ in range(d)]
    shape = {"points.example": "random", "points.n": n, "points.dimension": d, "points.seed": seed}
    lesson = played("query", shape | {"points.monoid": "sum", "query.chosen.box": box})
    inside = [j for j, p in enumerate(points.points) if all(a <= c <= b for c, (a, b) in zip(p, box, strict=True))]
    taken = [name for row in rows_at(lesson, -1, "taken") for name in re.findall(r"\w+", row[1])]
    assert sorted(taken) == [points.names[j] for j in inside]
    assert f"The answer is {sum(points.values[j] for j in inside)}." in said(lesson, -1)


def test_a_decimal_combines_with_the_identity():
    settings = typed_points("x, value / 1, 0.1 / 2, 0.2") | {"query.chosen.box": [[2, 3]]}
    assert said(played("query", settings), -1).startswith("The answer is 0.2.")


def test_decimal_values_add_up_exactly():
    settings = typed_points("x, value / 1, 0.1 / 2, 0.2") | {"points.monoid": "sum"}
    assert said(played("query", settings), -1).startswith("The answer is 0.3.")


@pytest.mark.parametrize(
    ("box", "message"),
    [
        ([["abc", 1], [0, 1]], "“abc” is not a number"),
        ([[5, 1], [0, 1]], "from 5 up to 1"),
        ([["nan", 1], [0, 1]], "not a"),
    ],
)
def test_a_bad_box_is_refused(box, message):
    with pytest.raises(InputError, match=message):
        played("query", {"query.chosen.box": box})


def test_a_borrowed_box_is_named_and_given_back():
    lesson = played("query")
    assert "the query for [2, 7] × [2, 7] visits" in said(lesson, -2)
    assert said(lesson, -1).startswith("Back to our own box.")


@pytest.mark.parametrize("name", ["build", "query"])
def test_on_a_line_nothing_speaks_of_dimensions(name):
    for step in played(name, {"points.example": "line"})["steps"]:
        assert not re.search("dimension|first tree|D-tree", step["say"] + str(step.get("question", "")))
