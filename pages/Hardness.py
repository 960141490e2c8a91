"""Orthogonal Vectors becomes a question about the diameter."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Hardness")
