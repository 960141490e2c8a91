"""One vertex x looks across one separator: each y belongs to a z_i, and each z_i's share is a box."""

from __future__ import annotations

from collections.abc import Collection

from graphdist.distance import visiting
from graphdist.io.points import MAX_DIMENSIONS
from graphdist.lessons.eccentricities import one_vertex_words as words
from graphdist.lessons.eccentricities.fields import MODE
from graphdist.stage.graphs import coordinates
from graphdist.stage.graphs.crossing import CHOSEN_PIECE, CHOSEN_X, CHOSEN_Z, Crossing
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import piece_ref
from graphdist.stage.marks import Caption, Front, Mark, Row, head
from graphdist.stage.panels import Column, Slot, pseudocode, table
from graphdist.stage.points.spaces import Space, space_for
from graphdist.stage.roles import group, leader
from graphdist.stage.script import Action, Lesson, Script
from graphdist.stage.text import indexed, tex, z

CODE = {
    "E2": "Search from each z_i.",
    "Rule": "y belongs to the first z_i that minimises d(x,z_i) + d(z_i,y).",
    "E4.2": "Make each y a point p(y), with the value d(z_i,y).",
    "E4.3": "x's box holds the y of z_i. Its max is e(x,z_i;Y).",
    "E5": "e(x;Y) is the largest d(x,z_i) + e(x,z_i;Y).",
}


class OneVertex:
    """Records the lesson. `c` is the crossing on show, which the asides replace."""

    def __init__(self, crossing: Crossing) -> None:
        self.c, self.study, self.k = crossing, crossing.study, len(crossing.Z)
        axes = [coordinates.axes_of(self.study, crossing.Z, i) for i in range(self.k)]
        self.boxes = [space_for(f"box{i}", f"{z(i)}'s box" if self.k <= 3 else z(i), axes[i]) for i in range(self.k)]
        self.plane = space_for("plane", "Each y as a point", axes[0]) if self.k in (2, 3) else None
        self.spaces: list[tuple[Space, int]] = [*zip(self.boxes, range(self.k), strict=True)]
        if self.plane:
            self.spaces.insert(0, (self.plane, 0))
        columns = [
            Column(
                1.5,
                [Slot(1, [self.study.panel("Graph: click any x")]), Slot(0, [table("sums", "What x sees across Z")])],
            ),
            Column(
                1.3,
                [
                    Slot(1.9, [s.panel() for s, _ in self.spaces]),
                    Slot(1, [self.study.tree_panel("Separators: click one")]),
                ],
            ),
            Column(0.88, [Slot(0, [pseudocode("One vertex x", CODE)]), Slot(1, [table("detail", "In numbers")])]),
        ]
        legend = {"current": "x", "left": "X", "right": "Y"}
        legend |= {group(i): f"y of {z(i)}" + f", {z(i + 5)}" * (i + 5 < self.k) for i in range(min(self.k, 5))}
        self.script = Script(
            "Eccentricities: one vertex", columns, legend, f"one vertex of {self.study.ids}", "Choose x or a piece"
        )

    def record(self) -> Lesson:
        script, study, c = self.script, self.study, self.c
        piece = c.separator.piece
        script.draw("graph", "backdrop", [*study.backdrop(), *(study.only(piece.vertices) if piece else [])])
        script.draw("pieces", "all", [mark for t in study.root for mark in study.tree_node(t)])
        script.draw("pieces", "focus", study.tree_node(piece, "current", focus=True) if piece else [])
        for space, _ in self.spaces:
            script.draw(space.id, "backdrop", space.backdrop())
            script.draw(space.id, "regions")
        self._complete()
        script.chapter("The idea")
        script.step("start", words.opening(c))
        self._sort()
        self._query()
        script.ask(*words.total_question(c))
        self._complete(final=True)
        script.chapter("e(x;Y)")
        script.step("end", words.closing(c), "E5")
        self._offers()
        return script.finish()

    def _sort(self) -> None:
        """Who belongs to whom, by the definition."""
        script, c = self.script, self.c
        self._graph((), [m for i in range(self.k) for m in self.study.route([c.x, c.Z[i]], group(i))])
        self._points((), cut=False)
        self._sums((), 0)
        script.draw("detail", "rows", self._profiles())
        script.chapter(tex("Which z_i?"))
        script.step("E2", words.distances(c), "E2")
        done: list[int] = []
        for y in sorted(c.Y, key=lambda y: (y in c.Z, y)):
            self._graph(done, [], y)
            self._points(done, cut=False, focus=y)
            script.draw("detail", "rows", self._routes(y, decided=False))
            if self.k > 1:
                script.ask(*words.owner_question(c, y))
            done.append(y)
            paths = [m for i in reversed(c.tied(y)) for m in self.study.route([c.x, c.Z[i], y], group(i))]
            self._graph(done, paths, y)
            self._points(done, cut=False, focus=y)
            self._sums(done, 0)
            script.draw("detail", "rows", self._routes(y, decided=True))
            tie = len(c.tied(y)) > 1
            script.step(
                f"owner@v{y}",
                words.owner(c, y),
                "Rule",
                depth=int(len(done) > 1),
                key=(tie and len(done) < 8) or len(done) == 1,
            )

    def _query(self) -> None:
        """The same, by range queries."""
        script, c = self.script, self.c
        self._graph(c.Y, [])
        self._points(c.Y, cut=True)
        script.draw("detail", "rows", self._coordinates(0))
        script.chapter("Points and boxes")
        script.step("points", words.as_points(c), "E4.2", note=words.worked_example(c), key=True)
        for i, space in enumerate(self.boxes):
            script.draw(space.id, "front", [Front()])
            self._points(c.Y, cut=False)
            self._graph(c.Y, [])
            script.draw("detail", "rows", self._coordinates(i))
            if i:
                script.step(f"E4.2@z{i + 1}", words.own_axes(c, i), "E4.2")
            if self.k > 1:
                script.ask(*words.corner_question(self.study, c.to_z, i))
            self._points(c.Y, cut=True)
            script.draw("detail", "rows", self._corner(i))
            script.step(f"box@z{i + 1}", words.box(c, i), "E4.3", note=words.sign_note(self.k, i), key=True)
            self._graph(c.members[i], self._farthest_route(i), others="faint")
            self._sums(c.Y, i + 1, focus=i)
            script.step(f"E4.3@z{i + 1}", words.answer(c, i), "E4.3")
            script.draw(space.id, "front")

    def _complete(self, final: bool = False) -> None:
        """Every panel with all that is known about x."""
        c = self.c
        best = c.totals.index(max(c.totals))
        self._graph(c.Y, self._farthest_route(best) if final else c.paths(), lengths=final)
        self._points(c.Y, cut=True)
        self._sums(c.Y, self.k, focus=best if final else -1)
        self.script.draw("detail", "rows", self._profiles())

    def _farthest_route(self, i: int) -> list[Mark]:
        c = self.c
        ends = [y for y in c.members[i] if self.study.distance[c.Z[i]][y] == c.farthest[i]]
        return self.study.route([c.x, c.Z[i], ends[0]], group(i)) if ends else []

    def _graph(
        self, done: Collection[int], paths: list[Mark], focus: int = -1, others: str = "right", lengths: bool = False
    ) -> None:
        c, study = self.c, self.study
        roles = c.roles(done, others)
        notes = {y: study.length(min(c.routes(y))) for y in c.Y if lengths}
        notes |= {v: z(i) for i, v in enumerate(c.Z) if study.names[v] != z(i) and not lengths}
        notes |= {
            v: name for v, name in ((focus, "y"), (c.x, "x")) if v >= 0 and v not in notes and study.names[v] != name
        }
        caption = (
            "Beside each y, its distance from x"
            if lengths
            else f"{words.x_named(c)} looks across Z = {study.set_of(c.Z, 5)}"
        )
        self.script.draw(
            "graph", "focus", [*paths, *study.vertices(roles, notes, c.x if focus < 0 else focus), Caption(caption)]
        )

    def _points(self, done: Collection[int], cut: bool, focus: int = -1) -> None:
        """The vertices as points in every tab, with x's regions and boxes if `cut`."""
        c, study = self.c, self.study
        for space, i in self.spaces:
            points = {y: visiting.point(c.separator.profile(y), i) for y in sorted(c.Y)}
            known = {points[y] for y in done}
            roles = {y: group(c.owner[y]) if point in known else "right" for y, point in points.items()}
            dots = coordinates.dots(study, points, roles.__getitem__, focus)
            regions: list[Mark] = []
            if cut and space is self.plane:
                regions, apex = coordinates.plane_marks(space, c)
                dots.insert(0, apex)
            elif cut:
                regions = space.region(coordinates.box_of(study, visiting.corner(c.to_z, i)), group(i))
            self.script.draw(space.id, "regions", regions)
            self.script.draw(space.id, "dots", space.dots(dots))

    def _sums(self, done: Collection[int], answered: int, focus: int = -1) -> None:
        c, study = self.c, self.study
        rows = [head(*map(tex, ("z_i", "d(x,z_i)", "Its y", "e(x,z_i;Y)", "Sum")))]
        for i, v in enumerate(c.Z):
            members = [y for y in c.members[i] if y in done]
            results = (study.length(c.farthest[i]), study.length(c.totals[i])) if i < answered else ("", "")
            cells = (words.named(c, i), study.length(c.to_z[i]), study.boxed(members) if members else "–", *results)
            rows.append(Row(i, cells, leader(i), i == focus, (f"of:{i}", ref(v), *map(ref, members))))
        self.script.draw("sums", "rows", rows)

    def _profiles(self) -> list[Mark]:
        c, study = self.c, self.study
        order = [c.x, *sorted(c.Y - {c.x}, key=lambda y: (y in c.Z, y))]
        rows = [
            Row(n, (study.names[v], *map(study.length, c.separator.profile(v))), "", v == c.x, (ref(v),))
            for n, v in enumerate(order)
        ]
        return [Caption("Distances from the separator"), head("", *map(z, range(self.k))), *rows]

    def _routes(self, y: int, decided: bool) -> list[Mark]:
        c, length = self.c, self.study.length
        rows: list[Mark] = [Caption(f"From x to {self.study.names[y]}"), head("Via", tex("d(x,z_i) + d(z_i,y)"))]
        for i, (a, b) in enumerate(zip(c.to_z, c.separator.profile(y), strict=True)):
            cells = z(i), f"{length(a)} + {length(b)}" + f" = {length(a + b)}" * decided
            rows.append(Row(i, cells, leader(i), decided and i == c.owner[y], (ref(c.Z[i]),)))
        return rows

    def _coordinates(self, i: int) -> list[Mark]:
        c, length = self.c, self.study.length
        rows: list[Mark] = [Caption(f"The points for {z(i)}"), head("y", "p(y)", f"d({z(i)},y)")]
        for y in sorted(c.Y):
            profile = c.separator.profile(y)
            point = ", ".join(map(length, visiting.point(profile, i)))
            rows.append(
                Row(y, (self.study.names[y], f"({point})", length(profile[i])), group(c.owner[y]), refs=(ref(y),))
            )
        return rows

    def _corner(self, i: int) -> list[Mark]:
        c = self.c
        sides = zip(visiting.axes(self.k, i), visiting.corner(c.to_z, i), strict=True)
        rows = [Row(j, (indexed("r", j), words.corner_sum(self.study, c.to_z, i, j, r))) for j, r in sides]
        return [Caption(f"The box's upper ends for {z(i)}"), *rows]

    def _offers(self) -> None:
        """What a click does. An exported file, which cannot run another x, shows each one's full picture."""
        script, study, c = self.script, self.study, self.c
        for i in range(self.k if self.k <= MAX_DIMENSIONS + 1 else 0):
            script.offer(Action(f"{z(i)}'s query", coordinates.query_settings(c, i), "Query"))
        script.offer(Action("Whole run", {MODE.key: "run"}))
        for t in study.root:
            if t.Z:
                script.pick(
                    piece_ref(t.name), f"piece {t.name or 'root'}", {CHOSEN_PIECE.key: t.name, CHOSEN_Z.key: None}
                )
        for v, name in enumerate(study.names):
            inside = v in c.separator.vertices
            script.pick(
                ref(v),
                name,
                {CHOSEN_X.key: study.ids[v]} | ({} if inside else {CHOSEN_PIECE.key: "", CHOSEN_Z.key: None}),
            )
            if inside and (c.separator.piece or c.separator.beyond(v) == c.Y):
                self.c = Crossing(c.separator, v)
                self._complete()
                script.aside(ref(v), name, words.closing(self.c))
