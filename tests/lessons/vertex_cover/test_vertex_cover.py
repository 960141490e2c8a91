"""The three parts of the Vertex cover lesson, against networkx and brute force."""

from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from graphdist.lessons.changing import ways_out
from graphdist.sharing import links
from graphdist.stage.form import Button, Link, RefusalError
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain
from tests.lessons.playing import played, rows_at, said, step_named, typed_graph
from tests.lessons.vertex_cover.reading import INPUTS, covers, graph, notes, own, part, shown, typed, with_role


def round_a_hub(*parts):
    """A hub that a leaf forces into the cover, which leaves these graphs as separate parts of the kernel."""
    G = nx.disjoint_union_all(parts)
    G.add_edges_from([("hub", "leaf"), *(("hub", min(c)) for c in list(nx.connected_components(G)))])
    return typed(G)


@pytest.mark.parametrize("settings", [*INPUTS, round_a_hub(nx.cycle_graph(5), nx.petersen_graph(), nx.cycle_graph(4))])
def test_the_search_ends_on_a_minimum_cover(settings):
    G, lesson = graph(settings), part("cover", settings | {"vertex_cover.chosen.own": False})
    cover = with_role(lesson, -1, "cut")
    assert covers(G, cover)
    assert len(cover) == len(G) - nx.max_weight_clique(nx.complement(G), None)[1]


def test_a_branch_shows_what_earlier_parts_took():
    settings = round_a_hub(nx.cycle_graph(4), nx.cycle_graph(5))
    lesson = part("cover", settings)
    last = max(i for i, step in enumerate(lesson["steps"]) if step.get("line") == "K6" and "least" in step["say"])
    assert with_role(lesson, last, "cut") | with_role(lesson, last, "answer") == with_role(lesson, -1, "cut")


def test_a_long_search_is_cut_short_and_says_so():
    settings = typed(nx.random_regular_graph(4, 50, seed=1))
    lesson = part("cover", settings)
    assert "left out" in lesson["steps"][-1]["note"]
    assert covers(graph(settings), with_role(lesson, -1, "cut"))


@pytest.mark.parametrize("settings", INPUTS)
def test_v_gives_the_eccentricities_and_the_wiener_index_in_hops(settings):
    G, lesson = graph(settings), part("v", settings)
    assert notes(lesson, -1) == nx.eccentricity(G)
    assert f"W = {nx.wiener_index(G):,.0f}." in said(lesson, -1)
    cover = with_role(lesson, -1, "cut")
    saved = len(G) - len(cover) - len({frozenset(G[v]) for v in G if v not in cover})
    assert f"saved {saved}." in said(lesson, -1)


@pytest.mark.parametrize("settings", INPUTS)
def test_f_gives_the_eccentricities(settings):
    assert notes(part("f", settings), -1) == nx.eccentricity(graph(settings))


def true_h(G, cover, S):
    fitting = [str(G.nodes[w]["name"]) for w in G if w not in cover and set(G[w]) <= set(S)]
    return "several" if len(fitting) > 1 else fitting[0] if fitting else "none"


@pytest.mark.parametrize("settings", [{}, typed(nx.cycle_graph(6)), own(*"HJKLp"), typed_graph("a")])
def test_the_lattice_ends_with_h_as_defined(settings):
    G, lesson = graph(settings), part("f", settings)
    cover = sorted(with_role(lesson, -1, "cut"))
    subsets = [S for size in range(len(cover) + 1) for S in combinations(cover, size)]
    boxes = {node["id"]: node["text"].split("\n")[1] for node in shown(lesson, -1, "lattice", "node")}
    assert boxes == {"subset:" + ",".join(map(str, S)): true_h(G, cover, S) for S in subsets}


def test_a_large_lattice_is_counted_by_size():
    settings = {"graph.example": "florentine"}
    G, lesson = graph(settings), part("f", settings)
    cover, roles = with_role(lesson, -1, "cut"), {"none": "pruned", "several": "answers"}
    expected = Counter(
        (size, roles.get(true_h(G, cover, S), "answer"))
        for size in range(len(cover) + 1)
        for S in combinations(cover, size)
    )
    bars = shown(lesson, -1, "lattice", "area")
    lefts = sorted({bar["points"][0][0] for bar in bars})
    assert {(lefts.index(bar["points"][0][0]), bar["role"]): int(bar["text"]) for bar in bars} == expected


def test_the_default_shows_every_idea():
    sentences = {
        name: " ".join(plain(step["say"]) for step in part(name)["steps"] if not step.get("detail"))
        for name in ("cover", "v", "f")
    }
    assert all(idea in sentences["cover"] for idea in ("one edge left", "we branch", "ruled out"))
    assert "save 3 searches" in sentences["v"]
    assert all(idea in sentences["f"] for idea in ("= several", "different vertices", "shortcut", "= d =", "= d + 1 ="))


def test_figure_4_has_the_paper_s_cover_and_its_witness():
    lesson = part("f", {"graph.example": "figure-4"})
    sentences = [plain(step["say"]) for step in lesson["steps"]]
    assert any("E(v) = {p, q, r}" in sentence for sentence in sentences)
    assert any("h(E(v)) = u" in sentence and "e(v) = d + 1 = 3" in sentence for sentence in sentences)


def test_the_work_of_f_grows_by_about_k_for_each_twin():
    def counted(twins):
        settings = typed(nx.complete_bipartite_graph(4, twins))
        return int(rows_at(part("f", settings), -1, "terms")[-1][1].replace(",", ""))

    assert 4 <= (counted(120) - counted(20)) / 100 <= 3 * 4


@pytest.mark.parametrize("name", ["cover", "v", "f"])
def test_a_set_that_is_no_cover_shows_the_edges_that_it_misses(name):
    lesson, G = part(name, own("H", "J", "nobody", 7)), graph({})
    missed = [edge for edge in shown(lesson, 0, "graph", "edge") if edge.get("role") == "wrong"]
    names = {"".join(sorted(G.nodes[int(edge[end][1:])]["name"] for end in "ab")) for edge in missed}
    assert names == {"Kx", "Ky", "Kz", "Kt", "KL", "Lg"}
    assert said(lesson, 1).startswith("A hint: K would cover 5")
    assert lesson["targets"]["v0"]["settings"] == own("J")


def test_a_cover_is_compared_with_a_minimum():
    assert "has only 4 vertices" in said(part("cover", own(*"HJKLp")), -1)
    assert "this one is a minimum" in said(part("cover", own(*"HJKg")), -1)


@pytest.mark.parametrize("name", ["cover", "v", "f"])
def test_only_a_graph_with_lengths_is_told_about_hops(name):
    assert "counts hops" in part(name, {"graph.example": "three-bridges"})["steps"][0]["note"]
    assert "note" not in part(name)["steps"][0]


@pytest.mark.parametrize(
    ("name", "settings", "why"),
    [
        ("f", {"graph.example": "cycle", "graph.n": 40}, "This cover has 20 vertices"),
        ("cover", typed(nx.random_regular_graph(4, 80, seed=1)), "branches too often"),
    ],
)
def test_a_refusal_offers_a_button_that_leads_to_a_lesson(name, settings, why):
    with pytest.raises(RefusalError, match=why) as refusal:
        part(name, settings)
    button, link = ways_out(refusal.value, Settings(settings))
    assert (type(button), type(link), link.page) == (Button, Link, "Explore")
    assert notes(played("vertex_cover", settings | button.changes), -1) == nx.eccentricity(graph(settings))


def test_it_opens_on_algorithm_v_but_a_link_of_version_1_on_the_cover():
    assert played("vertex_cover")["title"].startswith("Algorithm V")
    old = played("vertex_cover", links.decode(links.encode({}) | {"v": "1"}, "Vertex_cover"))
    assert old["steps"][step_named(old, "1")]["id"] == "K1"
