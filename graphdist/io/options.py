"""What the user may say about a text that does not speak for itself, and the questions that ask for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, Self

from graphdist.errors import InputError
from graphdist.io.wording import counted

Layout = Literal["edges", "matrix", "neighbours", "links", "triples", "table"]
PointLayout = Literal["list", "table"]
DecimalMark = Literal[".", ","]


@dataclass(frozen=True)
class Reading:
    """One way to read a text, and the keyword arguments that select it. A large file's readings have no counts."""

    label: str
    options: Mapping[str, Any]
    vertices: int | None = None
    edges: int | None = None
    points: int | None = None

    def __str__(self) -> str:
        if self.vertices is not None and self.edges is not None:
            return f"{self.label}: {counted(self.vertices, 'vertex', 'vertices')}, {counted(self.edges, 'edge')}"
        return self.label if self.points is None else f"{self.label}: {counted(self.points, 'point')}"


class ChoiceError(InputError):
    """The way out is a choice. `option` is the keyword argument that makes it, and `readings` are those on offer."""

    def __init__(self, message: str, option: str, readings: Sequence[Reading] = ()) -> None:
        super().__init__(message, option)
        self.option = option
        self.readings = tuple(readings)

    @classmethod
    def between(cls, message: str, option: str, labels: Mapping[Any, str]) -> Self:
        """With a reading for each value of `option` that has a label."""
        return cls(message, option, [Reading(label, {option: value}) for value, label in labels.items()])

    def __str__(self) -> str:
        return str(self.args[0])


class Doubt(ChoiceError):
    """A question that need not reach the user: its readings may fail or agree, or the caller may not want it asked.

    The first reading is the one that `ask=False` takes. Stored links rely on it, so it must not change.
    """


class Declined(InputError):
    """The text is not in this reader's notation. The message is for the case that no other reader takes it."""


@dataclass(frozen=True)
class TableOptions:
    """The user's word on how a graph is laid out. See `parse_graph`."""

    header: bool | None = None
    layout: Layout | None = None
    ends: Sequence[str] | None = None
    hops: bool = False
