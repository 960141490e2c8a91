"""Algorithm E finds the eccentricities."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Eccentricities")
