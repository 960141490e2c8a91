"""Writing graphs as GraphML and PACE .gr, and decompositions as PACE .td."""

import json
import re
from collections.abc import Iterable

from graphdist.decomposition.tree_decomposition import TreeDecomposition
from graphdist.errors import InputError
from graphdist.graph import Graph
from graphdist.io.decompositions import pace_order
from graphdist.io.formats.dimacs import REMARK
from graphdist.io.wording import shown
from graphdist.io.writing import checked_text, edge_lengths, vertex_names

_XML_ESCAPES = {ord(c): f"&#{ord(c)};" for c in '&<>"\t\n\r'}


def graph_graphml(G: Graph) -> bytes:
    """GraphML with the names, labels, positions and lengths."""
    names, lengths = {v: _xml(name) for v, name in vertex_names(G).items()}, edge_lengths(G)
    keys = [("label", "node", "string"), ("x", "node", "double"), ("y", "node", "double")]
    if lengths is not None:
        keys.append(("weight", "edge", "long" if all(x.isdigit() and len(x) < 19 for x in lengths) else "double"))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ]
    lines += [f'  <key id="{key}" for="{on}" attr.name="{key}" attr.type="{kind}"/>' for key, on, kind in keys]
    lines.append('  <graph edgedefault="undirected">')
    for vertex, attributes in G.nodes(data=True):
        data = dict(zip("xy", attributes.get("pos", ()), strict=False))
        if "label" in attributes:
            data["label"] = attributes["label"]
        inner = "".join(f'<data key="{key}">{_xml(value)}</data>' for key, value in data.items())
        lines.append(f'    <node id="{names[vertex]}">{inner}</node>')
    for edge, (u, v) in enumerate(G.edges()):
        inner = "" if lengths is None else f'<data key="weight">{lengths[edge]}</data>'
        lines.append(f'    <edge source="{names[u]}" target="{names[v]}">{inner}</edge>')
    return _file([*lines, "  </graph>", "</graphml>"])


def graph_pace(G: Graph) -> bytes:
    """A .gr file that any PACE solver reads. Names, labels and lengths go in comments, which we read back."""
    names, lengths = vertex_names(G), edge_lengths(G)
    number = {vertex: i for i, vertex in enumerate(pace_order(G), 1)}
    lines = []
    if any(names[vertex] != str(i) for vertex, i in number.items()):
        lines += [f"{REMARK} name {i} {json.dumps(v if type(v) is int else names[v])}" for v, i in number.items()]
    labels = ((number[vertex], known["label"]) for vertex, known in G.nodes(data=True) if "label" in known)
    lines += [f"{REMARK} label {i} {json.dumps(str(label))}" for i, label in labels]
    lines += [f"{REMARK} length {edge} {length}" for edge, length in enumerate(lengths or (), 1)]
    if lines:
        lines.insert(0, "c Other programs ignore the names and lengths below. Edges are counted from 1.")
    lines.append(f"p tw {len(G)} {G.number_of_edges()}")
    return _file([*lines, *(f"{number[u]} {number[v]}" for u, v in G.edges())])


def decomposition_pace(G: Graph, td: TreeDecomposition) -> bytes:
    """A .td file that numbers the vertices as `graph_pace` does."""
    number = {vertex: i for i, vertex in enumerate(pace_order(G), 1)}
    lines = [f"s td {len(td.bags)} {max(map(len, td.bags), default=0)} {len(G)}"]
    lines += [" ".join(map(str, ["b", i, *sorted(number[v] for v in bag)])) for i, bag in enumerate(td.bags, 1)]
    return _file([*lines, *(f"{a + 1} {b + 1}" for a, b in td.tree.edges)])


def _xml(value: object) -> str:
    text = checked_text(value)
    if re.search("[\x0b\x0c\ufffe\uffff]", text):
        raise InputError(f"{shown(text)} holds a character that XML cannot. Rename it.")
    return text.translate(_XML_ESCAPES)


def _file(lines: Iterable[str]) -> bytes:
    return "".join(line + "\n" for line in lines).encode()
