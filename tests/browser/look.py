"""Screenshots to look at: `python -m tests.browser.look Build 0 mid end --set points.example=paper --dark`."""

import argparse
import json
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.browser.driving import Visitor, launch, serving


def _setting(text):
    key, _, value = text.partition("=")
    if value.startswith("@"):
        return key, Path(value[1:]).read_bytes()
    try:
        return key, json.loads(value)
    except ValueError:
        return key, value


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("page")
    parser.add_argument("steps", nargs="*", default=["0"], help="numbers, mid or end")
    parser.add_argument("--set", action="append", type=_setting, default=[], help="KEY=JSON, KEY=TEXT or KEY=@FILE")
    parser.add_argument("--size", default="1366x768")
    parser.add_argument("--dark", action="store_true")
    parser.add_argument("--out", default="build/look", help="the start of each file's name")
    options = parser.parse_args()
    with serving() as (server, _), sync_playwright() as playwright:
        user = Visitor(launch(playwright), server, tuple(map(int, options.size.split("x"))), options.dark)
        user.open(options.page, dict(options.set))
        for step in options.steps:
            if step != "0":
                user.go(user.last if step == "end" else user.last // 2 if step == "mid" else step)
            user.page.wait_for_timeout(300)
            user.page.screenshot(path=f"{options.out}-{step}.png")
            print(f"{options.out}-{step}.png")
        print(*user.faults, sep="\n")


if __name__ == "__main__":
    main()
