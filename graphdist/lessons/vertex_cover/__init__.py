"""Distances from a vertex cover, in three parts: the cover itself, Algorithm V and Algorithm F."""

from graphdist.lessons.vertex_cover import checking, faster, finding, twins
from graphdist.lessons.vertex_cover.subject import PART, PARTS, Subject
from graphdist.stage.script import Lesson
from graphdist.stage.settings import Settings


def lesson(settings: Settings) -> Lesson:
    """The chosen part, on the current graph. While the user's own set is no cover, it is the check of that set."""
    subject, part = Subject(settings), settings.choice(PART, PARTS, "cover")
    if subject.is_own and (part == "cover" or subject.missed()):
        return checking.lesson(subject)
    return {"cover": finding.lesson, "v": twins.lesson, "f": faster.lesson}[part](subject)
