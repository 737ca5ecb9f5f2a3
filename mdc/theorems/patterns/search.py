"""Find the patterns of a theorem: the shortest block, and for it the shortest ends.

The SAT solver is limited by its conflicts and never by the clock, so each run finds the same.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count
from typing import Any

from pysat.solvers import Cadical195

from mdc.basics.progress import pulse, report
from mdc.theorems.patterns.cutting import Cutter
from mdc.theorems.patterns.encoding import Formula
from mdc.theorems.patterns.pattern import Colored, Parts, Pattern
from mdc.theorems.patterns.validity import Claim

_CONFLICTS, _CONFLICTS_OF_A_PREFERENCE = 3_000, 500
"""After this many conflicts, a call of the solver is left undecided."""
_PATIENCE = 4
"""After this many undecided calls, the search gives up a length of the block."""
_MULTIPLES = 4
"""Blocks of up to this many periods are tried in the first round, and more in each later one."""


class Search:
    """The search for the patterns of `claim`, which may have up to `letters` letters.

    `swept` returns a minimum coloring of the graph for n. Where a formula is too hard, the patterns
    are cut from those.
    """

    def __init__(self, claim: Claim, letters: int, swept: Callable[[int], Colored]) -> None:
        self._claim, self._letters = claim, letters
        self._definition, self._slabs = claim.definition, claim.definition.slabs

        @cache
        def cutter(n: int) -> Cutter:
            return Cutter(self._definition, n, claim.grid(self._definition.length.at(n)), swept(n))

        self._cutter = cutter

    def patterns(self) -> list[Pattern]:
        """Return patterns that together cover each large n once."""
        period, found = self._claim.sequence.period, list[Pattern]()
        uncovered = set(range(period))
        for modulus in (each for each in range(1, period) if not period % each):
            for remainder in range(modulus):
                covered = set(range(remainder, period, modulus))
                if covered <= uncovered and (pattern := self._shortest(modulus, remainder, 1)):
                    found.append(pattern)
                    uncovered -= covered
        for remainder in sorted(uncovered):
            found += self._with_whole_periods(remainder)
        return sorted(found, key=lambda each: (each.modulus, each.start % each.modulus))

    def _with_whole_periods(self, remainder: int) -> list[Pattern]:
        """Return patterns with one length of the block for the n that leave this remainder."""
        period = self._claim.sequence.period
        for effort in count(1):
            for modulus in range(period, period * _MULTIPLES * effort + 1, period):
                found = []
                for own in range(remainder, modulus, period):
                    if not (pattern := self._shortest(modulus, own, effort)):
                        break
                    found.append(pattern)
                else:
                    return found
        raise AssertionError

    def _shortest(self, modulus: int, remainder: int, effort: int) -> Pattern | None:
        """Return the pattern with the shortest ends that is found for this length of the block."""
        claim, slabs, length = self._claim, self._slabs, self._definition.length
        if (new := claim.growth(remainder, modulus)) is None:
            return None
        parameter, block = self._definition.expression.parameter, length.slope * modulus
        report(f"Seeking a pattern for {parameter} = {modulus}k + {remainder}")
        most = 2 * (slabs.margin + 2 * slabs.reach) + max(block, length.at(claim.sequence.first))
        all_ends = range(length.at(remainder) % block, most + block, block)
        if effort == 1:
            # One formula tells whether there is such a block at all, whatever the ends cost.
            head = all_ends[-1] // 2 if slabs.margin else 0
            formula, _ = self._formula(remainder, block, head, all_ends[-1] - head, new)
            with Cadical195(bootstrap_with=formula.clauses) as solver:
                has_block = _solved(solver, [-formula.within_count], _CONFLICTS)
            if has_block is False:
                return None
            undecided = 0 if has_block else _PATIENCE
            for head, tail in self._splits(all_ends):
                if undecided == _PATIENCE:
                    break
                outcome = self._by_formula(remainder, block, head, tail, new)
                if isinstance(outcome, Pattern):
                    return outcome
                undecided += outcome is None
            if not undecided:
                return None
        return self._by_cutting(remainder, modulus, new, effort * (most + 2 * block))

    def _splits(self, all_ends: range) -> Iterator[tuple[int, int]]:
        """Yield the lengths of a head and a tail. A ring of equal slabs needs no head."""
        for ends in all_ends:
            yield from (
                (head, ends - head) for head in range(ends + 1 if self._slabs.margin else 1)
            )

    def _formula(
        self, remainder: int, block: int, head: int, tail: int, new: int
    ) -> tuple[Formula, int]:
        """Return the formula for a graph with a few repetitions, and the n of that graph."""
        slabs, length, sequence = self._slabs, self._definition.length, self._claim.sequence
        modulus = block // length.slope
        repetitions = 2 * -(-(slabs.margin + 2 * slabs.reach) // block) + 1
        least = self._definition.expression.first_with(head + repetitions * block + tail)
        n = max(least, self._definition.start)
        n += (remainder - n) % modulus
        parts = Parts(head, block, (length.at(n) - head - tail) // block, tail, slabs.is_ring)
        # This n may be an exception, so its colors are counted back from a large one.
        colors = sequence.at(n + sequence.first * modulus) - sequence.first * new
        return Formula(self._claim, parts, self._letters, new, colors), n

    def _by_formula(
        self, remainder: int, block: int, head: int, tail: int, new: int
    ) -> Pattern | bool | None:
        """Return a pattern with these lengths, or False if there is none, or None if undecided."""
        formula, n = self._formula(remainder, block, head, tail, new)
        with Cadical195(bootstrap_with=[*formula.clauses, (formula.within_count,)]) as solver:
            if not (outcome := _solved(solver, [], _CONFLICTS)):
                return outcome
            colored = formula.colored(_preferred_model(solver, formula.preferences()))
        cutter = Cutter(self._definition, n, formula.grid, colored)
        return self._claim.proved(cutter.pattern(formula.parts))

    def _by_cutting(self, remainder: int, modulus: int, new: int, longest: int) -> Pattern | None:
        """Return a pattern from the shortest graph whose minimum coloring has a block to repeat."""
        definition, sequence = self._definition, self._claim.sequence
        block = definition.length.slope * modulus
        first = max(definition.start, definition.expression.first_with(block + 1))
        first += (remainder - first) % modulus
        for n in range(first, definition.expression.first_with(longest) + modulus, modulus):
            if sequence.at(n) + sequence.first * new == sequence.at(n + sequence.first * modulus):
                guesses = map(self._claim.proved, self._cutter(n).repeatable(block, new))
                if pattern := next(filter(None, guesses), None):
                    return pattern
        return None


def _solved(solver: Any, assumptions: list[int], conflicts: int) -> bool | None:
    pulse()
    solver.conf_budget(conflicts)
    outcome: bool | None = solver.solve_limited(assumptions)
    return outcome


def _preferred_model(solver: Any, preferences: Iterable[list[int]]) -> list[int]:
    """Return a model that meets each preference in turn, if those before it allow that."""
    model: list[int] = solver.get_model()
    undecided = 0
    for literals in preferences:
        outcome: bool | None = all(model[abs(each) - 1] == each for each in literals)
        if not outcome and (outcome := _solved(solver, literals, _CONFLICTS_OF_A_PREFERENCE)):
            model = solver.get_model()
        if outcome:
            solver.append_formula([each] for each in literals)
        elif (undecided := undecided + (outcome is None)) == _PATIENCE:
            break
    return model
