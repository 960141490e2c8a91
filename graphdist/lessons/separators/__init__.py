"""A tree decomposition gives a separator tree."""

from graphdist.lessons.separators.steps import lesson
from graphdist.stage.form import Form
from graphdist.stage.graphs.study import STUDY_FORM

__all__ = ["BACKGROUND", "FORM", "lesson"]

FORM: Form = STUDY_FORM
BACKGROUND = """
### Bags and separators

A **tree decomposition** is a tree of vertex sets, the *bags*. Every edge lies in some bag, and the bags that
hold any one vertex are connected in the tree. Its *width* is the size of its largest bag, less 1, and the
**treewidth** of the graph is the least width that any decomposition has. Trees have treewidth 1 and cycles 2.

Because the bags of a vertex are connected, no edge can jump over a bag: a bag separates the vertices in its
different branches. A bag near the middle of the tree does so evenly. Cutting again in each side gives the paper's
**skew separator tree**, in which X always has from 1/(k+1) to k/(k+1) of its piece.

**What runs here.** The paper gets its separators from an approximation algorithm that it only cites. This page
eliminates vertices instead, by the better of two simple rules, so its width is an upper bound on the treewidth.
It also computes a lower bound, and says whether the two certify the condition k ≤ 5·tw + 4 of Theorem 1. The
step names T1–T2 and S1–S5 are ours.
"""
