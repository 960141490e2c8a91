"""What the lesson on Algorithm F asks."""

from __future__ import annotations

from graphdist.distance.vertex_cover.steps import SEVERAL, Decided, Gathered, Measured, Seeded
from graphdist.lessons.vertex_cover import faster_words as words
from graphdist.lessons.vertex_cover.lattice import written
from graphdist.lessons.vertex_cover.subject import Subject
from graphdist.stage.script import Option, Script

_MOST_NAMED = 3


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
    """What a subset's value will be, where the entries that it reads name one vertex or more."""
    named = sorted({fit for fit in (step.own, *step.below) if isinstance(fit, int)})
    fits = f"{G.called(named[0])} has the neighbours {G.around(named[0])}, and the subset holds them all."
    options = [
        Option("None", False, f"The neighbours need not be the whole subset. {fits}"),
        Option("Several", step.value == SEVERAL, words.reason(G, step) + " However often it is named, that is one."),
    ]
    for w in named[:_MOST_NAMED]:
        other = next((u for u in named if u != w), w)
        why = f"{G.called(other)} fits too, with the neighbours {G.around(other)}." * (other != w)
        options.append(Option(f"Only {G.called(w)}", step.value == w, why))
    if step.value == SEVERAL:
        options[1] = Option("Several", True)
    own = "" if step.own is None else f" Its own entry is {written(G, step.own)}."
    script.ask(
        f"Who outside C has all its neighbours in {G.set_of(step.subset)}? The arrows come from the subsets that are "
        f"one vertex smaller.{own}",
        options,
        look="lattice",
    )


def longer_shortcuts(script: Script) -> None:
    """Why length 2 suffices."""
    script.ask(
        "Every shortcut has length 2. Why is none of length 3 needed, for a way through two vertices outside C?",
        [
            Option("No edge joins two such vertices", True),
            Option(
                "Two shortcuts in a row would be no longer",
                False,
                "Two shortcuts have length 4, and would be longer.",
            ),
            Option(
                "The table h makes up for them", False, "h knows who is next to a subset, but no distance within C."
            ),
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
