"""The whole idea in one picture."""

from graphdist.lessons.home.steps import lesson
from graphdist.stage.form import Form

__all__ = ["BACKGROUND", "FORM", "lesson"]

FORM: Form = []
BACKGROUND = ""
