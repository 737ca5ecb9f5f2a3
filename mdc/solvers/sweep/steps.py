"""Turn the choices at one vertex into operations on bitmasks (docs/sweep.md, "States" and
"The exact runs").
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from mdc.solvers.sweep.layouts import Layout, shifts
from mdc.solvers.sweep.needs import (
    NO_COLOR,
    STANDING,
    TEMPLATE,
    Bit,
    Choice,
    Need,
    Plan,
    Sort,
    color_bit,
    met_bit,
)
from mdc.solvers.sweep.runs import Goal, Run
from mdc.solvers.sweep.table import Shifts


class Move(NamedTuple):
    """A `Choice` as bitmasks."""

    number: int
    """The index of the choice in `Step.choices`."""
    cost: int
    requires: int
    unless: int
    could_meet: int
    """The needs that this move or one of those in `then` meets, and the bits that it grants."""
    sets: int
    """The whole fields of the needs that it meets, since a met need has every permission."""
    forbids: Shifts
    """The bits to clear, each with its distance to the bit that says its need is met."""
    then: tuple["Move", ...]


class Step:
    """All that one run does at one vertex, given the bits that are open before it."""

    def __init__(self, run: Run, plan: Plan, before: Sequence[Bit]) -> None:
        self.run, self._plan, choices = run, plan, run.choices(plan)
        self.choices = list(_flattened(choices))
        """Every choice, including those that depend on another."""
        self._templates = {
            need for need in (*plan.opens, *(bit.need for bit in before)) if need.last == TEMPLATE
        }
        opened = set(self._bits_written())
        self.layout = layout = Layout(opened.union(before))
        """The layout during the step, when the new bits are open and the old not yet closed."""
        self.widening = shifts(enumerate(map(layout.positions.__getitem__, before)))
        self.new_bits, self.copies = self._openings(opened.difference(before))
        """The new bits that begin as 1, and the shifts that copy the others from templates."""
        self.moves = self._moves(choices, count())
        handed = [need for need in plan.hands_over if need in layout.field]
        self.to_debts, self.to_homes = (
            [layout.onto(x, x.standing) for x in handed if (x.sort is Sort.HOME) == is_home]
            for is_home in (False, True)
        )
        self.owed = [
            (layout.start(debt), layout.fields(x for x in layout.field if x.standing == debt))
            for debt in layout.field
            if debt.sort is Sort.SMALL and debt.last == STANDING
        ]
        """For each debt of hubs, its position, and the small demands that it would take over."""
        homes = (need for need in layout.field if need.sort is Sort.HOME)
        self.homes = [layout.start(x) for x in homes if not (plan.is_last and x.last == TEMPLATE)]
        """The positions of the fields, of which one must permit each common color."""
        kept = [] if plan.is_last else [x for x in layout.bits if x.last and x.need != plan.own]
        spared = layout.mask(kept) | layout.fields((*handed, *run.spares))
        self.due = layout.met & ~spared
        """The needs that close at this vertex. Each that is not met by then costs 1."""
        self.narrowing = shifts((layout.positions[bit], at) for at, bit in enumerate(kept))
        self.after = Layout(map(_one_vertex_on, kept))

    def _bits_written(self) -> Iterator[Bit]:
        """Yield the bits that this step can change. A permission that none clears needs no bit."""
        run, plan, choices = self.run, self._plan, self.choices
        if run.goal is not Goal.COLOR:
            # A relaxed run must have each of its needs open whenever the exact runs do.
            others = () if run.goal.uses_colors else plan.classes
            choices = [*choices, *_flattened((plan.alone, *others))]
        needs = {plan.own, *plan.opens, *plan.hands_over, *(x.standing for x in plan.hands_over)}
        for choice in choices:
            needs.update(choice.meets, choice.exempts, (bit.need for bit in choice.forbids))
            yield from choice.forbids
        for need in filter(run.has, needs):
            yield from self._field(need)

    def _field(self, need: Need) -> Iterator[Bit]:
        """Yield the bits that a need has from the moment it opens."""
        is_vertex = need.sort is Sort.COLOR
        if need.sort in (Sort.LARGE, Sort.HOME, Sort.USED) or (
            is_vertex and need.kinds and (need.last >= STANDING or need.template in self._templates)
        ):
            yield from (color_bit(need, color) for color in self.run.colors_of(need))
        if need.has_price or need.sort is Sort.LARGE:
            yield met_bit(need)

    def _openings(self, new: set[Bit]) -> tuple[int, Shifts]:
        """Return the first values of the new bits. A need is not met, and nothing is forbidden,
        unless its template says so. A standing need that opens later has nothing handed to it yet.
        """
        layout, ones, copies = self.layout, 0, []
        for need in {bit.need for bit in new}:
            field, is_late = (
                layout.field[need],
                need.last == STANDING and need not in self._plan.opens,
            )
            if need.last < STANDING and need.kinds and need.template in layout.field:
                copies.append(layout.onto(need.template, need))
            elif need.sort is not Sort.USED and not (is_late and need.sort is Sort.HOME):
                ones |= field if is_late else field & ~(layout.met | layout.met_templates)
        return ones & layout.mask(new), tuple(copies)

    def _moves(self, choices: Iterable[Choice], numbers: Iterator[int]) -> tuple[Move, ...]:
        layout, moves = self.layout, []
        for choice in map(self._with_far_needs, choices):
            forbids: dict[int, int] = defaultdict(int)
            for bit in choice.forbids:
                position = layout.positions[bit]
                # Without a bit above it that says "met", the shift goes beyond all bits.
                distance = layout.positions.get(met_bit(bit.need), position) - position
                forbids[distance or len(layout.bits)] |= 1 << position
            needs = {need for each in _flattened([choice]) for need in each.meets}
            moves.append(
                Move(
                    number=next(numbers),
                    cost=int(bool(choice.members)),
                    requires=layout.mask(choice.requires),
                    unless=layout.fields(choice.unless) & layout.met,
                    could_meet=layout.fields(needs) & layout.met | layout.mask(choice.grants),
                    sets=layout.fields(choice.meets) | layout.mask(choice.grants),
                    forbids=tuple((mask, distance) for distance, mask in forbids.items()),
                    then=self._moves(choice.then, numbers),
                )
            )
        return tuple(moves)

    def _with_far_needs(self, choice: Choice) -> Choice:
        """Add what a choice does to the open needs that it does not name, by their kinds."""
        if not (choice.kinds or choice.bars):
            return choice
        others = [need for need in self.layout.field if need not in choice.exempts]
        if choice.color == NO_COLOR:
            served = (x for x in others if x.sort is Sort.LARGE and not choice.kinds & ~x.kinds)
            return choice._replace(meets=(*choice.meets, *served))
        barred = (x for x in others if x.sort is Sort.COLOR and x.kinds & choice.bars)
        left = (x for x in others if x.sort in (Sort.LARGE, Sort.HOME) and choice.kinds & ~x.kinds)
        # A simple run lacks the bits of large demands. And a kind has no permissions if nothing
        # bars it but a promise at the last vertex.
        bits = (color_bit(need, choice.color) for need in (*barred, *left))
        return choice._replace(
            forbids=(*choice.forbids, *(bit for bit in bits if bit in self.layout.positions))
        )


def _flattened(choices: Iterable[Choice]) -> Iterator[Choice]:
    for choice in choices:
        yield choice
        yield from choice.then


def _one_vertex_on(bit: Bit) -> Bit:
    """Return the bit with its offsets counted from the next vertex."""
    sort, last, vertices, kinds = bit.need
    if last >= STANDING:
        return bit
    need = Need(sort, last - 1, tuple([vertex - 1 for vertex in vertices]), kinds)
    return Bit(need, bit.meaning, bit.last - 1)
