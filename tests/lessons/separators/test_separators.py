import pytest

import graphdist as gd
from tests.lessons.playing import played, said, typed_graph


def test_the_users_decomposition_is_used_or_refused():
    cycle = typed_graph("1 2 / 2 3 / 3 4 / 4 1")
    assert "Your largest bag has k = 4" in said(
        played("separators", cycle | {"graph.td": b"s td 1 4 4\nb 1 1 2 3 4"}), 1
    )
    with pytest.raises(gd.InputError, match="no bag holds both ends"):
        played("separators", cycle | {"graph.td": b"s td 2 3 4\nb 1 1 2 3\nb 2 3 4\n1 2"})
