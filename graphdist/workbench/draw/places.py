"""Places for vertices that were typed and not drawn."""

from __future__ import annotations

from collections.abc import Hashable

import networkx as nx
import numpy as np

from graphdist.graph import Graph, index_graph
from graphdist.stage.graphs.layout import Array, stress_layout

_ANGLES = np.arange(16) * np.pi / 8
_AROUND = np.concatenate([[[0, 0]], *(r * np.c_[np.cos(_ANGLES), np.sin(_ANGLES)] for r in (0.5, 1, 1.5, 2, 3, 5, 8))])
"""The spots to try, in units of the drawing's spacing."""
_FARTHEST = 1e15


def places(G: Graph) -> list[list[float]]:
    """Each vertex's "pos". One that has none goes in free space near its neighbours, and the others stay put.

    If most have none, or most share theirs with another, the whole graph is laid out afresh.
    """
    given = nx.get_node_attributes(G, "pos")
    known = {v: np.array(at, float) for v, at in given.items() if max(map(abs, at)) < _FARTHEST}
    if 3 * len({tuple(at) for at in known.values()}) < len(G):
        laid_out: list[list[float]] = stress_layout(index_graph(G)).round(2).tolist()
        return laid_out
    for v in G:
        if v not in known:
            known[v] = _free_spot(G, v, known)
    return [[float(f"{c:.10g}") for c in known[v]] for v in G]


def _free_spot(G: Graph, v: Hashable, known: dict[Hashable, Array]) -> Array:
    taken = np.array(list(known.values()))
    spacing = _spacing(taken)
    neighbours = np.array([known[u] for u in G[v] if u in known] or [taken.mean(0)])
    spots = neighbours.mean(0) + spacing * _AROUND
    middles = [(known[a] + known[b]) / 2 for a, b in G.edges() if a in known and b in known]
    # Crowding costs most. After that, the shorter the new edges the better.
    crowding = np.maximum(0.95 - _apart(spots, taken).min(1) / spacing, 0)
    if middles:
        crowding += np.maximum(0.6 - _apart(spots, np.array(middles)).min(1) / spacing, 0)
    best: Array = spots[np.argmin(20 * crowding + _apart(spots, neighbours).mean(1) / spacing)]
    return best.round(2 - int(np.floor(np.log10(spacing))))


def _spacing(taken: Array) -> float:
    """How far a vertex usually is from the nearest other."""
    apart = _apart(taken, taken)
    nearest = float(np.median(np.where(apart > 1 / _FARTHEST, apart, np.inf).min(1)))
    return nearest if nearest < np.inf else 1


def _apart(these: Array, those: Array) -> Array:
    apart: Array = np.linalg.norm(these[:, None] - those, axis=2)
    return apart
