"""What Algorithms V and F report. `line` is the paper's name for the step, and sets are sorted tuples."""

from dataclasses import dataclass
from typing import Final, Literal

from graphdist.distance.vertex_cover.covered import Twins

SEVERAL: Final = "several"

Fit = int | Literal["several"] | None
"""A value of h(S): the one vertex w outside the cover with N(w) ⊆ S, or SEVERAL, or None if there is none."""


@dataclass(frozen=True)
class Grouped:
    """The dictionary D is filled. Each class costs one search, however many members it has."""

    line: Literal["V1", "F1"]
    cover: tuple[int, ...]
    classes: tuple[Twins, ...]


@dataclass(frozen=True)
class Searched:
    """A search of the whole graph from `members[0]`, which answers for all the members.

    `distances` is indexed by vertex and adds up to `total`. `doubled_wiener` is the sum of the totals of all
    the vertices answered so far; it meets each pair from both ends, and so may be odd until the last step.
    """

    line: Literal["V2", "V3"]
    members: tuple[int, ...]
    distances: tuple[int, ...]
    eccentricity: int
    total: int
    doubled_wiener: int


@dataclass(frozen=True)
class Seeded:
    """`vertex` is entered at its own neighbourhood, and h(subset) changes from `before` to `value`."""

    line: Literal["F2"]
    vertex: int
    subset: tuple[int, ...]
    before: Fit
    value: Fit


@dataclass(frozen=True)
class Gathered:
    """h(subset) gets its final `value`, from its `own` seed and from `below[i]` = h(subset − {subset[i]})."""

    line: Literal["F2"]
    subset: tuple[int, ...]
    own: Fit
    below: tuple[Fit, ...]
    value: Fit


@dataclass(frozen=True)
class Shortcut:
    """The cover vertices u and v get an edge of length 2, in place of the path through `via`."""

    line: Literal["F3"]
    u: int
    v: int
    via: int


@dataclass(frozen=True)
class Measured:
    """A search of the cover from `members[0]`. `distances` pairs each cover vertex with its distance.

    The largest is d, `farthest` is E(v), and `fit` is h(E(v)). A `Decided` step follows for each member.
    """

    line: Literal["F4", "F5"]
    members: tuple[int, ...]
    distances: tuple[tuple[int, int], ...]
    d: int
    farthest: tuple[int, ...]
    fit: Fit


@dataclass(frozen=True)
class Decided:
    """The eccentricity is d + 1 if there is a `witness`: another vertex with all its neighbours in E(v)."""

    line: Literal["F4", "F5"]
    vertex: int
    d: int
    farthest: tuple[int, ...]
    fit: Fit
    witness: int | None
    eccentricity: int


VStep = Grouped | Searched
FStep = Grouped | Seeded | Gathered | Shortcut | Measured | Decided
