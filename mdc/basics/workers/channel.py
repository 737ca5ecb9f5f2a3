"""What passes between a task and whoever set it."""

from collections.abc import Callable
from typing import Any, NamedTuple

GREETING = b"mdc worker ready\n"
"""Whatever a worker prints before this comes from Python's start-up, and is no news."""


class Channel:
    """A task's end of the line."""

    def __init__(self, tell: Callable[[Any], None]) -> None:
        self.tell = tell
        self.heard: Any = None
        """The last thing that its parent has said."""


Task = Callable[[Channel], object]
"""It can be pickled. It returns its last news."""


class Death(NamedTuple):
    """The last news of a worker that did not finish."""

    cause: str
    """Completes a sentence that begins with "a worker"."""
