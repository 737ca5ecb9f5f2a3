"""Each engine of the race by itself, with no bound from another."""

from contextlib import suppress
from itertools import product

import networkx as nx
import pytest

from mdc.basics.progress import listening
from mdc.basics.workers.channel import Channel
from mdc.graphs.automorphisms import group_generators
from mdc.solvers.exact import model, scheduling
from mdc.solvers.exact.engines import by_symmetry, from_below, local_search, set_cover
from mdc.solvers.exact.search_state import SearchState
from tests.support import oracle
from tests.support.graphs import RULES, problem_of, random_arcs
from tests.support.tools import IN_CI

ENGINES = {
    each.start.__name__.removeprefix("start_"): each.start
    for group in scheduling.engine_groups(9, 4)
    for each in group
}
PROVERS = [name for name in ENGINES if name not in ("local_search", "by_symmetry")]


class StopError(Exception):
    pass


def bounds_by(name, n, arcs, rule):
    """Every coloring on the way is checked."""
    findings = []
    state = SearchState(problem_of(n, arcs, rule), (0, n + 1), Channel(findings.append))

    def stop_if_closed(*news):
        if state.is_closed:
            raise StopError

    with suppress(StopError), listening(stop_if_closed):
        ENGINES[name](state)
    for finding in (*findings, state.closing_finding):
        assert not finding.colors or oracle.obeys(arcs, finding.colors, rule), arcs
    return state.lower, state.upper


def small_cases(rule, count):
    for seed in range(count * 10 if IN_CI else count):
        arcs = random_arcs(n := 1 + seed % 10, (0.08, 0.15, 0.25, 0.4)[seed // 10 % 4], seed)
        yield n, arcs, oracle.chromatic_number(n, arcs, rule)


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
    monkeypatch.setattr(set_cover, "_MAX_WHOLE", 0)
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


@pytest.mark.parametrize("rule", RULES)
def test_breaking_symmetry_loses_no_minimum(rule, monkeypatch):
    monkeypatch.setattr(by_symmetry, "_MIN_AUTOMORPHISMS", 0)
    for n, arcs, expected in small_cases(rule, 30):
        assert bounds_by("by_symmetry", n, arcs, rule) == (expected, expected), arcs
    for n, steps in product(range(5, 11), ([1], [2], [1, 2], [1, 3], [2, 4])):
        arcs = [(v, (v + step) % n) for v in range(n) for step in steps]
        assert set(bounds_by("by_symmetry", n, arcs, rule)) == {
            oracle.chromatic_number(n, arcs, rule)
        }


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
