"""Turn a strip and its sweep into a proof for all n (docs/sweep.md, "For all n")."""

import time
from typing import NamedTuple

from mdc.basics.errors import OUT_OF_MEMORY, InputError
from mdc.basics.progress import also_calling, report
from mdc.graphs.families.family import Family
from mdc.graphs.rules import Rule
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.sweep import Sweep
from mdc.theorems import checks
from mdc.theorems.members import Member, SweptFamily
from mdc.theorems.repetition import Pieces, chromatic_bound, repetition
from mdc.theorems.sequence import PeriodicSequence

MAX_STATES = 4_000_000
"""The most states in a step. With the sweep's plans and cache, they stay within 2 GB."""


class Method(NamedTuple):
    """The figures of a proof, from which its explanation is written."""

    slab_order: int
    """The number of vertices in a repeated slab."""
    reach: int
    is_ring: bool
    long_from: int
    """The least n whose graph is long enough to have the repeated part."""
    end_layers: int
    """How many layers at each end may be swept differently from those between."""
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
    has_margin: bool = False
    """Whether some slabs differ from the repeated one, as those at the ends of a row do."""


class ProvedFamily(NamedTuple):
    """The number of every graph of a family."""

    family: str
    parameter: str
    rule: Rule
    least: bool
    drops_directions: bool
    """Whether the expression gives digraphs, but the number is that of their underlying graphs."""
    exempts_vertices: bool
    """Whether a graph has an isolated vertex that could not dominate a class, and so need not."""
    sequence: PeriodicSequence
    method: Method


def prove_family(family: Family, seconds: float | None) -> ProvedFamily:
    """Prove the number of every member of `family`.

    Raise `InputError` if it is no strip, `TimeoutError` or `MemoryError` if those run out, and
    `checks.FailedCheckError` if the result is wrong.
    """
    deadline = Effort(seconds).deadline(time.monotonic())

    def check_the_time() -> None:
        if time.monotonic() >= deadline:
            raise TimeoutError("the time ran out")

    try:
        with also_calling(check_the_time):
            report("Building the graphs")
            return _Prover(SweptFamily(family)).prove()
    except TooWideError as error:
        raise MemoryError(f"the strip is too wide: {error}") from None
    except MemoryError:
        raise MemoryError(OUT_OF_MEMORY) from None


class _Prover:
    """One proof. All its graphs share one `Sweep`, and so the work on the steps that they share."""

    def __init__(self, family: SweptFamily) -> None:
        self._family, self._began = family, time.monotonic()
        self._sweep = Sweep(MAX_STATES, family.memory)
        self._has_homes, self._has_isolated = family.rule.has_homes, False
        first_long = [family.member(family.long_from + more) for more in range(family.stride + 1)]
        self._first_long, self._pieces = first_long[0], Pieces.of(first_long)
        for member in first_long:
            self._check_declaration(member)
        self._colors = None if self._has_homes else chromatic_bound(self._sweep, self._pieces)

    def prove(self) -> ProvedFamily:
        family, start = self._family, self._sweep.covering_start(self._colors)
        found = repetition(self._sweep, start, self._pieces)
        first, period = family.long_from + found.start * family.stride, found.blocks * family.stride
        values = self._numbers_below(first + period)
        proved = PeriodicSequence(first + period - len(values), first, period, found.cost, values)
        sequence = proved.simplified()
        for n in range(first + period, first + period + 2 * family.stride):
            if self._number(family.member(n)) != sequence.at(n):
                raise checks.FailedCheckError(n, family, "the sweep breaks its own period")
        method = Method(
            slab_order=len(self._pieces.block) // (family.stride * family.expression.length.slope),
            reach=family.reach,
            is_ring=family.is_ring,
            has_margin=family.margin > 0,
            long_from=family.long_from,
            end_layers=family.end_layers,
            colors=self._colors,
            most_states=self._sweep.most_states,
            repeats_from=family.end_layers + found.start * family.block_layers,
            layers=found.blocks * family.block_layers,
            unsimplified=proved,
            compared=checks.compare_with_search(family, sequence, time.monotonic() - self._began),
        )
        expression, rule = family.expression, family.rule
        return ProvedFamily(
            expression.text,
            expression.parameter,
            rule,
            family.least,
            drops_directions=expression.is_directed and (family.least or not rule.keeps_directions),
            exempts_vertices=self._has_isolated and rule.exempts_isolated,
            sequence=sequence,
            method=method,
        )

    def _numbers_below(self, stop: int) -> tuple[int, ...]:
        """Return the numbers for the n below `stop`, from the last n that has no graph on."""
        backwards = []
        for n in reversed(range(stop)):
            report(f"Solving {self._family.expression.parameter} = {n}, and then the smaller ones")
            try:
                member = self._family.member(n)
            except InputError:
                if n >= self._family.long_from:  # The graph exists, but is too large to build.
                    raise
                break
            backwards.append(self._number(member))
        return tuple(reversed(backwards))

    def _number(self, member: Member) -> int:
        """Return the number of a graph, once its slabs and its coloring have passed the checks."""
        if member.n >= self._family.long_from:
            self._check_declaration(member)
        # The steps near a graph's far end take much memory, and few other graphs share them.
        with self._sweep.forgetting_if_crowded():
            solved = self._sweep.solve(member.plans, self._has_homes, self._colors or 1)
        checks.check_coloring(self._family, member, solved)
        self._has_isolated |= not all(member.instance.neighbors)
        return solved.number

    def _check_declaration(self, member: Member) -> None:
        checks.check_slabs(self._family, member, self._first_long)
        if member.plans != self._pieces.plans(member.n):
            raise checks.FailedCheckError(member.n, self._family, "the sweep's steps do not repeat")
