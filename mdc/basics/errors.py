"""The error that bad input raises, and the other things that can come between."""

import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple, Self

from mdc.basics.wording import printable


class Reading(NamedTuple):
    """One way to take doubtful input, and the hint that selects it."""

    meaning: str
    format: str | None = None
    header: bool | None = None
    gives: str = ""
    """What came of trying it, such as "34 vertices and 78 edges"."""

    @property
    def flag(self) -> str:
        if self.format:
            return f"--from {self.format}"
        return "--header" if self.header else "--no-header"


class Doubt(NamedTuple):
    """What a message says with flags, for the app to ask as a question."""

    why: str
    readings: Sequence[Reading]


AS_ARCS = Reading("arcs from column 1 to column 2", "arcs")
AS_LISTS = Reading("adjacency lists", "adjacency")
AS_MATRIX = Reading("an adjacency matrix", "matrix")
AS_HEADER = Reading("a header, to be skipped", header=True)


class InputError(ValueError):
    """Input that cannot be used: the cause and, where known, the place.

    `line` and `position` count from 1.
    """

    def __init__(
        self,
        cause: str,
        *,
        line: int | None = None,
        position: int | None = None,
        doubt: Doubt | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.source: str | None = None
        self.line = line
        self.position = position
        self.doubt = doubt

    @classmethod
    def at_offset(cls, cause: str, text: str, offset: int) -> Self:
        """An error at `text[offset]`."""
        line = text.count("\n", 0, offset) + 1 if "\n" in text else None
        return cls(cause, line=line, position=offset - text.rfind("\n", 0, offset))

    def within(self, source: str | None = None, line: int | None = None) -> Self:
        """Fill in the parts of the place that only the caller knows."""
        self.source = self.source or source
        self.line = self.line or line
        return self

    def __str__(self) -> str:
        parts = (
            self.source,
            self.line and f"line {self.line}",
            self.position and f"position {self.position}",
        )
        place = ", ".join(part for part in parts if part)
        return printable(f"{place}: {self.cause}" if place else self.cause)


class EmptyInputError(InputError):
    """No fault in a census, where a shard of a family may well be empty."""


class UndirectedError(InputError):
    """No fault in the app, which then reads it under a rule for graphs."""


class SetbackWarning(RuntimeWarning):
    """Work ended early, or goes on more slowly, for a reason other than its time limit."""


def warn_of_setback(text: str) -> None:
    warnings.warn(text, SetbackWarning, stacklevel=2)


class CensusInterrupt(KeyboardInterrupt):
    """Ctrl+C during a census. `census` holds what had been counted, and is marked as partial."""

    def __init__(self, census: Any) -> None:
        super().__init__()
        self.census = census


class TableInterrupt(KeyboardInterrupt):
    """Ctrl+C during `table`. `table` holds the rows that were done, and is marked as partial."""

    def __init__(self, table: Any) -> None:
        super().__init__()
        self.table = table
