"""The part of the search that runs in a worker."""

from collections.abc import Callable
from typing import NamedTuple

from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.model import TooLargeError
from mdc.solvers.exact.problem import Finding, Pairs, Problem


class SearchTask(NamedTuple):
    n: int
    edges: Pairs
    reach: Pairs
    upper: int | None
    """The colors of the best coloring so far. Without one, the worker begins greedily."""
    from_above: bool = False

    def run(self, tell: Callable[[Finding], None]) -> Finding:
        from mdc.solvers.exact import proving  # Only a worker needs PySAT.

        problem, upper = Problem(self.n, self.edges, self.reach), self.upper
        if upper is None:
            first = first_finding(problem)
            if first.lower_bound == (upper := first.color_count):
                return first
            tell(first)
        try:
            return (proving.from_above if self.from_above else proving.from_below)(
                problem, upper, tell
            )
        except TooLargeError:
            return Finding()
