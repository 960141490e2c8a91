"""Questions for predict mode."""

from collections.abc import Callable, Iterable
from typing import Any

from graphdist.stage.script import Option
from graphdist.stage.text import number

Question = tuple[str, list[Option]]
"""The prompt and the options, as `Script.ask` takes them."""


def among_numbers(
    right: Any, tempting: Iterable[Any], why: str, written: Callable[[Any], str] = number
) -> list[Option]:
    """The right number and up to three tempting ones, in rising order so that the place gives nothing away."""
    wrong = list(dict.fromkeys(value for value in (*tempting, right + 1) if value != right))[:3]
    return [Option(written(value), value == right, why) for value in sorted([right, *wrong])]
