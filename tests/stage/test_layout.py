import networkx as nx
import pytest

from graphdist.stage.graphs.layout import tree_layout
from tests.lessons.playing import marks_at, played


def test_a_computed_layout_puts_the_sides_apart():
    lesson = played("separators", {"graph.example": "partial-k-tree", "graph.n": 30})
    across = {node["id"]: node["x"] for node in lesson["columns"][0]["slots"][0]["panels"][0]["spec"]["nodes"]}
    nodes = marks_at(lesson, lesson["steps"][0]["frame"], "graph", "node")
    left, cut, right = ([across[n["id"]] for n in nodes if n["role"] == role] for role in ("left", "cut", "right"))
    assert max(left) < min(cut) == max(cut) < min(right)


@pytest.mark.parametrize("seed", range(10))
def test_tree_nodes_never_share_a_place(seed):
    tree = nx.bfs_tree(nx.random_labeled_tree(40, seed=seed), 0)
    places = tree_layout(0, tree.successors)
    assert len(set(places.values())) == 40
    assert all(0 <= c <= 1 for place in places.values() for c in place)
