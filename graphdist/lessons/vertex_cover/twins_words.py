"""What the lesson on Algorithm V says and asks."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.distance.result import Totals
from graphdist.distance.vertex_cover.steps import Searched
from graphdist.lessons.vertex_cover.classes import Classes, subsets
from graphdist.lessons.vertex_cover.subject import Subject
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.script import Option, Script
from graphdist.stage.text import MOST_LISTED, bold, count, tex, vertices

_NEW_TWINS = 100


def _searches(n: int) -> str:
    return count(n, "search", "searches")


def opening(G: Subject, searches: int) -> str:
    """The goal."""
    gain = f"gets all {len(G)} rows from {bold(_searches(searches))}"
    if searches == len(G):
        gain = "saves a search wherever a row can be copied, though here none can"
    return (
        "A search from a vertex, as by Dijkstra's algorithm, gives its row of distances. The row's largest entry is "
        f"the vertex's {bold('eccentricity')} e, and the distances of all pairs add up to the {bold('Wiener index')} "
        f"W. Algorithm V {gain}."
    )


def cover(G: Subject, members: Sequence[int]) -> str:
    """What a cover is."""
    source = "Any cover will do" if G.is_own else "Any cover will do, and this graph has no smaller one"
    return (
        f"The algorithm starts from a {bold('vertex cover')}: a set C of vertices that has at least one end of every "
        f"edge. Here {bold('C = ' + G.set_of(members))}, and its size is {bold(f'k = {len(members)}')}. {source}."
    )


def outside(classes: Classes, v: int) -> str:
    """What follows for the other vertices."""
    G = classes.G
    return (
        f"An edge between two vertices outside C would have no end in C, so there is none. A vertex outside C has "
        f"{bold('all its neighbours in C')}. For {G.called(v)} they are {G.around(v)}."
    )


def searched(G: Subject, step: Searched, farthest: Sequence[int], explain: bool) -> str:
    """One search."""
    v = G.called(step.members[0])
    why = "is in the cover" if step.line == "V2" else "stands for its class" if step.members[1:] else "has no twin"
    how = " The numbers in the graph are its distances, and fill its row." * explain
    return (
        f"{bold(v)} {why}, so we search from it.{how} Farthest away: {G.list_of(farthest)}, so "
        f"{bold(f'e({v}) = {step.eccentricity}')}. The row adds up to {bold(f'{step.total:,}')}."
    )


def copied(G: Subject, step: Searched) -> str:
    """The searches that are saved."""
    v, *twins = step.members
    who = f"{G.list_of(twins)} {'is a twin' if len(twins) == 1 else 'are twins'}"
    return (
        f"{who} of {G.called(v)}. A twin has the same row, but for a 0 and a 2 that change places. So we copy "
        f"e = {step.eccentricity} and the sum {step.total:,}, and {bold('save ' + _searches(len(twins)))}."
    )


def others(G: Subject, run: Sequence[Searched]) -> str:
    """Searches that are folded."""
    sources, saved = [step.members[0] for step in run], sum(len(step.members) - 1 for step in run)
    low, high = min(step.eccentricity for step in run), max(step.eccentricity for step in run)
    found = f"Each has e = {low}" if low == high else f"Their eccentricities run from {low} to {high}"
    who = G.list_of(sources)
    if run[0].line == "V2":
        return f"We search from the rest of the cover, {who}, in the same way. {found}."
    gain = f"Their twins are copied, which {bold('saves ' + _searches(saved))}" if saved else "They have no twins"
    return f"We search from {who} in the same way, one for each of {len(run)} more classes. {found}. {gain}."


def progress(searches: int, known: int, n: int, doubled: int) -> str:
    """The caption of the matrix."""
    total = f"W = {doubled:,} / 2 = {bold(f'{doubled // 2:,}')}" if known == n else f"sum so far {doubled:,}"
    return f"{_searches(searches)}, {bold(f'{known - searches} saved')}; {total}"


def bound(classes: Classes) -> str:
    """Why the searches are few."""
    k, many = len(classes.cover), len(classes.all)
    idle = " Here that is no fewer than the vertices: it pays in larger graphs." * (k + 2**k >= len(classes.G))
    return (
        f"The cover took {_searches(k)} and the classes {many}. A class is named by a subset of C, and there are "
        f"{subsets(k)} subsets. So {bold(tex('k + 2^k') + ' searches')} suffice, however large the graph is.{idle} "
        f"Each search reads the m edges, so the time is {bold(tex('O(m·2^k)'))}."
    )


def closing(G: Subject, totals: Totals, searches: int) -> str:
    """The result, checked."""
    true = sum(sum(row.values()) for row in G.distance) // 2
    agrees = G.verdict(totals.eccentricity) if true == totals.wiener_index else f"The right W is {true:,}."
    return (
        f"{bold(_searches(searches))} answered for {vertices(len(G))}, which {bold(f'saved {len(G) - searches}')}. "
        "The rows meet each pair from both ends, so the Wiener index is half their sum: "
        f"{bold(f'W = {totals.wiener_index:,}')}. The numbers in the graph are eccentricities. {agrees}"
    )


def ask_outside(script: Script, classes: Classes, v: int) -> None:
    """Which new edge would spoil the cover."""
    G, C = classes.G, classes.cover
    others = [w for twins in classes.all for w in twins.members if w != v]
    if not others:
        return
    w = min(others, key=G.distance[v].__getitem__)
    mixed = [(x, c) for x in (v, w) for c in C if c not in G.adjacency[x]]
    inner = [(a, b) for a in C for b in C if a < b and b not in G.adjacency[a]]

    def option(edge: tuple[int, int], why: str = "") -> Option:
        return Option("–".join(map(G.called, edge)), not why, why)

    def nearest(edges: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
        return sorted(edges, key=lambda edge: sum(G.distance[v][x] for x in edge))[:1]

    options = [
        option((v, w)),
        *(option(edge, f"One end in C is enough, and it has {G.called(edge[1])}.") for edge in nearest(mixed)),
        *(option(edge, "A cover may have both ends of an edge.") for edge in nearest(inner)),
    ]
    ends = {v, w, *(x for edge in (*nearest(mixed), *nearest(inner)) for x in edge)}
    script.ask("Suppose that we add one edge. With which would C no longer be a cover?", options, about=map(ref, ends))


def ask_twins(script: Script, classes: Classes, v: int) -> None:
    """Which vertices have the neighbours of v. The wrong ones are the most alike."""
    G = classes.G
    wanted = G.adjacency[v].keys()
    outside = [w for twins in classes.all for w in twins.members if w != v]
    twins = [w for w in outside if G.adjacency[w].keys() == wanted][:3]
    rivals = sorted(set(outside) - {*next(c.members for c in classes.all if v in c.members)})
    rivals = sorted(rivals, key=lambda w: len(G.adjacency[w].keys() ^ wanted))[: MOST_LISTED - 1 - len(twins)]
    if not twins or not rivals:
        return
    options = [Option(G.called(w), True, f"{G.called(w)} has just the same neighbours.", ref(w)) for w in twins]
    for w in rivals:
        c = min(G.adjacency[w].keys() ^ wanted)
        has, lacks = (v, w) if c in wanted else (w, v)
        why = f"{G.called(c)} is next to {G.called(has)}, but not to {G.called(lacks)}."
        options.append(Option(G.called(w), False, why, ref(w)))
    script.ask(f"Which of these have exactly the neighbours of {G.called(v)}?", options, several=True)


def ask_sum(script: Script, G: Subject, step: Searched) -> None:
    """What a class adds to the sum of all rows."""
    size, total, v = len(step.members), step.total, G.called(step.members[0])
    script.ask_number(
        f"The class of {v} has {size} vertices, and the row of {v} adds up to {total}. What do the rows of the whole "
        "class add up to?",
        size * total,
        [
            (total, "The twins share a search, but each has a row of its own, and W needs them all."),
            ((size - 1) * total, f"That is the twins' rows without the row of {v}."),
            (size * total + 2 * (size - 1), f"A twin is 2 from {v}, but 0 from itself, so its sum is no greater."),
            (size * total - 2 * (size - 1), f"A twin is 0 from itself, but 2 from {v}, so its sum is no less."),
        ],
        f"Each twin's row has the same sum as that of {v}.",
        look="matrix",
    )


def ask_growth(script: Script, classes: Classes, searches: int) -> None:
    """What more twins would cost."""
    G, v = classes.G, (classes.large or classes.all)[0].members[0]
    script.ask_number(
        f"That took {_searches(searches)}. What if the graph had {_NEW_TWINS} more vertices, each joined to just "
        f"{G.around(v)}? How many searches would it take then, with the same cover?",
        searches,
        {
            searches + _NEW_TWINS: "The new vertices are twins, and twins share a search.",
            searches + 1: f"They make no new class: {G.called(v)} has those neighbours already.",
            len(G) + _NEW_TWINS: "That is a search from every vertex, which Algorithm V avoids.",
        },
        f"Count the vertices of the cover and the classes. The new vertices join the class of {G.called(v)}.",
    )
