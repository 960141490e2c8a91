"""The map of the paper, our corrections, and their counterexamples."""

import streamlit as st

from graphdist.lessons.paper import RUN, VIEW
from graphdist.lessons.paper.corrections import CORRECTIONS, SCOPE
from graphdist.reference.contents import AUTHORS, CONTENTS, TITLE
from graphdist.reference.pointers import Pointer
from graphdist.ui import fields
from graphdist.ui.frame import frame, sheet
from graphdist.ui.player import play
from graphdist.ui.reference import entries, scroll_to_top, title
from graphdist.ui.session import settings


def overview() -> None:
    """The credit, and one of the two lists."""
    title("The paper")
    st.markdown(
        f"graphdist explains *{TITLE}*, by **{AUTHORS}**. They build on an algorithm of Cabello and Knauer, on a count "
        "of Monier's, and on the hardness result of Abboud, Vassilevska Williams and Wang. The ideas are theirs. The "
        "words here, and any faults in them, are ours, and the numbering is the preprint's."
    )
    if fields.ask(VIEW) == "map":
        for section, items in CONTENTS.items():
            entries(section, [((item.place, item.says), item.pointer) for item in items])
        return
    st.markdown(f"{SCOPE} **Run it** plays a small counterexample, with the printed version beside ours.")
    for group, corrections in CORRECTIONS.items():
        rows = [
            ((c.place, c.printed, c.here), c.run and Pointer("Paper", settings={RUN.key: c.key})) for c in corrections
        ]
        entries(group, rows, ("Place", "As printed", "Here"))


with frame("Paper") as page:
    if RUN(settings()):
        with st.sidebar:
            fields.draw(page.form)
        play(page)
        scroll_to_top()
    else:
        with sheet():
            overview()
