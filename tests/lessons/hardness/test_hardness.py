import random
import re
from itertools import combinations, product

import networkx as nx
import pytest

from graphdist.decomposition.tree_decomposition import TreeDecomposition, validate_decomposition
from graphdist.errors import InputError
from graphdist.lessons.hardness import instances
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain
from tests.lessons.playing import marks_at, played, rows_at, said

ONE_HUB = "Every a would be 2 from every b"


def own(a, b):
    return {"hardness.example": "own", "hardness.a": a.replace(" / ", "\n"), "hardness.b": b.replace(" / ", "\n")}


def sentence(lesson, words):
    return next(text for k in range(len(lesson["steps"])) if words in (text := said(lesson, k)))


def assert_true_to_the_vectors(settings):
    """Checks the graph that is drawn, with networkx, against the vectors as text."""
    lesson = played("hardness", settings)
    A, B = (text.split() for text in instances.texts(Settings(settings)).values())
    pairs = {(f"a{i}", f"b{j}"): not int(a, 2) & int(b, 2) for i, a in enumerate(A, 1) for j, b in enumerate(B, 1)}
    frame = lesson["steps"][0]["frame"]
    G = nx.Graph((edge["a"], edge["b"]) for edge in marks_at(lesson, frame, "graph", "edge"))
    distance, wiener = dict(nx.shortest_path_length(G)), int(nx.wiener_index(G))
    assert nx.diameter(G) == 2 + any(pairs.values())
    cells = {tuple(node["refs"][1:]): int(node["text"]) for node in marks_at(lesson, frame, "pairs", "node")}
    assert (
        cells
        == {pair: 2 + orthogonal for pair, orthogonal in pairs.items()}
        == {p: distance[p[0]][p[1]] for p in pairs}
    )
    for method, *results in rows_at(lesson, -1, "runs"):
        if (method, results[0]) != ("Algorithm E", "gave up"):
            assert results == [str(nx.diameter(G)), "–" if method == "Algorithm F" else str(wiener)]
    assert f"= {wiener - sum(pairs.values())}. It is {wiener}" in sentence(lesson, "would be n(n − 1) − m")
    assert ("finds nothing" in sentence(lesson, "That is a box")) == (not any(pairs.values()))
    assert_rules_hold(lesson, G, pairs)
    for a, b in pairs:
        edges = marks_at(lesson, lesson["targets"][f"pair:{a}:{b}"]["frame"], "graph", "edge")
        path = nx.Graph((edge["a"], edge["b"]) for edge in edges if edge.get("role") in ("answer", "current"))
        assert all(G.has_edge(*edge) for edge in path.edges)
        assert nx.shortest_path_length(path, a, b) == len(path.edges) == distance[a][b]
    return lesson, G, sum(pairs.values())


def assert_rules_hold(lesson, G, pairs):
    distance, steps = dict(nx.shortest_path_length(G)), {step["id"]: step for step in lesson["steps"]}
    others = [distance[u][v] for u, v in combinations(sorted(G), 2) if (u, v) not in pairs]
    assert f"those {len(others)} pairs, the farthest are {max(others)} apart" in plain(steps["others"]["say"])
    assert f"n = {len(G)} vertices and m = {len(G.edges)} edges" in plain(steps["R3"]["say"])
    assert all({*edge} & {*steps["cover"]["about"]} for edge in G.edges)
    joined = nx.compose(G, nx.Graph(("x", b) for _, b in pairs))
    assert {nx.shortest_path_length(joined, *pair) for pair in pairs} == {2}
    for step in lesson["steps"]:
        if folded := re.match(r"The same test on (.*) finds (no|\d+) orth", plain(step["say"])):
            passed = {ref for start, _, refs in step["mentions"] if start < step["say"].index("finds") for ref in refs}
            assert int(folded[2].replace("no", "0")) == sum(pairs[a, b] for a, b in pairs if a in passed)
    told = [step["id"][5:] for step in lesson["steps"] if step["id"].startswith("test@") and not step.get("detail")]
    fates = {a: any(pairs[first, b] for first, b in pairs if first == a) for a, _ in pairs}
    assert sorted(fates[a] for a in told) == sorted(set(fates.values()))


def test_the_examples_show_what_they_say():
    found = {key: assert_true_to_the_vectors({"hardness.example": key}) for key in instances.EXAMPLES}
    assert [found[key][2] for key in ("one-pair", "no-pair", "complements", "zero")] == [1, 0, 6, 3]
    assert not any("gave up" in row for lesson, *_ in found.values() for row in rows_at(lesson, 0, "runs"))
    assert "twins" in sentence(found["twins"][0], "know nothing")
    targets = found["no-pair"][0]["targets"].values()
    flips = [instances.reduction_input(Settings(target["settings"])) for target in targets if "settings" in target]
    assert any(reduction.orthogonal_pairs() for reduction in flips)


def test_single_bits_and_random_sets():
    rng = random.Random(1)
    for a, b in product("01", repeat=2):
        assert_true_to_the_vectors(own(a, b))
    for seed in range(15):
        sizes = {"hardness.n": rng.randint(1, 5), "hardness.d": rng.randint(1, 4), "hardness.seed": seed}
        assert_true_to_the_vectors({"hardness.example": "random"} | sizes)


def test_algorithm_e_gives_up_on_the_largest_input_and_the_rest_goes_on():
    lesson, *_ = assert_true_to_the_vectors({"hardness.example": "random", "hardness.n": 8, "hardness.d": 8})
    assert "Algorithm E gives up" in sentence(lesson, "know nothing")


def test_the_bags_that_are_described_decompose_the_graph():
    lesson, G, _ = assert_true_to_the_vectors({})
    coordinates = frozenset(v for v in G if v[0] == "c")
    bags = [coordinates | {"x", "y"}, *(coordinates | {v, "x" if v[0] == "a" else "y"} for v in G if v[0] in "ab")]
    td = TreeDecomposition(bags, nx.star_graph(len(bags) - 1))
    validate_decomposition(G, td)
    assert f"at most d + 1 = {td.width}" in sentence(lesson, "one bag")


def test_a_click_flips_one_bit_and_keeps_the_step():
    before = played("hardness", own("10 / 11", "01"))
    changes = before["targets"]["bit:a2:1"]["settings"]
    after = played("hardness", changes)
    assert changes == own("10 / 10", "01")
    assert after["thread"] == before["thread"]
    assert [step["id"] for step in after["steps"]] == [step["id"] for step in before["steps"]]


def test_the_right_answers():
    questions = [
        step["question"] for step in played("hardness", own("10 / 11", "01 / 11"))["steps"] if "question" in step
    ]
    right = [[plain(option["label"]) for option in q["options"] if option["right"]] for q in questions]
    assert right == [["b1"], ["There is none"], [ONE_HUB], ["2"], ["3"], ["The coordinates and both hubs"], ["42"]]


def test_what_follows_is_always_conditional():
    lesson = played("hardness")
    start = next(k for k, step in enumerate(lesson["steps"]) if step.get("chapter") == "What follows")
    claims = [text for k in range(start, len(lesson["steps"])) if "exp o" in (text := said(lesson, k))]
    assert len(claims) == 4
    assert all("conjecture" in text for text in claims)


def test_vectors_may_be_written_in_several_ways():
    assert played("hardness", own("(1, 0) /  / [1;1]", " 0 1 \r")) == played("hardness", own("10 / 11", "01"))


@pytest.mark.parametrize(
    ("a", "b", "message"),
    [
        ("10 / 12", "01", "Line 2 of A has “2”"),
        ("10", " ", "B is empty"),
        ("10", "011", "a1 has 2 and b1 has 3"),
        ("101010101", "1", "has 9 bits"),
        ("1", "1 / " * 9, "B has 9 vectors"),
        ("1" * 5000, "1", "A is too long"),
    ],
    ids=range(6),
)
def test_bad_vectors_get_a_message(a, b, message):
    with pytest.raises(InputError, match=message):
        played("hardness", own(a, b))


@pytest.mark.parametrize("junk", [7.5, [1], {"a": 1}])
def test_junk_settings_give_the_defaults(junk):
    assert played("hardness", {"hardness.example": junk}) == played("hardness")
    assert played("hardness", {"hardness.example": "own", "hardness.a": junk, "hardness.b": junk}) == played("hardness")
