"""Why the walk to a central bag stops, and why that bag gives the paper's balance."""

from __future__ import annotations

from graphdist.decomposition import cuts
from graphdist.decomposition.bags import count_below, overlaps, top_down, walk
from graphdist.decomposition.separators import is_balanced
from graphdist.lessons.treewidth.board import Board
from graphdist.stage.graphs.bag_tree import bag_ref
from graphdist.stage.graphs.bars import Part, about, balance, balance_ticks, roles_of
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.walk import FULLEST, ask_way, directions, draw_stop
from graphdist.stage.marks import Meaning
from graphdist.stage.questions import Option
from graphdist.stage.roles import group
from graphdist.stage.text import bold, count, mention, vertices

_BEHIND = group(0)


def record(board: Board) -> None:
    """From the bag that is farthest from the middle, so that there is a walk to see."""
    if not board.link:
        return
    board.script.chapter("An even cut")
    far = board.tree.beyond(-1, _walk_from(board, board.tree.bags[0].number)[-1])[-1]
    visited = _walk_from(board, far)
    _walk(board, visited)
    _balance(board, visited[-1])


def _walk_from(board: Board, start: int) -> list[int]:
    bags = top_down(board.study.graph, board.study.td, start)
    return [bag.number for bag, _ in walk(bags, count_below(bags, overlaps(bags)))]


def _walk(board: Board, visited: list[int]) -> None:
    script, tree, n, last = board.script, board.tree, len(board.study), len(visited) - 1
    asked = last - (last > 1 and (n + last) % 2)  # So that the answer is not always to stop.
    skipped = 0
    for i, b in enumerate(visited):
        towards, on_route = visited[i + 1] if i < last else None, i in (0, asked, last)
        if i == 1:
            _no_return(board, visited[0], b)
        board.show()
        if i == asked:
            ask_way(script, tree, b, towards)
        draw_stop(script, tree, visited[: i + 1], towards)
        say = "" if i else "A cut should also be even. Start at any bag: count the vertices beyond each of its links. "
        say += f"The walk passes {count(skipped, 'more bag')}. " * (on_route and skipped > 0)
        if towards is None:
            say += f"From {tree.called(b)}, no direction has over half of the {n}. This is a {bold('central bag')}."
        else:
            say += (
                f"From {tree.called(b)}, {mention('the arrow', bag_ref(towards))} leads to "
                f"{len(directions(tree, b)[towards])} of the n = {n}, not counting the bag's own. That is over half, "
                "so we walk that way."
            )
        script.step("central" if i == last else f"walk@{b}", say, "Walk", detail=not on_route, look="bags")
        skipped = 0 if on_route else skipped + 1


def _no_return(board: Board, b: int, c: int) -> None:
    script, tree, n = board.script, board.tree, len(board.study)
    ahead, behind = directions(tree, b)[c], directions(tree, c)[b]
    draw_stop(script, tree, [b], c)
    script.ask(
        "Might the next bag send the walk straight back, so that it never stops?",
        [
            Option("No: two ways cannot both have over half", True),
            Option(
                "No: a tree has no cycle to go round in",
                False,
                "Going to and fro on one link needs no cycle. Compare the counts.",
            ),
            Option("Yes, if the two bags share many vertices", False, "Shared vertices count for neither direction."),
        ],
        look="bags",
    )
    parts = [Part(ahead, FULLEST, "ahead"), Part(tree.held[b] & tree.held[c], "cut"), Part(behind, _BEHIND, "back")]
    sides = dict.fromkeys(tree.beyond(b, c), FULLEST) | dict.fromkeys(tree.beyond(c, b), _BEHIND)
    legend = [Meaning(FULLEST, "ahead"), Meaning(_BEHIND, "behind")]
    marks = [*tree.coloured(sides), tree.link(b, c, "current", arrow=True), tree.node(c, FULLEST, focus=True)]
    board.show([*board.study.vertices(roles_of(parts)), *legend], marks, parts, ticks={0.5: "half"})
    script.step(
        "no-return",
        f"{bold('The walk never turns back.')} No vertex is on both sides of the link that it took, apart from the "
        f"shared ones. Over half were ahead, {len(ahead)} of {n}, so under half are behind: {len(behind)}. And a walk "
        "in a tree that never turns back visits no bag twice, so it must stop.",
        "Walk",
        about=[bag_ref(b), bag_ref(c)],
        look="bags",
    )


def _balance(board: Board, b: int) -> None:
    script, study, tree = board.script, board.study, board.tree
    n, k, Z = len(study), study.td.width + 1, tree.held[b]
    parts = cuts.components({v: set(near) for v, near in study.adjacency.items()}, Z)
    bag = [tree.node(b, "current", focus=True)]

    def show(shares: list[Part], ticks: dict[float, str], *legend: Meaning) -> None:
        board.show([*study.vertices(roles_of(shares)), *legend], bag, shares, ticks=ticks)

    colours = [Part(part, group(i and 1 + (i - 1) % 4)) for i, part in enumerate(parts)]
    show([*colours, Part(Z, "cut", "bag")], {0.5: "half"}, Meaning(group(0), "the largest part"))
    script.step(
        "parts",
        f"Take out the central bag's {vertices(len(Z))}. No edge jumps over a bag, so each connected part of the rest "
        f"lies in one direction, and has {bold('at most n/2')} vertices. Here we get "
        f"{count(len(parts), 'part')}, and the largest has {len(parts[0])}.",
        "Walk",
    )

    script.ask(
        "We need two sides, and may not break up a part. On the worst graph, how large is the larger side?",
        [
            Option("About 2n/3", True, "Three equal parts force that, and nothing forces more."),
            Option("About n/2", False, "Each part has at most n/2, but of three equal parts, two must share a side."),
            Option("Nearly n", False, "Many small parts can be shared out evenly, and no part has more than n/2."),
        ],
    )
    L, R = sorted(cuts.deal(parts), key=len)
    sides = [Part(L, "left"), Part(Z, "cut", "bag"), Part(R, "right")]
    show(sides, {1 / 3: "n/3", 2 / 3: "2n/3"})
    script.step(
        "deal",
        "Deal the parts, largest first, each to the side that has fewer so far. If the larger side ends as one part, "
        "it has at most n/2. If not, it was not ahead before its last part, and that part at most doubled it. So it "
        f"has at most twice the other side. Either way it has {bold('at most 2n/3')}: here {len(R)}.",
        "Walk",
    )

    low, high = balance_ticks(n, k).items()
    X = mention("X", *map(ref, sorted(L | Z)))
    show(sides, dict([low]))
    script.step(
        "not-small",
        f"Let {bold(X)} be the smaller side together with the bag. It is all but the larger side, so its size |X| is "
        f"at least n/3. The largest bag has k ≥ 2, so that is {bold('at least n/(k+1)')}, the paper's lower limit: "
        f"here {n - len(R)} ≥ {about(n / (k + 1))}.",
        "Walk",
    )

    show(sides, dict([low, high]))
    reads = balance(n - len(R), n, k)
    if n > 2 * k:
        verdict = f"So we have the paper's {bold('balance')}, n/(k+1) ≤ |X| ≤ nk/(k+1): here {bold(reads)}."
    elif L and is_balanced(n - len(R), n, k):
        verdict = f"Here n = {n} is not over 2k = {2 * k}, but the paper's balance holds all the same: {reads}."
    else:
        verdict = f"Here n = {n} is not over 2k = {2 * k}, and this cut fails. The Separators lesson then tries others."
    script.step(
        "balance",
        "X is not too large either. At least n − k vertices are outside the bag, and the larger side has half of them "
        f"or more. Once n > 2k, that comes to at least n/(k+1), which leaves X {bold('at most nk/(k+1)')}. {verdict}",
        "Walk",
    )
