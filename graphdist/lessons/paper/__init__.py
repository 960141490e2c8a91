"""A counterexample: one line of the preprint run as printed, beside the same line corrected."""

from graphdist.lessons.paper.corrections import RUNS
from graphdist.stage.script import Action, Lesson
from graphdist.stage.settings import Settings

RUN = "paper.run"
VIEW = "paper.view"
BACK = {RUN: None, VIEW: "corrections"}
"""The changes that leave a counterexample for the list of corrections."""


def lesson(settings: Settings) -> Lesson:
    """The counterexample that `RUN` names, or the first."""
    keys = list(RUNS)
    key = settings.choice(RUN, keys, keys[0])
    following = keys[(keys.index(key) + 1) % len(keys)]
    script = RUNS[key][1]()
    script.offer(Action("All corrections", BACK))
    script.offer(Action("Next counterexample", {RUN: following}))
    return script.finish()
