"""The theorems of words with powers and of chains and rings, against other solvers."""

import csv
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.rules import RULES
from mdc.solvers.solution import Effort
from mdc.theorems import checks
from mdc.theorems.repetition import Pieces
from tests.mdc.theorems.test_proving import family_of, prove
from tests.support.chains import pieces, word_letters, word_text, words
from tests.support.tools import IN_CI

GROWING = list(
    csv.DictReader(
        Path(__file__).with_name("growing.tsv").read_text().splitlines()[1:], delimiter="\t"
    )
)


@pytest.mark.quick(
    "triangular_snake(n), total",
    "wheel(n), domination",
    "helm(n), dominated",
    "mycielski(star(n)), total",
    "crown(n), total",
    "central(path(n)), total",
    "total(star(n)), total",
    "mycielski(complete(n)), undirected",
)
@pytest.mark.parametrize("row", GROWING, ids=lambda row: f"{row['family']}, {row['rule']}")
def test_the_theorem_of_a_growing_family_has_the_known_values(row):
    theorem = prove(row["family"], row["rule"])
    values = dict(enumerate(map(int, row["values"].split()), int(row["from n"])))
    assert {n: theorem(n) for n in values} == values


@settings(max_examples=60 if IN_CI else 3)
@given(words(most_growing=3), st.booleans())
def test_the_theorem_of_a_random_word_agrees_with_the_path_solver(parts, cycle):
    theorem = mdc.prove(word_text(parts), cycle=cycle)
    for n in (*range(theorem.smallest, theorem.first + 3 * theorem.period), 1000, 1001):
        assert theorem(n) == mdc.color(word_letters(parts, n), cycle=cycle).chromatic_number


@pytest.mark.quick("((RL)^n R)^2")
@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("((RL)^n R)^2", lambda n: ("RL" * n + "R") * 2),
        ("((RRL)^n)^3 L", lambda n: "RRL" * 3 * n + "L"),
        ("(R (RL)^3)^(n - 40)", lambda n: "RRLRLRL" * (n - 40)),
        ("L^300 (RL)^n", lambda n: "L" * 300 + "RL" * n),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_growing_power_may_hold_fixed_ones_or_lie_inside_one(text, letters):
    theorem = mdc.prove(text)
    for n in (*range(theorem.smallest, theorem.smallest + 12), 999):
        assert theorem(n) == mdc.color(letters(n)).chromatic_number


def strip_of(text, rule=RULES["undirected"], least=False):
    try:
        family = family_of(text, rule, least)
    except mdc.InputError as error:
        assume("a loop" not in error.cause)
        raise
    return family


@settings(max_examples=150 if IN_CI else 5)
@given(pieces("strip"))
def test_a_random_chain_repeats_as_its_definition_says(text):
    family = strip_of(text)
    members = [family.member(family.long_from + more) for more in (0, 1, 2, 3, 7)]
    for member in members:
        assert member.slabs.length == family.expression.length.at(member.n)
        checks.check_slabs(family, member, checks.wirings_of(family, members[0]))
    cut = Pieces.of(members[: family.stride + 1])
    assert [each.plans for each in members] == [cut.plans(each.n) for each in members]


@settings(max_examples=60 if IN_CI else 2)
@given(pieces("strip"), st.sampled_from([*RULES, "least"]))
def test_the_theorem_of_a_random_chain_agrees_with_the_search_far_out(text, rule):
    family = strip_of(text)
    member = family.member(family.long_from)
    slab_order = len(member.order) // member.slabs.length
    assume(slab_order * family.reach * (1 + family.is_ring) <= (4 if rule == "least" else 6))
    assume(family.reach <= 2 - family.is_ring)
    theorem = prove(text, rule)
    far = theorem.first + 2 * theorem.period + 1
    assume(family.expression.size({"n": far}).n <= 60)
    family = strip_of(text, RULES[theorem.rule], theorem.least)
    for n in (theorem.smallest, theorem.first, far - 1, far):
        assert theorem(n) == checks.searched(family, n, Effort(may_sweep=False)).chromatic_number


def test_a_chain_whose_ends_are_joined_is_proved_as_a_ring():
    theorem, cycle = prove("chain(n - 1, v[i] -- v[i+1], v[1] -- v[n])"), prove("C_n")
    assert [theorem(n) for n in range(3, 30)] == [cycle(n) for n in range(3, 30)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("(R^n L)^n", "a growing power lies inside another"),
        ("(R^n L)^99", "over 16 growing powers"),
        ("R^(n^2)", "must be a*n + b"),
        ("R^n L^(50 - n)", "must be a*n + b"),
        ("chain(n, v[i] -- v[i+n])", "may not grow"),
        ("chain(2n, v[i] -- v[i+1], h -- v[n])", "lies at neither end"),
        ("ring(9, v[i] -- v[i+k])", "the number of its pieces must grow"),
    ],
)
def test_a_word_or_chain_that_does_not_repeat_is_refused_with_the_reason(text, reason):
    with pytest.raises(mdc.InputError, match="the prover does not take") as caught:
        prove(text)
    assert reason in caught.value.cause
