"""plotly.js does not hold up a flat picture, and nothing moves when it arrives."""

import pytest

from graphdist.sharing.export import export_html
from tests.lessons.playing import played

PLACES = (
    "[...document.querySelectorAll('.gd-picture:has(.gd-stand-in, .main-svg) [data-ref]')].map((mark) => "
    "JSON.stringify(mark.getBoundingClientRect()))"
)


@pytest.mark.parametrize(("name", "settings"), [("eccentricities", {}), ("query", {"points.example": "line"})])
def test_the_pictures_are_drawn_before_plotly_arrives(visit, tmp_path, name, settings):
    lesson, user = played(name, settings), visit()
    (tmp_path / "bare.html").write_text(export_html(lesson).replace('data-library="plotly"', ""), encoding="utf-8")
    user.page.goto((tmp_path / "bare.html").as_uri())
    user.page.wait_for_function(
        "document.querySelector('.gd-stand-in text') && !document.querySelector('[data-panel][aria-busy=true]')"
    )
    before = user.page.evaluate(PLACES)
    assert len(before) > 7
    assert user.play(lesson).page.evaluate(PLACES) == before
