"""The limits on input."""

from graphdist.errors import LimitError

MAX_BYTES = 100 * 2**20
MAX_VERTICES = 5_000_000
MAX_EDGES = 5_000_000
"""For the formats that can write very many edges in a few bytes."""
MAX_NESTING = 100


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise LimitError(
            f"The file is past the limit of {MAX_BYTES >> 20} MB after unpacking. Use a part of it, or build "
            "the graph in Python and pass it to graphdist.distances."
        )


def check_vertices(count: int) -> None:
    if count > MAX_VERTICES:
        raise LimitError(f"The file declares {count:,} vertices, past the limit of {MAX_VERTICES:,}. Use a part of it.")


def check_edges(count: int) -> None:
    if count > MAX_EDGES:
        raise LimitError(f"The file is past this format's limit of {MAX_EDGES:,} edges. Use an edge list.")


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise LimitError(f"The file is nested past the limit of {MAX_NESTING} levels. Save it as a flat graph.")
