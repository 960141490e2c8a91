"""The first unit, and the checks. Each right answer is worked out again here, from what the student is shown."""

import re
from collections import Counter
from math import comb

import networkx as nx
import pytest

from graphdist.lessons.guided_path.checks import CHECKS
from graphdist.stage.inputs import graph_input
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain
from tests.lessons.playing import marks_at, played, said

SEEDS = pytest.mark.parametrize("seed", range(8))


class Sheet:
    """One unit's checks, as they are on the screen."""

    def __init__(self, unit, seed):
        self.lesson = played("guided_path", {"guided_path.checks": unit, "guided_path.seed": seed})
        self.questions = {step["id"]: step["question"] for step in self.lesson["steps"] if "question" in step}
        panels = [panel for column in self.lesson["columns"] for slot in column["slots"] for panel in slot["panels"]]
        for spec in (panel["spec"] for panel in panels if panel["id"] == "graph"):
            self.names = {node["id"]: node["label"] for node in spec["nodes"]}
            self.G = nx.Graph(
                (self.names[e["from"]], self.names[e["to"]], {"weight": int(e.get("label") or 1)})
                for e in spec["edges"]
            )
            self.d = dict(nx.all_pairs_dijkstra_path_length(self.G))

    def right(self, id):
        return {plain(option["label"]) for option in self.questions[id]["options"] if option["right"]}

    def number(self, id):
        (label,) = self.right(id)
        return int(label.replace("−", "-"))

    def prompt(self, id, pattern):
        return re.search(pattern, plain(self.questions[id]["prompt"])).groups()

    def marks(self, id, panel, kind="node"):
        return marks_at(self.lesson, self.questions[id]["frame"], panel, kind)

    def vertices(self, id, *roles):
        return [self.names[mark["id"]] for mark in self.marks(id, "graph") if mark.get("role", "").startswith(roles)]

    def noted(self, id, note):
        return next(self.names[mark["id"]] for mark in self.marks(id, "graph") if mark.get("note") == note)

    def points(self, id):
        return {
            mark["label"].split(":")[0]: (*mark["at"], int(mark["label"].split(":")[1]))
            for mark in self.marks(id, "points")
        }


def halves(items, name=""):
    """The nodes of a tree on a sorted list."""
    yield name, items
    if len(items) > 1:
        middle = (len(items) + 1) // 2
        yield from (*halves(items[:middle], name + "L"), *halves(items[middle:], name + "R"))


def highest_inside(points, low, high):
    tree = dict(halves(sorted(points.values())))
    inside = {name for name, held in tree.items() if all(low <= point[0] <= high for point in held)}
    return {name or "ε" for name in inside if not name or name[:-1] not in inside}


def test_home_and_the_first_unit_compute_their_numbers():
    G = graph_input(Settings())
    d = nx.single_source_dijkstra_path_length(G, "A")
    assert f"at distance {max(d[y] for y in 'HJKMNPSTU')}." in said(played("home"), 0)
    lesson = played("guided_path")
    assert f"diameter, {nx.diameter(G, weight='weight')}," in said(lesson, -3)
    x, y, least = re.search(r"From (\w) to (\w) .* the least, (\d+),", said(lesson, -2)).groups()
    assert nx.dijkstra_path_length(G, x, y) == int(least)


@SEEDS
def test_searches(seed):
    s = Sheet("searches", seed)
    assert s.number("eccentricity") == max(s.d[s.prompt("eccentricity", r"of (\w)\?")[0]].values())
    x, y, *Z = s.prompt("across", r"from (\w) to (\w) passes (\w) or (\w)")
    assert s.number("across") == s.d[x][y]
    assert not nx.has_path(nx.restricted_view(s.G, Z, []), x, y)


@SEEDS
def test_line(seed):
    s = Sheet("line", seed)
    points = s.points("taken")
    assert s.right("taken") == highest_inside(points, *map(int, s.prompt("taken", r"\[(\d+), (\d+)\]")))
    name, value = s.prompt("update", r"of (\w) rises from \d to (\d)")
    holders = [held for _, held in halves(sorted(points.values())) if points[name] in held]
    assert s.number("update") == sum(max(point[-1] for point in held) < int(value) for held in holders)


@SEEDS
def test_build_and_query(seed):
    s = Sheet("build", seed)
    points = s.points("holds")
    first = dict(halves(sorted(points, key=points.get)))
    by_x, by_y = s.prompt("holds", r"node (\w)D(\w)")
    assert s.right("holds") == set(dict(halves(sorted(first[by_x], key=lambda name: points[name][1])))[by_y])
    assert s.number("copies") == sum(s.prompt("copies", r"point (\w)\?")[0] in held for held in first.values())
    s = Sheet("query", seed)
    assert s.right("turns") == highest_inside(s.points("turns"), *map(int, s.prompt("turns", r"\[(\d+), (\d+)\]")))
    assert s.number("empty") == len(s.right("turns"))
    terms, total = re.search(r"once: (.*) = (\d+)", said(s.lesson, -1)).groups()
    assert sum(map(int, terms.split("+"))) == int(total)


@SEEDS
def test_treewidth(seed):
    s = Sheet("treewidth", seed)
    bags = {mark["id"]: set(mark["text"].split()) for mark in s.marks("width", "bags")}
    tree = nx.Graph((mark["a"], mark["b"]) for mark in s.marks("width", "bags", "edge"))
    assert s.number("width") == max(map(len, bags.values())) - 1
    (v,), (changed,) = (
        s.prompt("broken", r"take (\w) out"),
        [m["id"] for m in s.marks("broken", "bags") if m.get("focus")],
    )
    less = bags | {changed: bags[changed] - {v}}
    lost = any(not any({a, b} <= bag for bag in less.values()) for a, b in s.G.edges)
    apart = not nx.is_connected(tree.subgraph(b for b, bag in less.items() if v in bag))
    (answer,) = s.right("broken")
    assert ("edge" in answer, "apart" in answer) == (lost, apart)
    left, right = (
        set().union(*(bags[m["id"]] for m in s.marks("cut", "bags") if m["role"] == role)) for role in ("left", "right")
    )
    assert s.right("cut") == left & right
    assert not list(nx.edge_boundary(s.G, left - right, right - left))


@SEEDS
def test_separators(seed):
    s = Sheet("separators", seed)
    ends = s.prompt("separator", r"separates (\w) from (\w)")
    for option in s.questions["separator"]["options"]:
        assert option["right"] != nx.has_path(nx.restricted_view(s.G, re.findall(r"\w", option["label"]), []), *ends)
    a, b = s.prompt("shortcut", r"shortcut (\w)–(\w)")
    assert s.number("shortcut") == s.d[a][b]
    v, b = s.prompt("forgotten", r"from (\w) to (\w)")
    inside = s.G.subgraph(s.vertices("shortcut", "left", "cut"))
    assert s.number("forgotten") == nx.dijkstra_path_length(inside, v, b) > s.d[v][b] == s.d[v][a] + s.d[a][b]


@SEEDS
def test_link_and_run(seed):
    s = Sheet("link", seed)
    x, y, *Z = (s.noted("owner", note) for note in ("x", "y", "z₁", "z₂", "z₃"))
    assert s.right("owner") == {"z" + "₁₂₃"[min(range(3), key=lambda i: s.d[x][Z[i]] + s.d[Z[i]][y])]}
    for v in s.G:
        d1, d2 = s.d[Z[0]], s.d[Z[1]]
        assert (d1[x] + d1[v] <= d2[x] + d2[v]) == (d1[v] - d2[v] <= s.number("side"))
    assert s.number("side") == s.d[x][Z[1]] - s.d[x][Z[0]]
    s = Sheet("run", seed)
    assert s.number("combine") == max(s.d[s.noted("combine", "x")].values())
    detour, distance = map(int, re.search(r"length (\d+), and the distance is (\d+)", said(s.lesson, -1)).groups())
    assert detour > distance


@SEEDS
def test_costs(seed):
    s = Sheet("bounds", seed)
    h = int(re.search(r"n = (\d+)", said(s.lesson, 0))[1]).bit_length() - 1
    names = [option["label"] for option in s.questions["name"]["options"]]
    assert s.right("name") == {name for name in names if name.count("D") < 3 and len(name.replace("D", "")) <= h}
    i, j = map(int, s.prompt("count", r"with (\d) letters L or R and (\d)"))
    assert s.number("count") == comb(i + j, j)
    s = Sheet("time", seed)
    assert s.number("level") == len(s.G) + len(s.vertices("level", "cut"))


@SEEDS
def test_by_hand(seed):
    s = Sheet("by-hand", seed)
    x, y, *Z = (s.noted("distance", note) for note in ("x", "y", "z₁", "z₂"))
    Y = [y, *s.vertices("distance", "right", "leader")]
    owner = {v: min(Z, key=lambda z: s.d[x][z] + s.d[z][v]) for v in Y}
    assert (s.number("distance"), s.number("point")) == (s.d[Z[1]][y], s.d[Z[0]][y] - s.d[Z[1]][y])
    assert s.right("inside") == {v for v in Y if owner[v] == Z[0]}
    for i, (z, rival) in enumerate((Z, Z[::-1]), 1):
        assert all((owner[v] == z) == (s.d[z][v] - s.d[rival][v] <= s.number(f"box@z{i}")) for v in Y)
        assert s.number(f"query@z{i}") == max(s.d[z][v] for v in Y if owner[v] == z)
    assert s.number("eccentricity") == max(s.d[x].values())


@pytest.mark.parametrize("unit", CHECKS)
def test_each_try_is_new_has_hints_and_favours_no_place(unit):
    sheets = [Sheet(unit, seed) for seed in range(100, 124)]
    assert len({repr(sheet.lesson["marks"]) + repr(sheet.lesson["columns"]) for sheet in sheets}) > 18
    for id, first in sheets[0].questions.items():
        asked = [sheet.questions[id] for sheet in sheets]
        assert all(len(question["hints"]) == 2 for question in asked)
        if "otherwise" not in first and not first["several"]:
            places = Counter([option["right"] for option in question["options"]].index(True) for question in asked)
            assert max(places.values()) < 0.65 * len(asked)
