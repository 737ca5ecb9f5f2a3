"""Turn a family and its sweep into a proof for all n (docs/sweep.md, "For all n")."""

import time
from functools import partial
from itertools import chain
from typing import NamedTuple

from mdc.basics.advice.remedies import Tabulate
from mdc.basics.errors import OUT_OF_MEMORY, InputError
from mdc.basics.progress import also_calling, report
from mdc.basics.wording import counted
from mdc.graphs.families.family import Family
from mdc.graphs.families.slabs import Form
from mdc.graphs.rules import Rule
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.attempts import Attempt, attempts
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.kinds import Kinds, UnevenError
from mdc.solvers.sweep.sweep import Solved, Sweep
from mdc.theorems import checks
from mdc.theorems.members import Member, SweptFamily
from mdc.theorems.repetition import Pieces, Repetition, chromatic_bound, repetition
from mdc.theorems.sequence import PeriodicSequence

MAX_STATES = 4_000_000
"""The most states in a step. With the sweep's plans and cache, they stay within 2 GB."""


class BoundsApartError(InputError):
    """The prover takes the family, but its lower bound stays below its colorings."""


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
    """The chromatic number's maximum over the long graphs of a strip, unless the rule has homes."""
    most_states: int
    repeats_from: int
    """The number of layers after which the sweep is in the stage that comes again."""
    layers: int
    """The number of layers after which that stage comes again."""
    unsimplified: PeriodicSequence
    """The sequence as the repeated stage proves it, before its least period is found."""
    compared: range
    """The small values of n, for which the other solvers proved the same number."""
    has_margin: bool = False
    """Whether some slabs differ from the repeated one, as those at the ends of a row do."""
    hubs: int = 0
    has_far_edges: bool = False
    attempt: Attempt | None = None
    """The runs whose bounds meet, unless the family is a strip."""
    searched: tuple[int, ...] = ()
    """The small values of n whose numbers come from the search."""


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

    Raise `InputError` if the prover does not take it or its bounds do not meet, `TimeoutError` or
    `MemoryError` if those run out, and `checks.FailedCheckError` if the result is wrong.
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
        raise MemoryError(f"the family is too wide: {error}") from None
    except MemoryError:
        raise MemoryError(OUT_OF_MEMORY) from None


def solved_member(
    sweep: Sweep, member: Member, colors: int | None, attempt: Attempt | None
) -> Solved:
    """Sweep one graph with the `colors` or the `attempt` of its family's `Method`."""
    if not (member.kinds and attempt):
        return sweep.solve(member.plans, member.instance.has_homes, colors or 1)
    if attempt.clique not in (cliques := member.kinds.cliques()):
        attempt = attempt._replace(clique=cliques[0])  # A short graph may have other kinds.
    return attempt.on(sweep, member.plans)


class _Prover:
    """One proof. All its graphs share one `Sweep`, and so the work on the steps that they share."""

    def __init__(self, family: SweptFamily) -> None:
        self._family, self._began = family, time.monotonic()
        self._sweep = Sweep(MAX_STATES, family.memory)
        self._has_isolated = False
        first_long = [self._member(family.long_from + more) for more in range(family.stride + 1)]
        self._first_long, self._pieces = first_long[0], Pieces.of(first_long)
        self._wirings = checks.wirings_of(family, self._first_long)
        for member in first_long:
            self._check_declaration(member)
        self._colors: int | None = None
        self._attempt: Attempt | None = None
        self._searched: list[int] = []

    def prove(self) -> ProvedFamily:
        family, kinds = self._family, self._first_long.kinds
        found = self._repetition_with_bounds(kinds) if kinds else self._repetition_of_strip()
        first, period = (values := self._repeated(found)).start, len(values)
        numbers = self._numbers_below(first + period)
        proved = PeriodicSequence(first + period - len(numbers), first, period, found.cost, numbers)
        sequence = proved.simplified()
        for n in range(first + period, first + period + 2 * family.stride):
            if self._number(self._member(n)) != sequence.at(n):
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
            hubs=len(kinds.hubs) if kinds else 0,
            has_far_edges=bool(kinds and kinds.has_far_edges),
            attempt=self._attempt,
            searched=tuple(sorted(self._searched)),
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

    def _repetition_of_strip(self) -> Repetition:
        if not self._family.rule.has_homes:
            self._colors = chromatic_bound(self._sweep, self._pieces)
        return repetition(self._sweep, self._sweep.covering_start(self._colors), self._pieces)

    def _repetition_with_bounds(self, kinds: Kinds) -> Repetition:
        """Allow more and more long classes, until the bounds meet throughout a period."""
        sweep, pieces = self._sweep, self._pieces
        for attempt in attempts(sweep, self._first_long.plans, kinds):
            found = repetition(sweep, sweep.start(attempt.runs), pieces)
            swept = ((n, attempt.on(sweep, pieces.plans(n))) for n in self._repeated(found))
            if not (gap := next(((n, x.lower_bound) for n, x in swept if not x.best_run), None)):
                self._attempt = attempt
                return found
        assert gap
        parameter, (n, bound) = self._family.expression.parameter, gap
        raise BoundsApartError(
            f"the bounds do not meet: for {parameter} = {n} the prover shows that at least "
            f"{counted(bound, 'color')} must be used, but finds no coloring with so few",
            Tabulate(parameter),
        )

    def _repeated(self, found: Repetition) -> range:
        """Return the first values of n whose numbers the repetition carries on for ever."""
        first = self._family.long_from + found.start * self._family.stride
        return range(first, first + found.blocks * self._family.stride)

    def _numbers_below(self, stop: int) -> tuple[int, ...]:
        """Return the numbers for the n below `stop`, from the last n that has no graph on.

        The search takes a short graph with hubs or far edges that the sweep cannot settle.
        """
        family, backwards = self._family, []
        for n in reversed(range(stop)):
            report(f"Solving {family.expression.parameter} = {n}, and then the smaller ones")
            try:
                backwards.append(self._number(self._member(n)) or self._searched_number(n))
            except InputError:
                if n >= family.long_from:  # The graph exists, but is too large to build.
                    raise
                break
            except TooWideError:
                if n >= family.long_from or family.form is Form.STRIP:
                    raise
                backwards.append(self._searched_number(n))
        return tuple(reversed(backwards))

    def _member(self, n: int) -> Member:
        try:
            return self._family.member(n)
        except UnevenError as error:
            if n < self._family.long_from:  # The declaration promises nothing for a short graph.
                raise
            raise checks.FailedCheckError(n, self._family, str(error)) from None

    def _number(self, member: Member) -> int | None:
        """Return the number of a graph, once its slabs and its coloring have passed the checks.

        Return None if the bounds do not meet.
        """
        if member.n >= self._family.long_from:
            self._check_declaration(member)
        # The steps near a graph's far end take much memory, and few other graphs share them.
        with self._sweep.forgetting_if_crowded():
            solved = solved_member(self._sweep, member, self._colors, self._attempt)
        if not solved.best_run:
            return None
        checks.check_coloring(self._family, member, solved)
        self._has_isolated |= not all(member.instance.neighbors)
        return solved.lower_bound

    def _searched_number(self, n: int) -> int:
        with also_calling(partial(report, f"Searching {self._family.expression.parameter} = {n}")):
            coloring = checks.searched(self._family, n, Effort()).checked()
        if not coloring.solution.is_proved:
            raise TooWideError(coloring.solution.setback)
        self._searched.append(n)
        self._has_isolated |= len({*chain(*coloring.graph.arcs)}) < coloring.graph.n
        return coloring.color_count

    def _check_declaration(self, member: Member) -> None:
        checks.check_slabs(self._family, member, self._wirings)
        if member.plans != self._pieces.plans(member.n):
            raise checks.FailedCheckError(member.n, self._family, "the sweep's steps do not repeat")
