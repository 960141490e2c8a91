"""`python -m graphdist.benchmark`: measure, check every answer, and print Markdown tables."""

import argparse
import importlib.util
import platform
import sys
from importlib.metadata import version
from pathlib import Path

from graphdist.benchmark.timing import WrongAnswerError
from graphdist.errors import InputError

TABLES = ("narrow", "scaling", "crossover", "wide", "start")


def main(arguments: list[str] | None = None) -> int:
    """Returns the exit status: 1 for a wrong answer, and 2 for bad input."""
    parser = argparse.ArgumentParser(
        prog="python -m graphdist.benchmark",
        description="Time graphdist beside igraph, SciPy and networkx, and check every answer.",
    )
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="graph files to time")
    parser.add_argument(
        "--table", action="append", choices=TABLES, help="may be repeated (default: all, or none with files)"
    )
    parser.add_argument("-n", type=int, default=100_000, help="the size that the tables scale with (100000)")
    options = parser.parse_args(arguments)
    if options.n < 1_000:
        parser.error("-n must be 1000 or more")
    if importlib.util.find_spec("igraph") is None:
        parser.error("igraph is needed: pip install igraph")
    from graphdist.benchmark import tables

    chosen = {"files": tables.files(options.files)} if options.files else {}
    for name in options.table or (() if options.files else TABLES):
        chosen[name] = getattr(tables, name)(options.n)
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numba", "igraph", "scipy", "networkx"))
    print(f"Python {platform.python_version()} on {platform.machine()}; {libraries}. CPU time on one core.")
    try:
        for name, table in chosen.items():
            header = next(table)
            print(f"\n## {name}\n\n{_row(header)}\n|{'---|' * len(header)}")
            for cells in table:
                print(_row(cells), flush=True)
    except (WrongAnswerError, InputError) as error:
        print(error, file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return 130
    if sys.platform == "linux":
        import resource

        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
        print(f"\nThe process held {peak / 1e9:.1f} GB at its peak, graphs and checks included.")
    return 0


def _row(cells: list[str]) -> str:
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    sys.exit(main())
