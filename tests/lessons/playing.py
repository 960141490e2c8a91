"""Plays a lesson without a browser, and checks what holds for every lesson."""

import json
import re

from graphdist.lessons.catalog import make_lesson
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain

LONGEST_SENTENCE = 420


def played(name, settings=None):
    """A lesson as the player gets it, after the checks of `check`."""
    lesson = json.loads(json.dumps(make_lesson(name, Settings(settings)), allow_nan=False))
    check(lesson)
    return lesson


def typed_graph(text):
    """Settings for a graph with " / " between its lines."""
    return {"graph.source": "text", "graph.text": text.replace(" / ", "\n")}


def typed_points(text):
    return {"points.source": "text", "points.text": text.replace(" / ", "\n")}


def step_named(lesson, name):
    """The index of the step that a link names: an id, or a number of version 1."""
    steps = lesson["steps"]
    if name.isdecimal():
        return [i for i, step in enumerate(steps) if not step.get("added")][int(name)]
    return [step["id"] for step in steps].index(name) if name else 0


def said(lesson, step):
    return plain(lesson["steps"][step]["say"])


def marks_at(lesson, frame, panel, kind):
    """The marks on a panel in a frame. Of two nodes with one id, the upper."""
    shown = set()
    for toggled in lesson["frames"][: frame + 1]:
        shown ^= set(toggled)
    marks = sorted((lesson["marks"][number] for number in sorted(shown)), key=lambda mark: mark["z"])
    found = [mark for mark in marks if (mark["panel"], mark["kind"]) == (panel, kind)]
    return list({mark["id"]: mark for mark in found}.values()) if kind == "node" else found


def rows_at(lesson, step, panel):
    """A table's rows at a step, without the header."""
    rows = sorted(marks_at(lesson, lesson["steps"][step]["frame"], panel, "row"), key=lambda row: row["order"])
    return [[plain(cell) for cell in row["cells"]] for row in rows if row.get("role") != "head"]


def check(lesson):
    panels = {p["id"]: p for column in lesson["columns"] for slot in column["slots"] for p in slot["panels"]}
    lines = {"", *(name for name, _ in panels["code"]["spec"]["lines"])} if "code" in panels else {""}
    for mark in lesson["marks"]:
        assert mark["panel"] in panels, mark
        assert mark.get("role", "plain") in {"head", *lesson["roles"]}, mark
    ids = [step["id"] for step in lesson["steps"]]
    assert len(set(ids)) == len(ids), [id for id in ids if ids.count(id) > 1]
    for step in lesson["steps"]:
        assert re.fullmatch(r"[A-Za-z][\w.@-]*", step["id"], re.ASCII), step
        assert step.get("line", "") in lines
        assert 0 < len(plain(step["say"])) <= LONGEST_SENTENCE, step["say"]
        assert not re.search(r"\b[a-zA-Z][_^][a-z{]|\bNone\b|\binf\b|\bnan\b|  ", step["say"] + step.get("note", "")), (
            step
        )
        if question := step.get("question"):
            options = question["options"]
            assert any(option["right"] for option in options), question
            assert len({option["label"] for option in options}) == len(options), question
            assert all(option["why"] for option in options if question["several"] or not option["right"]), question
