"""`make measure`: the site's size, the time to a usable lesson and to Python, and the time for a new input."""

import gzip
import json
import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from graphdist.sharing.site.folder import write_site
from graphdist.sharing.site.visit import Visit
from tests.browser.driving import launch
from tests.browser.site.student import Student, hosting
from tests.classroom.measure import LARGE_GRAPH

SMALL_GRAPH = {"graph.example": "partial-k-tree", "graph.n": 14, "graph.width": 2, "graph.lengths": True}
INPUTS = {
    "Build, 8 points": ("Build", {"points.example": "random"}),
    "Query, 8 points": ("Query", {"points.example": "random"}),
    "Separators, 14 vertices": ("Separators", SMALL_GRAPH),
    "Eccentricities, 14 vertices": ("Eccentricities", SMALL_GRAPH),
    "Build, 64 points in 2D": ("Build", {"points.example": "random", "points.n": 64}),
    "Build, 32 points in 3D": ("Build", {"points.example": "random", "points.n": 32, "points.dimension": 3}),
    "Separators, 150 vertices": ("Separators", LARGE_GRAPH),
    "Eccentricities, whole run, 150 vertices": ("Eccentricities", LARGE_GRAPH | {"eccentricities.mode": "run"}),
    "Wiener index, 150 vertices": ("Wiener_index", LARGE_GRAPH),
}
# Times are the page's own, from the start of the navigation.
WATCH = """{
    window.times = {};
    const note = (name, holds) => holds && (times[name] ??= performance.now() / 1000);
    new MutationObserver(() => {
        const player = document.querySelector(".gd-player");
        note("controls", player);
        note("drawn", player && !document.querySelector(".gd-picture[aria-busy=true]"));
        note(document.body?.dataset.python, true);
    }).observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy", "data-python"] });
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
        const start = performance.now();
        const hear = (reply) => (window.answered = (reply.timeStamp - start) / 1000);
        if (message.id) this.addEventListener("message", hear, { once: true });
        post.call(this, message);
    };
}"""
CHANGE = """async (seed) => {
    const field = document.querySelector(".gd-beside > :last-child input");
    const start = performance.now();
    field.value = seed;
    for (const name of ["input", "change"]) field.dispatchEvent(new Event(name));
    do await new Promise(requestAnimationFrame);
    while (document.body.dataset.busy === "true" || document.querySelector(".gd-picture[aria-busy=true]"));
    return [(performance.now() - start) / 1000, answered];
}"""


def size(folder):
    contents = [path.read_bytes() for path in folder.rglob("*") if path.is_file()]
    packed = sum(len(gzip.compress(content, 6)) for content in contents)
    print(f"{len(contents)} files, {sum(map(len, contents)) / 1e6:.1f} MB, {packed / 1e6:.1f} MB gzipped\n")


def starting(browser, address):
    print("| Page | Visit | Controls | Pictures | Python answers | All prepared |\n|---|---|---|---|---|---|")
    for page in ("Separators", "Query", "Eccentricities"):
        runs = {"first": [], "second": []}
        for _ in range(3):
            student = Student(browser, address)
            student.page.add_init_script(WATCH)
            for times in runs.values():
                noted = student.open(page).python_is("ready").page.evaluate("times")
                times.append([noted[name] for name in ("controls", "drawn", "up", "ready")])
            student.close()
        for visit, times in runs.items():
            cells = " | ".join(f"{statistics.median(column):.1f} s" for column in zip(*times, strict=True))
            print(f"| {page} | {visit} | {cells} |", flush=True)


def changing(browser, address):
    print("\n| New input | Until drawn | In the worker | In CPython | Ratio |\n|---|---|---|---|---|")
    student, here = Student(browser, address), Visit()
    student.page.add_init_script(WATCH)
    student.open("Glossary").python_is("ready")
    for name, (page, settings) in INPUTS.items():
        student.afresh(page, settings)
        seed = next(iter(settings)).replace("example", "seed")
        request = {"ask": "view", "page": page, "actions": [], "dark": False, "playing": ""}
        here.answer(json.dumps(request | {"state": json.dumps(settings)}))
        runs = []
        for value in range(11, 16):
            started = time.perf_counter()
            here.answer(json.dumps(request | {"state": json.dumps(settings | {seed: value})}))
            seconds = time.perf_counter() - started
            drawn, worker = student.page.evaluate(CHANGE, value)
            runs.append([drawn, worker, seconds, worker / seconds])
        *times, ratio = map(statistics.median, zip(*runs, strict=True))
        print(f"| {name} | {' | '.join(f'{t:.2f} s' for t in times)} | {ratio:.1f} |", flush=True)
    student.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary, sync_playwright() as playwright:
        write_site(folder := Path(temporary, "site"))
        size(folder)
        with hosting(folder) as (address, _):
            chromium = launch(playwright)
            changing(chromium, address)
            starting(chromium, address)
