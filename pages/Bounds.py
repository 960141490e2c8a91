"""The binomial bound: where it comes from, and where it matters."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Bounds")
