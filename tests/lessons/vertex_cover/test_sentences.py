"""Each rule that the Vertex cover lesson states, and each answer, against networkx and brute force on seeded graphs."""

import random
import re
from collections import Counter
from functools import cache
from itertools import combinations, pairwise

import networkx as nx
import pytest

from graphdist.stage.text import plain
from tests.lessons.playing import typed_graph
from tests.lessons.vertex_cover.reading import graph, own, part, shown, typed, with_role


def hubs(seed, k, n):
    """A path of k hubs, and other vertices that hang from one or two of them."""
    rng, G = random.Random(seed), nx.path_graph(k)
    G.add_edges_from((v, c) for v in range(k, n) for c in rng.sample(range(k), rng.choice((1, 2))))
    return G


CASES = [
    typed_graph("a b"),
    typed_graph("a b / b c"),
    typed(nx.petersen_graph()),
    typed(nx.complete_graph(4)),
    typed(nx.star_graph(3)) | own("v1", "v2", "v3"),
    *(typed(hubs(seed, 2 + seed % 6, 9 + 2 * seed)) for seed in range(10)),
    *(typed(nx.connected_watts_strogatz_graph(8 + seed, 2 + 2 * (seed % 2), 0.5, seed=seed)) for seed in range(8)),
]
every_case = pytest.mark.parametrize("case", range(len(CASES)))


class Run:
    def __init__(self, name, case):
        settings = CASES[case] | ({"vertex_cover.chosen.own": False} if name == "cover" else {})
        self.lesson, numbered = part(name, settings), graph(settings)
        self.names = dict(numbered.nodes(data="name"))
        self.G = nx.relabel_nodes(numbered, self.names)
        self.d = dict(nx.shortest_path_length(self.G))
        self.cover = self.role(-1, "cut")
        self.outside = set(self.G) - self.cover

    def role(self, step, role):
        return {self.names[v] for v in with_role(self.lesson, step, role)}

    def saying(self, pattern):
        """The number of each step whose sentence matches, and then the groups."""
        for i, step in enumerate(self.lesson["steps"]):
            if found := re.search(pattern, plain(step["say"])):
                yield i, *(int(group) if (group or "").isdecimal() else group for group in found.groups())

    def asking(self, pattern):
        """The right labels of each question that matches, and then the groups."""
        for step in self.lesson["steps"]:
            if (question := step.get("question")) and (found := re.search(pattern, plain(question["prompt"]))):
                yield [plain(option["label"]) for option in question["options"] if option["right"]], *found.groups()

    def named(self, step):
        return {self.names[int(ref[1:])] for ref in self.lesson["steps"][step].get("about", ()) if ref[1:].isdecimal()}

    def lit(self, step, role="current"):
        edges = (edge for edge in shown(self.lesson, step, "graph", "edge") if edge.get("role") == role)
        return [tuple(self.names[int(edge[end][1:])] for end in "ab") for edge in edges]

    def with_twin(self, v, w):
        G = self.G.copy()
        G.add_edges_from((w, c) for c in self.G[v])
        assert set(G[w]) == set(G[v])
        return G


run = cache(Run)


def members(text):
    return set(re.findall(r"\w+", text))


def least_cover(G):
    return len(G) - nx.max_weight_clique(nx.complement(G), None)[1]


@every_case
def test_the_argument_about_twins_holds_for_the_pair_that_it_shows(case):
    r = run("v", case)
    ((step, v, w, u, d),) = r.saying(r"The twins (\w+) and (\S+) are equally .* say (\w+)\. .* has (\d+) edge")
    G, has_twins = r.with_twin(v, w), len({frozenset(r.G[x]) for x in r.outside}) < len(r.outside)
    assert (w in r.G) == has_twins == (not list(r.saying("imagine one")))
    for twin, at in [(v, step), (w, step + 1)][: 1 + has_twins]:
        assert nx.shortest_path_length(nx.Graph(r.lit(at)), twin, u) == d == len(r.lit(at))
    rows = [nx.shortest_path_length(G, twin) for twin in (v, w)]
    assert rows[0][u] == rows[1][u] == d
    assert {x for x in G if rows[0][x] != rows[1][x]} == {v, w}
    assert [right for (right,) in r.asking("do the two rows differ")] == [["2"]]

    nx.set_edge_attributes(G, {edge: 3 if w in edge else 1 for edge in G.edges()}, "weight")
    ((_, longer, same),) = r.saying(r"would be (\d+) from \w+, while \w+ is (\d+)")
    assert [longer, same] == [nx.dijkstra_path_length(G, twin, u) for twin in (w, v)]
    assert [right for (right,) in r.asking("had length 3")] == [[str(longer)]]
    for _, a, b, c, far in r.saying(r"as (\w+) and (\w+) do\. .* edge to (\w+), .* the second is (\d+)"):
        assert (r.d[a][c], r.d[b][c]) == (1, far)
        assert set(r.G[a]) & set(r.G[b])


@every_case
def test_what_v_says_of_searches_and_asks_of_changed_graphs(case):
    r = run("v", case)
    classes = Counter(frozenset(r.G[v]) for v in r.outside)
    searches = list(r.saying(r"e\((\w+)\) = (\d+)\. The row adds up to (\d+)"))
    assert len(searches) == len(r.cover) + len(classes)
    for step, v, e, total in searches:
        assert (e, total) == (max(r.d[v].values()), sum(r.d[v].values()))
        assert r.named(step) == {v} | {u for u in r.G if r.d[v][u] == e}
    for step, v, e, total, saved in r.saying(r"twins? of (\w+)\. .* e = (\d+) and the sum (\d+), and save (\d+)"):
        assert len(r.named(step)) == saved + 1 == classes[frozenset(r.G[v])]
        assert {(max(r.d[w].values()), sum(r.d[w].values())) for w in r.named(step)} == {(e, total)}
    for step, low, high in r.saying(r"run from (\d+) to (\d+)"):
        found = sorted(max(r.d[v].values()) for v in r.named(step))
        assert (found[0], found[-1]) == (low, high)
    for (right,), v in r.asking(r"The class of (\w+) has"):
        assert int(right) == sum(sum(r.d[w].values()) for w in r.outside if r.G[w].keys() == r.G[v].keys())
    for right, v in r.asking(r"exactly the neighbours of (\w+)"):
        assert all(r.G[w].keys() == r.G[v].keys() for w in right)
    for ((right,),) in r.asking("no longer be a cover"):
        assert members(right) <= r.outside
    assert [right for (right,) in r.asking("100 more vertices")] == [[str(len(searches))]]


@every_case
def test_each_entry_of_the_matrix_is_the_distance_between_its_headings(case):
    r = run("v", case)
    for step, v in r.saying(r"^(\w+) .* so we search from it"):
        texts = shown(r.lesson, step, "matrix", "text")
        rows = {round(t["at"][1], 3): plain(t["text"]) for t in texts if t.get("side") == "left"}
        columns = {t["at"][0]: plain(t["text"]) for t in texts if t.get("side") == "above" and t["at"][0] < 0.85}
        cells = [(*t["at"], t["text"]) for t in texts if "side" not in t and t["at"][0] < 0.85]
        for area in shown(r.lesson, step, "matrix", "area"):
            if "text" in area:
                cells.append((*(sum(axis) / 4 for axis in zip(*area["points"], strict=True)), area["text"]))
        seen = {}
        for x, y, text in cells:
            w, u = (names[min(names, key=lambda at: abs(at - c))] for names, c in ((rows, y), (columns, x)))
            assert int(plain(text)) == r.d[w][u]
            seen[w, u] = r.d[w][u]
        assert max(d for (w, _), d in seen.items() if w == v) == max(r.d[v].values())


@every_case
def test_what_f_says_of_its_table(case):
    r = run("f", case)

    def fitting(S):
        return [w for w in r.outside if set(r.G[w]) <= S]

    def h(S):
        return "several" if fitting(S)[1:] else next(iter(fitting(S)), "none")

    for step, value in r.saying(r"Who has all its neighbours in .* So h\(S\) = (\w+)"):
        S, say = r.role(step, "box"), plain(r.lesson["steps"][step]["say"])
        smaller = {h(S - {v}) for v in S}
        assert value == h(S)
        assert ("Several vertices fit in a smaller set" in say) == ("several" in smaller)
        assert ("bring nothing" in say) == (smaller == {"none"} != {value})
    for i, step in enumerate(r.lesson["steps"]):
        if "How many vertices outside C" in (question := step.get("question", {"prompt": ""}))["prompt"]:
            assert int(question["options"][0]["label"]) == len(fitting(r.role(i, "box")))
    sizes = Counter(min(len(fitting(set(S))), 2) for k in range(len(r.cover) + 1) for S in combinations(r.cover, k))
    for _, *counts in r.saying(r"complete: .* “none” for (\d+), one vertex for (\d+) and “several” for (\d+)"):
        assert counts == [sizes[0], sizes[1], sizes[2]]


@every_case
def test_what_f_says_of_distances(case):
    r = run("f", case)
    ((step,),) = r.saying("C alone")
    core = nx.Graph(r.G.subgraph(r.cover))
    core.add_edges_from(r.lit(step, "added"), weight=2)
    assert dict(nx.all_pairs_dijkstra_path_length(core)) == {u: {v: r.d[u][v] for v in r.cover} for u in r.cover}
    for _, u, v, via in r.saying(r"(\w+) and (\w+) have no edge, but both are next to (\w+)"):
        assert (r.d[u][v], r.d[u][via], r.d[v][via]) == (2, 1, 1)
    for step, d, v in r.saying(r"d = (\d+), .*E\((\w+)\) = "):
        assert r.named(step) | {v} == {v} | {c for c in r.cover if r.d[v][c] == d}
        assert d == max(r.d[v][c] for c in r.cover)
    for _, v, w, d in r.saying(r"h\(E\((\w+)\)\) = (?:several, such as )?(\w+)\. All .* are (\d+) edges? away"):
        assert {r.d[v][c] for c in r.G[w]} == {d} == {r.d[v][w] - 1}
    for _, v, d in r.saying(r"h\(E\((\w+)\)\) = none: .* less than (\d+) away"):
        assert all(min(r.d[v][c] for c in r.G[w]) < d for w in r.outside)
    for _, v, e in r.saying(r"[sS]o e\((\w+)\) = (?:d = |d \+ 1 = )?(\d+)"):
        assert e == max(r.d[v].values())
    for (right,), v in r.asking(r"What is the eccentricity of (\w+)"):
        assert int(right) == max(r.d[v].values())


@every_case
def test_what_the_search_says_of_its_rules_and_bounds(case):
    r = run("cover", case)

    def left(step):
        """The graph that is still to be covered."""
        return r.G.subgraph(set(r.G) - r.role(step, "faint") - r.role(step, "cut") - r.role(step, "pruned"))

    ((_, low, high),) = r.saying(r"from (\d+) to (\d+) vertices")
    assert low <= least_cover(r.G) <= high
    for step, v in r.saying(r"So we take (\w+)"):
        before, after = r.G.subgraph({*left(step), v}), left(step)
        if room := re.search(r"room for only (\d+)", plain(r.lesson["steps"][step]["say"])):
            assert before.degree[v] > int(room[1])
        else:
            assert least_cover(before) == 1 + least_cover(after)
    for step, needed in r.saying(r"and so need at least (\d+)"):
        assert needed == least_cover(nx.Graph(r.lit(step))) <= least_cover(left(step))
    for step, v, degree in r.saying(r"(\w+) has (\d+) edges left, and no vertex of its part has more"):
        piece = r.G.subgraph({*left(step), v})
        assert piece.degree[v] == degree == max(d for _, d in piece.degree)
    for step, size in r.saying(r"the least cover of this part has (\d+)"):
        assert len(r.role(step, "answer")) == size


def test_the_cases_reach_the_exceptions():
    def said(name):
        return " ".join(plain(step["say"]) for case in range(len(CASES)) for step in run(name, case).lesson["steps"])

    assert all(words in said("v") for words in ("imagine one", "Nor is it enough", "run from", "are twins of"))
    assert all(
        words in said("f")
        for words in ("where the search began", "less than", "that vertex are", "bring nothing", "complete")
    )
    assert all(words in said("cover") for words in ("room for only", "could swap", "triangle", "go back"))


def test_a_large_table_still_tells_its_exceptions_on_the_route():
    steps = part("f", {"graph.example": "karate"})["steps"]
    route = " ".join(plain(step["say"]) for step in steps if not step.get("detail"))
    assert all(words in route for words in ("We may forget", "name only", "different vertices"))


@pytest.mark.parametrize("name", ["v", "f", "cover"])
def test_the_longest_names_leave_every_sentence_readable(name):
    for G in (hubs(2, 4, 12), hubs(5, 3, 9), nx.petersen_graph(), nx.wheel_graph(6)):
        part(name, typed(nx.relabel_nodes(G, lambda v: f"{v}_{'long' * 12}")))


@pytest.mark.parametrize("name", ["v", "f", "cover"])
def test_a_route_is_short_names_only_what_it_marks_and_asks_nothing_trivial(name):
    large = [hubs(1, 9, 150), *([nx.random_regular_graph(3, 40, seed=1)] * (name != "f"))]
    for lesson in [*(run(name, case).lesson for case in range(len(CASES))), *(part(name, typed(G)) for G in large)]:
        steps = lesson["steps"]
        assert sum(not step.get("detail") for step in steps) <= 36
        for step in steps:
            for name_in_it in re.finditer(r"\bv\d+\b", step["say"]):
                assert any(start <= name_in_it.start() < end for start, end, _ in step["mentions"]), step
            assert len(step.get("question", {"options": "ab"})["options"]) > 1
            assert not (step.get("detail") and "question" in step)
        for detail, fold in pairwise(steps):
            if detail.get("detail") and not fold.get("detail"):
                assert re.search("same (way|rule)|likewise|again", plain(fold["say"])), fold
