from math import ceil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mdc.surveys.tabulating.recurrence import simplest_fit
from mdc.writers.tabular.fit_wording import PLAIN_NOTATION, fit_lines


def said(numbers):
    return fit_lines(simplest_fit(numbers), "n", "f", PLAIN_NOTATION)


@pytest.mark.parametrize(
    ("function", "ending"),
    [
        (lambda n: 4, "f(n + 1) = f(n), that is 4"),
        (lambda n: 2 * n - 1, "f(n + 1) = f(n) + 2, that is 2n − 1"),
        (lambda n: 50 - n, "f(n + 1) = f(n) − 1, that is −n + 50"),
        (lambda n: n // 2, "f(n + 2) = f(n) + 1, that is ⌊n/2⌋"),
        (lambda n: ceil(2 * n / 3) + 1, "f(n + 3) = f(n) + 2, that is ⌈2n/3⌉ + 1"),
        (lambda n: 2 * ceil(n / 2) + 2, "f(n + 2) = f(n) + 2, that is 2⌈n/2⌉ + 2"),
        (lambda n: 2 + n % 2, "f(n + 2) = f(n)"),
    ],
)
def test_a_closed_form_is_given_where_there_is_a_plain_one(function, ending):
    numbers = {n: function(n) for n in range(3, 31)}
    assert said(numbers) == [f"fits for 3 ≤ n ≤ 30: {ending}", "a fit is no proof"]


def test_it_speaks_only_after_two_further_periods():
    numbers = [(n, (0, 1, 5)[n % 3] + n // 3) for n in range(9)]
    assert simplest_fit(dict(numbers)).period == 3
    assert simplest_fit(dict(numbers[:-1])) is None
    assert simplest_fit(dict(numbers[:4] + numbers[5:])) is None
    assert said({n: n * n for n in range(30)})[0].startswith("nothing fits yet")


def test_the_last_few_numbers_do_not_pass_for_a_constant():
    assert simplest_fit(dict(enumerate([3, 2, 3, 4, 5, 5, 5], 3))) is None


@given(
    st.lists(st.integers(0, 3), max_size=4),
    st.lists(st.integers(0, 3), min_size=1, max_size=5),
    st.integers(-2, 3),
)
def test_what_it_says_is_true_of_the_numbers(start, period, step):
    values = start + [value + lap * step for lap in range(12) for value in period]
    fit = simplest_fit(dict(enumerate(values)))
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
