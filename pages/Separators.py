"""A tree decomposition gives a separator tree."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Separators")
