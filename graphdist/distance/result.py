"""What every method computes, and the figures that follow from it."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import compress
from typing import NamedTuple

from graphdist.graph import IndexedGraph
from graphdist.lengths import Length


class Totals(NamedTuple):
    """A method's answer on an IndexedGraph, in its integer lengths."""

    eccentricity: list[int]
    wiener_index: int


@dataclass(frozen=True)
class Eccentricities:
    """The eccentricities of a connected graph, and the figures that need nothing else."""

    eccentricity: dict[Hashable, Length] = field(repr=False)
    diameter: Length
    radius: Length
    center: list[Hashable]
    periphery: list[Hashable]


@dataclass(frozen=True)
class Distances(Eccentricities):
    """The distance figures of a connected graph: those of `Eccentricities`, and the Wiener index.

    `method` names the method that ran. If "auto" chose it, `reason` says why in a sentence.
    """

    wiener_index: Length
    method: str
    reason: str = field(default="", repr=False, compare=False)


def summarise(graph: IndexedGraph, totals: Totals, method: str, reason: str = "") -> Distances:
    """Translate back to the caller's vertices and lengths."""
    figures = vars(summarise_eccentricities(graph, totals.eccentricity))
    return Distances(**figures, wiener_index=graph.unit.length(totals.wiener_index), method=method, reason=reason)


def summarise_eccentricities(graph: IndexedGraph, scaled: list[int]) -> Eccentricities:
    """As `summarise`, for eccentricities alone. Center and periphery are found before rounding."""
    length, diameter, radius = graph.unit.length, max(scaled), min(scaled)
    eccentricities = scaled if graph.unit.kind is int else map(length, scaled)
    return Eccentricities(
        eccentricity=dict(zip(graph.vertices, eccentricities, strict=True)),
        diameter=length(diameter),
        radius=length(radius),
        center=list(compress(graph.vertices, [e == radius for e in scaled])),
        periphery=list(compress(graph.vertices, [e == diameter for e in scaled])),
    )
