"""Every sentence and every right answer of Build, against the definition of a range tree."""

import math
import re
from collections import Counter

import pytest

from graphdist.stage.text import plain
from tests.lessons.playing import played
from tests.lessons.points import NODE, NODES, NUMBER, POINT, SET, TERMS, Instance, check_claims, value_of


@pytest.fixture(scope="module")
def lessons():
    instances = [*map(Instance, range(30)), Instance(0, 1, 2), Instance(0, 2, 1)]
    return [(instance, played("build", instance.settings)) for instance in instances]


def at(step):
    return step["id"].partition("@")[2] or "ε"


def child(name, letter):
    return name.strip("ε") + letter


def parted(t, step):
    name = at(step)
    return t.held(child(name, "L"))[-1], t.held(child(name, "R"))[0], name.count("D")


def tied(t, step, after, coordinate):
    a, b, axis = parted(t, step)
    return after == f"p{b}" and t.points[a] != t.points[b] and t.points[a][axis] == t.points[b][axis] == int(coordinate)


def merged(t, _, name, root, n):
    both = t.held(child(name, "LD")) + t.held(child(name, "RD"))
    return root == child(name, "D") and len(both) == int(n) and sorted(both) == sorted(t.held(root))


def finished(t, step, names, values):
    results = [t.result(t.held(name)) for name in re.findall("[LRD]+", names)]
    return list(map(value_of, re.findall(NUMBER, values))) == results


CLAIMS = TERMS | {
    rf"{NODE} holds only {POINT}, so it is a leaf: ℓ = r = {NUMBER}": lambda t, _, name, point, c: (
        [f"p{j}" for j in t.held(name)] == [point] and t.along(name) == [value_of(c)]
    ),
    r"so it gets a D-tree too": lambda t, step: at(step).count("D") + 1 < t.d,
    rf"stores f, .*here {NUMBER}": lambda t, step, f: (
        at(step).count("D") + 1 == t.d and value_of(f) == t.result(t.held(at(step)))
    ),
    rf"{NODE} (?:holds them all:|holds|starts a new tree on) {SET}.* ℓ = {NUMBER} and r = {NUMBER}": (
        lambda t, _, name, held, l, r: (
            t.is_set(held, t.held(name)) and (value_of(l), value_of(r)) == (min(t.along(name)), max(t.along(name)))
        )
    ),
    rf"median, is {POINT}: number (\d+) of (\d+)": lambda t, step, point, k, n: (
        (int(k), int(n)) == (math.ceil(int(n) / 2), len(t.held(at(step))))
        and point == f"p{t.held(at(step))[int(k) - 1]}"
    ),
    rf"{NODE} splits after {POINT}: QL gets {SET} and QR gets {SET}": lambda t, step, name, median, left, right: (
        median == f"p{parted(t, step)[0]}"
        and t.is_set(left, t.held(child(name, "L")))
        and t.is_set(right, t.held(child(name, "R")))
    ),
    r"is at the very same place": lambda t, step: len({t.points[j] for j in parted(t, step)[:2]}) == 1,
    rf"{POINT} ties with it at {NUMBER}": tied,
    r"the left half gets the extra one": lambda t, step: (
        len(t.held(child(at(step), "L"))) == len(t.held(child(at(step), "R"))) + 1
    ),
    r"(\d+) halvings? leaves? single points": lambda t, step, h: (
        int(h)
        == max(len(name) for name in t.below(at(step)) if name.count("D") == at(step).count("D"))
        - len(at(step).strip("ε"))
    ),
    rf"(left|right) child, {NODE}, on {SET}": lambda t, step, side, name, held: (
        name == child(at(step), side[0].upper()) and t.is_set(held, t.held(name))
    ),
    rf"Both children of {NODE} are built.*D-tree, {NODE}, on the same (\d+) points": merged,
    rf"{NODE} (?:is in the last dimension, so it )?stores the .* = {NUMBER}\. A query": lambda t, _, name, f: (
        name.count("D") + 1 == t.d and value_of(f) == t.result(t.held(name))
    ),
    rf"(?:way,|; and) {NODES} (?:is|are) finished, with f = ([^.;]*)": finished,
    rf"(?:way,|; and) {NODES} (?:is|are) finished, with all the D-trees": lambda t, _, names: all(
        name.count("D") + 1 < t.d for name in re.findall("[LRD]+", names)
    ),
    r"In the same way": lambda _, step: step["added"],
    r"Done: (\d+) nodes? for (\d+) points? in (\d)D.* more than (\d+)": lambda t, _, nodes, n, d, most: (
        (int(nodes), int(n), int(d)) == (len(t.below("ε")), t.n, t.d)
        and int(most) == max(Counter(j for name in t.below("ε") for j in t.held(name)).values())
    ),
}


@pytest.mark.slow
def test_every_sentence_is_true(lessons):
    check_claims(lessons, CLAIMS)


def test_a_fold_says_what_its_steps_did(lessons):
    for t, lesson in lessons:
        run, seen = [], set()
        for step in lesson["steps"]:
            seen |= {at(step)} if step.get("line") in ("C1", "C2") else set()
            if step.get("detail"):
                run.append(step)
                continue
            assert bool(run) == step["id"].startswith("after-")
            if run:
                say = plain(step["say"])
                made = re.search(r"makes (\d+) more", say)
                assert int(made[1] if made else 0) == sum(s["line"] in ("C1", "C2") for s in run)
                halved = {at(s) for s in run if s["line"] == "C3"}
                for name in (ref.removeprefix("node:") for ref in step["about"]):
                    assert set(t.below(name)) <= seen or name in halved
            run = []


def test_the_right_answers(lessons):
    def leaves(t, _):
        return {f"p{j}" for j in t.held("L")}

    answers = {
        r"Which go to (L)": leaves,
        rf"What will {NODE} store": lambda t, name: {str(t.result(t.held(name))).replace("-", "−")},
        rf"{NODE} gets its D-tree next": lambda t, name: {f"p{t.held(name + 'D')[0]}"},
        r"ordered by y hold p(\d+)": lambda t, j: {
            str(sum(name.count("D") == 1 and name[-1] == "D" and int(j) in t.held(name) for name in t.below("ε")))
        },
    }
    asked = Counter()
    for t, lesson in lessons:
        for question in (step["question"] for step in lesson["steps"] if "question" in step):
            right = {option["label"] for option in question["options"] if option["right"]}
            replies = [option["why"] for option in question["options"] if not option["right"]]
            assert len(set(replies)) == len(replies)
            for pattern, answer in answers.items():
                if match := re.search(pattern, plain(question["prompt"])):
                    assert right == answer(t, match[1])
                    asked[pattern] += 1
            if "Halve the points of R" in plain(question["prompt"]):
                for option in question["options"]:
                    assert option["right"] == ("D" in option["label"] and {*t.held(option["label"])} == {*t.held("RL")})
    assert set(asked) == set(answers)
