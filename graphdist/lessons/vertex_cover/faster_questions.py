"""What the lesson on Algorithm F asks."""

from __future__ import annotations

from graphdist.distance.vertex_cover.steps import Decided, Gathered, Measured, Seeded, Shortcut
from graphdist.lessons.vertex_cover import faster_words as words
from graphdist.lessons.vertex_cover.lattice import written
from graphdist.lessons.vertex_cover.subject import Subject
from graphdist.stage.script import Option, Script


def beyond(script: Script, G: Subject, step: Measured) -> None:
    """How far the cover's distances let another vertex be."""
    v, d = G.called(step.members[0]), step.d
    script.ask_number(
        f"No vertex of the cover is more than {d} from {v}. In any graph where that is so, how far from {v} can a "
        "vertex outside the cover be?",
        d + 1,
        {
            d: f"It could hang from a vertex of the cover that is {d} away.",
            d + 2: "That would take two vertices outside C in a row, and their edge would have no end in C.",
        },
        "Where do the neighbours of such a vertex lie?",
    )


def forgetting(script: Script, G: Subject, step: Seeded) -> None:
    """Why the table need not keep two names."""
    w, other = G.called(step.vertex), written(G, step.before)
    script.ask(
        f"{w} belongs in the same entry as {other}. The table will then say only “several”, and forget both names. Why "
        "is that enough?",
        [
            Option("Whoever asks, one of the two is someone else", True),
            Option(
                "The two have the same eccentricity",
                False,
                "They have. But the table serves the other vertices, which ask whether anyone is d + 1 away.",
            ),
            Option(
                "Only a vertex that has no twin can be the farthest",
                False,
                "Twins can be the farthest from a third vertex. Then both are.",
            ),
        ],
        look="lattice",
    )


def gathering(script: Script, G: Subject, step: Gathered) -> None:
    """How many fit in a subset, where the entries that it reads name single vertices."""
    named = [fit for fit in (step.own, *step.below) if isinstance(fit, int)]
    fits = f"{G.called(named[0])} has the neighbours {G.around(named[0])}, and the subset holds them all."
    own = "" if step.own is None else f" Its own entry is {written(G, step.own)}."
    script.ask_number(
        f"The arrows come from the subsets that are one vertex smaller.{own} How many vertices outside C have all "
        f"their neighbours in {G.set_of(step.subset)}?",
        len(set(named)),
        [
            (0, f"The neighbours need not be the whole subset. {fits}"),
            (len(named), "A vertex that comes in by several arrows is still one vertex."),
        ],
        words.reason(G, step),
        look="lattice",
    )


def longer_shortcuts(script: Script, G: Subject, step: Shortcut) -> None:
    """Why length 2 suffices."""
    u, via = G.called(step.u), G.called(step.via)
    script.ask(
        f"Why do we need no shortcut of length 3, for a way from {u} through {via} and then another vertex outside C?",
        [
            Option(f"{via} has no neighbour outside C", True),
            Option("Two shortcuts in a row would be no longer", False, "Two shortcuts have length 4."),
            Option("The table h covers it", False, "h knows who is next to a subset, but no distance within C."),
        ],
    )


def decision(script: Script, G: Subject, step: Decided) -> None:
    """d or d + 1."""
    v, why = G.called(step.vertex), words.why(G, step)
    script.ask_number(
        f"For {v}, d = {step.d} and E({v}) = {G.set_of(step.farthest)}. Look that set up in h. What is the "
        f"eccentricity of {v}?",
        step.eccentricity,
        {step.d: why, step.d + 1: why},
        "It is d + 1 if another vertex has all its neighbours in that set, and otherwise d.",
        look="lattice",
    )
