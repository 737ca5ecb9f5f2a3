"""Long loops say how far they are. A listener shows it, and cancels the work by raising."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[str, float | None], None]
"""Takes what is being done (nothing, for a `pulse`) and the fraction finished, if known."""

BLOCK = 1 << 15
READING = "Reading"
"""Reported just before each read of the input, which may have to wait."""
SEARCHING = "Searching"
"""Begins each report of the bounds on χd."""

_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def also_calling(check: Callable[[], None]) -> Iterator[None]:
    """`check` too is called at each report, and may cancel the work."""
    outer = _listener.get()

    def listen(task: str, fraction: float | None) -> None:
        with listening(outer):
            report(task, fraction)
            check()

    with listening(listen):
        yield


def report(task: str, fraction: float | None = None) -> None:
    if listener := _listener.get():
        listener(task, fraction)


def pulse() -> None:
    """A chance to cancel, with no news."""
    report("")


def blocks(steps: range, task: str) -> Iterator[range]:
    """`steps` in pieces, with a report between each two."""
    for start in range(0, len(steps), BLOCK):
        if start:
            report(task, start / len(steps))
        yield steps[start : start + BLOCK]
