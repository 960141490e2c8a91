"""Fields for the lessons on points."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from graphdist.errors import InputError
from graphdist.io import PointSet
from graphdist.stage.points import boxes
from graphdist.stage.points.subject import OPERATIONS, check_size
from graphdist.stage.text import number
from graphdist.ui import fields, words
from graphdist.ui.pickers import pick_points
from graphdist.ui.session import settings


def stepped_points(most: Mapping[int, int]) -> PointSet:
    """The points. Raises TooManyPointsError past `most` points in their dimension."""
    points = pick_points()
    check_size(points, most)
    return points


def monoid() -> None:
    """The operation that combines the values."""
    words.heading("Monoid: how values combine")
    fields.segments("Monoid", "points.monoid", {key: key for key in OPERATIONS}, "max")


def box_sides(points: PointSet) -> None:
    """Two fields for each dimension."""
    words.heading("Box (an empty side is infinite)")
    sides = boxes.given_sides(settings(), points)

    def changed(i: int, end: int, typed: str) -> dict[str, Any]:
        new = [list(side) for side in boxes.given_sides(settings(), points)]
        new[i][end] = typed.strip() or None
        return {boxes.SETTING: new}

    for i, axis in enumerate(points.axes):
        name, *ends = st.columns([2, 3, 3], gap="xsmall", vertical_alignment="center")
        with name:
            words.remark(axis)
        for end, column in enumerate(ends):
            side = sides[i][end]
            shown = "" if side is None else number(side) if isinstance(side, int | float) else str(side)
            column.text_input(
                f"{('Low', 'High')[end]} side {i + 1}",
                placeholder=("−∞", "∞")[end],
                label_visibility="collapsed",
                **fields.bind(f"box.{i}.{end}", shown, partial(changed, i, end)),
            )
    try:
        boxes.box_input(settings(), points)
    except InputError as error:
        words.problem(error)
        raise
