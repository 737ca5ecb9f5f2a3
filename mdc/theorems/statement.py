"""Find the simplest way to state a sequence: its formula or cases, its range and its exceptions."""

from typing import NamedTuple

from mdc.basics.closed_forms import ClosedForm, closed_forms
from mdc.theorems.sequence import PeriodicSequence

MANY_EXCEPTIONS = 4
"""Fewer exceptions than this are always stated by their values, and never in a table."""


class Case(NamedTuple):
    """The formula for the n that leave one of `remainders` when divided by `modulus`."""

    formula: ClosedForm
    modulus: int
    remainders: list[int]

    def includes(self, n: int) -> bool:
        return n % self.modulus in self.remainders


class Statement(NamedTuple):
    """The parts of a theorem's sentence."""

    cases: list[Case]
    """The cases, of which the last is the most frequent. A short formula is a single case."""
    start: int
    """The cases hold for all n from this one on, but for the exceptions."""
    exceptions: dict[int, list[int]]
    """For each number, the exceptional n that have it. It is empty if `corrections` is not."""
    corrections: dict[int, list[int]]
    """A shorter way to state many exceptions: for each amount, the n whose number is that much
    above the formula.
    """
    before: dict[int, int]
    """The numbers for the n below `start`."""
    departures: frozenset[int]
    """Every n, below `start` or not, whose number differs from what the cases give."""

    @property
    def exceptional(self) -> list[int]:
        """The departures from `start` on, in increasing order."""
        return sorted(n for n in self.departures if n >= self.start)


def simplest_statement(sequence: PeriodicSequence) -> Statement:
    cases = _simplest_cases(sequence)
    early = {n: sequence.at(n) for n in range(sequence.smallest, sequence.first)}
    errors = {
        n: error
        for n, number in early.items()
        if (error := number - next(each for each in cases if each.includes(n)).formula.at(n))
    }

    def starting_at(start: int) -> Statement:
        exceptions, corrections = dict[int, list[int]](), dict[int, list[int]]()
        for n in (later := [each for each in errors if each >= start]):
            exceptions.setdefault(early[n], []).append(n)
            corrections.setdefault(errors[n], []).append(n)
        before = {n: early[n] for n in early if n < start}
        if len(later) >= max(MANY_EXCEPTIONS, 2 * len(corrections)):
            return Statement(cases, start, {}, corrections, before, frozenset(errors))
        return Statement(cases, start, exceptions, {}, before, frozenset(errors))

    # The range may begin with an exception only if that is one of a long list.
    return min(
        (
            each
            for each in map(starting_at, (*early, sequence.first))
            if each.start not in errors
            or len(each.corrections.get(errors[each.start], ())) > MANY_EXCEPTIONS
        ),
        key=_length,
    )


def _length(statement: Statement) -> int:
    """Estimate how many numbers and phrases it takes to state the small values."""
    exceptions = sum(1 + len(where) for where in statement.exceptions.values())
    corrections = sum(3 + len(where) for where in statement.corrections.values())
    before = len(statement.before)
    return exceptions + corrections + (before + 2 * min(before, 2))


def _simplest_cases(sequence: PeriodicSequence) -> list[Case]:
    """Return the fewest cases whose formulas differ only in their constants.

    Among those, a formula with a smaller divisor is simpler, and then one that `closed_forms` lists
    earlier.
    """
    period, step = sequence.period, sequence.step
    known = range(sequence.first, sequence.first + period)

    def groups(form: ClosedForm) -> list[tuple[ClosedForm, list[int]]]:
        """Return the remainders for each constant that the form needs, the largest group last."""
        remainders: dict[ClosedForm, list[int]] = {}
        for n in sorted(known, key=lambda n: n % period):
            remainders.setdefault(form.through(n, sequence.at(n)), []).append(n % period)
        return sorted(remainders.items(), key=lambda group: len(group[1]))

    def complexity(form: ClosedForm) -> tuple[int, int, bool, int]:
        found = groups(form)
        return len(found), form.divisor, bool(form.shift), -len(found[-1][1])

    divisors = [each for each in range(1, period + 1) if not period % each]
    forms = (
        form
        for divisor in divisors
        if not step * divisor % period
        for form in closed_forms(divisor, step * divisor // period)
    )
    cases = []
    for formula, remainders in groups(min(forms, key=complexity)):
        # Remainders such as 0, 2 and 4 modulo 6 are better stated with a smaller modulus.
        modulus = next(
            d for d in divisors if {(r + d) % period for r in remainders} == {*remainders}
        )
        cases.append(Case(formula, modulus, [each for each in remainders if each < modulus]))
    return cases
