"""Small problems that the library judges."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Challenges")
