"""The Build lesson's panels, and what they show as the tree grows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import product

from graphdist.lessons.build.order import Order
from graphdist.stage.marks import Caption, Mark, Meaning, Row, head
from graphdist.stage.panels import Slot, diagram, pseudocode, table
from graphdist.stage.points.bands import Bands, Overview
from graphdist.stage.points.subject import Subject, ancestors, called, node_ref, tree_of
from graphdist.stage.points.views import Views
from graphdist.stage.script import Script
from graphdist.stage.text import MOST_LISTED, count, number, tex

CODE = {
    "C1": "One point? Then ℓ = r. Build D, or in the last dimension let f be its value.",
    "C2": "The points Q come sorted. Read off the least ℓ, the greatest r and the median.",
    "C3": "Split: Q_L up to the median, Q_R after it.",
    "C4": "Build L on Q_L and R on Q_R. Then merge their D-trees' lists and build D on that, or in the last dimension "
    "let f = f[L] ⊕ f[R].",
}
CODE_ON_A_LINE = CODE | {
    "C1": "One point? Then ℓ = r, and f is its value.",
    "C4": "Build L on Q_L and R on Q_R. Then let f = f[L] ⊕ f[R].",
}
LEGEND = {
    "current": "this node and its points",
    "left": tex("left half Q_L"),
    "right": tex("right half Q_R"),
    "deeper": "D: the same points by the next coordinate",
    "answer": "holds the chosen point",
}


class Pictures:
    """`built` says, of each node that is reached, whether it has its f yet."""

    def __init__(self, subject: Subject) -> None:
        self.subject, self.tree, self.bands = subject, subject.tree, Bands(subject)
        self.overview, self.order = Overview(self.bands), Order(subject)
        self.views = Views(subject, "Points and their values")
        trees = [self.bands.panel("tree", "Trees in use"), diagram("whole", "Whole structure", (26, 20))]
        beside = [
            Slot(0, [pseudocode("Algorithm C", CODE if subject.dimension > 1 else CODE_ON_A_LINE)]),
            Slot(1, [diagram("order", "Sorted order", (4, 4))]),
            Slot(1, [table("stack", "Call stack")]),
        ]
        columns = self.views.columns(trees, beside)
        self.script = script = Script(
            "Build a range tree", columns, LEGEND, repr(self.tree.points), "Node or point, e.g. LD"
        )
        self.built: dict[str, bool] = {}
        self._calls: dict[str, Row] = {}
        self._roots: list[str | None] = [None] * subject.dimension
        self.views.backdrop(script, subject.dots({}))
        self.views.cells(script, {})
        for layer, band in product(("ghosts", "band"), range(subject.dimension)):
            script.draw("tree", f"{layer}{band}")
        script.draw("whole", "nodes", self.overview.faint())
        script.draw("whole", "built")

    def reach(self, name: str, valued: bool) -> None:
        """Algorithm C is at this node."""
        if name not in self.built:
            self.script.add("whole", "built", self.overview.node(name, "plain"))
        self.built[name] = valued
        self.use(name)
        self.script.add("tree", f"band{name.count('D')}", self._solid(name))

    def use(self, name: str, to_the_last: bool = False) -> None:
        """Fill the bands with the trees on the way to a node. A deeper band stays until one above it changes."""
        name += "D" * (self.subject.dimension - 1 - name.count("D")) * to_the_last
        roots: list[str | None] = [above for above in ancestors(name) if above == tree_of(above)]
        deeper = self._roots[len(roots) :]
        stays = roots == self._roots[: len(roots)] and all(root is None or root in self.built for root in deeper)
        for band, root in enumerate(roots + (deeper if stays else [None] * len(deeper))):
            if root != self._roots[band]:
                self._roots[band] = root
                names = [] if root is None else list(self.bands.binary_tree(root))
                ghosts = [m for n in names for m in (self.bands.ghost(n), *self.bands.link(n, "faint"))]
                self.script.draw("tree", f"ghosts{band}", ghosts)
                self.script.draw("tree", f"band{band}", [m for n in names if n in self.built for m in self._solid(n)])

    def _solid(self, name: str) -> list[Mark]:
        return [self.bands.node(name, value=self.built[name]), *self.bands.link(name)]

    def show(self, name: str, halves: bool = False, median: bool = False) -> None:
        """Make a node the subject of every panel."""
        script, subject, x = self.script, self.subject, self.tree[name]
        roles = (halves and subject.halves(name)) or dict.fromkeys(x.subset, "current")
        middle = (len(x.subset) - 1) // 2
        focus = x.subset[middle] if median else None
        self.views.cells(script, {name + "L": "left", name + "R": "right"} if halves and x.L else {name: "current"})
        named = x.subset if len(x.subset) <= 2 * MOST_LISTED else x.subset[middle : middle + 2]
        self.views.dots(script, subject.dots(roles, "", focus, named))
        script.draw("order", "points", self.order.of(name, roles, halves, focus))
        mark = replace(self.bands.node(name, "current", self.built[name]), focus=True)
        caption = Caption(subject.spelled(name))
        script.draw("tree", "focus", [*self.bands.trail(name), mark, caption])
        script.draw("whole", "focus", [*self.overview.node(name, "current", True), *self.overview.trail(name), caption])
        self._stack(name)

    def announce(self, child: str) -> None:
        """Show the node that is built next."""
        self.use(child)
        role = {"L": "left", "R": "right", "D": "deeper"}[child[-1]]
        self.script.add("tree", "focus", [self._name(child, role), *self.bands.link(child, role)])

    def merge(self, name: str) -> None:
        """Show where the list for a node's D-tree comes from."""
        self.script.draw("order", "points", self.order.merging(name))

    def _name(self, name: str, role: str) -> Mark:
        return replace(self.bands.ghost(name), role=role, text=called(name), refs=(node_ref(name),))

    def _stack(self, name: str) -> None:
        if name not in self._calls:
            x = self.tree[name]
            held = " ".join(self.subject.names[j] for j in x.subset)
            held = held if len(held) <= 15 else count(len(x.subset), "point")
            cells = called(name), held, f"{number(x.l)}:{number(x.r)}"
            self._calls[name] = Row(len(name), cells, refs=self.bands.node(name).refs)
        *callers, top = (self._calls[above] for above in ancestors(name))
        self.script.draw("stack", "rows", [head("Node", "Points", "ℓ:r"), *callers, replace(top, focus=True)])

    def rest(self, caption: str = "", roles: Mapping[int, str] | None = None, focus: int | None = None) -> None:
        """The picture with no node in focus."""
        script = self.script
        self.use("", to_the_last=bool(self.built))
        self.views.cells(script, {})
        self.views.dots(script, self.subject.dots(roles or {}, "plain", focus))
        script.draw("order", "points", self.order.of("", roles or {}, focus=focus))
        script.draw("tree", "focus", [Caption(caption)])
        parts = ": the first tree, then the D-trees of each of its levels" * (self.subject.dimension > 1)
        script.draw("whole", "focus", [Caption(count(len(self.tree), "node") + parts)])
        script.draw("stack", "rows", [Row(0, ("No call is running.",), "faint")])

    def groups(self) -> None:
        """The root's two halves, before there is a tree to speak of."""
        self.rest(roles=self.subject.halves(""))
        self.script.add("tree", "focus", [Meaning("left", "one group"), Meaning("right", "another group")])

    def preview(self, name: str, others: Iterable[str]) -> None:
        """A node that is not built yet, by its name alone, with its points."""
        self.rest(self.subject.spelled(name), dict.fromkeys(self.tree[name].subset, "current"))
        self.use(name)
        self.views.cells(self.script, {name: "current"})
        names = [self._name(other, "plain") for other in (*ancestors(name), *others) if other in self.tree]
        self.script.add("tree", "focus", [*names, *self.bands.trail(name), self._name(name, "current")])

    def holders(self, j: int, names: list[str]) -> None:
        """The nodes that hold a point."""
        self.rest(roles={j: "answer"}, focus=j)
        caption = Caption(f"{count(len(names), 'node')} of {len(self.tree):,} hold {self.subject.names[j]}")
        lit = [mark for name in names for mark in self.overview.node(name, "answer")]
        self.script.draw("whole", "focus", [*lit, caption])
        in_use = [self.bands.node(name, "answer") for name in names if tree_of(name) in self._roots]
        self.script.draw("tree", "focus", [*in_use, caption])
