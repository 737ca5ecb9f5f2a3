"""A table of states with their costs, in NumPy arrays."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdc.basics.arrays import Bools, Ints

Words = NDArray[Any]
"""Bitmasks, as machine integers or, if they are too wide for that, as Python integers."""
Costs = NDArray[np.int16]
Shifts = tuple[tuple[int, int], ...]
"""Pairs of a bitmask and a distance by which to shift."""


class Table(NamedTuple):
    """The states of one run between two vertices."""

    states: Words
    costs: Costs
    trails: Ints
    """How each state was reached, as a number from the step's `TrailLog`."""

    def __bool__(self) -> bool:
        return bool(len(self.states))

    def rows(self, which: Bools | Ints) -> "Table":
        if which.dtype == np.bool_:
            which = which.nonzero()[0]
        return Table(self.states[which], self.costs[which], self.trails[which])

    def plus(self, other: "Table") -> "Table":
        states, costs, trails = map(np.concatenate, zip(self, other, strict=True))
        return Table(states, costs, trails)

    def cheapest(self) -> "Table":
        """Return each distinct state once, at its least cost, in increasing order."""
        if len(self.states) < 2:
            return self
        order = self.states.argsort(kind="stable")
        states = self.states[order]
        is_first = np.ones(len(states), np.bool_)
        is_first[1:] = states[1:] != states[:-1]
        keys = self.costs[order].astype(np.int64) << 32 | order
        return self.rows(np.minimum.reduceat(keys, is_first.nonzero()[0]) & 0xFFFF_FFFF)


def word_type(width: int) -> type:
    """Return the smallest NumPy type that holds bitmasks of this width."""
    return np.int32 if width < 32 else np.int64 if width < 64 else object


def shifted(words: Words, shifts: Iterable[tuple[int, int]]) -> Words:
    """Return the union of the masked parts of the words, each shifted left by its distance."""
    result = np.zeros_like(words)
    for mask, distance in shifts:
        result |= (words & mask) << distance if distance >= 0 else (words & mask) >> -distance
    return result


def bit_counts(words: Words) -> Costs:
    counts: Costs = np.bitwise_count(words).astype(np.int16)
    return counts
