"""Fields for the challenges. They do all that clicking and dragging do, so the keyboard alone is enough."""

from functools import partial
from typing import Any

import streamlit as st

from graphdist.lessons.challenges.boxes import BOX, BoxPuzzle
from graphdist.lessons.challenges.center import EDGE, LENGTH, LENGTHS, MoveCenter
from graphdist.lessons.challenges.order import ORDER, ReorderZ
from graphdist.lessons.challenges.puzzle import SEED, SEEDS
from graphdist.lessons.challenges.separator import Z_KEY, PickSeparator
from graphdist.lessons.challenges.steps import AFRESH, DEFAULT_KIND, KIND, PUZZLES, current
from graphdist.ui import fields, words
from graphdist.ui.session import settings


def challenge_fields() -> None:
    """The choice of a challenge, and the attempt at it."""
    words.heading("Challenge")
    st.radio(
        "Challenge",
        list(PUZZLES),
        format_func=lambda kind: PUZZLES[kind].title,
        label_visibility="collapsed",
        **fields.bind(KIND, settings().choice(KIND, PUZZLES, DEFAULT_KIND), lambda kind: AFRESH | {KIND: kind}),
    )
    fields.integer("Seed", SEED, *SEEDS, also=AFRESH)
    words.heading("Your attempt")
    match puzzle := current(settings()):
        case BoxPuzzle():
            _box(puzzle)
        case PickSeparator():
            fields.several("Vertices of Z", Z_KEY, {name: name for name in sorted(puzzle.choices, key=int)})
        case ReorderZ():
            orders = {order: order.replace(" ", ", ") for order in puzzle.orders}
            fields.select("Order of Z", ORDER, orders, puzzle.written(puzzle.Z))
        case MoveCenter():
            edges = {edge: edge.replace(" ", "–") or "None yet" for edge in ("", *puzzle.edges)}
            if fields.select("Edge to change", EDGE, edges, "", {LENGTH: None}):
                fields.integer("Its length", LENGTH, puzzle.old, LENGTHS[0], LENGTHS[-1])


def _box(puzzle: BoxPuzzle) -> None:
    """A slider for each side. It reaches past the outermost points, which is as good as infinite."""
    reach = len(puzzle.subject.names) + 1.0
    sides = [tuple(max(0.0, min(reach, float(end))) for end in side) for side in puzzle.box]

    def changed(i: int, new: tuple[float, float]) -> dict[str, Any]:
        return {BOX: [list(new if j == i else side) for j, side in enumerate(sides)]}

    for i, side in enumerate(sides):
        binding = fields.bind(f"{BOX}.{i}", side, partial(changed, i))
        st.slider(f"The box's {puzzle.subject.axis_name(i)} side", 0.0, reach, step=0.5, format="%g", **binding)
