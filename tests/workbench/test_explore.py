"""The Explore page's figures, plots and jobs."""

import csv
import io
import random
import threading
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import networkx as nx
import openpyxl
import pytest

from graphdist.benchmark.race import Lap
from graphdist.distance.fast.width import WidthBounds
from graphdist.errors import LimitError
from graphdist.io import parse_graph, parse_points, table_csv, table_xlsx
from graphdist.workbench.explore import charts, racing
from graphdist.workbench.explore.jobs import Job, Rota
from graphdist.workbench.explore.measures import METHODS, grouped, measure, path_words, width_figure, width_words
from graphdist.workbench.explore.picture import picture
from tests.oracles import random_tree

PATIENCE = 60


def measured(G, method="auto"):
    return measure(G, method, lambda stage: None, lambda share: None)


def random_graph(seed):
    rng = random.Random(seed)
    G = random_tree(rng.randint(1, 12), seed=seed)
    G.add_edges_from(rng.sample(sorted(nx.non_edges(G)), len(G) // 4))
    choices = [[], [0, 1, 7, 900], [0.1, 0.2, 0.3, 2], [1e-40, 3e-40], [1e15, 0.001]][seed % 5]
    for u, v in G.edges() if choices else ():
        G[u][v]["weight"] = rng.choice(choices)
    return G


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_figures_path_and_histogram_agree_with_exact_arithmetic(seed):
    G = random_graph(seed)
    before = list(G.edges(data="weight"))
    exact = dict(nx.all_pairs_dijkstra_path_length(G, weight=lambda u, v, data: Fraction(str(data.get("weight", 1)))))
    eccentricity = {v: max(exact[v].values()) for v in G}
    found = measured(G)
    assert repr(list(G.edges(data="weight"))) == repr(before)
    assert Fraction(found.result.wiener_index) * 2 == sum(sum(row.values()) for row in exact.values())
    assert {int(name): Fraction(e) for name, e in found.rows()} == eccentricity

    path = [list(G)[v] for v in found.path]
    length = sum(Fraction(str(G[u][v].get("weight", 1))) for u, v in pairwise(path))
    assert length == exact[path[0]][path[-1]] == max(eccentricity.values())

    bars = charts.bars(found)
    assert len(bars) <= charts.MOST_BARS
    assert sum(bar.vertices for bar in bars) == len(G)
    for low, width, count in bars:
        assert count == sum(low <= e < low + width for e in eccentricity.values())
    assert sum(charts.histogram(found, False, 200).data[0].y) == len(G)
    dots = picture(found, found.drawing, True, 400).data[2:]
    assert sorted(e for trace in dots for e in trace.marker.color) == sorted(map(float, eccentricity.values()))


@pytest.mark.parametrize("method", METHODS)
def test_every_method_gives_the_published_index_of_octane(method):
    assert measured(nx.path_graph(8), method).result.wiener_index == 84


def test_no_digit_of_a_long_wiener_index_is_lost():
    found = measured(parse_graph("a b 1000000000000000\nb c 0.001"))
    assert grouped(found.result.wiener_index) == "2,000,000,000,000,000.002"


def test_a_large_graph_is_not_drawn_and_is_refused_by_the_lessons_code():
    G = nx.star_graph(7000)
    found = measured(G)
    assert (found.drawing, found.result.center, width_figure(found.width)) == (None, [0], "1")
    assert "too large to draw" in path_words(found)
    with pytest.raises(LimitError, match="Automatic"):
        measured(G, "treewidth")


@pytest.mark.parametrize(
    ("lower", "upper", "figure", "verdict"),
    [(2, 13, "2 to 13", "is certified"), (2, 14, "2 to 14", "is not certified"), (9, None, "9 or more", "is not cert")],
)
def test_a_heuristic_width_is_called_an_upper_bound(lower, upper, figure, verdict):
    width = WidthBounds(lower, upper)
    assert width_figure(width) == figure
    assert verdict in width_words(width)
    assert "upper bound" in width_words(width)


def test_the_table_reads_back_unchanged_and_holds_no_formula():
    found = measured(parse_graph('source,target,length\n=1+1,007,0.1\n007,"a, b",0.2'))
    written = table_csv(found.header, found.rows())
    back = parse_points(written, name="vertex")
    assert (back.names, back.points) == (("=1+1", "007", "a, b"), ((0.3,), (0.2,), (0.3,)))
    assert not any(cell.startswith("=") for row in csv.reader(io.StringIO(written.decode())) for cell in row)
    sheet = openpyxl.load_workbook(io.BytesIO(table_xlsx(found.header, found.rows()))).active
    assert [(cell.value, cell.data_type) for cell in sheet[2]] == [("=1+1", "s"), (0.3, "n")]


def test_labels_go_beside_the_ids():
    G = nx.path_graph(2)
    nx.set_node_attributes(G, "twin", "label")
    found = measured(G)
    assert [found.header, *found.rows()] == [["vertex", "label", "eccentricity"], ["0", "twin", 1], ["1", "twin", 1]]
    assert grouped(Decimal("1200.50")) == "1,200.5"


def test_the_race_reports_slopes_and_the_crossing():
    sizes = [2**i for i in range(5, 12)]
    laps = [Lap("treewidth-fast", n, n * 1e-5) for n in sizes] + [Lap("all-pairs", n, n * n * 1e-7) for n in sizes]
    assert [row[1:] for row in racing.standings(laps)] == [["2,048", "20 ms", "1.0"], ["2,048", "420 ms", "2.0"]]
    assert "from n = 128 on" in racing.verdict(laps)
    assert "20 times" in racing.verdict(laps)
    assert "still the quicker" in racing.verdict([lap for lap in laps if lap.n < 100])


def endless(began):
    def work(job):
        began.set()
        while True:
            job.report(0.5)

    return work


def test_stop_ends_the_work_and_frees_its_place():
    rota, began = Rota(running=1, begun=1), threading.Event()
    first = Job(endless(began), True, rota)
    assert began.wait(PATIENCE)
    second, third, light = (Job(lambda job: "done", heavy, rota) for heavy in (True, True, False))
    assert light.watch(PATIENCE)
    assert (second.waiting, second.result) == (True, None)
    third.stop()
    assert third.watch(PATIENCE)
    first.stop()
    assert first.watch(PATIENCE)
    assert second.watch(PATIENCE)
    assert (first.result, second.result, third.result, rota.queue) == (None, "done", None, [])


def test_a_long_job_lets_a_later_one_through():
    rota = Rota(running=1, turn=0)
    long = Job(endless(threading.Event()), True, rota)
    later = Job(lambda job: len([other for other in rota.queue if not other.waiting]), True, rota)
    assert later.watch(PATIENCE)
    assert (later.result, long.watch()) == (1, False)
    long.stop()


def test_a_job_ends_when_nobody_watches_or_its_time_is_up():
    left = Job(endless(threading.Event()), True, Rota(unwatched=-1))
    slow = Job(endless(threading.Event()), True, Rota(turn=0, longest=0))
    assert left.watch(PATIENCE)
    assert slow.watch(PATIENCE)
    assert (left.abandoned, type(slow.error)) == (True, LimitError)
