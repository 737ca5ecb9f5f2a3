"""The types and constants that a worker process and its parent use to communicate."""

from collections.abc import Callable
from typing import Any, NamedTuple

READY_LINE = b"mdc worker ready\n"
"""The line that a worker prints when it is ready. Earlier output comes from Python's start-up."""


class Channel:
    """A running task's connection to the parent process.

    The task calls `send` to pass an intermediate result to the parent.
    """

    def __init__(self, send: Callable[[Any], None]) -> None:
        self.send = send
        self.received: Any = None
        """The latest value that the parent sent with `Worker.send_value`, or None."""


Task = Callable[[Channel], object]
"""A picklable function that a worker runs. Its return value is the final message to the parent."""


class WorkerDeath(NamedTuple):
    """The final message of a task whose worker process died or ran out of memory."""

    cause: str
    """A phrase that completes "a worker …", such as "ran out of memory"."""
