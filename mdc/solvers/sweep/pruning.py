"""Drop the states that cannot lead to a better coloring than another state does
(docs/sweep.md, "Dropping states" and "The least over k").

Any need can be met at the end for 1. The *price* of turning state t into state s is thus the number
of needs for which s has a bit that t lacks. State t *beats* s if its cost plus that price is at
most the cost of s.
"""

from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Bools
from mdc.basics.progress import pulse
from mdc.solvers.sweep.steps import Layout, Run, Step
from mdc.solvers.sweep.table import Costs, Table, Words, bit_counts, word_type

_ALL_PAIRS = 120
"""In a table of at most this many states, every state is compared with every other."""
_LEADERS = 32
"""In a larger table, every state is compared with this many of the most promising ones."""
_BLOCK = 100_000
"""How many pairs of states are compared at once. So few fit into the processor's cache."""


def unbeaten(table: Table, layout: Layout) -> Table:
    """Return the table without the states that a quick search finds to be beaten.

    The states must be distinct and in increasing order.
    """
    if len(table.states) > _ALL_PAIRS:
        table = table.rows(~_is_beaten_by_a_neighbor(table, layout))
    if len(table.states) < 2:
        return table
    leaders = table
    if len(table.states) > _ALL_PAIRS:
        merit = bit_counts(table.states & layout.met) - 2 * table.costs
        merit = merit.astype(np.int64) * len(layout.bits) + bit_counts(table.states)
        leaders = table.rows((-merit).argsort(kind="stable")[:_LEADERS])
    is_beaten = np.zeros(len(table.states), np.bool_)
    for block, costs in _costs_to_reach(table.states, leaders, layout):
        is_other = table.states[block] != leaders.states[:, None]
        is_beaten[block] = (is_other & (costs <= table.costs[block])).any(axis=0)
    return table.rows(~is_beaten)


def ahead_of_hitting(table: Table, run: Run, hitting: Table, hitting_step: Step) -> Table:
    """Return the states of the covering `run` that could still end with fewer colors than the run
    that buys single vertices.

    That run has just taken `hitting_step`, which gave it the table `hitting`.
    """
    if not table:
        return table
    layout, spare_colors = hitting_step.after, hitting_step.run.colors - run.colors
    width = len(layout.bits)
    served: Words = (table.states & (1 << width) - 1).astype(word_type(width))
    served, places = np.unique(served, return_inverse=True)
    least = [costs.min(axis=0) for _, costs in _costs_to_reach(served, hitting, layout)]
    return table.rows(table.costs < np.concatenate(least)[places] + spare_colors)


def _is_beaten_by_a_neighbor(table: Table, layout: Layout) -> Bools:
    """Find the pairs of states that differ in one permission or one need, and mark the beaten one.

    The better state of a pair wins if it costs no more. Otherwise the other can buy what it lacks.
    """
    states, costs = table.states, table.costs
    is_beaten = np.zeros(len(states), np.bool_)
    for bit, position in layout.positions.items():
        pulse()
        gain = layout.fields([bit.need]) if layout.met >> position & 1 else 1 << position
        worse = (states & 1 << position == 0).nonzero()[0]
        sought = states[worse] | gain
        better = np.minimum(states.searchsorted(sought), len(states) - 1)
        is_found = states[better] == sought
        worse, better = worse[is_found], better[is_found]
        is_beaten[np.where(costs[better] <= costs[worse], worse, better)] = True
    return is_beaten


def _costs_to_reach(wanted: Words, table: Table, layout: Layout) -> Iterator[tuple[slice, Costs]]:
    """Yield slices of `wanted`, each with a matrix: the cost of a state of `table` (the row) plus
    the price of turning it into a wanted state (the column).
    """
    lacking, size = ~table.states[:, None], max(_BLOCK // len(table.states), 1)
    for start in range(0, len(wanted), size):
        pulse()
        missing: Words = wanted[block := slice(start, start + size)] & lacking
        if permissions := layout.permissions:
            # The addition carries into the top bit of a field if any of its permissions is missing.
            missing = ((missing & permissions) + permissions | missing) & layout.met
        yield block, bit_counts(missing) + table.costs[:, None]
