"""The short route through a run of Algorithm C or Q: which steps are folded, and what each fold has achieved."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphdist.stage.points.subject import ancestors


class Fold(NamedTuple):
    """`finished` are the calls that end among the `steps`, while their callers go on."""

    steps: range
    finished: list[str]


def folds(nodes: Sequence[str], told: Collection[int]) -> list[Fold]:
    """The runs between the steps that are `told`, given each step's node. A single step is not worth folding."""
    last = {above: k for k, name in enumerate(nodes) for above in ancestors(name)}
    runs = (range(before + 1, after) for before, after in pairwise(sorted({-1, *told, len(nodes)})))
    return [
        Fold(run, [name for name, k in last.items() if k in run and last[name[:-1]] not in run])
        for run in runs
        if len(run) > 1
    ]
