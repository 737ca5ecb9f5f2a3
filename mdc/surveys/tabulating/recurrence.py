"""Find the simplest recurrence f(n + period) = f(n) + step that fits the values in a table."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from mdc.basics.closed_forms import ClosedForm, matching_form
from mdc.basics.formulas.arithmetic import Number
from mdc.surveys.questions.cases import Bounds

_LONGEST_PERIOD = 200


class Fit(NamedTuple):
    """A recurrence f(n + period) = f(n) + step that fits the proved values for n = first..last."""

    period: int
    step: int
    first: int
    last: int
    exceptions: dict[int, tuple[Number | None, int]]
    """For each n before `first` that breaks the pattern: (actual value, predicted value).

    The actual value is None if it is unproved but its bounds exclude the prediction.
    """
    closed_form: ClosedForm | None
    unproved: dict[int, Bounds]
    """The bounds of each row before `last` whose value is not proved."""


class NoFit(NamedTuple):
    """The reason why no recurrence is reported."""

    near_miss: Fit | None = None
    """A recurrence that the table's last proved values follow, but that was rejected.

    None if no recurrence holds for enough values to be worth mentioning.
    """
    contradiction: tuple[int, Bounds, int] | None = None
    """The row that contradicts `near_miss`, as (n, bounds, predicted value).

    None if `near_miss` was rejected because it begins too late in the table.
    """
    is_whole: bool = True
    """Whether all proved values are whole numbers. Only those can follow a recurrence."""


def simplest_fit(bounds: Mapping[int, Bounds]) -> Fit | NoFit:
    """Return the simplest recurrence that fits `bounds`, which maps n to the bounds on f(n).

    The simplest is the one that needs the fewest initial values. If none fits, return the reason.
    If the n go in steps, as 3, 5, 7, … do, the period is a multiple of the step.
    """
    in_order = dict(sorted(bounds.items()))
    stride = math.gcd(*(later - n for n, later in pairwise(in_order)))
    lengths = range(1, min(len(bounds) // 3, _LONGEST_PERIOD) + 1)
    outcomes = [_with_period(in_order, length * stride) for length in lengths]
    if fits := [each for each in outcomes if isinstance(each, Fit)]:
        return min(fits, key=_rank)
    reason = min((each for each in outcomes if isinstance(each, NoFit)), key=_rank, default=NoFit())
    return reason._replace(is_whole=all(a < b or isinstance(a, int) for a, b in bounds.values()))


def _rank(outcome: Fit | NoFit) -> float:
    """Return a sort key that is smaller for a simpler recurrence, whether accepted or rejected.

    The key is the first n whose value the recurrence predicts. All earlier values would have to be
    listed as initial values.
    """
    fit = outcome if isinstance(outcome, Fit) else outcome.near_miss
    return fit.first + fit.period if fit else math.inf


def _closed_form(numbers: Mapping[int, int], period: int, step: int) -> ClosedForm | None:
    """Return the simplest formula for `numbers`, if there is one.

    Where the n go in steps, a formula with a shorter period may fit, as ⌈n/3⌉ does for odd n.
    """
    shared = math.gcd(period, step)
    for divisor in dict.fromkeys((shared, 1)):
        if period // divisor <= _LONGEST_PERIOD and (
            form := matching_form(numbers, period // divisor, step // divisor)
        ):
            return form
    return None


def _with_period(bounds: Mapping[int, Bounds], period: int) -> Fit | NoFit:
    """Fit a recurrence with the given period. `bounds` must be sorted by n."""
    proved = {n: upper for n, (lower, upper) in bounds.items() if lower == upper}
    numbers = {n: number for n, number in proved.items() if isinstance(number, int)}
    latest = {n % period: n for n in numbers}
    starts = [n for n in numbers if n + period in numbers]
    if not starts or len(latest) < len({n % period for n in bounds}):
        return NoFit()
    step = numbers[starts[-1] + period] - numbers[starts[-1]]

    def expected(n: int) -> int:
        """Predict f(n) from the last proved value with the same remainder modulo the period."""
        return numbers[latest[n % period]] + (n - latest[n % period]) // period * step

    def fit_after(departures: list[int]) -> Fit | None:
        """Return the recurrence for the n after all `departures`, the n that break the pattern.

        Return None unless, for each remainder that the table has, at least two pairs of proved
        values f(n) and f(n + period) confirm it.
        """
        last_departure = max(departures, default=-1)
        kept = {n: number for n, number in numbers.items() if n > last_departure}
        confirmed = [n % period for n in kept if n + period in numbers]
        if min(map(confirmed.count, latest)) < 2:
            return None
        exceptions = {n: (proved.get(n), expected(n)) for n in departures}
        last = max(kept)
        unproved = {n: bounds[n] for n in bounds if n not in proved and n < last}
        form = _closed_form(kept, period, step)
        return Fit(period, step, min(kept), last, exceptions, form, unproved)

    def is_long_enough(fit: Fit) -> bool:
        """Return whether enough of the table supports `fit` that it is unlikely to be chance.

        The pairs f(n), f(n + period) that confirm it must outnumber the rows before it by two or
        more.
        """
        earlier = sum(n < fit.first for n in {*numbers, *fit.exceptions})
        return sum(n >= fit.first for n in starts) >= earlier + 2

    departures = [n for n, (lower, upper) in bounds.items() if not lower <= expected(n) <= upper]
    if fit := fit_after(departures):
        return fit if is_long_enough(fit) else NoFit(fit)
    if by_proved_rows := fit_after([n for n in departures if n in proved]):
        n = departures[-1]
        return NoFit(by_proved_rows, (n, bounds[n], expected(n)))
    return NoFit()
