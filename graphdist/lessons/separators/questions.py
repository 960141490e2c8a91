"""What the Separators lesson asks about a cut."""

from __future__ import annotations

from itertools import combinations, product

from graphdist.decomposition.cuts import Candidate, even_enough
from graphdist.decomposition.split_steps import Compared, Cut, Dealt
from graphdist.lessons.separators.words import SOURCES, rule
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, sides
from graphdist.stage.script import Option, Script
from graphdist.stage.text import MOST_LISTED


def ask_release(script: Script, study: Study, t: Piece, before: Dealt, step: Cut) -> None:
    """Which of the bag's vertices the cut can do without. It is asked only where there is no choice."""
    graph = study.piece_graph(t)
    free = {z for z in before.Z if any(side.isdisjoint(graph[z]) for side in (before.L, before.R))}
    if free and free == set(step.released) and before.L and before.R and len(before.Z) <= MOST_LISTED:
        why = {
            True: "no neighbour on one side, so it can join the other",
            False: "neighbours on both sides, so a path could cross through it",
        }
        options = [
            Option(study.called(z), z in free, f"{study.called(z)} has {why[z in free]}.", ref(z)) for z in before.Z
        ]
        script.ask("Which vertices of the bag does the cut not need?", options, several=True)


def ask_choice(script: Script, t: Piece, step: Compared) -> None:
    """Which of the cuts on offer is taken."""
    n, taken = len(t.vertices), step.taken

    def fault(cut: Candidate) -> str:
        if cut.rank[0] < taken.rank[0]:
            return f"Its smaller side has {cut.rank[2]}, short of {even_enough(n)}, and another cut is more even."
        if len(cut.Z) > len(taken.Z):
            return f"Another cut is even enough, or as even, with {len(taken.Z)} in Z. Each z makes the work grow."
        return f"Its Z is no smaller, and another cut has {taken.rank[2]} on its smaller side."

    options = [
        Option(f"The {SOURCES[cut.source]}", cut.rank == taken.rank, "" if cut.rank == taken.rank else fault(cut))
        for cut in step.candidates
    ]
    if not step.passed_over:
        script.ask(f"{rule(n)} Which cut wins?", options, look="sizes")


def ask_spoiler(script: Script, study: Study, t: Piece) -> None:
    """Which new edge would spoil the separator."""
    (L, R), graph = sides(t), study.piece_graph(t)
    kinds = [
        (product(L, R), True, "It would join a circle to a square, so a path could avoid Z."),
        (product(R, t.Z), False, "It ends in Z, so a path over it still meets Z."),
        (combinations(t.Z, 2), False, "An edge within Z lets no path avoid Z. The shortcuts are such edges."),
        (combinations(L, 2), False, "It stays on one side."),
    ]
    options = []
    for pairs, right, why in kinds:
        if new := [(u, v) for u, v in pairs if v not in graph[u]]:
            u, v = sorted(new[len(new) // 2])
            options.append(Option(f"{study.called(u)}–{study.called(v)}", right, why))
    script.ask("Suppose the graph had one more edge. With which would Z no longer be a separator?", options)
