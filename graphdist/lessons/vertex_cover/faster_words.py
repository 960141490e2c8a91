"""What the lesson on Algorithm F says and asks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from graphdist.distance.vertex_cover.steps import SEVERAL, Decided, Gathered, Measured, Seeded, Shortcut
from graphdist.lessons.vertex_cover.lattice import written
from graphdist.lessons.vertex_cover.subject import Subject
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.questions import Question
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, vertices

ONLY_OUTSIDE = "The preprint puts every vertex into D. Only those outside C belong there, as F4 answers for C."
SEVERAL_NOTE = 'The preprint writes C for "several". That fails if C is a single vertex, so we use a value of its own.'
OWN_NOTE = (
    "The preprint takes the union over the smaller sets only, which would wipe this entry. h(S) itself must be in it."
)


def too_large(k: int) -> str:
    """Why the lesson refuses."""
    return (
        f"This cover has {k} vertices, and Algorithm F would fill a table of all its subsets: 2 to the power {k}. "
        "That is too many for a lesson. Algorithm V needs no such table: choose it in the sidebar."
    )


def opening(G: Drawing, cover: Sequence[int]) -> str:
    """Before the first step."""
    return (
        f"We search only the cover C = {G.set_of(cover, 6)}. If its farthest vertices are d away, the eccentricity is "
        f"{bold('d or d + 1')}, as all others are next to C. This table, which we now build, tells which: "
        f"{bold('h(S)')} says who outside C has all its neighbours in the subset S."
    )


def seeded(G: Drawing, step: Seeded) -> str:
    """One vertex enters the table."""
    w, S = G.names[step.vertex], G.set_of(step.subset, 6)
    if step.before is None:
        return f"{bold(w)} has the neighbours {S}, and that entry is still empty. So we set {bold(f'h({S}) = {w}')}."
    return (
        f"{bold(w)} has the neighbours {S} too, like {written(G, step.before)}. So {bold(f'h({S}) = several')}. We "
        "may forget who they are: of two vertices, at least one is not the v that will ask."
    )


def seeded_rest(G: Drawing, rest: Sequence[Seeded]) -> str:
    """The others do."""
    lead = f"We enter {bold(G.list_of([step.vertex for step in rest]))} in the same way. "
    unchanged = 'An entry that says "several" stays so. ' if any(step.before == SEVERAL for step in rest) else ""
    return f"{lead}{unchanged}Each vertex outside C is now at exactly its own neighbourhood."


def _reason(G: Drawing, step: Gathered) -> str:
    seen = dict.fromkeys(fit for fit in (step.own, *step.below) if fit is not None)
    if not seen:
        return "Its own entry is empty, and so is each just below it."
    if set(step.below) == {None}:
        return f"The sets just below it bring nothing, and its own entry is {written(G, step.own)}."
    if SEVERAL in step.below:
        return "Several vertices fit in a set just below it, and so they fit in this one too."
    if step.own == SEVERAL:
        return "Its own entry has several vertices already."
    names = listing((written(G, fit) for fit in seen), 4)
    if len(seen) > 1:
        return f"Its own entry and those just below it name different vertices: {names}."
    return f"Its own entry and those just below it name only {names}. Whoever fits in a smaller set fits in this one."


def gathered(G: Drawing, step: Gathered) -> str:
    """Where one value comes from."""
    S = G.set_of(step.subset, 5)
    return (
        f"Who has all its neighbours in {bold(S)}? {_reason(G, step)} So {bold(f'h({S}) = {written(G, step.value)}')}."
    )


def level(size: int, kinds: Mapping[str, int]) -> str:
    """All the subsets of one size."""
    return (
        f"The same rule settles all {sum(kinds.values()):,} subsets of {bold(f'size {size}')}, each from the {size} "
        f"just below it. No vertex fits in {kinds['pruned']:,} of them, one fits in {kinds['left']:,}, and several "
        f"fit in {kinds['right']:,}."
    )


def shortcut(G: Drawing, step: Shortcut) -> str:
    """Why two cover vertices are joined."""
    u, v, via = (G.names[w] for w in (step.u, step.v, step.via))
    return (
        f"{u} and {v} have no edge, but both are next to {via}. A {bold(f'shortcut {u}–{v}')} of length 2 stands for "
        "that path, so a search need not leave C to take it."
    )


def core(k: int, shortcuts: int, unshown: int) -> str:
    """What is left to search."""
    lead = f"We add {count(unshown, 'more shortcut')} likewise. " if unshown else ""
    return (
        f"{lead}A path never has two vertices outside C in a row. So with its {count(shortcuts, 'shortcut')}, "
        f"{bold('C alone')} has the right distances, and from now on we search {vertices(k)} and not the whole graph."
    )


def measured(G: Drawing, step: Measured) -> str:
    """One search of the cover."""
    v = G.names[step.members[0]]
    start = f"We search C from {bold(v)}" + (", entering by its neighbours." if step.line == "F5" else ".")
    return (
        f"{start} The cover reaches out to {bold(f'd = {step.d}')}, at "
        f"{bold(f'E({v}) = {G.set_of(step.farthest, 6)}')}. Another vertex is farther still only if all its "
        "neighbours are in that set."
    )


def _why(G: Drawing, step: Decided) -> str:
    v, entry = G.names[step.vertex], f"h({G.set_of(step.farthest, 5)}) = {written(G, step.fit)}"
    if step.witness is not None:
        w = G.names[step.witness]
        return (
            f"{entry}{f', such as {w}' if step.fit == SEVERAL else ''}. Every neighbour of {w} is {step.d} away from "
            f"{v}, so {w} is one farther."
        )
    if step.fit is None:
        return f"{entry}: everyone else outside C has a neighbour that is less than {step.d} from {v}."
    return f"{entry}, but that is {v} itself, which is 0 away."


def decided(G: Drawing, step: Decided, twins: Sequence[int]) -> str:
    """d or d + 1."""
    formula = "d" if step.witness is None else "d + 1"
    also = f" The same goes for its {'twin' if len(twins) == 1 else 'twins'} {G.list_of(twins, 4)}." if twins else ""
    return (
        f"We look up {_why(G, step)} So {bold(f'e({G.names[step.vertex]}) = {formula} = {step.eccentricity}')}.{also}"
    )


def closing(subject: Subject, eccentricity: Sequence[int], decisions: Sequence[Decided]) -> str:
    """The result, checked."""
    farther = sum(step.witness is not None for step in decisions)
    return (
        f"Each vertex now shows its eccentricity: {len(decisions) - farther} got d, and {farther} got d + 1. The "
        f"{bold(f'radius is {min(eccentricity)}')} and the {bold(f'diameter {max(eccentricity)}')}. "
        f"{subject.verdict(eccentricity)}"
    )


def gather_question(G: Drawing, step: Gathered) -> Question:
    """What a subset's value will be."""
    named = sorted({fit for fit in (step.own, *step.below) if isinstance(fit, int)})[:3]
    why = _reason(G, step)
    options = [Option(f"Only {G.names[w]}", step.value == w, why, ref(w)) for w in named]
    options = [Option("No one", step.value is None, why), *options, Option("Several", step.value == SEVERAL, why)]
    return (
        f"Who outside C has all its neighbours in {G.set_of(step.subset, 6)}? The table has its own entry and those "
        "just below.",
        options,
    )


def farthest_question(G: Drawing, step: Measured) -> Question:
    """Which vertices make E(v)."""
    v = G.names[step.members[0]]
    options = [
        Option(
            G.names[u],
            d == step.d,
            f"{G.names[u]} is {d} away from {v}, and the cover reaches out to {step.d}.",
            ref(u),
        )
        for u, d in step.distances
        if u != step.members[0]
    ]
    return f"Which vertices of the cover are farthest from {v}? They make E({v}).", options


def decision_question(G: Drawing, step: Decided) -> Question:
    """d or d + 1."""
    v, why = G.names[step.vertex], _why(G, step)
    options = [
        Option(f"{label} = {e}", e == step.eccentricity, why) for label, e in (("d", step.d), ("d + 1", step.d + 1))
    ]
    return f"For {v}, d = {step.d} and E({v}) = {G.set_of(step.farthest, 6)}. Is its eccentricity d or d + 1?", options
