"""A student who does not think gains little: no place, label, rank or length gives the answers away."""

import re
from collections import Counter, defaultdict
from contextlib import suppress
from functools import cache
from statistics import mean

import pytest

from graphdist import LimitError
from graphdist.lessons.catalog import make_lesson
from graphdist.lessons.paper.corrections import RUNS
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain
from tests.lessons.modes import FAMILIES, MODES, family_graph, point_set

pytestmark = pytest.mark.slow

SEEDS = range(36)
LESSONS = pytest.mark.parametrize("name", [*MODES, "hardness", "paper"])
MOST_GAIN = 0.15
"""Over chance, in the share of right answers. Luck may add 1/√n in n questions, which is two standard deviations."""


def runs(name):
    if name == "paper":
        return [(name, {"paper.run": key}) for key in RUNS]
    if name == "hardness":
        return [(name, {"hardness.example": "random", "hardness.n": 3 + s % 3, "hardness.seed": s}) for s in SEEDS]
    page, mode = MODES[name]
    if page.reads == "points":
        return [(page.name, mode | point_set(5 + s % 7, 1 + s % 3, s)) for s in SEEDS]
    return [(page.name, mode | family_graph([*FAMILIES, *["partial-3-tree"] * 2][s % 9], 10 + s % 7, s)) for s in SEEDS]


@cache
def questions(name):
    """Those on the short route, by kind: prompts that differ only in names and numbers."""
    kinds = defaultdict(list)
    for lesson, settings in runs(name):
        with suppress(LimitError):
            for step in make_lesson(lesson, Settings(settings))["steps"]:
                if (question := step.get("question")) and not step.get("detail"):
                    kinds[re.sub(r"\S*[\d₀-₉]\S*|\b[LRDε]+\b", "_", plain(question["prompt"]))].append(question)
    return kinds


def value(label):
    with suppress(ValueError):
        return float(plain(label).replace("−", "-").replace(",", "").replace("∞", "inf"))


def best(measure):
    """The habit of picking an option with the greatest measure, where all have one."""

    def pick(options):
        sizes = [measure(option["label"]) for option in options]
        return [] if None in sizes else [o for o, size in zip(options, sizes, strict=True) if size == max(sizes)]

    return pick


def middle(options):
    extreme = RANKS["smallest"](options) + RANKS["largest"](options)
    return [option for option in options if extreme and option not in extreme]


def labelled(label):
    return lambda options: [option for option in options if option["label"] == label]


PLACES = {f"place {i + 1}": lambda options, i=i: options[i : i + 1] for i in range(5)} | {"last": lambda o: o[-1:]}
RANKS = {"largest": best(value), "smallest": best(lambda label: value(label) and -value(label)), "middle": middle}
LENGTHS = {"longest": best(lambda label: len(plain(label))), "shortest": best(lambda label: -len(plain(label)))}


def winners(asked, habits):
    """The habits that beat chance. Where a habit picks nothing, the student guesses."""
    asked = [question["options"] for question in asked if not question["several"] and "otherwise" not in question]
    found = []
    for habit, pick in habits.items() if asked else ():
        score = mean(mean(option["right"] for option in pick(options) or options) for options in asked)
        chance = mean(mean(option["right"] for option in options) for options in asked)
        if score - chance > MOST_GAIN + len(asked) ** -0.5:
            found.append(f"{habit}: {score:.0%} of {len(asked)}, where chance gives {chance:.0%}")
    return found


def labels(asked):
    return {repr(label): labelled(label) for label in {o["label"] for question in asked for o in question["options"]}}


def test_the_measure_catches_a_habit_that_pays():
    def asked(right):
        return {"several": False, "options": [{"label": str(10**i), "right": i == right} for i in range(3)]}

    habits = PLACES | RANKS | LENGTHS | labels([asked(0)])
    assert winners([asked(i % 3) for i in range(30)], habits) == []
    found = {line.partition(":")[0] for line in winners([asked(2)] * 30, habits)}
    assert found == {"place 3", "last", "largest", "longest", "'100'"}


@LESSONS
def test_no_habit_beats_chance_by_much(name):
    kinds = questions(name)
    everything = [question for asked in kinds.values() for question in asked]
    assert everything, "the lesson asks nothing on its route"
    found = winners(everything, PLACES | RANKS | LENGTHS | labels(everything))
    for kind, asked in kinds.items():
        # A "why" has the same answer on any input. A question that one run repeats must not.
        repeated = len(asked) > 1.5 * len(runs(name))
        found += [f"{kind} {line}" for line in winners(asked, PLACES | RANKS | (labels(asked) if repeated else {}))]
    assert not found, "\n".join(found)


@LESSONS
def test_no_one_number_answers_most_typed_questions(name):
    typed = [q for asked in questions(name).values() for q in asked if "otherwise" in q]
    counts = Counter(option["label"] for question in typed for option in question["options"] if option["right"])
    assert [(label, n) for label, n in counts.items() if n > 0.5 * len(typed) + len(typed) ** 0.5] == []


@LESSONS
def test_a_question_has_a_wrong_answer_and_a_reply_to_each(name):
    for kind, asked in questions(name).items():
        replies = []
        for question in asked:
            wrong = [option["why"] for option in question["options"] if not option["right"]]
            assert question.get("otherwise") or len(question["options"]) > 1, kind
            assert question.get("otherwise") or question["several"] or wrong, kind
            assert all(wrong), kind
            if len(wrong) > 1 and not question["several"]:
                replies.append(set(wrong))
        # Two wrong options may happen to be wrong in the same way, but not time after time.
        assert len(replies) < 3 or max(map(len, replies)) > 1, f"one reply serves every wrong option: {kind}"
