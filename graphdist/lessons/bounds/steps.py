"""Why a range tree is smaller than log^d n suggests: the names of its nodes are lattice paths."""

from graphdist.lessons.bounds import charts
from graphdist.lessons.bounds.growth import DIMENSION, EPSILON, LOG_N, Growth
from graphdist.lessons.bounds.holders import POINT, Holders
from graphdist.lessons.bounds.measured import Measured
from graphdist.lessons.bounds.paths import Paths
from graphdist.lessons.bounds.structure import Structure
from graphdist.lessons.bounds.theorem import Theorem
from graphdist.stage.panels import Column, Slot, diagram, table
from graphdist.stage.points.subject import Subject, stepped_points
from graphdist.stage.script import Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import tex

_LEGEND = {
    "answer": "holds the point",
    "deeper": "D: next dimension",
    "current": "in focus",
    "added": "a path that no node takes",
    charts.PAPER: "the paper's bound",
    charts.TEXTBOOK: "the textbook's bound",
    charts.CEILING: tex("n^ε·β^d"),
    charts.BRUTE_FORCE: "brute force",
    charts.GAIN: "the paper's bound wins",
    charts.NO_GAIN: "a scan wins",
    charts.MEASURED: "measured: copies, or Q3 and Q4 visits",
    charts.ALSO_MEASURED: "measured: nodes, or all visits",
}


def lesson(settings: Settings) -> Lesson:
    """The count for one of the current points, and then the bounds at the chosen n, d and ε."""
    points = stepped_points(settings)
    subject, h, d = Subject(points, settings), LOG_N(settings), DIMENSION(settings)
    structure = Structure(Holders(subject, POINT(settings)))
    plots = Growth(h, d, EPSILON(settings)), Measured(subject.tree), Theorem(h, d)
    mains, seconds = structure.panels(), [diagram("names", "Names", (8, 8))]
    for main, *others in (part.panels() for part in plots):
        mains.append(main)
        seconds += others
    grid = [diagram("lattice", "The grid of paths", (8, 13)), table("figures", "Figures")]
    columns = [Column(1.15, [Slot(1, mains)]), Column(1, [Slot(1, grid), Slot(1.6, seconds)])]
    script = Script("Why a binomial bound", columns, _LEGEND, repr(points.points), "Point, by name")
    # A tab can be opened at any step, so the plots are there from the first.
    for part in plots:
        part.draw(script)
    Paths(script, structure).record()
    for part in plots:
        part.record(script)
    return script.finish()
