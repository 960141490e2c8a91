"""Draw a graph or points by hand."""

from graphdist.ui import editor
from graphdist.ui.frame import frame

with frame("Draw"):
    editor.edit()
