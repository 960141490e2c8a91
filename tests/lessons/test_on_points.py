import pytest

from graphdist import LimitError
from graphdist.examples.points import POINTS
from graphdist.stage.points.subject import MOST_STEPPED, OPERATIONS
from tests.lessons.playing import played, said, typed_points
from tests.lessons.points import AWKWARD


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


@pytest.mark.parametrize(("dimension", "most"), MOST_STEPPED.items())
def test_the_limits_on_points(dimension, most):
    def rows(n):
        return typed_points(" / ".join(" ".join(str(j * (3 + i) % 67) for i in range(dimension)) for j in range(n)))

    assert f"for {most} points" in said(played("build", rows(most)), -1)
    with pytest.raises(LimitError, match="sample"):
        played("build", rows(most + 1))
    assert "for 5 points" in said(played("build", rows(most + 1) | {"points.sample": 5}), -1)
