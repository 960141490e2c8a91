"""What a new process imports, compiles and writes."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import graphdist
from graphdist.distance.fast import cache

ONE_KERNEL = """
from graphdist.distance.fast import cache, compiling, searches
from graphdist.distance.fast.machine import LARGE
from graphdist.graph import index_graph
import networkx as nx
print(cache.holds("breadth_first-64"))
assert searches.levels(index_graph(nx.path_graph(LARGE)), 0).max() == LARGE - 1
print(bool(compiling.compiled(searches.breadth_first).stats.cache_hits))
"""


def run(code, folder, **environment):
    environment = os.environ | {"PYTHONPATH": str(Path(graphdist.__file__).parents[1])} | environment
    return subprocess.check_output([sys.executable, "-c", code], cwd=folder, env=environment, text=True).split()


def test_small_graphs_load_neither_numba_nor_scipy(tmp_path):
    code = """
import sys, graphdist
from graphdist.distance.fast.width import width_bounds
from graphdist.examples.families import grid_strip, with_lengths
from graphdist.graph import index_graph
from graphdist.work import Work
G = with_lengths(grid_strip(300, 4), seed=1)
width_bounds(index_graph(G), Work())
for method in ("auto", "treewidth-fast", "all-pairs"):
    graphdist.distances(G, None, method), graphdist.distances(G, "weight", method)
print(*{"numba", "scipy"} & set(sys.modules))
"""
    assert run(code, tmp_path) == []


@pytest.mark.slow
def test_a_second_process_finds_the_kernels_cached(tmp_path):
    (folder := tmp_path / "work").mkdir()
    runs = [run(ONE_KERNEL, folder, NUMBA_CACHE_DIR=str(tmp_path / "cache")) for _ in range(2)]
    assert runs == [["False", "False"], ["True", "True"]]
    assert not any(folder.iterdir())


@pytest.mark.slow
def test_kernels_run_with_nowhere_to_cache_them(tmp_path):
    (file := tmp_path / "file").touch()
    nowhere = {"NUMBA_CACHE_DIR": str(file), "NUMBA_CACHE_LOCATOR_CLASSES": "UserProvidedCacheLocator"}
    assert run(ONE_KERNEL, tmp_path, **nowhere) == ["False", "False"]


@pytest.mark.slow
def test_ctrl_c_inside_the_compiler_is_not_lost(tmp_path):
    code = """
import signal, sys, networkx as nx
from graphdist.distance.fast import machine, searches
from graphdist.graph import index_graph

def press_in_a_callback(frame, event, argument):
    if frame.f_code.co_name == "_raw_object_cache_notify":
        sys.settrace(None)
        signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.settrace(press_in_a_callback)
try:
    searches.arcs_of(index_graph(nx.path_graph(3)), machine.Compiler(64))
except KeyboardInterrupt:
    print("stopped", signal.getsignal(signal.SIGINT) is signal.default_int_handler)
"""
    assert run(code, tmp_path, NUMBA_CACHE_DIR=str(tmp_path)) == ["stopped", "True"]


@pytest.mark.parametrize("writable", [True, False])
def test_a_read_only_install_uses_the_users_cache(monkeypatch, tmp_path, writable):
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(os, "access", lambda path, mode: writable)
    assert (cache.folder.__wrapped__().parent == tmp_path) != writable


def test_a_relative_users_cache_is_ignored(monkeypatch):
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", "here")
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    assert cache.folder.__wrapped__().parent == Path.home() / ".cache"
