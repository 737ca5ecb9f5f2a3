"""Oriented paths and cycles."""

from __future__ import annotations

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.graphs.shapes.shape import Shape


class Row(Shape):
    """A path or a cycle, in which arc i joins vertex i and the next vertex."""

    @property
    def edges(self) -> tuple[Ints, Ints]:
        count = len(self.word)
        around = np.arange(count + 1)
        around[count] %= self.n
        return around[:-1], around[1:]

    def edge(self, arc: int) -> tuple[int, int]:
        return arc, (arc + 1) % self.n

    def out_neighbors(self, vertex: int) -> Ints:
        return self._beside(vertex, "<", ">")

    def in_neighbors(self, vertex: int) -> Ints:
        return self._beside(vertex, ">", "<")

    def _beside(self, vertex: int, left_letter: str, right_letter: str) -> Ints:
        """Return the neighbors of `vertex` whose arc has the given direction, `<` or `>`.

        The arc before `vertex` must be `left_letter`, and the arc after it `right_letter`.
        """
        before, after = (vertex - 1) % self.n, (vertex + 1) % self.n
        sides = ((before, before, left_letter), (after, vertex, right_letter))
        found = [end for end, arc, letter in sides if self.word[arc : arc + 1] == letter]
        return np.array(found, np.int64)


class OrientedPath(Row):
    kind = "path"


class OrientedCycle(Row):
    """An oriented cycle. The last `<` or `>` of `word` directs the edge between vn and v1."""

    kind = "cycle"
    is_closed = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.n < 3:
            raise InputError(f"a cycle needs at least 3 vertices, and this has {self.n}")

    @property
    def n(self) -> int:
        return len(self.word)


ROWS: dict[str, type[Row]] = {row.kind: row for row in (OrientedPath, OrientedCycle)}
