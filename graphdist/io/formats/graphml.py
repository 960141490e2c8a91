"""GraphML, as networkx, igraph, Gephi and yEd write it."""

from xml.etree.ElementTree import Element

from graphdist.errors import InputError
from graphdist.io.draft import Draft
from graphdist.io.formats.markup import first_graph, required


def read_graphml(root: Element, draft: Draft) -> None:
    graph = first_graph(root, draft)
    if graph.find(".//hyperedge") is not None:
        raise InputError("The file has hyperedges. Replace each by ordinary edges.")
    names: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
    for key in root.findall("key"):
        name, scope = key.get("attr.name") or required(key, "id"), key.get("for", "all")
        for kind in names if scope not in names else [scope]:
            names[kind][required(key, "id")] = name
        if scope in ("edge", "all") and (default := key.findtext("default", "").strip()):
            draft.defaults[name] = default
            draft.columns[name] = []
    for node in graph.iter("node"):
        draft.add_vertex(required(node, "id"), _data(node, names["node"]))
        if node.find("graph") is not None:
            draft.groups.append(required(node, "id"))
    directed = "true" if graph.get("edgedefault") == "directed" else "false"
    for edge in graph.iter("edge"):
        draft.directed |= edge.get("directed", directed) == "true"
        # Some programs give the length as an attribute of the element.
        cells = {key: value for key, value in edge.items() if key not in ("id", "source", "target")}
        draft.add_edge(required(edge, "source"), required(edge, "target"), cells | _data(edge, names["edge"]))


def _data(element: Element, names: dict[str, str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for data in element.findall("data"):
        if len(data) == 0:
            name, text = names.get(data.get("key", ""), data.get("key", "")), data.text or ""
            values[name] = text if name == "label" and element.tag == "node" else text.strip()
        # yEd keeps what it draws in elements of its own.
        for shape in data:
            if label := shape.findtext(f".//{element.tag}label", "").strip():
                values.setdefault("label", label)
            if (geometry := shape.find("geometry")) is not None:
                values |= {axis: geometry.get(axis, "") for axis in "xy"}
    return values
