"""Writes docs/corrections.md from the app's list: `python -m tests.lessons.paper.corrections_doc`."""

from pathlib import Path

from graphdist.lessons.paper.corrections import CORRECTIONS, SCOPE
from graphdist.reference.contents import AUTHORS, TITLE
from graphdist.reference.pointers import as_html

DOC = Path(__file__).parents[3] / "docs" / "corrections.md"

OPENING = f"""# Corrections to the paper

graphdist follows *{TITLE}*, by {AUTHORS}.

{SCOPE}

**The paper only cites its approximation algorithm for treewidth.** graphdist has Robertson and Seymour's, with the
ratio that the paper needs, and by default uses elimination heuristics. They affect the running time only: the
distances are exact.

A correction with a key has a counterexample. The app's page "The paper" runs it, with the printed version beside ours.
The key is the value of the setting `paper.run`.
"""

CLOSING = """
This page is made from `graphdist/lessons/reference/corrections.py` by `python -m tests.lessons.paper.corrections_doc`,
and a test keeps it in step.
"""


def markdown():
    tables = []
    for group, corrections in CORRECTIONS.items():
        rows = [(c.place, c.printed, c.here, c.key and f"`{c.key}`") for c in corrections]
        lines = ["| " + " | ".join(as_html(cell).replace("|", r"\|") for cell in row) + " |" for row in rows]
        tables.append(
            "\n".join([f"\n## {group}\n", "| Place | As printed | Here | Key |", "|---|---|---|---|", *lines, ""])
        )
    return OPENING + "".join(tables) + CLOSING


if __name__ == "__main__":
    DOC.write_text(markdown(), "utf-8")
