"""The Vertex cover page in a browser."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_screen import HOSTILE
from tests.lessons.playing import played, typed_graph


def test_a_cover_is_changed_by_clicking_and_then_used(user):
    user.open("Vertex_cover")
    user.button("Change this cover").click()
    expect(user.narration).to_contain_text("with k = 4")
    user.settle().click("graph", "v3")
    expect(user.narration).to_contain_text("misses 1 edge, L–g")
    expect(user.sidebar.get_by_role("alert")).to_contain_text("L–g")
    user.settle().click("graph", "v12")
    expect(user.narration).to_contain_text("C = {H, J, K, g}")
    user.button("Algorithm F").click()
    expect(user.narration).to_contain_text("We search only the cover C = {H, J, K, g}")
    user.settle().go(user.last)
    expect(user.page.locator('[data-panel="work"]')).to_contain_text("Its bound")


@pytest.mark.parametrize("part", ["v", "f"])
def test_every_step_of_the_algorithms_fits_a_projector(user, part):
    user.open("Vertex_cover", {"vertex_cover.part": part})
    for step in range(user.last + 1):
        user.go(step)
        assert (step, user.blemishes()) == (step, [])


def test_a_wrong_prediction_gets_the_reason(user):
    settings = {"vertex_cover.part": "f"}
    steps = played("vertex_cover", settings)["steps"]
    asked = next(i for i, step in enumerate(steps) if "d or d + 1?" in step.get("question", {}).get("prompt", ""))
    user.open("Vertex_cover", settings, asked - 1)
    user.button("Predict").click()
    user.button("Next step").click()
    user.button("d = 3").click()
    expect(user.narration).to_contain_text("Not quite. h({L}) = g")


def test_after_a_refusal_the_sidebar_still_leads_to_algorithm_v(user):
    user.open(
        "Vertex_cover", {"vertex_cover.part": "f", "graph.example": "cycle", "graph.n": 40, "graph.lengths": True}
    )
    expect(user.page.get_by_role("alert")).to_contain_text("This cover has 20 vertices")
    user.sidebar.get_by_text("V", exact=True).click()
    expect(user.narration).to_contain_text("this page counts hops")


def test_hostile_names_stay_text(user):
    settings = typed_graph(" / ".join(f'hub,"{name}"' for name in HOSTILE))
    user.open("Vertex_cover", settings | {"vertex_cover.chosen.own": True, "vertex_cover.chosen.cover": HOSTILE})
    for name in HOSTILE:
        expect(user.narration).to_contain_text(name)
        expect(user.sidebar.get_by_test_id("stMultiSelect")).to_contain_text(name)
    for title in ("Algorithm V", "Algorithm F"):
        user.button(title).click()
        expect(user.page.get_by_role("heading", name=f"{title}:")).to_be_visible()
        for name in HOSTILE:
            expect(user.narration).to_contain_text(name)
    assert not user.page.locator("img[src=x]").count()
