"""The lesson's fields."""

from contextlib import suppress

from graphdist.distance.api import eccentricity
from graphdist.errors import InputError
from graphdist.io.write_tables import Row
from graphdist.stage.downloads import Files, table_files
from graphdist.stage.fields import Choice
from graphdist.stage.form import Check, Downloads, Form, Heading, Remark, Unseen, When
from graphdist.stage.graphs.crossing import CHOSEN_PIECE, CHOSEN_X, CHOSEN_Z, chosen_crossing
from graphdist.stage.graphs.study import STUDY_FORM, study_input
from graphdist.stage.inputs import weight_of
from graphdist.stage.settings import Settings

MODE = Choice("eccentricities.mode", "Mode", "vertex", {"vertex": "One vertex", "run": "Whole run"}, "segments")


def _result(settings: Settings) -> Files:
    G = study_input(settings).G

    def rows() -> list[Row]:
        return [[v, e] for v, e in eccentricity(G, weight_of(G)).items()]

    return table_files("eccentricities", ["vertex", "eccentricity"], rows)


def _uncut(settings: Settings) -> bool:
    with suppress(InputError):
        return chosen_crossing(settings) is None
    return False


_CROSSING: Form = [
    Heading("Vertex and separator"),
    Unseen([CHOSEN_PIECE]),
    When(_uncut, [Remark("Nothing separates this graph, so only the whole run applies.")]),
    When(chosen_crossing, [CHOSEN_X]),
    When(lambda settings: not _uncut(settings), [CHOSEN_Z]),
    Check(chosen_crossing),
]
FORM: Form = [
    MODE,
    *STUDY_FORM,
    When(lambda settings: study_input(settings) and MODE(settings) == "vertex", _CROSSING),
    Downloads(_result),
]
