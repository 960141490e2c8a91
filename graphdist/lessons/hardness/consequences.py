"""What follows from the reduction if a conjecture holds, as a chain of claims and the words for each."""

from __future__ import annotations

from typing import NamedTuple

from graphdist.lessons.hardness.findings import Findings
from graphdist.lessons.hardness.pictures import called
from graphdist.stage.marks import Caption, Edge, Mark, Node, Position, Text
from graphdist.stage.text import bold, tex

_TOO_FAST = "n^{2−δ}·exp o(tw)"


class Claim(NamedTuple):
    """It follows from the claim `source`, and `reason` labels the arrow."""

    text: str
    at: Position
    source: str = ""
    reason: str = ""


CLAIMS = {
    "seth": Claim("Conjecture (SETH)\nsatisfiability needs nearly 2^n time", (0.5, 0)),
    "vectors": Claim("Conjecture (Orthogonal Vectors)\nN vectors need nearly N^2 time", (0.5, 0.3), "seth", "implies"),
    "far": Claim(f"Diameter 2 or 3\nnot in {_TOO_FAST}", (0.05, 0.65), "vectors", "this graph"),
    "ranges": Claim("Range queries\nnot in n^{1−ε}·exp o(d)", (1, 0.65), "vectors", "a box for each a"),
    "wiener": Claim(f"Wiener index\nnot in {_TOO_FAST}", (1, 1), "far", "n(n − 1) − m"),
    "cover": Claim("Diameter, by cover size\nnot in n^{2−δ}·exp o(vc)", (0, 1), "far", "same graph"),
}
CONJECTURES = ("seth", "vectors")


def chain(known: list[str], focus: str = "") -> list[Mark]:
    """The claims so far, with the others faint."""
    marks: list[Mark] = [Caption("The arrows are proved. The two claims at the top are not")]
    for key, claim in CLAIMS.items():
        role = "faint" if key not in known else "added" if key in CONJECTURES else "split"
        title, _, rest = claim.text.partition("\n")
        marks.append(Node(key, claim.at, role, f" {bold(title)} \n \n {tex(rest)} ", focus=key == focus, refs=(key,)))
        if claim.source:
            marks.append(Edge(claim.source, key, "plain" if key in known else "faint", arrow=True))
        if claim.source and key in known:
            middle = tuple((a + b) / 2 for a, b in zip(CLAIMS[claim.source].at, claim.at, strict=True))
            marks.append(Text(middle, claim.reason))
    return marks


CONJECTURE = tex(
    f"The {bold('Orthogonal Vectors conjecture')} says that testing all pairs is nearly the best one can do: for each "
    "δ > 0 there is a γ such that no algorithm takes time N^{2−δ} on N vectors of γ·log N bits. It is "
    f"{bold('not proved')}. It follows from SETH, itself a conjecture."
)
SETH_NOTE = tex(
    "SETH, the Strong Exponential Time Hypothesis: no one base below 2 solves k-SAT on n variables for every k."
)
DIAMETER = tex(
    f"Suppose the {bold('diameter')} took time {_TOO_FAST}. Such vectors give a graph with n ≈ 2N and tw ≤ γ·log N + "
    "1, so exp o(tw) is below every power of N. That would solve the vectors too fast for every γ, and refute the "
    "conjecture."
)
EXP_NOTE = tex(
    "tw is the treewidth. exp O(tw) is at most c^{tw} for some constant c, and exp o(tw) falls below c^{tw} for every "
    "c > 1."
)
WIENER = tex(
    f"The {bold('Wiener index')} tells diameter 2 from 3 by one comparison with n(n − 1) − m. So if the conjecture "
    f"holds, it cannot be found in time {_TOO_FAST} either."
)
CLOSING = tex(
    f"Theorem 1 takes {bold('n^{1+ε}·exp O(tw)')}. If the conjecture holds, that O cannot become an o, even with "
    "n^{2−δ} to spend. The textbook's exp O(tw log tw) left a gap, and the binomial bound closes it. The paper "
    "leaves open whether n·exp O(tw) is possible."
)


def cover(found: Findings) -> str:
    """The same bound in the vertex cover number."""
    return tex(
        f"The same graph has a {bold('vertex cover')} of d + 2 vertices, here {found.d + 2}. So if the conjecture "
        "holds, time n^{2−δ}·exp o(vc) is out of reach too. The 2^k in Algorithms V and F might get a smaller "
        "base, but it has to stay exponential."
    )


def box(found: Findings, a: str, hit: str | None) -> str:
    """A vector as a range query."""
    bits = "".join(map(str, found.reduction.a[a]))
    result = f"finds {bold(called(hit))}" if hit else f"finds {bold('nothing')}"
    return (
        f"A {bold('range query')} can ask the question too. Take B as points in {found.d}D. To be orthogonal to "
        f"{called(a)} = {bits}, a point must be 0 wherever {called(a)} is 1, and may be anything elsewhere. That is a "
        f"box, and a range tree on B {result} in it."
    )


RANGES = tex(
    "One structure on B and a query for each a would settle the vectors. So if the conjecture holds, none has query "
    f"time n^{{1−ε}}·exp o(d) and is built in n times that. The range tree's {bold('n^ε·exp O(d)')} has the right "
    "kind of growth in d."
)
RANGES_NOTE = (
    "The paper states this under SETH, as implicit in the hardness of the diameter. The box is a shorter way there."
)
