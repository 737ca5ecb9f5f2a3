"""The language of columns and conditions."""

import csv
import json
from collections import Counter
from fractions import Fraction
from math import inf

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mdc
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Expression
from mdc.surveys.questions import measures
from mdc.surveys.questions.cases import UNKNOWN, Measurement, over_all_cases
from mdc.surveys.questions.questions import Questions
from tests.support.messages import in_process, refused
from tests.support.tools import need, run


def value(formula, graph="path(4)", **options):
    return mdc.table(graph, show=f"x = {formula}", **options)[0]["x"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("chi_d in (2, 3)", True),
        ("chi_d not in [1 + 2]", False),
        ("1 if tree else 1 / 0", 1),
        ("(planar if order > 9 else regular) or bipartite(line(G))", True),
        ("tree + connected", 2),
        ("2.0", 2),
        ("regular == false and true", True),
        ("chi_d / order", Fraction(3, 4)),
        ("chi_td + chi_dom + chi_dd == total + dominated + domination", True),
        ("order(total(G))", 7),
        ("chi_d(G) - chi_d", 0),
        ("size(complete(order(line(G)) + diameter))", 15),
        ("girth > 10**9 and girth == inf", True),
        ("ceil(girth / 2) + 1", inf),
        ("1 - girth // 2", -inf),
        ("min(girth, 7) + order / girth", 7),
    ],
)
def test_a_formula_has_its_usual_meaning(formula, expected):
    found = value(formula)
    assert (found, type(found)) == (expected, type(expected))


@pytest.mark.parametrize("formula", ["girth - girth", "girth % 2", "0 * girth", "girth / girth"])
def test_arithmetic_on_infinity_that_has_no_value_is_reported(formula):
    status, output, message = in_process("table", "path(4)", "--show", formula, "--format", "json")
    assert (status, output) == (2, "")
    assert message.startswith(f"mdc: path(4), --show, position 1: '{formula}' has no value")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"show": "chi, x = chi_d - gama"}, "^--show, position 18: .* did you mean gamma"),
        ({"show": "chi  gama"}, "^--show, position 6: "),
        ({"show": "chi, 1/2chi"}, r"^--show, position 8: .* write \* to multiply"),
        ({"show": "gamma = 2"}, "position 1: 'gamma' is the name of a column already"),
        ({"show": ["x = 1", "x = 2"]}, "'x' is the name of a column already"),
        ({"show": "count = 1", "count": True}, "has a meaning already"),
        ({"show": "x = x + 1"}, "position 5: unknown column 'x'"),
        ({"show": "x ="}, "needs a formula"),
        ({"where": "chi_d(mycielsky(G)) > 2"}, "^--where, position 7: .* did you mean mycielski"),
        ({"where": "gama(G) > 2"}, "did you mean gamma"),
        ({"where": "sqrt(order) > 2"}, r"there are ceil, .* max and the columns, as in chi\(G\)$"),
        ({"where": "chi_d(H) > 2"}, "position 7: .* is called G"),
        ({"where": "chi_d(3) > 2"}, "position 7: expected a graph"),
        ({"where": "chi_d(G, G) > 2"}, "chi_d takes one graph"),
        ({"where": "2 < line(G)"}, r"position 5: 'line\(G\)' is a graph, .* chi_d\(line\(G\)\)"),
        ({"where": "total(line(G)) > 2"}, r"for χtd, write chi_td\(line\(G\)\)"),
        ({"where": "chi_d(power(G, G)) > 2"}, "position 16: 'G' is a graph"),
        ({"where": "Delta > 2"}, "did you mean max_degree"),
        ({"where": "planar && tree"}, "position 8: .* write and for &&"),
        ({"where": "planar, tree"}, "join conditions with 'and' or 'or'"),
        ({"where": lambda row: True}, "is text"),
        ({"where": "chi_d in 2"}, "position 10: 'in' takes a list"),
        ({"where": "planar and girth"}, "position 12: 'girth' is a number, not a condition"),
        ({"where": "tree or chi(line(G))"}, "position 9: .* is a number, not a condition"),
        ({"where": "(1 if size else 2) == 1"}, "position 7: 'size' is a number"),
        ({"where": "tree if planar else 1"}, "position 21: '1' is a number"),
        ({"show": "gap = chi_d - 1", "check": "gap"}, "^--check, position 1: 'gap' is a number"),
        ({"where": "__import__('os').getcwd() == 1"}, "is not arithmetic"),
        ({"show": "chi_d(reverse(G))"}, "position 15: 'G' is undirected, .* takes a digraph$"),
        ({"show": "chi_d(reverse(G))", "rule": "total"}, "takes a digraph; leave out --total"),
        ({"show": "directed(line(G))"}, "needs digraphs"),
        ({"show": "chi_d(line(cycle(2)))"}, "^--show, position 18: .* at least 3"),
    ],
)
def test_a_mistake_is_shown_at_its_place(options, message):
    with refused(message):
        mdc.table("path(n)", n=3, **options)


def test_an_operation_on_graphs_is_refused_once_for_a_stream_of_digraphs():
    status, output, message = in_process("table", "-", "--show", "chi(line(G))", stdin="LR\nRR\n")
    assert (status, output, message.count("\n")) == (2, "", 1)
    assert message.endswith("takes an undirected graph; for a graph, add --undirected or --total\n")


@pytest.mark.parametrize("graph", ["hypercube(40)", "cartesian(G, cartesian(G, cartesian(G, G)))"])
def test_an_oversized_graph_is_refused_unbuilt(graph, monkeypatch):
    source = mdc.color("path(30)", time_limit=0).graph
    monkeypatch.delattr(Expression, "_build")
    with refused("--where, position 7: .* the limit is 250,000"):
        mdc.table([source], where=f"order({graph}) > 1")


def test_names_that_became_columns_or_options_still_serve_as_parameters():
    for name in ("alpha", "radius", "tree", "count", "example", "G", "inf", "true"):
        table = mdc.table(f"path({name})", where=f"{name} > 3", **{name: range(3, 6)})
        assert [row[name] for row in table] == [4, 5]
    assert mdc.table("path(alpha)", alpha=5, show="a = alpha(G)")[0]["a"] == 3


def test_a_parameter_may_occur_in_a_column_alone():
    table = mdc.table("cycle(7)", k="1..3", show="x = size(power(G, k))", jobs=1)
    assert [row["x"] for row in table] == [7, 14, 21]


@pytest.fixture
def solved(monkeypatch):
    """How many graphs of each order have been handed to the solvers, and in how many calls."""
    counts, solve = Counter(), measures.chromatic_bounds

    def counting(graphs, *arguments, **options):
        n, count = (graphs.n, graphs.size) if isinstance(graphs, Batch) else (graphs[0].n, 1)
        counts.update({n: count, "calls": 1})
        return solve(graphs, *arguments, **options)

    monkeypatch.setattr(measures, "chromatic_bounds", counting)
    return counts


def test_each_value_is_computed_once_in_a_batch_and_only_where_it_is_needed(solved):
    table = mdc.table(
        run(need("nauty-geng"), "-qc", "5"),
        rule="total",
        show="gain = chi_td(mycielski(G)) - chi_d, total",
        where="tree and gain > 0",
        check="chi_d(mycielski( G )) == chi_td or chi_d(path(order + 1)) < 0",
        jobs=1,
    )
    assert (len(table), solved) == (3, {5: 3, 11: 3, 6: 1, "calls": 3})


def test_a_row_lacks_the_derived_graph_that_its_condition_did_not_need(solved):
    table = mdc.table("path(n)", n="1..3", where="size < 2 or chi(line(G)) == 2", jobs=1)
    assert [row.get("chi(line(G))", "absent") for row in table] == ["absent", "absent", 2]
    assert table.dumps("csv").splitlines()[1] == "1,path(1),1,0,1,"
    assert solved["calls"] == 4


def test_a_graph_that_cannot_be_built_costs_only_its_row():
    line = ["table", "-", "--undirected", "--show", "order(line(G))", "--format", "graph6"]
    status, output, message = in_process(*line, stdin="Bw\nB?\nBo\n")
    assert (status, output) == (2, "Bw\nBo\n")
    assert message.startswith("mdc: B?, --show, position 7: 'line(G)': a graph with no edge")


@pytest.mark.parametrize("more", [[], ["--count"]])
def test_a_counterexample_is_kept_although_a_column_has_no_value_for_it(more):
    line = ["table", "path(n)", "n=1..3", "--check", "order > 2", "--show", "x = order(line(G))"]
    status, output, message = in_process(*line, *more, "--format", "json", "--jobs", "1")
    assert (status, {json.loads(row).get("x") for row in output.splitlines()}) == (1, {None, 1})
    assert "no value for x: 'line(G)'" in message
    assert "fails for 2 of 3 rows" in message


FORMULAS = {
    "chi - gamma": lambda a, b: a - b,
    "chi * (4 - chi) + gamma % 2": lambda a, b: a * (4 - a) + b % 2,
    "gamma if chi in (1, 3) else chi / 2": lambda a, b: b if a in (1, 3) else Fraction(a, 2),
    "chi > 2 and gamma <= chi": lambda a, b: a > 2 and b <= a,
}
RANGES = st.tuples(st.integers(0, 4), st.integers(0, 3)).map(lambda x: (x[0], sum(x)))


def bounds_of(formula, chi, gamma):
    term = Questions([], [f"x = {formula}"], [], [], counts=True).columns["x"]
    return over_all_cases(term.bounds, {}, {Measurement("chi"): chi, Measurement("gamma"): gamma})


@given(st.sampled_from(sorted(FORMULAS)), RANGES, RANGES)
def test_a_formula_has_the_range_of_its_values_within_the_bounds(formula, chi, gamma):
    values = [
        FORMULAS[formula](a, b)
        for a in range(chi[0], chi[1] + 1)
        for b in range(gamma[0], gamma[1] + 1)
    ]
    assert bounds_of(formula, chi, gamma) == (min(values), max(values))


@pytest.mark.parametrize(
    ("formula", "chi", "expected"),
    [
        ("chi", (1, 10**6), (1, 10**6)),
        ("chi + 1", (1, 10**6), UNKNOWN),
        ("chi + 1", (1, inf), UNKNOWN),
        ("1 / (chi - 2)", (1, 3), UNKNOWN),
        ("order(path(chi))", (1, 3), UNKNOWN),
    ],
)
def test_a_formula_that_cannot_be_followed_through_its_cases_is_unknown(formula, chi, expected):
    assert bounds_of(formula, chi, (1, 1)) == expected


def test_an_unproved_value_of_a_derived_graph_is_never_shown_as_a_number():
    hard = "chi_d(cartesian(G, path(9)))"
    line = ["table", "path(9)", "--time-limit", "0", "--format"]
    status, output, _ = in_process(*line, "json", "--show", f"x = {hard} - 1, y = x % 2 == 0")
    row = json.loads(output)
    assert (status, row["x"], row["y"]) == (3, None, None)
    assert row["x_lower_bound"] <= 21 <= row["x_upper_bound"]
    output = in_process(*line, "csv", "--show", f"x = {hard} - 1", "--count")[1]
    [group] = csv.DictReader(output.splitlines())
    assert group["x"] == f"{row['x_lower_bound']}..{row['x_upper_bound']}"
    status, output, message = in_process(*line, "json", "--check", f"{hard} == 22")
    assert (status, output) == (3, "")
    assert f"path(9) is undecided: {row['x_lower_bound'] + 1} ≤ {hard} ≤" in message
