"""χd of many small graphs at once, by trying each partition of the vertices on all of them.

Every fact is a vector with one bit a graph, so one AND tests a class on 64 graphs. The partitions
are walked class by class, which shares the work on their common beginnings.
"""

from functools import cache
from typing import Any

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.progress import pulse
from mdc.graphs.batch import Batch
from mdc.graphs.rules import (
    DIRECTED,
    DOMINATED,
    DOMINATION,
    PROPER,
    TOTAL,
    UNDIRECTED,
    Neighborhood,
    Rule,
)

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
Bits = np.ndarray[Any, np.dtype[np.uint64]]
_ALL = ~np.uint64(0)


def numbers_by_partitions(batch: Batch, rule: Rule) -> Ints:
    """No graph may have a loop."""
    rule.check_among(SERVES, "the walk over partitions")
    n, reach = batch.n, _packed(batch.has_arc)
    joined = reach | reach.transpose(1, 0, 2)
    if not rule.keeps_directions:
        reach = joined.copy()
    if rule.sight is Neighborhood.CLOSED:
        reach[range(n), range(n)] = _ALL
    walk = _Walk(joined, reach, has_homes=rule.home is not None)
    exempt = ~np.bitwise_or.reduce(reach, 1) if rule.demand else np.full_like(reach[0], _ALL)
    walk.extend((1 << n) - 1, 0, _packed(np.ones(batch.size, np.bool_)), exempt)
    above = np.unpackbits(walk.needs_more.view(np.uint8), 1, batch.size, "little")
    numbers: Ints = above.sum(0, dtype=np.uint8)
    return numbers


def _packed(facts: Bools) -> Bits:
    *shape, size = facts.shape
    packed = np.zeros((*shape, -(-size // 64) * 8), np.uint8)
    packed[..., : -(-size // 8)] = np.packbits(facts, -1, "little")
    return packed.view(np.uint64)


@cache
def _first_classes(left: int) -> list[int]:
    """The sets that hold the lowest of these vertices. Large ones first find few colors early."""
    lowest = left & -left
    sets, others = [lowest], left ^ lowest
    while others:
        sets += [each | (others & -others) for each in sets]
        others &= others - 1
    return sorted(sets, key=int.bit_count, reverse=True)


class _Walk:
    def __init__(self, joined: Bits, reach: Bits, *, has_homes: bool) -> None:
        n, _, words = joined.shape
        self.needs_more = np.full((n, words), _ALL)
        """Row k: the graphs for which no coloring with k colors or fewer is known."""
        self._classes: dict[int, tuple[Bits, Bits | None]] = {}
        """For each set: where it can be a class, and who dominates it."""
        for members in range(1, 1 << n):
            last = members.bit_length() - 1
            if members == 1 << last:
                self._classes[members] = np.full(words, _ALL), reach[:, last].copy()
            elif known := self._classes.get(members ^ 1 << last):
                others = [vertex for vertex in range(last) if members >> vertex & 1]
                independent = known[0] & ~np.bitwise_or.reduce(joined[last, others])
                dominators = None if known[1] is None else known[1] & reach[:, last]
                if has_homes and dominators is not None:
                    independent &= np.bitwise_or.reduce(dominators)
                if independent.any():
                    is_useful = dominators is not None and dominators.any()
                    self._classes[members] = independent, dominators if is_useful else None

    def extend(self, left: int, count: int, alive: Bits, served: Bits) -> None:
        """`count` classes are made, and they are independent in the graphs that are `alive`."""
        if count == 2:
            pulse()
        for members in _first_classes(left):
            needed = count + 1 + (members != left)
            if needed >= len(self.needs_more):
                return
            if (known := self._classes.get(members)) is None:
                continue
            hopeful = alive & known[0]
            hopeful &= self.needs_more[needed]
            if not np.count_nonzero(hopeful):
                continue
            now_served = served if known[1] is None else served | known[1]
            if members != left:
                self.extend(left ^ members, count + 1, hopeful, now_served)
            else:
                self.needs_more[needed:] &= ~(hopeful & np.bitwise_and.reduce(now_served))
