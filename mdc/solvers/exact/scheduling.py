"""Assign the search algorithms (*engines*) to worker processes, and let them take turns there."""

import contextvars
import threading
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from mdc.basics.progress import also_calling, pulse
from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.engines import starters
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState

_TURN = 0.03
"""The length of one engine's turn, in seconds."""
_KEPT_AFTER_PROGRESS = 0.5
"""After a turn in which an engine improves a bound, only this part of its time is held against it.
So the engine that makes progress gets more turns, and none is left out for good.
"""
_LARGE = 128
_HUGE = 1_000
"""From this order on, only `from_below` and the sweep are likely to finish, and they need time."""


class ScheduledEngine(NamedTuple):
    """A search algorithm (*engine*), and how much of a worker's time it gets."""

    start: Callable[[SearchState], None]
    """The engine's function in `engines/starters.py`."""
    share: float
    """Its share of the time, relative to the other engines in the worker."""
    delay: float = 0.0
    """For this many seconds at the start, it runs only if all other engines are delayed or done."""
    advances_silently: bool = False
    """Whether it works toward the number without reporting bounds. If so, it does not lose time to
    an engine that improves one.
    """

    @property
    def name(self) -> str:
        return self.start.__name__.removeprefix("start_")


def engine_groups(n: int, cores: int) -> list[list[ScheduledEngine]]:
    """Return the engines for a graph on n vertices, as one list for each worker (at most three).

    `from_below` settles most graphs at once, so the engines beside it start after a delay.
    """
    below = ScheduledEngine(starters.start_from_below, 4)
    kernel = ScheduledEngine(starters.start_bitmask_search, 12, delay=0.8)
    local = ScheduledEngine(starters.start_local_search, 16 if n >= _LARGE else 0.5, delay=0.15)
    above = ScheduledEngine(starters.start_from_above, 4, delay=0.3)
    # On a long narrow graph, its first bounds would only take time from the sweep.
    cover = ScheduledEngine(starters.start_set_cover, 8, delay=2.0 if n >= _LARGE else 0.0)
    sweep = _sweep(n)
    if cores == 1:
        delayed = cover._replace(delay=0.15), sweep._replace(delay=0.15)
        return [[below, kernel, local, above, *delayed]]
    if cores > 2:
        return [[below, kernel], [sweep, cover], [local, above]]
    if n >= _HUGE:
        return [[below], [sweep, local, above, cover]]
    return [[below, kernel, local, above], [sweep, cover]]


def general_engine_groups(n: int, cores: int) -> list[list[ScheduledEngine]]:
    """Return the engines that also serve a best orientation and pins, in a list for each worker."""
    below = ScheduledEngine(starters.start_from_below, 2)
    above = ScheduledEngine(starters.start_from_above, 1)
    if cores == 1:
        return [[below, above._replace(delay=0.4), _sweep(n)._replace(delay=0.15)]]
    return [[below], [_sweep(n), above]]


def _sweep(n: int) -> ScheduledEngine:
    """Return the sweep, which ends at once unless the graph is narrow. On a long narrow graph it is
    the only engine with a chance, so it gets most of the time.
    """
    return ScheduledEngine(starters.start_sweep, 64 if n >= _LARGE else 2, advances_silently=True)


class SearchTask(NamedTuple):
    """The job that is sent to one worker: build the problem, and run some engines on it."""

    build_problem: Callable[[], Problem]
    bounds: tuple[int, int]
    engines: Sequence[ScheduledEngine]
    begins_greedily: bool = False
    """Whether to report the greedy coloring and bounds before the engines start."""

    def run(self, channel: Channel) -> Finding:
        """Run the engines until the bounds meet or all engines end.

        Return this worker's result that made the bounds meet, or else an empty `Finding`.
        """
        state = SearchState(self.build_problem(), self.bounds, channel)
        if self.begins_greedily:
            state.report(first_finding(state.problem))
        _Scheduler(state, self.engines).run()
        return state.closing_finding


class _SearchOverError(Exception):
    """Raised inside an engine's thread to end it when the search is over."""


class _Scheduler:
    """Runs search algorithms (*engines*) in turns. Each has a thread, but only one runs at a time:
    when its turn is over, it blocks at its next call of `progress.pulse`.
    """

    def __init__(self, state: SearchState, engines: Sequence[ScheduledEngine]) -> None:
        self._state, self._start = state, time.monotonic()
        self._spent = dict.fromkeys(engines, 0.0)
        """The seconds used so far by each engine that has not ended."""
        self._resume: dict[ScheduledEngine, threading.Semaphore] = {}
        self._paused = threading.Semaphore(0)
        self._turn_ends = 0.0
        self._is_over = False
        self._failure: Exception | None = None

    def run(self) -> None:
        try:
            while self._spent and not self._state.is_closed:
                pulse()
                self._give_turn(min(self._spent, key=self._precedence))
                if self._failure:
                    raise self._failure
        finally:
            self._is_over = True
            for resume in self._resume.values():
                resume.release()

    def _precedence(self, entry: ScheduledEngine) -> tuple[bool, float]:
        """Return a sort key for who runs next: undelayed engines first, then by spent / share."""
        return time.monotonic() - self._start < entry.delay, self._spent[entry] / entry.share

    def _give_turn(self, entry: ScheduledEngine) -> None:
        """Start or resume an engine's thread, and wait until it pauses or ends."""
        began, improvements = time.monotonic(), self._state.improvements
        self._turn_ends, self._state.engine = began + _TURN, entry.name
        if entry in self._resume:
            self._resume[entry].release()
        else:
            self._resume[entry], context = threading.Semaphore(0), contextvars.copy_context()
            threading.Thread(
                target=context.run, args=(self._run_engine, entry), daemon=True
            ).start()
        self._paused.acquire()
        if entry in self._spent:
            self._spent[entry] += time.monotonic() - began
            if self._state.improvements > improvements:
                self._reward(entry)

    def _reward(self, entry: ScheduledEngine) -> None:
        """Give more turns to an engine that improved a bound, but not at a silent one's cost."""
        for each in self._spent:
            if each == entry or each.advances_silently:
                self._spent[each] *= _KEPT_AFTER_PROGRESS

    def _run_engine(self, entry: ScheduledEngine) -> None:
        """Run one engine in the current thread, pausing whenever its turn is over."""

        def wait_if_due() -> None:
            if not self._is_over and (self._state.is_closed or time.monotonic() > self._turn_ends):
                self._paused.release()
                self._resume[entry].acquire()
            if self._is_over:
                raise _SearchOverError

        try:
            with also_calling(wait_if_due):
                entry.start(self._state)
        except TooLargeError:
            self._state.report(
                Finding(setback=f"the SAT model would have over {MAX_CLAUSES:,} clauses")
            )
        except Exception as error:
            self._failure = error
        del self._spent[entry]
        self._paused.release()
