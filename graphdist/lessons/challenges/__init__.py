"""Small problems that the library judges."""

from dataclasses import replace

from graphdist.lessons.challenges.boxes import BOX, BoxPuzzle
from graphdist.lessons.challenges.puzzle import HINTS, SEED
from graphdist.lessons.challenges.steps import KIND, PUZZLES, lesson
from graphdist.stage.form import Form, Heading, Unseen, When

__all__ = ["BACKGROUND", "FORM", "lesson"]


def _attempt(kind: str) -> When:
    puzzle = PUZZLES[kind]
    form = puzzle.form
    if issubclass(puzzle, BoxPuzzle):
        # The sliders reach past the outermost points, which is as good as infinite.
        form = [replace(BOX, default=lambda s: puzzle(s).box, reach=lambda s: len(puzzle(s).subject.names) + 1.0)]
    return When(lambda settings: KIND(settings) == kind, form)


FORM: Form = [Heading("Challenge"), KIND, SEED, Heading("Your attempt"), *map(_attempt, PUZZLES), Unseen([HINTS])]
BACKGROUND = """
### What each challenge practises

| Challenge | The idea | Taught in |
|---|---|---|
| Steer the query | A node's name is the list of the steps that reach it | Build, Query |
| Make the query work | A query pays for the box's sides, not for its contents | Query, Bounds |
| Cut the graph | A separator must be small, cut every path, and be balanced | Separators |
| Break the tie | The order of Z gives each y to exactly one z | Eccentricities |
| Move the center | An eccentricity depends on the farthest vertex alone | Eccentricities |

Every attempt is judged by running the library on it, so any solution counts, and each challenge has at least one.
The same seed gives everyone the same challenge, and **Share** gives a link to it with your attempt.

“Cut the graph” asks that no part has over half of the vertices. That is stricter than the paper's skew balance,
which in graphs this small would accept almost any cut.
"""
