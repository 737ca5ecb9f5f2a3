"""Any graph, under the three rules, against exhaustive search and published values."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import mdc
from mdc.readers.inputs import each_graph, read_literal
from mdc.readers.shared.entries import Hints
from mdc.solvers.exact import greedy, model, search
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.quick_start import quick_finding
from tests.support import graphs, oracle
from tests.support.graphs import RULES, arcs_of, as_dict, problem_of, random_arcs
from tests.support.tools import IN_CI, need, run


def check_answer(n, arcs, rule):
    coloring = mdc.color(as_dict(n, arcs), rule=rule)
    colors = [coloring[vertex] for vertex in range(n)]
    assert oracle.obeys(arcs, colors, rule), arcs
    assert coloring.chromatic_number == len(set(colors)) == oracle.chromatic_number(n, arcs, rule)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("n", range(1, 6 if IN_CI else 5))
def test_every_small_digraph(n, rule):
    lines = run(need("nauty-directg"), "-q", stdin=run(need("nauty-geng"), "-q", str(n)))
    entries = list(each_graph(read_literal(lines, Hints())))
    assert len(entries) == (1, 3, 16, 218, 9608)[n - 1]
    for entry in entries:
        check_answer(n, arcs_of(entry.graph), rule)


@pytest.mark.parametrize("rule", RULES)
def test_random_digraphs_to_ten_vertices(rule):
    for seed in range(500 if IN_CI else 60):
        arcs = random_arcs(n := 6 + seed % 5, (0.08, 0.15, 0.25, 0.4)[seed % 4], seed)
        check_answer(n, arcs, rule)


def test_forests_are_solved_without_a_search(monkeypatch):
    monkeypatch.delattr(search, "search")
    for seed in range(1500 if IN_CI else 300):
        rng = random.Random(seed)
        names = rng.sample(range(n := rng.randint(2, 12)), n)
        edges = [(names[rng.randrange(v)], names[v]) for v in range(1, n) if rng.random() < 0.85]
        check_answer(n, [edge[:: rng.choice((1, -1))] for edge in edges], "directed")


def grid(k):
    return nx.grid_2d_graph(k, k)


@pytest.mark.parametrize(
    ("family", "first", "undirected", "total"),
    [
        (nx.path_graph, 2, "2 2 3 3 4 4 5 5 6 6 6 7", "2 2 3 4 4 5 6 6 7 7 8 9"),
        (nx.cycle_graph, 3, "3 2 3 4 5 5 5 6", "3 2 4 4 5 6 6 7"),
        (nx.hypercube_graph, 2, "2 4 6 9", "2 4 6 10"),
        (grid, 2, "2 5 6 9 12 14 18", "2 5 8 11 14 17 22"),
        (nx.mycielski_graph, 4, "5 6 7", "5 6 7"),
    ],
)
def test_known_families(family, first, undirected, total):
    for rule, values in (("undirected", undirected), ("total", total)):
        for size, value in enumerate(values.split(), first):
            assert mdc.color(family(size), rule=rule).chromatic_number == int(value)


def test_a_tournament_needs_n_colors():
    assert mdc.color(nx.tournament.random_tournament(30, seed=1)).chromatic_number == 30


@pytest.mark.parametrize("is_quick", [False, True])
@given(graph=graphs.digraphs | graphs.undirected)
def test_the_witness_of_a_lower_bound_is_what_it_claims(is_quick, graph):
    arcs = arcs_of(graph)
    owners, clique = greedy.best_witness(problem_of(graph.n, arcs, graph.rule.name))
    if is_quick:
        owners, clique = quick_finding(graph).witness
    reach = set(oracle.under_rule(graph.n, arcs, graph.rule.name))
    members = [*clique, *(member for owner, member in reach if owner in owners)]
    assert len(members) == len(set(members))
    assert all(pair in arcs or pair[::-1] in arcs for pair in combinations(clique, 2))


@pytest.mark.parametrize("rule", RULES)
def test_a_vertex_with_many_neighbors_does_not_cost_their_square(rule):
    arcs = [(0, leaf) for leaf in range(1, 5001)] + [(leaf, leaf + 1) for leaf in range(1, 9, 2)]
    clauses = []
    model.Model(problem_of(5001, arcs, rule), clauses.append)
    assert len(clauses) < 30 * 5000


def test_a_graph_that_is_too_large_to_start_here_is_proved_in_a_worker(monkeypatch):
    monkeypatch.setattr(search, "_MAX_SIZE_IN_PROCESS", 0)
    assert mdc.color(grid(6), rule="total").chromatic_number == 14


@pytest.mark.parametrize("rule", RULES)
def test_the_quick_start_of_a_large_graph_has_true_bounds(rule, monkeypatch):
    monkeypatch.setattr(search, "_MAX_SIZE_IN_PROCESS", 0)
    for seed in range(150):
        arcs = random_arcs(n := 3 + seed % 6, (0.1, 0.3, 0.5)[seed % 3], seed)
        coloring = mdc.color(as_dict(n, arcs), rule=rule, time_limit=0)
        assert oracle.obeys(arcs, [coloring[vertex] for vertex in range(n)], rule)
        assert coloring.lower_bound <= oracle.chromatic_number(n, arcs, rule)


@pytest.mark.parametrize(
    ("expression", "rule", "bounds"),
    [
        ("wheel(20001)", "undirected", (3, 4)),
        ("union(star(20000), complete(7))", "dominated", (7, 9)),
        ("complete(250)", "total", (250, 250)),
        ("star(20000)", "total", (2, 2)),
        ("complete(150, 150)", "undirected", (2, 2)),
        ("complete(40, 40, 40)", "domination", (3, 3)),
    ],
)
def test_a_graph_of_any_size_gets_a_clique_and_a_plain_coloring_at_once(expression, rule, bounds):
    coloring = mdc.color(expression, rule=rule, time_limit=0)
    assert bounds[0] <= coloring.lower_bound <= coloring.color_count <= bounds[1]


def test_the_domination_number_of_a_huge_star_is_known_at_once():
    [row] = mdc.table("star(100000)", rule="undirected", show="gamma", time_limit=0, jobs=1)
    assert row["gamma"] == 1


def test_a_dense_digraph_gets_more_than_a_class_a_vertex_at_once():
    has_arc = np.random.default_rng(1).random((600, 600)) < 0.1
    np.fill_diagonal(has_arc, False)
    coloring = mdc.color(np.argwhere(has_arc).tolist(), time_limit=0)
    assert 5 < coloring.lower_bound < coloring.color_count < 100


def test_counting_bounds_a_cubic_graph():
    cubic = nx.random_regular_graph(3, 1000, seed=1)
    assert mdc.color(cubic, rule="undirected", time_limit=0).lower_bound >= 250
    assert mdc.color(cubic, rule="total", time_limit=0).lower_bound >= 334


def test_bounds_that_cross_are_an_error_and_never_an_answer(monkeypatch):
    monkeypatch.setattr(search, "run_kernel_briefly", lambda *given: Finding(99))
    with pytest.raises(RuntimeError, match="crossed"):
        mdc.color(nx.petersen_graph(), rule="total")


def test_past_the_stated_size_it_refuses_but_still_checks(monkeypatch):
    monkeypatch.setattr(search, "MAX_SEARCHED_VERTICES", 2)
    with pytest.raises(mdc.InputError, match="3 vertices and 4 arcs are too many"):
        mdc.color(arcs := [(0, 1), (1, 0), (1, 2), (2, 0)])
    assert str(mdc.verify(arcs, [0, 1, 2])) == "valid: a dominator coloring with 3 colors"


def test_a_coloring_that_the_checker_rejects_is_never_returned(monkeypatch):
    monkeypatch.setattr(search, "first_finding", lambda problem: Finding(1, colors=[0, 0]))
    with pytest.raises(RuntimeError, match="invalid"):
        mdc.color([(0, 1), (1, 0)])
