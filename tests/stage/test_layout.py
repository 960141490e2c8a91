"""Graphs are well drawn, whatever their names and the order of their edges."""

import math
import random
import subprocess
import sys
from itertools import combinations
from statistics import mean

import networkx as nx
import pytest

from graphdist.examples import families
from graphdist.examples.graphs import GRAPHS, Shape
from graphdist.stage.graphs.drawing import Drawing
from graphdist.stage.graphs.study import study_input
from graphdist.stage.settings import Settings
from graphdist.workbench.draw.places import places
from tests.oracles import random_tree

FLAT = {
    "path": lambda n, _: nx.path_graph(n),
    "cycle": lambda n, _: nx.cycle_graph(n),
    "ladder": lambda n, _: nx.ladder_graph(n // 2),
    "circular ladder": lambda n, _: nx.circular_ladder_graph(n // 2),
    "ragged strip": lambda n, _: families.grid_strip(n - 1, 3),
    "grid": lambda n, _: nx.grid_2d_graph(math.isqrt(n), math.isqrt(n)),
    "star": lambda n, _: nx.star_graph(n - 1),
    "tree": lambda n, seed: random_tree(n, seed=seed),
    "bushy tree": lambda n, seed: nx.barabasi_albert_graph(n, 1, seed),
    "caterpillar": lambda n, seed: nx.Graph([(v - 1 - (v + 1) % 2, v) for v in range(2, n)] + [(0, 1)]),
    "outerplanar": families.outerplanar,
}


def shuffled(G, seed):
    """As someone might type it."""
    rng = random.Random(seed)
    names = dict(zip(G, rng.sample(range(1000), len(G)), strict=True))
    edges = [[names[v] for v in rng.sample(edge, 2)] for edge in G.edges()]
    return nx.Graph(rng.sample(edges, len(edges)))


def pixels(drawing):
    """In a panel of 500 by 370, unstretched."""
    at, aspect = drawing.layout
    width = min(500, 370 * aspect) if aspect else 500
    return [(x * width, y * (width / aspect if aspect else 370)) for x, y in at]


def crossings(drawing):
    at = pixels(drawing)

    def side(a, b, c):
        (ax, ay), (bx, by), (cx, cy) = at[a], at[b], at[c]
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)

    return sum(
        side(a, b, c) * side(a, b, d) < -1e-3 and side(c, d, a) * side(c, d, b) < -1e-3
        for (a, b), (c, d) in combinations(drawing.edges(), 2)
        if len({a, b, c, d}) == 4
    )


def least_gap(drawing):
    return min(math.dist(p, q) for p, q in combinations(pixels(drawing), 2))


def roomy(n):
    return 6.5 if n > 60 else 10


@pytest.mark.parametrize("n", [7, 20, 60, 150])
@pytest.mark.parametrize("family", FLAT)
def test_trees_cycles_ladders_grids_and_outerplanar_graphs_have_no_crossing_and_no_overlap(family, n):
    drawing = Drawing(shuffled(FLAT[family](n, n), n))
    assert crossings(drawing) == 0
    assert least_gap(drawing) >= roomy(n)


@pytest.mark.parametrize("seed", range(20))
def test_small_planar_graphs_have_no_crossing(seed):
    G = families.series_parallel(8 + seed, seed) if seed % 2 else families.partial_k_tree(8 + seed // 2, 2, seed)
    assert crossings(Drawing(shuffled(G, seed))) == 0


@pytest.mark.parametrize("key", GRAPHS)
def test_no_vertices_overlap_in_the_gallery(key):
    for n in (16, 150) if GRAPHS[key].controls else (16,):
        drawing = Drawing(GRAPHS[key].make(Shape(n)))
        assert least_gap(drawing) >= roomy(len(drawing))


@pytest.mark.parametrize("seed", range(8))
def test_given_positions_that_overlap_are_parted_and_the_others_stay(seed):
    rng, n = random.Random(seed), (12, 40, 150, 150)[seed % 4]
    G = random_tree(n, seed=seed)
    towns = [(0, 0), (1e6, 0), (0, 7e5), (1e6, 7e5)]
    for v in G:
        x, y = rng.choice(towns[:2])
        G.nodes[v]["pos"] = towns[v] if v < 4 else (x + rng.gauss(0, 1e3), y + rng.gauss(0, 1e3))
    G.nodes[5]["pos"] = G.nodes[4]["pos"]
    drawing = Drawing(G)
    assert least_gap(drawing) >= roomy(n)
    (left, top), (right, also_top) = drawing.layout[0][2:4]
    assert (top, also_top) == (0, 0)
    assert right - left > 0.5


def test_given_positions_with_room_are_kept():
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {0: (10, 10), 1: (30, 10), 2: (15, 20)}, "pos")
    assert Drawing(G).layout == ([(0, 1), (1, 1), (0.25, 0)], 2)


@pytest.mark.parametrize("example", ["partial-k-tree", "tree", "karate", "series-parallel"])
def test_the_first_cut_has_its_sides_left_and_right(example):
    study = study_input(Settings({"graph.example": example, "graph.n": 30}))
    left, right = (mean(study.layout[0][v][0] for v in side) for side in study.sides())
    assert left + 0.2 < right


def test_a_long_tail_does_not_squeeze_the_rest():
    assert least_gap(Drawing(nx.lollipop_graph(6, 14))) > 35


def test_components_are_drawn_apart():
    G = nx.disjoint_union_all([nx.cycle_graph(6), nx.petersen_graph(), nx.path_graph(2), nx.empty_graph(3)])
    assert min(math.dist(p, q) for p, q in combinations(places(G), 2)) > 0.4


def test_a_layout_needs_no_numpy_and_is_the_same_in_another_process():
    program = (
        "import sys; sys.modules['numpy'] = None\n"
        "import networkx as nx\n"
        "from graphdist.stage.graphs.drawing import Drawing\n"
        "print(Drawing(nx.florentine_families_graph()).layout, Drawing(nx.petersen_graph()).layout)"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
    assert printed == f"{Drawing(nx.florentine_families_graph()).layout} {Drawing(nx.petersen_graph()).layout}\n"
