"""Prove that a pattern is a minimum coloring for all n (docs/patterns.md, "Valid for all n")."""

from functools import lru_cache

from mdc.basics.progress import pulse
from mdc.graphs.rules import Rule
from mdc.theorems.checks import is_coloring
from mdc.theorems.definition import Definition
from mdc.theorems.patterns.pattern import Pattern
from mdc.theorems.sequence import PeriodicSequence


def enough_repetitions(definition: Definition, block: int) -> int:
    """Return a number of repetitions such that a block that is valid for it is valid for more."""
    slabs = definition.slabs
    return 4 * -(-(slabs.margin + 3 * slabs.reach) // block) + 8


class Claim:
    """What a pattern has to color: the graphs of a family, each with the colors of its theorem."""

    def __init__(
        self, definition: Definition, rule: Rule, sequence: PeriodicSequence, *, least: bool
    ) -> None:
        self.definition, self.rule, self.sequence, self.least = definition, rule, sequence, least
        self.grid = lru_cache(maxsize=128)(definition.grid)

    def growth(self, n: int, modulus: int) -> int | None:
        """Return what adding `modulus` adds to the number of all large graphs that are congruent to
        `n`, or None if that varies.
        """
        sequence = self.sequence
        n += modulus * sequence.first
        later = range(n, n + modulus * sequence.period, modulus)
        first, *others = {sequence.at(each + modulus) - sequence.at(each) for each in later}
        return None if others else first

    def proved(self, pattern: Pattern) -> Pattern | None:
        """Return the pattern with the least `start` from which it is always right, if it has one.

        The given `start` may be any n of the pattern's remainder.
        """
        definition, modulus = self.definition, pattern.modulus
        if self.growth(pattern.start, modulus) is None:
            return None
        enough = enough_repetitions(definition, len(pattern.block))
        n = pattern.start + modulus * (enough - self._repetitions(pattern, pattern.start))
        while n - modulus < max(self.sequence.first, definition.start):
            n += modulus
        # From n - modulus on, both the colors and the number grow evenly. So they always agree if
        # they do twice.
        start = n + modulus
        while self._is_right(pattern, start - modulus):
            start -= modulus
        return pattern._replace(start=start) if start < n else None

    def _repetitions(self, pattern: Pattern, n: int) -> int:
        return pattern.parts(self.definition.length.at(n), is_ring=False).repetitions

    def _is_right(self, pattern: Pattern, n: int) -> bool:
        if n < self.definition.start or self._repetitions(pattern, n) < 1:
            return False
        pulse()
        grid, is_ring = self.grid(self.definition.length.at(n)), self.definition.slabs.is_ring
        parts, columns = pattern.parts(grid.length, is_ring), [*pattern.columns, pattern.hubs]
        labelled = sum(len(columns[parts.column(slab)]) for slab in range(-1, grid.length))
        if labelled != len(grid.spots) + self.least * len(grid.near_arcs):
            return False
        try:
            colored = pattern.colored(grid, is_ring, orients=self.least)
        except KeyError:
            return False
        return is_coloring(colored.arcs(grid), colored.classes, self.rule, self.sequence.at(n))
