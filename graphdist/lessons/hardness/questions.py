"""What the Hardness lesson asks."""

from __future__ import annotations

from graphdist.lessons.hardness import words
from graphdist.lessons.hardness.findings import Findings
from graphdist.lessons.hardness.pictures import called
from graphdist.stage.script import Option, Script


def partner(script: Script, found: Findings, a: str) -> None:
    """Which b is orthogonal to one a."""
    partners = found.partners(a)
    options = [Option(called(b), b in partners, words.common(found, a, b) + ".", b) for b in found.reduction.b]
    why = words.common(found, a, partners[0]) + "." if partners else ""
    none = Option("There is none", not partners, why)
    script.ask(f"Name a vector of B that is orthogonal to {called(a)}.", [*options, none], look="bits")


def one_hub(script: Script) -> None:
    """Why there are two."""
    script.ask(
        f"B needs a hub too. Why not just join {called('x')} to all of B as well?",
        [
            Option("Every a would be 2 from every b", True),
            Option("The graph would take too long to make", False, "It adds one edge for each b, as a new hub does."),
            Option("Orthogonal pairs would move apart", False, "A new edge never makes a distance longer."),
        ],
        look="graph",
    )


def distance(script: Script, found: Findings, a: str, b: str) -> None:
    """How far apart a pair is."""
    common = words.common(found, a, b)
    script.ask_number(
        f"How far apart are {called(a)} and {called(b)}?",
        found.distance[a][b],
        {
            1: "No edge joins two vectors, even if they share a 1.",
            2: f"That takes a common neighbour. But {common}, and each has a hub of its own.",
            3: f"The way through both hubs is not the shortest: {common}.",
            4: "There is no need to go back and forth between coordinates: the hubs are joined.",
        },
        f"A shortest path is {words.path(found, a, b)}.",
        look="graph",
    )


def cover(script: Script, found: Findings) -> None:
    """Which vertices touch every edge."""
    r = found.reduction
    sets = {"All the vectors": {*r.a, *r.b}, "All the vectors and both hubs": {*r.a, *r.b, "x", "y"}}
    sets |= {"The coordinates": set(r.coordinates), "The coordinates and both hubs": set(r.cover)}
    sets |= {"The coordinates and all the vectors": {*r.coordinates, *r.a, *r.b}}
    options = []
    for label, members in sets.items():
        missed = next((edge for edge in r.graph.edges() if members.isdisjoint(edge)), ())
        why = f"That misses the edge {' – '.join(map(called, missed))}."
        why = why if missed else "That is a cover, but it grows with the number of vectors."
        options.append(Option(label, members == set(r.cover), why * (members != set(r.cover))))
    prompt = "Which of these has an end of every edge, and would stay as small if there were a million vectors?"
    script.ask(prompt, options, look="graph")


def wiener(script: Script, found: Findings) -> None:
    """What the orthogonal pairs add."""
    base, extra = found.reduction.wiener_if_diameter_two, len(found.orthogonal)
    script.ask_number(
        f"If no two vertices were more than 2 apart, all the distances would add up to {base}. What is their sum?",
        found.by_v.wiener_index,
        [
            (base, "That treats the orthogonal pairs as 2 apart, and they are 3."),
            (base + 2 * extra, "The sum takes each pair once, and not once from each end."),
            (base + 3 * extra, f"An orthogonal pair has 2 of its 3 in the {base} already."),
        ],
        "Each 3 in the table of pairs adds 1 to that sum.",
        look="pairs",
    )
