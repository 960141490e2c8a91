"""How every figure is taken: in CPU time, which other work on the machine disturbs least."""

import time
from collections.abc import Callable
from typing import TypeVar

from graphdist.distance import all_pairs
from graphdist.distance.api import distances
from graphdist.distance.fast.machine import LARGE, Compiler
from graphdist.examples.families import grid_strip
from graphdist.graph import index_graph
from graphdist.work import Work

T = TypeVar("T")

_SHORTEST = 0.02
"""Quicker calls are repeated until they fill this many seconds, since some clocks tick no faster."""


class WrongAnswerError(AssertionError):
    """Two ways to compute the same figure disagree."""


def timed(call: Callable[[], T], rounds: int = 1) -> tuple[T, float]:
    """The call's result, and its seconds in the best of `rounds` rounds."""
    best = float("inf")
    for _ in range(rounds):
        start, calls, seconds = time.thread_time(), 0, 0.0
        while seconds < _SHORTEST:
            result = call()
            calls, seconds = calls + 1, time.thread_time() - start
        best = min(best, seconds / calls)
    return result, best


def warm_up() -> None:
    """Start Numba and load the kernels for lengths of ordinary size, so that no timing includes that."""
    distances(grid_strip(LARGE, 4), method="treewidth-fast")
    all_pairs.with_kernels(index_graph(grid_strip(4, 2)), Work(), Compiler(64))
