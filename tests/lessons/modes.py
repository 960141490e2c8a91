"""Every lesson in each of its modes, found from the catalog and the forms, and seeded inputs for them."""

import itertools
import random

import networkx as nx

from graphdist.examples import families
from graphdist.lessons.catalog import PAGES
from graphdist.stage.form import declared
from tests.lessons.playing import typed_graph, typed_points
from tests.oracles import random_tree


def _modes(page):
    own = [f for f in declared(page.form) if f.key.startswith(f"{page.name}.") and getattr(f, "look", "") == "segments"]
    fields = [field for field in own if not callable(field.options)]
    for values in itertools.product(*(field.options for field in fields)):
        settings = {field.key: value for field, value in zip(fields, values, strict=True)}
        yield "-".join([page.name, *map(str, values)]), (page, settings)


MODES = dict(mode for page in PAGES.values() if page.plays and page.reads for mode in _modes(page))
"""For each name, the page and the settings."""

FAMILIES = {
    "tree": random_tree,
    "cycle": lambda n, _: nx.cycle_graph(n),
    "ladder": lambda n, _: families.grid_strip(n, 2),
    "grid": lambda n, _: families.grid_strip(n, 4),
    "outerplanar": families.outerplanar,
    "series-parallel": families.series_parallel,
    "partial-3-tree": lambda n, seed: families.partial_k_tree(n, 3, seed),
}


def reading(topic):
    return [name for name, (page, _) in MODES.items() if page.reads == topic]


def family_graph(family, n, seed, named="v{}".format):
    """Settings for a graph typed in a random order. An odd seed gives it lengths."""
    rng = random.Random(seed)
    G = nx.convert_node_labels_to_integers(FAMILIES[family](n, seed))
    lines = [f"{named(u)},{named(v)}" + f",{rng.randint(1, 9)}" * (seed % 2) for u, v in G.edges]
    rng.shuffle(lines)
    return typed_graph(" / ".join(["source,target" + ",length" * (seed % 2), *lines]))


def point_set(n, dimension, seed, named="v{}".format):
    rng = random.Random(seed)
    rows = [[named(j), *(rng.randint(1, 2 * n) for _ in range(dimension)), rng.randint(1, 99)] for j in range(n)]
    return typed_points(" / ".join(",".join(map(str, row)) for row in [["name", *"xyzw"[:dimension], "value"], *rows]))
