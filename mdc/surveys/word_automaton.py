"""A finite automaton that reads the word of a path or cycle, and adds up its χd.

It follows the *stretches* of the word, its maximal runs of alternating arcs. See "Stretches" in
docs/algorithm.md.
"""

from collections.abc import Hashable
from functools import cache
from typing import NamedTuple

from mdc.colorings.traits import solve
from mdc.graphs.presets import alternating_word
from mdc.graphs.shapes.rows import OrientedCycle
from mdc.solvers.linear.path_formula import Stretch


class Automaton(NamedTuple):
    """States are numbered from the start state, 0. χd is the sum of the costs along a word."""

    moves: list[dict[str, tuple[int, int]]]
    """For each state and letter, the next state and the cost, which is 0 or 1."""
    final_costs: list[int]
    """For each state, the cost of ending the word there."""


class _State(NamedTuple):
    """What must be remembered of the letters that have been read."""

    stretch: Stretch = Stretch()
    """The stretch of the last letter."""
    needs_shared: bool = False
    """Whether a finished stretch needs the shared color."""
    first: Stretch | None = None
    """A cycle's first stretch, once a second has begun. The last stretch may join it."""
    is_directed: bool = True
    """Whether all the letters are equal."""


def automaton_for(n: int, *, cycle: bool) -> Automaton:
    """Return the smallest automaton that gives χd for the path or cycle on `n` vertices."""
    states, numbers = [_State()], {_State(): 0}
    moves: list[dict[str, tuple[int, int]]] = []
    for state in states:  # The list grows as new states are reached.
        moves.append({})
        for letter in "<>":
            after, cost = _move(state, letter, cycle)
            if numbers.setdefault(after, len(states)) == len(states):
                states.append(after)
            moves[-1][letter] = numbers[after], cost
    finals = [_cycle_end(state, n) if cycle else _path_end(state) for state in states]
    return _minimized(Automaton(moves, finals))


def _move(state: _State, letter: str, cycle: bool) -> tuple[_State, int]:
    """Return the state after `letter`, and the colors that the letter adds."""
    stretch, needs_shared, first, is_directed = state
    if not stretch.ends_before(letter):
        longer, is_directed = stretch.with_arc(letter), is_directed and not stretch.length
        return _State(longer.reduced, needs_shared, first, is_directed), longer.cost - stretch.cost
    if cycle and first is None:
        first = stretch
    else:
        needs_shared |= stretch.needs_shared
    stretch = Stretch().with_arc(letter)
    return _State(stretch, needs_shared, first, is_directed), stretch.cost


def _path_end(state: _State) -> int:
    """Return the colors still to be added: one for the sources, and perhaps the shared color."""
    return 1 + (state.needs_shared or state.stretch.needs_shared)


def _cycle_end(state: _State, n: int) -> int:
    """Like `_path_end`, but the word's last stretch may join its first."""
    last, first = state.stretch, state.first
    if state.is_directed:  # A directed cycle has no source.
        return 0
    if first is None:
        return _alternating_end(n, last.forward)
    if last.ends_before(">" if first.forward else "<"):
        return 1 + (state.needs_shared or last.needs_shared or first.needs_shared)
    joined = Stretch(last.length + first.length, last.forward)
    return 1 + (state.needs_shared or joined.needs_shared) + joined.cost - last.cost - first.cost


@cache
def _alternating_end(n: int, forward: bool) -> int:
    """Return the colors still to be added for a cycle whose whole word is one stretch."""
    word = alternating_word(n + 1)
    word = word[:n] if (word[0] == ">") == forward else word[1:]
    return solve(OrientedCycle(word)).color_count - Stretch(n, forward).cost


def _minimized(automaton: Automaton) -> Automaton:
    """Merge the states from which every word has the same costs, by Moore's algorithm."""
    moves, finals = automaton
    classes, count = finals, 0
    while True:
        numbers: dict[Hashable, int] = {}
        signatures = [
            (own, *((classes[after], cost) for after, cost in move.values()))
            for own, move in zip(classes, moves, strict=True)
        ]
        classes = [numbers.setdefault(each, len(numbers)) for each in signatures]
        if count == (count := len(numbers)):
            break
    kept = [classes.index(each) for each in range(count)]
    return Automaton(
        [{x: (classes[after], cost) for x, (after, cost) in moves[at].items()} for at in kept],
        [finals[at] for at in kept],
    )
