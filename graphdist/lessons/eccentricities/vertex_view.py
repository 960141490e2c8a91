"""The panels of the one-vertex lesson."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from graphdist.lessons.eccentricities import one_vertex_words as words
from graphdist.stage.graphs import coordinates
from graphdist.stage.graphs.box_words import separator
from graphdist.stage.graphs.cloud import Cloud, Corner, brief
from graphdist.stage.graphs.crossing import Crossing
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Area, Caption, Line, Mark, Meaning, Row, Scope, Text, head, rectangle
from graphdist.stage.panels import Column, Slot, diagram, pseudocode, table
from graphdist.stage.roles import GROUPS, group, leader
from graphdist.stage.script import Script
from graphdist.stage.text import bold, tex, z

CODE = {
    "E2": "Search from each z_i.",
    "Rule": "y belongs to the first z_i with the least d(x,z_i)\u00a0+\u00a0d(z_i,y).",
    "E4.2": "Make each y a point p(y), with the value d(z_i,y).",
    "E4.3": "x's box holds the y of z_i. Its largest value is e(x,z_i;Y).",
    "E5": "e(x;Y) is the largest d(x,z_i)\u00a0+\u00a0e(x,z_i;Y).",
}
_MOST_LINES_IN_ASIDES = 200


class VertexView:
    """There is a tab for each z_i's box, and one for z_1's plane with all the regions if that is flat."""

    def __init__(self, c: Crossing) -> None:
        self.study, self.k = study, k = c.study, len(c.Z)
        self.plane = c.clouds[0].space("plane", "Regions") if k in (2, 3) else None
        self.overview = "plane" if self.plane else "box0"
        self._space = cache(lambda cloud: cloud.space(f"box{cloud.i}", z(cloud.i) + "'s box" * (k <= 3)))
        self._profiles: dict[int, tuple[str, ...]] = {}
        tabs = [space.panel() for space in (self.plane, *map(self._space, c.clouds)) if space]
        graph = Slot(1, [study.panel("Graph: click any x")])
        points = Slot(2, [*tabs, diagram("ways", "Ways", (16, 14))])
        sums = Slot(0, [table("sums", "Shares: what x sees across Z")])
        code = Slot(0, [pseudocode("Steps, for one x", CODE)])
        tree, numbers = study.tree_panel("Cuts: click one"), table("detail", "Numbers")
        if k <= 4:
            slots = [graph, sums], [points, Slot(1, [tree])], [code, Slot(1, [numbers])]
        else:
            slots = [Slot(2, graph.panels), Slot(1, [tree])], [points], [code, Slot(1, [*sums.panels, numbers])]
        columns = [Column(width, column) for width, column in zip((1.45, 1.35, 0.95), slots, strict=True)]
        legend = {"current": "x", "left": "X, x's side", "right": "Y"}
        legend |= {group(i): f"y of {z(i)}" for i in range(min(k, GROUPS))}
        thread = f"one vertex of {study.ids}"
        self.script = script = Script("Eccentricities: one vertex", columns, legend, thread, "Choose x or a piece")
        piece = c.separator.piece
        script.draw("graph", "backdrop", study.piece(piece) if piece else [])
        script.draw("pieces", "all", study.tree_marks())

    def complete(self, c: Crossing, final: bool = False, sums: bool = True, brief: bool = False) -> None:
        """Every panel with all that is known about x. If `brief`, the hidden tabs of a large input are plainer."""
        script, best, piece = self.script, c.totals.index(max(c.totals)), c.separator.piece
        if final:
            far = c.ends(best)[0]
            notes = {far: f"{self.study.length(c.totals[best])} from x"}
            self.graph(c, c.roles(c.Y), c.via([best], far), far, notes)
        else:
            self.graph(c, c.roles(c.Y), c.paths())
        for i, cloud in enumerate(c.clouds):
            corner, plainer = cloud.corner(c.x), brief and i > 0 and len(c.Y) * self.k > _MOST_LINES_IN_ASIDES
            self._draw(cloud, corner, cloud.sifted(self._space(cloud), () if plainer else corner))
        if self.plane:
            regions, dots = coordinates.plane_marks(self.plane, c)
            script.draw("plane", "regions", [Scope(), *self.plane.backdrop(), *regions])
            script.draw("plane", "dots", dots)
        if piece:
            focus = self.study.tree_node(piece, "current", focus=True)
            script.draw("pieces", "focus", [*focus, *self.study.tree_sides(piece, c.Y != piece.Y)])
        self.ways(c, c.ends(best)[0], front=False)
        self.front(self.overview)
        self.sums(c, c.Y, self.k, best if final else -1, sums)
        self.profiles(c)

    def unsorted(self, c: Crossing) -> None:
        """The tabs of points, before any box is known."""
        for cloud in c.clouds:
            self._draw(cloud, (), cloud.sifted(self._space(cloud), ()))

    def front(self, tab: str) -> None:
        """Show one of the tabs in the middle."""
        self.script.front(tab, ("ways", *["plane"] * bool(self.plane), *(f"box{i}" for i in range(self.k))))

    def cloud(
        self,
        c: Crossing,
        i: int,
        corner: Corner = (),
        focus: int = -1,
        named: Collection[int] = (),
        notes: Mapping[int, str] | None = None,
    ) -> None:
        """z_i's tab and the table of its points, with a box if there is a `corner`."""
        cloud = c.clouds[i]
        dots = cloud.sifted(self._space(cloud), corner, focus, named, notes)
        if corner and focus >= 0 and not cloud.is_flat:
            dots.append(Meaning("current", "x, and the line in hand"))
        self._draw(cloud, corner, dots)
        self.script.draw("detail", "rows", cloud.rows(corner, focus))

    def sifted(self, c: Crossing, held: Collection[int], role: str, paths: Iterable[Mark] = (), y: int = -1) -> None:
        """The graph when only the y that are `held` are in a box."""
        self.graph(c, c.roles((), "pruned") | {v: role for v in held if v not in c.Z}, paths, y)

    def graph(
        self,
        c: Crossing,
        roles: Mapping[int, str],
        paths: Iterable[Mark] = (),
        y: int = -1,
        notes: Mapping[int, str] | None = None,
    ) -> None:
        """The graph, with the ring on y if there is one, and else on x."""
        study = self.study
        letters = {y: "y"} if y >= 0 else {}
        letters |= {c.x: "x"} | {v: f"x = {z(i)}" if v == c.x else z(i) for i, v in enumerate(c.Z)}
        written = {v: letter for v, letter in letters.items() if study.names[v] != letter} | dict(notes or {})
        caption = Caption(f"{words.x_named(c)} looks across {separator(study, c.Z)}")
        self.script.draw("graph", "focus", [*paths, *study.vertices(roles, written, c.x if y < 0 else y), caption])

    def ways(self, c: Crossing, y: int, decided: bool = True, front: bool = True) -> None:
        """A bar for the way from x to y through each z_i. Until it is `decided`, only the legs' lengths."""
        length, totals = self.study.length, c.routes(y)
        scale, step = max(totals) or 1, min(0.3, 1 / self.k)
        marks: list[Mark] = [Caption(f"From x to y = {self.study.names[y]}: {tex('d(x,z_i) + d(z_i,y)')}")]
        for i, (first, total) in enumerate(zip(c.to_z, totals, strict=True)):
            top, bottom, refs = (i + 0.52) * step, (i + 0.9) * step, (ref(c.Z[i]),)
            said = f"via {z(i)}: {length(first)} + {length(total - first)}"
            if decided:
                said += f" = {length(total)}"
                marks.append(Area(rectangle(0, first / scale, top, bottom), "current", refs=refs))
                marks.append(Area(rectangle(first / scale, total / scale, top, bottom), leader(i), refs=refs))
            verdict = "" if not decided or total > min(totals) else ", shortest" if i == c.owner[y] else ", as short"
            marks.append(Text((0, (i + 0.25) * step), bold(said + verdict) if verdict else said, group(i), "right"))
        if decided and self.k > 1:
            marks.append(Line(((min(totals) / scale, 0.5 * step), (min(totals) / scale, self.k * step)), "added"))
        self.script.draw("ways", "bars", marks)
        if front:
            self.front("ways")
            self.profiles(c, y)

    def sums(self, c: Crossing, done: Collection[int], answered: int, focus: int = -1, totals: bool = True) -> None:
        """A row for each z_i, with the columns that are known so far."""
        study, columns = self.study, 2 + bool(done) + bool(answered) * (1 + totals)
        rows = [head(*map(tex, ("z_i", "d(x,z_i)", "Its y", "e(x,z_i;Y)", "Sum")[:columns]))]
        for i, v in enumerate(c.Z):
            members = [y for y in c.members[i] if y in done]
            results = (study.length(c.farthest[i]), study.length(c.totals[i])) if i < answered else ("…", "…")
            name = z(i) if study.names[v] == z(i) else f"{z(i)} = {brief(study.names[v])}"
            share = study.boxed(members) if members else "none"
            if self.k > 4:
                name, share = z(i), str(len(members))
            cells = (name, study.length(c.to_z[i]), share, *results)[:columns]
            rows.append(Row(i, cells, leader(i), i == focus, (f"of:{i}", ref(v), *map(ref, members))))
        self.script.draw("sums", "rows", rows)

    def profiles(self, c: Crossing, y: int = -1) -> None:
        """What the searches from Z found."""
        study, rows = self.study, list[Mark]()
        for v in (c.x, *sorted(c.Y - {c.x})):
            if v not in self._profiles:
                self._profiles[v] = (brief(study.names[v]), *map(study.length, c.separator.profile(v)))
            role = "current" if v == c.x else leader(c.Z.index(v)) if v in c.Z else "right"
            rows.append(Row(0 if v == c.x else v + 1, self._profiles[v], role, v == y, (ref(v),)))
        self.script.draw("detail", "rows", [Caption("Distances from Z"), head("", *map(z, range(self.k))), *rows])

    def _draw(self, cloud: Cloud, corner: Corner, dots: list[Mark]) -> None:
        space = self._space(cloud)
        self.script.draw(space.id, "box", [*cloud.backdrop(space), *cloud.box(space, corner)])
        self.script.draw(space.id, "dots", dots)
