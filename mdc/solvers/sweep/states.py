"""Apply a step to a table of states (docs/theorems.md, "States")."""

from collections.abc import Iterator

import numpy as np

from mdc.basics.progress import pulse
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.steps import Goal, Move, Step
from mdc.solvers.sweep.table import PARENT_BITS, Costs, Table, Words, bit_counts, word_type

MAX_STATES = 4_000_000
"""The most states that a table may have during a step. It must be below 2 ** `PARENT_BITS`."""
_WIDE_STATE_WEIGHT = 10
"""How many states of machine integers take the memory of one that is made of Python integers."""
_FEW_STATES = 200
"""A table of up to this size may keep duplicates until the end of the step."""


def successors(step: Step, states: Words, costs: Costs) -> Table:
    """Return all states that the choices of `step` lead to, each at its least cost."""
    table = _widened(step, states, costs)
    limit = MAX_STATES // (
        _WIDE_STATE_WEIGHT if object in (table.states.dtype, table.trails.dtype) else 1
    )
    for move in step.moves:
        table = _with_move(table, move, limit)
    unmet = bit_counts(~table.states & step.due)
    table = table._replace(costs=table.costs + unmet)
    if step.run.goal is Goal.COLOR:
        table = table.rows(unmet == 0)
    narrowed = np.zeros_like(table.states)
    for mask, distance in step.narrowing:
        narrowed |= (table.states & mask) >> distance
    table = table._replace(states=narrowed.astype(word_type(len(step.after.bits))))
    return _with_sorted_colors(step, table).cheapest()


def exchanges(step: Step) -> Iterator[tuple[int, int]]:
    """Yield the comparisons that sort the colors after `step`, as in a bubble sort.

    Each is a pair: the number of the mark that records an exchange in a trail, and the lower of the
    two colors.
    """
    colors = step.run.colors if step.after.first_color else 0
    lower_colors = (color for stop in range(colors - 1, 0, -1) for color in range(stop))
    return enumerate(lower_colors, len(step.choices))


def _widened(step: Step, states: Words, costs: Costs) -> Table:
    """Insert the bits that open at this step: a new need is not met, and nothing is forbidden."""
    states = states.astype(word_type(len(step.layout.bits)))
    widened = np.full_like(states, step.new_permissions)
    for mask, distance in step.widening:
        widened |= (states & mask) << distance
    trail_type = word_type(PARENT_BITS + len(step.choices) + len(list(exchanges(step))))
    return Table(widened, costs, np.arange(len(states)).astype(trail_type))


def _with_move(table: Table, move: Move, limit: int) -> Table:
    """Return the table together with the states that the move leads to."""
    pulse()
    is_open = table.states & move.requires == move.requires
    if not move.then:
        # Leaving a need unmet costs 1, so a class is worth its cost only if it meets two.
        is_open &= np.bitwise_count(~table.states & move.meets) > move.cost
    if not (chosen := table.rows(is_open)):
        return table
    states = chosen.states | move.sets
    for mask, distance in move.forbids:
        states ^= states & mask & ~(states >> distance)
    moved = Table(states, chosen.costs + move.cost, chosen.trails | 1 << PARENT_BITS + move.number)
    for further in move.then:
        moved = _with_move(moved, further, limit)
    table = table.plus(moved)
    if len(table.states) > _FEW_STATES:
        table = table.cheapest()
    if len(table.states) > limit:
        raise TooWideError(f"the sweep would need over {limit:,} states at once")
    return table


def _with_sorted_colors(step: Step, table: Table) -> Table:
    """Rename the common colors in each state, so that states that differ only in that are equal."""
    if step.run.colors < 2 or not (first := step.after.first_color):
        return table
    states, trails = table.states, table.trails
    permitted = [states >> color & first for color in range(step.run.colors)]
    for mark, color in exchanges(step):
        one, other = permitted[color : color + 2]
        trails = trails | (one > other).astype(np.int8).astype(trails.dtype) << PARENT_BITS + mark
        permitted[color : color + 2] = np.minimum(one, other), np.maximum(one, other)
    states = states ^ states & first * ((1 << step.run.colors) - 1)
    for color, each in enumerate(permitted):
        states |= each << color
    return Table(states, table.costs, trails)
