"""plotly.js does not hold up a flat picture, and nothing moves when it arrives."""

import os
import sys

import pytest

from graphdist.sharing.export import export_html
from tests.browser.driving import ROOT, listening
from tests.lessons.playing import played

PLACES = (
    "[...document.querySelectorAll('.gd-picture:has(.gd-stand-in, .main-svg) [data-ref]')].map((mark) => "
    "JSON.stringify(mark.getBoundingClientRect()))"
)
STANDING_IN = "document.querySelector('.gd-stand-in text') && !document.querySelector('[data-panel][aria-busy=true]')"


@pytest.mark.parametrize(("name", "settings"), [("eccentricities", {}), ("query", {"points.example": "line"})])
def test_the_pictures_are_drawn_before_plotly_arrives(visit, tmp_path, name, settings):
    lesson, user = played(name, settings), visit()
    (tmp_path / "bare.html").write_text(export_html(lesson).replace('data-library="plotly"', ""), encoding="utf-8")
    user.page.goto((tmp_path / "bare.html").as_uri())
    user.page.wait_for_function(STANDING_IN)
    before = user.page.evaluate(PLACES)
    assert len(before) > 7
    assert user.play(lesson).page.evaluate(PLACES) == before


def test_the_app_steps_without_plotly_and_asks_for_it_again(user):
    user.page.route("**/plotly.min.js", lambda route: route.abort())
    with user.page.expect_event("requestfailed", lambda request: "plotly" in request.url):
        user.page.goto(f"{user.server}/Eccentricities")
    user.page.wait_for_function(STANDING_IN)
    user.button("Next step").click()
    assert user.step == 1
    user.page.unroute("**/plotly.min.js")
    assert user.turn_to("Query").page.locator(".main-svg").count()


def test_the_libraries_are_found_when_the_app_is_served_under_a_path(visit):
    command = [sys.executable, "-m", "graphdist", "--host", "127.0.0.1", "--no-browser", "--port"]
    environment = os.environ | {"STREAMLIT_SERVER_BASE_URL_PATH": "class/graphs"}
    with listening(lambda port: [*command, str(port)], "/class/graphs/_stcore/health", ROOT, environment) as (host, _):
        for page in ("Home", "Eccentricities"):
            user = visit(f"{host}/class/graphs").open(page)
            assert user.page.locator("[data-panel=graph] canvas").count()
        assert user.page.locator(".main-svg").count()
