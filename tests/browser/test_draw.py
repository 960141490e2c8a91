"""The Draw page, used with a mouse, a keyboard and a finger."""

import json
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from graphdist.io import parse_graph, parse_points
from graphdist.sharing import links

HOSTILE = ["<img src=x onerror=alert(1)>", "</script>", "**a**", "$x$", "href", 'a, "b"', "=1+1", "007"]
PATH = {
    "graph.source": "text",
    "graph.text": "# mine\na b 2\nb c 3\n",
    "graph.text.positions": {"a": [0, 0], "b": [1, 1], "c": [2, 0]},
}


class Desk:
    def __init__(self, user, settings=None):
        self.user, self.page = user.open("Draw", settings), user.page
        self.canvas = self.page.get_by_role("application", name="Drawing")
        self.text = self.page.get_by_label("The drawing as text")
        self.agreed()

    def agreed(self):
        """The settings in the address, once the server has heard everything."""
        expect(self.page.locator(".gd-editor")).to_have_attribute("aria-busy", "false")
        parameters = dict(parse_qsl(urlsplit(self.page.evaluate("location.href")).query))
        return links.decode(parameters, "Draw") if parameters else {}

    def edges(self):
        G = parse_graph(self.agreed()["graph.text"])
        return {"".join(sorted((u, v))): length for u, v, length in G.edges(data="weight")}

    def spot(self, x, y):
        box = self.canvas.bounding_box()
        return box["x"] + x * box["width"], box["y"] + y * box["height"]

    def at(self, *part):
        found = self.page.evaluate(
            """(part) => [...document.querySelectorAll('[data-part]')]
                .find((one) => one.dataset.part === part).getBoundingClientRect().toJSON()""",
            json.dumps(part, separators=(",", ":")),
        )
        return found["x"] + found["width"] / 2, found["y"] + found["height"] / 2

    def click(self, *pixels):
        for pixel in pixels:
            self.page.mouse.click(*pixel)

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()

    def enter(self, typed):
        self.page.keyboard.type(typed)
        self.user.press("Enter")

    def dots(self):
        return self.canvas.locator("circle[data-part]")


def test_a_graph_drawn_at_full_speed_reaches_the_lessons(user):
    desk = Desk(user)
    user.button("Start empty").click()
    a, b, c, d = (desk.spot(*share) for share in [(0.2, 0.8), (0.4, 0.2), (0.6, 0.8), (0.8, 0.2)])
    desk.click(a, b, c, a, b)
    desk.enter("2.5")
    desk.drag(b, c)
    desk.click(c, d, d)
    desk.enter("far")
    desk.drag(a, desk.spot(0.1, 0.5))
    user.turn_to("4 Separators")
    expect(user.narration).to_be_visible()
    user.settle()
    expect(user.sidebar.locator("textarea")).to_have_value("source, target, length\nA, B, 2.5\nB, C, 1\nC, far, 1\n")
    (ax, ay), (bx, by), (cx, cy) = (user.middle("graph", f"v{i}") for i in range(3))
    assert ax < bx < cx
    assert by < ay < cy

    user.turn_to("Draw")
    for _ in range(3):
        user.button("Undo").click()
    assert desk.edges() == {"AB": 2.5, "BC": 1}
    user.button("Redo").click()
    assert desk.edges() == {"AB": 2.5, "BC": 1, "CD": 1}
    user.button("5 Eccentricities →").click()
    expect(user.narration).to_be_visible()
    assert "/Eccentricities" in user.page.url


def test_text_and_drawing_stay_in_step(user):
    desk = Desk(user, PATH)
    desk.drag(desk.at("c"), desk.spot(0.8, 0.8))
    moved = desk.agreed()
    assert moved["graph.text"] == PATH["graph.text"]
    assert moved["graph.text.positions"]["c"] != [2, 0]

    # The click comes before the server has read the new line.
    desk.text.fill(PATH["graph.text"] + "c d 4\n")
    desk.click(desk.spot(0.1, 0.1))
    expect(desk.dots()).to_have_count(5)
    assert desk.edges() == {"ab": 2, "bc": 3, "cd": 4}
    assert desk.agreed()["graph.text.positions"].keys() == {*"abcdA"}

    desk.text.fill("a b -1")
    expect(user.page.get_by_role("alert")).to_contain_text("negative")
    expect(desk.dots()).to_have_count(5)
    user.page.reload()
    expect(desk.text).to_have_value("a b -1")
    expect(desk.dots()).to_have_count(5)
    desk.click(desk.at("A"))
    user.press("Delete")
    assert desk.edges() == {"ab": 2, "bc": 3, "cd": 4}
    user.press("Control+z")
    expect(desk.text).to_have_value("a b -1")


def test_undo_brings_back_text_that_was_set_aside(user):
    desk = Desk(user, PATH | {"graph.source": "example", "graph.example": "octane"})
    expect(desk.dots()).to_have_count(8)
    desk.click(desk.spot(0.5, 0.1))
    assert "C8" in desk.agreed()["graph.text"]
    user.press("Control+z", "Control+z")
    assert PATH.items() <= desk.agreed().items()
    user.button("Start from “n-Octane”").click()
    expect(desk.dots()).to_have_count(8)


def test_names_appear_as_typed_and_the_keyboard_is_enough(user):
    desk = Desk(user, {"graph.source": "text"})
    for i, name in enumerate(HOSTILE):
        user.button("Add a vertex").press("Enter")
        user.page.get_by_label("Name", exact=True).fill(name)
        if i:
            user.press("Tab")
            desk.enter(HOSTILE[i - 1])
    G = parse_graph(desk.agreed()["graph.text"])
    assert list(G) == HOSTILE
    assert G.number_of_edges() == len(HOSTILE) - 1

    for name in HOSTILE:
        user.page.get_by_label("Selected", exact=True).select_option(label=f"Vertex {name}")
        assert name in desk.canvas.locator("text").all_text_contents()
    before = desk.agreed()["graph.text.positions"]["007"]
    desk.canvas.press("ArrowUp")
    after = desk.agreed()["graph.text.positions"]["007"]
    assert (after[0], after[1] > before[1]) == (before[0], True)

    desk.enter("href")
    expect(user.page.locator(".gd-hint")).to_have_text("Another vertex is named “href”.")
    expect(user.page.get_by_label("Name", exact=True)).to_have_value("href")


@pytest.mark.parametrize("touch", [False, True])
def test_points_keep_their_other_coordinates(user, touch):
    desk = Desk(user, {"points.example": "paper"})
    user.button("Points").click()
    start, origin = desk.at("3"), desk.at("0")
    goal = origin[0] + 2 * (start[0] - origin[0]), origin[1] + 3 * (start[1] - origin[1])
    new = start[0], origin[1] - 2 * (start[1] - origin[1])
    if touch:
        session = user.context.new_cdp_session(user.page)
        for kind, pixel in [("Start", start), ("Move", goal), ("End", None), ("Start", new), ("End", None)]:
            fingers = [{"x": pixel[0], "y": pixel[1]}] if pixel else []
            session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": fingers})
    else:
        desk.drag(start, goal)
        desk.click(new)
    expect(desk.dots()).to_have_count(5)
    desk.enter("-12345678901234567890")
    user.page.get_by_label("Selected", exact=True).select_option(label="Point q")
    user.button("Delete").click()
    found = parse_points(desk.agreed()["points.text"])
    assert found.points == ((0, 0, 0), (0, 2, 1), (4, 3, 2), (2, -2, 0))
    assert found.values == (5, 7, 8, -12345678901234567890)
    assert desk.agreed()["draw.topic"] == "points"


def test_edits_go_on_while_the_answers_are_held_up(user):
    """Each message then comes with an address that the server has since replaced."""
    held, line = [], {"open": True}

    def connect(browser_end):
        line["browser"] = browser_end
        browser_end.connect_to_server().on_message(
            lambda data: (browser_end.send if line["open"] else held.append)(data)
        )

    user.page.route_web_socket("**/_stcore/stream", connect)
    desk = Desk(user, PATH)
    line["open"] = False
    for count, x in enumerate([0.1, 0.7], 4):
        heard = len(held)
        desk.click(desk.spot(x, 0.1))
        expect(desk.dots()).to_have_count(count)
        while not any(b"receipt" in data for data in held[heard:]):
            user.page.wait_for_timeout(50)
    while held:
        line["browser"].send(held.pop(0))
    line["open"] = True
    assert list(parse_graph(desk.agreed()["graph.text"])) == [*"abcAB"]
    expect(desk.dots()).to_have_count(5)
