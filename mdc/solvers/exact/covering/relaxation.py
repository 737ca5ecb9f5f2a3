"""The linear relaxation of a 0-1 program, with lower bounds that hold in spite of floating point.

The program is to minimize c·x subject to Ax ≥ b, where c, A and b are integers. Take any weights
y ≥ 0 on the rows, and call r = c − yA the *reduced costs*. Every solution x has

    c·x = y·Ax + r·x ≥ y·b + r·x,

and r·x is least if each free column is 1 where r is negative, and 0 elsewhere. That gives a bound.
A free column j with r[j] > 0 can be 1 only in solutions that cost at least r[j] more than that.

This holds for all y ≥ 0, so nothing that HiGHS says is trusted. Its dual solution is rounded to
multiples of 1 / `SCALE`, and the bound is computed from that in integers. An error of HiGHS can
only make the bound weaker.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import highspy
import numpy as np

from mdc.basics.arrays import Bools, Floats, Ints
from mdc.basics.progress import pulse

SCALE = 1 << 22
_INFEASIBLE_COST = 100_000.0
"""The cost of one more column, which satisfies every row. With it HiGHS always has a dual solution,
even if the program has no solution. It takes no part in the bound.
"""
_CUT_OFF_MARGIN = 0.02
"""HiGHS stops once its objective is this far above the target, which leaves room for rounding."""
_OPTIONS = {"output_flag": False, "threads": 1, "presolve": "off", "simplex_iteration_limit": 500}


class Row(NamedTuple):
    """A constraint: the sum of the columns, each times its coefficient, is at least `least`."""

    columns: Sequence[int]
    coefficients: Sequence[int]
    least: int


def at_least_one(columns: Sequence[int]) -> Row:
    return Row(columns, [1] * len(columns), 1)


class Estimate(NamedTuple):
    """What the relaxation shows. The first three fields are exact, in units of 1 / `SCALE`."""

    scaled_bound: int
    row_weights: Ints
    reduced_costs: Ints
    values: Floats
    """The value of each column, as HiGHS has it. This only guides the search."""

    @property
    def bound(self) -> int:
        """The least that a solution can cost."""
        return -(-self.scaled_bound // SCALE)

    def too_costly(self, target: int) -> Bools:
        """Return which free columns are 0 in every solution that costs at most `target`."""
        return self.reduced_costs > target * SCALE - self.scaled_bound


class Relaxation:
    """A program whose first `paid_count` columns cost 1 each, and whose others cost nothing."""

    def __init__(self, paid_count: int, column_count: int, rows: Iterable[Row]) -> None:
        self._costs = (np.arange(column_count) < paid_count).astype(np.int64)
        self._rows = self._columns = self._coefficients = self._least = np.zeros(0, np.int64)
        """The row, column and coefficient of each nonzero entry of A, and the vector b."""
        self._lower, self._upper = np.zeros(column_count, np.bool_), np.ones(column_count, np.bool_)
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._set(**_OPTIONS)
        count = column_count + 1
        self._highs.addVars(count, np.zeros(count), np.append(self._upper, math.inf))
        costs = np.append(self._costs, _INFEASIBLE_COST)
        self._highs.changeColsCost(count, np.arange(count, dtype=np.int32), costs)
        self.add_rows(rows)

    def add_rows(self, rows: Iterable[Row]) -> None:
        listed = list(rows)
        lengths = np.array([len(row.columns) for row in listed], np.int64)
        columns = np.fromiter(chain.from_iterable(row.columns for row in listed), np.int64)
        values = np.fromiter(chain.from_iterable(row.coefficients for row in listed), np.int64)
        least, ends = np.array([row.least for row in listed], np.int64), lengths.cumsum()
        self._highs.addRows(
            len(listed),
            least.astype(float),
            np.full(len(listed), math.inf),
            len(columns) + len(listed),
            (ends - lengths + np.arange(len(listed))).astype(np.int32),
            np.insert(columns, ends, len(self._costs)).astype(np.int32),
            np.insert(values, ends, np.maximum(least, 1)).astype(float),
        )
        numbers = len(self._least) + np.arange(len(listed))
        self._rows = np.append(self._rows, numbers.repeat(lengths))
        self._columns = np.append(self._columns, columns)
        self._coefficients = np.append(self._coefficients, values)
        self._least = np.append(self._least, least)
        total = int(abs(self._coefficients).sum() + abs(self._least).sum())
        self._heaviest = 2**61 // max(total, SCALE)
        """With no row weight above this, no sum can overflow 64 bits."""

    def estimate(self, chosen: Bools, allowed: Bools, target: int) -> Estimate:
        """Solve the relaxation with the columns `chosen` at 1, and those not `allowed` at 0.

        The masks cover the paid columns. The solver may stop once the bound exceeds `target`.
        """
        lower, upper = self._lower.copy(), self._upper.copy()
        lower[: len(chosen)], upper[: len(allowed)] = chosen, allowed
        changed = ((lower != self._lower) | (upper != self._upper)).nonzero()[0].astype(np.int32)
        self._highs.changeColsBounds(len(changed), changed, lower[changed], upper[changed])
        self._lower, self._upper = lower, upper
        self._set(objective_bound=target + _CUT_OFF_MARGIN)
        return self._solved()

    def first_estimate(self, target: int) -> Estimate:
        """Solve the relaxation with every column free, as `estimate` does."""
        return self.estimate(np.zeros_like(self._lower), np.ones_like(self._upper), target)

    def central_estimate(self) -> Estimate:
        """Solve the relaxation by the interior point method, which spreads the weights evenly.

        This must be the only estimate that is asked of this object.
        """
        self._set(solver="ipm", run_crossover="off")
        return self._solved()

    def _set(self, **options: object) -> None:
        for option, value in options.items():
            self._highs.setOptionValue(option, value)

    def _solved(self) -> Estimate:
        """Run HiGHS, with pauses, and compute the bound that its dual solution proves."""
        self._highs.run()
        while self._highs.getModelStatus() == highspy.HighsModelStatus.kIterationLimit:
            pulse()
            self._highs.run()
        solution = self._highs.getSolution()
        values = np.resize(np.array(solution.col_value), len(self._costs))
        return self._weighted(np.resize(np.array(solution.row_dual), len(self._least)), values)

    def _weighted(self, duals: Floats, values: Floats) -> Estimate:
        """Return the bound at the top of this file, for weights near `duals`."""
        weights = (
            (np.nan_to_num(duals).clip(0, self._heaviest // SCALE) * SCALE).round().astype(np.int64)
        )
        reduced = self._costs * SCALE
        np.subtract.at(reduced, self._columns, weights[self._rows] * self._coefficients)
        is_one = np.where(reduced < 0, self._upper, self._lower)
        return Estimate(int(weights @ self._least + reduced @ is_one), weights, reduced, values)
