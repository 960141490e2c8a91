"""Which steps of Algorithm C are told in full."""

from __future__ import annotations

from collections.abc import Sequence

from graphdist.rangetree.steps import BuildStep
from graphdist.stage.points.subject import Subject


def told(subject: Subject, steps: Sequence[BuildStep]) -> set[int]:
    """The root's steps, the first leaf and its parent in every dimension, the larger D-trees, and each exception."""
    tree, chain = subject.tree, ["D" * i for i in range(subject.dimension)]
    leaf = "L" * (subject.levels - 1)
    pair = leaf[:-1]
    wanted = {BuildStep("", "C2"), BuildStep("", "C3"), BuildStep("", "C4", "L"), BuildStep("", "C4", "R")}
    wanted |= {BuildStep(leaf + down, "C1") for down in chain}
    wanted |= {BuildStep(pair, "C4", "R"), BuildStep(pair + "D", "C2")}
    for name in (*(pair + down for down in chain), "L", *chain):
        wanted |= {BuildStep(name, "C4", "D"), BuildStep(name, "C4")}
    exceptions: dict[str, str] = {}
    for name in tree:
        exceptions.setdefault(exception(subject, name), name)
    wanted |= {BuildStep(name, line) for kind, name in exceptions.items() if kind for line in ("C2", "C3")}
    return {k for k, step in enumerate(steps) if step in wanted}


def exception(subject: Subject, name: str) -> str:
    """What is special about a node's split: "duplicate", "tie", "odd" or nothing."""
    x, points = subject.tree[name], subject.tree.points
    if x.L is None or x.R is None:
        return ""
    if x.L.r == x.R.l:
        return "duplicate" if points[x.L.subset[-1]] == points[x.R.subset[0]] else "tie"
    return "odd" if len(x.subset) % 2 else ""
