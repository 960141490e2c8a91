"""What the Separators lesson says about the cuts."""

from __future__ import annotations

from collections.abc import Collection

from graphdist.decomposition.cuts import Candidate, even_enough
from graphdist.decomposition.split_steps import BagTried, Compared, Cut, Dealt
from graphdist.stage.graphs.bag_tree import BagTree, bag_ref
from graphdist.stage.graphs.bars import balance
from graphdist.stage.graphs.drawing import counted, ref
from graphdist.stage.graphs.study import Piece, Study, piece_called, piece_name, sides
from graphdist.stage.text import bold, count, listing, mention, vertices

SOURCES = {"central": "central bag", "overlap": "overlap", "front": "search front"}
_WHOSE = {"central": "the central bag's", "overlap": "the overlap of two bags", "front": "the front of a search"}


def opening(study: Study) -> str:
    """Before the first step."""
    if not study.root.Z:
        return (
            f"A {bold('separator')} is a small set that every path between two sides must cross. We look for one in a "
            f"tree of overlapping vertex sets, called {bold('bags')}."
        )
    return (
        f"Every path from a circle to a square must cross {bold('Z = ' + study.set_of(study.root.Z))}: it is a "
        f"{bold('separator')}. Each side is a {bold('piece')}, and cutting those again and again gives the "
        f"{bold('separator tree')}. To find small cuts, we first make a tree of overlapping vertex sets, called "
        f"{bold('bags')}, by removing one vertex at a time."
    )


def bag_tried(t: Piece, tree: BagTree, step: BagTried, walked: int, skipped: int) -> str:
    """One stop of the walk, which has passed `walked` bags, the last `skipped` of them off the route."""
    n, bag = len(t.vertices), bold(tree.called(step.bag))
    if not walked:
        lead = f"To cut {piece_name(t)} evenly, we look for a bag in its middle, starting at the top. "
    else:
        lead = f"The walk passes {count(skipped, 'more bag')} in the same way. " if skipped else ""
    if step.towards is None:
        return (
            f"{lead}From {bag}, no direction leads to more than half of the {n} vertices. It is the "
            f"{bold('central bag')}."
        )
    return (
        f"{lead}From {bag}, {mention('one branch', bag_ref(step.towards))} leads to {step.beyond} of the {n} "
        "vertices. That is over half, so we walk into it."
    )


def dealt(study: Study, step: Dealt) -> str:
    """The parts, and their sides."""
    parts, without = step.components, f"Without {study.set_of(step.Z)}"
    if not parts:
        return f"{without}, nothing is left: this bag is the whole piece, and has no sides."
    if len(parts) == 1:
        return (
            f"{without}, the rest, {study.set_of(parts[0])}, stays in one part, so one side is still empty. That can "
            "happen only in a piece of at most 2k vertices."
        )
    sizes = [mention(str(len(part)), *map(ref, sorted(part))) for part in parts]
    what = f"parts of {listing(sizes)} vertices" if len(parts) <= 6 else f"{len(parts)} parts"
    return (
        f"{without}, the piece falls into {what}. Each part, largest first, joins the side that has fewer so far. "
        f"That gives {bold(count(len(step.L), 'circle'))} and {bold(count(len(step.R), 'square'))}."
    )


def trimmed(study: Study, t: Piece, step: Cut, folded: bool) -> str:
    """Which of the bag's vertices stay, and the balance. If `folded`, the reader has not seen the walk."""
    n = len(t.vertices)
    if folded:
        lead = f"In {piece_name(t)}, the same walk finds the central bag. "
        if step.accepted:
            return f"{lead}It gives {bold('Z = ' + study.set_of(step.Z))}, with {_sides(step.L, step.R)}."
    elif step.released:
        lead = (
            f"{study.list_of(step.released)} {'has' if len(step.released) == 1 else 'each have'} no neighbour on one "
            "of the sides, and can join the other. "
        )
    else:
        lead = "The cut keeps the whole bag. " if step.accepted else ""
    if not step.accepted:
        why = f"{_sides(step.L, step.R)} are too uneven for the paper" if step.L and step.R else "one side is empty"
        return f"{lead}This bag gives {bold('no cut')}, as {why}. The bag's promise holds only for n > 2k = {2 * t.k}."
    size = len(step.L | step.Z)
    return (
        f"{lead}That leaves {bold('Z = ' + study.set_of(step.Z))}. The side {bold('X')} is the circles with Z, and "
        f"{bold('Y')} the squares with Z. X has {size} of the n = {n} vertices, which meets the paper's "
        f"{bold('balance')} n/(k+1) ≤ |X| ≤ nk/(k+1): {balance(size, n, t.k)}."
    )


def rival(study: Study, cut: Candidate) -> str:
    """Where else a cut comes from."""
    found = f"{bold('Z = ' + study.set_of(cut.Z))}, with {_sides(cut.L, cut.R)}"
    if cut.source == "overlap":
        return (
            f"Other cuts are cheap to try. The {bold('overlap')} of any two neighbouring bags cuts the graph too. The "
            f"best that we get from those, trimmed in the same way, is {found}."
        )
    return (
        f"A search that spreads from one vertex has a {bold('front')}, which parts the vertices behind it from those "
        f"it has not seen. The best that we get from a few searches is {found}."
    )


def rule(n: int) -> str:
    """How cuts are ranked."""
    return (
        f"A cut is {bold('even enough')} if each side has a quarter of the piece, and at least two: {even_enough(n)} "
        "here. Of those we take the smallest Z, then the most even. If there is none, we take the most even."
    )


def choice(study: Study, t: Piece, step: Compared, briefly: bool) -> str:
    """The rule, and its result. It is told `briefly` where a later piece shows it better."""
    lead = (
        "Two other kinds of cut, explained in a later piece, are cheap to try: one may be smaller or more even."
        if briefly
        else rule(len(t.vertices))
    )
    return f"{lead} {reason(study, step)}"


def reason(study: Study, step: Compared) -> str:
    """Why this cut was taken, and not the central bag's or a rival."""
    taken, whose = step.taken, _WHOSE[step.taken.source]
    central = next((cut for cut in step.candidates if cut.source == "central"), None)
    if step.passed_over:
        Z = study.set_of(step.passed_over[0].Z, 3)
        return f"{Z} would be better, but we found no bags of at most k for its sides. So we take {whose}."
    if taken is central:
        peels = min(len(taken.L), len(taken.R)) == 1
        return f"No cut that we found beats the central bag's{', though it takes off one vertex only' * peels}."
    if central is None:
        return f"The central bag gives no cut, so we take {whose}."
    if taken.rank[0] == central.rank[0] and len(taken.Z) < len(central.Z):
        gain = f"|Z| = {len(taken.Z)}, against {len(central.Z)}"
    else:
        gain = f"{vertices(taken.rank[2])} on its smaller side, against {central.rank[2]}"
    return f"We take {whose}: it beats the central bag's cut with {gain}."


def first_pieces(study: Study, t: Piece, explained: bool) -> str:
    """What the first cut hands on. If the need for shortcuts was not `explained` here, this cut has none."""
    if len(t.Z) == 1:
        lead = (
            f"A path that left its side through {study.called(t.Z[0])} would have to return through it. So each side "
            "has its true distances, and needs no shortcut."
        )
    elif explained:
        lead = "So each pair of Z gets a shortcut as long as its distance."
    else:
        lead = (
            "A shortest path could leave its side through Z and come back, so each pair of Z gets a "
            f"{bold('shortcut')} as long as its distance. Here no way outside is shorter, so no distance changes."
        )
    return f"{lead} {_handed_on(t)} Each is solved on its own, in the same way."


def later_pieces(study: Study, t: Piece, step: Compared | None, folded: bool) -> str:
    """A further cut. If `folded`, the reader has seen nothing of how it was found."""
    if not folded:
        lead = (
            "Each pair of Z gets a shortcut, unless an edge is as short. " if t.Z[1:] else "One z needs no shortcut. "
        )
    else:
        lead = (
            f"In {piece_name(t)}, {bold('Z = ' + study.set_of(t.Z))} gives {_sides(*sides(t))}. "
            f"{reason(study, step) if step else 'It is cut at its central bag.'} "
        )
    return lead + _handed_on(t)


def new_bags(step: Compared | None) -> str:
    """A note on what the recursion needs."""
    if not step or not step.new_bags:
        return ""
    return "This Z lies in no bag, so elimination made new bags for both pieces. No bag has more than k vertices."


def _handed_on(t: Piece) -> str:
    first, second = (piece_called(t.name + way) for way in "XY")
    return f"X becomes the piece {bold(first)}, of {vertices(len(t.X))}, and Y becomes {bold(second)}, of {len(t.Y)}."


def _sides(L: Collection[int], R: Collection[int]) -> str:
    return f"sides of {len(L)} and {len(R)} outside Z"


def small_leaves(study: Study, t: Piece) -> str:
    """Both pieces of a cut, at once."""
    first, second = (piece_called(t.name + way) for way in "XY")
    return f"{first} and {second} have at most {study.leaf_size} vertices each, so both are leaves."


def leaf(study: Study, t: Piece, tried: bool) -> str:
    """Why a piece is not cut."""
    if len(t.vertices) <= study.leaf_size:
        why = f"is small: we do not cut pieces of up to {study.leaf_size} vertices"
    elif tried:
        why = "has no balanced cut at its central bag, and this run looks nowhere else"
    else:
        why = "is a clique, counting shortcuts, and nothing separates a clique"
    lead = f"Piece {piece_called(t.name)}" if t.name else "The whole graph"
    size = counted(sorted(t.vertices))
    return f"{lead}, of {size}, {why}. It is a {bold('leaf')}: a search from each vertex will solve it."


def subtree(t: Piece) -> str:
    """All the cuts within a piece, at once."""
    return f"Piece {piece_called(t.name)}, of {vertices(len(t.vertices))}, is cut in the same way. {_summary(t)}"


def _summary(t: Piece) -> str:
    cuts, leaves = [s for s in t if s.Z], [s for s in t if not s.Z]
    return (
        f"That takes {count(len(cuts), 'cut')} of at most {vertices(max(len(s.Z) for s in cuts))}, and ends in "
        f"{len(leaves)} leaves of at most {max(len(s.vertices) for s in leaves)}."
    )


def closing(study: Study) -> str:
    """After the last step."""
    root = study.root
    if not root.Z:
        return "This graph is one leaf, with no cut at all. Try a larger or sparser graph, or a smaller leaf size."
    levels = max(len(t.name) for t in root)
    return (
        f"The {bold('separator tree')} is done. {_summary(root)} As each cut is balanced, pieces shrink quickly, and "
        f"no vertex is under more than {count(levels, 'cut')}. Click a piece to see its Z, its sides and its shortcuts."
    )


def inspection(study: Study, t: Piece, step: Compared | None) -> str:
    """What a click on a node of the separator tree says."""
    if not t.Z:
        return f"{bold(piece_called(t.name))} is a leaf that holds {study.set_of(t.vertices)}."
    n = len(t.vertices)
    return (
        f"In {piece_name(t)}, {bold('Z = ' + study.set_of(t.Z))} lies between X = {study.set_of(t.X)} and Y = "
        f"{study.set_of(t.Y)}. With n = {n} and k = {t.k}, the balance reads {bold(balance(len(t.X), n, t.k))}."
    ) + (f" {reason(study, step)}" if step else "")
