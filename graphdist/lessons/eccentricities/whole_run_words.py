"""What the whole-run lesson says and asks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from graphdist.distance import steps
from graphdist.lessons.eccentricities.one_vertex_words import limits
from graphdist.stage.graphs.study import Piece, Study, piece_name
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.text import bold, count, listing, tex, vertices, z

ANSWERS = tex("d(x,z_i) + e(x,z_i;Y), and their maximum")
LOOP_NOTE = "For readers of the preprint: our E4.4 goes back to E4.2, as going to E4.1 would reset i for ever."


def opening(study: Study, first: steps.Step) -> str:
    """Before the first step."""
    goal = f"A vertex's {bold('eccentricity')} is its distance to the farthest vertex. "
    if isinstance(first, steps.BaseCase):
        why = "This graph is below the paper's threshold" if study.root.Z else "This graph has not been cut"
        return f"{goal}{why}, so Algorithm E has only its base case to offer."
    return (
        f"{goal}Instead of {len(study)} searches, Algorithm E cuts at Z = {study.set_of(study.root.Z)}, finds what "
        "lies farthest across the cut by range queries, and recurses on each side. Press → or Play; ↷ steps over a "
        "loop or a call."
    )


def caption(study: Study, t: Piece, with_results: bool) -> str:
    """Under the graph's title."""
    name = piece_name(t)
    return (
        f"{name[0].upper()}{name[1:]}, with {vertices(len(t.vertices))}"
        + ". Bold numbers are settled eccentricities" * with_results
    )


def known(study: Study, best: int | None, settled: bool) -> str:
    """An entry of the table of eccentricities."""
    return "?" if best is None else bold(study.length(best)) if settled else f"≥ {study.length(best)}"


def base_case(study: Study, t: Piece) -> str:
    """Step E1."""
    why = "is below the paper's threshold" if t.Z else "is a leaf"
    return (
        f"With {vertices(len(t.vertices))}, {piece_name(t)} {why}, so a search from each of "
        f"{study.set_of(t.vertices)} solves it." + " Its shortcuts make these distances the true ones." * bool(t.name)
    )


def threshold_note(study: Study, t: Piece) -> str:
    """At the first leaf."""
    if study.paper_threshold or "Y" in t.name or not t.name:
        return ""
    return (
        "The paper stops as soon as n / ln n < 4k(k+1), which holds for any small example. We recurse further, to "
        "show the idea."
    )


def searched(study: Study, t: Piece) -> str:
    """Step E2."""
    Z = listing(name if (name := study.names[v]) == z(i) else f"{z(i)} = {name}" for i, v in enumerate(t.Z))
    gain = "its eccentricity" if not t.name else "its farthest vertex in this piece"
    return (
        f"In {piece_name(t)}, search from {bold(Z)}. Now every vertex knows its distances to Z, and each vertex of Z "
        f"knows {gain}."
    )


def shortcuts(study: Study, step: steps.Shortcuts) -> str:
    """Step E3."""
    new = [f"{study.names[a]}–{study.names[b]} of {study.length(d)}" for a, b, d, before in step.edges if d != before]
    if not step.edges:
        return "Z is one vertex, so no shortest path leaves a side and returns. No shortcut is needed."
    if not new:
        return "The vertices of Z are joined already by edges as short as their distances, so no shortcut is new."
    return (
        f"A shortest path may leave its side and return through Z. The {bold('shortcut' + 's' * (len(new) > 1))} "
        f"{listing(new, 4)} stand{'s' * (len(new) == 1)} in for such detours, so each side can be solved alone."
    )


def flipped(study: Study, t: Piece) -> str:
    """Step E6."""
    return (
        f"One side of {piece_name(t)} is done. Now the roles {bold('flip')}: {study.list_of(t.Y.difference(t.Z))} "
        "become X, and look across Z the other way."
    )


def loop(study: Study, t: Piece, xs: Sequence[int]) -> str:
    """Step E4.1."""
    return (
        f"Each x among {study.list_of(xs)} needs its farthest vertex in Y. Every y belongs to the first {tex('z_i')} "
        f"that minimises {tex('d(x,z_i) + d(z_i,y)')}, so we take the vertices of Z in turn, starting with {z(0)}."
    )


def tree_built(study: Study, step: steps.TreeBuilt) -> str:
    """Step E4.2."""
    i, k = step.i, len(step.node.Z)
    point = (
        f"the point with {tex('p_j')} = d({z(i)},y) − {tex('d(z_j,y)')}"
        if k > 1
        else "the same point 0, as there is no other z to compare with,"
    )
    return (
        f"For {bold(z(i))}, each of the {len(step.points)} vertices y of Y becomes {point} and the value d({z(i)},y). "
        f"Their range tree has {count(step.size, 'node')}, and serves every x."
    )


def queried(study: Study, step: steps.Queried, to_z: int, inside: Sequence[int], batch: int) -> str:
    """Step E4.3, for one x, or for the last of a `batch`."""
    i = step.i
    lead = f"Each of the {batch} vertices x asks its box. The last is " if batch > 1 else ""
    box = (
        f"{lead}{bold('x = ' + study.names[step.x])}{', which' * bool(lead)} asks for "
        f"{limits(study, len(step.node.Z), i, step.corner)}. "
    )
    if not isinstance(step.farthest, int):
        return box + f"The box is empty: x reaches no y by way of {z(i)} first, so e(x,{z(i)};Y) = −∞."
    e = study.length(step.farthest)
    return (
        f"{box}The box holds {study.list_of(inside, 5)}, the y that x reaches via {z(i)}. Their largest value is {e}, "
        f"so via {z(i)} x gets as far as {study.length(to_z)} + {e} = {bold(study.length(to_z + step.farthest))}."
    )


def loop_done(study: Study, t: Piece, answers: Mapping[int, Sequence[float]]) -> str:
    """Step E4.4."""
    x = min(answers)
    return (
        f"That was the last of Z. After {count(len(answers) * len(t.Z), 'query', 'queries')}, each x knows e(x;Y), "
        f"how far it can get across the cut. For {study.names[x]} it is "
        f"max({', '.join(map(study.length, answers[x]))}) = {bold(study.length(max(answers[x])))}."
    )


def recursing(study: Study, child: Piece) -> str:
    """The start of step E5."""
    return (
        f"The farthest vertex might instead be on x's own side. So {bold('recurse')} on {piece_name(child)}: "
        f"{study.set_of(child.vertices)}, with the shortcuts."
    )


def _example(step: steps.Combined) -> int:
    """An x whose own side wins, if there is one."""
    return max(step.across, key=lambda x: step.within[x] > step.across[x])


def combined(study: Study, step: steps.Combined) -> str:
    """The end of step E5."""
    x = _example(step)
    result = "final" if not step.node.name else "its eccentricity in this piece"
    return (
        f"Back in {piece_name(step.node)}, each x takes the larger of its two answers. {study.names[x]} gets "
        f"{study.length(step.within[x])} on its own side and {study.length(step.across[x])} across Z, so "
        f"{bold(study.length(step.eccentricity[x]))} is {result}."
    )


def larger_question(study: Study, step: steps.Combined) -> Question:
    """What is e(x)?"""
    x = _example(step)
    a, b = step.within[x], step.across[x]
    why = f"The farthest vertex is on one side or the other: max({study.length(a)}, {study.length(b)})."
    return f"What is the eccentricity of {study.names[x]}?", among_numbers(
        step.eccentricity[x], (a, b, a + b), why, study.length
    )


def closing(study: Study, e: Mapping[int, int], center: Sequence[int]) -> str:
    """The figures, beside those of a search from every vertex."""
    agreeing = sum(e[v] == max(d.values()) for v, d in enumerate(study.distance))
    return (
        f"The largest eccentricity is the {bold('diameter, ' + study.length(max(e.values())))}. The smallest is the "
        f"{bold('radius, ' + study.length(min(e.values())))}, reached at the {bold('center')}: "
        f"{study.list_of(center)}. Dijkstra's algorithm from every vertex agrees on {agreeing} of {len(study)}."
    )
