import random
import re

import pytest

from graphdist import InputError, LimitError
from graphdist.examples.points import POINTS, random_points
from graphdist.stage.points.subject import MOST_STEPPED, OPERATIONS
from graphdist.stage.text import plain
from tests.lessons.playing import marks_at, played, rows_at, said, typed_points

AWKWARD = {
    "one point": "3, 4",
    "one number": "5",
    "all equal": "1, 1 / 1, 1 / 1, 1",
    "decimals": "x, y, value / 0.1, 0.2, 0.1 / 0.3, -0.2, 0.2 / 1e-9, 5e8, 0.7",
    "huge": "1e200, 1, 1 / -1e200, 2, 1 / 123456789012345678901234567890, 3, 1",
}


@pytest.mark.parametrize("name", ["build", "query"])
@pytest.mark.parametrize(
    "settings",
    [{"points.example": key} for key in [*POINTS, "random"]] + [typed_points(text) for text in AWKWARD.values()],
    ids=[*POINTS, "random", *AWKWARD],
)
def test_every_example_plays_with_every_monoid(name, settings):
    for monoid in OPERATIONS:
        lesson = played(name, settings | {"points.monoid": monoid})
        assert "disagrees" not in said(lesson, -1)


def test_the_papers_tree_is_drawn_whole():
    lesson = played("build", {"points.example": "paper"})
    nodes = marks_at(lesson, lesson["steps"][-1]["frame"], "whole", "node")
    texts = dict(node["text"].split("\n") for node in nodes)
    assert len(texts) == 55
    assert [texts[name] for name in ("LD", "LDR", "RD", "DDR", "RDD")] == ["0:2", "2:2", "0:1", "1:2", "0:2"]
    assert len({tuple(node["at"]) for node in nodes}) == 55


def test_a_point_shows_the_nodes_that_hold_it():
    lesson = played("build", typed_points("name, x, y / a, 1, 2 / b, 2, 1"))
    lit = marks_at(lesson, lesson["targets"]["point:0"]["frame"], "whole", "node")
    assert {node["id"] for node in lit if node.get("role") == "answer"} == {
        f"node:{name}" for name in ("", "L", "LD", "D", "DR")
    }


def test_the_papers_query_takes_the_steps_of_the_errata():
    lesson = played("query", {"points.example": "paper"})
    visits = [(plain(step["say"]).split()[0], step["line"]) for step in lesson["steps"] if "question" in step]
    assert " ".join(map(" ".join, visits)) == "ε Q3 D Q4 DL Q3 DLD Q2 DR Q4 DRL Q3 DRLD Q1 DRR Q1"
    assert said(lesson, -1).startswith("The answer is 6.")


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
    assert said(lesson, -1).startswith(f"The answer is {sum(points.values[j] for j in inside)}.")


def test_decimal_values_add_up_exactly():
    settings = typed_points("x, value / 1, 0.1 / 2, 0.2") | {"points.monoid": "sum"}
    assert said(played("query", settings), -1).startswith("The answer is 0.3.")


def test_questions_on_a_split_have_the_left_half_as_their_answer():
    question = next(s["question"] for s in played("build")["steps"] if s.get("line") == "C3")
    assert [option["label"] for option in question["options"] if option["right"]] == ["a", "b", "c", "e"]


@pytest.mark.parametrize(("dimension", "most"), MOST_STEPPED.items())
def test_the_limits_on_points(dimension, most):
    def rows(n):
        return typed_points(" / ".join(" ".join(str(j * (3 + i) % 67) for i in range(dimension)) for j in range(n)))

    assert f"for {most} points" in said(played("build", rows(most)), -1)
    with pytest.raises(LimitError, match="sample"):
        played("build", rows(most + 1))
    assert "for 5 points" in said(played("build", rows(most + 1) | {"points.sample": 5}), -1)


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
