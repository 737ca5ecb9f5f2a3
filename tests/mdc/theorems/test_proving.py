"""The theorems themselves: known values, random strips, and what is refused."""

import csv
import pickle
import re
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import mdc
from mdc.basics.progress import listening
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.family import Family
from mdc.graphs.rules import RULES, UNDIRECTED
from mdc.solvers.solution import Effort
from mdc.solvers.sweep import instance
from mdc.theorems import checks, proving
from mdc.theorems.members import SweptFamily
from mdc.theorems.repetition import Pieces
from tests.support import oracle
from tests.support.graphs import arcs_of
from tests.support.tools import IN_CI

KNOWN = list(
    csv.DictReader(
        Path(__file__).with_name("known.tsv").read_text().splitlines()[2:], delimiter="\t"
    )
)


def prove(family, rule="directed", **options):
    return mdc.prove(family, **({"least": True} if rule == "least" else {"rule": rule}), **options)


@pytest.mark.long(
    "cartesian(path(3), cycle(n)), total",
    "cartesian(path(3), cycle(n)), undirected",
    "circulant(n, 1, 2), total",
    "grid(4, n), domination",
    "grid(5, n), domination",
    "petersen(n, 2), total",
    "petersen(n, 2), undirected",
    "total(cycle(n)), total",
)
@pytest.mark.parametrize("row", KNOWN, ids=lambda row: f"{row['family']}, {row['rule']}")
def test_the_known_theorems_are_proved(row):
    theorem, start = prove(row["family"], row["rule"]), int(row["from n"])
    found = max(theorem.first, start), theorem.period, theorem.step
    assert found == (int(row["first"]), int(row["period"]), int(row["step"]))
    assert len(theorem.values) == theorem.first + theorem.period - theorem.smallest
    for n, value in enumerate(row["values"].split(), start):
        assert theorem(n) == int(value)


def test_it_proves_theorem_1_of_the_paper():
    theorem = prove("path(n)", "least")
    for n in (*range(4, 50), 10**12 + 2):
        assert theorem(n) == (3 if n == 6 else n // 4 + (2 if n % 4 < 2 else 3))


@pytest.mark.parametrize("rule", list(RULES))
def test_the_first_values_equal_exhaustive_search(rule):
    theorem = prove("dicycle(n)", rule)
    for n in range(2, 10):
        arcs = arcs_of(Expression(f"dicycle({n})").graph({}))
        assert theorem(n) == oracle.chromatic_number(n, arcs, rule)


LENGTHS = st.sampled_from(["n", "n", "2*n + 1", "n + 2", "3*n - 1", "2*(n - 2)"])
FIXED = st.sampled_from(["complete(1)", "complete(2)", "empty(2)", "path(3)", "cycle(3)"])
GRAPHS = st.sampled_from(
    [
        *("path({})", "cycle({})", "ladder({})", "prism({})", "grid(3, {})", "grid({}, 2)"),
        *("torus(3, {})", "torus({}, 3)", "petersen({}, 2)", "circulant({}, 1, 2)"),
        *("circulant({}, 3)", "lollipop(4, {})", "tadpole(4, {})", "tadpole({}, 2)"),
        *("empty({})", "sunlet({})", "triangular_snake({})"),
        "chain({}, v[i-1] -- u[i] -- v[i+1], a -- u[1])",
        "ring({}, v[i] -- u[i] -- v[i+1], v[1] -- v[3])",
    ]
)
DIGRAPHS = st.sampled_from(["dipath({})", "dicycle({})", "closed(L(RL)^({}))"])
OPERATIONS = [
    *(f"{name}({{0}})" for name in ("line", "middle", "total", "subdivision")),
    *(f"{name}({{0}}, {{1}})" for name in ("cartesian", "tensor", "strong", "lexicographic")),
    *(f"{name}({{1}}, {{0}})" for name in ("cartesian", "tensor", "strong")),
    *("corona({0}, {1})", "power({0}, 2)", "subdivision({0}, 2)"),
    *("edge_corona({0}, {1})", "neighborhood_corona({0}, {1})"),
    *("union({0}, {1})", "union({1}, {0})", "union({0}, cycle(2*n + 3))"),
]
DIRECTED_OPERATIONS = ["reverse({0})", *OPERATIONS[4:11]]


@st.composite
def strips(draw, graphs=GRAPHS):
    if is_directed := draw(st.integers(0, 3)) == 3:
        graphs = DIGRAPHS
    text = draw(graphs).format(draw(LENGTHS))
    operations = st.sampled_from(DIRECTED_OPERATIONS if is_directed else OPERATIONS)
    for operation in draw(st.lists(operations, max_size=2)):
        fixed = st.sampled_from(["dipath(2)", "dicycle(2)", "dipath(3)"]) if is_directed else FIXED
        text = operation.format(text, draw(fixed))
    return text


def family_of(text, rule=UNDIRECTED, least=False):
    try:
        return SweptFamily(Family(text, "n", rule, least))
    except mdc.InputError as error:
        assume("no line graph" not in error.cause)
        raise


@settings(max_examples=150 if IN_CI else 12)
@given(strips())
def test_every_nested_strip_repeats_as_it_declares(text):
    family = family_of(text)
    assume(family.expression.size({"n": family.long_from}).m < 1_000)
    try:
        members = [family.member(family.long_from + more) for more in (0, 1, 2, 3, 7)]
    except instance.TooWideError as error:  # The prover refuses such a family.
        assume("different classes" not in str(error))
        raise
    for member in members:
        checks.check_slabs(family, member, checks.wirings_of(family, members[0]))
    pieces = Pieces.of(members[: family.stride + 1])
    assert [each.plans for each in members] == [pieces.plans(each.n) for each in members]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("tadpole(n, 2)", "total"),
        ("lollipop(4, n)", "undirected"),
        ("tadpole(5, n)", "domination"),
        ("line(tadpole(n, 1))", "dominated"),
        ("subdivision(tadpole(n, 1), 2)", "least"),
        ("subdivision(cycle(n), 3)", "total"),
        ("edge_corona(cycle(n), path(2))", "undirected"),
        ("neighborhood_corona(path(n), path(1))", "total"),
    ],
)
@pytest.mark.quick("lollipop(4, n)", "edge_corona(cycle(n), path(2))")
def test_the_theorems_of_tails_coronas_and_subdivisions_agree_with_the_search(text, rule):
    theorem = prove(text, rule)
    family = family_of(text, RULES[theorem.rule], least=theorem.least)
    for n in range(theorem.smallest, 20 if "subdivision" not in text else 10):
        assert theorem(n) == checks.searched(family, n, Effort(may_sweep=False)).chromatic_number


@settings(max_examples=150 if IN_CI else 4)
@given(
    strips(st.sampled_from(["path({})", "path({})", "cycle({})", "ladder({})"])),
    st.sampled_from([*RULES, "least"]),
)
def test_the_theorem_of_a_random_strip_agrees_with_the_search_far_out(text, rule):
    family = family_of(text)
    member = family.member(family.long_from)
    slab_order = len(member.order) / member.slabs.length
    assume(slab_order * family.reach * (1 + family.is_ring) <= 4)
    assume(max(map(len, member.instance.neighbors)) <= (4 if rule == "least" else 6))
    theorem = prove(text, rule)
    far = theorem.first + 2 * theorem.period + 1
    assume(family.expression.size({"n": far}).n <= 60)
    family = family_of(text, RULES[theorem.rule], least=theorem.least)
    for n in (theorem.smallest, theorem.first, far - 1, far):
        assert theorem(n) == checks.searched(family, n, Effort(may_sweep=False)).chromatic_number


@pytest.mark.parametrize(
    ("family", "smallest"),
    [
        ("path(n)", 1),
        ("line(path(n))", 2),
        ("path(2*n + 1)", 0),
        ("path(n + 50)", 0),
        ("cycle((2*n - 200)/2)", 103),
        ("cycle(-3 + n*2)", 3),
        ("circulant(n, 3)", 4),  # There is a graph for 2, but none for 3.
    ],
)
def test_the_range_begins_where_the_graphs_do(family, smallest):
    theorem = prove(family, "dominated")
    assert theorem.smallest == smallest
    for n in (smallest, smallest + 1, smallest + 5):
        member = Expression(family, "n").substituted({"n": n})
        assert theorem(n) == mdc.color(member, rule="dominated").chromatic_number
    with pytest.raises(mdc.InputError, match=f"for n ≥ {smallest}, not for {smallest - 1}"):
        theorem(smallest - 1)


@pytest.mark.parametrize(
    ("family", "part", "reason"),
    [
        ("grid(n, n)", "grid(n, n)", "only m or n may grow, and not both"),
        ("orient(path(n), 1)", "orient(path(n), 1)", "is not known to grow"),
        ("power(path(n), n // 3)", "power(path(n), n // 3)", "only G may grow"),
        ("join(hypercube(n), path(2))", "hypercube(n)", "is not known to grow"),
        ("line(complete(n))", "line(complete(n))", "'complete(n)' has edges between its pieces"),
        ("mycielski(line(line(star(n))))", "line(line(star(n)))", "'line(star(n))' has edges"),
        ("power(wheel(n), 2)", "power(wheel(n), 2)", "'wheel(n)' has a hub"),
        ("cartesian(path(n), cycle(n))", "cartesian(path(n), cycle(n))", "and not both"),
        ("corona(path(n), complete(n))", "corona(path(n), complete(n))", "only G or H may grow"),
        ("petersen(2*n + 1, n)", "petersen(2*n + 1, n)", "only n may grow"),
        ("circulant(40, 1, 2, n)", "circulant(40, 1, 2, n)", "only n may grow"),
        ("middle(path(n*n))", "path(n*n)", "its length must be a*n + b"),
        *((text, text, "its length must be") for text in ("path(n // 2)", "path(n / 2)")),
        *((text, text, "its length must be") for text in ("path(90 - n)", "path(max(n, 99))")),
    ],
)
def test_a_family_that_repeats_no_piece_is_refused_in_plain_words(family, part, reason):
    with pytest.raises(mdc.InputError, match=r"mdc\.table") as caught:
        prove(family)
    assert caught.value.cause.startswith(f"the prover does not take '{part}': ")
    assert not {"strip", "slab"} & set(re.findall("[a-z]+", caught.value.cause))
    assert reason in caught.value.cause
    assert caught.value.position == family.index(part) + 1


@pytest.mark.parametrize(
    ("family", "message"),
    [
        ("cycle(7)", "is one graph"),
        ("petersen", "is one graph"),
        ("grid(m, n)", "the parameters are m and n"),
        ("cycl(n)", "did you mean cycle"),
        ("grid(0, n)", "m must be at least 1"),
        ("line(tensor(path(n), complete(1)))", "no line graph"),
        ("path(\N{SCRIPT SMALL L})", "letters from a to z"),
        (5, "not this int"),
    ],
)
def test_other_bad_input_gets_its_reason(family, message):
    with pytest.raises(mdc.InputError, match=message):
        prove(family)


@pytest.mark.parametrize(
    "family", ["line(union(empty(n), path(3)))", "join(line(chain(n, v[i], g -- h)), path(1))"]
)
def test_a_family_whose_slabs_are_empty_has_a_constant_number(family):
    theorem = prove(family, "total")
    assert (theorem.step, theorem.values) == (0, [2])


def test_the_least_number_takes_no_rule():
    with pytest.raises(mdc.InputError, match='leave out rule="total"'):
        mdc.prove("path(n)", rule="total", least=True)


def test_no_theorem_is_stated_when_time_or_memory_runs_out(monkeypatch):
    with pytest.raises(TimeoutError):
        prove("petersen(n, 4)", time_limit=0.1)
    monkeypatch.setattr(proving, "MAX_STATES", 20)
    with pytest.raises(MemoryError, match="too wide"):
        prove("prism(n)")


def test_a_proof_fits_into_less_memory_than_all_its_graphs_take_together(monkeypatch):
    sizes, spend = [], instance.MemoryBudget.spend
    monkeypatch.setattr(
        instance.MemoryBudget, "spend", lambda *given: (sizes.append(given[1]), spend(*given))
    )
    expected = prove("cycle(n)").values
    monkeypatch.setattr(instance, "MAX_BYTES", sum(sizes) * 3 // 4)
    assert prove("cycle(n)").values == expected


def test_it_reports_each_part_of_its_work():
    tasks = []
    with listening(lambda task, fraction: tasks.append(task.partition(" ")[0])):
        prove("cycle(n)")
    assert {"Building", "Sweeping", "Solving", "Checking"} <= set(tasks)


def test_a_theorem_can_be_pickled():
    theorem = prove("ladder(k)", "total")
    copy = pickle.loads(pickle.dumps(theorem))
    assert (copy.parameter, copy(1000), copy.dumps("latex")) == ("k", 670, theorem.dumps("latex"))
