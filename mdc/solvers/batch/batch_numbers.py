"""Compute χd for a batch of small graphs, choosing the fastest batch solver for each graph."""

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Rule
from mdc.solvers.batch import kernel, partitions, tree_batch
from mdc.solvers.batch.kernel_runs import advise_compiling, as_bitmasks, run_kernel

_MIN_BATCH_FOR_PARTITIONS = {6: 8, 7: 30, 8: 200, 9: 2_000}
"""For each number of vertices, the smallest batch for which trying all partitions is faster than
the uncompiled search of `kernel.py`. Below 6 vertices, a batch of 2 is enough.
"""
MAX_PARTITION_ORDER = max(_MIN_BATCH_FOR_PARTITIONS)
"""The most vertices for which all partitions are tried."""


def vectorized_numbers(batch: Batch, rule: Rule) -> Ints:
    """Return χd of each graph that one of the two NumPy solvers (the one for trees, or the one that
    tries all partitions) handles quickly, and 0 for the other graphs.
    """
    numbers: Ints = np.zeros(batch.size, np.int64)
    if rule in tree_batch.SERVES and batch.n > 8:
        numbers = tree_batch.batch_tree_numbers(batch)
    is_left = (numbers == 0) & ~batch.has_loop
    is_worth_it = np.count_nonzero(is_left) >= _MIN_BATCH_FOR_PARTITIONS.get(batch.n, 2)
    if rule in partitions.SERVES and batch.n <= MAX_PARTITION_ORDER and is_worth_it:
        numbers[is_left] = partitions.numbers_by_partitions(batch.only(is_left), rule)
    return numbers


def batch_numbers(batch: Batch, rule: Rule) -> Ints:
    """Return χd of each graph, or 0 if it has a loop or the search reaches its step limit."""
    numbers = vectorized_numbers(batch, rule)
    if rule in kernel.SERVES and (is_left := (numbers == 0) & ~batch.has_loop).any():
        numbers[is_left], _ = batch_colorings(batch.only(is_left), rule, numbers[is_left])
    return numbers


def batch_colorings(batch: Batch, rule: Rule, least: Ints) -> tuple[Ints, Ints]:
    """Run the search of `kernel.py`, and return each graph's χd (0 if it gave up) and colors.

    `least` is a lower bound on χd for each graph. No graph may have a loop.
    """
    numbers, colors = run_kernel(as_bitmasks(batch, rule), least)
    advise_compiling()
    return np.maximum(numbers, 0), colors
