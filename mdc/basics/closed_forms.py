"""Short formulas for sequences that satisfy f(n + period) = f(n) + step."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple


class ClosedForm(NamedTuple):
    """The formula factor · ⌈(slope · n + shift) / divisor⌉ + constant.

    The quotient is rounded down instead if `rounds_up` is false.
    """

    factor: int
    slope: int
    shift: int
    divisor: int
    rounds_up: bool
    constant: int = 0

    def at(self, n: int) -> int:
        above = self.slope * n + self.shift + (self.divisor - 1 if self.rounds_up else 0)
        return self.factor * (above // self.divisor) + self.constant

    def through(self, n: int, number: int) -> "ClosedForm":
        """Return the formula with the constant that gives it the value `number` at `n`."""
        return self._replace(constant=self.constant + number - self.at(n))


def closed_forms(period: int, step: int) -> Iterator[ClosedForm]:
    """Yield the formulas with this period and step and no constant, the simplest first."""
    factors = [each for each in range(1, abs(step) + 1) if not step % each] or [1]
    for shift in sorted(range(1 - period, period), key=lambda each: (abs(each), -each)):
        for factor in factors:
            for rounds_up in (True, False):
                signed = factor if step >= 0 else -factor
                yield ClosedForm(signed, step // signed, shift, period, rounds_up)


def matching_form(numbers: Mapping[int, int], period: int, step: int) -> ClosedForm | None:
    """Return the simplest formula that has the value `numbers[n]` at each n, if there is one."""
    forms = (each.through(*next(iter(numbers.items()))) for each in closed_forms(period, step))
    return next((f for f in forms if all(f.at(n) == value for n, value in numbers.items())), None)
