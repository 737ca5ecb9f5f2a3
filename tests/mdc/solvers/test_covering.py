"""The bounds of the engine `set_cover`, each against exhaustive search, and on the hard graphs."""

import random
from itertools import combinations, groupby, product

import networkx as nx
import numpy as np
import pytest

import mdc
from mdc.solvers.exact.covering import candidates, covers, hitting_sets, waste
from mdc.solvers.exact.covering.branching import BranchAndBound, Program
from mdc.solvers.exact.covering.relaxation import SCALE, Relaxation, Row, at_least_one
from mdc.solvers.exact.covering.symmetry import Symmetries
from mdc.solvers.exact.covering.targets import GaveUpError, RisingTarget
from mdc.solvers.exact.engines import set_cover
from tests.support import oracle
from tests.support.engines import bounds_by, small_cases
from tests.support.graphs import RULES, arcs_of, problem_of, random_arcs
from tests.support.tools import IN_CI


def subsets(items):
    return (set(each) for size in range(len(items) + 1) for each in combinations(items, size))


def hitting_sets_of(problem):
    """Yield them all, the smallest first."""
    return (s for s in subsets(range(problem.n)) if all(s & each for each in problem.demands))


def circulant(n, steps):
    return [(v, (v + step) % n) for v in range(n) for step in steps]


def hitting_problems():
    for seed in range(300 if IN_CI else 30):
        arcs = random_arcs(n := 6 + seed % 9, (0.1, 0.15, 0.25)[seed // 9 % 3], seed)
        yield problem_of(n, arcs, RULES[seed % 3])
    for n, steps, rule in product(range(9, 15), ([1], [1, 3], [1, 4], [2, 3]), RULES[:3]):
        yield problem_of(n, circulant(n, steps), rule)


def result_of(attempt):
    try:
        while True:
            next(attempt)
    except StopIteration as end:
        return end.value


def check_least_hitting_set(problem, method):
    least = len(next(hitting_sets_of(problem)))
    assert result_of(method(least - 1)) is None
    found = set(result_of(method(least)))
    assert len(found) == least
    assert all(found & demand for demand in problem.demands)


def test_any_duals_whatever_give_a_true_bound():
    rng, odd = random.Random(1), [np.nan, np.inf, -np.inf, 1e300, -1.0]
    points = np.array(list(product((0, 1), repeat=6)))
    for _ in range(200):
        matrix = np.array([[rng.choice((-1, 0, 1, 1, 2)) for _ in range(6)] for _ in range(4)])
        least = [rng.randint(-1, 2) for _ in range(4)]
        relaxation = Relaxation(4, 6, map(Row, [range(6)] * 4, matrix.tolist(), least))
        chosen = np.array([rng.random() < 0.2 for _ in range(4)])
        allowed = chosen | [rng.random() < 0.8 for _ in range(4)]
        solutions = points[(points @ matrix.T >= least).all(axis=1)][:, :4]
        solutions = solutions[((solutions >= chosen) & (solutions <= allowed)).all(axis=1)]
        true = relaxation.estimate(chosen, allowed, 9)
        duals = [rng.choice([rng.random(), rng.random(), 0, rng.choice(odd)]) for _ in range(4)]
        for estimate in (true, relaxation._weighted(np.array(duals), true.values)):
            for solution in solutions:
                assert estimate.bound <= solution.sum()
                assert not (estimate.too_costly(solution.sum())[:4] & ~chosen & solution).any()


def test_the_exact_bound_is_that_of_the_linear_program():
    odd_cycle = [at_least_one([v, (v + 1) % 101]) for v in range(101)]
    estimate = Relaxation(101, 101, odd_cycle).first_estimate(101)
    assert (estimate.scaled_bound / SCALE, estimate.bound) == (50.5, 51)


@pytest.mark.parametrize("rule", RULES)
def test_the_number_is_right_even_if_highs_is_wrong(rule, monkeypatch):
    rng, weighted = np.random.default_rng(1), Relaxation._weighted

    def spoiled(relaxation, duals, values):
        duals = duals * rng.uniform(0.7, 1.5, len(duals)) + rng.normal(0, 0.05, len(duals))
        return weighted(relaxation, duals, rng.choice([0, 0.5, 1], len(values)))

    monkeypatch.setattr(Relaxation, "_weighted", spoiled)
    monkeypatch.setattr(covers, "_MAX_WHOLE", 0)
    for n, arcs, expected in small_cases(rule, 20):
        if n <= 7:
            assert bounds_by("set_cover", n, arcs, rule) == (expected, expected), arcs


def test_branch_and_bound_finds_the_least_hitting_set():
    for problem in hitting_problems():
        symmetries = Symmetries.of(problem, [frozenset([v]) for v in range(problem.n)])
        program = Program(problem.n, list(map(sorted, problem.demands)), lambda s=symmetries: s)
        check_least_hitting_set(problem, BranchAndBound(program).attempt)


@pytest.mark.parametrize("widths", [[500], [1, 1, 2, 2, 3, 4, 6, 8, 16, 64, 9_999]])
def test_the_search_by_waste_finds_the_least_hitting_set(widths, monkeypatch):
    monkeypatch.setattr(waste, "_WIDTHS", [*widths, 9_999])
    for problem in hitting_problems():
        order = random.Random(problem.n).sample(range(problem.n), problem.n)
        check_least_hitting_set(problem, waste.WasteSearch(problem, order).attempt)


def test_no_solution_wastes_less_than_the_floor_that_a_narrow_pass_leaves():
    for problem in hitting_problems():
        search = waste.WasteSearch(problem, range(problem.n))
        size, least = next(groupby(hitting_sets_of(problem), len))
        budget, least = size * SCALE - search._total_weight, list(least)
        for steps, width in product(search._directions, (1, 2, 3, 5, 8)):
            floors, _ = result_of(waste._run_pass(steps, [budget] * (problem.n + 1), width))
            for chosen in least:
                wasted = met = 0
                for step, floor in zip(steps, floors[1:], strict=True):
                    if step.vertex in chosen:
                        wasted += SCALE - sum(w for bit, w in step.weights.items() if not met & bit)
                        met |= sum(step.weights)
                    met &= ~step.closing
                    assert floor <= wasted


@pytest.mark.parametrize("k", [1, 2, 3])
def test_the_obstacle_to_k_colors_needs_more_than_k_and_has_no_vertex_to_spare(k):
    def number(vertices):
        return oracle.chromatic_number(9, [a for a in arcs if vertices.issuperset(a)], "proper")

    for seed in range(20):
        arcs, vertices = random_arcs(9, 0.4, seed), set(range(1, 9))
        colorer = covers._Colorer(problem_of(9, arcs, "proper"), k)
        assert (colorer.colors(vertices) is None) == (number(vertices) > k)
        if number(vertices) > k:
            obstacle = set(colorer.obstacle())
            assert obstacle <= vertices
            assert number(obstacle) > k >= max(number(obstacle - {v}) for v in obstacle)


@pytest.mark.parametrize(
    ("limit", "value"), [("_WIDTHS", [0]), ("_MAX_KEPT_STATES", 5), ("MAX_OPEN_DEMANDS", 2)]
)
def test_the_search_by_waste_gives_up_rather_than_claim_a_bound(limit, value, monkeypatch):
    monkeypatch.setattr(waste, limit, value)
    problem = problem_of(14, circulant(14, [1, 4]), "undirected")
    with pytest.raises(GaveUpError):
        result_of(waste.WasteSearch(problem, range(14)).attempt(6))


def test_the_other_method_goes_on_when_one_gives_up():
    def hopeless(target):
        yield
        raise GaveUpError

    def patient(target):
        yield from [None] * 5
        return [7] if target == 3 else None

    search = RisingTarget(1, [hopeless, patient])
    while search.solution is None:
        search.step()
    assert (search.target, search.solution) == (3, [7])


def test_the_bounds_of_the_components_add_up_to_the_least_hitting_set():
    for problem in hitting_problems():
        least, search = len(next(hitting_sets_of(problem))), hitting_sets.HittingSearch(problem)
        while not search.is_solved:
            assert search.lower_bound <= least
            search.step()
        assert search.lower_bound == len(search.chosen) == least
        assert all(search.chosen & demand for demand in problem.demands)


def test_every_hitting_set_satisfies_the_halved_sums():
    problems = [each for each in hitting_problems() if each.n <= 9]
    rows = [(problem, list(hitting_sets._halved_sums(problem))) for problem in problems]
    assert sum(len(each) for _, each in rows) > 50
    for problem, halved in rows:
        for chosen, (columns, coefficients, least) in product(hitting_sets_of(problem), halved):
            assert np.dot([v in chosen for v in columns], coefficients) >= least


@pytest.mark.parametrize("rule", RULES[:3])
def test_the_candidates_are_the_sets_that_cannot_grow_and_serve_the_same_demands(rule):
    for n, arcs, _ in small_cases(rule, 40):
        problem = problem_of(n, arcs, rule)
        serves = {
            frozenset(members): served
            for members in subsets(range(n))
            if members and not any(tail in members and head in members for tail, head in arcs)
            if (served := {each for each in problem.demands if members <= each})
        }
        assert candidates.candidates(problem) == {
            members
            for members, served in serves.items()
            if all(serves.get(members | {v}) != served for v in range(n) if v not in members)
        }


def test_the_symmetries_that_fix_a_vertex_of_a_cube_keep_the_distance_from_it():
    cube = nx.convert_node_labels_to_integers(nx.hypercube_graph(5))
    problem = problem_of(32, list(cube.edges), "total")
    symmetries = Symmetries.of(problem, [frozenset([v]) for v in cube])
    assert not symmetries.orbits.any()
    orbits, distances = (
        symmetries.fixing(0, random.Random(1)).orbits,
        nx.shortest_path_length(cube, 0),
    )
    assert oracle.as_partition(orbits.tolist()) == oracle.as_partition([distances[v] for v in cube])


def test_a_symmetry_of_the_edges_that_does_not_keep_the_demands_is_not_used():
    problem = problem_of(11, circulant(11, [1, 2, 4]), "directed")
    symmetries = Symmetries.of(problem, [frozenset([v]) for v in range(11)])
    assert symmetries.fixing(0, random.Random(1)).orbits.tolist() == list(range(11))


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("most_whole", [0, 5_000])
def test_skipping_symmetric_branches_loses_no_minimum(most_whole, rule, monkeypatch):
    monkeypatch.setattr(covers, "_MAX_WHOLE", most_whole)
    for n, steps in product(range(5, 11 if IN_CI else 10), ([1], [2], [1, 2], [1, 3], [2, 4])):
        expected = oracle.chromatic_number(n, arcs := circulant(n, steps), rule)
        assert bounds_by("set_cover", n, arcs, rule) == (expected, expected), arcs


@pytest.mark.parametrize("rule", RULES)
def test_the_covers_agree_with_sat_on_larger_symmetric_graphs(rule, monkeypatch):
    monkeypatch.setattr(covers, "_MAX_WHOLE", 0)
    monkeypatch.setattr(set_cover, "_STEPS_BEFORE_DIVING", 0)
    for n, steps in product(range(13, 22 if IN_CI else 15), ([1, 2], [1, 4], [2, 3], [1, 3, 5])):
        arcs = circulant(n, steps)
        assert bounds_by("set_cover", n, arcs, rule) == bounds_by("from_above", n, arcs, rule), arcs


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("most_whole", [0, 5_000])
def test_leaving_out_the_larger_demands_at_first_changes_no_number(most_whole, rule, monkeypatch):
    monkeypatch.setattr(covers, "_MAX_WHOLE", most_whole)
    monkeypatch.setattr(set_cover, "_LARGE_DEMAND", 0)
    monkeypatch.setattr(set_cover, "_SIZE_JUMP", 1.01)
    for n, arcs, expected in small_cases(rule, 40):
        assert bounds_by("set_cover", n, arcs, rule) == (expected, expected), arcs


@pytest.mark.parametrize("rule", RULES)
def test_with_too_many_candidates_the_bounds_are_still_true(rule, monkeypatch):
    monkeypatch.setattr(candidates, "MAX_CANDIDATES", 0)
    for n, arcs, expected in small_cases(rule, 40):
        lower, upper = bounds_by("set_cover", n, arcs, rule)
        assert 1 <= lower <= expected <= upper <= n, arcs


def test_dives_that_do_not_lower_the_upper_bound_leave_time_for_the_proof():
    """Each dive succeeds without the stars' large demands, which then cost four more colors."""
    graph = nx.disjoint_union_all([nx.random_regular_graph(3, 40, 1), *[nx.star_graph(16)] * 4])
    assert bounds_by("set_cover", len(graph), list(graph.edges), "total") == (24, 24)


def test_the_candidates_are_given_up_when_they_are_large_though_not_many(monkeypatch):
    problem = problem_of(21, list(nx.wheel_graph(21).edges), "dominated")
    monkeypatch.setattr(
        candidates, "MAX_MEMBERS", sum(map(len, candidates.candidates(problem))) - 1
    )
    assert candidates.candidates(problem) is None


def torus(n):
    return nx.grid_2d_graph(n, n, periodic=True)


@pytest.mark.quick("Q7", "Q8", "cubic", "rooks")
@pytest.mark.parametrize(
    ("graph", "rule", "bound", "known_upper"),
    [
        pytest.param(nx.hypercube_graph(7), "total", 26, 26, id="Q7"),
        pytest.param(nx.hypercube_graph(8), "undirected", 34, 34, id="Q8"),
        pytest.param(nx.random_regular_graph(3, 1000, 1), "undirected", 252, 278, id="cubic"),
        pytest.param(torus(13), "undirected", 38, 41, id="torus 13"),
        pytest.param(torus(13), "total", 48, 49, id="torus 13, total"),
        pytest.param(torus(9), "total", 26, 26, id="torus 9, total"),
        pytest.param(nx.grid_2d_graph(16, 16), "undirected", 62, 62, id="grid"),
        pytest.param(nx.line_graph(nx.complete_bipartite_graph(6, 6)), "total", 12, 12, id="rooks"),
        pytest.param(nx.hoffman_singleton_graph(), "total", 12, 12, id="Hoffman-Singleton"),
    ],
)
def test_the_lower_bounds_of_hard_graphs(graph, rule, bound, known_upper):
    """The engine is not told the upper bound, so a bound that is too high would show."""
    arcs = list(nx.convert_node_labels_to_integers(graph).edges)
    lower, _ = bounds_by("set_cover", len(graph), arcs, rule, upper=known_upper + 2, until=bound)
    assert bound <= lower <= known_upper


@pytest.mark.parametrize(
    ("expression", "rule", "number"),
    [
        ("central(cycle(90))", "undirected", 61),
        ("total(complete(9))", "total", 14),
        ("line(complete(9))", "total", 13),
        ("total(complete(5, 6))", "total", 12),
        ("middle(complete(5, 6))", "total", 13),
        ("cartesian(complete(30), path(2))", "total", 30),
    ],
)
@pytest.mark.quick("central(cycle(90))", "line(complete(9))")
def test_graphs_that_papers_ask_for_are_solved_as_shuffled_edge_lists(expression, rule, number):
    graph = mdc.color(expression, rule=rule, time_limit=0).graph
    names = random.Random(1).sample(range(graph.n), graph.n)
    arcs = [(names[tail], names[head]) for tail, head in arcs_of(graph)]
    assert bounds_by("set_cover", graph.n, arcs, rule) == (number, number)
