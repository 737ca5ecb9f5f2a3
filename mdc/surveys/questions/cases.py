"""Evaluate a column or a condition on a row in which some values are known only as ranges.

The formula is evaluated once for each *case*, a choice of one value from each range that it uses.
"""

import copy
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from mdc.basics.errors import InputError
from mdc.basics.formulas.arithmetic import Number
from mdc.graphs.families.calls import INPUT
from mdc.graphs.families.derived import DerivedGraph
from mdc.graphs.families.expression import Values

Bounds = tuple[Number, Number]
"""A lower and an upper bound, which are equal if the value is proved. False is 0 and true is 1."""
UNKNOWN: Bounds = -math.inf, math.inf
_MAX_CASES = 10_000
"""A formula's value is `UNKNOWN` if the ranges allow more cases than this."""


@dataclass(frozen=True)
class Measurement:
    """The value of one column for one graph: the row's own, or one that is derived from it."""

    column: str
    graph: str = INPUT.name
    """The graph's expression, with its numbers evaluated."""
    derived: DerivedGraph | None = field(default=None, compare=False)
    given: Values = field(default_factory=dict, compare=False)
    """The values of the variables in `derived`."""


Known = Mapping[Measurement, Bounds | InputError]
"""The measurements that have been made for a row. An error says why a graph could not be built."""


class NotMeasuredError(Exception):
    """The formula needs a `measurement` that has not been made yet."""

    def __init__(self, measurement: Measurement) -> None:
        self.measurement = measurement


class _NotChosenError(Exception):
    """The formula needs the value of a `measurement` that has a range, and the case has none."""

    def __init__(self, measurement: Measurement, *, may_choose: bool) -> None:
        self.measurement, self.may_choose = measurement, may_choose


@dataclass(frozen=True)
class Case:
    """A row's parameters and measurements, with a value chosen for some of the ranges."""

    parameters: Values
    known: Known
    chosen: Mapping[Measurement, int] | None = field(default_factory=dict)
    """None if the case is to use proved values only."""

    def proved_only(self) -> "Case":
        return replace(self, chosen=None)

    def bounds(self, measurement: Measurement) -> Bounds:
        if (found := self.known.get(measurement)) is None:
            raise NotMeasuredError(measurement)
        if isinstance(found, InputError):
            raise copy.copy(found)
        return found

    def value(self, measurement: Measurement) -> Number:
        lower, upper = self.bounds(measurement)
        if lower == upper:
            return lower
        if self.chosen is None or measurement not in self.chosen:
            raise _NotChosenError(measurement, may_choose=self.chosen is not None)
        return self.chosen[measurement]


def over_all_cases(bounds_in: Callable[[Case], Bounds], parameters: Values, known: Known) -> Bounds:
    """Return the least and the greatest value that a formula has in any case.

    The result is `UNKNOWN` if there are too many cases, or if one causes an error such as division
    by zero. An error that depends on proved values alone is raised. So is `NotMeasuredError`.
    """
    cases, count, found = [dict[Measurement, int]()], 1, list[Bounds]()
    while cases:
        chosen = cases.pop()
        try:
            found.append(bounds_in(Case(parameters, known, chosen)))
        except _NotChosenError as choice:
            lower, upper = Case(parameters, known).bounds(choice.measurement)
            if not choice.may_choose or count + upper - lower > _MAX_CASES:
                return UNKNOWN
            values = range(int(lower), int(upper) + 1)
            cases += ({**chosen, choice.measurement: value} for value in values)
            count += len(values) - 1
        except InputError:
            if not chosen:
                raise
            return UNKNOWN
    return min(lower for lower, _ in found), max(upper for _, upper in found)
