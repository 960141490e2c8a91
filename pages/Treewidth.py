"""What a tree decomposition is, and why it cuts a graph evenly."""

from graphdist.ui.lesson_page import lesson_page

lesson_page("Treewidth")
