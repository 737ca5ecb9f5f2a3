"""A formula that is satisfiable if fewer colors suffice, and a DRAT proof that it is unsatisfiable.

The proof is the log of one run of the SAT solver Glucose. The run finds *cores*: groups of classes
in which one more class must be used than was known before. Each group then gets its own counter, so
that its bound is a single variable. Limits on the counts are given to the solver only as
assumptions, so every clause that it learns follows from the formula.
"""

from collections.abc import Iterator

from mdc.basics.progress import ending_at, report
from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.proof_log import LoggingSolver, LostLogError
from mdc.solvers.exact.totalizer import CounterNode, Totalizer


class Refutation:
    """An attempt to prove that `color_count` colors are needed. Call `seek`, and then `close`."""

    def __init__(self, problem: Problem, color_count: int) -> None:
        self.color_count = color_count
        self.finding = Finding()
        """What the attempt has shown: a lower bound, and perhaps a coloring with fewer colors."""
        self.steps: list[str] | None = None
        """The lines of the DRAT proof, or None if there is no complete proof."""
        self.obstacle = "the work was interrupted"
        """Why there is no proof. It applies only while `steps` is None."""
        self.clauses: list[list[int]] = []
        self.model = model_for(problem, self._add_simplified)
        self._counter = Totalizer(self.model.top, self._add)
        self._nodes = [CounterNode.of(each.is_used) for each in self.model.classes]

    @property
    def variable_count(self) -> int:
        return self._counter.top

    def seek(self, deadline: float) -> None:
        """Search for the proof until `deadline`. Set `steps` on success, or else `obstacle`."""
        try:
            with LoggingSolver() as solver, ending_at(deadline):
                self._raise_bound(solver)
                self.steps = [*solver.learned, "0"]
        except TimeoutError:
            self.obstacle = "the time ran out"
        except LostLogError as error:
            self.obstacle = str(error)

    def close(self) -> None:
        """Add the final clauses, which limit the formula to k - 1 colors, for k = `color_count`.

        Two new variables stand for "at least k colors" and "at least k + 1 colors". The last clause
        forbids k. A user can edit that clause to forbid k + 1 instead, and so get a coloring.
        """
        whole, counts = CounterNode.joining(self._nodes), (self.color_count, self.color_count + 1)
        outputs = [self._counter.at_least(whole, count) for count in counts]
        limits = [self._counter.new_variable() for _ in counts]
        self.clauses += ([-output, limit] for output, limit in zip(outputs, limits, strict=True))
        self.clauses.append([-limits[0]])

    def _add_simplified(self, clause: list[int]) -> None:
        """Add a clause, but drop repeated literals and tautologies, which checkers may refuse."""
        literals = dict.fromkeys(clause)
        if not any(-literal in literals for literal in literals):
            self.clauses.append(list(literals))

    def _add(self, clause: list[int]) -> None:
        if len(self.clauses) >= MAX_CLAUSES:
            raise TooLargeError
        self.clauses.append(clause)

    def _raise_bound(self, solver: LoggingSolver) -> None:
        """Raise the lower bound by one for each unsatisfiable core, until it is `color_count`.

        If a coloring with fewer colors turns up, it is minimum, and `color_count` is lowered to it.
        """
        given = bound = 0

        def is_satisfiable(assumptions: list[int]) -> bool:
            nonlocal given
            solver.add(self.clauses[given:])
            given = len(self.clauses)
            return solver.decide(assumptions)

        limited = dict(self._limits(self._nodes))
        while bound < self.color_count:
            report("Proving", bound / self.color_count)
            if is_satisfiable(list(limited)):
                self.finding = self.model.finding(solver.get_model())._replace(lower_bound=bound)
                self.color_count = bound
                return
            parts = [limited.pop(literal) for literal in solver.get_core()]
            joined = CounterNode.joining(parts)
            # Refuting this assumption makes the solver learn the new bound as a unit clause.
            if is_satisfiable([-self._counter.at_least(joined, joined.least + 1)]):
                raise RuntimeError("a core has a solution")
            joined.least, bound = joined.least + 1, bound + 1
            self._nodes = [*(each for each in self._nodes if each not in parts), joined]
            self.finding = Finding(bound)
            limited.update(self._limits([joined]))

    def _limits(self, nodes: list[CounterNode]) -> Iterator[tuple[int, CounterNode]]:
        """Yield (assumption, node) pairs. Each assumes that at most `node.least` of the node's
        variables are true. A node whose variables must all be true is skipped.
        """
        for node in nodes:
            if node.least < node.size:
                yield -self._counter.at_least(node, node.least + 1), node
