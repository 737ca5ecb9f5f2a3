"""Find the least cost of a program by refuting one target after another, a small step at a time."""

import time
from collections.abc import Callable, Generator, Sequence

Attempt = Generator[None, None, list[int] | None]
"""A search that yields after each small step. It returns the columns of a solution that costs at
most its target, or None once it has proved that there is none.
"""
Method = Callable[[int], Attempt]
"""A function that starts an `Attempt` for a target."""

_WINNERS_SHARE = 4
"""The method that refuted the last target gets this many times the time of each other one."""


class GaveUpError(Exception):
    """Raised by an `Attempt` whose method cannot decide this target, nor any higher one."""


class RisingTarget:
    """A search for a solution that costs at most `target`, which rises whenever there is none.

    The methods take turns at each target. At least one of them must never give up.
    """

    def __init__(self, target: int, methods: Sequence[Method]) -> None:
        self.target = target
        self.solution: list[int] | None = None
        self._shares = dict.fromkeys(methods, 1)
        self._restart()

    def skip_to(self, target: int) -> None:
        """Raise the target without a search, because lower ones are refuted or do not matter."""
        if target > self.target:
            self.target = target
            self._restart()

    def step(self) -> None:
        """Let the method whose turn it is do a little work. There must be no `solution` yet."""
        assert self.solution is None
        method, began = min(self._shares, key=self._spent.__getitem__), time.monotonic()
        try:
            next(self._attempts[method])
            self._spent[method] += (time.monotonic() - began) / self._shares[method]
        except GaveUpError:
            del self._shares[method]
        except StopIteration as end:
            self.solution = end.value
            if end.value is None:
                self._shares = {**dict.fromkeys(self._shares, 1), method: _WINNERS_SHARE}
                self.skip_to(self.target + 1)

    def _restart(self) -> None:
        self._attempts = {method: method(self.target) for method in self._shares}
        self._spent = dict.fromkeys(self._shares, 0.0)
