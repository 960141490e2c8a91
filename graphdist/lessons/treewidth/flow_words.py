"""What the Treewidth lesson says and asks about the flow algorithm. Its guess is w."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from graphdist.decomposition.flows import disjoint_paths
from graphdist.decomposition.guaranteed import BagMade, Marked, Refuted, SplitTried, count_splits
from graphdist.stage.graphs.bag_tree import BagTree, bag_ref
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Study
from graphdist.stage.script import Option, Script
from graphdist.stage.text import MOST_LISTED, bold, count, mention, vertices
from graphdist.work import Work

CITED = "Lemma 9 cites a later algorithm of this kind, which takes linear time where this one takes quadratic time."


def promise(study: Study) -> str:
    """What the algorithm is for."""
    source = "came from a rule of thumb (see Separators)" if study.elimination else "are your own"
    return (
        f"These bags {source}, with no promise on their size. The paper needs one: k ≤ 5·tw + 4. Robertson and "
        f"Seymour's algorithm gives it. It takes a {bold('guess w')}, and either finds bags of at most 4w + 5 vertices "
        "or proves that tw > w. We try w = 0, 1, 2, … until it finds bags. No later lesson needs the details."
    )


def goal(w: int) -> str:
    """The caption of the table of splits."""
    return f"Wanted: a split with at most {count(w + 1, 'path')}"


def marked(study: Study, step: Marked, first: bool) -> str:
    """Which vertices are marked."""
    w, n = step.guess, len(step.region)
    if not step.border:
        marks = mention(f"3w + 4 = {3 * w + 4} of them", *map(ref, step.marks))
        return (
            f"{bold(f'Guess w = {w}.')} One bag may hold 4w + 5 = {4 * w + 5} vertices, and the graph has {n}. So we "
            f"{bold('mark')} {marks}."
            + " We will look for a small cut between the marks. Any will do, and ours lie far apart."
            * first
        )
    return (
        f"This part has {n} vertices with its {bold('border')}, {study.set_of(step.border)}, which is too many for "
        f"one bag. The border lies in the bag above. We mark it and {len(step.marks) - len(step.border)} more, so that "
        "the new bag holds it too, as B2 and B3 demand. Then all goes as before."
    )


def why_splits(w: int) -> str:
    """Why some split must have a small cut, if the guess is right."""
    return (
        "If tw ≤ w, there is a tree of bags of at most w + 1. Our walk, counting only marks, would find a bag in it "
        "that leaves at most two thirds of the marks on either side. So some "
        f"{bold('split')} of the marks, into two groups of at least w + 2, has a {bold('cut')} of at most w + 1 "
        f"vertices between its groups. We do not know which, so we try all {count_splits(w)}."
    )


def _groups(study: Study, step: SplitTried) -> str:
    """By name if the two together are few. The picture marks them either way."""
    if sum(map(len, step.groups)) <= MOST_LISTED:
        return " against ".join(map(study.set_of, step.groups))
    return " against ".join(mention(count(len(group), "mark"), *map(ref, group)) for group in step.groups)


def first_path(study: Study, step: SplitTried, path: Sequence[int]) -> str:
    """How a flow begins."""
    return (
        f"First {_groups(study, step)}. To find a smallest cut, we look for paths between the "
        f"groups that {bold('share no vertex')}: a {bold('flow')}. A search finds one from {study.called(path[0])} to "
        f"{study.called(path[-1])}. Each further search adds a path, and may reroute earlier ones to make room."
    )


def split(study: Study, step: SplitTried, number: int, first: bool, folded: bool) -> str:
    """The result of one flow."""
    (paths, cut), w = step.flow, step.guess
    lead = f"{count(number - 1, 'split has', 'splits have')} too many paths. " if folded else ""
    which = "" if first else f"Split {number} is {_groups(study, step)}. "
    found = mention(count(len(paths), "path"), *(ref(v) for path in paths for v in path))
    if cut is None:
        return (
            f"{which}There are {found} that share no vertex. A cut must take a vertex from each, so w + 1 = {w + 1} "
            f"will not do. This split {bold('fails')}."
        )
    return (
        f"{lead}{which}After {found}, the search is stuck. On each path, take the last vertex that it still reaches. "
        f"No path between the groups avoids those, so they are a {bold('cut, ' + study.set_of(cut))}. Its size is "
        f"at most w + 1 = {w + 1}, so this split {bold('works')}."
    )


def bag(step: BagMade, was_cut: bool) -> str:
    """A new bag."""
    w, size = step.guess, len(step.bag.vertices)
    if not was_cut:
        what = f"For the guess w = {w}, the whole graph"
        if step.bag.parent is not None:
            what = (
                "Each part goes on with its border, and hangs under the bag that cut it off. This part with its border"
            )
        return f"{what} fits into {mention('one bag', bag_ref(step.bag.number))}, as {size} ≤ 4w + 5 = {4 * w + 5}."
    widest = max(len(border) for _, border in step.parts)
    return (
        f"The marks and the cut make a {bold('bag')}, of {size} ≤ 4w + 5 vertices. That leaves "
        f"{count(len(step.parts), 'part')}. No part touches both groups outside the cut. So its {bold('border')}, its "
        "neighbours in the bag, is at most one group and the cut: (2w + 2) + (w + 1). Here the largest border has "
        f"{widest}. That is less than 3w + 4, so there is always room for a new mark."
    )


def refuted(step: Refuted, made: int) -> str:
    """The certificate."""
    w = step.guess
    lead = f"With w = {w}, " + f"after {count(made, 'bag')}, " * bool(made)
    marks = mention(f"the {len(step.marks)} marks", *map(ref, step.marks))
    return (
        f"{lead}all {count_splits(w):,} splits of {marks} fail. Like this last one, each has {w + 2} paths that share "
        f"no vertex. If tw ≤ {w} were true, one would work. So {bold(f'tw > {w}')}, and these marks are a "
        f"{bold('certificate')} that anyone can check."
    )


def closing(study: Study, tree: BagTree, w: int) -> str:
    """Both bounds."""
    width = max(map(len, tree.held.values())) - 1
    below = f"As w = {w - 1} was refuted, tw ≥ {w}." if w else "And tw ≥ 0 needs no proof."
    other = "The rule of thumb got" if study.elimination else "Your bags have"
    if study.td.width <= width:
        verdict = ", so the other lessons keep those bags." if study.elimination else "."
    else:
        verdict = ". Flows do better here, which is rare."
    return (
        f"With w = {w}, every vertex gets a bag: {count(len(tree.held), 'bag')}, of width {bold(width)} ≤ 4w + 4. "
        f"{below} So the width is {bold('at most 4·tw + 4')}, proven, and that is all the paper needs. {other} width "
        f"{study.td.width}{verdict}"
    )


def given_up(study: Study, w: int) -> str:
    """When there are too many splits to show."""
    proven = f"We have proven tw ≥ {w}. " if w else ""
    return (
        f"{proven}The guess w = {w} can take {count_splits(w):,} splits for each bag, and here it takes more than "
        "this page will show. That is the price of the promise: each further guess has about eight times as many. "
        f"So the lessons keep the bags that we began with, of at most {vertices(study.td.width + 1)}."
    )


def ask_paths(script: Script) -> None:
    """What disjoint paths say about a cut."""
    script.ask(
        "The green paths share no vertex. What does any cut between the two groups need?",
        [
            Option("A vertex from each path", True),
            Option("Both ends of each path", False, "One vertex is enough to block a path, wherever it lies."),
            Option("Just one well-placed vertex", False, "It lies on one path at most, and the others stay open."),
        ],
    )


def ask_cut(script: Script, study: Study, region: Mapping[int, Sequence[int]], step: SplitTried) -> None:
    """Which set is a cut. One vertex from each path is needed, and is not enough."""
    (A, B), (paths, cut) = step.groups, step.flow
    if not cut or not study.can_list(cut):
        return
    options = [Option(study.set_of(cut), True)]
    others = [cut.difference(path) | {v} for path in paths for v in path if v not in cut]
    others += [cut.difference(paths[1]) | {v} for v in paths[0] if v not in cut][:1] if len(paths) > 1 else []
    for wrong in reversed(others):
        rest = {u: [v for v in near if v not in wrong] for u, near in region.items() if u not in wrong}
        leaks = disjoint_paths(rest, [a for a in A if a in rest], B, 1, Work()).paths
        if leaks and study.can_list(wrong) and len(options) < 4:
            blocks = all(wrong.intersection(path) for path in paths)
            start, end = study.called(leaks[0][0]), study.called(leaks[0][-1])
            why = f"It blocks every green path, but {start} still reaches {end}."
            options.append(Option(study.set_of(wrong), False, why if blocks else "It leaves a green path open."))
    script.ask("No further path fits between the groups. Which of these sets cuts one group from the other?", options)


def ask_border(script: Script, study: Study, step: Marked) -> None:
    """Why the border is marked."""
    script.ask(
        f"This part's border is {study.set_of(step.border)}. Why must the next bag hold those again?",
        [
            Option("For their edges into the part", True),
            Option("Otherwise they would be in no bag", False, "They are in the bag above, so B1 holds already."),
            Option("To be the next cut", False, "The next cut is yet to be found, and may lie elsewhere."),
        ],
    )


def ask_bounds(script: Script, w: int) -> None:
    """What success proves."""
    if w:
        script.ask(
            f"The guess w = {w - 1} was refuted, and w = {w} has found bags. What does that prove?",
            [
                Option(f"{w} ≤ tw ≤ {4 * w + 4}", True),
                Option(f"tw = {w}", False, f"The bags may have 4w + 5 vertices, so they do not show that tw ≤ {w}."),
                Option(f"tw ≤ {w}", False, "A right guess always finds bags, but a wrong one may find some too."),
                Option(f"tw = {4 * w + 4}", False, "The bags give an upper bound only. Narrower ones may exist."),
            ],
        )
