"""Which format a text is in."""

import re
from collections.abc import Callable

from graphdist.io.draft import Draft
from graphdist.io.formats.dimacs import read_dimacs

Reader = Callable[[str, Draft], None]


def reader_for(text: str, name: str) -> Reader | None:
    """The reader for `text`, or None if it is a table."""
    return read_dimacs if re.search(r"(?im)^p\s+\w+\s+\d+\s+\d+", text[: 2**20]) else None
