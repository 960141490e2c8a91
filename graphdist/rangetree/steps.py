"""What Algorithms C and Q report as they run. `node` is a name over L, R and D; the root is ""."""

from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class BuildStep:
    """One step of Algorithm C. In C4, `call` is the letter of the child about to be built, or "" for setting f."""

    node: str
    line: Literal["C1", "C2", "C3", "C4"]
    call: Literal["L", "R", "D", ""] = ""


@dataclass(frozen=True)
class Visit:
    """Algorithm Q reached a node, and `line` is the step that applies there."""

    node: str
    line: Literal["Q1", "Q2", "Q3", "Q4"]


@dataclass(frozen=True)
class Return:
    """The call at a node hands its value back."""

    node: str
    value: Any


QueryStep = Visit | Return
