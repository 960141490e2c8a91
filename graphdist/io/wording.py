"""Pieces of notes and messages, which stay one short line whatever the file holds."""

from collections.abc import Sequence


def printable(text: str) -> str:
    """`text` with line ends and other invisible characters spelled out."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def shown(value: object) -> str:
    """`value` in quotes, cut short if it is long."""
    text = str(value)
    text = text if len(text) <= 40 else text[:37] + "..."
    return f"'{printable(text)}'"


def listed(values: Sequence[object]) -> str:
    """The first few values, as in "'a', 'b' and 'c'"."""
    words = [shown(value) for value in values[:8]]
    if len(values) > 8:
        words.append(f"{len(values) - 8:,} more")
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(count: int, noun: str, plural: str = "") -> str:
    """As in "1 edge" and "1,200 edges"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
