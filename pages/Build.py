"""Algorithm C builds a range tree."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Build")
