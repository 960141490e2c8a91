"""Orthogonal Vectors becomes a question about the diameter."""

from functools import partial
from typing import Any

import streamlit as st

from graphdist.errors import InputError
from graphdist.lessons.hardness import instances
from graphdist.ui import fields, words
from graphdist.ui.frame import background, frame
from graphdist.ui.player import play
from graphdist.ui.session import settings

NUMBERS = {"n": "Vectors", "d": "Bits", "seed": "Seed"}


def typed(name: str, text: str) -> dict[str, Any]:
    """Typing in one field makes both sets the user's own."""
    return instances.as_own(instances.texts(settings()) | {name: text})


def pick_vectors() -> None:
    """An example to start from, and the two sets to edit."""
    words.heading("Vectors")
    titles = {key: example.title for key, example in instances.EXAMPLES.items()}
    titles |= {instances.RANDOM: "Random vectors", instances.OWN: "Your own"}
    key = fields.select("Example", instances.EXAMPLE, titles, instances.DEFAULT)
    if key == instances.RANDOM:
        for column, (name, label) in zip(st.columns(len(NUMBERS), gap="xsmall"), NUMBERS.items(), strict=True):
            with column:
                fields.integer(label, f"hardness.{name}", *instances.RANDOM_RANGES[name])
    elif key != instances.OWN:
        words.remark(instances.EXAMPLES[key].shows)
    for column, (name, text) in zip(st.columns(2, gap="xsmall"), instances.texts(settings()).items(), strict=True):
        column.text_area(f"Set {name}", height=200, **fields.bind(instances.TEXTS[name], text, partial(typed, name)))
    try:
        instances.reduction_input(settings())
    except InputError as error:
        words.problem(error)
        raise
    words.remark(f"A vector on each line: up to {instances.MOST_VECTORS} vectors of {instances.MOST_BITS} bits.")


with frame("Hardness") as page:
    with st.sidebar:
        pick_vectors()
    play(page)
    background("""
### A lower bound with an “if”

Nobody can prove that the diameter needs much more than linear time. What can be proved is that a much faster
algorithm would also be one for a problem that has resisted every attempt. In **Orthogonal Vectors** there are two
sets of N vectors of d bits, and the question is whether a vector of one and a vector of the other have no 1 in
common. Testing all pairs takes N²·d steps, and a table of all 2ᵈ vectors helps only while d is small.

The **Orthogonal Vectors conjecture** is that no algorithm lowers the exponent 2 by a fixed amount for all lengths
d = γ·log N. The **Strong Exponential Time Hypothesis** (SETH), a conjecture about satisfiability, implies it. Either
may be false, and everything in the last chapter depends on them.

The graph here is that of Abboud, Vassilevska Williams and Wang. Its treewidth is at most d + 1, which is
logarithmic in its size. A factor **exp O(tw)** is then a power of N, and may well be as large as N. A factor
**exp o(tw)**, such as 2 to the power √tw, is smaller than every power of N in the end. That is the line which the
conjecture draws, and Theorem 1 lies just on the possible side of it.

A handful of vectors is never hard. The example shows that the translation is right; the conjecture is about how
the time grows.
""")
