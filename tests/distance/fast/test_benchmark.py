import dataclasses
import signal

import networkx as nx
import pytest

import graphdist as gd
from graphdist.benchmark import race as racing
from graphdist.benchmark import timing
from graphdist.benchmark.__main__ import main
from graphdist.benchmark.race import FAMILIES, race
from graphdist.benchmark.rivals import Rivals
from graphdist.benchmark.timing import WrongAnswerError

METHODS = ["treewidth", "treewidth-fast", "all-pairs"]


@pytest.fixture(autouse=True)
def _call_once(monkeypatch):
    monkeypatch.setattr(timing, "_SHORTEST", 1e-9)


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_a_race_doubles_n(family):
    laps = list(race(family, 3, METHODS, lengths=True, patience=1e9, largest=64))
    assert [(lap.method, lap.n) for lap in laps] == [(method, n) for n in (32, 64) for method in METHODS]
    assert all(lap.seconds > 0 for lap in laps)


def test_a_pause_does_not_spoil_a_short_lap(monkeypatch):
    times = iter([0.2, 0.01, 0.02, 0.2, 0.9])
    monkeypatch.setattr(racing, "timed", lambda call: (call(), next(times)))
    assert [lap.seconds for lap in race("grid strip", 2, ["all-pairs"], largest=128)] == [0.01, 0.02, 0.9]


def test_a_slow_method_drops_out():
    assert [lap.n for lap in race("grid strip", 2, METHODS, patience=0)] == [32] * 3


def test_a_method_past_its_budget_drops_out(monkeypatch):
    def refusing(G, weight, method, progress):
        if method == "treewidth" and len(G) > 32:
            raise gd.LimitError("Too much work.")
        return gd.distances(G, weight, method)

    monkeypatch.setattr(racing, "distances", refusing)
    laps = race("grid strip", 2, ["treewidth", "all-pairs"], patience=1e9, largest=64)
    assert [lap.method for lap in laps] == ["treewidth", "all-pairs", "all-pairs"]


def test_a_race_notices_a_wrong_answer(monkeypatch):
    def faulty(G, weight, method, progress):
        return dataclasses.replace(gd.distances(G), wiener_index=len(method))

    monkeypatch.setattr(racing, "distances", faulty)
    with pytest.raises(WrongAnswerError):
        list(race("grid strip", 2, METHODS))


@pytest.mark.parametrize("arguments", [("maze", 2, METHODS), ("grid strip", 0, METHODS), ("grid strip", 2, ["x"])])
def test_a_race_refuses_bad_input(arguments):
    with pytest.raises(gd.InputError):
        next(race(*arguments))


@pytest.mark.parametrize("fault", [{"wiener_index": 11}, {"eccentricity": dict.fromkeys(range(4), 3)}])
def test_the_rivals_notice_a_wrong_answer(fault):
    G = nx.path_graph(4)
    rivals = Rivals(G, None, dataclasses.replace(gd.distances(G), **fault))
    for check in (rivals.igraph, rivals.check_shuffled):
        with pytest.raises(WrongAnswerError):
            check()


def test_a_background_job_gives_up_on_networkx_too():
    G = nx.circular_ladder_graph(1500)
    rivals = Rivals(G, None, gd.distances(G))
    usual = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        assert rivals.usebounds(patience=0.01) is None
        assert signal.getsignal(signal.SIGINT) is signal.SIG_IGN
    finally:
        signal.signal(signal.SIGINT, usual)


@pytest.mark.slow
@pytest.mark.skipif(
    tuple(map(int, nx.__version__.split(".")[:2])) < (3, 6),
    reason="an old networkx's `usebounds` gives wrong diameters with lengths, and the benchmark reports that",
)
def test_the_command_prints_tables(tmp_path, capsys):
    (file := tmp_path / "path.txt").write_text("0 1 100\n1 2 300\n")
    assert main([str(file), "-n", "1000", "--table", "wide", "--table", "narrow"]) == 0
    printed = capsys.readouterr().out
    assert "| path.txt | 3 | yes | all-pairs |" in printed
    assert "| Circular ladder | floats |" in printed


def test_the_command_refuses_a_missing_file(tmp_path, capsys):
    assert main([str(tmp_path / "absent.gr")]) == 2
    assert "absent.gr" in capsys.readouterr().err
