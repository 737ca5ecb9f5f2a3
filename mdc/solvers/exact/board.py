"""What the engines of one worker know of the bounds, from one another and from other workers."""

from collections.abc import Callable

from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.problem import Finding, Problem


class Board:
    def __init__(self, problem: Problem, bounds: tuple[int, int], channel: Channel) -> None:
        self.problem = problem
        self._bounds, self._channel = bounds, channel
        self.last = Finding()
        """The finding that closed the bounds. It is the worker's last news."""

    @property
    def lower(self) -> int:
        return max(self._bounds[0], (self._channel.heard or self._bounds)[0])

    @property
    def upper(self) -> int:
        return min(self._bounds[1], (self._channel.heard or self._bounds)[1])

    @property
    def is_closed(self) -> bool:
        return self.lower >= self.upper

    def tell(self, finding: Finding) -> None:
        lower, upper = self.lower, self.upper
        self._bounds = max(lower, finding.lower_bound), min(upper, finding.color_count or upper)
        if self._bounds[0] >= self._bounds[1] and lower < upper:
            self.last = finding
        elif self._bounds != (lower, upper) or finding.setback or finding.certificate:
            self._channel.tell(finding)


Engine = Callable[[Board], None]
