"""What the Bounds lesson says about one point's nodes."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.lessons.bounds.holders import Cell, Holders, cell_of
from graphdist.lessons.bounds.lattice import cell_ref
from graphdist.rangetree import bounds
from graphdist.stage.points.subject import named, nodes
from graphdist.stage.text import bold, count, mention, tex

_SIDES = {"L": "left", "R": "right"}


def opening(holders: Holders, sample: str) -> str:
    """For someone who has only just met range trees."""
    return (
        f"A range tree keeps each point in many nodes, and that is what it costs: {bold(holders.who)} is in "
        f"{bold(count(len(holders.names), 'node'))} here. How fast does that grow with more points and dimensions? To "
        f"count them, we draw each node's name, such as {bold(named(sample))}, as a path on a grid. Press → or Play."
    )


def moves(cell: Cell) -> str:
    """Where a cell is."""
    return f"{cell[1]} right and {cell[0]} down"


def walking(holders: Holders, name: str) -> str:
    """Why a node holds the point, and where its name leads."""
    subject, who, x = holders.subject, holders.who, holders.subject.tree[name]
    if not name:
        return (
            f"The root {bold(named(''))} holds every point, so {who} too. Any other node is named by the way to it: "
            "L or R for a half, D for the next dimension. On the grid, L and R are steps right, and D is a step down."
        )
    parent, axis = named(name[:-1]), subject.axis_name(x.axis)
    alone = f" Here {who} is alone, so the path can go no further right." if len(x.subset) == 1 else ""
    if name[-1] == "D":
        used = cell_of(name)[1]
        spent = f" It starts with {used} of the {holders.h} halvings spent." if used else ""
        return (
            f"{bold(named(name))} is a new tree on the {count(len(x.subset), 'point')} of {parent}, sorted by "
            f"{axis}, so it holds {who} too. Its D is a step {bold('down')}.{alone or spent}"
        )
    return (
        f"By {axis}, {who} is in the {_SIDES[name[-1]]} half of {parent}. So {bold(named(name))} holds it, with "
        f"{len(x.subset)} of those {len(subject.tree[name[:-1]].subset)} points. Either half is a step "
        f"{bold('right')}: halving {cell_of(name)[1]} of at most {holders.h}.{alone}"
    )


def walked(holders: Holders, names: Sequence[str]) -> str:
    """The fold of some names."""
    so_far = holders.names.index(names[-1]) + 1
    return (
        f"In the same way, {holders.who} is also in {nodes(names)}. That makes {bold(so_far)} of its "
        f"{len(holders.names)} nodes, each with a path on the grid."
    )


def one_each(holders: Holders) -> str:
    """Why it is enough to count paths."""
    return (
        f"{bold('No two of these nodes share a path')}, as {holders.who} is in only one half of any node. And no path "
        f"leaves the grid: after h = {count(holders.h, 'halving')} of {count(holders.n, 'point')}, one is left, and "
        f"{count(holders.d, 'dimension')} allow{'s' * (holders.d == 1)} {count(holders.d - 1, 'D')}. So count the "
        "paths."
    )


def border(holders: Holders) -> str:
    """The cells with one path."""
    rest = (
        "Any other cell is entered from the left or from above."
        if holders.d > 1 and holders.h
        else "This grid has no other cells. To see Pascal's rule at work, take two or more points in the plane."
    )
    return f"Only {bold('1')} path reaches a cell of the top row or of the left column, as it can never turn. {rest}"


def ways_into(cell: Cell) -> tuple[int, int]:
    """The paths that enter a cell from the left, and from above."""
    return bounds.lattice_paths(cell[0], cell[1] - 1), bounds.lattice_paths(cell[0] - 1, cell[1])


def adding(holders: Holders, cell: Cell) -> str:
    """Pascal's rule in one cell."""
    (left, above), names = ways_into(cell), holders.ending_in(cell)
    if len(names) == left + above:
        found = f"Each is a node that holds {holders.who}: {nodes(names)}."
    else:
        found = f"The tree uses {len(names) or 'none'} of them: on the others, {holders.who} is alone a halving early."
    return (
        f"To end {moves(cell)}, a path comes from the left by an L or an R ({count(left, 'way')}), or from above by "
        f"a D ({count(above, 'way')}): {bold(f'{left} + {above} = {left + above}')}. {found}"
    )


def added(cells: Sequence[Cell]) -> str:
    """The fold of some cells."""
    left, above = ways_into(cells[-1])
    return (
        f"The next {mention(count(len(cells), 'cell'), *map(cell_ref, cells))} are filled in the same way, each from "
        f"its left and from above. The last gets {bold(f'{left} + {above} = {left + above}')}. This is Pascal's rule."
    )


def last_row(holders: Holders) -> list[int]:
    """The paths to each cell of the last dimension."""
    return [bounds.lattice_paths(holders.d - 1, j) for j in range(holders.h + 1)]


def corner(holders: Holders) -> str:
    """B(n, d) is the sum of the last dimension's row."""
    n, d, h = holders.n, holders.d, holders.h
    paths = " + ".join(map(str, last_row(holders))) + (" paths" if h else " path")
    return (
        f"The last dimension has {paths}, and one more row has that sum in its corner. A path to there has "
        f"{count(d + h, 'step')}, and is fixed by choosing {d} of them to go down. The number of such choices is a "
        "binomial coefficient. For n points, h halvings and d dimensions we call it B(n, d) = C(h + d, d). Here "
        f"{bold(f'B({n}, {d}) = C({d + h}, {d}) = {bounds.binomial_bound(n, d)}')}."
    )


def textbook(holders: Holders) -> str:
    """What the usual count overlooks."""
    d, h, paths = holders.d, holders.h, bounds.binomial_bound(holders.n, holders.d)
    power = tex(f"{h + 1}^{{{d}}} = {(h + 1) ** d:,}")
    verdict = f"which leaves only {bold(paths)}" if paths < (h + 1) ** d else "though here that saves nothing"
    return (
        f"The textbook's count gives every tree all {count(h + 1, 'level')}, and gets {bold(power)} in the last "
        f"dimension: about {tex('log^d n')}, as h is about log₂ n. But a D-tree has only its node's points. The "
        f"dimensions {bold('share')} the "
        f"{count(h, 'halving')}, {verdict}. The table shows what more dimensions do."
    )


def total(holders: Holders) -> str:
    """From one point to the construction's cost."""
    n, d, tree = holders.n, holders.d, holders.subject.tree
    paths, held = bounds.nodes_per_point_bound(n, d), sum(len(tree[name].subset) for name in tree)
    return (
        f"The grid has {count(paths, 'path')} in all, and {holders.who} uses {len(holders.names)}. No row adds up to "
        f"more than B, so a point is in at most d·B = {count(d * bounds.binomial_bound(n, d), 'node')}. All the "
        f"nodes together hold {bold(count(held, 'copy', 'copies'))} of points, within "
        f"{bold(f'n·d·B = {bounds.construction_bound(n, d):,}')}."
    )
