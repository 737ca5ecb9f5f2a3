"""The sweep for narrow graphs. test_engines.py also tests it, like every other engine."""

import random
from itertools import product

import networkx as nx
import pytest

import mdc
from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.any_orientation import OrientationProblem
from mdc.solvers.exact.engines import from_below, sweeping
from mdc.solvers.exact.problem import Problem
from mdc.solvers.exact.search_state import SearchState
from mdc.solvers.sweep import instance as limits
from mdc.solvers.sweep import pruning, states, sweep, table, trails
from mdc.solvers.sweep.instance import Instance, MemoryBudget
from mdc.solvers.sweep.order import narrow_order
from mdc.solvers.sweep.plans import Planner
from mdc.solvers.sweep.recovery import recovered
from tests.support import oracle
from tests.support.graphs import RULES, arcs_of, problem_of, random_arcs
from tests.support.tools import IN_CI


def problem_for(n, arcs, rule):
    if rule != "least":
        return problem_of(n, arcs, rule)
    edges = sorted({tuple(sorted(arc)) for arc in arcs})
    return OrientationProblem(n, ([one for one, _ in edges], [other for _, other in edges]))


def finding_of(engine, problem):
    state = SearchState(problem, (0, problem.n + 1), Channel(lambda finding: None))
    engine(state)
    return state.closing_finding


def swept(n, arcs, rule):
    """The number by the engine, whose coloring must be valid and have that many colors."""
    found = finding_of(sweeping.sweep, problem := problem_for(n, arcs, rule))
    if rule == "least":
        letters = zip(problem.edges, found.word, strict=True)
        arcs, rule = [edge if way == ">" else edge[::-1] for edge, way in letters], "directed"
    assert n > 200 or oracle.obeys(arcs, found.colors, rule)
    assert found.color_count == found.lower_bound
    return found.color_count


def exhaustive(n, arcs, rule):
    if rule != "least":
        return oracle.chromatic_number(n, arcs, rule)
    edges = {tuple(sorted(arc)) for arc in arcs}
    return min(oracle.chromatic_number(n, o) for o in product(*((e, e[::-1]) for e in edges)))


def shuffled(n, arcs, seed):
    rng = random.Random(seed)
    names = rng.sample(range(n), n)
    return rng.sample([(names[tail], names[head]) for tail, head in arcs], len(arcs))


def named(expression):
    graph = mdc.color(expression, time_limit=0).graph
    return graph.n, arcs_of(graph)


def band(n, seed):
    """A random digraph whose arcs are short, in a random numbering."""
    rng = random.Random(seed)
    arcs = [(v, v + d)[:: rng.choice((1, -1))] for d in (1, 2, 3) for v in range(n - d)]
    return shuffled(n, [arc for arc in arcs if rng.random() < 0.55], seed)


@pytest.mark.parametrize("start", [pytest.param(1, marks=pytest.mark.long), 9])
def test_the_best_orientation_equals_exhaustive_search(start):
    graphs = [each for each in nx.graph_atlas_g()[1:209] if len(each.edges) <= 8]
    for graph in graphs[::start]:
        case = len(graph), list(graph.edges), "least"
        assert swept(*case) == exhaustive(*case), case


@pytest.mark.parametrize("rule", RULES)
def test_any_order_gives_the_minimum(rule):
    for seed in range(200 if IN_CI else 10):
        arcs = random_arcs(n := 5 + seed % 5, (0.12, 0.25)[seed % 2], seed)
        problem, order = problem_of(n, arcs, rule), random.Random(seed).sample(range(n), n)
        instance = Instance(problem.neighbors, problem.demands, bool(problem.homes))
        solved = sweep.Sweep(sweeping.MAX_STATES, MemoryBudget()).solve(
            Planner(MemoryBudget()).plans(instance, order), instance.has_homes
        )
        labels = recovered(instance, order, solved).labels
        assert solved.lower_bound == len(set(labels)) == exhaustive(n, arcs, rule), arcs
        assert oracle.obeys(arcs, labels, rule), arcs


@pytest.mark.parametrize("rule", [*RULES, "least"])
@pytest.mark.quick("undirected", "domination")
def test_it_equals_the_sat_solver_on_larger_graphs(rule):
    for seed in range(40 if IN_CI else 2):
        arcs = band(n := 24 + seed % 9, seed)
        expected = finding_of(from_below.from_below, problem_for(n, arcs, rule)).color_count
        assert swept(n, arcs, rule) == expected, arcs


@pytest.mark.parametrize("rule", [*RULES, "least"])
@pytest.mark.parametrize("variant", ["large tables", "wide states"])
@pytest.mark.quick("total", "domination")
def test_so_does_the_code_that_only_wide_graphs_need(variant, rule, monkeypatch):
    cases = [(12, band(12, seed), rule) for seed in range(20 if IN_CI else 3)]
    expected = [finding_of(from_below.from_below, problem_for(*case)).color_count for case in cases]
    if variant == "large tables":
        monkeypatch.setattr(pruning, "_ALL_PAIRS", 1)
        monkeypatch.setattr(pruning, "_LEADERS", 1)
        monkeypatch.setattr(pruning, "_BLOCK", 8)
        monkeypatch.setattr(states, "_FEW_STATES", 0)
        monkeypatch.setattr(states, "_GROWTH", 1)
    else:
        for module in (pruning, states, trails):
            monkeypatch.setattr(module, "word_type", lambda width: table.word_type(64))
    assert [swept(*case) for case in cases] == expected


@pytest.mark.parametrize(
    ("expression", "rule", "number"),
    [
        ("cycle(3000)", "undirected", 1002),
        ("path(1001)", "least", 252),
        ("grid(6, 200)", "undirected", 289),
        ("ladder(200)", "domination", 200),
        pytest.param("grid(5, 100)", "domination", 216, marks=pytest.mark.long),
        pytest.param("petersen(300, 2)", "total", 202, marks=pytest.mark.long),
    ],
)
def test_it_solves_long_graphs_in_any_numbering(expression, rule, number):
    n, arcs = named(expression)
    assert swept(n, shuffled(n, arcs, 1), rule) == number


@pytest.mark.parametrize(
    ("expression", "frontier"),
    [
        ("cycle({})", 4),
        ("grid(4, {})", 8),
        ("torus(3, {})", 12),
        ("petersen({}, 2)", 14),
        ("corona(cycle({}), complete(3))", 7),
        ("union(prism({0}), ladder({0}))", 8),
    ],
)
def test_a_shuffled_strip_gets_a_narrow_order_that_repeats(expression, frontier):
    for length in (40, 160):
        n, arcs = named(expression.format(length))
        problem = problem_of(n, shuffled(n, arcs, length), "undirected")
        order = narrow_order(problem.neighbors, frontier)
        assert sorted(order) == list(range(n))
        assert (
            len(
                set(
                    Planner(MemoryBudget()).plans(
                        Instance(problem.neighbors, problem.demands), order
                    )
                )
            )
            < 70
        )


def test_a_tree_gets_a_narrow_order():
    tree = nx.random_labeled_tree(2000, seed=1)
    assert narrow_order([set(tree[vertex]) for vertex in range(2000)], 14)


def test_it_finds_a_domination_number():
    n, arcs = named("grid(4, 50)")
    owners, members = zip(*oracle.under_rule(n, arcs, "undirected"), strict=True)
    edgeless = Problem(n + 1, ((), ()), (owners, members))
    assert finding_of(sweeping.sweep, edgeless).color_count == 50 + 1


def test_it_steps_aside_on_a_wide_graph_before_it_makes_a_plan(monkeypatch):
    monkeypatch.delattr(Planner, "plans")
    for expression in ("grid(12, 12)", "wheel(100)", "hypercube(7)"):
        assert not finding_of(sweeping.sweep, problem_of(*named(expression), "total")).colors


@pytest.mark.parametrize(
    ("module", "limit"),
    [(sweeping, "MAX_STATES"), (limits, "MAX_BYTES"), (trails, "_MAX_TRAILS")],
)
def test_it_steps_aside_at_each_limit_on_its_memory(module, limit, monkeypatch):
    problem = problem_of(*named("prism(9)"), "total")
    assert finding_of(sweeping.sweep, problem).color_count == 8
    monkeypatch.setattr(module, limit, 50)
    assert not finding_of(sweeping.sweep, problem).colors


@pytest.mark.long
def test_it_takes_part_in_the_race():
    assert mdc.color("ladder(200)", rule="domination", time_limit=50).chromatic_number == 200
    assert mdc.color("ladder(2000)", least=True, time_limit=50).chromatic_number == 669
