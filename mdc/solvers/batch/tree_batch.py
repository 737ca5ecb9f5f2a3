"""Compute χd of many small trees at once, by the two passes of `linear/tree.py` on NumPy arrays.

Each step removes one leaf from every graph. A graph is a tree if n - 1 leaves can be removed.
"""

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.graphs.batch import Batch
from mdc.graphs.rules import DIRECTED
from mdc.solvers.linear.cover_tables import NON_SINK, SINK, CoverTable, attach, cheapest

SERVES = (DIRECTED,)


def batch_tree_numbers(batch: Batch) -> Ints:
    """Return χd of each graph that is an oriented tree, and 0 for the other graphs."""
    numbers = np.zeros(batch.size, np.int64)
    candidates = (batch.has_arc.sum((0, 1), dtype=np.uint16) == batch.n - 1).nonzero()[0]
    if len(candidates):
        numbers[candidates] = _numbers_by_removing_leaves(Batch(batch.has_arc[:, :, candidates]))
    return numbers


def _numbers_by_removing_leaves(batch: Batch) -> Ints:
    """Return χd of each graph, or 0 if it is not a tree. Every graph must have n - 1 arcs.

    As the leaves are removed, this computes the two numbers from which `linear/tree.py` gets χd:
    the sizes of the smallest hitting set (τ) and of the smallest cover.
    """
    n, each = batch.n, np.arange(batch.size)
    degrees = batch.has_arc.sum(0, dtype=np.int8) + batch.has_arc.sum(1, dtype=np.int8)
    # Once a vertex has only one neighbor left, the sum of its neighbors is that neighbor.
    neighbor_sums = np.zeros((n, batch.size), np.int64)
    for vertex in range(1, n):
        touching = batch.has_arc[vertex].view(np.int8) + batch.has_arc[:, vertex].view(np.int8)
        neighbor_sums += touching * np.int8(vertex)
    unserved = np.asarray(batch.has_arc.any(1))
    """Whether a vertex has out-neighbors, none of which is in the hitting set yet."""
    chosen = np.zeros_like(unserved)
    known = _NumberedTables()
    tables = unserved.astype(np.int64)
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

        is_chosen, is_unserved = chosen[leaf, each], unserved[leaf, each]
        tau += is_chosen
        # The leaf adds one of its children to the hitting set. No remaining vertex points there.
        tau += is_unserved & downward
        chosen[parent, each] |= is_unserved & ~downward
        unserved[parent, each] &= ~(is_chosen & downward)
        tables[parent, each], added = known.attach(
            tables[parent, each], tables[leaf, each], downward
        )
        cost += added
    tau += chosen[parent, each]
    tau += unserved[parent, each]
    cost += known.cheapest(tables[parent, each] * is_tree)
    numbers: Ints = (tau + 1 + (cost > tau)) * is_tree
    return numbers


class _NumberedTables:
    """Gives each `CoverTable` a number, so that NumPy arrays can refer to the tables."""

    def __init__(self) -> None:
        self._numbers: dict[CoverTable, int] = {SINK: 0, NON_SINK: 1}

    def attach(self, parents: Ints, children: Ints, downward: Bools) -> tuple[Ints, Ints]:
        """Apply `cover_tables.attach` in each graph. Return the new tables and the added costs."""
        tables = list(self._numbers)
        keys = (parents * len(tables) + children) * 2 + downward
        results = np.zeros((2, 2 * len(tables) ** 2), np.int64)
        for key in np.bincount(keys).nonzero()[0].tolist():
            parent, child = divmod(key // 2, len(tables))
            table, cost, _ = attach(tables[parent], tables[child], key % 2 == 1)
            results[:, key] = self._numbers.setdefault(table, len(self._numbers)), cost
        return results[0, keys], results[1, keys]

    def cheapest(self, roots: Ints) -> Ints:
        """Return the cost that `cover_tables.cheapest` gives for each of these table numbers."""
        return np.array([cheapest(table)[0] for table in self._numbers])[roots]
