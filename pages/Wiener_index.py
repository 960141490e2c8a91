"""Algorithm E adds up all distances."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Wiener_index")
