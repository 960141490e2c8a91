import base64
import json
import random
import zlib
from pathlib import Path

import pytest

from graphdist import InputError, LimitError
from graphdist.lessons.catalog import PAGES, make_lesson
from graphdist.sharing import links
from graphdist.stage.settings import Settings
from tests.lessons.playing import played, said

FROZEN = json.loads((Path(__file__).parent / "frozen_links.json").read_text(encoding="utf-8"))
SETTINGS = {
    "graph.source": "file",
    "graph.file": b"\xff\xfea\x00 \x00b\x00",
    "graph.filename": "é.txt",
    "n": [1.5, None],
}


def packed(text):
    return {"v": "1", "s": base64.urlsafe_b64encode(zlib.compress(text, 9)).decode().rstrip("=")}


@pytest.mark.parametrize("frozen", FROZEN, ids=lambda frozen: frozen["holds"])
def test_a_frozen_link_opens_its_step(frozen):
    page, settings, step = links.read_saved(frozen["link"].encode())
    assert frozen["says"] in said(played(PAGES[page].name, settings), step)


def test_a_link_and_a_saved_file_read_back():
    place = links.Place("Separators", SETTINGS, 12)
    assert links.decode(links.encode(SETTINGS)) == SETTINGS
    for resaved in ((links.link(place) + "\r\n").encode(encoding) for encoding in ("ascii", "utf-8-sig", "utf-16")):
        assert links.read_saved(resaved) == place


def test_a_link_that_is_cut_or_changed_is_never_misread():
    parameters, rng = links.encode(SETTINGS), random.Random(1)
    s = parameters["s"]
    cut = [s[:end] for end in range(len(s))]
    changed = [s[:at] + rng.choice("Aé%_ 9") + s[at + 1 :] for at in range(len(s))]
    refused = 0
    for damaged in cut + changed:
        try:
            assert links.decode(parameters | {"s": damaged}) == SETTINGS
        except InputError:
            refused += 1
    assert refused > 1.8 * len(s)


@pytest.mark.parametrize(
    "text",
    [b"[1]", b'{"a": NaN}', b'{"a": 1e999}', b"[" * 50_000, b'{"a": "\\ud800"}', b'{"a": {"base64": "x"}}'],
    ids=range(6),
)
def test_odd_content_is_damage(text):
    with pytest.raises(InputError, match="damaged"):
        links.decode(packed(text))


def test_a_link_cannot_unpack_without_end():
    with pytest.raises(LimitError):
        links.decode(packed(b'{"a": "' + b" " * 5_000_000 + b'"}'))


@pytest.mark.parametrize("content", [b"", b"a,b\n1,2", b"/Nowhere?v=1&s=x", b"//[", b"\xff\x00"])
def test_another_kind_of_file_is_refused(content):
    with pytest.raises(InputError, match="not a file that graphdist saved"):
        links.read_saved(content)


class Noting(dict):
    """Settings that note the keys that a lesson asks for."""

    def __init__(self, values):
        super().__init__(values)
        self.asked = set()

    def get(self, key, default=None):
        self.asked.add(key)
        return super().get(key, default)


@pytest.mark.parametrize("page", [page for page in PAGES.values() if page.plays], ids=lambda page: page.name)
def test_any_value_of_any_setting_gives_a_lesson_or_a_message(page):
    settings = Settings()
    settings.values = Noting({})
    make_lesson(page.name, settings)
    asked = sorted(settings.values.asked)
    assert {key.partition(".")[0] for key in asked} <= set(page.topics), "the cache would miss a change"
    rng = random.Random(page.name)
    odd = [True, -1, 0.5, "", "?", [], [[], 3], ["A", "A"], {"a": 1}, b"\x00", [[{}, []], [True, "x"]]]
    for _ in range(12):
        try:
            assert played(page.name, {key: rng.choice(odd) for key in asked if rng.random() < 0.5})["steps"]
        except InputError as error:
            assert str(error).endswith((".", ")"))  # noqa: PT017
