"""Two things that the paper counts differently from the lessons: pairs in the Wiener index, and the base case."""

from __future__ import annotations

import math
from itertools import count as counting

import networkx as nx

from graphdist.distance import steps
from graphdist.distance.api import wiener_index
from graphdist.distance.treewidth import paper_base_case
from graphdist.lessons.paper.counterexamples.duel import Duel, drawn
from graphdist.stage.graphs.study import LEAST_USUAL_LEAF, Study
from graphdist.stage.inputs import graph_input
from graphdist.stage.script import Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import bold, count, listing


def pairs() -> Script:
    """The Wiener index of a path, summed over ordered and over unordered pairs."""
    drawing = drawn({"a": (0, 0), "b": (1, 0), "c": (2, 0), "e": (3, 0)}, "a b, b c, c e")
    rules = "The sum of d(u,v) over all u and v", "The sum of d(u,v) over the unordered pairs {u, v}"
    legend = {"wrong": "counted again", "current": "u", "answer": "counted"}
    duel = Duel("Pairs in the Wiener index", drawing.panel, rules, legend)
    duel.table("u", "Distances added", "Sum so far")
    duel.script.step(
        "start",
        f"The {bold('Wiener index')} adds up the distances in a graph. Taken at its word, the printed sum meets each "
        "pair twice, once from either end. We add up both ways on a path.",
    )
    totals = [0, 0]
    for u, name in enumerate(drawing.names):
        d, again, new = drawing.distance[u], range(u), range(u + 1, len(drawing))
        pictures, rows = [], []
        for side, others in enumerate(([*again, *new], new)):
            totals[side] += sum(d[v] for v in others)
            roles = {v: "wrong" if v in again else "answer" for v in others} | {u: "current"}
            pictures.append(drawing.vertices(roles, {v: f"+ {d[v]}" for v in others}, u))
            rows.append((name, " + ".join(str(d[v]) for v in others) or "none", str(totals[side])))
        duel.show(pictures[0], pictures[1])
        duel.row(rows[0], rows[1])
        news = f"the distance{'s' * (len(new) > 1)} to {drawing.list_of(new)} {'are' if len(new) > 1 else 'is'} new"
        here = drawing.called(u)
        repeats = f" The printed sum also counts {listing(f'{drawing.called(v)}–{here}' for v in again)} a second time."
        duel.script.step(
            f"from@v{u}", f"From {bold(here)}, {news if new else 'no pair is new'}." + repeats * bool(again)
        )
    duel.show([], [])
    duel.script.step(
        "end",
        f"The printed sum is {bold(totals[0])}, and the sum over pairs is {bold(totals[1])}. The paper's own Algorithm "
        f"V gives {wiener_index(drawing.G, method='vertex-cover')}, and networkx gives {nx.wiener_index(drawing.G):g}.",
        look="printed-rows",
    )
    return duel.script


def threshold() -> Script:
    """Algorithm E on the default graph, with the paper's base case and with that of the lessons."""
    studies = [Study(graph_input(Settings()), Settings({"graph.paper_threshold": flag})) for flag in (True, False)]
    study, (printed, ours) = studies[1], (study.run_e() for study in studies)
    n, k = len(study), study.root.k
    rules = (
        "Search from every vertex if n / ln n < 4k(k+1)",
        f"Cut until a piece has at most {study.leaf_size} vertices",
    )
    legend = {"current": "solved by searches", "left": "X without Z", "cut": "Z", "right": "Y without Z"}
    duel = Duel("The base case in step E1", study.panel, rules, legend, "In the lessons")
    duel.table("n", "k", "n / ln n", "4k(k+1)")
    sizes = str(n), str(k), f"{n / math.log(n):.1f}", str(4 * k * (k + 1))
    duel.row(sizes)
    duel.script.step(
        "start",
        "The paper's base case is no mistake: the proof of the running time needs it. But see what it does to a graph "
        f"that fits on a screen, with n = {n} vertices and k = {k}.",
    )
    duel.show(study.vertices(dict.fromkeys(range(n), "current")), study.vertices(study.cut_roles(study.root)))
    duel.table("What", "How many")
    kinds = {"Cuts": steps.Searched, "Range trees": steps.TreeBuilt, "Range queries": steps.Queried}
    for name, kind in (kinds | {"Base cases": steps.BaseCase}).items():
        left, right = ((name, str(sum(isinstance(step, kind) for step in run[0]))) for run in (printed, ours))
        duel.row(left, right, wrong=False)
    agreeing = sum(printed[1][v] == ours[1][v] for v in range(n))
    duel.script.step(
        "stops",
        f"As {sizes[2]} < {sizes[3]}, the printed E1 {bold('stops at once')}, with {count(n, 'search', 'searches')} "
        f"and no range tree. The lessons cut at Z = {study.set_of(study.root.Z)} and recurse. The two agree on "
        f"{agreeing} of the {n} eccentricities.",
    )
    firsts = {k: next(n for n in counting(2) if not paper_base_case(n, k)) for k in range(1, 5)}
    duel.table("k", "Cuts begin at n =")
    for width, first in firsts.items():
        duel.row((str(width), str(first)), (str(width), str(LEAST_USUAL_LEAF + 1)), wrong=False)
    duel.script.step(
        "end",
        f"For k = {listing(map(str, firsts))}, the paper first cuts a graph at n = "
        f"{bold(listing(map(str, firsts.values())))}. Examples for a class are seldom that large, so the lessons "
        "recurse further.",
        note="The Eccentricities page has a switch for the paper's threshold, under “Decomposition and leaves”.",
        look="printed-rows",
    )
    return duel.script
