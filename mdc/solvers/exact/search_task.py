"""The part of the search that runs in a worker."""

from typing import NamedTuple

from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.problem import Finding, Pairs, Problem


class SearchTask(NamedTuple):
    n: int
    edges: Pairs
    reach: Pairs
    upper: int | None
    """The colors of the best coloring so far. Without one, the worker begins greedily."""
    from_above: bool = False

    def run(self, channel: Channel) -> Finding:
        from mdc.solvers.exact import proving  # Only a worker needs PySAT.

        problem, upper = Problem(self.n, self.edges, self.reach), self.upper
        if upper is None:
            first = first_finding(problem)
            if first.lower_bound == (upper := first.color_count):
                return first
            channel.tell(first)
        try:
            return (proving.from_above if self.from_above else proving.from_below)(
                problem, upper, channel
            )
        except TooLargeError:
            return Finding(setback=f"its model would have over {MAX_CLAUSES:,} clauses")
