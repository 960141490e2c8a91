"""The three conditions, and why they make two neighbouring bags share a separator."""

from __future__ import annotations

from graphdist.distance.search import shortest_path
from graphdist.lessons.treewidth.board import Board, Parting, parting
from graphdist.stage.graphs.bag_tree import bag_ref
from graphdist.stage.graphs.bars import Part
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.questions import Option
from graphdist.stage.text import bold, count, mention


def record(board: Board) -> None:
    """The chapters "Bags" and "Why bags cut"."""
    board.script.chapter("Bags")
    _conditions(board)
    _width(board)
    board.script.chapter("Why bags cut")
    if board.link:
        _separation(board, board.link)
    else:
        board.show()
        board.script.step(
            "no-link",
            "Two neighbouring bags share vertices that cut the graph in two. Here one bag holds the whole graph, so "
            "there is nothing to cut. A larger or sparser graph will show it.",
            "Cut",
        )


def _show_vertex(board: Board, v: int) -> list[int]:
    holders = board.tree.holders(v)
    bags = board.tree.coloured(dict.fromkeys(holders, "current"))
    board.show([board.study.vertex(v, "current", focus=True)], bags, [Part([v], "current")])
    return holders


def _its_bags(holders: list[int]) -> str:
    return mention(count(len(holders), "bag"), *map(bag_ref, holders))


def _conditions(board: Board) -> None:
    script, study, tree = board.script, board.study, board.tree
    board.show()
    script.step(
        "start",
        "Divide and conquer is easy on a tree: take out one node, and it falls apart. To treat a graph like a tree, we "
        f"cover it with small overlapping sets of vertices, called {bold('bags')}, and link the bags as a tree. That "
        f"is a {bold('tree decomposition')} if it meets three conditions.",
        look="bags",
    )
    by_bags = sorted(board.everything, key=lambda v: len(tree.holders(v)))
    holders = _show_vertex(board, by_bags[0])
    say = f"First, {bold('every vertex is in some bag')}. Vertex {study.called(by_bags[0])} is in {_its_bags(holders)}."
    script.step("B1", say, "B1", look="bags")
    if study.edges():
        u, v = min(study.edges(), key=lambda edge: (by_bags[0] in edge, len(tree.holders(*edge))))
        b = tree.holders(u, v)[0]
        ends = study.vertices(dict.fromkeys((u, v), "current"))
        board.show(
            [study.edge(u, v, "current"), *ends], [tree.node(b, "current", focus=True)], [Part((u, v), "current")]
        )
        script.step(
            "B2",
            f"Second, {bold('both ends of every edge are together in some bag')}. The edge {study.called(u)}–"
            f"{study.called(v)} lies in {tree.called(b)}. Vertices may also share a bag without an edge.",
            "B2",
            look="bags",
        )
    v = min(by_bags, key=lambda v: abs(len(tree.holders(v)) - 5))
    holders = _show_vertex(board, v)
    script.step(
        "B3",
        f"Third, {bold('the bags of any one vertex are connected')} in the tree. Vertex {study.called(v)} is in "
        f"{_its_bags(holders)}, with no gap: going through the tree, once it has dropped out it never comes back. "
        "Click any vertex to see its bags.",
        "B3",
        look="bags",
    )


def _width(board: Board) -> None:
    script, study, tree, td = board.script, board.study, board.tree, board.study.td
    if len(tree.held) > 1:
        script.ask(
            f"Put all {len(study)} vertices into one single bag. Is that a tree decomposition?",
            [
                Option(
                    "Yes, but a useless one", True, "All three conditions hold. What takes work is to keep bags small."
                ),
                Option("No: a tree needs several bags", False, "One node with no links is a tree too."),
                Option("Only if all vertices are joined", False, "An edge needs a bag, but a bag needs no edges."),
            ],
        )
    board.show_widest(tree, "k")
    largest, k = mention("The largest", *tree.refs(tree.widest)), len(tree.held[tree.widest])
    here = f"exactly {td.width}" if td.lower_bound == td.width else f"from {td.lower_bound} to {td.width}"
    script.step(
        "width",
        f"One bag for everything would always do, so the aim is small bags. {largest} here "
        f"has {bold(f'k = {k}')}, and k − 1 is called the {bold('width')}. The least width of any "
        f"decomposition is the graph's {bold('treewidth')}, tw. It is 1 for a tree, 2 for a cycle, and {here} for this "
        "graph.",
        look="bags",
    )


def _separation(board: Board, link: Parting) -> None:
    script, study, tree = board.script, board.study, board.tree
    b, c, X, Z, Y = link
    board.show_link(link)
    script.step(
        "link",
        f"Take away {mention('one link', bag_ref(b), bag_ref(c))} of the tree. Its two bags share "
        f"{bold('Z = ' + study.set_of(Z))}. Draw the other vertices of the bags on one side as circles, and those on "
        "the other side as squares. By B1, that leaves no vertex out. We claim that Z separates circles from squares.",
        "Cut",
        look="bags",
    )

    script.ask(
        "Could a vertex outside Z be in a bag on each side, and so be both a circle and a square?",
        [
            Option("No, by B3", True),
            Option("No, by B2", False, "B2 speaks of edges. It does not limit which bags a vertex is in."),
            Option("No, by B1", False, "B1 asks for at least one bag. A vertex may be in many."),
            Option("Yes", False, "Its bags would have to be connected across the link that we took away."),
        ],
    )
    z = max(Z, key=lambda z: (min(len(set(tree.holders(z)) & set(tree.beyond(*way))) for way in ((b, c), (c, b))), -z))
    holders = tree.holders(z)
    board.show_link(link, [study.vertex(z, "cut", focus=True)], tree.coloured(dict.fromkeys(holders, "current")))
    script.step(
        "both",
        f"{bold('No vertex is both')} a circle and a square. If a vertex has bags on both sides, as "
        f"{study.called(z)} has, then by B3 {mention('its bags', *map(bag_ref, holders))} are connected, and the only "
        "way across is this link. So it is in both of the link's bags, and belongs to Z.",
        "B3",
        look="bags",
    )

    u, v = min(((u, v) for u in X - Z for v in study.adjacency[u]), key=lambda edge: (edge[1] not in Z, edge))
    home = tree.holders(u, v)[0]
    board.show_link(link, [study.edge(u, v, "current")], [tree.node(home, "current", focus=True)])
    script.step(
        "no-edge",
        f"{bold('No edge joins')} a circle to a square. By B2 an edge lies in a bag, as {study.called(u)}–"
        f"{study.called(v)} does in {mention('this one', bag_ref(home))}. That bag is on one side of the link, so it "
        "holds no squares, or no circles.",
        "B2",
    )

    hops = {u: dict.fromkeys(near, 1) for u, near in study.adjacency.items()}
    path = shortest_path(hops, min(X - Z), max(Y - Z))
    crossing = next(v for v in path if v in Z)
    board.show_link(link, [*study.along(path, "current"), study.vertex(crossing, "cut", focus=True)])
    script.step(
        "separator",
        f"So every path from a circle to a square meets Z, as this one from {study.called(path[0])} to "
        f"{study.called(path[-1])} does at {study.called(crossing)}. Z is a {bold('separator')}, and as it lies in a "
        "bag, it has at most k vertices. Click any bag to see what the link above it cuts.",
        "Cut",
        about=map(ref, path),
    )


def record_asides(board: Board) -> None:
    """A click on a vertex shows its bags, and one on a bag cuts the link above it."""
    script, study, tree = board.script, board.study, board.tree
    for v in sorted(board.everything):
        holders = _show_vertex(board, v)
        connected = ", which are connected in the tree" * (len(holders) > 1)
        script.aside(ref(v), study.names[v], f"Vertex {bold(study.called(v))} is in {_its_bags(holders)}{connected}.")
    for b, c in tree.links:
        link = parting(tree, b, c)
        board.show_link(link)
        sides = f"{count(len(link.X - link.Z), 'circle')} on one side, and {count(len(link.Y - link.Z), 'square')}"
        script.aside(
            bag_ref(c),
            tree.called(c),
            f"The bag {tree.called(c)} shares {bold('Z = ' + study.set_of(link.Z))} with the one above it. That leaves "
            f"{sides} on the other, with no edge between them.",
        )
