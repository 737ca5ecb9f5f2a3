"""The wording of theorems, which must say exactly what was proved."""

import json
import math
import re
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.rules import UNDIRECTED
from mdc.theorems.proving import Method, ProvedFamily
from mdc.theorems.sequence import PeriodicSequence
from tests.support.tools import IN_CI, need, run

prove = cache(mdc.prove)


def theorem_for(sequence, family="cycle(n)", parameter="n"):
    method = Method(1, 1, True, 12, 3, 3, 50, 7, 3, sequence, range(3, 9))
    proved = ProvedFamily(
        family, parameter, UNDIRECTED, False, False, False, sequence.simplified(), method
    )
    return mdc.Theorem(proved)


@st.composite
def sequences(draw):
    smallest, early, period = draw(st.tuples(*map(st.integers, (0, 0, 1), (5, 14, 12))))
    step, first = draw(st.integers(1, 20)), smallest + early
    noise = st.lists(st.sampled_from([0, 0, 0, 1, -1]), min_size=26, max_size=26)
    values = [n * step // period + 3 + each for n, each in enumerate(draw(noise), smallest)]
    return PeriodicSequence(smallest, first, period, step, tuple(values[: early + period]))


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


def evaluated(formula, n):
    text = formula.replace("−", "-").replace("⌈", "ceil(").replace("⌊", "floor(")
    text = re.sub(r"(\d)(?=[a-z])", r"\1*", re.sub("[⌉⌋]", ")", text))
    return eval(text, {"n": Fraction(n), "ceil": math.ceil, "floor": math.floor})


def meets(condition, n):
    if condition in ("n is even", "n is odd"):
        return n % 2 == condition.endswith("odd")
    *remainders, modulus = numbers(condition)
    return n % modulus in remainders


def as_a_reader_takes_it(text, n):
    """The number for n, from the words of the statement alone."""
    for where, values in re.findall(r"(?m)^  for n =(.*)\n  it is(.*)", text):
        if n in numbers(where):
            return dict(zip(numbers(where), numbers(values), strict=True))[n]
    claim, _, before = re.split(r"(\.\s+For n = |$)", text, maxsplit=1)
    start = int(re.search(r"all n ≥ (\d+)", claim)[1])
    if n < start:
        where, values = re.split(" it is | the values are ", before)
        assert numbers(where)[-1] == start - 1
        assert len(numbers(values)) == start - numbers(where)[0]
        return numbers(values)[n - start]
    claim, _, exceptions = claim.partition("except that it is ")
    if one := re.search(r"\) = (.*) for all", claim):
        number = evaluated(one[1], n)
    else:
        cases = re.findall(r"\n  (.*?)  +(?:if (.*),|otherwise)", claim)
        number = next(
            evaluated(f, n) for f, condition in cases if not condition or meets(condition, n)
        )
    # A value follows the start or a separator, and its list runs up to the next value.
    phrase = r"(?:^|, and |, | and )([^,]+?) for n = (\d+(?:(?:, | and )\d+(?=,| and |\.|$))*)"
    for value, where in re.findall(phrase, exceptions):
        if n in numbers(where) and value.endswith(("more", "less")):
            size, way = value.split()
            number += ["", "one", "two", "three", "four"].index(size) * (1 if way == "more" else -1)
        elif n in numbers(where):
            number = evaluated(value, n)
    return number


@settings(max_examples=500 if IN_CI else 40)
@given(sequences())
def test_the_words_give_the_proved_number_for_every_n(sequence):
    theorem = theorem_for(sequence)
    for n in range(sequence.smallest, sequence.first + 2 * sequence.period + 1):
        assert as_a_reader_takes_it(str(theorem), n) == theorem(n) == sequence.at(n), theorem
        if theorem.formula and n >= theorem.first:
            assert evaluated(theorem.formula, n) == theorem(n)


@given(sequences(), st.integers(1, 3), st.integers(0, 5))
def test_the_period_is_the_least_possible_and_then_the_first_n_is(sequence, times, later):
    first, period = sequence.first + later, sequence.period * times
    values = tuple(map(sequence.at, range(sequence.smallest, first + period)))
    padded = PeriodicSequence(sequence.smallest, first, period, sequence.step * times, values)

    def holds(period, first):
        return len({sequence.at(n + period) - sequence.at(n) for n in range(first, 60)}) == 1

    least = padded.simplified()
    assert least.period == next(each for each in range(1, 13) if holds(each, sequence.first))
    assert least.first == next(n for n in range(sequence.smallest, 60) if holds(least.period, n))
    assert list(least.values) == [
        *map(sequence.at, range(least.smallest, least.first + least.period))
    ]


@pytest.mark.parametrize(
    ("family", "options", "statement"),
    [
        (
            "cycle(n)",
            {},
            "χd(cycle(n)) = ⌈n/3⌉ + 2 for all n ≥ 3, "
            "except that it is 2 for n = 4 and 3 for n = 5.",
        ),
        (
            "path(n)",
            {"least": True},
            "The least χd over all orientations of path(n) is ⌈(n − 1)/4⌉ + 2 for all n ≥ 4, "
            "except that it is 3 for n = 6. For n = 1, 2, 3 the values are 1, 2, 2.",
        ),
        (
            "cycle(k)",
            {"rule": "dominated"},
            "For all k ≥ 4, χdom(cycle(k)) =\n  ⌈k/2⌉ + 1  if k ≡ 2 (mod 4),\n"
            "  ⌈k/2⌉      otherwise.\nFor k = 3 it is 3.",
        ),
        (
            "grid(4, n)",
            {},
            "χd(grid(4, n)) = n + 2 for all n ≥ 1, except that it is n + 3 for n = 3, 5, 6 and 9.",
        ),
        (
            "path(n)",
            {},
            "χd(path(n)) = ⌈n/3⌉ + 2 for all n ≥ 2, except that it is ⌈n/3⌉ + 1 for "
            "n = 2, 3, 4, 5 and 7. For n = 1 it is 1.",
        ),
        ("dipath(n)", {}, "χd(dipath(n)) = n for all n ≥ 1."),
        (
            "dipath(n)",
            {"rule": "dominated"},
            "For all n ≥ 1, χdom of the underlying graph of dipath(n) is\n"
            "  ⌈n/2⌉ + 1  if n ≡ 2 (mod 4),\n  ⌈n/2⌉      otherwise.",
        ),
        (
            "tensor(path(n), empty(2))",
            {"rule": "total"},
            "χtd(tensor(path(n), empty(2))) = 1 for all n ≥ 1. "
            "By convention, an isolated vertex need not dominate a class.",
        ),
    ],
)
def test_the_statement_is_the_one_that_a_mathematician_would_write(family, options, statement):
    assert str(prove(family, **options)) == f"Theorem. {statement}"


def test_remainders_take_the_least_modulus():
    theorem = theorem_for(PeriodicSequence(6, 6, 6, 4, (6, 8, 8, 9, 9, 11)))
    assert "⌈2n/3⌉ + 2  if n is even,\n  ⌈2n/3⌉ + 3  otherwise." in str(theorem)


def test_json_has_the_fields_of_the_theorem():
    assert json.loads(prove("cycle(n)").dumps("json")) == {
        "format_version": 1,
        "family": "cycle(n)",
        "parameter": "n",
        "rule": "undirected",
        "least": False,
        "smallest": 3,
        "first": 6,
        "period": 3,
        "step": 1,
        "values": [3, 2, 3, 4, 5, 5],
        "formula": "⌈n/3⌉ + 2",
    }
    cases = json.loads(prove("cycle(k)", rule="dominated").dumps("json", explain=True))
    assert (cases["formula"], "round a ring" in cases["explanation"]) == (None, True)


def test_the_explanation_gives_the_figures_of_the_proof():
    text = prove("cycle(n)").explanation
    for part in (
        "each closed neighborhood contains a whole color class",
        f"mdc-tui {mdc.__version__}, with the command\n\n    mdc prove 'cycle(n)'\n",
        "a piece of 1 vertex, called a slab, round a ring",
        "(a b 1)^k a 2",
        "Call that information a state",
        "proper coloring with 3 colors",
        "Adding 6 to n inserts 3 such layers",
    ):
        assert part in text
    assert "coloring with" not in prove("cycle(k)", rule="dominated").explanation
    assert "how its edges point" in prove("path(n)", least=True).explanation


def test_no_other_variable_has_the_name_of_the_parameter():
    assert "(a b 1)^j" in prove("cycle(k)").explanation
    assert "at least t + f(t) colors" in prove("path(s)").explanation
    latex = prove("dipath(D)", least=True).dumps("latex")
    assert r"an orientation $G$ of the underlying graph of $\vec{P}_D$" in latex


OVERLAPPING = PeriodicSequence(4, 8, 4, 2, (4, 5, 5, 6, 6, 7, 8, 8))


def test_the_cases_in_latex_do_not_overlap():
    assert re.findall(r"(?m)^(?:    |except)(.*)", theorem_for(OVERLAPPING).dumps("latex")) == [
        r"\lceil n/2\rceil + 3 & \text{if } n \equiv 2 \pmod{4}, \\",
        r"\lceil n/2\rceil + 2 & \text{otherwise,}",
        " that it is $5$ for $n = 6$.",
    ]
    assert re.findall(r"(?m)^(?:    |except)(.*)", prove("cycle(n)").dumps("latex")) == [
        r"2 & \text{if } n = 4, \\",
        r"3 & \text{if } n = 5, \\",
        r"\lceil n/3\rceil + 2 & \text{otherwise.}",
    ]


def test_jupyter_gets_mathematics_that_needs_no_environment():
    shown = prove("cycle(n)")._repr_latex_()
    assert (shown.count("$$"), r"\chi_d(C_n) = \begin{cases}" in shown) == (2, True)
    assert "{theorem}" not in shown


@pytest.mark.parametrize("preamble", ["", r"\newtheorem{theorem}{Satz}"])
def test_the_latex_compiles_in_two_columns(preamble, tmp_path):
    theorems = [
        *(prove("cycle(n)"), prove("path(n)", least=True), prove("cycle(k)", rule="dominated")),
        prove("dipath(n)", rule="total"),
    ]
    body = "".join(each.dumps("latex", explain=True) for each in theorems)
    (tmp_path / "t.tex").write_text(
        rf"\documentclass[twocolumn]{{article}}\usepackage{{amsmath}}{preamble}"
        f"\\begin{{document}}\n{body}\\end{{document}}"
    )
    assert body.isascii()
    assert "Overfull" not in run(need("pdflatex"), "-halt-on-error", "t.tex", cwd=tmp_path)
