"""The simplest recurrence f(n + period) = f(n) + step that a table's numbers bear out."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from mdc.surveys.tabulating.measures import Bounds

_LONGEST_PERIOD = 200


class ClosedForm(NamedTuple):
    """factor · ⌈(slope · n + shift) / divisor⌉ + constant, or the same rounded down."""

    factor: int
    slope: int
    shift: int
    divisor: int
    rounds_up: bool
    constant: int = 0

    def at(self, n: int) -> int:
        above = self.slope * n + self.shift + (self.divisor - 1 if self.rounds_up else 0)
        return self.factor * (above // self.divisor) + self.constant


class Fit(NamedTuple):
    period: int
    step: int
    first: int
    last: int
    exceptions: dict[int, tuple[int | None, int]]
    """For each earlier n that departs from the pattern: its number, and that of the pattern.

    The number is None if it is not proved, but its bounds exclude the pattern.
    """
    closed_form: ClosedForm | None
    unproved: dict[int, Bounds]
    """The bounds of each row up to `last` whose number is not proved."""


class NoFit(NamedTuple):
    """Why no recurrence is given. With no `near_miss`, none is confirmed often enough."""

    near_miss: Fit | None = None
    """A recurrence that the last proved numbers confirm, and that is not to be trusted."""
    contradiction: tuple[int, Bounds, int] | None = None
    """An n whose bounds exclude it, with its value there. If None, it begins too late."""


def simplest_fit(bounds: Mapping[int, Bounds]) -> Fit | NoFit:
    """The fit that leaves the fewest numbers to be listed, and that no row's bounds contradict."""
    periods = range(1, min(len(bounds) // 3, _LONGEST_PERIOD) + 1)
    in_order = dict(sorted(bounds.items()))
    outcomes = [_with_period(in_order, period) for period in periods]
    if fits := [each for each in outcomes if isinstance(each, Fit)]:
        return min(fits, key=_rank)
    return min((each for each in outcomes if isinstance(each, NoFit)), key=_rank, default=NoFit())


def _rank(outcome: Fit | NoFit) -> float:
    """How far a list must go to say it all: the numbers before the recurrence, and one period."""
    fit = outcome if isinstance(outcome, Fit) else outcome.near_miss
    return fit.first + fit.period if fit else math.inf


def _with_period(bounds: Mapping[int, Bounds], period: int) -> Fit | NoFit:
    """The rows of `bounds` are in order of n."""
    numbers = {n: upper for n, (lower, upper) in bounds.items() if lower == upper}
    latest = {n % period: n for n in numbers}
    starts = [n for n in numbers if n + period in numbers]
    if not starts or len(latest) < period:
        return NoFit()
    step = numbers[starts[-1] + period] - numbers[starts[-1]]

    def expected(n: int) -> int:
        return numbers[latest[n % period]] + (n - latest[n % period]) // period * step

    def fit_after(departures: list[int]) -> Fit | None:
        """From the last of these on, if it is confirmed twice at each place in the period."""
        last_departure = max(departures, default=-1)
        kept = {n: number for n, number in numbers.items() if n > last_departure}
        confirmed = [n % period for n in kept if n + period in numbers]
        if min(map(confirmed.count, range(period))) < 2:
            return None
        exceptions = {n: (numbers.get(n), expected(n)) for n in departures}
        last = max(kept)
        unproved = {n: bounds[n] for n in bounds if n not in numbers and n < last}
        form = next(_closed_forms(kept, period, step), None)
        return Fit(period, step, min(kept), last, exceptions, form, unproved)

    def is_long_enough(fit: Fit) -> bool:
        """A short tail of a long table can fit by chance."""
        earlier = sum(n < fit.first for n in {*numbers, *fit.exceptions})
        return sum(n >= fit.first for n in starts) >= earlier + 2

    departures = [n for n, (lower, upper) in bounds.items() if not lower <= expected(n) <= upper]
    if fit := fit_after(departures):
        return fit if is_long_enough(fit) else NoFit(fit)
    if by_proved_rows := fit_after([n for n in departures if n in numbers]):
        n = departures[-1]
        return NoFit(by_proved_rows, (n, bounds[n], expected(n)))
    return NoFit()


def _closed_forms(numbers: Mapping[int, int], period: int, step: int) -> Iterator[ClosedForm]:
    """The plainest first."""
    some = next(iter(numbers))
    factors = [each for each in range(1, abs(step) + 1) if not step % each] or [1]
    for shift in sorted(range(1 - period, period), key=lambda each: (abs(each), -each)):
        for factor in factors:
            for rounds_up in (True, False):
                signed = factor if step >= 0 else -factor
                form = ClosedForm(signed, step // signed, shift, period, rounds_up)
                form = form._replace(constant=numbers[some] - form.at(some))
                if all(form.at(n) == number for n, number in numbers.items()):
                    yield form
