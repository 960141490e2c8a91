"""Lines of words above a typed graph, such as `Exercise 3`."""

import re
from collections.abc import Iterator

from graphdist.io.draft import Draft
from graphdist.io.notations.words import are_short
from graphdist.io.text import blanked, opening

_HEADLINE = re.compile(r"\s*+((?:[^\W\d]|\|)[\w \t,;.:'’!?|/&()]{2,200}+)[\r\n]")
_MOST_LINES = 3


def titles(text: str) -> Iterator[tuple[str, str]]:
    """Each way to take a title off the top, the shortest first, with the rest."""
    end, sample = 0, opening(text)
    for _ in range(_MOST_LINES):
        line = _HEADLINE.match(sample, end)
        if not line or are_short(words := _words(line[1])) or words <= _words(sample[line.end() :]):
            return
        end = line.end()
        yield " ".join(text[:end].split()), blanked(text, end)


def is_apart(title: str, draft: Draft) -> bool:
    """Whether no word of it names a vertex, so that no connected graph needs it."""
    return _words(title).isdisjoint(_words(" ".join(map(str, draft.vertices))))


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]\w*+", text))
