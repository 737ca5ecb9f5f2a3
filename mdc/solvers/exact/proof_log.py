"""A SAT solver that keeps the clauses which it learns, and notices if one is lost.

Glucose logs them to a temporary file, and ignores a failed write, as on a full disk. But it learns
one clause at each conflict. So the log is read and emptied after each short run, and its clauses
are counted against the conflicts.
"""

from collections.abc import Sequence
from typing import Self

from pysat.solvers import Glucose4

from mdc.basics.files import failure_cause
from mdc.solvers.exact.engines.from_below import try_a_while


class LostLogError(Exception):
    """The log is incomplete. The message says why."""


class LoggingSolver:
    def __init__(self) -> None:
        try:
            self._solver = Glucose4(with_proof=True)
        except OSError as error:
            raise LostLogError(f"the solver has no log ({failure_cause(error)})") from None
        self.learnt: list[str] = []
        """Each clause as a line of DRAT, in the order in which it was learnt."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._solver.delete()

    def add(self, clauses: Sequence[list[int]]) -> None:
        self._solver.append_formula(clauses)
        # It has logged copies of some without their false literals. A checker needs no such help.
        self._take_log()

    def decide(self, assumptions: Sequence[int]) -> bool:
        while True:
            is_possible = try_a_while(self._solver, assumptions)
            # Deletions are left out, since a checker may not take that of a clause behind a unit.
            self.learnt += (line for line in self._take_log() if _is_whole_clause(line))
            if len(self.learnt) < self._solver.accum_stats()["conflicts"]:
                raise LostLogError("a part of the solver's log was lost, perhaps to a full disk")
            if is_possible is not None:
                return is_possible

    def get_model(self) -> list[int]:
        return list(self._solver.get_model())

    def get_core(self) -> list[int]:
        return list(self._solver.get_core())

    def _take_log(self) -> list[str]:
        lines: list[str] = self._solver.get_proof()
        self._solver.prfile.seek(0)
        self._solver.prfile.truncate()
        return lines


def _is_whole_clause(line: str) -> bool:
    return line.endswith(" 0") and "d" not in line
