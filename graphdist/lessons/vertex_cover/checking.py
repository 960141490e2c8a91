"""The user's own cover, checked. A click on a vertex puts it in or takes it out."""

from __future__ import annotations

from collections import Counter

from graphdist.errors import LimitError
from graphdist.lessons.vertex_cover.classes import subsets
from graphdist.lessons.vertex_cover.subject import OWN, Subject, onward
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.marks import Caption, Scope
from graphdist.stage.panels import Column, Slot
from graphdist.stage.script import Action, Lesson, Script
from graphdist.stage.text import bold, count, listing, vertices

LEGEND = {"cut": "chosen", "wrong": "edge with no chosen end", "current": "hint", "answer": "a minimum cover"}
_MOST_EDGES_NAMED = 3


def lesson(subject: Subject) -> Lesson:
    """The verdict, and then a hint or a minimum cover to compare with."""
    chosen, missed, edges = subject.chosen, subject.missed(), len(subject.edges())
    columns = [Column(1, [Slot(1, [subject.graph_panel()])])]
    script = Script("Check a vertex cover", columns, LEGEND, find="Vertex to add or drop")
    script.draw("graph", "missed", [subject.edge(u, v, "wrong") for u, v in missed])
    script.draw("graph", "chosen", subject.vertices(dict.fromkeys(chosen, "cut")))
    touched = f"{vertices(len(chosen))} chosen, {edges - len(missed)} of {count(edges, 'edge')} covered"
    script.draw("graph", "facts", [Caption(touched), Scope()])
    script.step(
        "start", f"{_verdict(subject)} In the app, click a vertex to add it or drop it.", note=subject.hops_note
    )
    if missed:
        _hint(script, subject)
    else:
        _compare(script, subject)
    for v, name in enumerate(subject.names):
        script.pick(ref(v), name, subject.owning(set(chosen) ^ {v}))
    for action in [Action("Find a minimum cover", {OWN.key: False}), *([] if missed else onward("cover"))]:
        script.offer(action)
    return script.finish()


def fault(subject: Subject) -> str:
    """Why the user's own set is no cover."""
    missed = subject.missed()
    edges = listing("–".join(map(subject.called, edge)) for edge in missed[:_MOST_EDGES_NAMED])
    some = "among them " * (len(missed) > _MOST_EDGES_NAMED)
    return f"This is not a cover yet: it misses {count(len(missed), 'edge')}, {some}{edges}."


def _verdict(subject: Subject) -> str:
    if subject.missed():
        return f"{fault(subject)} Algorithms V and F need a {bold('vertex cover')}, a set with an end of every edge."
    return (
        f"{bold('C = ' + subject.set_of(subject.chosen))} has an end of every edge, so it is a {bold('vertex cover')}, "
        f"with k = {len(subject.chosen)}. Algorithms V and F will use it."
    )


def _hint(script: Script, subject: Subject) -> None:
    ((v, many),) = Counter(v for edge in subject.missed() for v in edge).most_common(1)
    script.draw("graph", "hint", [subject.vertex(v, "current", focus=True)])
    script.step(
        "hint",
        f"A hint: {bold(subject.called(v))} would cover {many} of the edges that are left, and no vertex would cover "
        "more.",
    )


def _compare(script: Script, subject: Subject) -> None:
    k = len(subject.chosen)
    try:
        least = subject.search()[1]
    except LimitError:
        script.step(
            "too-long",
            "The search for a smaller cover branches too often to run here. Both algorithms are right on any cover.",
        )
        return
    if len(least) == k:
        script.step("minimum", f"No cover has fewer than {vertices(k)}, so this one is a {bold('minimum')}.")
        return
    script.draw("graph", "chosen", subject.vertices(dict.fromkeys(least, "answer")))
    script.draw("graph", "facts", [Caption(f"A minimum cover, of {vertices(len(least))}"), Scope()])
    script.step(
        "smaller",
        f"A {bold('minimum')} cover, such as {subject.set_of(least)}, has only {vertices(len(least))}. Both "
        "algorithms are right on any cover, but each further vertex doubles the subsets that Algorithm F goes "
        f"through: {subsets(k)} in place of {subsets(len(least))}.",
    )
