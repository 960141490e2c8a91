"""Each sentence that states a rule is checked against networkx, on seeded graphs."""

from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from tests.lessons.bags import Scene, broken_conditions, direction_sizes, held, part_sizes, scenes, seeded, separates
from tests.lessons.playing import played


class Checker:
    """Follows a lesson with a graph of its own. Each method checks one kind of step, and yields the claims it met."""

    def __init__(self, G, lesson):
        self.G, self.d = G, dict(nx.all_pairs_dijkstra_path_length(G))
        self.rest, self.order, self.pieces, self.offers = nx.Graph(G), [], {"": nx.Graph(G)}, {}
        self.k = next(Scene(lesson, s).read("k = #")[0] for s in lesson["steps"] if s["id"] == "width")

    def start(self, s, _):
        assert separates(self.G, s.having("cut"), s.having("left"), s.having("right"))
        yield "start"

    def T1(self, s, v):
        H = self.rest

        def fill(u):
            return [pair for pair in combinations(H[u], 2) if not H.has_edge(*pair)]

        if s.read("No vertex has fewer neighbours"):
            assert H.degree(v) == min(dict(H.degree).values())
            yield "min-degree"
        if most := s.read("with at most # neighbours, none needs fewer"):
            assert len(fill(v)) == min(len(fill(u)) for u in H if H.degree(u) <= most[0])
            yield "min-fill"
        assert s.having("current") == {v, *H[v]}
        assert bool(s.read("We add")) == bool(fill(v))
        assert bool(s.read("Added edges count")) == bool(set(H[v]) - set(self.G[v]))
        assert "question" not in s.step or s.answer() == set(H[v])
        self.order.append((v, set(H[v]), s.bags()[1]))
        H.add_edges_from(fill(v))
        H.remove_node(v)

    def T2(self, s, _):
        assert s.having("current") == set(self.rest)
        assert nx.density(self.rest) == 1
        self.last = s.bags()[1]
        yield "clique"

    def hang(self, s, _):
        tree, _ = s.bags()
        for _, near, bag in self.order:
            parent = next((b for u, _, b in self.order if u in near), self.last)
            assert tree.has_edge(bag, parent)
            assert near <= held(tree, [parent])
        if named := s.read("For vertex @, that was vertex @"):
            near = next(near for v, near, _ in self.order if v == named[0])
            assert next(u for u, _, _ in self.order if u in near) == named[1]
            yield "hang"

    def width(self, s, _):
        tree, _ = s.bags()
        assert not broken_conditions(self.G, tree)
        assert max(len(held(tree, [b])) for b in tree) == self.k
        yield "width"

    def S2(self, s, where):
        H, (tree, b) = self.pieces[where.split(".")[0]], s.bags()
        fullest = max(direction_sizes(tree, b), default=0)
        assert not broken_conditions(H, tree)
        if counted := s.read("leads to # of the # vertices. That is over half"):
            assert counted == [fullest, len(H)]
        assert bool(counted) == (2 * fullest > len(H)) != bool(s.read("central bag"))
        assert "question" not in s.step or (s.answer() == {"Nowhere: this is it"}) != bool(counted)
        yield "walk on" if counted else "central"

    def S3(self, s, name):
        H, Z = self.pieces[name], s.having("cut")
        sizes, sides = part_sizes(H, Z), [0, 0]
        for size in sizes:
            sides[sides.index(min(sides))] += size
        self.dealt = s.having("left"), Z, s.having("right")
        if len(sizes) > 1:
            assert s.read("gives # circles? and # square") == [len(s.having("left")), len(s.having("right"))]
            assert sorted(sides) == sorted(map(len, self.dealt[::2]))
        else:
            assert s.read("stays in one part|nothing is left")
            assert len(H) <= 2 * self.k
        yield "dealt" if len(sizes) > 1 else "one part"

    def S4(self, s, name):
        H, (L, Z, R) = self.pieces[name], s.cut()
        assert self.dealt[0] <= L, "the colours swapped"
        assert separates(H, Z, L, R)
        assert not s.read("keeps the whole bag") or self.dealt[1] == Z
        assert "question" not in s.step or s.answer() == self.dealt[1] - Z
        self.offers[name] = {}
        if s.read("no cut"):
            assert len(H) <= 2 * self.k
            yield "no cut"
        else:
            assert len(H) / (self.k + 1) <= len(L | Z) <= len(H) * self.k / (self.k + 1)
            assert s.read("X has # of the n = #") in (None, [len(L | Z), len(H)])
            self.offers[name]["central"] = min(len(L), len(R)), len(Z)
            yield "balance"

    def overlap(self, s, name, source="overlap"):
        L, Z, R = s.cut()
        assert separates(self.pieces[name], Z, L, R)
        assert s.read("sides of # and #") == [len(L), len(R)]
        tree, _ = s.bags()
        assert source == "front" or any(held(tree, [b]) & held(tree, [c]) >= Z for b, c in tree.edges)
        self.offers[name][source] = min(len(L), len(R)), len(Z)
        yield source

    def front(self, s, name):
        return self.overlap(s, name, "front")

    def best(self, s, name):
        offers, n = self.offers[name], len(self.pieces[name])
        taken = min(len(s.having("left")), len(s.having("right"))), len(s.having("cut"))
        even = [cut for cut in offers.values() if cut[0] >= max(2, n / 4)]
        if not s.read("would be better"):
            wanted = (
                min(even, key=lambda c: (c[1], -c[0])) if even else max(offers.values(), key=lambda c: (c[0], -c[1]))
            )
            assert taken == wanted
        if s.read("No cut that we found beats"):
            assert taken == offers["central"]
            yield "central wins"
        if sizes := s.read(r"with \|Z\| = #, against #"):
            assert sizes == [taken[1], offers["central"][1]] == sorted(set(sizes))
            yield "smaller"
        if sizes := s.read("with # vertices on its smaller side, against #"):
            assert sizes == [taken[0], offers["central"][0]] == sorted(set(sizes))[::-1]
            yield "more even"

    def leaves(self, s, name):
        u, v, side, length, a, b = s.read("@ and @ are both in (.), .* length #, leaves . at @ and comes back at @")
        here, path = s.having("cut", "left" if side == "X" else "right"), s.edges("answer")
        assert length == self.d[u][v] == sum(self.pieces[name].edges[e]["weight"] for e in path.edges)
        assert {u, v} <= here
        assert {a, b} <= s.having("cut")
        assert set(nx.shortest_path(path, a, b)[1:-1]) == set(path) - here != set()
        self.detour = self.pieces[name].subgraph(here).copy(), u, v, a, b
        yield "leaves"

    def without(self, s, _):
        alone, u, v, *_ = self.detour
        if wrong := s.read("has length #"):
            assert wrong[0] == nx.shortest_path_length(alone, u, v, "weight") > self.d[u][v]
        else:
            assert not nx.has_path(alone, u, v)
        yield "wrong without"

    def with_(self, s, _):
        alone, u, v, a, b = self.detour
        assert s.read("of length # stands") == [self.d[a][b]]
        assert s.answer() == {str(self.d[a][b])}
        alone.add_edge(a, b, weight=self.d[a][b])
        assert s.read("# again") == [nx.shortest_path_length(alone, u, v, "weight")] == [self.d[u][v]]
        yield "mended"

    def S5(self, s, name):
        H, Z = self.pieces[name], s.having("cut")
        sides = Z | s.having("left"), Z | s.having("right")
        assert s.read("of # vertices, and Y becomes .*, of #") == list(map(len, sides))
        for way, side in zip("XY", sides, strict=True):
            piece = self.pieces[name + way] = H.subgraph(side).copy()
            if s.read("no distance changes|needs no shortcut"):
                assert self._true(piece)
                yield "no shortcut needed"
            piece.add_weighted_edges_from((a, b, self.d[a][b]) for a, b in combinations(Z, 2))
            assert self._true(piece)

    def _true(self, piece):
        return all(row == {v: self.d[u][v] for v in piece} for u, row in nx.all_pairs_dijkstra_path_length(piece))

    def S1(self, s, name):
        H = self.pieces[name]
        if most := s.read("up to # vertices") or s.read("at most # vertices each"):
            assert len(H) <= most[0]
            yield "small"
        else:
            assert (nx.density(H) == 1) == bool(s.read("is a clique"))
            yield "clique leaf" if s.read("is a clique") else "left whole"

    def done(self, s, name):
        below = [way for way in self.pieces if way.startswith(name)]
        cuts = [len(set(self.pieces[way + "X"]) & set(self.pieces[way + "Y"])) for way in below if way + "X" in below]
        leaves = [len(self.pieces[way]) for way in below if way + "X" not in below]
        said = s.read("takes # cuts? of at most # .* ends in # leaves of at most #")
        assert said == [len(cuts), max(cuts), len(leaves), max(leaves)]
        yield "summary"

    def end(self, s, name):
        if len(self.pieces) > 1:
            assert s.read("under more than #") == [max(map(len, self.pieces))]
            yield from self.done(s, name)


@pytest.mark.slow
def test_every_rule_that_is_stated_holds():
    met = Counter()
    for seed in (*range(20), 29, 32):  # The last two are decomposed by min-fill.
        G, settings = seeded(seed)
        lesson = played("separators", settings | [{}, {"graph.leaf": 3}, {"graph.cuts": "central"}, {}][seed % 4])
        checker = Checker(G, lesson)
        for s, kind, which in scenes(lesson):
            met.update(getattr(checker, {"with": "with_"}.get(kind, kind))(s, which))
    assert len(met) == 25, f"a kind of sentence was not met: {sorted(met)}"
