"""Turn the choices at one vertex into operations on bitmasks (docs/sweep.md, "States").

A *state* is an integer with a `Bit` for each fact about the open needs. The bits are sorted, so the
layout depends only on which needs are open. Those for demands come first, and are laid out alike in
every run. Each need has a field of adjacent bits: its permissions, and then the bit that it is met.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from itertools import count
from typing import NamedTuple

from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.plans import (
    IS_MET,
    Bit,
    Choice,
    Need,
    Plan,
    color_choice,
    color_need,
    met_bit,
)

Shifts = tuple[tuple[int, int], ...]
"""Pairs of a bitmask and a distance by which to shift."""

_MAX_BITS = 1_000
"""The most bits in a state. This also keeps the differences between costs within 16 bits."""


class Goal(Enum):
    COVER = auto()
    """Buy the fewest classes that serve all demands and leave a rest that the colors can color."""
    HIT = auto()
    """Buy the fewest single vertices that serve all demands. The colors are known to suffice."""
    COLOR = auto()
    """Find a proper coloring. Nothing is bought, and demands are ignored."""

    @property
    def uses_colors(self) -> bool:
        """Whether a run with this goal decides which vertex takes which common color."""
        return self is not Goal.HIT


class Run(NamedTuple):
    """One pass of the dynamic program over the graph, with a fixed number of common colors."""

    goal: Goal
    colors: int

    def choices(self, plan: Plan) -> tuple[Choice, ...]:
        if not self.goal.uses_colors:
            return *plan.sink, plan.single
        colors = tuple(color_choice(plan, color) for color in range(self.colors))
        return colors if self.goal is Goal.COLOR else (*colors, *plan.sink, *plan.classes)


class Layout:
    """The positions of the bits in a state."""

    def __init__(self, bits: Iterable[Bit]) -> None:
        self.bits = tuple(sorted(bits))
        if len(self.bits) > _MAX_BITS:
            raise TooWideError(f"a state of the sweep would need over {_MAX_BITS:,} bits")
        self.positions = {bit: position for position, bit in enumerate(self.bits)}
        self._fields: dict[Need, int] = defaultdict(int)
        for bit, position in self.positions.items():
            self._fields[bit.need] |= 1 << position
        self.met = self.mask(bit for bit in self.bits if bit.meaning == IS_MET)
        self.permissions = self.mask(self.bits) ^ self.met
        self.first_color = self.mask(bit for bit in self.bits if bit.meaning == 0)
        """The permissions to take color 0. Those for color c are c positions higher."""

    def mask(self, bits: Iterable[Bit]) -> int:
        """Return the bitmask of those of `bits` that are in the layout."""
        return sum(1 << self.positions[bit] for bit in bits if bit in self.positions)

    def fields(self, needs: Iterable[Need]) -> int:
        """Return the bitmask of all the bits of these needs."""
        return sum(self._fields[need] for need in needs)


class Move(NamedTuple):
    """A `Choice` as bitmasks."""

    number: int
    """The index of the choice in `Step.choices`."""
    cost: int
    requires: int
    unless: int
    could_meet: int
    """The needs that this move or one of those in `then` meets."""
    sets: int
    """The whole fields of the needs that it meets, since a met need has every permission."""
    forbids: Shifts
    """The permissions to clear, each with its distance to the bit that says its need is met."""
    then: tuple["Move", ...]


class Step:
    """All that one run does at one vertex, given the bits that are open before it."""

    def __init__(self, run: Run, plan: Plan, before: Sequence[Bit]) -> None:
        self.run = run
        choices = run.choices(plan)
        self.choices = list(_flattened(choices))
        """Every choice, including those that depend on another."""
        opened = set(_bits_written(self.choices))
        if run.goal is Goal.HIT:
            # The run must lay out the demands as the covering runs do, to be compared with them.
            opened.update(_bits_written(_flattened(plan.classes)))
            opened = {bit for bit in opened if not bit.need.is_for_color}
        else:
            opened.add(met_bit(color_need(0)))
        if run.goal is Goal.COVER:
            opened.update(_bits_written(_flattened([plan.single])))
        self.layout = layout = Layout(opened.union(before))
        """The layout during the step, when the new bits are open and the old not yet closed."""
        self.widening = _shifts(layout, before)
        self.new_permissions = layout.mask(opened.difference(before)) & layout.permissions
        self.moves = self._moves(choices, count())
        self.due = layout.mask(bit for bit in layout.bits if not bit.last) & layout.met
        """The needs that close at this vertex. Each that is not met by then costs 1."""
        kept = [bit for bit in layout.bits if bit.last]
        self.narrowing = tuple((mask << by, by) for mask, by in _shifts(layout, kept))
        self.after = Layout(map(_one_vertex_on, kept))

    def _moves(self, choices: Iterable[Choice], numbers: Iterator[int]) -> tuple[Move, ...]:
        layout, moves = self.layout, []
        for choice in choices:
            forbids: dict[int, int] = defaultdict(int)
            for bit in choice.forbids:
                distance = layout.positions[met_bit(bit.need)] - layout.positions[bit]
                forbids[distance] |= layout.mask([bit])
            needs = {need for each in _flattened([choice]) for need in each.meets}
            moves.append(
                Move(
                    number=next(numbers),
                    cost=int(bool(choice.members)),
                    requires=layout.mask(choice.requires),
                    unless=layout.fields(choice.unless) & layout.met,
                    could_meet=layout.fields(needs) & layout.met,
                    sets=layout.fields(choice.meets),
                    forbids=tuple((mask, distance) for distance, mask in forbids.items()),
                    then=self._moves(choice.then, numbers),
                )
            )
        return tuple(moves)


def _flattened(choices: Iterable[Choice]) -> Iterator[Choice]:
    for choice in choices:
        yield choice
        yield from choice.then


def _bits_written(choices: Iterable[Choice]) -> Iterator[Bit]:
    """Yield the bits that the choices can change. A permission that none clears needs no bit."""
    for choice in choices:
        yield from choice.forbids
        yield from map(met_bit, (*choice.meets, *(bit.need for bit in choice.forbids)))


def _shifts(wide: Layout, bits: Sequence[Bit]) -> Shifts:
    """Return the left shifts that move the sorted `bits` from the lowest positions into `wide`."""
    masks: dict[int, int] = defaultdict(int)
    for position, bit in enumerate(bits):
        masks[wide.positions[bit] - position] |= 1 << position
    return tuple((mask, distance) for distance, mask in masks.items())


def _one_vertex_on(bit: Bit) -> Bit:
    """Return the bit with its offsets counted from the next vertex."""
    is_for_color, last, vertices = bit.need
    need = Need(is_for_color, last - 1, tuple([vertex - 1 for vertex in vertices]))
    return Bit(need, bit.meaning, bit.last - 1)
