"""Algorithm E: one vertex looking across one separator, or the whole run."""

from graphdist.lessons.eccentricities.one_vertex import OneVertex
from graphdist.lessons.eccentricities.whole_run import WholeRun
from graphdist.stage.graphs.crossing import chosen_crossing
from graphdist.stage.graphs.study import Study
from graphdist.stage.inputs import graph_input
from graphdist.stage.script import Lesson
from graphdist.stage.settings import Settings

MODES = {"vertex": "One vertex", "run": "Whole run"}


def lesson(settings: Settings) -> Lesson:
    """A clique has no separator to look across, so it gets the whole run in either mode."""
    study = Study(graph_input(settings), settings)
    if settings.choice("eccentricities.mode", MODES, "vertex") == "vertex" and (
        crossing := chosen_crossing(study, settings)
    ):
        return OneVertex(crossing).record()
    return WholeRun(study).record()
