"""`python -m tests.classroom.layouts`: the processor time and the crossings of layouts of 150 vertices."""

import statistics
import time

import networkx as nx

from graphdist.examples import families
from graphdist.stage.graphs.drawing import Drawing
from tests.stage.test_layout import FLAT, crossings, shuffled

FAMILIES = FLAT | {
    "series-parallel": families.series_parallel,
    "partial 2-tree": lambda n, seed: families.partial_k_tree(n, 2, seed),
    "partial 3-tree": lambda n, seed: families.partial_k_tree(n, 3, seed),
    "700 random edges": lambda n, seed: nx.gnm_random_graph(n, 700, seed),
}

if __name__ == "__main__":
    print("| Graph | Longest of three | Crossings, median |\n|---|---|---|")
    for name, make in FAMILIES.items():
        seconds, crossed = [], []
        for seed in range(3):
            drawing, started = Drawing(shuffled(make(150, seed), seed)), time.process_time()
            _ = drawing.layout
            seconds.append(time.process_time() - started)
            crossed.append(crossings(drawing))
        print(f"| {name} | {max(seconds):.2f} s | {statistics.median(crossed):,} |", flush=True)
