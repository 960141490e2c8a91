"""What holds for the fields of every lesson."""

import json
import random

import pytest

from graphdist import InputError
from graphdist.lessons.catalog import PAGES, make_lesson
from graphdist.lessons.changing import assign, change
from graphdist.lessons.settings import Settings
from graphdist.stage.form import controls, declared
from tests.lessons.playing import played

LESSONS = pytest.mark.parametrize("page", [page for page in PAGES.values() if page.plays], ids=lambda page: page.name)
ODD = [True, -1, 0.5, "", "?", "text", "file", [], [[], 3], ["A", "A"], {"a": 1}, b"\x00", [[{}, []], [True, "x"]]]


class Noting(dict):
    """Settings that note the keys that a lesson asks for."""

    def __init__(self, values):
        super().__init__(values)
        self.asked = set()

    def get(self, key, default=None):
        self.asked.add(key)
        return super().get(key, default)


def flat(some):
    return [inner for control in some for inner in [control, *flat(control.get("controls", []))]]


@LESSONS
def test_a_lesson_reads_only_the_fields_that_it_declares(page):
    settings = Settings()
    settings.values = Noting({})
    make_lesson(page.name, settings)
    assert settings.values.asked - {"points.handed"} <= {field.key for field in declared(page.form)}
    assert {key.partition(".")[0] for key in settings.values.asked} <= set(page.topics), "the cache would miss a change"


@LESSONS
def test_any_value_of_any_field_gives_controls_and_a_lesson_or_a_message(page):
    rng = random.Random(page.name)
    for _ in range(6):
        values = {field.key: rng.choice(ODD) for field in declared(page.form) if rng.random() < 0.4}
        for control in flat(json.loads(json.dumps(controls(page.form, Settings(values)), allow_nan=False))):
            if control["kind"] in ("menu", "segments", "radio", "slider") and page.name != "paper":
                assert control["value"] in [option for option, _ in control["options"]]
        try:
            assert played(page.name, values)["steps"]
        except InputError as error:
            assert len(str(error).split()) > 3  # noqa: PT017


def test_another_input_forgets_what_was_chosen_for_the_last_and_keeps_what_was_typed():
    settings = Settings({"graph.text": "a b", "eccentricities.chosen.x": "B", "query.chosen.box": [[1, 2], [1, 2]]})
    change(PAGES["Separators"].form, settings, "graph.example", "cycle")
    assert settings.values == {"graph.text": "a b", "graph.example": "cycle", "query.chosen.box": [[1, 2], [1, 2]]}


@pytest.mark.parametrize(
    ("page", "given", "stored"),
    [
        (
            "Query",
            {"monoid": "SUM", "box": "1:2.5,:4"},
            {"points.monoid": "sum", "query.chosen.box": [[1, 2.5], [None, 4]]},
        ),
        (
            "Query",
            {"box": [(0, float("inf"))], "example": "line"},
            {"points.example": "line", "query.chosen.box": [[0, None]]},
        ),
        ("Bounds", {"epsilon": "0.3", "point": 2}, {"bounds.epsilon": 0.3, "bounds.chosen.point": 2}),
        (
            "Eccentricities",
            {"x": "c", "Z": "b,d", "hops": "yes", "text": "a b 2\nb c 1\nc d 1\nd a 1"},
            {
                "graph.source": "text",
                "graph.text.hops": True,
                "eccentricities.chosen.Z": ["b", "d"],
                "eccentricities.chosen.x": "c",
            },
        ),
        ("Hardness", {"a": "1000"}, {"hardness.example": "own", "hardness.a": "1000"}),
    ],
)
def test_fields_are_set_by_name_in_any_order(page, given, stored):
    settings = Settings()
    assign(PAGES[page].form, settings, given)
    assert stored.items() <= settings.values.items()
    assert played(PAGES[page].name, settings.values)["steps"]
