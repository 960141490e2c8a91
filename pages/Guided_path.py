"""The course's first unit, and the checks of every unit."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Guided_path")
