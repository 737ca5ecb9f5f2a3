"""A formula that has a solution if fewer colors are enough, and a DRAT proof that it has none.

The proof is the log of one run of Glucose, which finds cores: groups of classes that need one more
than was known. Each group is then counted by itself, so that its bound is a single variable.
The solver is only ever given assumptions, so all that it learns follows from the formula.
"""

import time
from collections.abc import Iterator

from mdc.basics.progress import also_calling, report
from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.core_counter import CoreCounter, Tally
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.proof_log import LoggingSolver, LostLogError


class Refutation:
    """That `color_count` colors are needed."""

    def __init__(self, problem: Problem, color_count: int) -> None:
        self.color_count = color_count
        self.finding = Finding()
        """What the attempt has shown: a bound, and perhaps a coloring with fewer colors."""
        self.steps: list[str] | None = None
        self.obstacle = "the work was interrupted"
        """Why there are no steps, as long as there are none."""
        self.clauses: list[list[int]] = []
        self.model = model_for(problem, self._add_plainly)
        self._counter = CoreCounter(self.model.top, self._add)
        self._tallies = [Tally.of(each.is_used) for each in self.model.classes]

    @property
    def variable_count(self) -> int:
        return self._counter.top

    def seek(self, deadline: float) -> None:
        def check_the_time() -> None:
            if time.monotonic() > deadline:
                raise TimeoutError

        try:
            with LoggingSolver() as solver, also_calling(check_the_time):
                self._raise_bound(solver)
                self.steps = [*solver.learnt, "0"]
        except TimeoutError:
            self.obstacle = "the time ran out"
        except LostLogError as error:
            self.obstacle = str(error)

    def close(self) -> None:
        """End the formula. Its last two variables mean `color_count` colors, and one more."""
        whole, counts = Tally.joining(self._tallies), (self.color_count, self.color_count + 1)
        outputs = [self._counter.reaches(whole, count) for count in counts]
        limits = [self._counter.new_variable() for _ in counts]
        self.clauses += ([-output, limit] for output, limit in zip(outputs, limits, strict=True))
        self.clauses.append([-limits[0]])

    def _add_plainly(self, clause: list[int]) -> None:
        """Drop repeated literals and tautologies, which a strict checker refuses."""
        literals = dict.fromkeys(clause)
        if not any(-literal in literals for literal in literals):
            self.clauses.append(list(literals))

    def _add(self, clause: list[int]) -> None:
        if len(self.clauses) >= MAX_CLAUSES:
            raise TooLargeError
        self.clauses.append(clause)

    def _raise_bound(self, solver: LoggingSolver) -> None:
        given = bound = 0

        def is_possible(assumptions: list[int]) -> bool:
            nonlocal given
            solver.add(self.clauses[given:])
            given = len(self.clauses)
            return solver.decide(assumptions)

        limited = dict(self._limits(self._tallies))
        while bound < self.color_count:
            report("Proving", bound / self.color_count)
            if is_possible(list(limited)):
                self.finding = self.model.finding(solver.get_model())._replace(lower_bound=bound)
                self.color_count = bound
                return
            parts = [limited.pop(literal) for literal in solver.get_core()]
            joined = Tally.joining(parts)
            # Asked this, the solver learns the new bound as a unit clause.
            if is_possible([-self._counter.reaches(joined, joined.least + 1)]):
                raise RuntimeError("a core has a solution")
            joined.least, bound = joined.least + 1, bound + 1
            self._tallies = [*(each for each in self._tallies if each not in parts), joined]
            self.finding = Finding(bound)
            limited.update(self._limits([joined]))

    def _limits(self, tallies: list[Tally]) -> Iterator[tuple[int, Tally]]:
        """For each, the assumption that it has no more than it must."""
        for tally in tallies:
            if tally.least < tally.size:
                yield -self._counter.reaches(tally, tally.least + 1), tally
