"""A text with several readings: they are offered as buttons, and the user's pick is kept as a setting.

A pick counts only while the text raises a question that it answers, so it never bends a later, clear text.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Generic, NamedTuple, TypeVar

from graphdist.errors import InputError
from graphdist.io import ChoiceError, Reading
from graphdist.stage.form import Button, Form, Remark

T = TypeVar("T")


class Read(NamedTuple, Generic[T]):
    """What was read. If that took a pick, `taken` is it, and `others` are the readings passed over."""

    result: T
    taken: Reading | None = None
    others: Sequence[Reading] = ()


class QuestionError(ChoiceError):
    """A ChoiceError that knows the setting in which its answer goes."""

    def __init__(self, error: ChoiceError, key: str, settled: Mapping[str, Any]) -> None:
        super().__init__(str(error), error.option, error.readings)
        self.offers = [_button(str(reading), key, {**settled, **reading.options}) for reading in error.readings]


def read_with_pick(parse: Callable[[Mapping[str, Any]], T], key: str, picked: str) -> Read[T]:
    """`parse` takes options on top of the user's. `picked` is the value of the setting `key`."""
    wanted: object = {}
    with suppress(ValueError, RecursionError):
        wanted = json.loads(picked)
    options: dict[str, Any] = {}
    taken: Reading | None = None
    others: list[Reading] = []
    while True:
        try:
            return Read(parse(options), taken, others)
        except ChoiceError as error:
            answers = (
                r for r in error.readings if _is_within(r.options, wanted) and not _is_within(r.options, options)
            )
            if (answer := next(answers, None)) is None:
                raise QuestionError(error, key, options) from None
            if taken is None:
                taken, others = answer, [reading for reading in error.readings if reading is not answer]
            options |= _plain(answer.options)


def offers(read: Callable[[], Read[Any]], key: str) -> Form:
    """The readings to pick from; or the one that was picked, and the way to another."""
    try:
        _, taken, others = read()
    except InputError as error:
        return error.offers if isinstance(error, QuestionError) else []
    if taken is None:
        return []
    ways = [_button(f"Instead: {reading}", key, reading.options) for reading in others]
    return [Remark(f"Your choice: {taken.label}."), *(ways or [Button("Take that back", {key: None})])]


def _button(label: str, key: str, options: Mapping[str, Any]) -> Button:
    return Button(label, {key: json.dumps(options)})


def _plain(options: Mapping[str, Any]) -> dict[str, Any]:
    return dict(json.loads(json.dumps(options)))


def _is_within(options: Mapping[str, Any], wanted: object) -> bool:
    return isinstance(wanted, dict) and _plain(options).items() <= wanted.items()
