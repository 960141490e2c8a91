"""Step E4.3 and Algorithm F as the preprint has them, to run beside the corrected ones. Their answers can be wrong."""

from collections.abc import Callable, Collection, Iterable
from enum import Flag, auto

from graphdist.distance.vertex_cover.covered import CoveredGraph, Twins
from graphdist.distance.vertex_cover.lattice import AlgorithmF
from graphdist.distance.vertex_cover.steps import Fit, FStep
from graphdist.distance.visiting import Profile, axes
from graphdist.graph import Adjacency, IndexedGraph
from graphdist.work import Work


def printed_corner(x: Profile, i: int) -> tuple[int, ...]:
    """The box of step E4.3 with the printed sign, for `AlgorithmE.corner`.

    >>> printed_corner((1, 2), 0)
    (-1,)
    """
    return tuple(x[i] - x[j] - (j < i) for j in axes(len(x), i))


class Fault(Flag):
    """The places where the printed Algorithm F differs from the corrected one. Combine them with `|`."""

    F1_EVERY_VERTEX = auto()
    """The cover enters D too. If a cover vertex has a twin outside the cover, one search answers for both."""

    F2_FORGETS_OWN = auto()
    """W leaves out h(S) itself. That wipes every entry, so no eccentricity is ever d + 1."""

    F2_COVER_AS_SEVERAL = auto()
    """C stands for "two or more". A cover of one vertex is then mistaken for that vertex."""

    ALL = F1_EVERY_VERTEX | F2_FORGETS_OWN | F2_COVER_AS_SEVERAL


def printed_f(
    graph: IndexedGraph,
    cover: Collection[int],
    work: Work,
    listen: Callable[[FStep], None] | None = None,
    *,
    faults: Fault = Fault.ALL,
) -> list[int]:
    """What Algorithm F answers with these faults left in. It reports the same steps as `algorithm_f`.

    Raises:
        InputError: the graph is weighted, empty or not connected, or `cover` is not a vertex cover.
        LimitError: the cover is too large for the work budget.

    The middle of a path on three vertices has eccentricity 1, but:

    >>> path = IndexedGraph(["a", "b", "c"], [0, 1], [1, 2], [1, 1])
    >>> printed_f(path, [1], Work(), faults=Fault.F2_COVER_AS_SEVERAL)
    [2, 0, 2]
    """
    return _PrintedF(CoveredGraph(graph, cover), listen, faults).run(work)


class _PrintedF(AlgorithmF):
    def __init__(self, G: CoveredGraph, listen: Callable[[FStep], None] | None, faults: Fault) -> None:
        super().__init__(G, listen)
        self.faults = faults
        # A larger C behaves just as SEVERAL does: it has more than one member, and some member is not v.
        if Fault.F2_COVER_AS_SEVERAL in faults and len(G.cover) == 1:
            self.several = G.cover[0]

    def entering(self) -> Iterable[int]:
        return self.G.neighbours if Fault.F1_EVERY_VERTEX in self.faults else super().entering()

    def union(self, own: Fit, below: list[Fit]) -> set[Fit]:
        return set(below) if Fault.F2_FORGETS_OWN in self.faults else super().union(own, below)

    def f3_shortcuts(self, D: list[Twins]) -> Adjacency:
        # Even as printed, a shortcut goes through a vertex outside C, whatever else D holds.
        return super().f3_shortcuts(self.G.twins(self.G.outside))
