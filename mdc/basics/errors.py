"""The error that bad input raises, the warnings, and the interruptions that carry a result."""

import inspect
import warnings
from collections.abc import Callable, Collection, Iterable
from functools import partial
from typing import Any, Self

from mdc.basics.advice.python_wording import python_advice
from mdc.basics.advice.remedies import Reading, Remedy
from mdc.basics.wording import printable, with_advice


class InputError(ValueError):
    """Input that cannot be used: the cause, the remedies and, where known, the place.

    `line` and `position` count from 1. `str(error)` words the remedies for Python.
    """

    def __init__(
        self,
        cause: str,
        *remedies: Remedy,
        line: int | None = None,
        position: int | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedies = remedies
        self.source: str | None = None
        self.option: str | None = None
        """The option whose value is at fault, such as "where"."""
        self.line = line
        self.position = position
        self.arguments_not_taken: Collection[str] = ()
        """Arguments that the advice must not name, because the called function lacks them."""

    @classmethod
    def at_offset(cls, cause: str, text: str, offset: int) -> Self:
        """An error at `text[offset]`."""
        line = text.count("\n", 0, offset) + 1 if "\n" in text else None
        return cls(cause, line=line, position=offset - text.rfind("\n", 0, offset))

    @property
    def readings(self) -> list[Reading]:
        """The remedies that are other ways to read the input."""
        return [remedy for remedy in self.remedies if isinstance(remedy, Reading)]

    @property
    def other_remedies(self) -> tuple[Remedy, ...]:
        """The remedies that are no readings."""
        return tuple(remedy for remedy in self.remedies if not isinstance(remedy, Reading))

    def within(
        self, source: str | None = None, line: int | None = None, option: str | None = None
    ) -> Self:
        """Fill in the parts of the place that only the caller knows."""
        self.source = self.source or source
        self.line = self.line or line
        self.option = self.option or option
        return self

    def message(self, advise: Callable[[Remedy], str], option_prefix: str = "") -> str:
        """The place, the cause, and each remedy as a front end words it with `advise`."""
        parts = (
            self.source,
            self.option and option_prefix + self.option,
            self.line and f"line {self.line}",
            self.position and f"position {self.position}",
        )
        place = ", ".join(part for part in parts if part)
        text = with_advice(self.cause, map(advise, self.remedies))
        return printable(f"{place}: {text}" if place else text)

    def __str__(self) -> str:
        return self.message(partial(python_advice, not_taken=self.arguments_not_taken))


class AmbiguousError(InputError):
    """Input that can be read in several ways. `doubt` is the cause without its advice."""

    doubt = ""


class EmptyInputError(InputError):
    """No fault in a census, where a shard of a family may well be empty."""


class UndirectedError(InputError):
    """No fault in the app, which then reads it under a rule for graphs."""


class InputWarning(UserWarning):
    """Something was assumed about the input, or a part of it was left out.

    `cause` says what, and `remedies` holds the other ways to take the input, if there are any.
    """

    cause = ""
    remedies: tuple[Remedy, ...] = ()


def warn_of_input(
    cause: str, remedies: Iterable[Remedy] = (), not_taken: Collection[str] = ()
) -> None:
    """Issue an `InputWarning`. `not_taken` names the arguments that the called function lacks."""
    remedies = tuple(remedies)
    advice = (python_advice(remedy, not_taken) for remedy in remedies)
    warning = InputWarning(printable(with_advice(cause, advice)))
    warning.cause, warning.remedies = cause, remedies
    warnings.warn(warning, stacklevel=_level_of_the_caller())


def _level_of_the_caller() -> int:
    """The `stacklevel` of the user's own code. Python shows a warning once for each such line."""
    frame, level = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__name__", "").startswith("mdc."):
        frame, level = frame.f_back, level + 1
    return level


class SetbackWarning(RuntimeWarning):
    """Work ended early, or goes on more slowly, for a reason other than its time limit."""


class LastingSetbackWarning(SetbackWarning):
    """A fault of the installation. Every worker meets it, but the user is told only once."""


_lasting_setbacks: set[str] = set()


def warn_of_setback(text: str) -> None:
    warnings.warn(text, SetbackWarning, stacklevel=2)


def warn_of_lasting_setback(text: str) -> None:
    if text not in _lasting_setbacks:
        _lasting_setbacks.add(text)
        warnings.warn(text, LastingSetbackWarning, stacklevel=2)


class CensusInterrupt(KeyboardInterrupt):
    """Ctrl+C during a census. `census` holds what had been counted, and is marked as partial."""

    def __init__(self, census: Any) -> None:
        super().__init__()
        self.census = census

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.census,)


class TableInterrupt(KeyboardInterrupt):
    """Ctrl+C during `table`. `table` holds the rows that were done, and is marked as partial."""

    def __init__(self, table: Any) -> None:
        super().__init__()
        self.table = table

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.table,)
