"""Choose the quickest way to χd for a batch of small graphs."""

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Rule
from mdc.solvers.batch import partitions, tree_batch

_WORTH_A_WALK = {6: 4, 7: 12, 8: 50, 9: 250, 10: 1500}
"""From this many graphs on, walking their partitions is quicker than searching each."""
MAX_WALKED = max(_WORTH_A_WALK)


def batch_numbers(batch: Batch, rule: Rule) -> Ints:
    """0 for a graph that is better solved by itself, or that has a loop."""
    numbers: Ints = np.zeros(batch.size, np.int64)
    if rule in tree_batch.SERVES and batch.n > 8:
        numbers = tree_batch.tree_numbers_of(batch)
    is_left = (numbers == 0) & ~batch.has_loop
    is_worth_it = np.count_nonzero(is_left) >= _WORTH_A_WALK.get(batch.n, 2)
    if rule in partitions.SERVES and batch.n <= MAX_WALKED and is_worth_it:
        numbers[is_left] = partitions.numbers_by_partitions(batch.only(is_left), rule)
    return numbers
