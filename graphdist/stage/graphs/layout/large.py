"""The layout of a graph that is too large for a lesson. It alone needs NumPy."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from graphdist.stage.graphs.layout.stress import Neighbours, hops_from

Array = NDArray[np.float64]

_ROUNDS = 150


def majorised(neighbours: Neighbours) -> list[complex]:
    """Make distances on the page follow distances in hops, by stress majorisation. It takes time n² per round."""
    hops = np.array([hops_from(neighbours, v) for v in range(len(neighbours))], float)
    weights = 1 / np.maximum(hops, 1) ** 2 * (hops > 0)
    centred = hops**2 - (hops**2).mean(0) - (hops**2).mean(1)[:, None] + (hops**2).mean()
    values, vectors = np.linalg.eigh(-centred / 2)
    at: Array = vectors[:, :-3:-1] * np.sqrt(np.maximum(values[:-3:-1], 0))
    at += np.random.default_rng(0).normal(0, 0.05, at.shape)
    for _ in range(_ROUNDS):
        apart = np.hypot(at[:, [0]] - at[:, 0], at[:, [1]] - at[:, 1]) + 1e-9
        # Vertices that nearly touch push each other harder, so that their names have room.
        pull = weights + 6 * ((apart < 0.7) & (hops > 0)) / np.maximum(hops, 1)
        push = pull * hops / apart
        at = (pull @ at + push.sum(1)[:, None] * at - push @ at) / pull.sum(1)[:, None] * 0.8 + at * 0.2
    return [complex(x, y) for x, y in at.tolist()]
