"""The fields of the race, which needs NumPy."""

from graphdist.benchmark.race import FAMILIES
from graphdist.stage.fields import Choice, Integer, Switch
from graphdist.stage.form import Form, Heading, Remark, When
from graphdist.stage.settings import Settings
from graphdist.workbench.explore.racing import Course

_FIXED_WIDTH = "circular ladder"
_USUAL_WIDTH = 3

FAMILY = Choice("explore.family", "Family", next(iter(FAMILIES)), {name: name.capitalize() for name in FAMILIES})
WIDTH = Integer("explore.width", "Width", _USUAL_WIDTH, 1, 6)
LENGTHS = Switch("explore.lengths", "Random lengths", True)

RACE_FORM: Form = [
    Heading("Graphs to race on"),
    FAMILY,
    When(
        lambda settings: FAMILY(settings) == _FIXED_WIDTH,
        [Remark("A circular ladder has one shape for each size, so there is no width to choose.")],
    ),
    When(lambda settings: FAMILY(settings) != _FIXED_WIDTH, [WIDTH]),
    LENGTHS,
]


def course(settings: Settings) -> Course:
    """The graphs to race on."""
    family = FAMILY(settings)
    return Course(family, _USUAL_WIDTH if family == _FIXED_WIDTH else WIDTH(settings), LENGTHS(settings))
