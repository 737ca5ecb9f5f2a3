"""Turn a strip and its sweep into a proof for all n (docs/sweep.md, "For all n")."""

import time
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.progress import also_calling, report
from mdc.graphs.families.strip_expression import StripExpression
from mdc.graphs.rules import UNDIRECTED, Rule, rule_for_input
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.sweep import Sweep
from mdc.theorems import checks
from mdc.theorems.members import Family, Member
from mdc.theorems.repetition import Pieces, chromatic_bound, repetition
from mdc.theorems.sequence import PeriodicSequence


class Method(NamedTuple):
    """The figures of a proof, from which its explanation is written."""

    slab_order: int
    """The number of vertices in a repeated slab."""
    reach: int
    is_ring: bool
    long_from: int
    """The least n whose graph is long enough to have the repeated part."""
    colors: int | None
    """The chromatic number's maximum over the long graphs, or None under a rule with homes."""
    most_states: int
    repeats_from: int
    """The number of layers after which the sweep is in the stage that comes again."""
    layers: int
    """The number of layers after which that stage comes again."""
    unsimplified: PeriodicSequence
    """The sequence as the repeated stage proves it, before its least period is found."""
    compared: range
    """The values of n for which the other solvers proved the same number."""


class ProvedFamily(NamedTuple):
    """The number of every graph of a family."""

    family: str
    parameter: str
    rule: Rule
    least: bool
    sequence: PeriodicSequence
    method: Method


def prove_family(text: str, rule: Rule, *, least: bool, seconds: float | None) -> ProvedFamily:
    """Prove the number under `rule`, or the least χd of any orientation, for a strip expression.

    Raise `InputError` if it is no strip, `TimeoutError` or `MemoryError` if those run out, and
    `checks.FailedCheckError` if the result is wrong.
    """
    rule_for_input(rule, least=least)
    deadline, expression = Effort(seconds).deadline(time.monotonic()), StripExpression(text)
    if rule.keeps_directions and not (least or expression.is_directed):
        rule = UNDIRECTED

    def check_the_time() -> None:
        if time.monotonic() >= deadline:
            raise TimeoutError("the time ran out")

    try:
        with also_calling(check_the_time):
            sequence, method = _Prover(Family(expression, rule, least=least)).prove()
    except TooWideError as error:
        raise MemoryError(f"the strip is too wide: {error}") from None
    return ProvedFamily(expression.text, expression.parameter, rule, least, sequence, method)


class _Prover:
    """One proof. All its graphs share one `Sweep`, and so the work on the steps that they share."""

    def __init__(self, family: Family) -> None:
        self._family, self._sweep = family, Sweep()
        self._has_homes, self._began = family.rule.home is not None, time.monotonic()
        report("Building the graphs")
        self._long = self._members(family.long_from, 2 * family.stride)
        self._pieces = Pieces.of(self._long[: family.stride + 1])
        self._check_declaration(self._long)
        self._colors = (
            None if self._has_homes else chromatic_bound(self._sweep, family, self._pieces)
        )

    def prove(self) -> tuple[PeriodicSequence, Method]:
        family, start = self._family, self._sweep.covering_start(self._colors)
        found = repetition(self._sweep, start, family, self._pieces)
        first, period = family.long_from + found.start * family.stride, found.blocks * family.stride
        values = {n: self._long_number(n) for n in range(family.long_from, first + period)}
        values |= self._short_numbers()
        proved = PeriodicSequence(
            min(values), first, period, found.cost, tuple(values[n] for n in sorted(values))
        )
        sequence = proved.simplified()
        beyond = self._members(first + period + family.stride, family.stride)
        self._check_declaration(beyond)
        for member in (*self._long, *beyond):
            if self._checked_number(member) != sequence.at(member.n):
                raise checks.FailedCheckError(member.n, family, "the sweep breaks its own period")
        method = Method(
            slab_order=len(self._pieces.block) // (family.stride * family.expression.slope),
            reach=family.reach,
            is_ring=family.is_ring,
            long_from=family.long_from,
            colors=self._colors,
            most_states=self._sweep.most_states,
            repeats_from=family.end_layers + found.start * family.block_layers,
            layers=found.blocks * family.block_layers,
            unsimplified=proved,
            compared=checks.compare_with_search(family, sequence, time.monotonic() - self._began),
        )
        return sequence, method

    def _members(self, start: int, count: int) -> list[Member]:
        return [self._family.member(n) for n in range(start, start + count)]

    def _check_declaration(self, members: list[Member]) -> None:
        checks.check_slabs(self._family, [self._long[0], *members])
        checks.check_plans(self._family, members, self._pieces)

    def _long_number(self, n: int) -> int:
        """Return the number of a long graph, without building it."""
        self._report_solving(n)
        return self._sweep.solve(self._pieces.plans(n), self._has_homes, self._colors or 1).number

    def _short_numbers(self) -> dict[int, int]:
        """Return the numbers below the long graphs, down to the first n that has no graph."""
        numbers = {}
        for n in reversed(range(self._family.long_from)):
            try:
                member = self._family.member(n)
            except InputError:
                break
            numbers[n] = self._checked_number(member)
        return numbers

    def _checked_number(self, member: Member) -> int:
        """Return the number of a built graph, once the checker has accepted its coloring."""
        self._report_solving(member.n)
        solved = self._sweep.solve(member.plans, self._has_homes, self._colors or 1)
        checks.check_coloring(self._family, member, solved)
        return solved.number

    def _report_solving(self, n: int) -> None:
        report(f"Solving {self._family.expression.parameter} = {n}")
