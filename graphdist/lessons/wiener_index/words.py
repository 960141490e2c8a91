"""What the Wiener index lesson says and asks."""

from __future__ import annotations

from collections.abc import Sequence
from math import comb

from graphdist.distance.steps import Queried, Summed, TreeBuilt
from graphdist.lessons.wiener_index.tally import Pair, Tally, pair, pairs_in, sides
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Piece, Study, piece_name
from graphdist.stage.questions import Question, among_numbers
from graphdist.stage.script import Option
from graphdist.stage.text import bold, count, listing, vertices, z

UNORDERED = "The preprint sums over u, v ∈ V. Here, as in its Algorithm V, each unordered pair counts once."
MONOID = "The preprint names the monoid's pairs (d, r), but stores the count first. We write (count, sum) throughout."
UNSEEN = "The cells are drawn for you. The algorithm never learns these distances one by one, and that is its saving."
NO_FLIP = (
    "Eccentricities also need the queries from Y into X (E6). The sum leaves them out, as they meet the same pairs."
)


class Words:
    """The sentences for one graph, at the tally's present state. `strict` says whether ties are broken."""

    def __init__(self, study: Study, tally: Tally, strict: bool) -> None:
        self.study, self.tally, self.strict = study, tally, strict
        self.names, self.length, self.d = study.names, study.length, study.distance

    def opening(self, is_cut: bool) -> str:
        """Before the first step."""
        n = len(self.study)
        what = (
            f"The {bold('Wiener index')} W adds up the distances of all {count(comb(n, 2), 'pair')}, with a cell for "
            "each. "
        )
        if not is_cut:
            return what + "This graph is not cut, so one block holds them all. Try a larger graph or smaller leaves."
        if not self.strict:
            return what + f"{bold('Tie-breaking is off')}: watch for a pair whose shortest paths cross Z in two places."
        return what + (
            f"The separator Z = {self.study.set_of(self.study.root.Z, 5)} sorts them into pairs within X, within Y and "
            "across. We will add whole blocks, and must count each pair exactly once."
        )

    def cut(self, t: Piece) -> str:
        """The plan for one piece."""
        X, Y = sides(t)
        shared = f"Both count {self._pairs(pairs_in(t.Z))}, to be subtracted once" if len(t.Z) > 1 else ""
        return (
            f"In {piece_name(t)}, we search from {bold('Z = ' + self.study.set_of(t.Z, 5))}. Recursion will sum the "
            f"pairs within X and within Y. {shared or 'They share no pair'}. That leaves the block of {len(X)} × "
            f"{len(Y)} = {bold(count(len(X) * len(Y), 'pair'))} across the cut."
        )

    def tree(self, step: TreeBuilt) -> str:
        """What the range tree stores."""
        zi = z(step.i)
        return (
            f"For {zi} = {bold(self.names[step.node.Z[step.i]])}, each y becomes a point with the value "
            f"{bold(f'(1, d({zi}, y))')}. The range tree, of {count(step.size, 'node')}, adds values place by place, "
            f"so a box gives the {bold('count')} of its y and the {bold('sum')} of their distances from {zi}."
        )

    def _terms(self, step: Queried) -> tuple[str, str, int]:
        via = step.node.Z[step.i]
        return self.names[step.x], self.names[via], self.d[step.x][via]

    def query(self, step: Queried, held: Sequence[int], amount: int) -> str:
        """What one box adds."""
        x, via, leg = self._terms(step)
        if not held:
            return (
                f"The box of x = {bold(x)} for {z(step.i)} = {via} is empty: each y has a shorter way from {x}, or an "
                f"earlier z. It gives (0, 0), and adds nothing. {self._tie(step, held)}"
            ).strip()
        return (
            f"The box of x = {bold(x)} for {z(step.i)} = {via} holds {self.study.list_of(held, 4)}, and gives "
            f"({step.count}, {self.length(step.total)}). Each path starts with d({x}, {via}) = {self.length(leg)}, so "
            "we add "
            f"{bold(f'{step.count} × {self.length(leg)} + {self.length(step.total)} = {self.length(amount)}')}. "
            f"{self._tie(step, held)}"
        ).strip()

    def tied(self, step: Queried) -> tuple[int, int] | None:
        """A y that x reaches as quickly through an earlier z as through this one, and the first such z."""
        Z, d, x = step.node.Z, self.d, step.x
        for y in sides(step.node)[1]:
            best = [via for via in Z[: step.i + 1] if d[x][via] + d[via][y] == d[x][y]]
            if len(best) > 1 and best[-1] == Z[step.i]:
                return y, best[0]
        return None

    def _tie(self, step: Queried, held: Sequence[int]) -> str:
        if not (tied := self.tied(step)):
            return ""
        y, first = (self.names[v] for v in tied)
        if tied[0] in held:
            again = sum(pair(step.x, v) in self.tally.overcounted for v in held)
            repeats = "that pair is" if again == 1 else f"{again} such pairs are"
            return f"But {y} is as near through {first}, whose box had it too: {bold(repeats + ' counted again')}."
        return (
            f"Vertex {y} is as near this way as through {first}, but {bold('the tie went to ' + first)}, the earlier."
        )

    def queries(self, some: Sequence[Queried], amount: int, again: int, rest: bool) -> str:
        """What several boxes add. `again` of their pairs had been counted before."""
        step, found = some[0], sum(query.count for query in some)
        via = f"{z(step.i)} = {bold(self.names[step.node.Z[step.i]])}"
        asking = f"The other {len(some)} x" if rest else self.study.list_of([query.x for query in some], 4)
        lead = f"{asking} {'asks' if len(some) == 1 else 'ask'} the range tree of {via}. "
        if not found:
            return lead + "No box holds a y: every pair has a shorter way, or as short a way through an earlier z."
        tail = f" Of these, {bold(f'{again:,} had been counted')} through an earlier z." if again else ""
        return lead + (
            f"That finds {count(found, 'pair')} with a shortest path through it, and adds "
            f"{bold(self.length(amount))}.{tail}"
        )

    def leaf(self, t: Piece, amount: int) -> str:
        """A piece that is solved by searches."""
        inside = pairs_in(t.vertices)
        why = "by the paper's threshold" if t.Z else "a leaf"
        again = [p for p in inside if p in self.tally.repeated]
        lead = (
            f"The recursion stops at {piece_name(t)}, {self.study.set_of(t.vertices, 6)}, {why}. A search from each "
            f"vertex gives {count(len(inside), 'distance')}, with the sum {bold(self.length(amount))}."
        )
        if not again:
            return lead
        return (
            f"{lead} Of these, {bold(f'{len(again)} had been counted')} ({self._pairs(again)}): a pair inside a Z is "
            "on both sides of its cut."
        )

    def _pairs(self, some: Sequence[Pair]) -> str:
        return listing(map(self.pair, some), 3)

    def pair(self, p: Pair) -> str:
        """Such as "A–B"."""
        return f"{self.names[p[0]]}–{self.names[p[1]]}"

    def _formula(self, step: Summed) -> str:
        left, right, shared, crossing = map(self.length, (step.left, step.right, step.shared, step.crossing))
        return f"{left} + {right} − {shared} + {crossing} = {self.length(step.wiener_index)}"

    def summed(self, step: Summed) -> str:
        """A piece's index, from its parts."""
        t = step.node
        if len(t.Z) == 1:
            why = "Z is one vertex, so the sides share no pair, and W(Z) = 0."
        else:
            why = f"Each side counted {self._pairs(pairs_in(t.Z))}, so W(Z) is subtracted once."
        return (
            f"Both sides of {piece_name(t)} are done. {why} W(X) + W(Y) − W(Z) + across = {bold(self._formula(step))}."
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
        elif any(history.boxes for history in self.tally.history.values()):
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
            how = f"The cut of {piece_name(t)} separates the two, and their pair was counted through {via}"
        else:
            how = f"It was added in {listing(map(piece_name, history.leaves), 4)}"
            if history.subtracted:
                how += f", and subtracted with the Z of {listing(map(piece_name, history.subtracted), 3)}"
        times = self.tally.times[p]
        return f"{lead}{how}: {bold('once' if times == 1 else f'{times} times')} in all."

    def query_question(self, step: Queried, held: Sequence[int], amount: int) -> Question | None:
        """Who counts a tied pair, or else what the box adds."""
        x, via, leg = self._terms(step)
        if tied := self.tied(step):
            y, first = tied
            counted = [step.node.Z[i] for _, i in self.tally.history[pair(step.x, y)].boxes]
            counted += [step.node.Z[step.i]] * (y in held)
            rule = "gives a tie to the earliest z only" if self.strict else "is off, so each tied z has it in its box"
            why = f"Both ways have length {self.length(self.d[step.x][y])}, and tie-breaking {rule}."
            options = [
                Option(f"Only {self.names[v]}", counted == [v], why, ref(v)) for v in (first, step.node.Z[step.i])
            ]
            prompt = (
                f"{x} reaches {self.names[y]} as quickly through {self.names[first]} as through {via}. Whose box "
                "counts the pair?"
            )
            return prompt, [*options, Option("Both", len(counted) > 1, why)]
        if step.count < 2:
            return None
        total, first_leg = self.length(step.total), self.length(leg)
        why = (
            f"Each of the {step.count} paths starts with the {first_leg} from {x} to {via}: {step.count} × "
            f"{first_leg} + {total}."
        )
        tempting = [leg + step.total, step.total, step.count * (leg + step.total)]
        prompt = (
            f"The box of {x} gives (count, sum) = ({step.count}, {total}), and d({x}, {via}) = {first_leg}. How much "
            "does W grow?"
        )
        return prompt, among_numbers(amount, tempting, why, self.length)

    def sum_question(self, step: Summed) -> Question:
        """How the parts combine."""
        left, right, shared, crossing = map(self.length, (step.left, step.right, step.shared, step.crossing))
        right_answer = step.wiener_index
        tempting = [right_answer + step.shared, right_answer - step.crossing, right_answer + 2 * step.shared]
        why = f"Z's pairs are in both W(X) and W(Y), and the pairs across in neither: {self._formula(step)}."
        prompt = (
            f"In {piece_name(step.node)}, W(X) = {left}, W(Y) = {right}, W(Z) = {shared}, and the pairs across add up "
            f"to {crossing}. What is W?"
        )
        return prompt, among_numbers(right_answer, tempting, why, self.length)
