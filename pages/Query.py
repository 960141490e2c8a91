"""Algorithm Q answers a query."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Query")
