"""What the search for a minimum cover says and asks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from graphdist.decomposition.cover_steps import Bounded, Branched, Matched, Reduced
from graphdist.stage.graphs.drawing import Drawing, ref
from graphdist.stage.questions import Question
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, vertices

OURS = "The paper only cites an algorithm for this. The method and the step names K1–K6 are ours."


def opening(G: Drawing, cover: Sequence[int]) -> str:
    """Before the first step."""
    if not cover:
        return f"A {bold('vertex cover')} has an end of every edge. This graph has no edge, so the empty set is one."
    return (
        f"Every edge has an end in {bold('C = ' + G.set_of(cover, 6))}, so C is a {bold('vertex cover')}. The smaller "
        "it is, the quicker Algorithms V and F find distances. We look for a smallest one: by safe rules where they "
        "apply, and by trying both ways where not."
    )


def matched(step: Matched) -> str:
    """The first bound."""
    size = len(step.edges)
    if not size:
        return "There is no edge to cover, so we need no room for any vertex."
    return (
        f"We pick edges that share no vertex until no more fit, and get {size}. Their {2 * size} ends touch every "
        f"edge, so we need not look at larger covers: there is {bold('room')} for {vertices(2 * size)}."
    )


def dropped(G: Drawing, lone: Sequence[int]) -> str:
    """Vertices with no edge left."""
    has, it = ("has", "it") if len(lone) == 1 else ("have", "them")
    return f"{bold(G.list_of(lone))} {has} no edge left to cover, so we drop {it}."


def reduced(G: Drawing, step: Reduced) -> str:
    """Why a rule may take a vertex."""
    assert step.taken is not None
    v, taken = G.names[step.vertex], G.names[step.taken]
    if step.rule == "high-degree":
        why = (
            f"Without {v}, its {len(step.neighbours)} neighbours would all be needed, and there is room for only "
            f"{step.room}."
        )
    elif step.rule == "pendant":
        why = f"{v} has one edge left, to {taken}. One end must be in the cover, and {taken} covers all that {v} would."
    else:
        others = G.list_of([u for u in step.neighbours if u != step.taken], 4)
        why = (
            f"{taken} is next to {v} and to its other neighbours ({others}). A cover without {taken} has them all, "
            f"and could swap {v} for {taken}."
        )
    return f"{why} So we {bold('take ' + taken)}."


def bounded(step: Bounded) -> str:
    """The lower bound on the kernel."""
    if not step.room:
        return f"The room is used up, and some edges are still not covered. So we {bold('give up')} here."
    sizes = Counter(map(len, step.cliques))
    kinds = {2: "edge", 3: "triangle"}
    cliques = listing(count(sizes[size], kinds.get(size, f"{size}-clique")) for size in sorted(sizes))
    parts = f", in {len(step.components)} separate parts" if len(step.components) > 1 else ""
    verdict = "we branch" if step.needed <= step.room else "we give up here"
    return (
        f"No rule applies to the {vertices(sum(map(len, step.components)))} left{parts}. We find {cliques} in them, "
        "no two with a vertex in common, and a cover needs all but one vertex of each: "
        f"{bold(f'at least {step.needed}')}. The room is {step.room}, so {verdict}."
    )


def branched(G: Drawing, step: Branched, degree: int) -> str:
    """One of the two ways."""
    v = G.names[step.vertex]
    if step.side == "vertex":
        lead = (
            f"{v} has {count(degree, 'edge')} left, and no vertex of its part has more. First we try "
            f"{bold(v + ' in')} the cover."
        )
    else:
        lead = f"With {bold(v + ' out')}, its edges need all its neighbours: {G.list_of(step.taken, 5)}."
    verdict = "so we follow this branch" if step.explored else f"so this branch is {bold('ruled out')}"
    return f"{lead} This part then takes at least {vertices(step.needed)}, and the room is {step.room}, {verdict}."


def closed(G: Drawing, branch: Branched, found: Sequence[int] | None) -> str:
    """The end of a branch."""
    lead = f"With {G.names[branch.vertex]} {'in' if branch.side == 'vertex' else 'out'}, "
    if found is None:
        return lead + f"no cover of this part fits in the room of {branch.room}. We {bold('go back')}."
    after = f"The other branch is of use only if it needs fewer than {len(found)}."
    return lead + (
        f"the least cover of this part is {bold(G.set_of(set(found)))}, of {vertices(len(found))}. "
        + (after if branch.side == "vertex" else "The other branch had none as small.")
    )


def closing(G: Drawing, cover: Sequence[int], subproblems: int) -> str:
    """After the last step."""
    how = "The rules sufficed" if subproblems == 1 else f"It took {subproblems:,} subproblems"
    return (
        f"{bold('C = ' + G.set_of(cover))} is a minimum cover, with {bold(f'k = {len(cover)}')}. {how}. No edge joins "
        "two vertices outside C, so each of those has all its neighbours in C. Algorithms V and F build on that."
    )


def pendant_question(G: Drawing, v: int, neighbour: int, degree: int) -> Question:
    """Which end of a last edge is the safe one."""
    why = f"{G.names[neighbour]} covers {degree} edges, and among them the only one that {G.names[v]} would cover."
    options = [Option(G.names[u], u == neighbour, why, ref(u)) for u in sorted((v, neighbour))]
    return (
        f"The edge {G.names[v]}–{G.names[neighbour]} needs an end in the cover. Which can we take without regret?",
        options,
    )


def branch_question(G: Drawing, step: Branched) -> Question:
    """Whether the second way is worth following."""
    v = G.names[step.vertex]
    why = (
        f"Its {count(len(step.taken), 'neighbour')} must go in. This part needs at least {step.needed}, and the room "
        f"is {step.room}."
    )
    options = [Option("Follow it", step.explored, why), Option("Rule it out", not step.explored, why)]
    return (
        f"Now suppose that {v} stays out of the cover. There is room for {vertices(step.room)}. Is this branch worth "
        "following?",
        options,
    )
