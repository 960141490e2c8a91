"""The baseline: a search from every vertex, without holding an n × n matrix."""

from graphdist.distance.result import Totals
from graphdist.distance.search import dijkstra
from graphdist.graph import IndexedGraph
from graphdist.work import Work


def run(graph: IndexedGraph, work: Work) -> Totals:
    """All eccentricities and the Wiener index of a connected graph."""
    adjacency = graph.adjacency()
    eccentricity, both_ways = [], 0
    for source in adjacency:
        distances = dijkstra(adjacency, source).values()
        eccentricity.append(max(distances))
        both_ways += sum(distances)
        work.report((source + 1) / len(graph))
    return Totals(eccentricity, both_ways // 2)
