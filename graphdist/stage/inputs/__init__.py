"""The graph and the points that the settings describe, and the fields for them: an example, typed text or a file.

Each source keeps its own settings, so that trying an example never loses what the user typed.
"""

from graphdist.stage.inputs.graph import graph_input, graph_sources, weight_of
from graphdist.stage.inputs.points import SOURCES, points_input
from graphdist.stage.settings import Settings

__all__ = ["graph_input", "points_input", "source", "weight_of"]


def source(settings: Settings, topic: str) -> str:
    """Where the "graph" or the "points" come from."""
    return (SOURCES if topic == "points" else graph_sources()).kind(settings)
