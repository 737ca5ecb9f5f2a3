"""The work on a family that runs in a worker process: solving a member, and proving the theorem."""

import time
from typing import NamedTuple

from mdc.basics.errors import OUT_OF_MEMORY, InputError
from mdc.basics.progress import ending_at
from mdc.colorings.solving import find_coloring
from mdc.graphs.families.family import Family
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort, Solution
from mdc.surveys.questions.cells import Setting
from mdc.surveys.questions.questions import Questions
from mdc.theorems.checks import FailedCheckError
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.patterns.pattern import Pattern
from mdc.theorems.proving import ProvedFamily, prove_family
from tui.model.solving.filtering import Outcome, outcomes_of

_MAX_ORDER, _MAX_SIZE = 20_000, 100_000
"""The limits of a member that is built without being asked for. A larger one takes much memory."""
_MAX_KEPT = 3_000
"""The most vertices plus edges of a member whose coloring is kept, to be drawn."""
_PROOF_MINUTES = 2


class SolvedMember(NamedTuple):
    """What the list knows of one member."""

    order: int = 0
    size: int = 0
    bounds: tuple[int, int] | None = None
    """The bounds on its number, or None if it was not solved."""
    colored: tuple[Shape, Solution] | None = None
    """The graph and the best coloring found, unless the graph is large."""
    failure: str = ""
    """Why the member was not solved."""


def _built(family: Family, value: int) -> Shape:
    order, size, *_ = family.expression.size({family.parameter: value})
    if order > _MAX_ORDER or size > _MAX_SIZE:
        limits = f"{_MAX_ORDER:,} vertices and {_MAX_SIZE:,} edges"
        raise InputError(f"the list solves graphs of up to {limits}")
    return family.member(value)


def solve_member(family: Family, value: int, seconds: float) -> SolvedMember:
    try:
        graph = _built(family, value)
        coloring = find_coloring(graph, Effort(seconds, cores=1), least=family.least).checked()
    except InputError as error:
        return SolvedMember(failure=error.cause)
    is_kept = graph.n + len(graph.word) <= _MAX_KEPT
    colored = (coloring.graph, coloring.solution) if is_kept else None
    return SolvedMember(graph.n, len(graph.word), coloring.solution.bounds, colored)


def filter_member(
    family: Family, value: int, questions: Questions, setting: Setting
) -> tuple[Outcome, str]:
    """Return whether a member meets a filter's condition, and why if that is undecided."""
    try:
        graph = _built(family, value)
    except InputError as error:
        return Outcome.UNDECIDED, error.cause
    [outcome], why = outcomes_of(questions, graph, {family.parameter: value}, setting)
    return outcome, why


def prove(family: Family) -> ProvedFamily | str:
    """Return the family's theorem, or else the reason why it has none."""
    try:
        return prove_family(family, 60 * _PROOF_MINUTES)
    except InputError as error:
        return error.cause
    except TimeoutError:
        return f"none was found in {_PROOF_MINUTES} minutes; `mdc prove` has no limit"
    except (MemoryError, FailedCheckError) as error:
        return str(error)


def find_patterns(proved: ProvedFamily) -> list[Pattern]:
    """Return the theorem's patterns, or raise `InputError` with the reason why there are none."""
    try:
        with ending_at(time.monotonic() + 60 * _PROOF_MINUTES):
            return FamilyColorings(proved).patterns
    except TimeoutError:
        cause = f"no pattern was found in {_PROOF_MINUTES} minutes; `mdc prove` has no limit"
        raise InputError(cause) from None
    except MemoryError:
        raise InputError(OUT_OF_MEMORY) from None
