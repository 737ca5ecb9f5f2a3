"""Apply a step to a table of states (docs/sweep.md, "States")."""

from collections.abc import Iterator, Sequence

import numpy as np

from mdc.basics.progress import pulse
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.layouts import Layout
from mdc.solvers.sweep.pruning import unbeaten
from mdc.solvers.sweep.runs import Goal
from mdc.solvers.sweep.steps import Move, Step
from mdc.solvers.sweep.table import Costs, Table, Words, bit_counts, shifted, word_type
from mdc.solvers.sweep.trails import TrailLog

_WIDE_STATE_WEIGHT = 10
"""How many states of machine integers take the memory of one that is made of Python integers."""
_FEW_STATES = 200
"""A table of up to this size may keep duplicates until the end of the step."""
_GROWTH = 8
"""A table that has grown by this factor during a step is pruned before the next move."""


def successors(step: Step, states: Words, costs: Costs, log: TrailLog, limit: int) -> Table:
    """Return the states that the choices of `step` lead to, each at its least cost.

    Raise `TooWideError` if the table grows beyond `limit` states on the way.
    """
    table = _widened(step, states, costs)
    if table.states.dtype == object:
        limit //= _WIDE_STATE_WEIGHT
    table = _with_moves(table, step.moves, step.layout, log, limit)
    table = _handed_over(step, table)
    unmet = bit_counts(~table.states & step.due)
    table = table._replace(costs=table.costs + unmet)
    if step.run.goal is Goal.COLOR:
        table = table.rows(unmet == 0)
    narrowed = shifted(table.states, step.narrowing)
    table = table._replace(states=narrowed.astype(word_type(len(step.after.bits))))
    return _with_sorted_colors(step, table, log).cheapest()


def exchanges(step: Step) -> Iterator[tuple[int, int]]:
    """Yield the comparisons that sort the colors after `step`, as in a bubble sort.

    Each is a pair: the mark that records an exchange in a trail, and the lower of the two colors.
    """
    stops = range(step.run.colors - 1, 0, -1)
    return enumerate((color for stop in stops for color in range(stop)), len(step.choices))


def _widened(step: Step, states: Words, costs: Costs) -> Table:
    """Insert the bits that open at this step."""
    states = shifted(states.astype(word_type(len(step.layout.bits))), step.widening)
    states |= step.new_bits
    if step.copies:
        states |= shifted(states, step.copies)
    return Table(_with_owed_met(step, states), costs, np.arange(len(states), dtype=np.int32))


def _handed_over(step: Step, table: Table) -> Table:
    """Pass the needs that close here to their standing needs, and drop the states in which a common
    color has no home left.
    """
    states = table.states
    if step.to_debts:
        states = states & ~shifted(~states, step.to_debts)
    if step.to_homes:
        states = states | shifted(states, step.to_homes)
    table = table._replace(states=_with_owed_met(step, states))
    if not step.homes:
        return table
    colors = (1 << step.run.colors) - 1
    return table.rows(shifted(states, [(colors << at, -at) for at in step.homes]) == colors)


def _with_owed_met(step: Step, states: Words) -> Words:
    """Count a small demand as met if its debt is owed anyway, since it can add nothing to that."""
    for position, mask in step.owed:
        states = states | (~states >> position & 1) * (mask ^ 1 << position)
    return states


def _with_moves(
    table: Table, moves: Sequence[Move], layout: Layout, log: TrailLog, limit: int
) -> Table:
    """Return the table together with the states that any selection of the moves leads to."""
    crowded = _GROWTH * len(table.states) + _FEW_STATES
    for move in moves:
        pulse()
        if not (moved := _moved(table, move, layout, log)):
            continue
        table = table.plus(_with_moves(moved, move.then, layout, log, limit))
        if len(table.states) > _FEW_STATES:
            table = table.cheapest()
        if len(table.states) > limit:
            raise TooWideError(f"the sweep would need over {limit:,} states at once")
        if len(table.states) > crowded:
            table = unbeaten(table, layout)
            crowded = _GROWTH * len(table.states) + _FEW_STATES
    return table


def _moved(table: Table, move: Move, layout: Layout, log: TrailLog) -> Table:
    """Return the results of the move for the states in which it is permitted and of use."""
    # A met need has all permissions only by convention, so a free move must meet a new one. And
    # leaving a need unmet costs 1, so a class must meet two needs or a template to be worth 1.
    is_useful = np.bitwise_count(~table.states & move.could_meet) > move.cost
    if templates := move.sets & layout.met_templates:
        is_useful |= table.states & templates != templates
    is_open = table.states & (move.requires | move.unless) == move.requires
    if not (chosen := table.rows(is_useful & is_open)):
        return chosen
    states = chosen.states | move.sets
    for mask, distance in move.forbids:
        states ^= states & mask & ~(states >> distance)
    return Table(states, chosen.costs + move.cost, log.extended(chosen.trails, move.number))


def _with_sorted_colors(step: Step, table: Table, log: TrailLog) -> Table:
    """Rename the common colors in each state, so that states that differ only in that are equal."""
    if step.run.colors < 2 or not (first := step.after.first_color):
        return table
    states, trails = table.states, table.trails.copy()
    permitted = [states >> color & first for color in range(step.run.colors)]
    for mark, color in exchanges(step):
        one, other = permitted[color : color + 2]
        if len(rows := (one > other).nonzero()[0]):
            trails[rows] = log.extended(trails[rows], mark)
            one[rows], other[rows] = other[rows], one[rows]
    states = states ^ states & first * ((1 << step.run.colors) - 1)
    for color, each in enumerate(permitted):
        states |= each << color
    return Table(states, table.costs, trails)
