"""Single-source shortest paths on integer lengths."""

from heapq import heappop, heappush

from graphdist.graph import Adjacency


def dijkstra(graph: Adjacency, source: int) -> dict[int, int]:
    """The distance from `source` to each vertex that it reaches, nearest first."""
    distance: dict[int, int] = {}
    best = {source: 0}
    heap = [(0, source)]
    while heap:
        d, u = heappop(heap)
        if u in distance:
            continue
        distance[u] = d
        for v, length in graph[u].items():
            if v not in best or d + length < best[v]:
                best[v] = d + length
                heappush(heap, (d + length, v))
    return distance


def shortest_path(graph: Adjacency, source: int, target: int) -> list[int]:
    """One shortest path, from `source` to `target`."""
    distance = dijkstra(graph, source)
    # Going back to an earlier-settled vertex cannot circle along edges of length 0.
    settled = {v: rank for rank, v in enumerate(distance)}
    path = [target]
    while (v := path[-1]) != source:
        tight = (u for u, length in graph[v].items() if distance[u] + length == distance[v])
        path.append(min(tight, key=settled.__getitem__))
    return path[::-1]
