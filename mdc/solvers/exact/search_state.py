"""The state that the engines in one worker process share: the problem, and the bounds on χd."""

from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.problem import Finding, Problem


class SearchState:
    """The best bounds known to one worker, from its own engines or sent by the parent process."""

    def __init__(self, problem: Problem, bounds: tuple[int, int], channel: Channel) -> None:
        self.problem = problem
        self._bounds, self._channel = bounds, channel
        self.engine = ""
        """The name of the engine whose turn it is."""
        self.improvements = 0
        """How many times this worker's engines have improved a bound."""
        self.closing_finding = Finding()
        """The result that made the bounds meet, or an empty `Finding`. It is not sent over the
        channel, because the worker returns it when its task ends.
        """

    @property
    def lower(self) -> int:
        return max(self._bounds[0], (self._channel.received or self._bounds)[0])

    @property
    def upper(self) -> int:
        return min(self._bounds[1], (self._channel.received or self._bounds)[1])

    @property
    def is_closed(self) -> bool:
        """Whether the bounds have met, so that the search is over."""
        return self.lower >= self.upper

    def report(self, finding: Finding) -> None:
        """Record a new bound or coloring, and send it to the parent process if it adds anything.

        A result that makes the bounds meet is kept in `closing_finding` instead.
        """
        lower, upper, finding = self.lower, self.upper, finding._replace(engine=self.engine)
        self._bounds = max(lower, finding.lower_bound), min(upper, finding.color_count or upper)
        self.improvements += self._bounds != (lower, upper)
        if self._bounds[0] >= self._bounds[1] and lower < upper:
            self.closing_finding = finding
        elif self._bounds != (lower, upper) or finding.setback or finding.witness:
            self._channel.send(finding)
