"""What the user has typed or pasted and no view has taken yet, in order."""

import asyncio
from collections import deque
from collections.abc import Iterable
from typing import NamedTuple


class Key(NamedTuple):
    name: str
    """A character, or a name such as `space`, `up` or `ctrl+r`."""

    @property
    def text(self) -> str:
        """What it types in a text field, if anything."""
        if self.name == "space":
            return " "
        return self.name if len(self.name) == 1 else ""


class Paste(NamedTuple):
    text: str
    is_whole: bool = True


class Inputs:
    def __init__(self) -> None:
        self.waiting: deque[Key | Paste] = deque()
        self._stirred = asyncio.Event()
        self._is_awaited = False

    @property
    def is_idle(self) -> bool:
        """Whether everything typed so far has been dealt with."""
        return self._is_awaited and not self._stirred.is_set()

    def extend(self, inputs: Iterable[Key | Paste]) -> None:
        self.waiting += inputs
        self.stir()

    def stir(self) -> None:
        """End the wait, though no key has come."""
        self._stirred.set()

    async def wait(self) -> None:
        self._is_awaited = True
        await self._stirred.wait()
        self._stirred.clear()
        self._is_awaited = False
