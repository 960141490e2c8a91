"""The guided path starts here, with a search from every vertex."""

from graphdist.lessons.guided_path.steps import lesson
from graphdist.stage.form import Form

__all__ = ["BACKGROUND", "FORM", "lesson"]

FORM: Form = []
BACKGROUND = """
### Can it be done faster?

For graphs in general, nobody knows how to find the diameter in much less than n² time, and the Hardness page
shows why that is unlikely to change. But many real networks, such as pipes, power lines and the control flow of
programs, can be cut apart at a few vertices. For those, the time can be nearly linear in n.
"""
