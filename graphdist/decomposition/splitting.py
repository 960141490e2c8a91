"""From a tree decomposition to a skew separator tree, with k the size of the largest bag.

For each piece: walk to a bag with at most half of the piece in any direction, remove it, deal the components
that remain to two sides, and release the bag's vertices that the cut does not need. The decomposition,
restricted to a side, is one of that side with its shortcuts, so each level of the tree takes linear time.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx

from graphdist.decomposition import width
from graphdist.decomposition.elimination import Neighbours, tree_decomposition
from graphdist.decomposition.separators import SeparatorTree, is_balanced
from graphdist.decomposition.tree_decomposition import TreeDecomposition, validate_decomposition
from graphdist.graph import Graph, IndexedGraph, index_graph


@dataclass(frozen=True)
class BagTried:
    """The walk is at `bag`, which has these `vertices` of the piece. It moves on if over half lie one way."""

    node: str
    bag: int
    vertices: frozenset[int]
    towards: int | None
    beyond: int


@dataclass(frozen=True)
class Dealt:
    """Without the bag's vertices the piece falls into `components`, which go to the sides L and R."""

    node: str
    components: tuple[frozenset[int], ...]
    L: frozenset[int]
    Z: frozenset[int]
    R: frozenset[int]


@dataclass(frozen=True)
class Cut:
    """The cut after the `released` vertices left Z. Unless it is `accepted`, the piece is a leaf."""

    node: str
    released: tuple[int, ...]
    L: frozenset[int]
    Z: frozenset[int]
    R: frozenset[int]
    accepted: bool


SplitStep = BagTried | Dealt | Cut


class _Bag(NamedTuple):
    number: int
    vertices: frozenset[int]
    parent: int | None


def separator_tree(G: Graph, decomposition: TreeDecomposition | None = None) -> SeparatorTree[Hashable]:
    """A skew k-separator tree of G, from the given tree decomposition or a heuristic one; k is its width + 1.

    Raises:
        InputError: the given decomposition is not one of G.

    >>> root = separator_tree(nx.path_graph(7))
    >>> root.Z, sorted(root.X)
    ((3,), [0, 1, 2, 3])
    """
    graph = index_graph(G)
    if decomposition is not None:
        validate_decomposition(G, decomposition)

    def named(t: SeparatorTree[int]) -> SeparatorTree[Hashable]:
        vertices, Z = (tuple(graph.vertices[v] for v in part) for part in (t.vertices, t.Z))
        left, right = (named(child) if child else None for child in (t.left, t.right))
        return SeparatorTree(t.name, t.k, frozenset(vertices), Z, left, right)

    return named(split(graph, decomposition or tree_decomposition(G)))


def split(
    graph: IndexedGraph,
    td: TreeDecomposition,
    leaf_size: int = 2,
    listen: Callable[[SplitStep], None] | None = None,
) -> SeparatorTree[int]:
    """The separator tree on vertex numbers. Pieces of at most `leaf_size` vertices are not cut."""
    k = td.width + 1

    def build(name: str, piece: Neighbours, bags: list[_Bag]) -> SeparatorTree[int]:
        n, leaf = len(piece), SeparatorTree(name, k, frozenset(piece))
        if n <= leaf_size or all(len(adjacent) == n - 1 for adjacent in piece.values()):
            return leaf
        bags = _restrict(bags, leaf.vertices)
        Z = set(_central_bag(name, bags, n, listen))
        parts = components(piece, Z)
        L, R = deal(parts)
        if listen:
            listen(Dealt(name, tuple(parts), frozenset(L), frozenset(Z), frozenset(R)))
        released = _release(piece, L, Z, R, k)
        if not is_balanced(n - len(R), n, k) and is_balanced(n - len(L), n, k):
            L, R = R, L
        accepted = bool(L and R) and is_balanced(n - len(R), n, k)
        if listen:
            listen(Cut(name, released, frozenset(L), frozenset(Z), frozenset(R), accepted))
        if not accepted:
            return leaf
        for z in Z:
            piece[z] |= Z - {z}
        X, Y = ({v: piece[v] & side for v in sorted(side)} for side in (L | Z, R | Z))
        return SeparatorTree(
            name, k, leaf.vertices, tuple(sorted(Z)), build(name + "X", X, bags), build(name + "Y", Y, bags)
        )

    return build("", {v: set(adjacent) for v, adjacent in graph.adjacency().items()}, _top_down(graph, td))


def components(piece: Neighbours, removed: Iterable[int]) -> list[frozenset[int]]:
    """The components of the piece without some vertices, largest first."""
    return sorted(map(frozenset, width.components(piece, removed)), key=len, reverse=True)


def deal(parts: list[frozenset[int]]) -> tuple[set[int], set[int]]:
    """Give each component in turn to the side that has fewer vertices so far."""
    sides: tuple[set[int], set[int]] = (set(), set())
    for part in parts:
        min(sides, key=len).update(part)
    return sides


def _top_down(graph: IndexedGraph, td: TreeDecomposition) -> list[_Bag]:
    """The bags on vertex numbers, rooted at the last, each after its parent."""
    if not td.bags:
        return []
    index, root = {v: i for i, v in enumerate(graph.vertices)}, len(td.bags) - 1
    order: list[tuple[int | None, int]] = [(None, root), *nx.bfs_edges(td.tree, root)]
    return [_Bag(b, frozenset(index[v] for v in td.bags[b]), parent) for parent, b in order]


def _restrict(bags: list[_Bag], piece: frozenset[int]) -> list[_Bag]:
    """Keep the piece's vertices only, and drop each bag that is then empty or within its parent."""
    stand_in: dict[int | None, _Bag] = {}
    kept: list[_Bag] = []
    for bag in bags:
        vertices = bag.vertices & piece
        above = stand_in.get(bag.parent) or (kept[0] if kept else None)
        if above and vertices <= above.vertices:
            stand_in[bag.number] = above
        elif vertices:
            kept.append(_Bag(bag.number, vertices, above.number if above else None))
            stand_in[bag.number] = kept[-1]
    return kept


def _central_bag(name: str, bags: list[_Bag], n: int, listen: Callable[[SplitStep], None] | None) -> frozenset[int]:
    """Walk down from the root while more than half of the piece lies below one child."""
    by_number = {bag.number: bag for bag in bags}
    below = dict.fromkeys(by_number, 0)  # Vertices of a bag's subtree that its parent does not hold.
    heavy: dict[int, int] = {}
    for bag in reversed(bags):
        if bag.parent is not None:
            below[bag.number] += len(bag.vertices - by_number[bag.parent].vertices)
            below[bag.parent] += below[bag.number]
            if 2 * below[bag.number] > n:
                heavy[bag.parent] = bag.number
    bag = bags[0]
    while True:
        child = heavy.get(bag.number)
        if listen:
            listen(BagTried(name, bag.number, bag.vertices, child, 0 if child is None else below[child]))
        if child is None:
            return bag.vertices
        bag = by_number[child]


def _release(piece: Neighbours, L: set[int], Z: set[int], R: set[int], k: int) -> tuple[int, ...]:
    """Move each vertex of Z that has no neighbour on one side to the other, unless that spoils the balance."""
    n = len(piece)

    def usable(a: int, b: int) -> bool:
        return bool(a and b) and (is_balanced(n - a, n, k) or is_balanced(n - b, n, k))

    released = []
    smaller, larger = sorted((L, R), key=len)
    for side, other in ((smaller, larger), (larger, smaller)):
        for z in sorted(Z):
            spoils = usable(len(side), len(other)) and not usable(len(side) + 1, len(other))
            if piece[z].isdisjoint(other) and other and not spoils:
                Z.remove(z)
                side.add(z)
                released.append(z)
    return tuple(released)
