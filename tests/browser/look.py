"""Screenshots to look at, from exported pages in one browser.

    python -m tests.browser.look query  separators graph.example=karate  --steps 0 route:6 end --sheet

Each lesson's name is followed by its settings, as KEY=JSON, KEY=TEXT or KEY=@FILE. A step is an id, a number on
the short route, mid, end, route (all of it), route:N (N steps spread over it), or questions (in predict mode).
"""

import argparse
import io
import json
from contextlib import nullcontext
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from graphdist.lessons.catalog import PAGES, make_lesson
from graphdist.stage.settings import Settings
from tests.browser.driving import Visitor, launch, serving

_SHEET_WIDTH, _SHEET_HEIGHT = 2000, 1750


def _cases(words):
    cases = []
    for word in words:
        key, equals, value = word.partition("=")
        if not equals:
            cases.append((next(page for page in PAGES.values() if page.name == word.lower()), {}))
        elif value.startswith("@"):
            cases[-1][1][key] = Path(value[1:]).read_bytes()
        else:
            try:
                cases[-1][1][key] = json.loads(value)
            except ValueError:
                cases[-1][1][key] = value
    return cases


def _stops(lesson, wanted):
    """Pairs of a step's id and whether to go on to the question after it."""
    route = [step for step in lesson["steps"] if not step.get("detail")]
    ids, last = [step["id"] for step in route], len(route) - 1
    for word in wanted:
        if word == "questions":
            yield from ((id, True) for id, step in zip(ids, route[1:], strict=False) if "question" in step)
        elif word.partition(":")[0] == "route":
            count = min(int(word[6:] or len(ids)), len(ids))
            yield from ((ids[(2 * i + 1) * len(ids) // (2 * count)], False) for i in range(count))
        else:
            place = int(word) if word.isdecimal() else {"mid": last // 2, "end": last}.get(word)
            yield word if place is None else ids[min(place, last)], False


def _shots(user, page, settings, wanted):
    """Names and screenshots."""
    lesson = make_lesson(page.name, Settings(settings)) if page.plays else None
    if user.server:
        user.open(page.address, settings)
    else:
        user.play(lesson)
    if lesson is None:
        yield "page", user.page.screenshot()
        return
    details = sum("detail" in step for step in lesson["steps"])
    print(f"{page.name} {str(settings)[:100]}: {len(lesson['steps']) - details} on the route, {details} details")
    for id, ask in _stops(lesson, wanted):
        user.go(id)
        if ask:
            user.press("p", "ArrowRight")
        yield id + "-question" * ask, user.settle().page.screenshot()
        print(*(f"  {id}: {blemish[:120]}\n" for blemish in user.blemishes()[:5]), sep="", end="")
        if ask:
            user.button("Predict").dispatch_event("click")


def _sheets(shots, across):
    images = [Image.open(io.BytesIO(shot)) for shot in shots]
    across = min(across or max(2, _SHEET_WIDTH // images[0].width), len(images))
    width = min(images[0].width, _SHEET_WIDTH // across)
    height = images[0].height * width // images[0].width
    most = across * max(1, _SHEET_HEIGHT // height)
    for start in range(0, len(images), most):
        part = images[start : start + most]
        sheet = Image.new("RGB", (across * (width + 6) - 6, -(-len(part) // across) * (height + 6) - 6))
        for i, image in enumerate(part):
            sheet.paste(image.resize((width, height)), (i % across * (width + 6), i // across * (height + 6)))
        yield sheet


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("lessons", nargs="+")
    parser.add_argument("--steps", nargs="+", default=["route:6"])
    parser.add_argument("--size", default="1366x768", help="a narrow window has a touch screen")
    parser.add_argument("--dark", action="store_true")
    parser.add_argument("--app", action="store_true", help="start the app, and look at its pages")
    parser.add_argument("--sheet", nargs="?", type=int, const=0, metavar="ACROSS", help="join them in contact sheets")
    parser.add_argument("--out", default="build/look", help="the start of each file's name")
    options = parser.parse_args()
    size = tuple(map(int, options.size.split("x")))
    Path(options.out).parent.mkdir(parents=True, exist_ok=True)
    shots = {}
    with serving() if options.app else nullcontext(("", None)) as (server, _), sync_playwright() as playwright:
        user = Visitor(launch(playwright), server, size, options.dark, touch=size[0] < 600)
        for i, (page, settings) in enumerate(_cases(options.lessons)):
            for name, shot in _shots(user, page, settings, options.steps):
                shots[f"{options.out}-{i}-{name}.png"] = shot
        print(*user.faults, sep="\n")
        user.close()
    if options.sheet is None:
        for path, shot in shots.items():
            Path(path).write_bytes(shot)
            print(path)
    else:
        for i, sheet in enumerate(_sheets(shots.values(), options.sheet)):
            sheet.save(f"{options.out}-sheet{i}.png")
            print(f"{options.out}-sheet{i}.png")


if __name__ == "__main__":
    main()
