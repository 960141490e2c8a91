"""The library, called as users of networkx and pandas call theirs."""

import datetime
import random
from decimal import Decimal
from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import graphdist as gd

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

FIGURES = ["eccentricity", "diameter", "radius", "center", "periphery", "wiener_index"]
KINDS = [nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph]
MEASURING = [
    gd.distances,
    *(getattr(gd, name) for name in FIGURES),
    partial(gd.eccentricity, v="a"),
    lambda G, weight=None: gd.visiting_eccentricities(G, "a", ["b"], ["b"], weight),
]


def roads(seed, kind=nx.Graph):
    """Each road runs both ways. Those that are closed leave the graph connected."""
    G, rng = nx.wheel_graph(9), random.Random(seed)
    for u, _, data in G.edges(data=True):
        data.update(km=rng.randint(1, 30), closed=u != 0 and rng.random() < 0.4)
    G = kind(G)
    if G.is_multigraph():
        G.add_edges_from([(2, 6), (6, 2), (0, 1), (1, 0)], km=rng.randint(1, 30), closed=False)
    return G


@pytest.mark.parametrize("method", ["auto", "treewidth", "all-pairs"])
@pytest.mark.parametrize("v", [0, 5, np.int64(3), 2.0, [4, 1], (4, 1), {2}, range(3), np.array([1, 2]), [], None])
def test_v_picks_vertices(v, method):
    G = roads(1)
    assert gd.eccentricity(G, "km", method, v=v) == nx.eccentricity(G, v, weight="km")


def test_a_tuple_that_is_a_vertex_is_not_a_collection():
    assert gd.eccentricity(nx.grid_2d_graph(3, 4), v=(0, 1)) == 4


@pytest.mark.parametrize("v", ["ab", "z", 7, ["a", "z"], (9, 9), [["a"]]])
def test_an_unknown_v_is_refused(v):
    with pytest.raises(gd.InputError, match="is not a vertex"):
        gd.eccentricity(nx.path_graph("abc"), v=v)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(5))
def test_a_function_gives_lengths_and_hides_edges(kind, seed):
    G = roads(seed, kind)

    def minutes(u, v, data):
        parallel = data.values() if G.is_multigraph() else [data]
        return min((2 * road["km"] + u + v for road in parallel if not road["closed"]), default=None)

    for name in FIGURES:
        halved = name == "wiener_index" and G.is_directed()  # networkx sums over ordered pairs there.
        expected = getattr(nx, name)(G, weight=minutes)
        assert getattr(gd, name)(G, weight=minutes) == (expected / 2 if halved else expected)


def test_hidden_edges_can_disconnect():
    with pytest.raises(gd.DisconnectedError, match="2 components"):
        gd.diameter(nx.path_graph(4), lambda u, v, data: None if u + v == 3 else 1)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("function", [*MEASURING, gd.tree_decomposition, gd.separator_tree, gd.vertex_cover])
def test_dropped_directions_are_warned_of_at_the_callers_line(kind, function):
    with pytest.warns(UserWarning, match="Directions are dropped: a → b") as caught:
        function(nx.cycle_graph("abcde", kind))
    assert {warning.filename for warning in caught} == {__file__}
    function(kind(nx.cycle_graph("abcde")))


def test_lengths_that_differ_by_direction_are_warned_of():
    G = nx.DiGraph([(0, 1, {"km": 5}), (1, 0, {"km": 3})])
    assert gd.diameter(G) == 1
    for graph, weight in ((G, "km"), (nx.path_graph(2), lambda u, v, data: 3 + u)):
        with pytest.warns(UserWarning, match="Directions are dropped"):
            assert gd.diameter(graph, weight) == 3


@pytest.mark.parametrize("function", MEASURING)
def test_a_vertex_in_the_place_of_weight_is_warned_of(function):
    G = nx.path_graph("abc")
    with pytest.warns(UserWarning, match="names a vertex.*v=vertex"):
        function(G, "b")
    function(G, "weight")
    G.edges["b", "c"]["b"] = 4
    function(G, "b")


@pytest.mark.parametrize("weight", [0, True, ["a"], {"a": 1}, ([],), np.arange(2)])
def test_a_weight_of_another_kind_is_refused(weight):
    with pytest.raises(gd.InputError, match="v=vertex"):
        gd.eccentricity(nx.path_graph(3), weight)


def test_a_column_without_a_header_is_named_by_its_number():
    G = nx.from_pandas_edgelist(pd.DataFrame([["a", "b", 4], ["b", "c", 5]]), 0, 1, edge_attr=[2])
    assert gd.diameter(G, 2) == 9


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("code", "?" + np.typecodes["AllInteger"] + np.typecodes["Float"])
def test_every_numpy_number_is_a_length(kind, code):
    dtype = np.dtype(code)
    text = {"b": "1", "f": "0.1"}.get(dtype.kind) or str(np.iinfo(dtype).max)
    for length in (dtype.type(text), np.array(dtype.type(text))):
        G = nx.path_graph(4)
        nx.set_edge_attributes(G, length, "weight")
        assert Fraction(str(gd.diameter(kind(G), "weight"))) == 3 * Fraction(text)


@pytest.mark.parametrize(
    "bad",
    [
        *("7", b"7", [1], (1,), {1: 1}, 1j, object(), datetime.timedelta(1), Decimal("sNaN")),
        *(np.timedelta64(5, "s"), np.timedelta64("NaT"), np.datetime64("2020"), np.complex64(1), np.str_("7")),
        *(np.array([1, 2]), np.array([1]), pd.NA, pd.NaT, pd.Timedelta("1h"), pd.Series([1])),
    ],
    ids=lambda bad: type(bad).__name__,
)
def test_a_length_of_the_wrong_type_is_refused_by_its_edge(bad):
    for kind in KINDS:
        G = kind([("a", "b", {"weight": 1.5}), ("b", "c", {"weight": bad})])
        for weight in ("weight", lambda u, v, data: bad if "c" in (u, v) else 1):
            with pytest.raises(gd.InputError, match="Edge b – c: the length"):
                gd.diameter(G, weight)


def test_networkxs_own_decomposition_is_refused_in_words():
    G = nx.path_graph(3)
    with pytest.raises(gd.InputError, match="must be a TreeDecomposition"):
        gd.distances(G, decomposition=nx.approximation.treewidth_min_degree(G)[1])
