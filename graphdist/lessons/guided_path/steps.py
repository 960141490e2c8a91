"""The guided path's first stop: a search from every vertex, and why that is slow."""

from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Study
from graphdist.stage.inputs import graph_input
from graphdist.stage.marks import Caption, Mark, Row, head
from graphdist.stage.panels import Column, Slot, table
from graphdist.stage.script import Lesson, Option, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import bold

_LARGE = 1_000_000


def lesson(_: Settings) -> Lesson:
    """Always on the default graph."""
    usual = Settings()
    study = Study(graph_input(usual), usual)
    n, names = len(study), study.names
    columns = [
        Column(1, [Slot(1, [study.panel("Graph, with edge lengths")])]),
        Column(1, [Slot(1, [table("matrix", "All distances")])]),
    ]
    legend = {
        "current": "the search's start",
        "answer": "farthest from it",
        "left": "one side",
        "cut": "the cut",
        "right": "the other side",
    }
    script = Script("A search from every vertex", columns, legend)
    script.draw("graph", "backdrop", study.backdrop())
    script.draw("matrix", "rows", _matrix(study, 0))
    script.chapter("Start")
    script.step(
        "start",
        f"The {bold('eccentricity')} of a vertex is its distance to the vertex farthest from it. Dijkstra's algorithm "
        "finds that for one vertex. Press → or Play to run it from each vertex in turn.",
    )
    script.chapter(f"{n} searches")
    e = [max(d.values()) for d in study.distance]
    for v, d in enumerate(study.distance):
        farthest = [u for u in range(n) if d[u] == e[v]]
        script.draw("graph", "focus", [study.vertex(v, "current", focus=True)])
        most = f"The farthest is {study.list_of(farthest)}, at {study.length(e[v])}."
        options = [
            Option(names[u], u in farthest, f"{names[u]} is {study.length(d[u])} away. {most}", ref(u))
            for u in sorted(d.keys() - {v})
        ]
        script.ask(f"Which vertex is farthest from {names[v]}?", options)
        roles = dict.fromkeys(farthest, "answer") | {v: "current"}
        notes = {u: study.length(length) for u, length in d.items()}
        script.draw("graph", "focus", [*study.route([v, farthest[0]], "answer"), *study.vertices(roles, notes, v)])
        script.draw("matrix", "rows", _matrix(study, v + 1, v))
        script.step(
            f"search@v{v}",
            f"Search {v + 1} of {n}, from {bold(names[v])}. The farthest is {study.list_of(farthest)}, so the "
            f"eccentricity of {names[v]} is {bold(study.length(e[v]))}. To learn that one number, we worked out {n}.",
            depth=min(v, 1),
        )
    script.draw("graph", "focus", study.vertices({}, {v: study.length(e[v]) for v in range(n)}))
    script.draw("matrix", "rows", _matrix(study, n))
    script.chapter("The cost")
    script.step(
        "result",
        f"The largest eccentricity is the {bold('diameter')}, {study.length(max(e))}, and the smallest is the "
        f"{bold('radius')}, {study.length(min(e))}. They took {n} × {n} = {n * n} distances. For {_LARGE:,} vertices "
        f"it would be {bold(f'{_LARGE**2:,}')}.",
        key=True,
    )
    script.draw("graph", "focus", study.vertices(study.cut_roles(study.root)))
    script.step(
        "end",
        f"But every path between the two sides crosses {study.list_of(study.root.Z)}. So their {len(study.root.Z)} "
        "rows already decide every distance across. To find the largest of those without listing them all, we need a "
        "tool: the range tree.",
    )
    return script.finish()


def _matrix(study: Study, done: int, focus: int = -1) -> list[Mark]:
    n = len(study)
    rows: list[Mark] = [
        Caption(f"{done * n} of {n * n} distances worked out. The largest in each row is bold"),
        head("", *study.names),
    ]
    for v, d in enumerate(study.distance):
        cells = [bold(study.length(d[u])) if d[u] == max(d.values()) else study.length(d[u]) for u in range(n)]
        rows.append(
            Row(v, (bold(study.names[v]), *(cells if v < done else ["·"] * n)), focus=v == focus, refs=(ref(v),))
        )
    return rows
