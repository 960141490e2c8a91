"""The reduction from Orthogonal Vectors to the diameter, due to Abboud, Vassilevska Williams and Wang.

Given sets A and B of 0/1 vectors of length d, is some a in A orthogonal to some b in B? The graph has a
vertex for each vector and each coordinate, and hubs x and y. A vector is joined to the coordinates where it
has a 1. The hubs are joined to each other and to every coordinate; x also to all of A, and y to all of B.

The hubs bring every pair within distance 2, except that a and b need a shared coordinate for that. So the
orthogonal pairs are exactly the pairs at distance 3.
"""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from itertools import product
from numbers import Number

import networkx as nx

from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.lengths import plain_number

Vector = tuple[int, ...]


@dataclass(frozen=True)
class Reduction:
    """An instance and its graph. `a` and `b` map the names a1, a2, … and b1, b2, … to their vectors."""

    a: dict[str, Vector]
    b: dict[str, Vector]
    coordinates: tuple[str, ...]
    graph: Graph

    @property
    def cover(self) -> tuple[str, ...]:
        """A vertex cover of d + 2 vertices. It need not be a minimum one."""
        return (*self.coordinates, "x", "y")

    @property
    def width_bound(self) -> int:
        """The treewidth is at most d + 1, by a bag for the cover and one around each vector."""
        return len(self.coordinates) + 1

    @property
    def wiener_if_diameter_two(self) -> int:
        """n(n − 1) − m. The Wiener index is larger than this by one for each orthogonal pair."""
        n = len(self.graph)
        return n * (n - 1) - self.graph.number_of_edges()

    def orthogonal_pairs(self) -> list[tuple[str, str]]:
        """The names of the orthogonal pairs, found from the vectors alone by trying every pair."""
        return [
            (a, b)
            for (a, u), (b, v) in product(self.a.items(), self.b.items())
            if not any(i and j for i, j in zip(u, v, strict=True))
        ]


def reduce_vectors(A: Iterable[Iterable[int]], B: Iterable[Iterable[int]]) -> Reduction:
    """The graph whose diameter is 3 if A and B hold an orthogonal pair, and 2 otherwise.

    Vectors may repeat or be all zero, and one of the sets may be empty.

    Raises:
        InputError: there are no vectors, an entry is not 0 or 1, or the lengths are 0 or differ.

    >>> reduction = reduce_vectors([(1, 0), (1, 1)], [(0, 1)])
    >>> reduction.orthogonal_pairs(), nx.diameter(reduction.graph)
    ([('a1', 'b1')], 3)
    """
    a, b = _named(A, "a"), _named(B, "b")
    vectors = a | b
    if not vectors:
        raise InputError("Both sets are empty. Give at least one vector.")
    first = next(iter(vectors))
    d = len(vectors[first])
    for name, vector in vectors.items():
        if len(vector) != d:
            raise InputError(f"The vectors must have one length, but {first} has {d} and {name} has {len(vector)}.")
    if d == 0:
        raise InputError("The vectors have no entries. Give each at least one.")

    coordinates = tuple(f"c{j}" for j in range(1, d + 1))
    G: Graph = nx.Graph()
    G.add_nodes_from([*vectors, *coordinates, "x", "y"])
    for name, vector in vectors.items():
        G.add_edges_from((name, c) for c, bit in zip(coordinates, vector, strict=True) if bit)
    G.add_edges_from(("x", v) for v in [*a, *coordinates, "y"])
    G.add_edges_from(("y", v) for v in [*b, *coordinates])
    return Reduction(a, b, coordinates, G)


def _named(vectors: object, letter: str) -> dict[str, Vector]:
    if not isinstance(vectors, Iterable) or isinstance(vectors, str):
        raise InputError(f"{letter.upper()} must be a collection of vectors, not {type(vectors).__name__}.")
    return {f"{letter}{i}": _checked(vector, f"{letter}{i}") for i, vector in enumerate(vectors, start=1)}


def _checked(vector: object, name: str) -> Vector:
    if not isinstance(vector, Iterable) or isinstance(vector, str | Set | Mapping):
        raise InputError(f"Vector {name} must be a sequence of 0s and 1s, not {type(vector).__name__}.")
    entries = list(vector)
    for j, entry in enumerate(entries, start=1):
        if not isinstance(plain_number(entry), Number) or entry not in (0, 1):
            raise InputError(f"Entry {j} of vector {name} is {entry!r}, but must be 0 or 1.")
    return tuple(1 if entry else 0 for entry in entries)
