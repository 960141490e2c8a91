"""Where each factor of the running time comes from."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Running_time")
