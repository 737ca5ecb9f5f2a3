from collections import Counter

import pytest

import mdc
from mdc.basics.wording import format_count
from mdc.colorings.traits import chromatic_numbers
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from tests.mdc.solvers.test_solvers import theorem_1
from tests.support import oracle


@pytest.mark.parametrize("n", range(1, 17))
def test_the_census_of_paths_equals_enumeration(n):
    every = list(map(OrientedPath, oracle.words(n - 1)))
    assert mdc.census(n).counts == Counter(chromatic_numbers(every))


@pytest.mark.parametrize("n", range(3, 14))
def test_the_census_of_cycles_equals_enumeration(n):
    every = list(map(OrientedCycle, oracle.words(n)))
    assert mdc.census(n, cycle=True).counts == Counter(chromatic_numbers(every))


def test_the_census_gives_theorem_1_and_the_optimal_preset_attains_it():
    for n in range(4, 201):
        census = mdc.census(n)
        assert census.total == 2 ** (n - 1)
        assert census.minimum == census.theorem_1 == theorem_1(n)
        assert mdc.color(mdc.preset("optimal", n)).chromatic_number == census.minimum


def test_the_optimal_cycle_attains_the_least_value():
    least = []
    for n in range(3, 60):
        census = mdc.census(n, cycle=True)
        assert census.total == 2**n
        assert mdc.color(mdc.preset("optimal", n, cycle=True)).chromatic_number == census.minimum
        least.append(census.minimum)
    assert least[:10] == [3, 2, 3, 3, 4, 4, 5, 5, 5, 5]


def test_a_thousand_vertices_are_counted_exactly():
    assert mdc.census(1000).total == 2**999


@pytest.mark.parametrize("cycle", [False, True])
def test_every_bar_has_an_example(cycle):
    for n in [*range(3 if cycle else 1, 33), 101]:
        census = mdc.census(n, cycle=cycle)
        for value in census.counts:
            example = mdc.color(census.example(value))
            assert (example.kind, len(example), example.chromatic_number) == (census.kind, n, value)


@pytest.mark.parametrize(("n", "cycle"), [(0, False), (2, True), (2001, False)])
def test_the_limits_are_stated(n, cycle):
    with pytest.raises(mdc.InputError, match="to 2,000"):
        mdc.census(n, cycle=cycle)


def test_a_long_count_is_rounded_for_the_chart():
    assert [format_count(count) for count in (1234, 123_456 * 10**20, 10**30 - 1)] == [
        "1,234",
        "1.235e25",
        "1.000e30",
    ]
