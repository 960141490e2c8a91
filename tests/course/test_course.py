import pytest

from graphdist import course
from graphdist.course.units import UNITS
from graphdist.lessons.catalog import PAGES
from graphdist.lessons.guided_path.checks import CHECKS
from graphdist.stage.settings import Settings
from tests.lessons.playing import played, step_named, typed_graph

OWN = typed_graph("not a graph, 1, x") | {"points.source": "text", "points.text": "?"}
CHOSEN = {"graph.leaf": 2, "graph.cuts": "central", "eccentricities.chosen.x": "B", "eccentricities.mode": "run"}
CHOSEN |= {"points.monoid": "min", "query.chosen.box": [[0, 1], [0, 1]], "guided_path.checks": "line"}


def test_every_set_of_checks_has_a_unit():
    assert [unit.key for unit in UNITS] == list(CHECKS)


@pytest.mark.slow
@pytest.mark.parametrize("place", range(len(UNITS)), ids=[unit.key for unit in UNITS])
def test_a_unit_opens_its_lesson_and_its_checks_and_keeps_what_the_student_typed(place):
    settings, unit = Settings(OWN | CHOSEN), UNITS[place]
    described = course.view("Home", settings)["units"][place]
    if wish := described["lesson"]:
        settings.update(wish["settings"])
        name = PAGES[wish["page"]].name
        assert played(name, settings.values) == played(name, unit.settings)
        step_named(played(name, unit.settings), wish["step"])  # Raises if there is no such step.
        assert course.view(wish["page"], settings)["here"] == unit.key
    settings.update(described["checking"]["settings"])
    checks = played("guided_path", settings.values)
    assert (checks["thread"], sum("question" in step for step in checks["steps"])) == (unit.key, unit.checks)
    assert course.view("Guided_path", settings)["here"] == unit.key
    assert (settings.text("graph.text"), settings.text("points.text")) == ("not a graph, 1, x", "?")


def test_the_stops_in_stored_links_lead_to_their_units():
    pages = ["Guided_path", "Query", "Build", "Query", "Separators", "Eccentricities", "Eccentricities", "Bounds"]
    found = [course.view(page, Settings({"guide.stop": stop}))["here"] for stop, page in enumerate(pages, 1)]
    assert found == ["searches", "line", "build", "query", "separators", "link", "run", "bounds"]
    assert course.view("Build", Settings({"guide.stop": 2})) is None
