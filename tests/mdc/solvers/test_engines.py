"""Each engine of the race by itself, with no bound from another."""

from types import SimpleNamespace

import networkx as nx
import pytest

from mdc.basics.progress import listening, pulse
from mdc.basics.workers.channel import Channel
from mdc.graphs.automorphisms import group_generators
from mdc.solvers.exact import model, scheduling
from mdc.solvers.exact.covering import covers
from mdc.solvers.exact.engines import from_below, local_search
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.search_state import SearchState
from tests.support.engines import ENGINES, StopError, bounds_by, small_cases
from tests.support.graphs import RULES, problem_of, random_arcs
from tests.support.tools import IN_CI

PROVERS = [name for name in ENGINES if name != "local_search"]


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("name", PROVERS)
def test_each_engine_equals_exhaustive_search(name, rule):
    for n, arcs, expected in small_cases(rule, 40):
        assert bounds_by(name, n, arcs, rule) == (expected, expected), arcs


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("name", ["from_below", "from_above", "set_cover"])
def test_so_do_the_models_that_only_large_graphs_need(name, rule, monkeypatch):
    monkeypatch.setattr(model, "_ALWAYS_SMALL", 2)
    monkeypatch.setattr(model, "isqrt", lambda size: 0)
    monkeypatch.setattr(covers, "_MAX_WHOLE", 0)
    for n, arcs, expected in small_cases(rule, 40):
        assert bounds_by(name, n, arcs, rule) == (expected, expected), arcs


@pytest.mark.parametrize("rule", RULES)
def test_the_local_search_colors_well_and_claims_no_bound(rule, monkeypatch):
    monkeypatch.setattr(local_search, "_PATIENCE", 0)
    monkeypatch.setattr(local_search, "_STARTS", 1)
    for n, arcs, expected in small_cases(rule, 30):
        lower, upper = bounds_by("local_search", n, arcs, rule)
        assert lower == 0 < expected <= upper <= n


def test_the_local_search_finds_the_best_coloring_of_a_grid(monkeypatch):
    monkeypatch.setattr(local_search, "_STARTS", 1)
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(10, 10))
    assert bounds_by("local_search", 100, list(grid.edges), "undirected")[1] == 26


@pytest.mark.parametrize("rule", RULES)
def test_the_engines_agree_on_larger_graphs(rule):
    for seed in range(30 if IN_CI else 2):
        arcs = random_arcs(n := 18 + seed % 7, (0.06, 0.1, 0.2)[seed % 3], seed)
        # The sweep rightly steps aside on the denser ones. test_sweep.py has large narrow graphs.
        names = [name for name in PROVERS if name != "sweep" or seed % 3 == 0]
        (bounds,) = {bounds_by(name, n, arcs, rule) for name in names}
        assert bounds[0] == bounds[1]


@pytest.mark.parametrize(("is_silent", "least", "most"), [(False, 2, 24), (True, 90, 110)])
def test_the_engine_that_improves_a_bound_takes_time_from_one_that_is_stuck(
    is_silent, least, most, monkeypatch
):
    turns = []
    monkeypatch.setattr(scheduling, "time", SimpleNamespace(monotonic=lambda: len(turns)))

    def start_stuck(state):
        while True:
            turns.append("stuck")
            pulse()

    def start_rising(state):
        while True:
            turns.append("rising")
            state.report(Finding(turns.count("rising") // 4))
            pulse()

    engines = [
        scheduling.ScheduledEngine(start_stuck, 1, advances_silently=is_silent),
        scheduling.ScheduledEngine(start_rising, 1),
    ]
    task = scheduling.SearchTask(lambda: problem_of(1, [], "total"), (0, 25), engines)
    assert task.run(Channel(lambda finding: None)).engine == "rising"
    assert turns.count("rising") == 100
    assert least <= turns.count("stuck") <= most


@pytest.mark.parametrize("n", [9, 200, 5_000])
@pytest.mark.parametrize("cores", [1, 2, 8])
def test_every_engine_that_suits_a_graph_has_one_place_on_any_number_of_cores(cores, n):
    groups = scheduling.engine_groups(n, cores)
    names = [each.name for group in groups for each in group]
    assert len(groups) == min(cores, 3)
    assert len(names) == len(set(names))
    assert set(ENGINES) - set(names) <= ({"bitmask_search"} if n > 62 else set())


def test_the_automorphisms_found_generate_the_whole_group():
    generators = group_generators(list(map(set, nx.petersen_graph().adj.values())))
    group = {tuple(range(10))}
    while more := {tuple(g[v] for v in h) for g in generators for h in group} - group:
        group |= more
    assert len(group) == 120


@pytest.mark.parametrize("name", ENGINES)
def test_each_engine_can_be_cancelled(name):
    problem, pulses = problem_of(36, kneser(), "total"), []

    def cancel(*news):
        pulses.append(news)
        if len(pulses) == 2:
            raise StopError

    with pytest.raises(StopError), listening(cancel):
        ENGINES[name](SearchState(problem, (1, 9), Channel(lambda finding: None)))


def kneser():
    return list(nx.convert_node_labels_to_integers(nx.kneser_graph(9, 2)).edges)


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
def test_a_core_search_that_is_cancelled_while_it_is_built_leaves_no_traceback():
    def cancel(*arguments):
        raise StopError

    with pytest.raises(StopError):
        from_below.CoreSearch(problem_of(3, [(0, 1), (1, 2)], "total"), print, cancel)
