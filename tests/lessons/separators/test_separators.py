import networkx as nx
import pytest

import graphdist as gd
from graphdist.stage.inputs import graph_input
from graphdist.stage.settings import Settings
from tests.lessons.playing import played, rows_at, said, typed_graph


def test_a_piece_shows_its_shortcuts_and_balance():
    facts = dict(rows_at(played("separators"), 0, "facts"))
    G = graph_input(Settings())
    assert facts["Shortcuts"] == ", ".join(
        f"{a}–{b}: {nx.shortest_path_length(G, a, b, 'weight')}" for a, b in ("HJ", "HK", "JK")
    )
    assert facts["Balance"] == "2.8 ≤ 8 ≤ 11.2"


def test_the_users_decomposition_is_used_or_refused():
    cycle = typed_graph("1 2 / 2 3 / 3 4 / 4 1")
    assert "Your largest bag has k = 4" in said(
        played("separators", cycle | {"graph.td": b"s td 1 4 4\nb 1 1 2 3 4"}), 1
    )
    with pytest.raises(gd.InputError, match="no bag holds both ends"):
        played("separators", cycle | {"graph.td": b"s td 2 3 4\nb 1 1 2 3\nb 2 3 4\n1 2"})
