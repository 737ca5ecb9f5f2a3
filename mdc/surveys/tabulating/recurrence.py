"""The simplest recurrence f(n + period) = f(n) + step that a table's numbers bear out."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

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
    exceptions: dict[int, tuple[int, int]]
    """For each earlier n that departs from the pattern: its number, and that of the pattern."""
    closed_form: ClosedForm | None


def simplest_fit(numbers: Mapping[int, int]) -> Fit | None:
    """That which leaves the fewest numbers to be listed. An unproved one is simply absent."""
    periods = range(1, min(len(numbers) // 3, _LONGEST_PERIOD) + 1)
    fits = filter(None, (_with_period(numbers, period) for period in periods))
    return min(fits, key=lambda fit: fit.period + fit.first, default=None)


def _with_period(numbers: Mapping[int, int], period: int) -> Fit | None:
    known = sorted(numbers)
    latest = {n % period: n for n in known}
    starts = [n for n in known if n + period in numbers]
    if not starts:
        return None
    step = numbers[starts[-1] + period] - numbers[starts[-1]]

    def expected(n: int) -> int:
        return numbers[latest[n % period]] + (n - latest[n % period]) // period * step

    exceptions = {n: (numbers[n], expected(n)) for n in known if numbers[n] != expected(n)}
    kept = [n for n in known if n > max(exceptions, default=-1)]
    confirmed = [n % period for n in kept if n + period in numbers]
    # Twice for each place in the period. And a short tail of a long table can fit by chance.
    if min(map(confirmed.count, range(period))) < 2 or len(confirmed) < len(known) - len(kept) + 2:
        return None
    form = next(_closed_forms({n: numbers[n] for n in kept}, period, step), None)
    return Fit(period, step, kept[0], kept[-1], exceptions, form)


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
