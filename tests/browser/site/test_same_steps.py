"""Python in the browser gives the steps that it gives here."""

import json

from graphdist.examples.graphs import GRAPHS
from graphdist.examples.points import POINTS
from graphdist.lessons.catalog import PAGES
from graphdist.sharing.site.visit import Visit

TYPED = {
    "graph": [
        "Åre Öst 2.5\nÖst 東 0.1\n東 d 1\nd Åre 9\n東 e 4\ne f 0\nf g 1\ng h 2\nh e 3",
        "a-b-c-d-e-f-a, b-e, f-g",
    ],
    "points": ["x,y,value\n1,2.5,3\n-4,1,0.1\n1,7,0.2\n3e2,4,-1\n5,4,12345678901234567890", "(1,2,3) (3,1,2) (2,3,1)"],
}
GALLERY = {"graph": GRAPHS, "points": POINTS}
_ASK_ALL = """(requests) => {
    const manifest = JSON.parse(document.getElementById("manifest").textContent);
    const root = new URL(".", location).href;
    const worker = new Worker(root + manifest.worker, { type: "module" });
    const views = [];
    window.answers = new Promise((resolve, reject) => (worker.onmessage = ({ data }) => {
        if (data.dead) reject(new Error("the worker died"));
        if (data.up) requests.forEach((request, i) => worker.postMessage({ id: i + 1, request }));
        if (!data.id) return;
        const { lesson, above } = JSON.parse(data.reply).view;
        if (views.push(lesson?.steps ?? above) === requests.length) resolve(JSON.stringify(views));
    }));
    worker.postMessage({ root, manifest, page: "Home", lock: "test" });
}"""


def cases():
    for page in (page for page in PAGES.values() if page.plays):
        yield page, {}
        for example in GALLERY.get(topic := page.reads, ()):
            yield page, {f"{topic}.example": example}
        for text in TYPED.get(topic, ()):
            yield page, {f"{topic}.source": "text", f"{topic}.text": text}


def test_each_lesson_on_the_gallery_and_on_typed_input(arrive):
    usual = {"ask": "view", "actions": [], "dark": False, "playing": ""}
    requests = [usual | {"page": page.address, "state": json.dumps(settings)} for page, settings in cases()]
    student = arrive()
    student.context.route("**/site-*.js", lambda route: route.fulfill(body=""))
    student.page.goto(student.server)
    student.page.evaluate(_ASK_ALL, requests)
    visit = Visit()
    views = [json.loads(visit.answer(json.dumps(request)))["view"] for request in requests]
    here = [view["lesson"]["steps"] if "lesson" in view else view["above"] for view in views]
    there = json.loads(student.page.evaluate("window.answers"))
    assert sum("lesson" in view for view in views) > 0.9 * len(views) > 100
    for request, ours, theirs in zip(requests, here, there, strict=True):
        assert theirs == ours, (request["page"], request["state"])
