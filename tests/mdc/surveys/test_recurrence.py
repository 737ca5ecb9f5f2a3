import random
from math import ceil, inf

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mdc.surveys.tabulating.recurrence import Fit, simplest_fit
from mdc.surveys.tabulating.summaries import Series
from mdc.writers.notation import PLAIN_NOTATION
from mdc.writers.tabular.fit_wording import fit_lines, proof_remark


def outcome(rows):
    """A row is a proved number, or its bounds."""
    return simplest_fit({n: v if isinstance(v, tuple) else (v, v) for n, v in rows.items()})


def fit_of(rows):
    return found if isinstance(found := outcome(rows), Fit) else None


def said(rows):
    cells = {n: v if isinstance(v, tuple) else (v, v) for n, v in rows.items()}
    lines = fit_lines(Series.fitted("f", {}, cells), "n", "f", PLAIN_NOTATION)
    return [*lines, proof_remark(None, has_fit=True)] if fit_of(rows) else lines


@pytest.mark.parametrize(
    ("function", "ending"),
    [
        (lambda n: 4, "f = 4"),
        (lambda n: 2 * n - 1, "f(n + 1) = f(n) + 2, that is 2n − 1"),
        (lambda n: 50 - n, "f(n + 1) = f(n) − 1, that is −n + 50"),
        (lambda n: n // 2, "f(n + 2) = f(n) + 1, that is ⌊n/2⌋"),
        (lambda n: ceil(2 * n / 3) + 1, "f(n + 3) = f(n) + 2, that is ⌈2n/3⌉ + 1"),
        (lambda n: 2 * ceil(n / 2) + 2, "f(n + 2) = f(n) + 2, that is 2⌈n/2⌉ + 2"),
        (lambda n: 2 + n % 2, "f = 2 if n is even, 3 if n is odd"),
        (lambda n: 3 + (n % 3 > 0), "f = 3 if n ≡ 0 (mod 3); 4 if n ≡ 1, 2 (mod 3)"),
        (lambda n: 2 * n + 3 * (n % 2), "f(n + 2) = f(n) + 4"),
    ],
)
def test_a_closed_form_is_given_where_there_is_a_plain_one(function, ending):
    numbers = {n: function(n) for n in range(3, 31)}
    assert said(numbers) == [f"fits for 3 ≤ n ≤ 30: {ending}", "a fit is no proof"]


@pytest.mark.parametrize(
    ("places", "line"),
    [
        (range(3, 30, 2), "fits for n = 3, 5, …, 29: f(n + 6) = f(n) + 2, that is ⌈n/3⌉"),
        ([3, 6, 9], "fits for n = 3, 6, 9: f(n + 3) = f(n) + 1, that is ⌈n/3⌉"),
        (
            [3, 4, 6, 7, 9, 10, 12, 13, 16],
            "fits for the table's n with 3 ≤ n ≤ 16: f(n + 3) = f(n) + 1, that is ⌈n/3⌉",
        ),
    ],
)
def test_a_fit_claims_only_the_values_of_n_that_the_table_has(places, line):
    assert said({n: ceil(n / 3) for n in places})[0] == line


def test_a_fit_by_cases_claims_nothing_for_the_remainders_that_the_table_lacks():
    assert said({n: 3 + n % 2 for n in range(3, 20, 2)})[0] == "fits for n = 3, 5, …, 19: f = 4"


def test_an_infinite_value_is_an_exception():
    assert said({1: inf} | dict.fromkeys(range(2, 9), 1))[1] == "exception: n = 1 (inf, not 1)"


def test_it_speaks_only_after_two_further_periods():
    numbers = [(n, (0, 1, 5)[n % 3] + n // 3) for n in range(9)]
    assert fit_of(dict(numbers)).period == 3
    assert fit_of(dict(numbers[:-1])) is None
    assert fit_of(dict(numbers[:4] + numbers[5:])) is None
    assert said({n: n * n for n in range(30)})[0].startswith("nothing fits yet")


def test_the_last_few_numbers_do_not_pass_for_a_constant():
    assert fit_of(dict(enumerate([3, 2, 3, 4, 5, 5, 5], 3))) is None


@given(
    st.lists(st.integers(0, 3), max_size=4),
    st.lists(st.integers(0, 3), min_size=1, max_size=5),
    st.integers(-2, 3),
)
def test_what_it_says_is_true_of_the_numbers(start, period, step):
    values = start + [value + lap * step for lap in range(12) for value in period]
    fit = fit_of(dict(enumerate(values)))
    assert fit.first + fit.period <= len(start) + len(period)
    assert all(
        a + fit.step == b
        for a, b in zip(values[fit.first :], values[fit.first + fit.period :], strict=False)
    )
    assert fit.first == max(fit.exceptions, default=-1) + 1
    if fit.closed_form:
        assert {n for n, value in enumerate(values) if fit.closed_form.at(n) != value} == set(
            fit.exceptions
        )


LINE = {n: n for n in range(1, 21)}


@pytest.mark.parametrize("n", [19, 20, 21])
def test_bounds_that_exclude_the_pattern_refute_it(n):
    assert fit_of(LINE | {n: (30, 32)}) is None
    [line] = said(LINE | {n: (30, 32)})
    assert line.startswith(
        "nothing fits yet: f(n + 1) = f(n) + 1 holds for the proved numbers in 1"
    )
    assert line.endswith(f"but n = {n} has from 30 to 32, not {n}")


def test_early_bounds_that_exclude_the_pattern_are_an_exception():
    assert fit_of(LINE | {3: (5, 6)}).exceptions == {3: (None, 3)}
    assert said(LINE | {3: (5, 6)})[:2] == [
        "fits for 4 ≤ n ≤ 20: f(n + 1) = f(n) + 1, that is n",
        "exception: n = 3 (from 5 to 6, not 3)",
    ]


def test_bounds_that_allow_the_pattern_are_named_as_not_proved():
    assert said(LINE | {9: (8, 10), 20: (19, 25)}) == [
        "fits for 1 ≤ n ≤ 19: f(n + 1) = f(n) + 1, that is n",
        "not proved, but the bounds agree with the fit: n = 9",
        "a fit is no proof",
    ]


def test_a_recurrence_that_begins_late_is_named_as_the_reason():
    assert said({n: n * n for n in range(1, 15)} | {n: n for n in range(15, 21)}) == [
        "nothing fits yet: f(n + 1) = f(n) + 1 holds for 15 ≤ n ≤ 20, "
        "but it begins so late that it needs more rows to confirm it"
    ]


def test_no_fit_contradicts_the_bounds_of_a_row_that_it_covers():
    coin, fits = random.Random(1), 0
    for _ in range(100):
        rows = {n: (n // 2 + 5,) * 2 for n in range(26)}
        for n in coin.sample(range(26), coin.randint(1, 4)):
            lower = rows[n][0] + coin.randint(-2, 2)
            rows[n] = lower, lower + coin.randint(0, 2)
        if not (fit := fit_of(rows)):
            continue
        fits += 1
        proved = {n: a for n, (a, b) in rows.items() if a == b and n >= fit.first}
        for n, (lower, upper) in rows.items():
            twin = next(m for m in proved if (n - m) % fit.period == 0)
            value = proved[twin] + (n - twin) // fit.period * fit.step
            assert (lower <= value <= upper) == (n not in fit.exceptions)
            assert n < fit.first or n not in fit.exceptions
    assert 20 <= fits < 100
