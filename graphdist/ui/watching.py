"""A visitor's long work on a page: kept between clicks, with a progress bar and a Stop button."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from typing import Any, TypeVar

import streamlit as st

from graphdist.ui import words
from graphdist.ui.session import settings
from graphdist.workbench.explore.jobs import Job

T = TypeVar("T")
_LOOK_EVERY = 0.5


def kept_job(name: str, basis: object, start: Callable[[], Job[T]]) -> Job[T]:
    """The visitor's job of this name. It starts again when `basis` changes, and the one before it is stopped."""
    job = settings().keep(name, (basis, st.session_state.get(f"attempt-{name}")), start)
    before: Job[Any] = st.session_state.get(f"job-{name}", job)
    st.session_state[f"job-{name}"] = job
    if before is not job:
        before.stop()
    return job


def start_again(name: str) -> None:
    """Make the next `kept_job` a new one."""
    st.session_state[f"attempt-{name}"] = st.session_state.get(f"attempt-{name}", 0) + 1


def stop(name: str) -> None:
    """Stop the visitor's job of this name, if there is one."""
    if job := st.session_state.get(f"job-{name}"):
        job.stop()


def show_progress(job: Job[Any], draw: Callable[[], None] = lambda: None, news: Callable[[], object] = tuple) -> None:
    """A Stop button and a bar until the job ends, and below them `draw()`, again whenever `news()` changes.

    Streamlit collects garbage after every run, which takes long beside a large graph. So the fragment does not run
    for each move of the bar: once the page is complete, it stays and watches. Any click on the page ends that run.
    """
    st.button("Stop", type="primary", on_click=job.stop, disabled=job.stopped, key="stop")
    runs = count()

    @st.fragment(run_every=_LOOK_EVERY)
    def watch() -> None:
        bar, drawn = st.container(key="progress").progress(*_state(job)), news()
        draw()
        if not next(runs):
            return
        while not job.watch(_LOOK_EVERY):
            bar.progress(*_state(job))
            if news() != drawn:
                st.rerun(scope="fragment")
        st.rerun()

    watch()


def _state(job: Job[Any]) -> tuple[float, str]:
    stage = "Waiting for a turn, as others are using the server" if job.waiting else job.stage
    return max(0.0, min(1.0, job.share)), ("Stopping" if job.stopped else stage) + "…"


def show_stop(job: Job[Any]) -> None:
    """Why a job ended with no result."""
    words.remark("Stopped, since this page was left." if job.abandoned else "Stopped.")
