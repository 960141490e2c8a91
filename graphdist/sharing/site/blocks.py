"""Controls that lay out a page of the site. `assets/site/blocks.js` draws them."""

from graphdist.sharing.export import markdown_html
from graphdist.stage.fields import Control


def group(name: str, *controls: Control) -> Control:
    """Controls in an element with this class."""
    return {"kind": "group", "key": name, "controls": list(controls)}


def prose(markdown: str) -> Control:
    """The project's own words."""
    return {"kind": "html", "html": markdown_html(markdown)}


def background(markdown: str) -> list[Control]:
    """What to read below the fold."""
    glossary = {"kind": "link", "label": "Glossary of the notation →", "page": "Glossary"}
    return [group("gd-background", prose(markdown), glossary)] if markdown else []
