"""Look up the members and the size of each color class, given only the color of each vertex."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from mdc.basics.arrays import Ints


class Classes:
    """An index for looking up the members and sizes of the classes of a coloring.

    `likely_large` names colors whose classes are probably large, and affects only the speed: those
    classes are counted, but their members are not stored. The other vertices are stored sorted by
    color. The sort is skipped if they are in order already, as is usual in a solved path or cycle.
    """

    def __init__(self, colors: Ints, likely_large: Iterable[int] = ()) -> None:
        self.colors = colors
        self._large: dict[int, int] = {}
        """By color, the size of each large class whose members are not stored."""
        is_listed = np.ones(len(colors), np.bool_)
        for color in likely_large:
            outside = colors != color
            if (size := len(colors) - int(np.count_nonzero(outside))) > 2:
                self._large[color] = size
                is_listed &= outside
        self._listed = is_listed.nonzero()[0]
        self._keys = colors.take(self._listed, mode="clip")
        repeats = (self._keys[1:] <= self._keys[:-1]).nonzero()[0]
        if (self._keys[repeats + 1] < self._keys[repeats]).any():
            order = self._keys.argsort(kind="stable")
            self._listed, self._keys = self._listed[order], self._keys[order]
            repeats = (self._keys[1:] == self._keys[:-1]).nonzero()[0]
        self.is_alone = is_listed
        """For each vertex, whether it is a class by itself."""
        self.is_alone[self._listed[repeats]] = self.is_alone[self._listed[repeats + 1]] = False
        self._repeats = repeats
        """The positions in `_listed` of the vertices that have the same color as the next one."""
        self._spans: dict[int, tuple[int, int]] = {}

    @property
    def pairs(self) -> tuple[Ints, Ints]:
        """The classes of exactly two vertices, as two arrays: lower members and higher members."""
        repeats = self._repeats
        is_apart = np.diff(repeats, prepend=-2, append=len(self._keys) + 1) > 1
        at = repeats[is_apart[:-1] & is_apart[1:]]
        return self._listed[at], self._listed[at + 1]

    @cached_property
    def sizes(self) -> Ints:
        return np.bincount(self.colors)

    def size(self, color: int) -> int:
        if color in self._large:
            return self._large[color]
        start, stop = self._span(color)
        return stop - start

    def members(self, color: int, limit: int) -> list[int]:
        """Return the first `limit` vertices of a class, in ascending order."""
        if color not in self._large:
            start, stop = self._span(color)
            return list(self._listed[start : min(stop, start + limit)].tolist())
        found: list[int] = []
        start, width, wanted = 0, 1024, min(limit, self._large[color])
        while len(found) < wanted:
            hits = (self.colors[start : start + width] == color).nonzero()[0]
            found += (hits[: wanted - len(found)] + start).tolist()
            start, width = start + width, width * 4
        return found

    def first(self, color: int) -> int:
        """Return the lowest vertex of a class."""
        return self.members(color, 1)[0]

    def _span(self, color: int) -> tuple[int, int]:
        """Return the start and the stop of a class within `_listed`."""
        if color not in self._spans:
            # If the bounds had another dtype, NumPy would convert every key before searching.
            bounds = np.array((color, color + 1), self._keys.dtype)
            self._spans[color] = tuple(self._keys.searchsorted(bounds).tolist())
        return self._spans[color]
