"""The Explore page's race."""

from __future__ import annotations

import streamlit as st

from graphdist.benchmark.race import Lap
from graphdist.ui import watching, words
from graphdist.ui.explore import chart, is_dark
from graphdist.workbench.explore import racing
from graphdist.workbench.explore.jobs import Job
from graphdist.workbench.explore.page import table_html
from graphdist.workbench.explore.racing import Course

JOB = "explore.race"
_RACE = "race"


def show_race(course: Course) -> None:
    """A race starts only from its button, so following a link costs the server nothing."""
    entered: tuple[Course | None, list[Lap]] = st.session_state.get(_RACE, (None, []))
    laps = entered[1] if entered[0] == course else []
    job = None
    if entered[0] == course:
        job = watching.kept_job(JOB, None, lambda: Job(lambda j: racing.run(course, laps, j.begin, j.report), True))
    else:
        watching.stop(JOB)
    if job and not job.watch():
        watching.show_progress(job, lambda: _track(laps.copy()), laps.__len__)
        return
    with st.container(horizontal=True, vertical_alignment="center", key="start"):
        st.button("Race again" if job else "Start the race", type="primary", on_click=_enter, args=(course,))
        if job is None:
            words.remark("Each method computes all eccentricities and the Wiener index, on this server, as n doubles.")
        elif job.error:
            words.problem(job.error)
        elif job.result is None:
            watching.show_stop(job)
        else:
            words.remark("Finished. On each graph, all the methods that ran gave the same answers.")
    _track(laps)


def _enter(course: Course) -> None:
    st.session_state[_RACE] = course, []
    watching.start_again(JOB)


def _track(laps: list[Lap]) -> None:
    left, right = st.columns([2, 1], gap="medium")
    with left:
        chart(racing.plot(laps, is_dark(), 560), "race-plot")
    with right:
        words.heading("How to read it")
        words.remark(
            "Both axes are logarithmic, so a time that grows like n has slope 1, and one that grows like n² has "
            f"slope 2. A method drops out after a run of more than {racing.PATIENCE:g} s, or when it passes its work "
            "budget."
        )
        if laps:
            words.heading("Last runs")
            st.html(table_html("Last runs", ["Method", "n", "Time", "Slope"], racing.standings(laps)))
            words.remark(racing.verdict(laps))
