"""What the lesson on Algorithm F says."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from graphdist.distance.vertex_cover.steps import SEVERAL, Decided, Gathered, Measured, Seeded, Shortcut
from graphdist.lessons.vertex_cover.classes import subsets
from graphdist.lessons.vertex_cover.lattice import entry, tally, written
from graphdist.lessons.vertex_cover.subject import Subject
from graphdist.stage.graphs.drawing import counted
from graphdist.stage.text import MOST_LISTED, bold, count, listing, vertices

ONLY_OUTSIDE = "The preprint puts every vertex into D. Only those outside C belong there, as F4 answers for C."
SEVERAL_NOTE = 'The preprint writes C for "several". That fails if C is a single vertex, so we use a value of its own.'
OWN_NOTE = (
    "The preprint takes the union over the smaller sets only, which would wipe this entry. h(S) itself must be in it."
)


def too_large(k: int) -> str:
    """Why the lesson refuses."""
    return (
        f"This cover has {k} vertices, and Algorithm F would fill a table of all its subsets: 2 to the power {k}. "
        "That is too many for a lesson. Algorithm V needs no such table."
    )


def after(passed: int, singular: str, plural: str = "") -> str:
    """The lead of a step that follows some folded ones."""
    return f"{count(passed, 'more ' + singular, plural and 'more ' + plural)} went the same way. " if passed else ""


def opening(G: Subject, cover: Sequence[int]) -> str:
    """Before the first step."""
    return (
        f"Algorithm F finds each vertex's {bold('eccentricity')} e, its distance to the farthest vertex. We search "
        f"only the cover C = {G.set_of(cover)}, a set of k = {len(cover)} that has an end of every edge. The table h "
        "makes up for the vertices that the searches never visit."
    )


def reach(G: Subject, step: Measured) -> str:
    """d and E(v)."""
    v = G.called(step.members[0])
    return (
        f"Suppose that we know only how far each vertex of C is from {bold(v)}. Call the largest of those distances "
        f"{bold(f'd = {step.d}')}, and the set of those that are so far away "
        f"{bold(f'E({v}) = {G.set_of(step.farthest)}')}. What of the vertices outside C?"
    )


def beyond(G: Subject, step: Decided) -> str:
    """Why the eccentricity is d or d + 1."""
    v = G.called(step.vertex)
    here = "No such vertex exists here" if step.witness is None else f"That is so for {G.called(step.witness)}"
    return (
        "A vertex outside C has all its neighbours in C, and is one step beyond the nearest of them. So it is at most "
        f"{bold('d + 1')} away, and that far only if {bold(f'all its neighbours are in E({v})')}. {here}, so "
        f"e({v}) = {step.eccentricity}."
    )


def purpose(G: Subject, step: Measured) -> str:
    """What the table holds."""
    return (
        "So one question decides: who outside C has all its neighbours in a given subset S of C? The table "
        f"{bold('h(S)')} answers it for all {subsets(len(step.distances))} subsets, with “none”, the one vertex, or "
        f"“several”. Here {entry(G, step.farthest)} = {written(G, step.fit)}. We now build it."
    )


def seeded(G: Subject, step: Seeded) -> str:
    """One vertex enters the table."""
    w, S = G.called(step.vertex), G.set_of(step.subset)
    result = bold(f"{entry(G, step.subset, 'S')} = {written(G, step.value)}")
    if step.before is None:
        return f"{bold(w)} has the neighbours S = {S}, and that entry is still empty. So we set {result}."
    return (
        f"{bold(w)} has the neighbours S = {S} too, like {written(G, step.before)}. So {result}. We may forget who "
        "they are: of two vertices, at least one is not the vertex whose eccentricity is wanted."
    )


def seeded_rest(G: Subject, entered: Sequence[int]) -> str:
    """The others do."""
    return (
        f"We enter {bold(G.list_of(entered))} in the same way. Each vertex outside C now counts at the set of its "
        "neighbours, but not yet at the larger sets that hold it."
    )


def case_of(step: Gathered) -> str:
    """Which of the ways to a value this is."""
    if set(step.below) == {None}:
        return "empty" if step.own is None else "own"
    if SEVERAL in (step.own, *step.below):
        return "several"
    return "merged" if step.value == SEVERAL else "handed up"


def reason(G: Subject, step: Gathered) -> str:
    """Why a subset gets its value."""
    named = listing(dict.fromkeys(written(G, fit) for fit in (step.own, *step.below) if fit is not None))
    return {
        "empty": "Its own entry is empty, and so are those of the sets that are one vertex smaller.",
        "own": f"The sets that are one vertex smaller bring nothing, but its own entry is {named}.",
        "several": "Several vertices fit in a smaller set, and so in this one too."
        if SEVERAL in step.below
        else "Its own entry has several vertices already.",
        "merged": f"Its own entry and the sets that are one vertex smaller name different vertices: {named}.",
        "handed up": f"Whoever fits in a smaller set fits in this one. Those and its own entry name only {named}.",
    }[case_of(step)]


def gathered(G: Subject, step: Gathered, passed: int, explain: bool) -> str:
    """Where one value comes from."""
    lead = "We settle the subsets from small to large. " if explain else after(passed, "subset")
    return (
        f"{lead}Who has all its neighbours in {bold('S = ' + G.set_of(step.subset))}? {reason(G, step)} So "
        f"{bold(entry(G, step.subset, 'S') + ' = ' + written(G, step.value))}."
    )


def level(size: int, kinds: Mapping[str, int]) -> str:
    """All the subsets of one size."""
    return f"The same rule settles all {sum(kinds.values()):,} subsets of {bold(f'size {size}')}: h is {tally(kinds)}."


def complete(passed: int, kinds: Mapping[str, int]) -> str:
    """The finished table."""
    return (
        f"{after(passed, 'subset')}The table is {bold('complete')}: of the {sum(kinds.values()):,} subsets, h is "
        f"{tally(kinds)}. Each took one look at its own entry and at most k others."
    )


def shortcut(G: Subject, step: Shortcut) -> str:
    """Why two cover vertices are joined."""
    u, v, via = map(G.called, (step.u, step.v, step.via))
    return (
        f"{u} and {v} have no edge, but both are next to {via}, outside C. A {bold(f'shortcut {u}–{v}')} of length 2 "
        "stands for that path, so a search need not leave C to take it."
    )


def core(k: int, shortcuts: int) -> str:
    """What is left to search."""
    if not shortcuts:
        lead = "No two vertices of C that lack an edge share a neighbour outside C, so no shortcut is needed."
    else:
        lead = f"We add {count(shortcuts - 1, 'more shortcut')} likewise." * (shortcuts > 1)
    return (
        f"{lead} No edge joins two vertices outside C, so a path that leaves C is back after two edges. So "
        f"{bold('C alone')}{', with its shortcuts,' * (shortcuts > 0)} has the right distances, and each search is of "
        f"{vertices(k)}."
    ).lstrip()


def measured(G: Subject, step: Measured) -> str:
    """One search of the cover."""
    v = G.called(step.members[0])
    if not step.distances:
        return f"The cover is empty, so there is nothing to search from {bold(v)}: d = 0, and E({v}) = ∅."
    start = f"We search C from {bold(v)}"
    if step.line == "F5":
        start = f"{bold(v)} is outside C, so its search enters C by its neighbours, each 1 away"
    return (
        f"{start}. The cover reaches out to {bold(f'd = {step.d}')}, at {bold(f'E({v}) = {G.set_of(step.farthest)}')}."
    )


def outcome_of(step: Decided) -> str:
    """Which of the three ways to an eccentricity this is."""
    return "farther" if step.witness is not None else "no one" if step.fit is None else "itself"


def why(G: Subject, step: Decided) -> str:
    """What the table says, and what follows."""
    v = G.called(step.vertex)
    found = f"{entry(G, step.farthest, f'E({v})')} = {written(G, step.fit)}"
    if step.witness is not None:
        w = G.called(step.witness)
        far = count(step.d, "edge")
        if step.fit == SEVERAL:
            return f"{found}, such as {w}. All its neighbours are {far} away, so it is one farther."
        return f"{found}. All the neighbours of that vertex are {far} away, so it is one farther."
    if step.fit is None:
        return f"{found}: each vertex outside C has a neighbour that is less than {step.d} away."
    return f"{found}, but that is where the search began, and so is 0 away."


def decided(G: Subject, step: Decided, twins: Sequence[int]) -> str:
    """d or d + 1."""
    result = f"e({G.called(step.vertex)}) = {'d' if step.witness is None else 'd + 1'} = {step.eccentricity}"
    also = f" Its twins need no search: the same goes for {G.list_of(twins)}." if twins else ""
    return f"We look up {why(G, step)} So {bold(result)}.{also}"


def others(G: Subject, searches: int, outcomes: Sequence[Decided]) -> str:
    """Searches that are folded."""
    results = []
    for formula, farther in (("d", False), ("d + 1", True)):
        if some := [step.vertex for step in outcomes if (step.witness is not None) == farther]:
            results.append(f"{formula} for {G.list_of(some) if len(outcomes) <= MOST_LISTED else counted(some)}")
    return (
        f"{count(searches, 'more search goes', 'more searches go')} the same way, with one look into h for each. The "
        f"eccentricity is {', and '.join(results)}."
    )


def closing(G: Subject, eccentricity: Sequence[int], decisions: Sequence[Decided]) -> str:
    """The result, checked."""
    farther = sum(step.witness is not None for step in decisions)
    return (
        f"The numbers are now the eccentricities: {len(decisions) - farther} are d, and {farther} d + 1. The "
        f"least, the {bold('radius')}, is {bold(min(eccentricity))}, and the greatest, the {bold('diameter')}, is "
        f"{bold(max(eccentricity))}. {G.verdict(eccentricity)}"
    )
