"""A SAT solver that logs its learned clauses for a DRAT proof, and notices if any are missing.

Glucose logs the clauses to a temporary file, and ignores a failed write, as on a full disk. But it
learns one clause at each conflict. So the log is read and emptied after each short run, and the
number of clauses is compared with the number of conflicts.
"""

from collections.abc import Sequence
from typing import Self

from pysat.solvers import Glucose4

from mdc.basics.files import failure_cause
from mdc.solvers.exact.engines.from_below import solve_briefly


class LostLogError(Exception):
    """The log is incomplete. The message says why."""


class LoggingSolver:
    def __init__(self) -> None:
        try:
            self._solver = Glucose4(with_proof=True)
        except OSError as error:
            raise LostLogError(f"the solver has no log ({failure_cause(error)})") from None
        self.learned: list[str] = []
        """The learned clauses as lines of DRAT, in the order in which they were learned."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._solver.delete()

    def add(self, clauses: Sequence[list[int]]) -> None:
        self._solver.append_formula(clauses)
        # Glucose logs copies of some clauses without their false literals. A proof checker does not
        # need them, so they are discarded.
        self._take_log()

    def decide(self, assumptions: Sequence[int]) -> bool:
        """Return whether the formula is satisfiable under the assumptions, and extend `learned`.

        Raise `LostLogError` if the log is incomplete.
        """
        while True:
            is_satisfiable = solve_briefly(self._solver, assumptions)
            # Deletions are left out, since a proof checker may not accept the deletion of a clause
            # from which a unit was derived.
            self.learned += (line for line in self._take_log() if _is_whole_clause(line))
            if len(self.learned) < self._solver.accum_stats()["conflicts"]:
                raise LostLogError("a part of the solver's log was lost, perhaps to a full disk")
            if is_satisfiable is not None:
                return is_satisfiable

    def get_model(self) -> list[int]:
        return list(self._solver.get_model())

    def get_core(self) -> list[int]:
        return list(self._solver.get_core())

    def _take_log(self) -> list[str]:
        """Return the lines of the log, and empty its file."""
        lines: list[str] = self._solver.get_proof()
        self._solver.prfile.seek(0)
        self._solver.prfile.truncate()
        return lines


def _is_whole_clause(line: str) -> bool:
    """Return whether a DRAT line adds a clause, and was not cut short."""
    return line.endswith(" 0") and "d" not in line
