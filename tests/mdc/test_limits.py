"""Limits on time and memory hold. The tests count work, and do not measure its speed."""

import gc
import itertools
import random
import tracemalloc
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest

import mdc
from mdc.solvers.exact import greedy, search
from mdc.solvers.sweep import instance, plans, sweep
from mdc.surveys import batch_solving
from mdc.surveys.questions import deletions
from mdc.theorems import members
from tests.support.graphs import problem_of
from tests.support.messages import in_process


@pytest.fixture
def seconds_searched(monkeypatch):
    """Each search after the first few is a hard one, and takes all the time that it is given.

    The table's clock advances by that time, and by a millisecond whenever it is read, so the
    machine's speed plays no part.
    """
    granted, solve, readings = [], search.search, itertools.count()

    def now():
        return sum(granted) + next(readings) / 1000

    for module in (deletions, batch_solving):
        monkeypatch.setattr(module, "time", SimpleNamespace(monotonic=now, time=now))

    def slow_search(graph, effort):
        granted.append(effort.seconds if len(granted) >= 4 else 0)
        return solve(graph, effort._replace(seconds=0))

    monkeypatch.setattr(search, "search", slow_search)
    return granted


@pytest.mark.parametrize(
    ("column", "graph"), [("critical", "complete(70)"), ("stability", "empty(70)")]
)
def test_all_the_searches_for_one_cell_share_its_time_limit(column, graph, seconds_searched):
    mdc.table(graph, show=column, rule="total", time_limit=0.2, jobs=1)
    assert 0 < sum(seconds_searched) <= 0.2


def test_criticality_is_unknown_when_its_time_runs_out(seconds_searched):
    [row] = mdc.table("complete(70)", show="critical", time_limit=0.2, jobs=1)
    assert (row["chi_d"], row["critical"]) == (70, None)


def test_small_graphs_are_known_to_be_critical_with_no_time_at_all(seconds_searched):
    table = mdc.table(["Bw", "Bg"], rule="undirected", show="critical", time_limit=0, jobs=1)
    assert [row["critical"] for row in table] == [True, False]


def test_no_column_with_a_time_limit_waits_for_networkx_to_derive_a_graph(monkeypatch):
    for slow in ("power", "complement"):
        monkeypatch.delattr(nx, slow)
    [row] = mdc.table("complete(15, 15)", show="packing alpha omega", jobs=1)
    assert (row["packing"], row["alpha"], row["omega"]) == (1, 15, 2)


def test_the_domination_number_of_a_dense_graph_skips_the_slow_first_bound(monkeypatch):
    monkeypatch.delattr(search, "first_finding")
    [row] = mdc.table("random(220, 0.95, 1)", show="gamma", count=True, time_limit=0, jobs=1)
    assert (row["gamma"] or row["gamma_upper_bound"]) <= 2


def test_the_first_bound_does_not_take_quadratic_time_at_a_hub(monkeypatch):
    calls, overlap = [], greedy._DemandElimination._overlap
    monkeypatch.setattr(
        greedy._DemandElimination, "_overlap", lambda *given: calls.append(0) or overlap(*given)
    )
    assert mdc.color("complete(1000, 2)", time_limit=0).lower_bound == 2
    assert 1000 <= len(calls) < 1000**2 / 5
    calls.clear()
    rim = random.Random(1).sample(range(1, 30_001), 30_000)
    spokes_and_rim = [*((0, v) for v in rim), *zip(rim, rim[1:] + rim[:1], strict=True)]
    greedy.best_witness(problem_of(30_001, spokes_and_rim, "undirected"))
    assert len(calls) < 5 * 30_000


def test_a_family_with_a_huge_degree_is_refused_before_its_demands_are_compared(monkeypatch):
    monkeypatch.delattr(members, "_smallest_demands")
    with pytest.raises(MemoryError, match="over 200 neighbors"):
        mdc.prove("corona(path(n), empty(300))")


@pytest.mark.parametrize(
    ("family", "ranges", "rows", "last"),
    [
        ("path(n)", ["n=300000..999999999"], 0, "190 more rows are left out, up to n = 300199;"),
        ("complete(2**n)", ["n=0,1,11..99999"], 2, "up to n = 210;"),
        ("petersen(n, k)", ["n=5..6", "k=1..999999999"], 4, "up to n = 6, k = 202;"),
    ],
)
def test_a_range_without_graphs_is_given_up(family, ranges, rows, last):
    status, output, errors = in_process("table", family, *ranges, "--format", "json", "--jobs", "1")
    assert (status, len(output.splitlines())) == (2, rows)
    assert errors.endswith(
        f"{last} the rest of the range was not tried, since its end has no graph either\n"
    )
    assert errors.count("\n") <= 22


def test_a_range_whose_graphs_come_late_is_not_given_up():
    with pytest.warns(mdc.InputWarning) as caught:
        table = mdc.table("cycle(n - 500)", n="1..504", jobs=1)
    assert [row["n"] for row in table] == [503, 504]
    assert len(caught) == 11
    assert "492 more rows are left out, up to n = 502" in str(caught[-1].message)


def irregular_band(n):
    """The neighbors in a narrow graph that never repeats."""
    coin = random.Random(1)
    edges = [(v, v + step) for v in range(n) for step in range(1, 6) if coin.random() < 1 / step]
    graph = nx.Graph(edges).subgraph(range(n))
    return [set(graph[vertex]) for vertex in range(n)]


@pytest.mark.parametrize("kind", ["least", "demands", "homes"])
def test_the_sweep_counts_the_memory_of_its_plans(kind):
    neighbors = irregular_band(150)
    demands = () if kind == "least" else [near | {v} for v, near in enumerate(neighbors)]
    graph = instance.Instance(neighbors, demands, kind == "homes", kind == "least")
    planner = plans.Planner(memory := instance.MemoryBudget())
    tracemalloc.start()
    try:
        planner.plans(graph, range(150))
        gc.collect()
        taken = tracemalloc.get_traced_memory()[0]
    finally:
        tracemalloc.stop()
    assert 0.8 * taken < memory.used < 2 * taken


def test_plans_alone_can_exhaust_the_memory_of_the_sweep(monkeypatch):
    monkeypatch.setattr(instance, "MAX_BYTES", 10_000)
    monkeypatch.delattr(sweep.Sweep, "passage")
    with pytest.raises(MemoryError, match="too wide"):
        mdc.prove("ladder(n)", least=True)


def exhaust_the_memory(*given):
    np.zeros(1 << 60, np.uint8)


def test_a_theorem_that_runs_out_of_memory_says_so_in_plain_words(monkeypatch):
    monkeypatch.setattr(sweep, "successors", exhaust_the_memory)
    with pytest.raises(MemoryError, match=r"^the memory ran out$"):
        mdc.prove("path(n)")
    assert in_process("prove", "path(n)") == (3, "", "mdc: not proved: the memory ran out\n")


@pytest.mark.parametrize(
    "line", ["color petersen", "table petersen", "verify petersen --colors 0,1,2,3,4,5,6,7,8,9"]
)
def test_any_command_that_runs_out_of_memory_says_so_in_plain_words(line, monkeypatch):
    monkeypatch.setattr(search, "search", exhaust_the_memory)
    status, _, errors = in_process(*line.split())
    assert (status, errors) == (3, "mdc: the memory ran out\n")
