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
class Distances:
    """The distance figures of a connected graph.

    `method` names the method that ran. If "auto" chose it, `reason` says why in a sentence.
    """

    eccentricity: dict[Hashable, Length] = field(repr=False)
    diameter: Length
    radius: Length
    center: list[Hashable]
    periphery: list[Hashable]
    wiener_index: Length
    method: str
    reason: str = field(default="", repr=False, compare=False)


def summarise(graph: IndexedGraph, totals: Totals, method: str, reason: str = "") -> Distances:
    """Translate back to the caller's vertices and lengths. Center and periphery are found before rounding."""
    length, scaled = graph.unit.length, totals.eccentricity
    diameter, radius = max(scaled), min(scaled)
    eccentricities = scaled if graph.unit.kind is int else map(length, scaled)
    return Distances(
        eccentricity=dict(zip(graph.vertices, eccentricities, strict=True)),
        diameter=length(diameter),
        radius=length(radius),
        center=list(compress(graph.vertices, [e == radius for e in scaled])),
        periphery=list(compress(graph.vertices, [e == diameter for e in scaled])),
        wiener_index=length(totals.wiener_index),
        method=method,
        reason=reason,
    )
