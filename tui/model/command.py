"""One thing that a user can do. The footer, the help and the palette are made from these."""

from collections.abc import Awaitable, Callable
from dataclasses import KW_ONLY, dataclass
from typing import Generic, TypeVar

Target = TypeVar("Target", contravariant=True)


CONFIRMING, HELPING, LEAVING, QUITTING = range(100, 104)
"""The ranks at the end of a footer."""


class AbandonedError(Exception):
    """The user backed out of a command. The message, if there is one, is shown."""


@dataclass(frozen=True, eq=False)
class Command(Generic[Target]):
    keys: str
    """With spaces between: a character, or a name such as `space`, `up` or `ctrl+r`."""
    help: str
    run: Callable[[Target], Awaitable[object] | None]
    """Takes the view on top. It refuses by raising `InputError`."""
    _: KW_ONLY
    label: str = ""
    """Its word in the footer, if it has a place there."""
    rank: int = 0
    """The footer is in this order. A narrow one drops the highest, but keeps the last two."""
    refusal: Callable[[Target], str | None] = lambda view: None
    """Why it does not apply just now, or None when it does. Of those with a key, the first
    that applies takes it."""
    words: str = ""
    """What people would type in the palette to find it."""

    @property
    def first_key(self) -> str:
        return self.keys.partition(" ")[0]
