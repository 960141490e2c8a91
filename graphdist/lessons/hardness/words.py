"""What the Hardness lesson says about the vectors and their graph."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from graphdist.lessons.hardness.findings import Findings
from graphdist.lessons.hardness.pictures import called
from graphdist.stage.text import bold, count, listing, mention, tex, vertices


def _list(names: Iterable[str]) -> str:
    return listing(map(called, names))


def path(found: Findings, a: str, b: str) -> str:
    return " – ".join(map(called, found.path(a, b)))


def common(found: Findings, a: str, b: str) -> str:
    shared = [found.reduction.coordinates[j] for j in found.shared(a, b)]
    return f"{called(a)} and {called(b)} " + (f"both have a 1 at {_list(shared)}" if shared else "share no 1")


def opening(found: Findings) -> str:
    """The question, and how the graph answers it."""
    if found.orthogonal:
        a, b = found.orthogonal[0]
        here = f"Here {called(a)} and {called(b)} are, and that puts them {bold('3 apart')} in this graph"
    else:
        here = f"Here none are, and so this graph has {bold(f'diameter {found.diameter}')}"
    return (
        f"Are some a in A and b in B {bold('orthogonal')}, with no 1 in the same place? {here}. A fast algorithm for "
        "the diameter, the largest distance, would be a fast one for this question, and none is known. In the app, "
        f"{bold('click a bit')} to flip it."
    )


def _rows_passed(found: Findings, passed: Sequence[str]) -> str:
    if not passed:
        return ""
    pairs = sum(len(found.partners(a)) for a in passed)
    result = count(pairs, "orthogonal pair") if pairs else "no orthogonal pair"
    return f"The same test on {_list(passed)} finds {result}. "


def row(found: Findings, a: str, passed: Sequence[str]) -> str:
    """One a against all of B, after those that were `passed` over."""
    partners = found.partners(a)
    ones = [c for c, bit in zip(found.reduction.coordinates, found.reduction.a[a], strict=True) if bit]
    mine = f"{bold(called(a))} has a 1 at {_list(ones)}."
    if not ones:
        verdict = f"{bold(called(a))} has no 1 at all, so it is {bold('orthogonal')} to every b."
    elif partners:
        have = "has" if len(partners) == 1 else "have"
        verdict = (
            f"{mine} {_list(partners)} {have} no 1 there, and cannot be reached in two steps: {bold('orthogonal')}."
        )
    else:
        verdict = f"{mine} Every b shares a 1 with it, so two steps reach all of B."
    return _rows_passed(found, passed) + verdict


def tested(found: Findings, passed: Sequence[str]) -> str:
    """The plain way, and its cost."""
    total = len(found.reduction.a) * len(found.reduction.b)
    return (
        f"{_rows_passed(found, passed)}That settles the question in {bold(count(total, 'test'))}, one for each pair: a "
        f"0 in the table is an orthogonal pair. With N vectors in each set, this way takes {bold(tex('N^2'))} tests. "
        "Can the graph do better?"
    )


def bit_edges(found: Findings) -> str:
    """The edges for the 1s."""
    r = found.reduction
    ones = sum(map(sum, (*r.a.values(), *r.b.values())))
    return (
        f"The graph has a vertex for each of the {len(r.a) + len(r.b)} vectors and one for each coordinate. "
        f"Each 1 becomes an edge from its vector to its coordinate: {bold(count(ones, 'edge'))}. So a and b have a "
        "common neighbour exactly when they share a 1."
    )


def hub(found: Findings, name: str) -> str:
    """The edges of x or of y."""
    edges = bold(count(len(found.reduction.graph[name]) - (name == "x"), "edge"))
    if name == "x":
        return (
            "Other pairs could be far apart too, and would hide what we look for. So add a hub "
            f"{bold(called('x'))}, with {edges} to all of A and all the coordinates. Any two of those are now within 2 "
            "of each other."
        )
    return (
        f"The hub {bold(called('y'))} does the same for B, and is joined to {called('x')}: {edges} more. No hub "
        f"touches both A and B, or it would bring every a within 2 of every b. The graph has n = {found.n} vertices "
        f"and m = {found.m} edges, and making it took one look at each bit."
    )


def others(found: Findings) -> str:
    """The pairs that are not an a and a b."""
    rest = [d for u in found.names for v, d in found.distance[u].items() if u < v and (u[0], v[0]) != ("a", "b")]
    return (
        f"Leave aside the pairs of an a and a b. Any other two vertices are neighbours or meet at a hub: of those "
        f"{len(rest)} pairs, the farthest are {bold(f'{max(rest)} apart')}. The numbers show the distances from "
        f"{called('a1')}."
    )


def pair(found: Findings, a: str, b: str) -> str:
    """Why a pair has its distance."""
    length = bold(f"length {found.distance[a][b]}")
    if (a, b) in found.orthogonal:
        return (
            f"{common(found, a, b)}, so no coordinate is a neighbour of both, and no hub is either. The way between "
            f"them is longer: {bold(path(found, a, b))}, of {length}."
        )
    return f"{common(found, a, b)}. Any shared 1 gives a path of {length}, such as {bold(path(found, a, b))}."


def diameter(found: Findings) -> str:
    """The reduction's claim, on this graph."""
    pairs = count(len(found.orthogonal), "orthogonal pair") if found.orthogonal else "no orthogonal pair"
    return (
        f"So a and b are 3 apart if they are orthogonal, and 2 apart if not. With {pairs}, the {bold('diameter')} is "
        f"{bold(found.diameter)}. Just telling diameter 2 from 3 answers the question. Click a cell of the table to "
        "see its path."
    )


def cover(found: Findings) -> str:
    """The cover of d + 2 vertices."""
    members = mention("the coordinates and the hubs", *found.reduction.cover)
    least = "No cover is smaller" if found.least_cover == found.d + 2 else f"The smallest cover has {found.least_cover}"
    return (
        f"No edge joins two vectors, so {members} touch every edge: a {bold('vertex cover')} of "
        f"{bold(f'd + 2 = {found.d + 2}')} vertices. {least} here. More vectors would make the graph larger, but not "
        "this cover."
    )


def width(found: Findings) -> str:
    """The decomposition of width d + 1."""
    low, high = found.td.lower_bound, found.width
    known = f"is exactly {high}" if low == high else f"lies from {low} to {high}"
    return (
        "Take the cover as one bag. Hang from it a bag for each vector, with the coordinates and its hub, as shown "
        f"for {called('a1')}. Each bag has {vertices(found.d + 2)}, so the {bold('treewidth')} is at most "
        f"{bold(f'd + 1 = {found.reduction.width_bound}')}. By elimination and a lower bound, it {known} here."
    )


def algorithms(found: Findings) -> str:
    """What the algorithms make of the graph."""
    runs = [found.by_v.eccentricity, found.by_f, *([found.by_e.eccentricity] if found.by_e else [])]
    verdict = "agree" if all(run == found.by_searches.eccentricity for run in runs) else "do not all agree"
    which = (
        "Algorithms E, V and F"
        if found.by_e
        else "Algorithm E gives up at this width, as its range trees outgrow our budget. V and F"
    )
    far = (
        "A 3 marks a vector of an orthogonal pair."
        if found.orthogonal
        else "With no orthogonal pair, no vertex has a 3."
    )
    saved = found.n - found.v_searches
    twins = f" Equal vectors in one set are twins, which saves V {saved} of {found.n} searches." if saved else ""
    return f"{which} know nothing of vectors, and {verdict} with n searches on the eccentricities shown. {far}{twins}"


def wiener(found: Findings) -> str:
    """The identity."""
    n, m, base, total = found.n, found.m, found.reduction.wiener_if_diameter_two, found.by_v.wiener_index
    excess = (
        f"{total - base} more, one for each orthogonal pair" if total > base else "just that, so no pair is orthogonal"
    )
    return (
        f"The {m} pairs with an edge are 1 apart. If all the others were 2 apart, the {bold('Wiener index')}, the sum "
        "of all distances, would be "
        f"n(n − 1) − m = {n}·{n - 1} − {m} = {bold(base)}. It is {bold(total)}: {excess}."
    )
