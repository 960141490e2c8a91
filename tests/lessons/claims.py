"""Reads what the lessons on Algorithm E claim, and holds it against networkx."""

import random
import re
from collections import Counter
from itertools import combinations
from math import prod

import networkx as nx

from graphdist.examples.families import partial_k_tree
from graphdist.stage.graphs.study import study_input
from graphdist.stage.settings import Settings
from graphdist.stage.text import plain
from tests.lessons.graphs import exact, number
from tests.lessons.playing import typed_graph

NUMBER = r"−?(?:\d[\d,]*(?:\.\d+)?|∞)"
LONG_NAMES = typed_graph(
    " / ".join(
        f"{'Pumping-station-on-the-upper-reach-no-'}{u} {'Pumping-station-on-the-upper-reach-no-'}{v} 1234.567"
        for u, v in partial_k_tree(16, 4, 2).edges
    )
)


def seeded(seed):
    """Graphs with many ties, zero and decimal lengths, and from 1 to 5 vertices in Z."""
    rng = random.Random(seed)
    width = seed % 5 + 1
    G = partial_k_tree(rng.randint(width + 7, width + 12), width, seed)
    lengths = rng.choice([[1], [1, 2, 3], [0, 0.1, 0.2, 0.3], [1, 2, 5, 9]])
    return typed_graph(" / ".join(f"v{u} v{v} {rng.choice(lengths)}" for u, v in G.edges)) | {"graph.leaf": width + 2}


def value(text):
    """A number, the index of a z, or else the text."""
    if re.fullmatch(NUMBER, text):
        return number(text.replace(",", ""))
    return int(text.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))) - 1 if text[0] in "₁₂₃₄₅₆₇₈₉" else text


class Truth:
    """Distances by networkx, and the pieces of the lesson's separator tree, all by the names of the vertices."""

    def __init__(self, settings):
        self.study = study_input(Settings(settings))
        self.G = exact(self.study.G)
        self.d = dict(nx.all_pairs_dijkstra_path_length(self.G))

    def at(self, step):
        """Make ready for the claims of a step."""

    def piece(self, name, flipped=False):
        """Its vertices, X, Z and Y."""
        t = self.study.pieces[name]
        everything, X, Z, Y = ([self.study.names[v] for v in part] for part in (t.vertices, t.X, t.Z, t.Y))
        return set(everything), set(Y if flipped else X), Z, set(X if flipped else Y)

    def way(self, x, z, y):
        return self.d[x][z] + self.d[z][y]

    def share(self, x, Z, i, Y):
        """The y that belong to Z[i], by the definition."""
        return {y for y in Y if min(Z, key=lambda z: self.way(x, z, y)) == Z[i]}

    def far(self, x, among):
        return max(self.d[x][y] for y in among)

    def wiener(self, among):
        return sum(self.d[u][v] for u, v in combinations(among, 2))


class Recursion(Truth):
    """For a lesson whose steps go through the pieces."""

    def at(self, step):
        """Take the piece, the side and the z from a step's id."""
        self.name = re.match(r"[^@]*@?([XY]*)", step["id"])[1]
        self.all, self.X, self.Z, self.Y = self.piece(self.name, ".flipped" in step["id"])
        self.i = int(found[1]) - 1 if (found := re.search(r"\.z(\d)", step["id"])) else None


def names(listed, expected):
    """Whether "a, b and c", or "7 vertices", is this set."""
    if counted := re.fullmatch(r"(\d+) vertices", listed):
        return int(counted[1]) == len(expected)
    return set(re.findall(r"v\d+", listed)) == set(expected)


class Claims:
    """Sentence templates, with # for a number, $ for a vertex, % for a z's index and * for a list."""

    def __init__(self):
        self.checks, self.seen = {}, Counter()

    def __call__(self, template):
        slots = {
            "#": f"({NUMBER})(?<!,)",
            "$": r"(v\d+)",
            "%": "([₁-₉])",
            "*": r"((?:v\d+(?:, | and )?)+(?<!, )(?<! and )|\d+ vertices)",
            "…": ".*?",
        }
        pattern = "".join(slots.get(letter, re.escape(letter)) for letter in template)
        return lambda check: self.checks.setdefault(pattern, check)

    def verify(self, text, *context):
        """Check each claim in a text, and all its arithmetic."""
        text = plain(text)
        for left, right in re.findall(
            rf"(?<![\w.)])(?<![+−×] )((?:{NUMBER} [+−×] )+{NUMBER}) = ({NUMBER})(?<!,)", text
        ):
            terms = (prod(map(value, term.split(" × "))) for term in left.replace(" − ", " + −1 × ").split(" + "))
            assert sum(terms) == value(right), text
        for listed, largest in re.findall(rf"max\(([^)]*)\) = ({NUMBER})(?<!,)", text):
            assert max(map(value, listed.split(", "))) == value(largest), text
        for pattern, check in self.checks.items():
            for match in re.finditer(pattern, text):
                self.seen[pattern] += 1
                assert check(*context, *map(value, match.groups())), (pattern, text)

    def verify_lesson(self, case):
        """Check each sentence and each answer of a case's lesson."""
        for step in case.lesson["steps"]:
            case.at(step)
            self.verify(step["say"], case)
            self.verify(asked(step), case)

    def unreached(self, cases):
        """The templates that none of the cases has. They are played only if earlier tests have not met them all."""
        for case in cases if self.checks.keys() - self.seen.keys() else ():
            self.verify_lesson(case)
        return [pattern for pattern in self.checks if not self.seen[pattern]]


def route(lesson):
    return [step for step in lesson["steps"] if not step.get("detail")]


def asked(step):
    """A question's prompt with its right answer, as one text."""
    question = step.get("question", {"prompt": "", "options": []})
    return question["prompt"] + "".join(f" ⇒ {option['label']}." for option in question["options"] if option["right"])
