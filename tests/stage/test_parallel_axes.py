"""The picture on parallel axes must tell the truth: a line is in the corridor exactly when its point is in the box."""

import math
import random

import pytest

from graphdist.stage.marks import Line, Node
from graphdist.stage.points.spaces import Axis, Dot, Parallel


def scene(seed):
    rng = random.Random(seed)
    d, n, unit = rng.randint(1, 7), rng.choice([1, 3, 18, 150]), rng.choice([1, 0.25])
    top = rng.choice([0, 2, 40])
    dots = [Dot(f"p{j}", tuple(rng.randint(-top, top) * unit for _ in range(d)), f"p{j}") for j in range(n)]
    sides = (sorted(rng.randint(-top - 1, top + 1) * unit for _ in range(2)) for _ in range(d))
    box = [(rng.choice([low, -math.inf, -math.inf]), rng.choice([high, high, math.inf])) for low, high in sides]
    axes = [Axis.over(f"a{i}", (dot.at[i] for dot in dots)) for i in range(d)]
    return Parallel("points", "", axes, dots), dots, box


@pytest.mark.parametrize("seed", range(40))
def test_a_line_passes_a_gate_exactly_when_its_coordinate_is_in_the_box(seed):
    space, dots, box = scene(seed)
    (corridor,) = space.region(box, "box")
    lines = {mark.refs[0]: mark.points[-len(box) :] for mark in space.dots(dots) if isinstance(mark, Line)}
    for dot in dots:
        for (x, y), value, (low, high) in zip(lines[dot.id], dot.at, box, strict=True):
            ceiling, floor = (height for across, height in corridor.points if across == x)
            assert (ceiling < y < floor) == (low <= value <= high)


@pytest.mark.parametrize("seed", range(40))
def test_each_point_outside_has_a_star_on_the_first_axis_that_it_fails(seed):
    space, dots, box = scene(seed)
    stars = [mark for mark in space.dots(dots, box) if isinstance(mark, Node) and mark.role == "wrong"]
    axes = sorted(
        {
            mark.points[0][0]
            for mark in space.backdrop()
            if isinstance(mark, Line) and mark.points[0][0] == mark.points[1][0]
        }
    )
    found = {ref: axes.index(star.at[0]) for star in stars for ref in star.refs[1:]}
    failed = {dot.id: [i for i, (low, high) in enumerate(box) if not low <= dot.at[i] <= high] for dot in dots}
    assert found == {id: where[0] for id, where in failed.items() if where}
