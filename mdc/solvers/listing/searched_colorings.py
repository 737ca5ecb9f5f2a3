"""The minimum colorings of any graph, which a SAT solver finds one after another."""

from collections import Counter
from collections.abc import Iterator, Sequence
from types import TracebackType
from typing import Self

from mdc.basics.errors import InputError
from mdc.solvers.exact.engines.from_below import CoreSearch, decide
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.pinned import PinnedProblem
from mdc.solvers.listing.listing_model import ListingModel
from mdc.solvers.listing.summary import Summary


class SearchedColorings:
    """The colorings of a problem that have the fewest colors. Use it in a `with` statement.

    Creating it proves the minimum. Each coloring is a list in which equal numbers mark a class.
    """

    def __init__(self, problem: PinnedProblem) -> None:
        try:
            self._search = search = CoreSearch(problem, lambda: None, ListingModel)
        except TooLargeError:
            cause = f"the SAT model would have over {MAX_CLAUSES:,} clauses"
            raise InputError(f"this graph is too large to list its colorings: {cause}") from None
        assert isinstance(search.coloring_model, ListingModel)
        self._problem, self._model, self._solver = problem, search.coloring_model, search.oracle
        search.clauses.clear()
        search.compute()
        self.color_count = search.lower_bound
        # MaxSAT ends with assumptions that exactly the minimum colorings satisfy.
        self._solver.append_formula([[each] for each in (*search.sels, *search.sums)])
        self._class_of = {
            variable: number
            for number, each in enumerate(self._model.classes)
            for variable in each.members.values()
        }

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self._search.delete()

    def _solve(self, assumptions: Sequence[int]) -> list[int] | None:
        """Return the assignment of a minimum coloring that meets the assumptions, or None."""
        while decide(self._solver, assumptions):
            assignment: list[int] = self._solver.get_model()
            if not (clauses := list(self._model.missing_clauses(assignment))):
                return assignment
            self._solver.append_formula(clauses)
        return None

    def __iter__(self) -> Iterator[list[int]]:
        """Yield each coloring once, by a depth-first search over the place of each vertex.

        The search keeps only the last coloring, and the places already tried for each vertex.
        """
        places, merged = self._model.places, self._problem.merged
        tried: list[list[int]] = [[] for _ in places]
        chosen: list[int] = []
        assignment = self._solve(())
        while assignment:
            chosen += (
                next(variable for variable in variables if assignment[variable - 1] > 0)
                for variables in places[len(chosen) :]
            )
            yield [self._class_of[chosen[vertex]] for vertex in merged]
            assignment = None
            while chosen and not assignment:
                excluded = tried[vertex := len(chosen) - 1]
                excluded.append(-chosen.pop())
                if len(excluded) < len(places[vertex]):
                    assignment = self._solve(chosen + excluded)
                if not assignment:
                    excluded.clear()

    def summary(self) -> Summary:
        """Find out for each vertex whether it can be alone, and whether it can have company."""
        alone, merged = self._model.alone, self._problem.merged
        possible: set[int] = set()
        for literal in (*alone, *(-each for each in alone)):
            if literal not in possible and (assignment := self._solve([literal])):
                possible.update(assignment[each - 1] for each in alone)
        several = {each for each, size in Counter(merged).items() if size > 1}
        return Summary(
            [alone[each] in possible and each not in several for each in merged],
            [-alone[each] in possible or each in several for each in merged],
        )
