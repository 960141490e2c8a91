"""What the lesson on the running time says."""

from __future__ import annotations

from graphdist.lessons.running_time.counts import Counts, PieceCost
from graphdist.rangetree import bounds
from graphdist.stage.graphs.box_words import separator, zed
from graphdist.stage.graphs.drawing import ref
from graphdist.stage.graphs.study import Study, piece_called, piece_name, piece_ref
from graphdist.stage.text import bold, count, magnitude, mention, tex, vertices

THEOREM = tex("n·B(n,k)·2^k·k^2·log n")
HEAP = "One operation settles a vertex or looks along an edge. We leave out the logarithm for the heap, here and later."
FEW_EDGES = (
    "Why so few edges? Take the bags off leaf by leaf. Each vertex goes with its last bag, which holds all the "
    "neighbours that it has left: fewer than k."
)
ORDER_ONLY = (
    "The preprint's count leaves out some visits that return at once, so it gives their order and no exact limit."
)
INDUCTION = tex("The paper's induction pays for the copies with a constant factor: T(n) ≤ 4(k+1)·S·n·ln n.")


class Words:
    """The sentences for one run."""

    def __init__(self, study: Study, counts: Counts) -> None:
        self.study, self.counts, self.n, self.k = study, counts, counts.n, counts.k

    def opening(self) -> str:
        return (
            f"Why is Algorithm E fast? {bold('Theorem 1')} says that its time grows like {bold(THEOREM)}, for a graph "
            f"of n vertices that can be cut again and again by at most k vertices. Here n = {self.n} and k = {self.k}. "
            "We will count the operations of a real run, and find where each factor comes from."
        )

    def baseline(self) -> str:
        return (
            f"First, the method to beat. Dijkstra's algorithm settles {vertices(self.n)} and looks along "
            f"{count(len(self.study.edges()), 'edge')} from both ends: {count(self.counts.one_search, 'operation')}. "
            f"From every vertex, that is {self.n} × {self.counts.one_search:,} = {bold(f'{self.counts.baseline:,}')}. "
            f"Both numbers grow with n, so their product grows like {tex('n^2')}."
        )

    def uncut(self) -> str:
        why = (
            f"has fewer than the {self.counts.threshold:,} vertices from which the paper cuts"
            if self.study.root.Z
            else "is too small to cut, or has no balanced cut"
        )
        return (
            f"This graph {why}, so Algorithm E does just that, in {count(self.counts.below(), 'operation')}. There is "
            "no recursion to add up. Try one of the larger graphs."
        )

    def searches(self) -> str:
        root = self.counts.root
        Z = root.piece.Z
        return (
            f"Algorithm E searches only from {separator(self.study, Z)}, which cuts the graph into the sides X and Y: "
            f"{len(Z)} × {self.counts.one_search:,} = {bold(f'{root.searches:,}')} operations. A graph with such cuts "
            f"has fewer than k·n edges, so this is under {tex('2k^2·n')}. That is the small part."
        )

    def holders(self, y: int, many: int) -> str:
        points, d = self.counts.root.trees[0].shape
        nested = (
            f"is a binary search tree on the first of their d = {d} coordinates, and each node has another on the next"
            if d > 1
            else "is a binary search tree on their d = 1 coordinate. With more, each node would have a tree on the next"
        )
        return (
            f"The {points} vertices of Y become points. The {bold('range tree')} of {zed(self.counts.root.piece.Z, 0)} "
            f"{nested}. So a point is in many nodes: y = {self.study.called(y)} is in {bold(f'{many:,}')}. The way "
            f"down to one makes at most h = {bounds.height(points)} turns, as each turn halves the points."
        )

    def building(self) -> str:
        tree = self.counts.root.trees[0]
        points, d = tree.shape
        return (
            "A point's turns are forced, so its nodes differ only in when the way moves to the next coordinate. The "
            f"orders of h turns and d moves are counted by the binomial coefficient {bold('B = C(h + d, d)')} = "
            f"{bounds.binomial_bound(points, d):,}, and a point is in at most d·B nodes. Building put "
            f"{bold(f'{tree.built.entries:,}')} points into nodes, against {points} × {d} × "
            f"{bounds.binomial_bound(points, d):,} = {bounds.construction_bound(points, d):,}."
        )

    def query(self, x: int) -> str:
        tree = self.counts.root.trees[0]
        return (
            "Each x asks this tree about a box. A query splits only at nodes that an end of the box cuts through, so "
            "in a search tree it follows two paths. That can happen in each coordinate, so it visits on the order of "
            f"{bold(tex('2^d·B'))} = {bounds.query_bound(*tree.shape):,} nodes. The most here is "
            f"{bold(f'{tree.visits[x]:,}')}, for x = {self.study.called(x)}: our boxes have no lower ends, and need "
            "only one of the paths."
        )

    def trees(self) -> str:
        root = self.counts.root
        return (
            "Write B(n,k) for B with all n points and k coordinates. A tree then costs at most about "
            f"{tex('2^k·B(n,k)')} for each vertex, which is either a point or asks. There is a tree for each z and "
            f"each side: {len(root.trees)} here, and at most {bold('2k')}. So the piece costs {bold('n·S')}, with "
            f"{bold(tex('S = 2k·2^k·B(n,k)'))} = {magnitude(self.counts.per_vertex)}. We counted {root.own:,} "
            f"operations, or {round(root.own / self.n):,} for each vertex."
        )

    def recurrence(self) -> str:
        counts, root = self.counts, self.counts.root
        t = root.piece
        return (
            f"Then the algorithm runs again on each side, as the pieces {piece_called('X')} and {piece_called('Y')}. "
            f"So its time obeys {bold('T(n) ≤ n·S + T(|X|) + T(|Y|)')}. As counted, {root.own:,} + "
            f"{counts.below('X'):,} + {counts.below('Y'):,} = {counts.below():,}. Both sides keep a {bold('copy')} of "
            f"Z, so they have {len(t.X)} + {len(t.Y)} = {len(t.X) + len(t.Y)} vertices, {len(t.Z)} more than n."
        )

    def level(self, depth: int) -> str:
        level = self.counts.levels[depth]
        pieces = mention(count(len(level.pieces), "piece"), *(piece_ref(p.piece.name) for p in level.pieces))
        lead = f"To solve that, add up {bold('a level at a time')}. " * (depth == 1)
        lead += (
            f"Level {depth} has {pieces} with {vertices(level.size)} in all, counting "
            f"{count(level.copies, 'copy', 'copies')}. "
        )
        if not level.cuts:
            return lead + f"All are {bold('leaves')}, solved by searches in {level.searching:,} operations."
        size = sum(p.size for p in level.cuts)
        who = (
            "Each is cut, and pays"
            if not level.leaves
            else "The one that is cut pays"
            if len(level.cuts) == 1
            else f"The {len(level.cuts)} that are cut pay"
        )
        return (
            f"{lead}{who} at most about S for each vertex, so the level's cuts cost at most about {bold(f'{size}·S')}. "
            f"We counted {level.cutting:,} operations, or {round(level.cutting / size):,} for each vertex."
        )

    def levels(self, depth: int) -> str:
        levels = self.counts.levels
        return (
            "However many pieces a level has, it has each vertex at most once, but for the copies. So "
            f"{bold('each level costs about n·S')}, and that is the factor n. Here the fullest is level {depth}, with "
            f"{levels[depth].size} vertices, or {levels[depth].size / self.n:.1f} times n. It remains to count the "
            f"levels: this run has {len(levels)}."
        )

    def balance(self) -> str:
        k, t = self.k, self.counts.root.piece
        larger = max(len(t.X), len(t.Y)) - len(t.Z)
        return (
            f"The cuts are {bold('balanced')}: apart from Z, a side has at most k/(k+1) = {k}/{k + 1} of its piece. "
            f"That weak promise is all that the proof asks of a separator. Our first cut leaves {larger} of {self.n} "
            "on the larger side. The dots are the largest piece on each level, Z included."
        )

    def halving(self) -> str:
        k, h = self.k, bounds.height(self.n)
        return (
            f"Losing 1/(k+1) on each level is slow, but {bold('k + 1 levels more than halve a piece')}: "
            f"{tex(f'({k}/{k + 1})^{{{k + 1}}}')} is about {(k / (k + 1)) ** (k + 1):.2f}. After "
            f"{bold('log n halvings')}, here {h}, nothing is left to cut. So there are at most about (k+1)·log n = "
            f"{self.counts.most_levels} levels, which gives the last two factors. This run has "
            f"{len(self.counts.levels)}."
        )

    def small(self) -> str:
        k, counts = self.k, self.counts
        large = sum(p.size >= counts.threshold for p in counts.cuts)
        if large == len(counts.cuts):
            here = "Every cut of this run is in a piece that large."
        else:
            here = (
                f"This run makes {count(len(counts.cuts) - large, 'cut')} in smaller pieces, to show the idea. The "
                "proof does not cover those."
            )
        return (
            "We ignored the copies. With Z, a side may have n·k/(k+1) + k vertices, and that is "
            f"{bold('no gain at all')} once n is at most k(k+1) = {k * (k + 1)}. So the paper cuts only while n / ln n "
            f"≥ 4k(k+1), which for k = {k} means from {bold(f'{counts.threshold:,} vertices')} up. {here}"
        )

    def leaves(self) -> str:
        leaves = self.counts.leaves
        named = mention(count(len(leaves), "leaf", "leaves"), *(piece_ref(p.piece.name) for p in leaves))
        return (
            f"A piece that is not cut is a {bold('leaf')}, and gets a search from each vertex. In the paper its size "
            f"depends on k alone, so the leaves cost n times a power of k, which adds no factor. Here {named} of up to "
            f"{vertices(max(p.size for p in leaves))} take {bold(f'{sum(p.own for p in leaves):,}')} of the "
            f"{self.counts.below():,} operations."
        )

    def product(self) -> str:
        counts = self.counts
        return (
            f"Now multiply: about {bold('k·log n levels')}, each with about {bold('n vertices')}, each of which costs "
            f"about {bold(tex('k·2^k·B(n,k)'))}. That is Theorem 1, {THEOREM}. On this graph it comes to "
            f"{magnitude(counts.theorem)}, and we counted {counts.below():,}. The bound allows for the largest Z, the "
            "worst cut and the worst query, all at once."
        )

    def width(self) -> str:
        lower = self.study.td.lower_bound
        proven = f"Here tw is at least {lower}, so our k = {self.k} "
        verdict = "meets that" if bounds.certifies(self.k, lower) else "is not known to meet that"
        return (
            f"How small can k be? That is what a graph's {bold('treewidth')} tw measures, and the paper takes cuts "
            f"with k ≤ 5·tw + 4 from a known algorithm. {proven}{verdict}. The time is exponential in k, so this is a "
            "method for large graphs of small treewidth."
        )

    def closing(self) -> str:
        counts = self.counts
        ours, theirs = counts.below(), counts.baseline
        verdict = "Algorithm E wins already" if ours < theirs else "Algorithm E does not win yet"
        return (
            f"On this graph {verdict}: {bold(f'{ours:,}')} operations against {bold(f'{theirs:,}')} for a search from "
            "every vertex. But with k fixed, only B(n,k) and log n grow beside n, and both more slowly than any power "
            "of n. So Theorem 1's bound falls below that of the searches, from "
            f"{mention('about ' + magnitude(2**counts.break_even) + ' vertices', 'even')} on."
        )

    def piece(self, cost: PieceCost) -> str:
        """What a click on a piece says."""
        t = cost.piece
        size = mention(vertices(cost.size), *map(ref, sorted(t.vertices)))
        if not cost.trees:
            return f"With {size}, {piece_name(t)} is a leaf. A search from each takes {count(cost.own, 'operation')}."
        return (
            f"With {size} and {len(t.Z)} in Z, {piece_name(t)} takes {cost.own:,} operations itself: {cost.searches:,} "
            f"for searches, and {cost.own - cost.searches:,} for {len(cost.trees)} range trees. With the pieces under "
            f"it, it takes {self.counts.below(t.name):,}."
        )
