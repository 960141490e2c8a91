"""The library in a new process that cannot import NumPy, SciPy or Numba."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import graphdist

ROOT = Path(graphdist.__file__).parents[1]

SMALL = """
import importlib, pkgutil, random
from fractions import Fraction
import networkx as nx, graphdist as gd
from graphdist.distance.reduction import reduce_vectors

for package in ("rangetree", "decomposition", "distance", "examples"):
    for module in pkgutil.walk_packages([f"{gd.__path__[0]}/{package}"], f"graphdist.{package}."):
        if not {"fast", "auto", "all_pairs"} & set(module.name.split(".")):
            importlib.import_module(module.name)
for seed in range(6):
    G, rng = nx.connected_watts_strogatz_graph(12, 4, 0.3, seed=seed), random.Random(seed)
    for *_, data in G.edges(data=True):
        data["weight"] = rng.choice([0, 0.1, 0.2, 0.3, 7])
    for weight, methods in (("weight", []), (None, ["vertex-cover", "vertex-cover-fast"])):
        length = lambda u, v, data: Fraction(str(data.get(weight, 1)))
        d = dict(nx.all_pairs_dijkstra_path_length(G, weight=length))
        for method in ["auto", "all-pairs", "treewidth", *methods]:
            result = gd.distances(G, weight, method)
            assert result.eccentricity == {v: float(max(d[v].values())) for v in G}
            assert result.wiener_index == float(sum(sum(row.values()) for row in d.values()) / 2)
    gd.validate_separator_tree(G, gd.separator_tree(G))
assert gd.diameter(reduce_vectors([(1, 0)], [(0, True)]).graph) == 3
assert gd.RangeTree([(0.5,), (2,)], [3, 4], gd.SUM).query([(0, 2)]) == 7
said = [gd.distances(G).reason]
for H, method in ((nx.disjoint_union_all([G, G, nx.empty_graph(1)]), "auto"), (G, "treewidth-fast")):
    try:
        gd.distances(H, method=method)
    except gd.InputError as error:
        said.append(str(error))
print(said)
"""

LARGE = """
import warnings, networkx as nx, graphdist as gd
from graphdist.distance.fast.machine import LARGE as n

with warnings.catch_warnings(record=True) as caught:
    result = gd.distances(nx.path_graph(n))
assert (result.diameter, result.wiener_index) == (n - 1, (n**3 - n) // 6)
K = nx.complete_graph(120)
nx.set_edge_attributes(K, {(u, v): 5 + (u == 0) for u, v in K.edges}, "weight")
assert gd.wiener_index(K, "weight", "all-pairs") == 5 * len(K.edges) + 119
print([result.method, result.reason, [str(w.message) for w in caught], gd.distances(nx.path_graph(5)).reason])
"""


def run(code):
    return ast.literal_eval(subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True))


def without(*packages):
    return f"import sys; sys.modules.update(dict.fromkeys({packages}))\n"


def test_small_graphs_need_none_of_them():
    reason, apart, engine = run(without("numpy", "scipy", "numba", "pandas") + SMALL)
    assert "slow way" in reason
    assert "3 components" in apart
    assert "needs NumPy" in engine


@pytest.mark.slow
@pytest.mark.parametrize("installed", [False, True], ids=["absent", "broken"])
def test_without_numba_a_large_graph_is_answered_the_slow_way(tmp_path, installed):
    (tmp_path / "numba.py").write_text("raise ImportError('Numba needs an older NumPy')")
    (tmp_path / "scipy.py").write_text("raise ValueError('numpy.dtype size changed')")
    start = f"import sys; sys.path.insert(0, {str(tmp_path)!r})\n" if installed else without("numba", "scipy")
    method, reason, (warning,), small = run(start + LARGE)
    assert method == "treewidth-fast"
    assert "slow way" in warning
    assert reason.endswith(warning)
    assert "slow way" not in small
