"""Record how each state of a step was reached, so that a coloring can be recovered."""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.table import Words, word_type

_MAX_TRAILS = 40_000_000


class Origins(NamedTuple):
    """Where each state of a table comes from."""

    parents: Ints
    """The index of the state in the table before."""
    marks: Words
    """A bit for each choice of the step that was made, and then for each exchange of two colors."""


class TrailLog:
    """The trails of one step. A *trail* is a number for a parent state and the marks added to it.

    The first trails are the indices of the parents. Each further one extends an earlier trail.
    """

    def __init__(self, parents: int) -> None:
        self._count = parents
        self._extensions: list[tuple[int, Ints, int]] = []
        """For each call of `extended`: the first new trail, the earlier trails, and the mark."""

    def extended(self, trails: Ints, mark: int) -> Ints:
        """Return a new trail for each of `trails`, with the mark added."""
        first, self._count = self._count, self._count + len(trails)
        if self._count > _MAX_TRAILS:
            raise TooWideError(f"one step of the sweep would try over {_MAX_TRAILS:,} states")
        self._extensions.append((first, trails, mark))
        return np.arange(first, self._count, dtype=np.int32)

    def origins(self, trails: Ints) -> Origins:
        """Follow the trails back to their parents."""
        width = max((mark for _, _, mark in self._extensions), default=0) + 1
        marks: Words = np.zeros(len(trails), word_type(width))
        trails = trails.copy()
        for first, earlier, mark in reversed(self._extensions):
            rows = (trails >= first).nonzero()[0]
            marks[rows] |= 1 << mark
            trails[rows] = earlier[trails[rows] - first]
        return Origins(trails, marks)
