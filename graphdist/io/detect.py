"""Which format a text is in: by its content, and by its name where the content does not say."""

import re
from collections.abc import Callable
from itertools import islice

from graphdist.errors import InputError
from graphdist.io.draft import Draft
from graphdist.io.formats.dimacs import read_dimacs
from graphdist.io.formats.dot import read_dot
from graphdist.io.formats.gexf import read_gexf
from graphdist.io.formats.gml import read_gml
from graphdist.io.formats.graph6 import is_graph6, read_graph6
from graphdist.io.formats.graphml import read_graphml
from graphdist.io.formats.markup import parse_xml
from graphdist.io.formats.matrix_market import read_matrix_market
from graphdist.io.formats.metis import is_metis, read_metis
from graphdist.io.formats.node_link import read_node_link
from graphdist.io.formats.pajek import read_pajek
from graphdist.io.formats.sif import read_sif
from graphdist.io.notations.mermaid import has_mermaid_heading, read_mermaid
from graphdist.io.text import worded_lines

Reader = Callable[[str, Draft], None]

_FORMATS = "an edge list, CSV, xlsx, GraphML, GML, GEXF, DOT, Pajek, PACE, DIMACS, Matrix Market or JSON"


def _read_xml(text: str, draft: Draft) -> None:
    root = parse_xml(text, draft.limits)
    if root.tag not in ("graphml", "gexf"):
        raise InputError(f"This XML is <{root.tag}>, and neither GraphML nor GEXF. Save the graph as one of those.")
    (read_graphml if root.tag == "graphml" else read_gexf)(root, draft)


_COMMENTS = r"(?:\s++|(?:[#%]|//)[^\r\n]*+|/\*.*?\*/)*+"
_DOT_NAME = r'(?:"(?:[^"\\]|\\.)*+"|[\w.-]++)'
_STARTS: dict[str, Reader] = {
    r"\s*+<(?:\?xml|!--|!doctype|(?:\w++:)?(?:graphml|gexf)[\s>])": _read_xml,
    r'\s*+(?:\{\s*+["}]|\[\s*+(?:[{\]]|\[(?:[^\[\]{]++|\[[^\[\]{]*+\])*+\{))': read_node_link,
    r"\s*+%++ ?matrixmarket": read_matrix_market,
    r"\s*+>>(?:graph6|sparse6|digraph6)<<": read_graph6,
    _COMMENTS + r"\*(?:vertices|network)\s": read_pajek,
    _COMMENTS + rf"(?:strict\b{_COMMENTS})?(?:di)?graph{_COMMENTS}{_DOT_NAME}?{_COMMENTS}\{{(?!'|}}\s*+\S)": read_dot,
    _COMMENTS
    + r'(?:\w++[ \t]++(?:"[^"]*+"|\S++)'
    + _COMMENTS
    + r"){0,20}?graph\s*+\[(?!\{|\S*?\]\s*+[=.\[])": read_gml,
}
_PROBLEM = re.compile(
    r"(?:\A|[\r\n])[ \t]*+p[ \t]++(?:tw|td|ds|edges?|col|sp|cep|max)[ \t]++\S++[ \t]++\S", re.IGNORECASE
)
_SUFFIXES: dict[str, Reader] = {
    **dict.fromkeys(("graphml", "graphmlz", "gexf", "xml"), _read_xml),
    **dict.fromkeys(("dot", "gv"), read_dot),
    **dict.fromkeys(("g6", "s6", "d6", "graph6", "sparse6"), read_graph6),
    **dict.fromkeys(("json", "cyjs"), read_node_link),
    "gml": read_gml,
    "paj": read_pajek,
}
_REFUSED = {
    r"(?:\s*+[c%][^\r\n]*+)*+\s*+(?:p[,;] ?(?:tw|edge|col|sp)|\*vertices)[,;] ?\d": (
        "This is a PACE, DIMACS or Pajek file with commas or semicolons. Put spaces in their place."
    ),
    r"\s*+<(?:!doctype\s++)?html[\s>]": "This is a web page. Download the raw file that it shows.",
    r"(?:\s*+c\b[^\r\n]*+)*+\s*+s[ \t]++td[ \t]++\d++[ \t]++\d": (
        "This is a tree decomposition (.td). Give the graph first, and this as its decomposition."
    ),
    r"\s*+(?:nodedef>|dl[\s,]++n\s*+=|\(tlp\s|leda\.graph|\*node data|33d32945|@nodes)": (
        f"This format is not read. Save the graph as {_FORMATS}."
    ),
}


def reader_for(text: str, name: str) -> Reader | None:
    """The reader for `text`, or None if it is a table or in one of the typed notations."""
    head, suffix = text[: 2**20], name.rpartition(".")[2].lower() if "." in name else ""
    if not text or text.isspace():
        return None
    for start, message in _REFUSED.items():
        if re.match(start, head, re.IGNORECASE):
            raise InputError(message)
    if has_mermaid_heading(head):
        return read_mermaid
    for start, reader in _STARTS.items():
        if re.match(start, head, re.IGNORECASE | re.DOTALL):
            return reader
    data = [words for _, words in islice((row for row in worded_lines(head, 8) if row[1][0][0] not in "#%"), 50)]
    first = next((words for _, words in worded_lines(head, 8) if words[0][0] not in "cC#%"), [])
    if (_PROBLEM.search(head) and "," not in "".join(first)) or re.fullmatch(r"(?i)p [a-z]+ \d+ \d+", " ".join(first)):
        return read_dimacs
    # Without its header, a file of these kinds must not pass for a list with vertices named e or *Edges.
    if any(words[0].lower() in ("*vertices", "*edges", "*arcs") for words in data):
        return read_pajek
    if suffix in ("gr", "col", "clq", "dimacs") and not all(words[0].isdigit() for words in data):
        return read_dimacs
    if suffix == "mtx" and data and len(data[0]) == 3 and data[0][0] == data[0][1]:
        return read_matrix_market
    if suffix == "sif":
        return read_sif
    if is_metis(head, len(head) == len(text), suffix):
        return read_metis
    if (
        suffix in _SUFFIXES
        and not head.lstrip().startswith("[")
        and not (len(data) > 1 and all(words[0][0].isdigit() for words in data))
    ):
        return _SUFFIXES[suffix]
    return read_graph6 if is_graph6(text) else None
