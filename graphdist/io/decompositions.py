"""Reading a tree decomposition in PACE's .td format."""

from collections.abc import Hashable

import networkx as nx

from graphdist.decomposition.tree_decomposition import TreeDecomposition, validate_decomposition
from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.io.limits import DEFAULT_LIMITS, Limits
from graphdist.io.numerals import whole
from graphdist.io.packing import FilePath, OpenFile, content_of, unpack
from graphdist.io.survey import check_lines
from graphdist.io.text import load, worded_lines
from graphdist.io.wording import counted, shown

_SOLUTION = "the solution line 's td BAGS LARGEST-BAG VERTICES'"


def pace_order(G: Graph) -> list[Hashable]:
    """The vertices that PACE files number 1, 2, ...: by name if those are the names, else in G's order."""
    by_name = {str(vertex): vertex for vertex in G}
    numbers = [str(number) for number in range(1, len(G) + 1)]
    return [by_name[number] for number in numbers] if by_name.keys() == set(numbers) else list(G)


def read_decomposition(path: FilePath | OpenFile, G: Graph) -> TreeDecomposition:
    """The decomposition of G in the file at `path`. See `parse_decomposition`."""
    return parse_decomposition(content_of(path), G)


def parse_decomposition(data: bytes | str, G: Graph, *, limits: Limits = DEFAULT_LIMITS) -> TreeDecomposition:
    """A valid tree decomposition of G from the content of a .td file, whose vertices follow `pace_order`.

    Raises:
        InputError: the file is malformed, or it breaks a condition of a tree decomposition of G.
    """
    text = load(unpack(data, "", [], limits)[0], None, [], ask=False)
    if isinstance(text, bytes):
        raise InputError("A decomposition is a text file in PACE's .td format, and this is a workbook.")
    check_lines(text, limits)
    lines = ((line, words) for line, words in worded_lines(text) if words[0][0] not in "cC#%")
    line, words = next(lines, (0, []))
    if len(words) != 5 or [word.lower() for word in words[:2]] != ["s", "td"]:
        raise InputError(f"A decomposition starts with {_SOLUTION}" + (f", unlike line {line}." if line else "."))
    count, largest, order = (whole(word, line) for word in words[2:])
    limits.check_graph(max(count, order))
    if order != len(G):
        raise InputError(
            f"The decomposition is for {counted(order, 'vertex', 'vertices')}, but the graph has {len(G):,}."
        )

    vertices = pace_order(G)
    bags: dict[int, frozenset[Hashable]] = {}
    tree: Graph = nx.Graph()
    for line, words in lines:
        if words[0].lower() == "b" and len(words) > 1:
            bag = _index(words[1], line, count, "bag")
            if bag in bags:
                raise InputError(f"Line {line}: bag {bag + 1} is given twice.")
            if tree:
                raise InputError(f"Line {line}: bag {bag + 1} comes after an edge of the tree. Put bags first.")
            bags[bag] = frozenset(vertices[_index(word, line, order, "vertex")] for word in words[2:])
        elif len(words) == 2:
            ends = [_index(word, line, count, "bag") for word in words]
            if tree.has_edge(*ends):
                raise InputError(f"Line {line}: the tree has the edge {words[0]} – {words[1]} twice.")
            tree.add_edge(*ends)
        else:
            raise InputError(
                f"Line {line}: expected a bag such as 'b 1 2 3' or an edge such as '1 2', "
                f"and found {shown(' '.join(words))}."
            )
    if len(bags) != count:
        raise InputError(f"The solution line declares {counted(count, 'bag')}, but the file has {len(bags):,}.")
    ordered: Graph = nx.empty_graph(count)
    ordered.add_edges_from(tree.edges)
    decomposition = TreeDecomposition([bags[bag] for bag in range(count)], ordered)
    validate_decomposition(G, decomposition)
    if (found := max(map(len, bags.values()), default=0)) != largest:
        raise InputError(f"The solution line gives the largest bag {largest:,} vertices, but it has {found:,}.")
    return decomposition


def _index(text: str, line: int, count: int, noun: str) -> int:
    number = whole(text, line)
    if not 1 <= number <= count:
        raise InputError(f"Line {line}: there is no {noun} {number}, as the file declares 1 to {count}.")
    return number - 1
