"""Compute χd of many small graphs at once, by trying each partition of the vertices on them all.

Each yes-or-no fact is a bit vector with one bit per graph, so one AND tests a class on 64 graphs.
Partitions are built one class at a time, so those that begin with the same classes share work.
"""

from functools import cache
from typing import Any

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.progress import pulse
from mdc.graphs.batch import Batch
from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
Bits = np.ndarray[Any, np.dtype[np.uint64]]
_ALL = ~np.uint64(0)


def numbers_by_partitions(batch: Batch, rule: Rule) -> Ints:
    """Return χd of each graph in the batch. No graph may have a loop."""
    rule.check_among(SERVES, "the walk over partitions")
    n, arcs, near = batch.n, _packed(batch.has_arc), _packed(batch.neighborhoods(rule))
    adjacent = arcs | arcs.transpose(1, 0, 2)
    search = _PartitionSearch(adjacent, near, has_homes=rule.has_homes)
    exempt = ~np.bitwise_or.reduce(near, 1) if rule.demand else np.full_like(near[0], _ALL)
    search.extend((1 << n) - 1, 0, _packed(np.ones(batch.size, np.bool_)), exempt)
    above = np.unpackbits(search.needs_more.view(np.uint8), 1, batch.size, "little")
    numbers: Ints = above.sum(0, dtype=np.uint8)
    return numbers


def _packed(facts: Bools) -> Bits:
    """Pack the last axis, which has one entry per graph, into 64-bit integers."""
    *shape, size = facts.shape
    packed = np.zeros((*shape, -(-size // 64) * 8), np.uint8)
    packed[..., : -(-size // 8)] = np.packbits(facts, -1, "little")
    return packed.view(np.uint64)


@cache
def _first_classes(left: int) -> list[int]:
    """Return the subsets of the bitmask `left` that contain its lowest vertex, largest first.

    Trying large classes first finds colorings with few colors early.
    """
    lowest = left & -left
    sets, others = [lowest], left ^ lowest
    while others:
        sets += [each | (others & -others) for each in sets]
        others &= others - 1
    return sorted(sets, key=int.bit_count, reverse=True)


class _PartitionSearch:
    """A depth-first search over the partitions of the vertices, for all graphs at once."""

    def __init__(self, adjacent: Bits, near: Bits, *, has_homes: bool) -> None:
        n, _, width = adjacent.shape
        self.needs_more = np.full((n, width), _ALL)
        """Row k marks the graphs for which no coloring with at most k colors has been found."""
        self._classes: dict[int, tuple[Bits, Bits | None]] = {}
        """For each vertex set that can be a class in some graph: the graphs in which it can, and
        for each vertex the graphs in which that vertex dominates it (None if there are none).
        """
        for members in range(1, 1 << n):
            last = members.bit_length() - 1
            if members == 1 << last:
                self._classes[members] = np.full(width, _ALL), near[:, last].copy()
            elif known := self._classes.get(members ^ 1 << last):
                others = [vertex for vertex in range(last) if members >> vertex & 1]
                independent = known[0] & ~np.bitwise_or.reduce(adjacent[last, others])
                dominators = None if known[1] is None else known[1] & near[:, last]
                if has_homes and dominators is not None:
                    independent &= np.bitwise_or.reduce(dominators)
                if independent.any():
                    is_useful = dominators is not None and dominators.any()
                    self._classes[members] = independent, dominators if is_useful else None

    def extend(self, left: int, count: int, feasible: Bits, served: Bits) -> None:
        """Try each way to partition the vertices `left` into classes, and update `needs_more`.

        `count` classes are chosen already. `feasible` marks the graphs in which they are all
        allowed, and `served[v]` those in which v dominates one of them or need not dominate any.
        """
        if count == 2:
            pulse()
        for members in _first_classes(left):
            needed = count + 1 + (members != left)
            if needed >= len(self.needs_more):
                return
            if (known := self._classes.get(members)) is None:
                continue
            improvable = feasible & known[0]
            improvable &= self.needs_more[needed]
            if not np.count_nonzero(improvable):
                continue
            now_served = served if known[1] is None else served | known[1]
            if members != left:
                self.extend(left ^ members, count + 1, improvable, now_served)
            else:
                self.needs_more[needed:] &= ~(improvable & np.bitwise_and.reduce(now_served))


def count_proper_partitions(graph: Shape) -> int:
    """Return the number of partitions of the vertices into independent sets."""
    neighbors = [0] * graph.n
    for near, far in np.column_stack(graph.edges).tolist():
        neighbors[near] |= 1 << far
        neighbors[far] |= 1 << near

    @cache
    def ways(left: int, joinable: int) -> int:
        """Count the ways to finish the current class and partition the remaining vertices.

        `left` is the bitmask of unassigned vertices, and `joinable` of those that may still join
        the current class. If there are none of the latter, a new class begins.
        """
        if not left:
            return 1
        vertex = (joinable or left).bit_length() - 1
        joined = ways(left ^ 1 << vertex, (joinable or left) & ~(1 << vertex | neighbors[vertex]))
        return joined + (ways(left, joinable ^ 1 << vertex) if joinable else 0)

    return ways((1 << graph.n) - 1, 0)
