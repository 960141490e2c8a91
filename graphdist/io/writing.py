"""What every writer needs: names and lengths as text that reads back the same."""

from collections.abc import Hashable
from fractions import Fraction

from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.io.text import CONTROL
from graphdist.io.wording import shown
from graphdist.lengths import checked_length


def checked_text(value: object) -> str:
    text = str(value)
    if CONTROL.search(text):
        raise InputError(f"{shown(text)} holds a control character, which a text file cannot. Rename it.")
    return text


def vertex_names(G: Graph) -> dict[Hashable, str]:
    """Each vertex as text, in G's order."""
    names: dict[Hashable, str] = {}
    taken = {""}
    for vertex in G:
        name = names[vertex] = checked_text(vertex)
        if name in taken:
            raise InputError(f"The vertex name {shown(name)} is empty or written like another. Rename it.")
        taken.add(name)
    return names


def edge_lengths(G: Graph) -> list[str] | None:
    """The length of each of `G.edges`, or None if G counts hops. As in networkx, a missing length is 1."""
    weights = [attributes.get("weight") for *_, attributes in G.edges(data=True)]
    if all(weight is None for weight in weights):
        return None
    try:
        lengths = [1 if weight is None else checked_length(weight) for weight in weights]
    except InputError as error:
        raise type(error)(f"The length {error}.") from None
    return [str(float(x) if isinstance(x, Fraction) and x.denominator > 1 else x) for x in lengths]
