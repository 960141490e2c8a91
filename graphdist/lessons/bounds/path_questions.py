"""What the Bounds lesson asks about one point's nodes."""

from __future__ import annotations

from graphdist.lessons.bounds.holders import Cell, Holders, cell_of
from graphdist.lessons.bounds.lattice import cell_ref
from graphdist.lessons.bounds.path_words import last_row, moves, ways_into
from graphdist.stage.points.subject import named
from graphdist.stage.script import Option, Script
from graphdist.stage.text import count


def where(script: Script, holders: Holders, name: str) -> None:
    """In which cell a name ends, which has halvings and then a D."""
    i, j = cell = cell_of(name)
    replies = {
        (j, i): "That is the wrong way round: an L or an R goes right, and a D goes down.",
        (i, j + 1): "A D halves nothing, so it is no step to the right.",
        (i - 1, j): f"That is where {name[:-1]} ends. The D is one more step, down.",
        (i, 0): f"A D-tree does not start afresh: the {count(j, 'halving')} before the D still count{'s' * (j == 1)}.",
        cell: "",
    }
    options = [Option(moves(c), c == cell, why, cell_ref(c)) for c, why in replies.items() if c in holders.cells]
    script.ask(f"{named(name)} also holds {holders.who}. Where on the grid does its path end?", options, look="lattice")


def same_path(script: Script, holders: Holders) -> None:
    """Why paths can be counted in place of names."""
    if holders.n < 2:
        return
    options = [
        Option("No: it is in one half only", True),
        Option("Yes, if it is the median", False, "The median goes to the left half, and to that one only."),
        Option("Yes, if it ties with another", False, "Tied points are put in an order too, and each goes one way."),
        Option("No: their paths differ", False, "They do not: an L and an R are both one step to the right."),
    ]
    script.ask(f"Can {holders.who} be in two nodes that differ only in their last L or R?", options, look="lattice")


def paths_to(script: Script, cell: Cell) -> None:
    """How many paths reach a cell."""
    left, above = ways_into(cell)
    replies = [
        (left, "Those come from the left. Others come from above."),
        (above, "Those come from above. Others come from the left."),
        (left * above, "A path comes from one neighbour or from the other, so the counts add."),
        (2 ** sum(cell), "That is all the paths of this length. Most of them end elsewhere."),
    ]
    otherwise = "The last step comes from the left or from above, so add those two cells."
    script.ask_number(f"How many paths end {moves(cell)}?", left + above, replies, otherwise, look="lattice")


def corner(script: Script, holders: Holders) -> None:
    """What one more row would end in."""
    row = last_row(holders)
    replies = [
        (row[-1], "Those step down at the very end. A path can step down from any cell of the row above."),
        (row[-1] + 1, "The cell on its left is not 1 any more: fill the new row from its start."),
        (len(row) ** holders.d, "That would give every dimension all the halvings for itself."),
    ]
    otherwise = "Each path steps down from one cell of the row above, so add that row up."
    if len(row) > 1:
        prompt = "Carry the same rule on for one more row. What does it end in?"
        script.ask_number(prompt, sum(row), replies, otherwise, look="lattice")
