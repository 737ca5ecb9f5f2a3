"""χd of many small trees at once: the tree solver's two passes, with an array for each variable.

Every graph of the batch loses one leaf in each step. Those that can lose n - 1 are the trees.
"""

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.graphs.batch import Batch
from mdc.graphs.rules import DIRECTED
from mdc.solvers.linear.cover_tables import NON_SINK, SINK, CoverTable, attach, cheapest

SERVES = (DIRECTED,)


def tree_numbers_of(batch: Batch) -> Ints:
    """0 for a graph that is no oriented tree."""
    numbers = np.zeros(batch.size, np.int64)
    candidates = (batch.has_arc.sum((0, 1), dtype=np.uint16) == batch.n - 1).nonzero()[0]
    if len(candidates):
        numbers[candidates] = _peeled(Batch(batch.has_arc[:, :, candidates]))
    return numbers


def _peeled(batch: Batch) -> Ints:
    n, each = batch.n, np.arange(batch.size)
    degrees = batch.has_arc.sum(0, dtype=np.int8) + batch.has_arc.sum(1, dtype=np.int8)
    # Once a vertex has one neighbor left, the sum of its neighbors names that one.
    neighbor_sums = np.zeros((n, batch.size), np.int64)
    for vertex in range(1, n):
        touching = batch.has_arc[vertex].view(np.int8) + batch.has_arc[:, vertex].view(np.int8)
        neighbor_sums += touching * np.int8(vertex)
    wants = np.asarray(batch.has_arc.any(1))
    """Whether a vertex has out-neighbors, and none is chosen for the hitting set."""
    chosen = np.zeros_like(wants)
    known = _Tables()
    tables = wants.astype(np.int64)
    is_tree = np.ones(batch.size, np.bool_)
    tau, cost, parent = (np.zeros(batch.size, np.int64) for _ in range(3))
    for _ in range(n - 1):
        leaf = (degrees == 1).argmax(0)
        is_tree &= degrees[leaf, each] == 1
        parent = neighbor_sums[leaf, each] * is_tree
        downward = batch.has_arc[parent, leaf, each]
        degrees[leaf, each] = 0
        degrees[parent, each] -= 1
        neighbor_sums[parent, each] -= leaf

        is_chosen, is_wanting = chosen[leaf, each], wants[leaf, each]
        tau += is_chosen
        tau += is_wanting & downward  # It chooses a child, which serves no one else.
        chosen[parent, each] |= is_wanting & ~downward
        wants[parent, each] &= ~(is_chosen & downward)
        tables[parent, each], added = known.attach(
            tables[parent, each], tables[leaf, each], downward
        )
        cost += added
    tau += chosen[parent, each]
    tau += wants[parent, each]
    cost += known.cheapest(tables[parent, each] * is_tree)
    numbers: Ints = (tau + 1 + (cost > tau)) * is_tree
    return numbers


class _Tables:
    """The tables met so far, by number."""

    def __init__(self) -> None:
        self._numbers: dict[CoverTable, int] = {SINK: 0, NON_SINK: 1}

    def attach(self, parents: Ints, children: Ints, downward: Bools) -> tuple[Ints, Ints]:
        tables = list(self._numbers)
        keys = (parents * len(tables) + children) * 2 + downward
        results = np.zeros((2, 2 * len(tables) ** 2), np.int64)
        for key in np.bincount(keys).nonzero()[0].tolist():
            parent, child = divmod(key // 2, len(tables))
            table, cost, _ = attach(tables[parent], tables[child], key % 2 == 1)
            results[:, key] = self._numbers.setdefault(table, len(self._numbers)), cost
        return results[0, keys], results[1, keys]

    def cheapest(self, roots: Ints) -> Ints:
        return np.array([cheapest(table)[0] for table in self._numbers])[roots]
