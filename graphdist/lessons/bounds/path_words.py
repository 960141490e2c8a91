"""What the Bounds lesson says and asks about one point's nodes."""

from __future__ import annotations

from graphdist.lessons.bounds.holders import Cell, Holders, cell_of
from graphdist.lessons.bounds.lattice import cell_ref
from graphdist.rangetree import bounds
from graphdist.stage.points.subject import called, node_ref
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, tex

_SIDES = {"L": "left", "R": "right"}


def opening(holders: Holders, sample: str) -> str:
    """For someone who has only just met range trees."""
    return (
        f"A range tree keeps each point in many nodes, and that is what it costs: {bold(holders.who)} is in "
        f"{bold(count(len(holders.names), 'node'))} here. How fast does that grow with more points and dimensions? To "
        f"count them, we draw each node's name, such as {bold(called(sample))}, as a path on a grid. Press → or Play."
    )


def _moves(cell: Cell) -> str:
    return f"{cell[1]} right and {cell[0]} down"


def walking(holders: Holders, name: str) -> str:
    """Why a node holds the point, and where its name leads."""
    subject, who, x = holders.subject, holders.who, holders.subject.tree[name]
    if not name:
        return (
            f"The root {bold('ε')} holds every point, so {who} too. Any other node is named by the way to it: L or R "
            "for a half, D for the next dimension. On the grid, an L or an R is a step right, and a D is a step down."
        )
    parent, axis = called(name[:-1]), subject.axis_name(x.axis)
    alone = f" Here {who} is alone, so the path can go no further right." if len(x.subset) == 1 else ""
    if name[-1] == "D":
        used = cell_of(name)[1]
        spent = f" It starts with {used} of the {holders.h} halvings spent." if used else ""
        return (
            f"{bold(name)} is a new tree on the {count(len(x.subset), 'point')} of {parent}, sorted by {axis}, so it "
            f"holds {who} too. Its D is a step {bold('down')}.{alone or spent}"
        )
    return (
        f"By {axis}, {who} is in the {_SIDES[name[-1]]} half of {parent}. So {bold(name)} holds it, with "
        f"{len(x.subset)} of those {len(subject.tree[name[:-1]].subset)} points. Either half is a step "
        f"{bold('right')}: halving {cell_of(name)[1]} of at most {holders.h}.{alone}"
    )


def turn_question(holders: Holders, name: str) -> Question:
    """Which half has the point."""
    subject, parent = holders.subject, holders.subject.tree[name[:-1]]
    order = f"By {subject.axis_name(parent.axis)}, {holders.who} is number {parent.subset.index(holders.point) + 1}"
    fact = f"{order} of the {len(parent.subset)} points in {called(parent.name)}"
    why = f"The left half takes the first {len(subject.tree[parent.name + 'L'].subset)}. {fact}."
    halves = [parent.name + letter for letter in _SIDES]
    return f"{fact}. Which child holds it?", [Option(half, half == name, why, node_ref(half)) for half in halves]


def where_question(holders: Holders, name: str) -> Question:
    """In which cell a name ends."""
    i, j = cell = cell_of(name)
    why = f"{name} has {count(j, 'letter')} L or R and {count(i, 'D')}, so it ends {_moves(cell)}."
    near = [(i, 0), (i - 1, j), (i, j - 1), cell, (i, j + 1), (j, i)]
    options = [Option(_moves(c), c == cell, why, cell_ref(c)) for c in holders.cells if c in near]
    return f"{name} also holds {holders.who}. Where on the grid does its path end?", options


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


def _sum(cell: Cell) -> tuple[int, int]:
    return bounds.lattice_paths(cell[0], cell[1] - 1), bounds.lattice_paths(cell[0] - 1, cell[1])


def count_question(cell: Cell) -> Question:
    """How many paths reach a cell."""
    left, above = _sum(cell)
    why = f"A path arrives from the left or from above, so the two counts add: {left} + {above} = {left + above}."
    tempting = [left * above, max(left, above), 2 ** sum(cell)]
    return f"How many paths end {_moves(cell)}?", among_numbers(left + above, tempting, why)


def adding(holders: Holders, cell: Cell) -> str:
    """Pascal's rule in one cell."""
    (left, above), names = _sum(cell), holders.ending_in(cell)
    if len(names) == left + above:
        found = f"Each is a node that holds {holders.who}: {listing(names, 4)}."
    else:
        found = f"The tree uses {len(names) or 'none'} of them: on the others, {holders.who} is alone a halving early."
    return (
        f"To end {_moves(cell)}, a path comes from the left by an L or an R ({count(left, 'way')}), or from above by "
        f"a D ({count(above, 'way')}): {bold(f'{left} + {above} = {left + above}')}. {found}"
    )


def _last_row(holders: Holders) -> list[int]:
    return [bounds.lattice_paths(holders.d - 1, j) for j in range(holders.h + 1)]


def corner_question(holders: Holders) -> Question:
    """What one more row would end in."""
    row = _last_row(holders)
    why = f"Each path steps down from one cell of the row above, so that row adds up: {' + '.join(map(str, row))}."
    tempting = [row[-1], 2 * row[-1], len(row) ** holders.d]
    return "Carry Pascal's rule on for one more row. What does it end in?", among_numbers(sum(row), tempting, why)


def corner(holders: Holders) -> str:
    """B(n, d) is the sum of the last dimension's row."""
    n, d, h = holders.n, holders.d, holders.h
    return (
        f"The last dimension has {' + '.join(map(str, _last_row(holders)))} paths, and one more row adds them up in "
        f"its corner. A path to there picks which {d} of its {d + h} steps go down, so there are "
        f"{bold(f'B({n}, {d}) = C({d + h}, {d}) = {bounds.binomial_bound(n, d)}')}: a binomial coefficient."
    )


def textbook(holders: Holders) -> str:
    """What the usual count overlooks."""
    d, h, paths = holders.d, holders.h, bounds.binomial_bound(holders.n, holders.d)
    power = tex(f"{h + 1}^{{{d}}} = {(h + 1) ** d:,}")
    verdict = f"which leaves only {bold(paths)}" if paths < (h + 1) ** d else "though here that saves nothing"
    return (
        f"The textbook gives every tree all {count(h + 1, 'level')}, and counts {bold(power)} in the last dimension: "
        f"about {tex('log^d n')}. But a D brings no lost points back. The dimensions {bold('share')} the "
        f"{count(h, 'halving')}, {verdict}. The table shows what more dimensions do."
    )


def total(holders: Holders) -> str:
    """From one point to the construction's cost."""
    n, d, tree = holders.n, holders.d, holders.subject.tree
    paths, held = bounds.nodes_per_point_bound(n, d), sum(len(tree[name].subset) for name in tree)
    return (
        f"The grid has {count(paths, 'path')} in all, and {holders.who} uses {len(holders.names)}. No row adds up to "
        f"more than B, so a point is in at most d·B = {d * bounds.binomial_bound(n, d)} nodes. All the nodes together "
        f"hold {bold(count(held, 'copy', 'copies'))} of points, within "
        f"{bold(f'n·d·B = {bounds.construction_bound(n, d):,}')}."
    )
