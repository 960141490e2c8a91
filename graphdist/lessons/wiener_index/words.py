"""What the Wiener index lesson says."""

from __future__ import annotations

from collections.abc import Sequence
from math import comb

from graphdist.distance.steps import Queried, Summed, TreeBuilt
from graphdist.lessons.wiener_index.tables import index_of
from graphdist.lessons.wiener_index.tally import Pair, Tally, pairs_in
from graphdist.stage.graphs.box_words import separator, why_empty, z_named, zed
from graphdist.stage.graphs.cloud import Cloud
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, piece_called, piece_name, sides
from graphdist.stage.text import bold, count, listing, mention, vertices, z

UNORDERED = "The preprint sums over u, v ∈ V. Here, as in its Algorithm V, each unordered pair counts once."
MONOID = "The preprint names the monoid's pairs (d, r), but stores the count first. We write (count, sum) throughout."
UNSEEN = "The pairs are drawn for you. The algorithm never learns these distances one by one, and that is its saving."
NO_FLIP = (
    "Eccentricities also need the queries from Y into X (E6). The sum leaves them out, as they meet the same pairs."
)


class Words:
    """The sentences for one graph, at the tally's present state. `strict` says whether ties are broken."""

    def __init__(self, study: Study, tally: Tally, strict: bool) -> None:
        self.study, self.tally, self.strict = study, tally, strict
        self.called, self.length, self.d = study.called, study.length, study.distance

    def opening(self, is_cut: bool) -> str:
        """Before the first step."""
        what = (
            f"The {bold('Wiener index')} W is the sum of the distances of all "
            f"{count(comb(len(self.study), 2), 'pair')} of vertices. "
        )
        if not is_cut:
            return what + "This graph is not cut, so one block holds them all. Try a larger graph or smaller leaves."
        if not self.strict:
            return what + f"{bold('Tie-breaking is off')}: watch for a pair whose shortest paths cross Z in two places."
        return what + (
            f"{separator(self.study, self.study.root.Z)} cuts the graph into the sides X and Y, and so sorts the pairs "
            "into those within X, within Y and across. We will add whole blocks, and must count each pair exactly once."
        )

    def cut(self, t: Piece) -> str:
        """The plan for one piece."""
        X, Y = sides(t)
        pieces = " and ".join(piece_called(t.name + side) for side in "XY")
        shared = (
            f"Both hold {self._pairs(pairs_in(t.Z))}, to be subtracted once" if len(t.Z) > 1 else "They share no pair"
        )
        return (
            f"In {piece_name(t)}, we search from {bold(separator(self.study, t.Z))}. Recursion will sum the pairs "
            f"within X and within Y, as the pieces {pieces}. {shared}. That leaves the block of {len(X)} × "
            f"{len(Y)} = {bold(count(len(X) * len(Y), 'pair'))} across the cut, with no end in Z."
        )

    def tree(self, step: TreeBuilt) -> str:
        """What the range tree stores."""
        zi = z(step.i)
        return (
            f"For {bold(z_named(self.study, step.node.Z, step.i))}, the points are those for eccentricities, with "
            f"other values. A y outside Z gets {bold(f'(1, d({zi},y))')}. A y in Z gets {bold('(0, 0)')}, as the "
            f"recursion counts its pairs. The range tree adds values place by place, so a box gives a {bold('count')} "
            f"of y, and the {bold('sum')} of their distances from {zi}."
        )

    def amount(self, step: Queried) -> int:
        """What a query adds."""
        return step.count * self.d[step.x][step.node.Z[step.i]] + step.total

    def query(self, cloud: Cloud, step: Queried, held: Sequence[int], tie: tuple[int, int] | None) -> str:
        """What one box adds. `held` are its y outside Z."""
        study, Z, i = self.study, step.node.Z, step.i
        idle = [v for v in cloud.inside(step.corner) if v in Z]
        lead = f"The box of x = {bold(self.called(step.x))} for {zed(Z, i)} "
        if held:
            leg, total = self.length(self.d[step.x][Z[i]]), self.length(step.total)
            also = f", and of Z also {study.list_of(idle)}" * bool(idle)
            said = (
                f"holds {study.list_of(held)}{also}. It gives ({step.count}, {total}). Each path starts with "
                f"d(x,{z(i)}) = {leg}, so we add "
                f"{bold(f'{step.count} × {leg} + {total} = {self.length(self.amount(step))}')}."
            )
        elif idle:
            said = f"holds only {study.list_of(idle)}, of Z. It gives (0, 0), and adds nothing."
        else:
            said = f"is empty: {why_empty(cloud, step.x)}. It gives (0, 0), and adds nothing."
        if tie and tie[0] in held:
            said += (
                f" But the box of {zed(Z, tie[1])} had {self.called(tie[0])} too, by a tie: "
                f"{bold('that pair is counted again')}."
            )
        elif tie:
            said += (
                f" {self.called(tie[0])} is as near this way, but {bold('the tie went to ' + zed(Z, tie[1]))}, the "
                "earlier."
            )
        return lead + said

    def queries(self, some: Sequence[Queried], amount: int, new: int, rest: bool) -> str:
        """What several boxes add. Only `new` of their pairs had not been counted before."""
        step, found, xs = some[0], sum(query.count for query in some), [query.x for query in some]
        asking = (
            mention(f"The other {len(xs)} x", *map(ref, xs))
            if rest
            else f"In {piece_name(step.node)}, {self.study.list_of(xs)}"
        )
        lead = f"{asking} ask{'s' * (len(xs) == 1)} the range tree of {z_named(self.study, step.node.Z, step.i)}. "
        if not found:
            return lead + "No box holds a y outside Z: each has a shorter way, or as short a way via an earlier z."
        tail = f" Of these, {bold(f'{found - new:,} had been counted')} via an earlier z." * (found > new)
        return (
            f"{lead}That finds {count(found, 'pair')} with a shortest path through it, and adds "
            f"{bold(self.length(amount))}.{tail}"
        )

    def across(self, t: Piece) -> str:
        """When every x has asked about every z."""
        X, Y = sides(t)
        wrong = self.tally.overcounted_in[t.name]
        once = f"but {bold(count(wrong, 'pair'))} lay in several boxes" if wrong else "each of them once"
        return (
            f"With {count(len(X) * len(t.Z), 'query', 'queries')} in all, one for each x and each z, the block across "
            f"is done. It has {count(len(X) * len(Y), 'pair')}, and we have added "
            f"{bold(self.length(self.tally.terms[t.name]['current']))} for them, {once}."
        )

    def leaf(self, t: Piece, amount: int) -> str:
        """A piece that is solved by searches."""
        inside = pairs_in(t.vertices)
        why = "by the paper's threshold" if t.Z else "which is not cut"
        again = [p for p in inside if p in self.tally.repeated]
        lead = (
            f"The recursion stops at {piece_name(t)}, {why}. A search from each of "
            f"{mention('its ' + vertices(len(t.vertices)), *map(ref, sorted(t.vertices)))} gives "
            f"{count(len(inside), 'distance')}, with the sum {bold(self.length(amount))}."
        )
        if not again:
            return lead
        return (
            f"{lead} But {self._pairs(again)} {bold('had been counted')}: a pair inside a Z is on both sides of its "
            "cut."
        )

    def _pairs(self, some: Sequence[Pair]) -> str:
        ends = [v for p in some for v in p]
        if self.study.can_list(ends):
            return f"the pair{'s' * (len(some) > 1)} {listing(map(self.pair, some))}"
        return mention(count(len(some), "pair"), *map(ref, sorted(set(ends))))

    def pair(self, p: Pair) -> str:
        """Such as "A–B"."""
        return f"{self.called(p[0])}–{self.called(p[1])}"

    def summed(self, step: Summed) -> str:
        """A piece's index, from its parts."""
        t = step.node
        if len(t.Z) == 1:
            why = "Z is one vertex, so they share no pair, and W(Z) = 0."
        else:
            why = f"Both counted {self._pairs(pairs_in(t.Z))} inside Z, so we take their sum W(Z) off once."
        left, right, shared, crossing, total = map(
            self.length, (step.left, step.right, step.shared, step.crossing, step.wiener_index)
        )
        return (
            f"Both sides of {piece_name(t)} are solved. {why} {index_of(t.name)} = across + {index_of(t.name + 'X')} + "
            f"{index_of(t.name + 'Y')} − W(Z) = {crossing} + {left} + {right} − {shared} = {bold(total)}."
        )

    def closing(self, found: int, true: int) -> str:
        """The check."""
        check = f"A search from each of the {vertices(len(self.study))}" if len(self.study) > 1 else "A search"
        if wrong := self.tally.overcounted:
            verdict = f"gives {self.length(true)}" if found != true else "agrees, only as the repeats have length 0"
            return (
                f"The run gives {bold(self.length(found))}. {check} {bold(verdict)}. Without tie-breaking, "
                f"{count(len(wrong), 'pair')} lay in several boxes, which added {self.length(found - true)} too much. "
                "A maximum would not mind the repeats, but a sum does."
            )
        if self.strict:
            after = "Every pair is in the sum exactly once."
        elif self.tally.through:
            after = (
                "No pair has shortest paths through two z of its cut, so this graph needs no tie-breaking. Try the "
                "grid."
            )
        else:
            after = "Nothing was cut, so there was no tie to break."
        return f"The run gives {bold('W = ' + self.length(found))}. {check} gives {bold(self.length(true))}. {after}"

    def story(self, p: Pair) -> str:
        """What a click on a cell says."""
        history = self.tally.history[p]
        lead = f"{bold(self.pair(p))} has distance {self.length(self.d[p[0]][p[1]])}. "
        if history.boxes:
            t = history.boxes[0][0]
            via = self.study.list_of([t.Z[i] for _, i in history.boxes])
            how = f"The cut of {piece_name(t)} separates the two, and their pair was counted via {via}"
        else:
            how = f"It was added in {listing(map(piece_name, history.leaves), 4)}"
            if history.subtracted:
                how += f", and subtracted with the Z of {listing(map(piece_name, history.subtracted), 3)}"
        times = self.tally.times[p]
        return f"{lead}{how}: {bold('once' if times == 1 else f'{times} times')} in all."
