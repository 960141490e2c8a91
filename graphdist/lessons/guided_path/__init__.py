"""The guided path starts here, with a search from every vertex."""

from graphdist.lessons.guided_path.steps import lesson
from graphdist.stage.fields import Changes, Choice, Integer, Several, Sides, Switch, Text
from graphdist.stage.form import Beside, Button, Check, Downloads, Form, Heading, Remark, Unseen, When
from graphdist.stage.settings import Settings

__all__ = [
    "BACKGROUND",
    "FORM",
    "lesson",
    "Changes",
    "Choice",
    "Integer",
    "Several",
    "Sides",
    "Switch",
    "Text",
    "Beside",
    "Button",
    "Check",
    "Downloads",
    "Heading",
    "Remark",
    "Unseen",
    "When",
    "Settings",
]

FORM: Form = []
BACKGROUND = """
### Can it be done faster?

For graphs in general, nobody knows how to find the diameter in much less than n² time, and the Hardness page
shows why that is unlikely to change. But many real networks, such as pipes, power lines and the control flow of
programs, can be cut apart at a few vertices. For those, the time can be nearly linear in n.
"""
