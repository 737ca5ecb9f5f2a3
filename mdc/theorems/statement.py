"""Find the simplest way to state a sequence: its formula or cases, its range and its exceptions."""

from typing import NamedTuple

from mdc.basics.closed_forms import ClosedForm, closed_forms
from mdc.theorems.sequence import PeriodicSequence


class Case(NamedTuple):
    """The formula for the n that leave one of `remainders` when divided by the period."""

    formula: ClosedForm
    remainders: list[int]


class Statement(NamedTuple):
    cases: list[Case]
    """The cases, of which the last has the most remainders. A short formula is a single case."""
    start: int
    """The cases hold for all n from this one on, but for the exceptions."""
    exceptions: dict[int, int]
    before: dict[int, int]
    """The numbers for the n below `start`."""


def simplest_statement(sequence: PeriodicSequence) -> Statement:
    cases = _simplest_cases(sequence)
    formulas = {remainder: each.formula for each in cases for remainder in each.remainders}
    early = {n: sequence.at(n) for n in range(sequence.smallest, sequence.first)}
    departures = [n for n, number in early.items() if number != formulas[n % sequence.period].at(n)]

    def length(start: int) -> int:
        """Estimate the length of the statement. An exception takes two numbers to write, and each
        value before the range takes one, in a sentence of their own.
        """
        before = start - sequence.smallest
        return 2 * sum(n > start for n in departures) + (before + 2 if before else 0)

    start = min((n for n in (*early, sequence.first) if n not in departures), key=length)
    exceptions = {n: early[n] for n in departures if n > start}
    return Statement(cases, start, exceptions, {n: early[n] for n in early if n < start})


def _simplest_cases(sequence: PeriodicSequence) -> list[Case]:
    """Return the fewest cases whose formulas differ only in their constants.

    Among those, a formula with a smaller divisor is simpler, and then one that `closed_forms` lists
    earlier.
    """
    period, step = sequence.period, sequence.step
    known = range(sequence.first, sequence.first + period)

    def cases_with(form: ClosedForm) -> list[Case]:
        remainders: dict[ClosedForm, list[int]] = {}
        for n in sorted(known, key=lambda n: n % period):
            remainders.setdefault(form.through(n, sequence.at(n)), []).append(n % period)
        return sorted(map(Case._make, remainders.items()), key=lambda each: len(each.remainders))

    def complexity(cases: list[Case]) -> tuple[int, int, bool, int]:
        form = cases[0].formula
        return len(cases), form.divisor, bool(form.shift), -len(cases[-1].remainders)

    divisors = (d for d in range(1, period + 1) if not period % d and not step * d % period)
    forms = (form for d in divisors for form in closed_forms(d, step * d // period))
    return min(map(cases_with, forms), key=complexity)
