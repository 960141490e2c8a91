"""Parsing XML within limits."""

from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from graphdist.errors import InputError, LimitError
from graphdist.io.draft import Draft
from graphdist.io.limits import MAX_ATTRIBUTES, Limits, check_nesting


def parse_xml(text: str, limits: Limits) -> Element:
    """The root element. Tags are in lower case and have no namespace prefix. Entities are refused."""
    limits.check(text.count("<") + text.count("="), limits.cells // 3, "XML tags and attributes")
    limits.check_graph(text.count("<node "), text.count("<edge "), min(text.count("<default"), MAX_ATTRIBUTES))
    builder = TreeBuilder()
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        check_nesting(depth)
        builder.start(tag.rpartition(":")[2].lower(), {key.lower(): value for key, value in attributes.items()})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2].lower())

    def refuse(*_: object) -> None:
        raise LimitError("The file declares XML entities or defaults, which are not allowed. Remove its DOCTYPE.")

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = parser.AttlistDeclHandler = parser.SkippedEntityHandler = refuse
    body = text.lstrip()
    try:
        parser.Parse(body.encode(), True)
    except expat.ExpatError as error:
        line = error.lineno + text.count("\n", 0, len(text) - len(body))
        raise InputError(f"Line {line}: the XML is damaged or cut short ({expat.ErrorString(error.code)}).") from None
    return builder.close()


def required(element: Element, attribute: str) -> str:
    if not (value := element.get(attribute)):
        raise InputError(f"One <{element.tag}> has no {attribute}.")
    return value


def first_graph(root: Element, draft: Draft) -> Element:
    graphs = root.findall("graph")
    if not graphs:
        raise InputError(f"There is no <graph> in <{root.tag}>.")
    draft.note_graphs(len(graphs))
    return graphs[0]
