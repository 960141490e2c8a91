"""Checks on the size of a range tree, and on the running time."""

from __future__ import annotations

from random import Random

from graphdist.examples.points import random_points
from graphdist.lessons.guided_path.checks.sheet import begin, one_right, random_graph, sheet
from graphdist.rangetree.bounds import height, lattice_paths
from graphdist.rangetree.tree import RangeTree
from graphdist.stage.graphs.study import LEAF, Study, piece_called
from graphdist.stage.marks import Caption, Edge, Node
from graphdist.stage.panels import diagram
from graphdist.stage.questions import Option
from graphdist.stage.script import Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import bold, count, listing, tex, vertices


def bounds(rng: Random) -> Script:
    """Which names exist, and how many of them hold one point."""
    n, d = rng.choice((8, 16)), 3
    tree, h = RangeTree(random_points(n, d, rng.randrange(1000)).points, [1] * n), height(n)
    legend = {"current": "asked about", "answer": "the name's path", "deeper": "D: next dimension"}
    script = sheet("bounds", "names as paths", legend, (1, diagram("grid", "The grid of names", (70, 50))))

    def cell(halvings: int, ds: int, role: str = "plain", text: str = "") -> Node:
        return Node(
            f"cell:{halvings}.{ds}", (halvings / h, ds / (d - 1)), role, text, label="" if halvings or ds else "ε"
        )

    def arrow(a: tuple[int, int], b: tuple[int, int], role: str, letter: str = "") -> Edge:
        return Edge(cell(*a).id, cell(*b).id, role, letter, arrow=True)

    cells = [(i, j) for i in range(h + 1) for j in range(d)]
    caption = Caption("A step to the right is an L or an R. A step down is a D")
    script.draw("grid", "grid", [caption, *(cell(*at) for at in cells)])
    script.add("grid", "grid", [arrow((i - 1, j), (i, j), "plain") for i, j in cells if i])
    script.add("grid", "grid", [arrow((i, j - 1), (i, j), "deeper") for i, j in cells if j])
    begin(
        script, f"Think of a range tree on n = {n} points in d = {d} dimensions. A node's name is a path in this grid."
    )

    def name(halvings: int, ds: int) -> str:
        letters = [*rng.choices("LR", k=halvings), *"D" * ds]
        return "".join(rng.sample(letters, len(letters)))

    right, letters = name(h, 2), h + 2
    wrong = {
        name(h + 1, 1): f"It halves the set {h + 1} times, and after {h} only one point is left.",
        name(letters - d, d): f"It has {d} letters D, and so would be in dimension {d + 1}.",
        name(h + 1, rng.choice((0, 2))): (
            f"It has {h + 1} letters L or R. A D keeps the set as it is, so it buys no further halvings."
        ),
    }
    script.ask(
        f"With n = {n} and d = {d}, which of these is the name of a node?",
        [Option(word, word in tree, wrong.get(word, "")) for word in (right, *wrong)],
        hints=["Trace each name in the grid, from ε.", "Count the letters D, and count the letters L and R together."],
    )
    way = [(len(right[:k].replace("D", "")), right[:k].count("D")) for k in range(len(right) + 1)]
    script.draw("grid", "focus", [arrow(way[k], way[k + 1], "answer", letter) for k, letter in enumerate(right)])
    script.step(
        "name",
        f"Only {bold(right)} stays in the grid. A name has at most log₂ {n} = {h} letters L or R in all, not in each "
        f"dimension, and at most {d - 1} letters D.",
    )

    def holding(halvings: int, ds: int) -> list[str]:
        return [word for word in tree if 0 in tree[word].subset and (len(word) - ds, word.count("D")) == (halvings, ds)]

    i, j = rng.choice([(i, j) for i, j in cells if i > 1 and j and i + j > 3 - (h < 4)])
    paths, found = lattice_paths(j, i), holding(i, j)
    script.draw("grid", "focus", [cell(i, j, "current", "?")])
    script.ask_number(
        f"Take any one point. How many of the nodes with {i} letters L or R and {count(j, 'letter')} D hold it?",
        len(found),
        [
            (paths * 2**i, "That counts all such nodes. At each halving, the point goes to just one of L and R."),
            (2**i, "The point leaves no choice between L and R. The choice is in where the Ds come."),
            (1, "There is one for each order of the halvings and the Ds."),
        ],
        "Count the paths in the grid from ε to the marked place.",
        hints=[
            "The point decides each L or R, so there is one node for each path to the marked place.",
            "The paths to a place are those to its left neighbour and those to the one above. Fill in the grid from ε.",
        ],
    )
    counted = [cell(*at, "current" if at == (i, j) else "plain", str(len(holding(*at)))) for at in cells]
    script.draw("grid", "focus", counted)
    script.step(
        "count",
        f"{bold(len(found))}: one for each way to place the {count(j, 'D')} among {i + j} letters, which is the "
        f"binomial coefficient C({i + j}, {j}). For one point of a real tree they are {listing(found)}.",
    )
    return script


def time(rng: Random) -> Script:
    """The size of a level, the number of levels, and the factor that the range trees cost."""
    while True:
        study = Study(random_graph(rng, (1, *(rng.randint(1, 3) for _ in range(4)), 1), 0), Settings({LEAF.key: 4}))
        if len(study.root.Z) > 1 and len(study.pieces) > 5:
            break
    root, n = study.root, len(study)
    legend = {"left": "X without Z", "cut": "separator Z", "right": "Y without Z", "current": "in focus"}
    script = sheet("time", "the running time", legend, (1.3, study.panel("Graph")), (1, study.tree_panel()))
    script.draw("graph", "focus", study.vertices(study.cut_roles(root)))
    script.draw("pieces", "tree", [*study.tree_outline(), *study.tree_node(root)])
    begin(script, f"This new graph has {vertices(n)}, and is first cut at Z = {study.set_of(root.Z)}.")

    sizes = len(root.X), len(root.Y)
    script.ask_number(
        "How many vertices do the two pieces on the next level have, added together?",
        sum(sizes),
        [
            (n, "That would share the vertices out. But each piece needs all of Z."),
            (n - len(root.Z), "Z is not thrown away: paths within a piece may run through it."),
            (2 * n, "Only Z is in both pieces."),
        ],
        "Count each piece, with Z.",
        hints=["The pieces are the sides X and Y.", "Which vertices are in both?"],
    )
    script.draw(
        "pieces", "focus", [mark for way in "XY" for mark in study.tree_node(study.pieces[way], "current", cut=False)]
    )
    script.step(
        "level",
        f"{piece_called('X')} has {sizes[0]} and {piece_called('Y')} has {sizes[1]}: together n + |Z| = "
        f"{bold(sum(sizes))}. While the separators are small beside the pieces, each level has about n vertices, and "
        "costs about as much as the first.",
    )

    script.draw("pieces", "focus", [mark for t in root for mark in study.tree_node(t)])
    wrong = {
        "Still about log n levels, with larger leaves": (
            "A piece that shrinks by one vertex at a time needs about n cuts to get small."
        ),
        "Wrong distances, as the sides are uneven": (
            "Any separator gives the right distances. Balance is only about the time."
        ),
        "Less time, as each cut has few queries": (
            "One side asks few queries, but every cut still searches its whole piece."
        ),
    }
    script.ask(
        "What if each cut only peeled one vertex off its piece? What would become of Algorithm E on large graphs?",
        one_right("About n levels, so at least n² time", wrong),
        hints=[
            "How many such cuts does it take until the piece is small?",
            "Each cut searches from Z through its whole piece.",
        ],
        look="pieces",
    )
    script.step(
        "balance",
        "The pieces would have n, n − 1, n − 2, … vertices, and each is searched: about n² in all. With balance a "
        "piece shrinks by a fixed share at each cut, so there are O(k·log n) levels for separators of k vertices. "
        f"This tree has {1 + max(map(len, study.pieces))}.",
        look="pieces",
    )

    wrong = {
        "The number of levels": "The levels give k·log n.",
        "A search from a vertex of Z": "The searches are the cheap part: k of them for a whole piece.",
        "The subsets of Z": (
            "The algorithm never goes through subsets of Z. It builds one range tree for each of its vertices."
        ),
    }
    script.ask(
        tex("Theorem 1 has the time n · B(n,k) · 2^k · k² · log n. Where does 2^k · B(n,k) come from?"),
        one_right("One range query", wrong),
        hints=[
            "B(n,k) counts paths in the grid of names.",
            "A box has two sides in each dimension, and there are up to k dimensions.",
        ],
    )
    script.step(
        "factors",
        tex(
            "A query in k dimensions takes time O(2^k · B(n,k)). On one level, about n vertices ask k queries each, "
            "and there are O(k·log n) levels. The product is Theorem 1."
        ),
    )
    return script
