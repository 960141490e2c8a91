import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

import graphdist as gd
from graphdist.examples.families import partial_k_tree
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.lessons.guided_path.stops import STOPS
from graphdist.stage.graphs.drawing import TooLargeToStepError
from graphdist.stage.graphs.layout import tree_layout
from graphdist.stage.inputs import graph_input
from graphdist.stage.settings import Settings
from tests.lessons.playing import marks_at, played, rows_at, said, typed_graph

AWKWARD = {
    "one vertex": "source, target / a",
    "one edge": "a b",
    "short path": "a b / b c",
    "star": " / ".join(f"hub {leaf}" for leaf in "abcdefgh"),
    "clique": " / ".join(f"{u} {v}" for u, v in nx.complete_graph(6).edges),
    "zeros": "a b 0 / b c 0 / c e 0 / e g 0 / g a 0 / g h 0",
    "floats": "0 1 0.30000000000000004 / 1 2 2.5999999999999996 / 2 3 1e-12 / 3 4 0.5 / 4 5 1e9 / 5 0 2",
}
CASES = {key: {"graph.example": key} for key in GRAPHS} | {key: typed_graph(text) for key, text in AWKWARD.items()}
RUN = {"eccentricities.mode": "run"}


def number(cell):
    return -math.inf if cell == "−∞" else Fraction(Decimal(cell.replace("−", "-")))


def exact(G):
    H = nx.empty_graph(map(str, G))
    H.add_weighted_edges_from((str(u), str(v), Fraction(str(w))) for u, v, w in G.edges(data="weight", default=1))
    return H


def random_graph(seed):
    rng = random.Random(seed)
    G = partial_k_tree(rng.randint(7, 15), rng.randint(1, 4), seed)
    return typed_graph(" / ".join(f"v{u} v{v} {rng.choice([0, 0.1, 0.2, 0.3, 1])}" for u, v in G.edges))


@pytest.mark.parametrize("settings", CASES.values(), ids=CASES)
def test_every_example_plays_and_ends_on_the_true_eccentricities(settings):
    played("separators", settings)
    assert "disagrees" not in said(played("eccentricities", settings), -1)
    cells = [cell for row in rows_at(played("eccentricities", settings | RUN), -1, "found") for cell in row]
    shown = dict(zip(cells[::2], map(number, cells[1::2]), strict=True))
    assert shown == nx.eccentricity(exact(graph_input(Settings(settings))), weight="weight")


@pytest.mark.parametrize("seed", range(6))
def test_what_has_been_seen_so_far_never_passes_the_eccentricity(seed):
    settings = random_graph(seed)
    true = nx.eccentricity(exact(graph_input(Settings(settings))), weight="weight")
    lesson = played("eccentricities", settings | RUN)
    for step in range(0, len(lesson["steps"]), 7):
        cells = [cell for row in rows_at(lesson, step, "found") for cell in row]
        for name, cell in zip(cells[::2], cells[1::2], strict=True):
            assert cell == "?" or (number(cell[2:]) <= true[name] if "≥" in cell else number(cell) == true[name])


@pytest.mark.parametrize("seed", range(20))
def test_one_vertex_follows_the_definition_and_hands_over_the_same_query(seed):
    settings = random_graph(seed)
    G = exact(graph_input(Settings(settings)))
    d, root = dict(nx.all_pairs_dijkstra_path_length(G)), gd.separator_tree(G)
    if not root.Z:
        assert said(played("separators", settings), -1).startswith("This graph is one leaf")
        return
    rng = random.Random(seed)
    x, Z = rng.choice(sorted(set(G) - set(root.Z))), rng.sample(root.Z, len(root.Z))
    Y = root.Y if x in root.X else root.X
    owner = {y: min(Z, key=lambda z: d[x][z] + d[z][y]) for y in Y}
    expected = [max((d[z][y] for y in Y if owner[y] == z), default=-math.inf) for z in Z]
    lesson = played("eccentricities", settings | {"eccentricities.chosen.x": x, "eccentricities.chosen.Z": Z})
    assert [number(row[3]) for row in rows_at(lesson, 0, "sums")] == expected
    queries = [played("query", action["settings"]) for action in lesson["actions"] if action["page"] == "Query"]
    assert [number(said(query, -1).split()[3].rstrip(".")) for query in queries] == expected


def test_figure_3():
    lesson = played("eccentricities", {"graph.example": "figure-3"})
    assert [row[3] for row in rows_at(lesson, 0, "sums")] == ["1", "2", "1"]
    assert "e(x;Y) = max(2, 3, 2) = 3" in said(lesson, -1)


def test_the_default_has_three_unequal_distances_and_a_tie():
    lesson = played("eccentricities")
    assert len({row[1] for row in rows_at(lesson, 0, "sums")}) == 3
    assert any(" tie," in said(lesson, step) for step in range(len(lesson["steps"])))


def test_a_set_that_does_not_separate_is_refused():
    with pytest.raises(gd.InputError, match="no separator"):
        played("eccentricities", {"eccentricities.chosen.Z": ["H", "J"]})


def test_a_piece_shows_its_shortcuts_and_balance():
    facts = dict(rows_at(played("separators"), 0, "facts"))
    G = graph_input(Settings())
    assert facts["Shortcuts"] == ", ".join(
        f"{a}–{b}: {nx.shortest_path_length(G, a, b, 'weight')}" for a, b in ("HJ", "HK", "JK")
    )
    assert facts["Balance"] == "2.8 ≤ 8 ≤ 11.2"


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


def test_the_users_decomposition_is_used_or_refused():
    cycle = typed_graph("1 2 / 2 3 / 3 4 / 4 1")
    assert "Your largest bag has k = 4" in said(
        played("separators", cycle | {"graph.td": b"s td 1 4 4\nb 1 1 2 3 4"}), 1
    )
    with pytest.raises(gd.InputError, match="no bag holds both ends"):
        played("separators", cycle | {"graph.td": b"s td 2 3 4\nb 1 1 2 3\nb 2 3 4\n1 2"})


def test_the_papers_threshold_stops_at_once():
    lesson = played("eccentricities", RUN | {"graph.paper_threshold": True})
    assert [step.get("line") for step in lesson["steps"]] == [None, "E1", None]


@pytest.mark.parametrize("example", ["partial-k-tree", "grid"])
def test_the_limit_on_graphs(example):
    largest = {"graph.example": example, "graph.n": 150, "graph.width": 4, "graph.lengths": True}
    assert said(played("eccentricities", largest | RUN), -1).endswith("150 of 150.")
    with pytest.raises(TooLargeToStepError, match="Explore"):
        played("separators", largest | {"graph.n": 151})


@pytest.mark.parametrize(("molecule", "published"), [("octane", 84), ("isooctane", 66), ("naphthalene", 109)])
def test_the_molecules_have_their_published_wiener_index(molecule, published):
    assert gd.wiener_index(GRAPHS[molecule].make(Shape()), method="treewidth") == published


@pytest.mark.parametrize("key", [key for key, example in GRAPHS.items() if example.controls])
@pytest.mark.parametrize("shape", [Shape(4, 0, 1), Shape(4, 1, 8), Shape(37, 2, 4)])
def test_the_families_are_connected_at_any_setting(key, shape):
    assert nx.is_connected(GRAPHS[key].make(shape))


def test_home_and_the_first_stop_compute_their_numbers():
    G = graph_input(Settings())
    d = nx.single_source_dijkstra_path_length(G, "A")
    assert f"at distance {max(d[y] for y in 'HJKMNPSTU')}." in said(played("home"), 0)
    assert f"diameter, {nx.diameter(G, weight='weight')}," in said(played("guided_path"), -2)


@pytest.mark.parametrize("stop", STOPS, ids=lambda stop: stop.title)
def test_a_stop_opens_its_example_and_keeps_what_the_user_typed(stop):
    settings = Settings(typed_graph("not a graph, 1, x") | {"points.source": "text", "points.text": "?"})
    settings.update(stop.settings)
    assert played(stop.page.lower(), settings.values)["steps"]
    assert (settings.text("graph.text"), settings.text("points.text")) == ("not a graph, 1, x", "?")


def test_an_edge_that_tied_paths_share_has_the_winners_colour():
    lesson = played("eccentricities", {"graph.example": "circular-ladder"})
    assert "z₂ and z₄ tie" in said(lesson, 3)
    edges = marks_at(lesson, lesson["steps"][3]["frame"], "graph", "edge")
    assert [edge["role"] for edge in edges if (edge["a"], edge["b"]) == ("v5", "v6")] == ["group1"]
