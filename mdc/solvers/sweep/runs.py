"""The runs of the sweep, and which of a plan's choices and needs each of them has (docs/sweep.md,
"The least over k" and "The relaxed run").
"""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from mdc.solvers.sweep.needs import STANDING, TEMPLATE, Bit, Choice, Need, Plan, Sort, met_bit


class Goal(Enum):
    COVER = auto()
    """Buy the fewest classes that serve all demands and leave a rest that the colors can color."""
    SIMPLE = auto()
    """The same with single vertices as the only bought classes, and with no promise. This gives
    only an upper bound, but has far fewer states.
    """
    BOUND = auto()
    """The relaxed run: a lower bound for all colorings with as many long classes, or more."""
    HIT = auto()
    """The relaxed run of a strip whose colors are known to suffice, so that its bound is reached.
    It buys the fewest single vertices that serve all demands.
    """
    COLOR = auto()
    """Find a proper coloring. Nothing is bought, and demands are ignored."""

    @property
    def uses_colors(self) -> bool:
        """Whether a run with this goal decides which vertex takes which common color."""
        return self in (Goal.COVER, Goal.SIMPLE, Goal.COLOR)


class Run(NamedTuple):
    """One pass of the dynamic program over the graph, with a fixed number of common colors."""

    goal: Goal
    colors: int
    clique: int = 0
    """The kinds of the clique that a relaxed run must cover."""

    @property
    def spares(self) -> list[Need]:
        """The records of a relaxed run's free sets, in the order in which they are spent."""
        return [
            Need(Sort.SPARE, STANDING, (at,)) for at in range(self.colors if self.clique else 0)
        ]

    def has(self, need: Need) -> bool:
        """Return whether the run keeps track of a need."""
        if self.goal.uses_colors:
            return True
        if need.sort is Sort.COLOR:
            return bool(need.kinds & self.clique) and need.last != TEMPLATE
        return need.sort in (Sort.SMALL, Sort.BOUGHT, Sort.SPARE)

    def colors_of(self, need: Need) -> range:
        """Return the common colors for which the run records whether they may meet a need."""
        is_ignored = self.goal is Goal.SIMPLE and need.sort in (Sort.LARGE, Sort.USED)
        return range(self.colors if self.goal.uses_colors and not is_ignored else 0)

    def choices(self, plan: Plan) -> tuple[Choice, ...]:
        if not self.goal.uses_colors:
            return *plan.sink, *self._relaxed_classes(plan), *self._free_sets(plan)
        colors = self._in_each_color(plan.coloring)
        if self.goal is Goal.COVER:
            return *colors, *plan.sink, *plan.classes, *self._in_each_color(plan.promises)
        return (*colors, plan.alone) if self.goal is Goal.SIMPLE else (*colors,)

    def _in_each_color(self, choices: Iterable[Choice]) -> Iterator[Choice]:
        """Yield the choices, which are written for the color 0, once for each common color."""
        for choice, color in product(choices, range(self.colors)):
            requires, forbids, grants = (
                tuple([Bit(need, color, last) for need, _, last in bits if self.colors_of(need)])
                for bits in (choice.requires, choice.forbids, choice.grants)
            )
            yield choice._replace(requires=requires, forbids=forbids, grants=grants, color=color)

    def _relaxed(self, choice: Choice) -> Choice:
        return Choice(tuple(filter(self.has, choice.meets)), choice.members, then=choice.then)

    def _relaxed_classes(self, plan: Plan) -> Iterator[Choice]:
        """Yield the vertex alone, and those other sets that meet more of this run's needs."""
        single = self._relaxed(plan.alone)
        others = map(self._relaxed, (*plan.classes, *plan.parts) if plan.own.kinds else ())
        by_needs = {frozenset(each.meets): each for each in (*others, single)}
        return (x for needs, x in by_needs.items() if not any(map(needs.__lt__, by_needs)))

    def _free_sets(self, plan: Plan) -> Iterator[Choice]:
        spares = self.spares if plan.own.kinds & self.clique else []
        for meets in dict.fromkeys(self._relaxed(part).meets for part in plan.parts):
            for at, spare in enumerate(spares):
                bits = (met_bit(spare),)
                yield Choice(meets, requires=bits, forbids=bits, unless=(*spares[:at],))
