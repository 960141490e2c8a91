"""The first half of the Bounds lesson: one point's nodes, their names as paths, and Pascal's rule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from graphdist.lessons.bounds import path_words as words
from graphdist.lessons.bounds.charts import magnitude
from graphdist.lessons.bounds.holders import POINT, Cell, Holders, cell_of
from graphdist.lessons.bounds.lattice import Grid, Lanes
from graphdist.rangetree.bounds import binomial_bound
from graphdist.stage.marks import Caption, Edge, Front, Mark, Meaning, Node, Position, Row, Text, head
from graphdist.stage.points.bands import Bands, Overview
from graphdist.stage.points.subject import ancestors, called, point_ref
from graphdist.stage.script import Script
from graphdist.stage.text import count, tex

"""The point's position in the list, counted from 0."""
_HEADROOM = 0.11
"""Above the tree, for the row of points."""
_ROOMY, _LETTERS = 8, 52
"""So many points, and so many letters in all, have room in that row."""


class Paths:
    """Draws on the panels "tree", "lattice" and "names"."""

    def __init__(self, script: Script, holders: Holders) -> None:
        self.script, self.holders, self.subject = script, holders, holders.subject
        self.grid, self.lanes, self.overview = Grid(holders), Lanes(holders), Overview(Bands(holders.subject))
        self.overview.places = _lowered(self.overview.places)
        self.everyone = dict.fromkeys(holders.names, "answer")

    def record(self) -> None:
        """All the steps."""
        script, holders = self.script, self.holders
        script.draw("tree", "backdrop", [*map(_name_only, self.overview.faint()), *self._points()])
        script.draw("lattice", "backdrop", self.grid.backdrop(holders.d))
        script.draw("lattice", "counts")
        script.draw("names", "backdrop", self.lanes.backdrop())
        self._show(self.everyone)
        longest = [name for name in holders.names if len(name) == max(map(len, holders.names))]
        sample = longest[(len(longest) - 1) // 2]
        self._follow(sample)
        self._compare()
        script.chapter("Start")
        script.step("start", words.opening(holders, sample))
        script.chapter("Names as paths")
        for k in range(len(holders.names)):
            self._walk(k)
        self._pascal()
        self._totals()

    def _points(self) -> list[Mark]:
        """A row of buttons above the tree."""
        n, marks = self.holders.n, list[Mark]([Text((0, 0), "Point:")])
        places = max(n, 4)
        letters = max(4, _LETTERS // places)
        for k, j in enumerate(self.subject.tree[""].subset):
            name, chosen = self.subject.names[j], j == self.holders.point
            at = round(0.06 + 0.96 * (k + 0.5) / places, 4), 0
            # In a crowded row, only a node in focus keeps its name.
            role, focus = "current" if chosen else "plain", chosen and n > _ROOMY
            text = name if len(name) <= letters else name[: letters - 1] + "…"
            marks.append(Node(point_ref(j), at, role, text, focus=focus, refs=(point_ref(j),)))
            self.script.pick(point_ref(j), name, {POINT.key: j})
        return marks

    def _show(self, roles: Mapping[str, str]) -> None:
        """Light up some of the point's nodes, in the tree and in their cells."""
        marks = [(mark, role) for name, role in roles.items() for mark in self._in_tree(name, role)]
        lit = [replace(mark, role=role) for mark, role in marks if isinstance(mark, Node | Edge)]
        caption = f"All {count(len(self.subject.tree), 'node')}, named by the way to them. Click a point to follow it"
        self.script.draw("tree", "holders", [*lit, Caption(caption)])
        self.script.draw("names", "holders", self.lanes.names(roles))

    def _in_tree(self, name: str, role: str, focus: bool = False) -> list[Mark]:
        return list(map(_name_only, self.overview.node(name, role, focus)))

    def _focus(self, tree: Iterable[Mark] = (), lattice: Iterable[Mark] = (), names: Iterable[Mark] = ()) -> None:
        for panel, marks in (("tree", tree), ("lattice", lattice), ("names", names)):
            self.script.draw(panel, "focus", marks)

    def _walk(self, k: int) -> None:
        """The k-th name, as a route through the tree and as a path on the lattice."""
        script, holders, name = self.script, self.holders, self.holders.names[k]
        if name.endswith("D") and cell_of(name)[1]:
            self._show(dict.fromkeys(holders.names[:k], "answer"))
            self._focus(tree=[*self._in_tree(name, "current", True)[:1], *self.overview.trail(name)])
            script.ask(*words.where_question(holders, name))
        elif name[-1:] in ("L", "R"):
            script.ask(*words.turn_question(holders, name))
        self._show(dict.fromkeys(holders.names[: k + 1], "answer"))
        self._follow(name, Caption(f"{called(name)} holds {self.subject.set_of(self.subject.tree[name].subset)}"))
        script.step(f"name@{name}", words.walking(holders, name), depth=1 + (name[-1:] in ("L", "R")))

    def _follow(self, name: str, *captions: Caption) -> None:
        route = [mark for above in ancestors(name) for mark in self.lanes.link(above, "current")]
        self._focus(
            [*self._in_tree(name, "current", True)[:1], *self.overview.trail(name), *captions],
            self.grid.path(name),
            [*route, self.lanes.node(name, "current", True)],
        )

    def _compare(self) -> None:
        """The two counts for as many points as these, in more and more dimensions."""
        n, h = self.holders.n, self.holders.h
        rows = [
            Row(d, (str(d), magnitude((h + 1) ** d), magnitude(binomial_bound(n, d))), focus=d == self.holders.d)
            for d in (1, 2, 3, 4, 8, 16)
        ]
        self.script.draw("figures", "rows", [head("d", tex(f"Textbook: {h + 1}^d"), f"B({n}, d)"), *rows])

    def _pascal(self) -> None:
        script, holders = self.script, self.holders
        script.chapter("Pascal's rule")
        self._show(self.everyone)
        self._focus(lattice=[edge for cell in holders.cells for edge in self.grid.entries(cell)])
        script.step("one-each", words.one_each(holders), key=True)
        done = [cell for cell in holders.cells if not all(cell)]
        self._count(done)
        self._focus(lattice=[edge for cell in done for edge in self.grid.entries(cell)])
        script.step("border", words.border(holders))
        for cell in filter(all, holders.cells):
            self._focus(lattice=[self.grid.node(cell, "current", "?", True)], names=[self.lanes.cell(cell, "current")])
            script.ask(*words.count_question(cell))
            done.append(cell)
            self._count(done, cell)
            i, j = cell
            summed = [self.grid.counted((i, j - 1), "answer"), self.grid.counted((i - 1, j), "deeper")]
            summed += [self.grid.counted(cell, "current", True)]
            ways = [Meaning("answer", "arrives by an L or an R"), Meaning("deeper", "arrives by a D")]
            self._focus(lattice=[*self.grid.entries(cell), *summed, *ways], names=[self.lanes.cell(cell, "current")])
            script.step(f"add@{cell[0]}.{cell[1]}", words.adding(holders, cell), depth=1, key=cell == holders.cells[-1])
            self._count(done)

    def _count(self, done: list[Cell], latest: Cell | None = None) -> None:
        """The cells that are counted. The latest one's names are told apart by where they come from."""
        roles = {name: "plain" if latest else "answer" for name in self.holders.names if cell_of(name) in done}
        for name in self.holders.ending_in(latest) if latest else ():
            roles[name] = "deeper" if name.endswith("D") else "answer"
        self._show(roles)
        self.script.draw("names", "unused", [mark for cell in done for mark in self.lanes.unused(cell)])
        self.script.draw("lattice", "counts", [self.grid.counted(cell, "plain") for cell in done])

    def _totals(self) -> None:
        script, holders = self.script, self.holders
        d, h = holders.d, holders.h

        def row(i: int, role: str) -> list[Mark]:
            return [self.grid.counted((i, j), role) for j in range(h + 1)]

        script.chapter("B(n, d)")
        last = holders.in_dimension(d - 1)
        self._show(dict.fromkeys(holders.names, "plain") | dict.fromkeys(last, "answer"))
        script.add("tree", "holders", [Meaning("answer", "holds the point, in the last dimension")])
        script.draw("lattice", "backdrop", self.grid.backdrop(d + 1))
        self._focus(lattice=[*row(d - 1, "answer"), self.grid.node((d, h), "current", "?", True)])
        script.ask(*words.corner_question(holders))
        corner = self.grid.node((d, h), "current", f"B = {binomial_bound(holders.n, d)}", True)
        self._focus(lattice=[*row(d - 1, "answer"), *row(d, "plain")[:-1], corner])
        script.step("corner", words.corner(holders), key=True)
        self._focus(tree=self._levels(last), lattice=[*row(d - 1, "answer"), *row(d, "plain")[:-1], corner])
        script.draw("figures", "front", [Front()])
        script.step("textbook", words.textbook(holders))
        script.draw("figures", "front")
        self._show(self.everyone)
        self._focus(lattice=[*(mark for i in range(d) for mark in row(i, "answer")), *row(d, "plain")[:-1], corner])
        script.step("total", words.total(holders), key=True)

    def _levels(self, names: list[str]) -> Iterator[Mark]:
        """Beside the root of each of these nodes' trees, how many of them it has."""
        for root, levels in Counter(name[: name.rfind("D") + 1] for name in names).items():
            node = self._in_tree(root, "answer")[0]
            if isinstance(node, Node):
                yield replace(node, note=count(levels, "level"), side="above")


def _lowered(places: Mapping[str, Position]) -> dict[str, Position]:
    """The overview's places, below the row of points."""
    return {name: (x, round(_HEADROOM + (1 - _HEADROOM) * y, 4)) for name, (x, y) in places.items()}


def _name_only(mark: Mark) -> Mark:
    """A node without its ℓ:r, which plays no part in the count."""
    return replace(mark, text=mark.text.partition("\n")[0]) if isinstance(mark, Node) else mark
