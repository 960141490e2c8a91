"""What a page shows, as the plain JSON that `assets/site/page.js` draws.

The `sidebar`, and what is `above` and `below` the player or the editor, are lists of controls: those of a form, and a
few more kinds that `assets/site/blocks.js` has.
"""

from __future__ import annotations

import html
import json
from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from graphdist import course
from graphdist.errors import InputError
from graphdist.lessons.catalog import Page, make_lesson
from graphdist.lessons.changing import ways_out
from graphdist.reference.pointers import Pointer, as_html
from graphdist.reference.sheets import Row, Sheet, sheet_of
from graphdist.sharing import offers
from graphdist.sharing.browser_code import libraries_for
from graphdist.sharing.export import markdown_html
from graphdist.sharing.site import explore
from graphdist.sharing.site.blocks import background, group, prose
from graphdist.stage import form as forms
from graphdist.stage.downloads import Files
from graphdist.stage.fields import Control
from graphdist.stage.form import Form
from graphdist.stage.graphs.moves import with_moves
from graphdist.stage.settings import MOVED, Settings
from graphdist.workbench.draw import page as draw

View = dict[str, Any]


def view(page: Page, settings: Settings, dark: bool = False, playing: str = "") -> View:
    """The page on these settings. Its lesson is left out if that has the `key` of the one that is `playing`."""
    _allow(page, settings)
    shown: View = {"page": page.address, "above": [], "below": [], "libraries": []}
    try:
        shown |= _content(page, settings, dark, playing)
    except InputError as error:
        shown["above"] = problem(page, str(error), forms.controls(ways_out(error, settings), settings))
    return framed(shown, page, settings)


def _allow(page: Page, settings: Settings) -> None:
    """Explore reads a large graph, if only to say where to take it."""
    settings.in_full = page.address == "Explore"


def framed(shown: View, page: Page, settings: Settings) -> View:
    """With the address, the sidebar and the course."""
    form, address = sidebar_form(page, settings), offers.address(page, settings)
    foot: list[Control] = [{"kind": "heading", "text": offers.HEADING}]
    if address is None:
        foot.append({"kind": "remark", "text": offers.TOO_LARGE})
    if names := list(forms.downloads(form, settings)):
        foot.append({"kind": "files", "label": "Download", "names": names})
    if not page.plays:
        foot.append({"kind": "share", "label": "Share"})
    foot.append({"kind": "saved", "label": offers.OPEN})
    sidebar = forms.controls(form, settings) + foot
    return shown | {
        "query": urlencode(address or {}),
        "sidebar": sidebar,
        "course": course.view(page.address, settings),
    }


def sidebar_form(page: Page, settings: Settings) -> Form:
    """The fields beside the page."""
    if page.address == "Draw":
        return draw.form(settings)
    if page.address == "Explore":
        return explore.SIDEBAR
    return [] if sheet_of(page.address, settings) else page.form


def whole_form(page: Page, settings: Settings) -> Form:
    """Those, and the fields on the page itself."""
    _allow(page, settings)
    sheet = sheet_of(page.address, settings)
    own = sheet.form if sheet else explore.FORM if page.address == "Explore" else []
    return [*sidebar_form(page, settings), *own]


def files(page: Page, settings: Settings) -> Files:
    """All that the page offers to download."""
    return forms.downloads(whole_form(page, settings), settings)


def problem(page: Page, text: str, ways: Sequence[Control] = ()) -> list[Control]:
    """What stands in the place of a page that cannot be shown."""
    title = {"kind": "html", "html": f"<h1>{html.escape(page.label.lstrip('0123456789 '))}</h1>"}
    return [group("gd-sheet gd-urgent", title, {"kind": "problem", "text": text}, *ways)]


def _content(page: Page, settings: Settings, dark: bool, playing: str) -> View:
    if page.address == "Draw":
        return {"editor": draw.editor_data(settings, None)}
    if page.address == "Explore":
        return explore.content(settings, dark)
    if sheet := sheet_of(page.address, settings):
        return {"above": [_sheet(sheet, settings)]}
    key = f"{page.name} {settings.fingerprint(*page.topics)}"
    moved = settings.text(MOVED) if page.reads == "graph" else None
    shown: View = {"key": key, "moved": moved, "below": background(page.background)}
    if page.intro:
        shown |= {"compact": True, "above": [group("gd-sheet", prose(page.intro))]}
        shown["below"] = [group("gd-sheet", prose(page.background))]
    if key == playing:
        return shown
    lesson = with_moves(make_lesson(page.name, settings), "")
    return shown | {"lesson": lesson, "libraries": libraries_for(lesson)}


def _sheet(sheet: Sheet, settings: Settings) -> Control:
    tables = "".join(_table(heading, sheet.header, rows) for heading, rows in sheet.tables.items())
    return group(
        "gd-sheet",
        prose(f"# {sheet.title}\n\n{sheet.opening}"),
        *forms.controls(sheet.form, settings),
        {"kind": "html", "html": markdown_html(sheet.preface) + tables},
    )


def _table(heading: str, header: Sequence[str], rows: Sequence[Row]) -> str:
    def line(cells: Sequence[str], pointer: Pointer | None, kind: str = "") -> str:
        link = ""
        if pointer:
            # A link that changes nothing needs no Python, and has no pointer.
            changes = "" if pointer == Pointer(pointer.page) else html.escape(json.dumps(pointer._asdict()))
            link = f'<a data-page="{pointer.page}" data-pointer="{changes}">{html.escape(pointer.label)} →</a>'
        text = "".join(f"<div>{as_html(cell)}</div>" for cell in cells)
        return f'<div class="gd-entry gd-of-{len(cells)} {kind}">{text}<div>{link}</div></div>'

    head = line(header, None, "gd-entry-head") if header else ""
    return f"<h2>{html.escape(heading)}</h2>{head}" + "".join(line(*row) for row in rows)
