"""Algorithm E: one vertex looking across one separator, or the whole run."""

from graphdist.lessons.crossings.crossing import chosen_crossing
from graphdist.lessons.crossings.one_vertex import OneVertex
from graphdist.lessons.crossings.whole_run import WholeRun
from graphdist.lessons.graphs.study import Study
from graphdist.lessons.inputs import graph_input
from graphdist.lessons.kit.script import Lesson
from graphdist.lessons.settings import Settings

MODES = {"vertex": "One vertex", "run": "Whole run"}


def lesson(settings: Settings) -> Lesson:
    """A clique has no separator to look across, so it gets the whole run in either mode."""
    study = Study(graph_input(settings), settings)
    if settings.choice("eccentricities.mode", MODES, "vertex") == "vertex" and (
        crossing := chosen_crossing(study, settings)
    ):
        return OneVertex(crossing).record()
    return WholeRun(study).record()
