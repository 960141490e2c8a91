"""Challenges: a lesson of one step that shows the user's attempt, and the library's verdict on it."""

from __future__ import annotations

from graphdist.lessons.challenges.boxes import VisitMany, VisitNode
from graphdist.lessons.challenges.center import MoveCenter
from graphdist.lessons.challenges.order import ReorderZ
from graphdist.lessons.challenges.puzzle import HINTS, MOST_HINTS, SEED, WIDTH, Puzzle, afresh
from graphdist.lessons.challenges.separator import PickSeparator
from graphdist.stage.fields import Choice
from graphdist.stage.form import declared
from graphdist.stage.marks import Caption, Row
from graphdist.stage.panels import Column, Slot, table
from graphdist.stage.script import Action, Lesson, Script
from graphdist.stage.settings import Settings
from graphdist.stage.text import bold

PUZZLES: dict[str, type[Puzzle]] = {
    "visit": VisitNode,
    "work": VisitMany,
    "separator": PickSeparator,
    "order": ReorderZ,
    "center": MoveCenter,
}
_TITLES = {kind: puzzle.title for kind, puzzle in PUZZLES.items()}
KIND = Choice("challenges.kind", "Challenge", "visit", _TITLES, "radio", also=lambda settings, _: afresh(settings))


def current(settings: Settings) -> Puzzle:
    """The chosen challenge, with the attempt that the settings hold."""
    return PUZZLES[KIND(settings)](settings)


def lesson(settings: Settings) -> Lesson:
    """The current challenge as it stands."""
    puzzle = current(settings)
    pictures, facts = puzzle.layout()
    task = Slot(0, [table("checks", "Solved" if puzzle.solved else "Task")])
    rest = WIDTH - sum(column.width for column in pictures)
    columns = [*pictures, Column(rest, [task, *facts, Slot(1, [table("hints", "Hints")])])]
    script = Script(
        f"Challenge: {puzzle.title}", columns, puzzle.legend(), f"{puzzle.title} {puzzle.seed}", puzzle.find
    )
    script.draw("checks", "task", [Caption(puzzle.task())])
    checks = enumerate(puzzle.checks().items())
    script.draw("checks", "rows", [Row(i, (f"{bold('✓' if met else '✗')} {text}",)) for i, (text, met) in checks])
    given = puzzle.hints()[: puzzle.hints_given]
    hints = [Row(i, (bold(i + 1), hint), focus=i + 1 == len(given)) for i, hint in enumerate(given)]
    offer = f"Stuck? Press Hint. There are {MOST_HINTS} hints, which come one at a time, and then a solution."
    script.draw("hints", "rows", hints or [Row(0, (offer,), "faint")])
    puzzle.draw(script)
    for action in _actions(puzzle):
        script.offer(action)
    # A phone shows one panel at a time, so the latest hint also stands under the sentence.
    note = "" if puzzle.solved else f"Hint {len(given)}: {given[-1]}" if given else puzzle.how
    script.step("attempt", _sentence(puzzle), note=note, look=puzzle.look())
    return script.finish()


def _sentence(puzzle: Puzzle) -> str:
    if not any(field.key in puzzle.settings.values for field in declared(puzzle.form)):
        return puzzle.task()
    shown = puzzle.hints_given > MOST_HINTS and puzzle.solution().items() <= puzzle.settings.values.items()
    lead = "Not yet." if not puzzle.solved else "One solution." if shown else "✓ Solved."
    return f"{bold(lead)} {puzzle.verdict()}"


def _actions(puzzle: Puzzle) -> list[Action]:
    # A drag or a hint that is still on its way has no key in the settings yet.
    anew = afresh(puzzle.settings) | dict.fromkeys(field.key for field in (HINTS, *declared(puzzle.form)))
    another = Action("New challenge", anew | {SEED.key: puzzle.seed % SEED.high + 1})
    again = [Action("Start again", anew), another]
    if puzzle.solved:
        kinds = list(PUZZLES)
        following = kinds[(list(PUZZLES.values()).index(type(puzzle)) + 1) % len(kinds)]
        return [*puzzle.sequel(), Action(f"Next: {PUZZLES[following].title}", anew | {KIND.key: following}), *again]
    if puzzle.hints_given < MOST_HINTS:
        return [Action("Hint", {HINTS.key: puzzle.hints_given + 1}), *again]
    return [Action("Show a solution", puzzle.solution() | {HINTS.key: MOST_HINTS + 1}), *again]
