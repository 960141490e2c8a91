"""Every sentence and every right answer of Query, against the definition of a range tree."""

import random
import re
from collections import Counter

import pytest

from graphdist.lessons.query.boundary import most_visits
from graphdist.rangetree.bounds import height
from graphdist.rangetree.tree import RangeTree
from graphdist.stage.text import plain
from tests.lessons.playing import played
from tests.lessons.points import NODE, NODES, NUMBER, SET, TERMS, Instance, are_nodes, check_claims, value_of


@pytest.fixture(scope="module")
def lessons():
    instances = [*map(Instance, range(70)), Instance(0, 1, 2), Instance(1, 60, 2), Instance(5, 25, 3)]
    return [(instance, played("query", instance.settings)) for instance in instances]


def at(step):
    return step["id"].partition("@")[2] or "ε"


def argued(t):
    """The visits for the box that the argument is about at this point."""
    return t.visits(getattr(t, "other", t.box))


def another_box(t, _, text):
    t.other = [(value_of(low), value_of(high)) for low, high in re.findall(rf"{NUMBER}, {NUMBER}", text)]
    return len(t.other) == t.d


def tree_of(name):
    return name[: name.rfind("D") + 1]


def cut(t, step, side, names):
    """The nodes of the tree in hand with points on both sides of one side of the box."""
    inner = re.search(rf"such as {NODE}", plain(step["say"]))
    root = inner[1] if inner else ""
    low, high = getattr(t, "other", t.box)[len(root) and 1]
    beyond = (lambda c: c < low) if side == "low" else (lambda c: c > high)
    found = [name for name in t.below(root) if tree_of(name) == root and len({*map(beyond, t.along(name))}) == 2]
    assert len({len(name.strip("ε")) for name in found}) == len(found), "one on a level"
    assert all(argued(t)[name] == "Q4" for name in found)
    return are_nodes(names, found)


def levels(t, _, terms, size):
    counts = Counter(len(name.strip("ε")) for name in argued(t) if "D" not in name)
    *parts, total = map(int, re.findall(r"\d+", terms))
    assert max(counts.values()) <= 4
    return (parts or [total], total, int(size)) == ([counts[k] for k in sorted(counts)], counts.total(), 2 * t.n - 1)


def entered(t, _, names):
    inside = [name for name, line in argued(t).items() if line == "Q3" and "D" not in name]
    return are_nodes(names, inside) and max(Counter(map(len, inside)).values()) <= 2


def total(t, _, trees, splits, visits):
    lines = argued(t)
    for counted, most in ((lines, 4), ([name for name in lines if lines[name] == "Q3"], 2)):
        assert max(Counter((tree_of(name), len(name.strip("ε"))) for name in counted).values(), default=0) <= most
    return (int(trees), int(splits), int(visits)) == (
        len({*map(tree_of, lines)}),
        [*lines.values()].count("Q4"),
        len(lines),
    )


def misses(t, _, j, axis, c):
    low, high = t.box["xyzw".index(axis)]
    return t.points[int(j)]["xyzw".index(axis)] == value_of(c) and not low <= value_of(c) <= high


def took(line):
    return lambda t, step, held=None: (
        t.visits(t.box)[at(step)] == line == step["line"] and (not held or t.is_set(held, t.held(at(step))))
    )


def closing(t, _, answer, visited, size, found):
    wanted = t.result(t.inside()), len(t.visits(t.box)), len(t.below("ε")), len(t.inside())
    return (value_of(answer), int(visited), int(size.replace(",", "")), int(found)) == wanted


def tiles(t, _, names):
    taken = [name for name, line in t.visits(t.box).items() if line == "Q2"]
    return are_nodes(names, taken) and sorted(j for name in taken for j in t.held(name)) == sorted(t.inside())


CLAIMS = TERMS | {
    rf"p(\d+) has (\w) = {NUMBER}, outside": misses,
    r"p(\d+) stays in it all the way": lambda t, _, j: int(j) in t.inside(),
    rf"{NODE} covers \w = {NUMBER}(?: to {NUMBER})?": lambda t, _, name, l, r: (
        (value_of(l), value_of(r or l)) == (min(t.along(name)), max(t.along(name)))
    ),
    rf"but the box (ends|starts) at {NUMBER}": lambda t, step, which, end: (
        value_of(end) == t.box[at(step).count("D")][which == "ends"]
        and all((c > value_of(end)) if which == "ends" else (c < value_of(end)) for c in t.along(at(step)))
    ),
    rf"Prune: skip {SET}": took("Q1"),
    rf"Take {SET} whole": took("Q2"),
    rf"next dimension: [LRD]+ has {SET}": lambda t, step, held: (
        took("Q3")(t, step) and t.is_set(held, t.held(at(step).strip("ε") + "D"))
    ),
    r"Split: ask": took("Q4"),
    r"A point on a side is in the box": lambda t, step: bool({*t.along(at(step))} & {*t.box[at(step).count("D")]}),
    rf"(?:the stored f = |answered |it returns .* = ){NUMBER}": lambda t, step, value: (
        value_of(value) == t.result(t.inside(at(step)))
    ),
    rf"{NODE} returns {NUMBER}": lambda t, _, name, value: value_of(value) == t.result(t.inside(name)),
    r"The same rules lead to|The answers go on up": lambda _, step: step["added"],
    r"take the box (.*) for a moment": another_box,
    rf"the (low|high) side, \w = \S+, cuts {NODES}(?:, and the|\.$)": cut,
    r"the (low|high) side cuts none": lambda t, step, side: cut(t, step, side, ""),
    r"neither side cuts any": lambda t, step: cut(t, step, "low", "") and cut(t, step, "high", ""),
    r"Here that makes ([\d +=]+), of this tree's (\d+)": levels,
    rf"in its D-tree: here {NODES}\. A level": entered,
    r"for each: (\d+) \+ 2·(\d+) = (\d+)": total,
    rf"The answer is {NUMBER}\..* visited (\d+) nodes? of ([\d,]+)\. A scan finds (\d+)": closing,
    rf"It comes from {NODES}, where": tiles,
    r"The box holds no point": lambda t, _: not t.inside(),
}


@pytest.mark.slow
def test_every_sentence_is_true(lessons):
    check_claims(lessons, CLAIMS)


def test_a_fold_counts_its_steps(lessons):
    for _, lesson in lessons:
        run = Counter()
        for step in lesson["steps"]:
            if step.get("detail"):
                run[step["id"].partition("@")[0]] += 1
                continue
            assert bool(run) == step["id"].startswith("after-")
            if run:
                said = [re.search(rf"{words} (\d+)", plain(step["say"])) for words in ("lead to", "takes?", "prunes?")]
                assert [int(match[1]) if match else 0 for match in said] == [
                    run.total() - run["return"],
                    run["Q2"],
                    run["Q1"],
                ]
            run = Counter()


def test_the_right_answers(lessons):
    deeds = {"Q1": "Prune", "Q2": "Take", "Q3": "Next dimension", "Q4": "Split"}
    for t, lesson in lessons:
        for step in (step for step in lesson["steps"] if "question" in step and "line" in step):
            (right,) = [option["label"] for option in step["question"]["options"] if option["right"]]
            if step["id"].startswith("return"):
                assert value_of(right) == t.result(t.inside(at(step)))
            else:
                assert right == deeds[t.visits(t.box)[at(step)]]


@pytest.mark.parametrize(("n", "d"), [(1, 3), (2, 2), (256, 1), (100, 2), (32, 3), (12, 4)])
def test_no_box_takes_more_visits_than_the_count_allows(n, d):
    rng = random.Random(n)
    tree = RangeTree(zip(*(rng.sample(range(n), n) for _ in range(d)), strict=True), [0] * n)
    boxes = [[(rng.randint(0, 2), n - 1 - rng.randint(0, 2)) for _ in range(d)] for _ in range(60)]
    assert max(len(tree.trace_query(box)) for box in boxes) <= most_visits(height(n), d)
