"""Find the chains of a solved path or cycle, from the `Role` of each vertex.

A vertex is *free* if it is neither a source nor the only out-neighbor of some vertex. A *chain* is
a maximal sequence of free vertices in which each is *linked* to the next: both are out-neighbors of
the source between them. docs/algorithm.md has the details.
"""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.solvers.solution import Role


class Chain(NamedTuple):
    """The `size` vertices first, first + 2, …, last (modulo n), with a source between each two."""

    first: int
    last: int
    size: int


class Chains:
    """The chains (see the top of this file) of a solved path or cycle.

    They are counted up front, but the ends of a chain are found only when it is asked for.
    """

    def __init__(self, roles: Ints) -> None:
        self._n = len(roles)
        # Wrapping a path around adds no false link: the neighbor of an end source is not free.
        around = np.concatenate((roles, roles[:2], roles[:1]))[: self._n + 2]
        free = around - np.uint8(Role.SHARED) <= np.uint8(Role.PAIRED - Role.SHARED)
        self._free, self._linked = free[:-2], around[1:-1] == Role.SOURCE.value
        self._linked &= free[:-2]
        self._linked &= free[2:]
        """For each vertex v, whether v and v + 2 are consecutive vertices of one chain."""
        free_count, link_count = map(np.count_nonzero, (self._free, self._linked))
        self.closed = bool(link_count == free_count > 0)
        """Whether one chain runs all the way around, as on the alternating cycle."""
        self._count = int(free_count - link_count) + self.closed
        self._found: list[Chain] = []
        """A cache of the last two chains located."""
        if self.closed:
            first = int(free.argmax())
            self._found.append(Chain(first, (first - 2) % self._n, self._n // 2))

    def __len__(self) -> int:
        return self._count

    @property
    def pair_count(self) -> int:
        """The number of chains that have exactly two vertices."""
        if self.closed:
            return int(self._n == 4)
        linked = self._linked
        return int(np.count_nonzero(linked & ~np.roll(linked, 2) & ~np.roll(linked, -2)))

    def spanning(self, vertex: int) -> Chain | None:
        """Return the chain that `vertex` belongs to, or lies within as a source, or else None."""
        if self._linked[vertex - 1]:
            vertex = (vertex - 1) % self._n
        elif not self._free[vertex]:
            return None
        for chain in self._found:
            if self.offset(chain, vertex) <= self.offset(chain, chain.last):
                return chain
        behind, ahead = self._links_from(vertex - 2, -2), self._links_from(vertex, 2)
        first, last = (vertex - 2 * behind) % self._n, (vertex + 2 * ahead) % self._n
        self._found = [Chain(first, last, behind + 1 + ahead), *self._found[:1]]
        return self._found[0]

    def offset(self, chain: Chain, vertex: int) -> int:
        """Return the number of arcs from the chain's first vertex forward to `vertex`."""
        return (vertex - chain.first) % self._n

    def _links_from(self, vertex: int, step: int) -> int:
        """Count the consecutive true entries of `_linked` at `vertex`, `vertex + step`, …."""
        count, width = 0, 32
        while self._linked[start := (vertex + count * step) % self._n]:
            ahead = self._linked[start::step][:width]
            count, width = count + (int(ahead.argmin()) or len(ahead)), width * 16
        return count
