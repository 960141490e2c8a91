"""Lessons as they go to the browser. Those on the default input are the same for everyone, and are made once."""

import json
from functools import cache
from typing import NamedTuple

from graphdist.lessons.catalog import make_lesson
from graphdist.sharing.browser_code import libraries_for
from graphdist.stage.graphs.moves import with_moves
from graphdist.stage.settings import Settings


class Packed(NamedTuple):
    """A lesson as JSON, with no vertex moved, and the libraries that it needs."""

    lesson: str
    libraries: list[str]


def packed(name: str, settings: Settings) -> Packed:
    """Raises as `make_lesson`."""
    lesson = with_moves(make_lesson(name, settings), "")
    return Packed(json.dumps(lesson, allow_nan=False, separators=(",", ":")), libraries_for(lesson))


@cache
def packed_default(name: str) -> Packed:
    """With no settings."""
    return packed(name, Settings())
