"""What the Separators lesson says and asks."""

from __future__ import annotations

from collections.abc import Collection
from itertools import combinations

from graphdist.decomposition.elimination import Elimination, EliminationRun
from graphdist.decomposition.splitting import BagTried, Cut, Dealt
from graphdist.distance.search import shortest_path
from graphdist.rangetree import bounds
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, piece_name
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, vertices

RULES = {
    "min-degree": "fewest neighbours first",
    "min-fill": "fewest added edges first",
    "exact": "an order of least width, by search",
}
_REASONS = {
    "min-degree": "No vertex has fewer neighbours than",
    "min-fill": "No vertex needs fewer added edges than",
    "exact": "Next in an order of least width is",
}


def opening(study: Study) -> str:
    """Before the first step."""
    if not study.root.Z:
        return (
            f"A {bold('separator')} is a small set that every path between two sides must cross. We look for one, by "
            "way of a tree decomposition."
        )
    return (
        f"Every path from the left side to the right must cross {bold('Z = ' + study.set_of(study.root.Z))}: it is a "
        f"{bold('separator')}. To find small ones, we first arrange the graph as a tree of overlapping vertex sets, "
        f"called {bold('bags')}, in which a bag cuts the graph as it cuts the tree. Press → or Play."
    )


def elimination(study: Study, run: EliminationRun, b: int) -> str:
    """Why a bag arises."""
    step = run.steps[b]
    v = study.names[step.vertex]
    bag = (
        f"{_REASONS[run.rule]} {bold(v)}, so it goes into a bag with {study.list_of(step.neighbours)}, and leaves the "
        "graph. "
    )
    if not step.fill:
        return bag + (
            "Its neighbours are joined already." if len(step.neighbours) > 1 else "No path passes through it."
        )
    edges = listing((f"{study.names[a]}–{study.names[c]}" for a, c in step.fill), 4)
    return bag + f"Paths could pass through {v}, so we add {edges}: its neighbours must meet in a later bag."


def last_bag(study: Study, run: EliminationRun) -> str:
    """The clique that ends the elimination."""
    return (
        f"What is left, {bold(study.set_of(run.clique))}, is a clique: all are joined to each other. That is the last "
        "bag. Each bag hangs under the next one that holds all its other vertices, which makes a tree."
    )


def width(study: Study) -> str:
    """What the decomposition says about the treewidth."""
    td = study.td
    whose = "The" if study.elimination else "Your"
    largest = (
        f"{whose} largest bag has k = {vertices(td.width + 1)}, so the {bold('width')}, k − 1, is {bold(td.width)}. "
    )
    if td.lower_bound == td.width:
        verdict = f"No tree of bags is narrower, so the graph's {bold('treewidth')} tw is exactly {td.width}."
    else:
        verdict = (
            f"That is an upper bound: the least possible width, the {bold('treewidth')} tw, is from {td.lower_bound} "
            f"to {td.width}."
        )
    return largest + verdict + " No edge jumps over a bag, so a bag separates its branches."


def width_facts(study: Study) -> dict[str, str]:
    """The same, as a table."""
    td = study.td
    exact = td.lower_bound == td.width
    return {
        "Bags": str(len(td.bags)),
        "Largest bag, k": str(td.width + 1),
        "Treewidth": f"{td.width}, exactly" if exact else f"{td.lower_bound} to {td.width}",
        "k ≤ 5·tw + 4": "certified" if bounds.certifies(td.width + 1, td.lower_bound) else "not certified",
    }


def certificate(study: Study) -> str:
    """Whether Theorem 1's condition holds for this input."""
    k, lower = study.td.width + 1, study.td.lower_bound
    verdict = "is certified here" if bounds.certifies(k, lower) else "is not certified here"
    return (
        f"The paper cites an approximation algorithm that does not run here. Its promise k ≤ 5·tw + 4 {verdict}: "
        f"k = {k}, and 5·{lower} + 4 = {bounds.theorem_1_k(lower)}."
    )


def bag_tried(study: Study, t: Piece, step: BagTried) -> str:
    """One stop of the walk."""
    n, bag = len(t.vertices), bold(study.set_of(step.vertices))
    if step.towards is None:
        return (
            f"At the bag {bag}, no direction holds more than half of the {n} vertices of {piece_name(t)}. So this is "
            "the place to cut."
        )
    return (
        f"Below the bag {bag}, one branch holds {step.beyond} of the {n} vertices of {piece_name(t)}. That is over "
        "half, so we walk into it."
    )


def dealt(study: Study, step: Dealt) -> str:
    """The parts, and their sides."""
    parts = listing((study.set_of(part, 5) for part in step.components), 4)
    return (
        f"Without {study.set_of(step.Z)}, {'the rest is' if len(step.components) == 1 else 'the piece falls into'} "
        f"{parts}. Each part, largest first, joins the side with fewer vertices. That gives {bold(len(step.L))} on "
        f"one side (circles) and {bold(len(step.R))} on the other (squares)."
    )


def cut(study: Study, t: Piece, before: Dealt, step: Cut) -> str:
    """Which of the bag's vertices stay, and the balance."""
    if step.released:
        one = len(step.released) == 1
        lead = (
            f"{study.list_of(step.released)} {'has' if one else 'each have'} no neighbour on one of the sides, and "
            f"so can join the other. "
        )
    else:
        lead = "The cut keeps the whole bag. "
    swapped = (
        (f"The {len(t.Y)} of the larger side would be too many for X, so the sides swap. ")
        if before.L <= step.R
        else ""
    )
    return (
        f"{lead}That leaves {bold('Z = ' + study.set_of(t.Z))}. {swapped}X, the circles with Z, has {len(t.X)} of "
        f"the n = {len(t.vertices)} vertices. With k = {t.k}, the balance n/(k+1) ≤ |X| ≤ nk/(k+1) holds: "
        f"{bold(balance(t))}."
    )


def balance(t: Piece) -> str:
    """The inequality with its numbers."""
    n = len(t.vertices)
    low, high = (f"{round(share * n / (t.k + 1), 2):g}" for share in (1, t.k))
    return f"{low} ≤ {len(t.X)} ≤ {high}"


def shortcut_list(study: Study, t: Piece) -> str:
    """Each pair of Z with its distance."""
    pairs = (
        f"{study.names[a]}–{study.names[b]}: {study.length(study.distance[a][b])}" for a, b in combinations(t.Z, 2)
    )
    return ", ".join(pairs) or "none"


def shortcuts(study: Study, t: Piece) -> str:
    """Why each side can now be solved alone."""
    sides = f"X ({vertices(len(t.X))}) and Y ({len(t.Y)}) each keep Z, and are handled in turn."
    if len(t.Z) == 1:
        return (
            f"A path that left its side through {bold(study.names[t.Z[0]])} would have to return through it, so no "
            f"shortcut is needed. {sides}"
        )
    a, b = _telling_pair(study, t)
    return (
        "A shortest path may leave its side and come back, but only through Z. So each pair of Z gets a "
        f"{bold('shortcut')} as long as its distance, such as {study.names[a]}–{study.names[b]} of "
        f"{study.length(study.distance[a][b])}. {sides}"
    )


def leaf(study: Study, t: Piece, tried: bool) -> str:
    """Why a piece is not cut."""
    if len(t.vertices) <= study.leaf_size:
        why = f"has at most {study.leaf_size} vertices"
    else:
        why = (
            "has no balanced cut at its central bag"
            if tried
            else "is a clique, counting shortcuts, and nothing separates a clique"
        )
    lead = piece_name(t)
    return (
        f"{lead[0].upper()}{lead[1:]}, {study.set_of(t.vertices)}, {why}. It is a {bold('leaf')}: a search from each "
        "vertex will solve it."
    )


def closing(study: Study) -> str:
    """After the last step."""
    cuts = [t for t in study.root if t.Z]
    if not cuts:
        return "This graph is one leaf, with no cut at all. Try a larger or sparser graph, or a smaller leaf size."
    return (
        f"The {bold('separator tree')} has {count(len(cuts), 'cut')} on "
        f"{count(max(len(t.name) for t in cuts) + 1, 'level')}, none of more than "
        f"{vertices(max(len(t.Z) for t in cuts))}. Balance keeps it shallow. Click one of its nodes to see its Z, X, "
        "Y and shortcuts."
    )


def inspection(study: Study, t: Piece) -> str:
    """What a click on a node of the separator tree says."""
    if not t.Z:
        return f"{bold(t.name or 'The root')} is a leaf that holds {study.set_of(t.vertices, 14)}."
    return (
        f"In {piece_name(t)}, {bold('Z = ' + study.set_of(t.Z))} separates X = {study.set_of(t.X)} from Y = "
        f"{study.set_of(t.Y)}. With n = {len(t.vertices)} and k = {t.k}, n/(k+1) ≤ |X| ≤ nk/(k+1) reads "
        f"{bold(balance(t))}."
    )


def bag_question(study: Study, step: Elimination, left: Collection[int]) -> Question:
    """Which vertices join the bag."""
    v = step.vertex
    others = sorted((u for u in left if u != v and u not in step.neighbours), key=study.distance[v].__getitem__)
    options = []
    for u in sorted([*step.neighbours, *others[:3]]):
        joined = "an edge" if u in study.adjacency[v] else "an added edge" if u in step.neighbours else "no edge"
        why = (
            f"{study.names[u]} has {joined} to {study.names[v]}, and the bag takes exactly the neighbours that are "
            "left."
        )
        options.append(Option(study.names[u], u in step.neighbours, why, ref(u)))
    return f"{study.names[v]} goes next. Which vertices join it in its bag?", options


def release_question(study: Study, t: Piece, before: Dealt, step: Cut) -> Question | None:
    """Which of the bag's vertices the cut can do without. It is asked only where there is no choice."""
    free = {z for z in before.Z if any(study.neighbours(t, z).isdisjoint(side) for side in (before.L, before.R))}
    if not free or free != set(step.released):
        return None
    why = {True: "no neighbour on one of the sides, so it can join the other", False: "neighbours on both sides"}
    names = study.names
    options = [Option(names[z], z in free, f"{names[z]} has {why[z in free]}.", ref(z)) for z in sorted(before.Z)]
    return "Which vertices of the bag does the cut not need?", options


def shortcut_question(study: Study, t: Piece) -> Question | None:
    """How long a shortcut is."""
    if len(t.Z) < 2:
        return None
    a, b = _telling_pair(study, t)
    d, path = study.distance[a][b], shortest_path(study.adjacency, a, b)
    stops = [study.names[v] for v in path]
    stops[6:-2] = ["…"] if len(stops) > 9 else stops[6:-2]
    why = f"The shortest path, on either side, is {'–'.join(stops)}, of length {study.length(d)}."
    detours = sorted({study.distance[a][v] + study.distance[v][b] for v in t.vertices})
    options = among_numbers(d, [*detours[1:3], abs(d - study.graph.unit.scale)], why, study.length)
    return f"How long must the shortcut {study.names[a]}–{study.names[b]} be?", options


def _telling_pair(study: Study, t: Piece) -> tuple[int, int]:
    """A pair of Z that has no edge yet, if there is one."""
    a, b = min(combinations(t.Z, 2), key=lambda pair: pair[1] in study.adjacency[pair[0]])
    return a, b
