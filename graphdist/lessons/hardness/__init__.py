"""Orthogonal Vectors becomes a question about the diameter."""

from graphdist.lessons.hardness.instances import (
    EXAMPLE,
    EXAMPLES,
    MOST_BITS,
    MOST_VECTORS,
    RANDOM,
    RANDOM_SHAPE,
    TEXTS,
    reduction_input,
)
from graphdist.lessons.hardness.steps import lesson
from graphdist.stage.form import Beside, Check, Form, Heading, Remark, When

__all__ = ["BACKGROUND", "FORM", "lesson"]

FORM: Form = [
    Heading("Vectors"),
    EXAMPLE,
    When(lambda settings: EXAMPLE(settings) == RANDOM, [Beside(RANDOM_SHAPE)]),
    Remark(lambda settings: EXAMPLES[key].shows if (key := EXAMPLE(settings)) in EXAMPLES else ""),
    Beside(list(TEXTS.values())),
    Check(reduction_input),
    Remark(f"A vector on each line: up to {MOST_VECTORS} vectors of {MOST_BITS} bits."),
]
BACKGROUND = """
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
"""
