"""Graphviz's DOT language."""

import re
from itertools import product

from graphdist.errors import LimitError
from graphdist.io.draft import Draft
from graphdist.io.formats.tokens import Tokens
from graphdist.io.limits import check_edges, check_nesting

_TOKEN = re.compile(
    r"""(?:\s++|(?://|\#)[^\n]*+|/\*.*?\*/)*+
    ("(?:[^"\\]++|\\.)*+"|--|->|-?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?(?![\w.])
    |[\w.\x80-\U0010ffff]++|.|\Z)""",
    re.VERBOSE | re.DOTALL,
)
_NAME = re.compile(r'".|-?[\w.\x80-\U0010ffff]', re.DOTALL)
_MAX_ATTRIBUTES = 50

Attributes = dict[str, str]


def read_dot(text: str, draft: Draft) -> None:
    tokens = Tokens(text, _TOKEN)
    strict = tokens.next.lower() == "strict" and bool(tokens.take())
    if tokens.next.lower() not in ("graph", "digraph"):
        raise tokens.unexpected("DOT, such as 'graph { a -- b }'")
    draft.directed = tokens.take().lower() == "digraph"
    if tokens.next != "{":
        _name(tokens)
    parser = _Parser(tokens, draft)
    parser.block({}, 0)
    tokens.skip(";")
    if tokens.next.lower() in ("graph", "digraph", "strict"):
        draft.note_graphs(2)
    elif tokens.next:
        raise tokens.unexpected("the end of the file")
    if strict:
        parser.merge_edges()
    for vertex, attributes in parser.nodes.items():
        if "label" in attributes:
            attributes["label"] = re.sub(r"\\[nlr]", " ", attributes["label"]).replace(r"\N", vertex)
        position = dict(zip("xy", attributes.get("pos", "").rstrip("!").split(","), strict=False))
        draft.add_vertex(vertex, attributes | position)
    for tail, head, defaults, cells, line in parser.edges:
        draft.add_edge(tail, head, defaults | cells, line)


class _Parser:
    def __init__(self, tokens: Tokens, draft: Draft) -> None:
        self.tokens = tokens
        self.directed = draft.directed
        self.nodes: dict[str, Attributes] = {}
        self.edges: list[tuple[str, str, Attributes, Attributes, int]] = []
        self.subgraphs: dict[str, dict[str, None]] = {}
        self.reused = 0

    def block(self, defaults: Attributes, depth: int) -> dict[str, None]:
        """Read statements in braces, and return the vertices in them. `defaults` are those of edges."""
        check_nesting(depth)
        tokens = self.tokens
        members: dict[str, None] = {}
        tokens.expect("{")
        while not tokens.skip("}"):
            if tokens.next.lower() in ("graph", "node", "edge"):
                kind, attributes = tokens.take().lower(), self.attributes()
                if kind == "edge":
                    defaults = _few(defaults | attributes)
            elif not tokens.skip(";", ","):
                members |= self.statement(defaults, depth)
        return members

    def statement(self, defaults: Attributes, depth: int) -> dict[str, None]:
        tokens, line = self.tokens, self.tokens.line
        is_block = tokens.next.lower() in ("{", "subgraph")
        groups = [self.group(defaults, depth)]
        while tokens.skip("--", "->"):
            groups.append(self.group(defaults, depth))
        attributes = _few(self.attributes())
        if len(groups) == 1 and not is_block:
            for vertex in groups[0]:
                self.nodes[vertex] |= attributes
        for i in range(1, len(groups)):
            check_edges(len(self.edges) + len(groups[i - 1]) * len(groups[i]))
            self.edges += [(u, v, defaults, attributes, line) for u, v in product(groups[i - 1], groups[i])]
        return {vertex: None for group in groups for vertex in group}

    def group(self, defaults: Attributes, depth: int) -> dict[str, None]:
        """One end of an edge: a subgraph, or vertices with commas between. Empty for a setting like a=b."""
        tokens = self.tokens
        members: dict[str, None] = {}
        if tokens.next.lower() == "subgraph":
            tokens.take()
            if tokens.next != "{":
                members = self.subgraphs.setdefault(_name(tokens), {})
                self.reused += len(members)
                check_edges(self.reused)
                if tokens.next != "{":
                    return members
        if tokens.next == "{":
            members |= self.block(defaults, depth + 1)
            return members
        while tokens.next != "}" or not members:
            vertex = _name(tokens)
            if tokens.skip("="):
                _name(tokens)
                break
            while tokens.skip(":"):  # A port, or a point of the compass.
                _name(tokens)
            self.nodes.setdefault(vertex, {})
            members[vertex] = None
            if not tokens.skip(","):
                break
        return members

    def attributes(self) -> Attributes:
        tokens, attributes = self.tokens, {}
        while tokens.skip("["):
            while not tokens.skip("]"):
                key = _name(tokens)
                attributes[key] = _name(tokens) if tokens.skip("=") else "true"
                tokens.skip(",", ";")
        return attributes

    def merge_edges(self) -> None:
        """In a strict graph, an edge that is given again is the same edge, and its later attributes win."""
        merged: dict[tuple[str, str], tuple[str, str, Attributes, Attributes, int]] = {}
        for tail, head, defaults, cells, line in self.edges:
            key = (tail, head) if self.directed or tail < head else (head, tail)
            merged.setdefault(key, (tail, head, defaults, {}, line))[3].update(cells)
        self.edges = list(merged.values())


def _few(attributes: Attributes) -> Attributes:
    """One list of attributes may be copied to very many edges, so its size is limited."""
    if len(attributes) > _MAX_ATTRIBUTES:
        raise LimitError(f"A vertex or an edge is past the limit of {_MAX_ATTRIBUTES} attributes.")
    return attributes


def _name(tokens: Tokens) -> str:
    if tokens.next == "<":
        return tokens.take_nested("<", ">")
    parts: list[str] = []
    while not parts or tokens.skip("+"):
        if not _NAME.match(tokens.next):
            raise tokens.unexpected("a name")
        token = tokens.take()
        parts.append(token[1:-1].replace("\\\n", "").replace('\\"', '"') if token[0] == '"' else token)
    return "".join(parts)
