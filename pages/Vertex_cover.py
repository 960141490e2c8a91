"""A vertex cover, and Algorithms V and F on it."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Vertex_cover")
