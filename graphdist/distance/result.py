"""What every method computes, and the figures that follow from it."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from graphdist.graph import IndexedGraph
from graphdist.lengths import Length


class Totals(NamedTuple):
    """A method's answer on an IndexedGraph, in its integer lengths."""

    eccentricity: list[int]
    wiener_index: int


@dataclass(frozen=True)
class Distances:
    """The distance figures of a connected graph. `method` names the method that ran."""

    eccentricity: dict[Hashable, Length] = field(repr=False)
    diameter: Length
    radius: Length
    center: list[Hashable]
    periphery: list[Hashable]
    wiener_index: Length
    method: str


def summarise(graph: IndexedGraph, totals: Totals, method: str) -> Distances:
    """Translate back to the caller's vertices and lengths. Center and periphery are found before rounding."""
    length = graph.unit.length
    scaled = dict(zip(graph.vertices, totals.eccentricity, strict=True))
    diameter, radius = max(totals.eccentricity), min(totals.eccentricity)
    return Distances(
        eccentricity={v: length(e) for v, e in scaled.items()},
        diameter=length(diameter),
        radius=length(radius),
        center=[v for v, e in scaled.items() if e == radius],
        periphery=[v for v, e in scaled.items() if e == diameter],
        wiener_index=length(totals.wiener_index),
        method=method,
    )
