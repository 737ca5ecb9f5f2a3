"""A sequence of numbers that grows by the same step in every period, from some point on."""

from typing import NamedTuple


class PeriodicSequence(NamedTuple):
    """The numbers f(n) for all n ≥ `smallest`, where f(n + `period`) = f(n) + `step` for all
    n ≥ `first`.
    """

    smallest: int
    first: int
    period: int
    step: int
    values: tuple[int, ...]
    """The numbers for n from `smallest` to `first` + `period` - 1."""

    def at(self, n: int) -> int:
        periods = max(n - self.first, 0) // self.period
        return self.values[n - periods * self.period - self.smallest] + periods * self.step

    def simplified(self) -> "PeriodicSequence":
        """Return the same sequence with the least period, and then with the least `first`.

        The least period divides every other. It holds for ever if it holds for one whole period.
        """
        known = range(self.first, self.first + self.period)
        for period in (each for each in range(1, self.period + 1) if not self.period % each):
            steps = {self.at(n + period) - self.at(n) for n in known}
            if len(steps) == 1:
                break
        (step,), first = steps, self.first
        while first > self.smallest and self.at(first - 1 + period) == self.at(first - 1) + step:
            first -= 1
        values = tuple(map(self.at, range(self.smallest, first + period)))
        return PeriodicSequence(self.smallest, first, period, step, values)
