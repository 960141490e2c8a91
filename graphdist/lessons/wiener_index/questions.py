"""What the Wiener index lesson asks. Each wrong answer that has a reply is a way to misunderstand the step."""

from __future__ import annotations

from collections.abc import Iterable

from graphdist.distance.steps import Queried, Summed
from graphdist.lessons.wiener_index.tables import index_of
from graphdist.lessons.wiener_index.tally import pairs_across
from graphdist.stage.graphs.box_words import way, z_named, zed
from graphdist.stage.graphs.cloud import Cloud
from graphdist.stage.graphs.study import Piece, Study
from graphdist.stage.script import Option, Script
from graphdist.stage.text import z


def farther(script: Script, study: Study, step: Queried) -> None:
    """Why must a box give a count, and not just a sum?"""
    many, length, unit = step.count, study.length, study.graph.unit.scale
    total = many * study.distance[step.x][step.node.Z[step.i]] + step.total
    why = f"Each of the {many} paths gets longer. So a box must tell x how many y it holds, beside their sum."
    replies = [
        (total + unit, f"That lengthens one path only. {why}"),
        (total, f"The box is the same, but the first leg is not. {why}"),
    ]
    prompt = (
        f"{study.called(step.x)} reaches {many} vertices beyond Z via {zed(step.node.Z, step.i)}, at distances that "
        f"add up to {length(total)}. Another x has the same box, but is 1 farther from {z(step.i)}. What do its "
        "distances to them add up to?"
    )
    script.ask_number(prompt, total + many * unit, replies, why, written=length, look="graph")


def growth(script: Script, study: Study, step: Queried) -> None:
    """What does a box add?"""
    leg, many, length = study.distance[step.x][step.node.Z[step.i]], step.count, study.length
    each = f"Each of the {many} paths starts with the leg from x to {z(step.i)}."
    replies = [
        (leg + step.total, f"That counts the first leg once. {each}"),
        (step.total, f"Those are the second legs alone. {each}"),
        (many * (leg + step.total), "The sum has all the second legs already. Only the first leg is repeated."),
    ]
    prompt = (
        f"The box of {study.called(step.x)} gives (count, sum) = ({many}, {length(step.total)}), and its distance to "
        f"{zed(step.node.Z, step.i)} is {length(leg)}. By how much does W grow?"
    )
    script.ask_number(
        prompt, many * leg + step.total, replies, f"{each} The sum has the rest.", written=length, look="graph"
    )


def tie(script: Script, cloud: Cloud, x: int, y: int, first: int, strict: bool) -> None:
    """Who counts a tied pair?"""
    study, Z = cloud.drawing, cloud.Z
    earlier, later = (z_named(study, Z, i) for i in (first, cloud.i))
    off = "With tie-breaking off, no side of a box is strict, so each z that ties has y in its box."
    options = [
        Option(f"Only that of {earlier}", strict, "" if strict else off),
        Option(
            f"Only that of {later}",
            False,
            "A box is strict towards the earlier z, so the later one loses a tie." if strict else off,
        ),
        Option(
            "Both",
            not strict,
            "Then the pair would be in the sum twice. The later box is strict, to prevent that." * strict,
        ),
        Option("Neither", False, "Then the pair would be missing from the sum. No box is strict towards a later z."),
    ]
    prompt = (
        f"{study.called(x)} reaches {study.called(y)} as quickly via {zed(Z, first)} as via {zed(Z, cloud.i)}. Whose "
        "box counts the pair?"
    )
    script.ask(prompt, options, look="graph")


def total(script: Script, study: Study, step: Summed) -> None:
    """How do the parts combine?"""
    name, right, length = step.node.name, step.wiener_index, study.length
    twice = "A pair inside Z is in both pieces, so it has been added twice."
    replies = [
        (right + step.shared, f"{twice} Take W(Z) off once."),
        (right + 2 * step.shared, f"{twice} Adding W(Z) makes it three times."),
        (right - step.shared, f"{twice} Taking W(Z) off twice leaves it out altogether."),
        (right - step.crossing, "The pairs across are in neither piece, so their sum must be added."),
    ]
    prompt = (
        f"The two pieces have {index_of(name + 'X')} = {length(step.left)} and {index_of(name + 'Y')} = "
        f"{length(step.right)}. The pairs inside Z add up to {length(step.shared)}, and those across to "
        f"{length(step.crossing)}. What is {index_of(name)}?"
    )
    script.ask_number(
        prompt, right, replies, "Every pair must be in the sum exactly once.", written=length, look="matrix"
    )


def without_ties(script: Script, study: Study, cuts: Iterable[Piece]) -> None:
    """What would the run give if ties went to all, or to none?"""
    d = study.distance
    pairs = ((t.Z, x, y) for t in cuts for x, y in pairs_across(t) if d[x][y])
    tied = next(((x, y) for Z, x, y in pairs if sum(way(study, x, via, y) == d[x][y] for via in Z) > 1), None)
    all_strict = (len(study) + len(study.edges())) % 2 == 0  # The graph picks the case.
    if tied:
        fate = "no box would hold that pair" if all_strict else "two boxes would add that pair"
        why = f"{study.called(tied[0])} has shortest paths to {study.called(tied[1])} through two z, so {fate}."
    else:
        why = (
            "That needs a pair across a cut, at a distance above 0, with shortest paths through two z. This graph has "
            "none."
        )
    shrink = "The boxes would only shrink, so no pair would be added twice."
    grow = "The boxes would only grow, so no pair would be lost."
    options = [
        Option("A larger sum", bool(tied) and not all_strict, shrink if all_strict else why),
        Option("The same sum", not tied, why),
        Option("A smaller sum", bool(tied) and all_strict, why if all_strict else grow),
    ]
    prompt = (
        f"Suppose that {'every' if all_strict else 'no'} side of a box were strict. What would the run give on this "
        "graph?"
    )
    script.ask(prompt, options, look="graph")
