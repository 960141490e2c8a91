"""`make picture`: the README's animation, from screenshots of the running app."""

import io
import sys

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser.driving import Visitor, launch, serving


def frames(user):
    def shot():
        user.page.mouse.move(0, 0)
        user.page.evaluate("document.activeElement.blur()")
        return Image.open(io.BytesIO(user.settle().page.locator(".gd-player").screenshot())).convert("RGB")

    user.open("Eccentricities")
    yield shot()
    for vertex in ("v2", "v4"):
        user.click("graph", vertex)
        yield shot()
    user.open("Query")
    for step in (4, 5, 8, 13, user.last):
        user.go(step)
        yield shot()


if __name__ == "__main__":
    with serving() as (server, _), sync_playwright() as playwright:
        first, *rest = frames(Visitor(launch(playwright), server))
    first.save(sys.argv[1], save_all=True, append_images=rest, duration=2000, loop=0)
