"""Drop the states that cannot lead to a better coloring than another state does
(docs/sweep.md, "Dropping states" and "The least over k").

Any need can be met at the end for 1. The *price* of turning state t into state s is thus the number
of needs for which s has a bit that t lacks. State t *beats* s if its cost plus that price is at
most the cost of s. If s has a bit that cannot be made up for in this way, t does not beat it.
"""

from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Bools
from mdc.basics.progress import pulse
from mdc.solvers.sweep.layouts import Layout, shifts
from mdc.solvers.sweep.needs import IS_MET, Sort
from mdc.solvers.sweep.runs import Goal
from mdc.solvers.sweep.steps import Step
from mdc.solvers.sweep.table import Costs, Table, Words, bit_counts, shifted, word_type

_ALL_PAIRS = 120
"""In a table of at most this many states, every state is compared with every other."""
_LEADERS = 32
"""In a larger table, every state is compared with this many of the most promising ones."""
_BLOCK = 100_000
"""How many pairs of states are compared at once. So few fit into the processor's cache."""
_NO_PRICE = np.int16(30_000)
"""Stands for the cost of turning a state into one that has a priceless bit which it lacks."""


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


class Comparison:
    """Compares the states of an exact run with those of the relaxed run, after these two steps."""

    def __init__(self, exact: Step, relaxed: Step) -> None:
        own, self._layout = exact.after, relaxed.after
        shared = (bit for bit in self._layout.bits if bit in own.positions)
        self._shared = shifts((own.positions[bit], self._layout.positions[bit]) for bit in shared)
        self._width = max(len(own.bits), len(self._layout.bits))
        self._colors, spares = exact.run.colors, relaxed.run.spares
        self._clique = [
            (own.start(need), own.field[need] & own.met)
            for need in own.field
            if need.sort is Sort.COLOR and need.kinds & relaxed.run.clique and self._colors
        ]
        """The position and the "met" bit of each field that permits colors to the clique."""
        self._last_spares = [
            self._layout.fields(spares[len(spares) - count :]) for count in range(len(spares) + 1)
        ]
        # A bound may not be reached, so a state that could end level with it is still needed.
        self._lead = relaxed.run.colors - self._colors + (relaxed.run.goal is Goal.BOUND)

    def not_behind(self, table: Table, relaxed: Table) -> Table:
        """Return the states of the exact run that the relaxed run does not make needless."""
        if not table:
            return table
        states: Words = table.states.astype(word_type(self._width), copy=False)
        wanted, costs = shifted(states, self._shared), table.costs
        if self._clique:
            colors = self._colors_for_clique(states)
            spares = np.minimum(colors, len(self._last_spares) - 1)
            wanted |= np.array(self._last_spares, states.dtype)[spares]
            costs = costs - (colors - spares)  # The relaxed run would buy the sets that it lacks.
        wanted = wanted.astype(word_type(len(self._layout.bits)), copy=False)
        wanted, places = np.unique(wanted, return_inverse=True)
        least = [each.min(axis=0) for _, each in _costs_to_reach(wanted, relaxed, self._layout)]
        return table.rows(costs < np.concatenate(least)[places] + self._lead)

    def _colors_for_clique(self, states: Words) -> Costs:
        """Count the common colors that may still take a vertex of the clique that needs one."""
        permitted = np.zeros_like(states)
        for position, met in self._clique:
            permitted |= (states >> position) * (states & met == 0)
        return bit_counts(permitted & (1 << self._colors) - 1)


def _is_beaten_by_a_neighbor(table: Table, layout: Layout) -> Bools:
    """Find the pairs of states that differ in one permission or one need, and mark the beaten one.

    The better state of a pair wins if it costs no more. Otherwise the other wins, if it can buy
    what it lacks.
    """
    states, costs = table.states, table.costs
    is_beaten = np.zeros(len(states), np.bool_)
    for bit, position in layout.positions.items():
        pulse()
        gain = layout.fields([bit.need]) if bit.meaning == IS_MET else 1 << position
        worse = (states & 1 << position == 0).nonzero()[0]
        sought = states[worse] | gain
        better = np.minimum(states.searchsorted(sought), len(states) - 1)
        is_found = states[better] == sought
        worse, better = worse[is_found], better[is_found]
        wins = costs[better] <= costs[worse]
        is_beaten[np.where(wins, worse, better) if bit.need.has_price else worse[wins]] = True
    return is_beaten


def _costs_to_reach(wanted: Words, table: Table, layout: Layout) -> Iterator[tuple[slice, Costs]]:
    """Yield slices of `wanted`, each with a matrix: the cost of a state of `table` (the row) plus
    the price of turning it into a wanted state (the column).
    """
    lacking, size = ~table.states[:, None], max(_BLOCK // len(table.states), 1)
    for start in range(0, len(wanted), size):
        pulse()
        missing: Words = wanted[block := slice(start, start + size)] & lacking
        is_hopeless = layout.priceless and missing & layout.priceless != 0
        if permissions := layout.permissions:
            # The addition carries into the top bit of a field if any of its permissions is missing.
            missing = ((missing & permissions) + permissions | missing) & layout.met
        costs = bit_counts(missing) + table.costs[:, None]
        yield block, np.where(is_hopeless, _NO_PRICE, costs) if layout.priceless else costs
