"""Progress reports and cancellation for long computations.

Long loops call `report` or `pulse`, which call the current listener. The listener can display the
progress, and can cancel the work by raising an exception.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

Listener = Callable[[str, float | None], None]
"""A progress callback. It takes the task's description ("" if the call is only a chance to cancel)
and the fraction done (None if unknown).
"""

BLOCK = 1 << 15
"""The number of steps in each range that `blocks` yields."""
READING = "Reading"
"""The progress text reported before each read of the input, since the read may block."""
SEARCHING = "Searching"
"""The prefix of every progress report that gives the current bounds on χd."""

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Send progress reports to `listener` within the block. None discards them."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def also_calling(check: Callable[[], None]) -> Iterator[None]:
    """Call `check` after the current listener at every report within the block.

    `check` can cancel the work by raising an exception.
    """
    outer = _listener.get()

    def listen(task: str, fraction: float | None) -> None:
        with listening(outer):
            report(task, fraction)
            check()

    with listening(listen):
        yield


def ending_at(deadline: float) -> AbstractContextManager[None]:
    """Raise `TimeoutError` at any report within the block after `deadline`, a monotonic time."""

    def check() -> None:
        if time.monotonic() > deadline:
            raise TimeoutError

    return also_calling(check)


def report(task: str, fraction: float | None = None) -> None:
    """Pass a task's description and the fraction done to the current listener, if there is one."""
    if listener := _listener.get():
        listener(task, fraction)


def pulse() -> None:
    """Let the progress listener cancel the work by raising an exception. No progress is shown."""
    report("")


def blocks(steps: range, task: str) -> Iterator[range]:
    """Yield `steps` in ranges of at most `BLOCK`, reporting progress on `task` between them."""
    for start in range(0, len(steps), BLOCK):
        if start:
            report(task, start / len(steps))
        yield steps[start : start + BLOCK]
