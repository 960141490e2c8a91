"""The binomial bound: where it comes from, and where it matters.

A range tree is smaller than log^d n suggests, as the names of its nodes are lattice paths.
"""

from graphdist.lessons.bounds import charts
from graphdist.lessons.bounds.growth import DIMENSION, EPSILON, LOG_N, Growth
from graphdist.lessons.bounds.holders import POINT, Holders
from graphdist.lessons.bounds.measured import Measured
from graphdist.lessons.bounds.paths import Paths
from graphdist.lessons.bounds.structure import Structure
from graphdist.lessons.bounds.theorem import Theorem
from graphdist.stage.form import Form, Heading, Unseen
from graphdist.stage.inputs.points import POINTS_FORM
from graphdist.stage.panels import Column, Slot, diagram, table
from graphdist.stage.points.subject import MONOID, Subject, stepped_points
from graphdist.stage.script import Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import tex

FORM: Form = [
    Heading("For the plots, from “Growth” on"),
    LOG_N,
    DIMENSION,
    EPSILON,
    *POINTS_FORM,
    Unseen([POINT, MONOID]),
]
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


BACKGROUND = """
### One budget of halvings

Building a range tree costs about as much as its nodes hold, so ask how many nodes hold one point. A node's name
is the way to it from the root. Every L or R halves the set, and a D keeps it, so a name has at most
h = ⌈log₂ n⌉ letters L or R **in all**, and fewer than d letters D. Once the places of the Ds are fixed, the point
itself decides each L or R. That leaves at most one node for each pattern of Ds and halvings. The last dimension
has **B(n, d) = C(d + h, d)** patterns, the binomial coefficient “d + h choose d”, and no earlier one has more.

The usual count lets each dimension have h halvings of its own, and gets logᵈ n. For a fixed d the two differ by
a constant factor, near d!, which O(·) hides. In Algorithm E the dimension is the size of a separator, so it is not
fixed, and that factor is the difference between exp O(k log k) and exp O(k). The count is Monier's; the paper
brings it to bear on graphs.

**Why B(n, d) ≤ nᵋ·βᵈ.** Toss a coin that shows heads with probability p = 1 / 2ᵋ. The chance of exactly h heads
in h + d tosses is B(n, d)·pʰ·(1 − p)ᵈ, and a chance is at most 1. For n = 2ʰ, that is the claim with β = 1 / (1 − p).

**Follow another point** by clicking it in the row above the tree, or by typing its name.

**Reading the plots.** The curves are the expressions inside O(·), without constant factors, so a crossing says where
one *bound* passes another. The measured counts come from trees in the dimension of your points, whatever d is set to.
"""
