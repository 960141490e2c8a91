"""Reading and lesson-making take turns."""

import threading

import pytest

from graphdist.io import parse_graph
from graphdist.lessons.catalog import make_lesson
from graphdist.stage.settings import Settings
from graphdist.ui.rationing import taking_turns
from graphdist.workbench.explore.jobs import Rota

WORK = {"reading": lambda: parse_graph("a b"), "lesson": lambda: make_lesson("query", Settings())}


def test_quick_work_does_not_wait_however_long_the_queue():
    rota = Rota(running=1, turn=60, queue=["others"] * 9)
    with taking_turns(rota, pytest.fail):
        assert len(parse_graph("a b")) == 2


@pytest.mark.parametrize("name", WORK)
def test_long_work_waits_for_its_turn_and_then_ends(name):
    rota, waiting, done = Rota(running=1, turn=0, queue=["other"]), threading.Event(), []

    def visitor():
        with taking_turns(rota, lambda waits: waits and waiting.set(), patience=600):
            done.append(WORK[name]())

    thread = threading.Thread(target=visitor, daemon=True)
    thread.start()
    assert waiting.wait(120)
    assert not done
    rota.leave("other")
    thread.join(120)
    assert (len(done), rota.queue) == (1, [])


def test_a_turn_that_never_ends_stalls_nobody_who_has_begun():
    rota = Rota(running=1, turn=0, queue=["stuck"])
    with taking_turns(rota, lambda _: None, patience=-1):
        assert len(parse_graph("a b")) == 2
    assert rota.queue == ["stuck"]


def test_work_that_is_ended_gives_up_its_place():
    def end(_):
        raise KeyboardInterrupt

    rota = Rota(running=1, turn=0, queue=["other"])
    with pytest.raises(KeyboardInterrupt), taking_turns(rota, end):
        parse_graph("a b")
    assert rota.queue == ["other"]
