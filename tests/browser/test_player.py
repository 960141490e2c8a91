import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import serving

RUN = {"eccentricities.mode": "run"}


def picture(user):
    """All that the stage shows, but for the ring's last place while it is hidden."""
    pictures = ".gd-picture:not([hidden]) > svg > :not(.gd-travels)"
    words = ".gd-scrolls:not([hidden]) > *, .gd-caption, .gd-legend, .gd-narration"
    return user.page.locator(f"{pictures}, {words}").evaluate_all("(all) => all.map((e) => e.outerHTML)")


@pytest.mark.parametrize("page", ["Build", "Query", "Separators", "Eccentricities"])
def test_a_deep_link_on_a_fresh_server_plays_to_the_end(visit, page):
    with serving() as (fresh, _):
        user = visit(fresh).open(page)
        first = user.narration.inner_text()
        user.button("Next step").click()
        assert (user.step, user.narration.inner_text() != first) == (1, True)
        user.press("End")
        assert user.step == user.last > 10
        assert user.narration.get_attribute("aria-live") == "polite"


def test_keys_and_buttons_stop_at_both_ends(user):
    user.open("Build")
    user.press("ArrowLeft", *["ArrowRight"] * 20)
    assert user.step == 20
    user.press("PageDown", "PageUp", "PageUp")
    assert user.step == 19
    user.button("Last step").click()
    user.button("Next step").click()
    user.button("Previous step").click()
    assert user.step == user.last - 1
    user.press("Home")
    assert user.step == 0


def test_step_over_skips_a_call_and_chapters_jump(user):
    user.open("Build")
    user.go(3)
    expect(user.narration).to_contain_text("First ε builds its left child")
    user.button("Step over").click()
    expect(user.narration).to_contain_text("Back at ε, the left side is done")
    user.button("D: the next dimension").click()
    expect(user.narration).to_contain_text("D holds {")


def test_play_runs_and_pauses(user):
    user.open("Query")
    user.page.get_by_label("Speed").select_option("10")
    user.button("Play").click()
    expect(user.scrubber).not_to_have_value("0")
    user.press("Space")
    stopped = user.step
    user.page.wait_for_timeout(500)
    assert user.step == stopped
    user.press("Space")
    expect(user.scrubber).to_have_value(str(user.last))
    expect(user.button("Play")).to_be_visible()


@pytest.mark.parametrize(("page", "settings"), [("Build", {}), ("Separators", {}), ("Eccentricities", RUN)])
def test_a_step_looks_the_same_however_it_is_reached(user, page, settings):
    user.open(page, settings)
    user.press(*["ArrowRight"] * 17)
    forward = picture(user)
    user.press("End")
    assert picture(user) != forward
    user.go(22)
    user.press(*["ArrowLeft"] * 5)
    assert picture(user) == forward
    assert picture(user.open(page, settings, 17)) == forward


def test_stepping_needs_no_server_and_keeps_the_zoom(visit):
    with serving() as (fresh, process):
        user = visit(fresh).open("Separators")
        before = user.middle("graph", "v2")
        user.page.mouse.move(*user.middle("graph", "v6"))
        user.page.mouse.wheel(0, -200)
        user.page.wait_for_timeout(300)
        zoomed = user.middle("graph", "v2")
        assert zoomed != pytest.approx(before, abs=3)
        process.kill()
        user.press("End")
        assert user.step == user.last
        assert user.middle("graph", "v2") == pytest.approx(zoomed, abs=1)


def test_the_camera_survives_a_step(user):
    user.open("Build", {"points.example": "paper"})
    before = user.middle("points", "point:3")
    box = user.page.locator("[data-panel=points]").bounding_box()
    user.page.mouse.move(box["x"] + 40, box["y"] + 40)
    user.page.mouse.down()
    for across in range(50, 200, 15):
        user.page.mouse.move(box["x"] + across, box["y"] + 50)
        user.page.wait_for_timeout(60)
    user.page.mouse.up()
    turned = before
    while turned != (turned := user.middle("points", "point:3")):  # The camera glides on for a moment.
        user.page.wait_for_timeout(700)
    assert turned != pytest.approx(before, abs=5)
    user.press("End")
    assert user.middle("points", "point:3") == pytest.approx(turned, abs=2)


def test_pointing_marks_the_twins(user):
    user.open("Build").go(80)
    user.page.mouse.move(*user.middle("tree", "node:L"))
    expect(user.page.locator("[data-panel=points] .gd-twins > *")).to_have_count(4)


def test_keys_in_a_field_are_for_the_field(user):
    user.open("Build")
    user.page.get_by_label("Node or point").press_sequentially("p t")
    user.press("End")
    assert user.step == 0
    expect(user.button("Predict")).to_have_attribute("aria-pressed", "false")


def test_predicting_right_and_wrong_and_retrying(user):
    user.open("Query")
    user.press("p", "ArrowRight")
    expect(user.narration).to_contain_text("What happens here?")
    user.button("Prune").click()
    expect(user.narration).to_contain_text("Not quite. Pruning needs ℓ:r to miss the box")
    expect(user.narration).to_contain_text("ε covers x = 1 to 8, only partly inside the box's [2.5, 8.5]")
    user.press("ArrowRight", "4")
    expect(user.narration).to_contain_text("Right.")
    expect(user.page.locator(".gd-score")).to_have_text("Score 1 / 2")
    user.button("Retry misses").click()
    user.press("Tab", "Tab", "Tab", "Tab", "Enter")
    expect(user.page.locator(".gd-score")).to_have_text("Score 2 / 2")


def test_answering_by_clicking_in_the_picture(user):
    user.open("Build", {}, 1)
    user.press("p", "ArrowRight")
    for j in range(4):
        user.click("points", f"point:{j}")
    user.button("Check").click()
    expect(user.narration).to_contain_text("Right.")
    user.open("Eccentricities", {}, 1)
    user.press("p", "ArrowRight")
    expect(user.narration).to_contain_text("does x reach M?")
    user.click("graph", "v7")
    expect(user.narration).to_contain_text("Not quite. It is 8 via z₁, 10 via z₂ and 13 via z₃.")


def test_projector_mode_and_help(user):
    user.open("Query")

    def type_size():
        return float(user.narration.evaluate("(e) => parseFloat(getComputedStyle(e).fontSize)"))

    usual = type_size()
    user.button("Projector").click()
    assert user.page.locator(".gd-player").bounding_box() == {"x": 0, "y": 0, "width": 1366, "height": 768}
    assert type_size() > 1.15 * usual
    user.press("PageDown", "?")
    assert user.step == 1
    expect(user.page.get_by_role("dialog", name="Keys")).to_contain_text("Page Down")


def test_pictures_as_text(user):
    user.open("Separators")
    user.press("t")
    expect(
        user.page.locator(".gd-text-view").first.get_by_role("row", name=re.compile("^H separator Z"))
    ).to_be_visible()


def test_a_step_as_an_image(user):
    user.open("Eccentricities")
    user.button("Slides").click()
    png = user.download("Save this step as an image").read_bytes()
    assert png[1:4] == b"PNG"
    assert int.from_bytes(png[16:20]) > 3000
    assert len(png) > 200_000


def test_a_print_view_has_a_page_for_each_step(user):
    user.open("Separators")
    user.button("Slides").click()
    user.page.get_by_label("to", exact=True).fill("3")
    user.button("Print view of steps").click()
    expect(user.page.locator(".gd-print-view .gd-narration")).to_have_count(4)
    expect(user.page.locator(".gd-print-view .gd-narration").nth(1)).to_contain_text("goes into a bag")
    assert len(re.findall(rb"/Type /Page\b", user.page.pdf(prefer_css_page_size=True))) == 4
