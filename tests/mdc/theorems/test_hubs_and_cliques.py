"""Families with hubs and far edges: their slabs, their bounds and their theorems."""

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.families.calls import CONSTRUCTIONS
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.slab_expression import growing_parts
from mdc.graphs.families.slabs import Form
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import RULES
from mdc.solvers.exact.engines import from_below, sweeping
from mdc.solvers.exact.search import as_problem
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.attempts import Attempt
from mdc.solvers.sweep.instance import MemoryBudget, TooWideError
from mdc.solvers.sweep.sweep import Sweep
from mdc.theorems import checks, proving
from mdc.theorems.repetition import Pieces
from tests.mdc.solvers.test_sweep import finding_of, problem_for
from tests.mdc.theorems import test_proving as strips
from tests.support import oracle
from tests.support.chains import pieces
from tests.support.graphs import arcs_of
from tests.support.tools import IN_CI

NAMED = [
    *(f"{name}({{}})" for name in ("star", "wheel", "fan", "friendship", "helm", "closed_helm")),
    *(f"{name}({{}})" for name in ("flower", "sunflower", "gear", "book", "crown", "complete")),
    *("complete(2, {})", "complete({0}, 1, 2*({0}))", "lollipop({}, 2)", "queen(2, {})"),
    *("queen({}, 3)", "path({})", "cycle({})", "tadpole({}, 1)"),
]
WITH_FIXED = [
    f"{name}({{{first}}}, {{{1 - first}}})"
    for name in ("cartesian", "tensor", "strong", "lexicographic", "union")
    for first in (0, 1)
]
OPERATIONS = [
    *(f"{name}({{0}})" for name in ("complement", "mycielski", "central", "line", "subdivision")),
    *("middle({0})", "total({0})", "subdivision({0}, 2)", "join({0}, {2})", "union({2}, {0})"),
    *WITH_FIXED,
    *(
        f"{name}({{{first}}}, {{{1 - first}}})"
        for name in ("join", "corona", "edge_corona", "neighborhood_corona")
        for first in (0, 1)
    ),
]
GRAPH_RULES = [name for name in RULES if name != "directed"]


@st.composite
def families(draw, most_operations=2):
    """A chain, ring or named family under some operations, and a rule for it."""
    is_directed = draw(st.integers(0, 3)) == 3
    links = [["->", "<-"] if is_directed else ["--"]]
    graphs = st.one_of(pieces("hubs", links), pieces("dense", links))
    if not is_directed:
        graphs |= st.builds(str.format, st.sampled_from(NAMED), strips.LENGTHS)
    fixed = ["dipath(2)", "dicycle(2)"] if is_directed else ["path(1)", "path(2)", "empty(2)"]
    operations = st.sampled_from(["reverse({0})", *WITH_FIXED] if is_directed else OPERATIONS)
    text = draw(graphs)
    for operation in draw(st.lists(operations, max_size=most_operations)):
        text = operation.format(text, draw(st.sampled_from(fixed)), draw(graphs))
    return text, "directed" if is_directed else draw(st.sampled_from(GRAPH_RULES))


def family_of(text, rule):
    try:
        family = strips.family_of(text, RULES[rule])
    except mdc.InputError as error:
        assume("a loop" not in error.cause and "has edges between its pieces" not in error.cause)
        raise
    assume(family.form is not Form.STRIP)
    return family


def small_member(family, n, most_vertices):
    try:
        assume(family.expression.size({"n": n}).n <= most_vertices)
        return family.member(n)
    except (mdc.InputError, TooWideError):  # A short graph need not exist, nor keep the promise.
        assume(False)


def test_the_random_families_use_every_declaration():
    texts = [*strips.GRAPHS.elements, *strips.DIGRAPHS.elements, *strips.OPERATIONS]
    texts += [*strips.DIRECTED_OPERATIONS, *NAMED, *OPERATIONS]
    declared = {each.name for each in CONSTRUCTIONS if growing_parts(each)}
    assert {text.partition("(")[0] for text in texts} == declared


@settings(max_examples=250 if IN_CI else 8)
@given(families())
@example(("queen(3, n)", "total"))
def test_a_random_family_repeats_as_it_declares(case):
    family = family_of(*case)
    assume(family.expression.size({"n": family.long_from}).m < 3_000)
    try:
        members = [family.member(family.long_from + more) for more in (0, 1, 2, 5)]
    except TooWideError as error:
        assume("different classes" not in str(error))
        raise
    for member in members:
        assert member.slabs.length == family.expression.length.at(member.n)
        checks.check_slabs(family, member, checks.wirings_of(family, members[0]))
    cut = Pieces.of(members[: family.stride + 1])
    assert [each.plans for each in members] == [cut.plans(each.n) for each in members]


def check_attempts(family, n, number, most_colors, max_states=20_000):
    """Each attempt must give a lower bound, and a valid coloring if it claims to meet that."""
    member, sweep = family.member(n), Sweep(max_states, MemoryBudget())
    for colors in range(most_colors + 1):
        for clique in member.kinds.cliques():
            solved = Attempt(colors, clique, colors + 1 + n % 2).on(sweep, member.plans)
            assert solved.lower_bound <= number
            if solved.best_run:
                checks.check_coloring(family, member, solved)
                return True
    return False


@pytest.mark.parametrize("rule", GRAPH_RULES)
@pytest.mark.parametrize(
    ("text", "n"),
    [
        ("wheel(n)", 7),
        ("book(n)", 3),
        ("crown(n)", 4),
        ("mycielski(path(n))", 4),
        ("central(path(n))", 5),
        ("middle(star(n))", 4),
        ("union(complete(n), complete(n))", 4),
        ("chain(n, v[i] -- u[j], v[i] -- v[i+1])", 4),
    ],
)
@pytest.mark.quick("book(n)", "middle(star(n))")
def test_with_enough_long_classes_the_bounds_meet_at_what_exhaustive_search_finds(text, n, rule):
    graph = Expression(text, "n").graph({"n": n})
    number = oracle.chromatic_number(graph.n, arcs_of(graph), rule)
    assert check_attempts(
        strips.family_of(text, RULES[rule]), n, number, number, proving.MAX_STATES
    )


@settings(max_examples=200 if IN_CI else 6)
@given(families(most_operations=1), st.integers(4, 8))
def test_no_attempt_on_a_random_graph_exceeds_its_number(case, n):
    family = family_of(*case)
    member = small_member(family, n, 20)
    problem = problem_for(len(member.order), member.arcs, case[1])
    try:
        check_attempts(family, n, finding_of(from_below.from_below, problem).color_count, 3)
    except TooWideError:
        assume(False)


@settings(max_examples=70 if IN_CI else 2)
@given(families(most_operations=1))
def test_the_theorem_of_a_random_family_agrees_with_the_search_far_out(case):
    family = family_of(*case)
    slab_order = family.expression.size({"n": family.long_from}).n / family.long_from
    assume(slab_order * family.reach * (1 + family.is_ring) <= 5)
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(proving, "MAX_STATES", 10_000)
            theorem = strips.prove(*case)
    except MemoryError:
        assume(False)
    except proving.BoundsApartError:
        assume(family.form is not Form.DENSE)
        raise
    far = theorem.first + 2 * theorem.period + 1
    assume(family.expression.size({"n": far + 1}).n <= 45)
    for n in (theorem.smallest, theorem.first, far, far + 1):
        assert theorem(n) == checks.searched(family, n, Effort(may_sweep=False)).chromatic_number


@pytest.mark.parametrize(
    ("text", "rule", "number"),
    [
        ("complete(2, n)", "total", lambda n: 2),
        ("complete(n, n, 2n + 1)", "domination", lambda n: 3),
        ("lollipop(n, 3)", "dominated", lambda n: n + 1),
        ("join(path(n), cycle(n))", "undirected", lambda n: 4 + n % 2),
        ("corona(path(3), cycle(n))", "undirected", lambda n: 5 + n % 2),
        ("cartesian(complete(n), path(2))", "dominated", lambda n: n),
        ("middle(star(n))", "dominated", lambda n: n + 1),
        ("central(cycle(n + 4))", "dominated", lambda n: (n + 5) // 2),
        ("ring(n, h -> v[i] -> v[i+1])", "directed", lambda n: n + 1),
        ("chain(n, v[i] -> v[j])", "directed", lambda n: n),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
@pytest.mark.quick("complete(2, n)", "ring(n, h -> v[i] -> v[i+1])")
def test_a_theorem_has_the_values_that_can_be_counted_by_hand(text, rule, number):
    theorem, values = strips.prove(text, rule), (*range(5, 12), 1_000, 1_001)
    assert list(map(theorem, values)) == list(map(number, values))


@pytest.mark.parametrize(
    ("text", "rule"),
    [("union(complete(n), complete(n))", "dominated"), ("central(path(n))", "domination")],
)
def test_no_theorem_is_stated_if_the_bounds_do_not_meet(text, rule):
    with pytest.raises(mdc.InputError, match=r"the bounds do not meet: for n = \d+ .*mdc\.table"):
        strips.prove(text, rule)


def test_the_explanation_names_the_hubs_and_the_values_that_were_searched():
    assert "also has 2 hubs" in strips.prove("book(n)", "dominated").explanation
    explanation = strips.prove("central(path(n))", "total").explanation
    assert "growing clique" in explanation
    assert "For n = 3 an exact search was used" in explanation


def problem_named(expression, rule):
    return as_problem(as_shape(Expression(expression).graph({}), RULES[rule]))


@pytest.mark.parametrize(
    ("expression", "rule", "number"),
    [
        ("central(cycle(100))", "undirected", 68),
        ("central(ladder(30))", "undirected", 46),
        ("wheel(2001)", "total", 4),
        ("helm(90)", "domination", 93),
        ("join(path(40), cycle(31))", "undirected", 5),
        ("chain(50, v[i] -- v[j], v[i] -- u[i], t -- u[n])", "undirected", 51),
        ("ring(40, h -> v[i] -> v[i+1])", "directed", 41),
    ],
)
@pytest.mark.quick("central(cycle(100))", "ring(40, h -> v[i] -> v[i+1])")
def test_the_sweep_solves_a_named_graph_by_its_slabs(expression, rule, number):
    found = finding_of(sweeping.sweep, problem_named(expression, rule))
    assert found.color_count == found.lower_bound == number
    assert mdc.verify(expression, found.colors, rule=rule, time_limit=0).valid


@pytest.mark.parametrize("origin", ["helm(13)", "central(cycle(14))", "crown(14)", "star(27)"])
def test_the_slabs_of_another_graph_cause_no_wrong_number(origin):
    problem = problem_named("lollipop(4, 24)", "total")
    number = finding_of(sweeping.sweep, problem).color_count
    problem.origin = origin
    assert finding_of(sweeping.sweep, problem).color_count == number


@pytest.mark.long
def test_a_named_graph_brings_its_slabs_to_the_race():
    assert mdc.color("central(cycle(100))", time_limit=50).chromatic_number == 68
