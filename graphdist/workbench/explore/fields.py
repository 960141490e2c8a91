"""The Explore page's fields."""

from graphdist.benchmark.race import FAMILIES
from graphdist.stage.fields import Choice, Integer, Switch, Text
from graphdist.stage.form import Form, Heading, Remark, When
from graphdist.stage.settings import Settings
from graphdist.workbench.explore.measures import METHODS
from graphdist.workbench.explore.racing import Course

_FIXED_WIDTH = "circular ladder"
_USUAL_WIDTH = 3

VIEW = Choice("explore.view", "View", "graph", {"graph": "Measure a graph", "race": "Race"}, "segments")
METHOD = Choice("explore.method", "Method", "auto", METHODS)
FIND = Text("explore.chosen.find", "Find a vertex", "")
ORDER = Choice(
    "explore.order",
    "Order",
    "center",
    {"center": "Least first", "periphery": "Greatest first", "input": "As in the input"},
)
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
