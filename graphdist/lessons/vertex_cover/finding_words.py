"""What the search for a minimum cover says and asks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence

from graphdist.decomposition.cover_steps import Bounded, Branched, Closed, Matched, Reduced, Step
from graphdist.stage.graphs.drawing import Drawing, counted, ref
from graphdist.stage.script import Option, Script
from graphdist.stage.text import MOST_LISTED, bold, count, listing, mention, vertices

OURS = "The paper only cites an algorithm for this. The method and the step names K1–K6 are ours."


def opening(G: Drawing, cover: Sequence[int]) -> str:
    """Before the first step."""
    if not cover:
        return f"A {bold('vertex cover')} has an end of every edge. This graph has no edge, so the empty set is one."
    return (
        f"Every edge has an end in {bold('C = ' + G.set_of(cover))}, so C is a {bold('vertex cover')}. The smaller "
        "it is, the quicker Algorithms V and F find distances. We look for a smallest one: by safe rules where they "
        "apply, and by trying both ways where not."
    )


def matched(step: Matched) -> str:
    """The first bound."""
    size = len(step.edges)
    if not size:
        return "There is no edge to cover, so we need no room for any vertex."
    return (
        f"We pick edges that share no vertex until no more fit, and get {size}. Any other edge touches one of them, so "
        f"their ends are a cover. We need not look at larger ones: there is {bold('room')} for "
        f"{counted([v for edge in step.edges for v in edge])}."
    )


def at_least(step: Matched) -> str:
    """What the same edges say from below."""
    size = len(step.edges)
    return (
        "Every cover needs an end of each edge that we picked, and no vertex serves two. So a minimum cover has "
        f"{bold(f'from {size} to {2 * size}')} vertices. Now we apply rules that never cost us the minimum."
    )


def dropped(G: Drawing, lone: Sequence[int]) -> str:
    """Vertices with no edge left."""
    has, it = ("has", "it") if len(lone) == 1 else ("have", "them")
    return f"{bold(G.list_of(lone))} {has} no edge left to cover, so we drop {it}."


def rule(G: Drawing, step: Reduced) -> str:
    """Why a vertex was taken, for a table."""
    return "too many neighbours" if step.rule == "high-degree" else f"stands in for {G.names[step.vertex]}"


def reduced(G: Drawing, step: Reduced) -> str:
    """Why a rule may take a vertex."""
    assert step.taken is not None
    v, taken = G.called(step.vertex), G.called(step.taken)
    if step.rule == "high-degree":
        why = (
            f"Without {v}, its {len(step.neighbours)} neighbours that are left would all be needed, and there is room "
            f"for only {step.room}."
        )
    elif step.rule == "pendant":
        why = f"{v} has one edge left, to {taken}. One end must be in the cover, and {taken} covers all that {v} would."
    else:
        others = G.list_of([u for u in step.neighbours if u != step.taken], 4)
        why = (
            f"{taken} is next to {v} and to all its other neighbours that are left ({others}). A cover without {taken} "
            f"has them all, and could swap {v} for {taken}."
        )
    return f"{why} So we {bold('take ' + taken)}."


def passed(G: Drawing, steps: Sequence[Step], where: str) -> str:
    """The result of events that are folded. `where` is the branch that they end in, unless that is the root."""
    rules = [step for step in steps if isinstance(step, Reduced)]
    branches = [step for step in steps if isinstance(step, Branched)]
    if not any(isinstance(step, Branched | Closed) for step in steps):
        taken = [step.taken for step in rules if step.taken is not None]
        lone = [step.vertex for step in rules if step.taken is None]
        done = [f"take {bold(G.list_of(taken))}"] * bool(taken) + [f"drop {counted(lone)}"] * bool(lone)
        said = [f"The same rules {', and '.join(done)}."] * bool(done)
        return " ".join(said + ["Then no rule applies, and we weigh the cliques again."] * (len(rules) < len(steps)))
    found = sum(isinstance(step, Closed) and step.cover is not None for step in steps)
    failed = sum(isinstance(step, Closed) for step in steps) - found + sum(not step.explored for step in branches)
    events = [
        f"opens {count(len(branches), 'more branch', 'more branches')}" * bool(branches),
        f"gives up {count(failed, 'branch', 'branches')} for lack of room" * bool(failed),
        f"ends {count(found, 'branch', 'branches')} with a cover" * bool(found),
    ]
    now = f" We are then in the branch with {bold(where)}." * bool(where)
    return f"The search goes on by the same rules. It {listing(filter(None, events))}.{now}"


def _cliques(step: Bounded) -> str:
    sizes, kinds = Counter(map(len, step.cliques)), {2: "edge", 3: "triangle"}
    return listing(count(sizes[size], kinds.get(size, f"{size}-clique")) for size in sorted(sizes))


def bounded(step: Bounded) -> str:
    """The lower bound on the kernel."""
    if not step.room:
        return f"The room is used up, and some edges are still not covered. So we {bold('give up')} here."
    parts = f", in {len(step.components)} separate parts" if len(step.components) > 1 else ""
    verdict = "we branch" if step.needed <= step.room else "we give up here"
    return (
        f"No rule applies to the {counted([v for part in step.components for v in part])} left{parts}. In a "
        f"{bold('clique')} all vertices are joined, so a cover can leave out only one. We find {_cliques(step)}, no "
        f"two with a vertex in common, and so need {bold(f'at least {step.needed}')}. The room is {step.room}, so "
        f"{verdict}."
    )


def branched(G: Drawing, step: Branched, degree: int, name: str) -> str:
    """One of the two ways, which has this `name`."""
    if step.side == "vertex":
        lead = (
            f"{G.called(step.vertex)} has {count(degree, 'edge')} left, and no vertex of its part has more. It is in "
            f"the cover or out of it. First we try {bold(name)}."
        )
    else:
        lead = f"With {bold(name)}, its edges need all its neighbours that are left: {G.list_of(step.taken, 5)}."
    verdict = "so we follow this branch" if step.explored else f"so this branch is {bold('ruled out')}"
    return f"{lead} This part then takes at least {vertices(step.needed)}, and the room is {step.room}, {verdict}."


def closed(G: Drawing, branch: Branched, found: Sequence[int] | None, name: str) -> str:
    """The end of a branch."""
    if found is None:
        return f"With {name}, no cover of this part fits in the room of {branch.room}. We {bold('go back')}."
    marked = mention("those that are marked", *map(ref, found))
    listed = G.list_of(set(found)) if len(found) <= MOST_LISTED else marked
    after = f"is of use only if it needs fewer, so its room is {len(found) - 1}"
    return (
        f"With {name}, the least cover of this part has {bold(vertices(len(found)))}: {listed}. The other branch "
        f"{after if branch.side == 'vertex' else 'had none as small'}."
    )


def closing(G: Drawing, cover: Sequence[int], subproblems: int) -> str:
    """After the last step."""
    how = "The rules sufficed" if subproblems == 1 else f"We followed {count(subproblems - 1, 'branch', 'branches')}"
    return (
        f"{bold('C = ' + G.set_of(cover))} is a minimum cover, with {bold(f'k = {len(cover)}')}. {how}. No edge joins "
        "two vertices outside C, so each of those has all its neighbours in C. Algorithms V and F build on that."
    )


def ask_matching(script: Script, step: Matched) -> None:
    """The lower bound that the matching gives."""
    size = len(step.edges)
    if size > 1:
        script.ask_number(
            "Look at the marked edges alone, and forget all others. How many vertices does it take to cover those?",
            size,
            {2 * size: "One end of each edge is enough.", 1: "No two of them share a vertex."},
            "Count the marked edges. Each needs one end, and no vertex serves two.",
        )


def ask_pendant(script: Script, G: Drawing, v: int, neighbour: int, around: Collection[int]) -> None:
    """Which end of a last edge is the safe one."""
    a, b, third = G.called(v), G.called(neighbour), G.called(min(set(around) - {v}))
    why = f"{a} covers only this edge. {b} covers it too, and also {b}–{third}, which would still need an end."
    options = [Option(a, False, why, ref(v)), Option(b, True, ref=ref(neighbour))]
    options.append(Option("We must try both", False, f"Any cover with {a} stays a cover if {b} takes its place."))
    edge = "–".join(map(G.called, sorted((v, neighbour))))
    script.ask(f"The edge {edge} needs an end in the cover. Which can we take without regret?", options)


def ask_cliques(script: Script, step: Bounded) -> None:
    """The lower bound, where it is more than a count of edges."""
    if step.needed > len(step.cliques):
        script.ask_number(
            f"No rule applies. We mark {_cliques(step)}, no two with a vertex in common. How many vertices does it "
            "take to cover the marked edges alone?",
            step.needed,
            [
                (len(step.cliques), "One vertex of a triangle leaves the opposite edge uncovered."),
                (step.needed + len(step.cliques), "One vertex of each can stay out: its edges have their other ends."),
            ],
            "Where all vertices are joined, two that stay out would leave their edge uncovered.",
        )


def ask_branch(script: Script, G: Drawing, step: Branched) -> None:
    """What leaving a vertex out forces."""
    v = G.called(step.vertex)
    script.ask_number(
        f"Now suppose that {v} stays out of the cover. How many more vertices does that force into it at once?",
        len(step.taken),
        [
            (0, f"The edges at {v} still need an end each."),
            (1, f"One neighbour covers only one of the edges at {v}."),
            (len(G.adjacency[step.vertex]), "Some of its neighbours are in the cover already."),
        ],
        f"Each edge that is left at {v} needs its other end.",
    )
