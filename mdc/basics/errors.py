"""Errors for bad input, warnings, and the Ctrl+C exceptions that carry a partial result."""

import inspect
import warnings
from collections.abc import Callable, Collection, Iterable
from functools import partial
from typing import Any, Self

from mdc.basics.advice.python_wording import python_advice
from mdc.basics.advice.remedies import Reading, Remedy
from mdc.basics.wording import printable, with_advice


class InputError(ValueError):
    """The error for a graph or an argument that cannot be used. It is a `ValueError`.

    `str(error)` gives the place, the cause, and the arguments that would help.

    Attributes
    ----------
    cause : str
        What is wrong, without the place or any advice about arguments.
    source : str or None
        The name of the file.
    option : str or None
        The name of the argument whose value is wrong, such as "where".
    line, position : int or None
        The line, and the character in that line, counted from 1.
    remedies : tuple
        What the user can do about it, as values that each front end puts in its own words.

    Examples
    --------
    >>> import mdc
    >>> try:
    ...     mdc.color("<>x<")
    ... except mdc.InputError as error:
    ...     print(error.position, error.cause)
    3 unexpected 'x'; a word uses < and >, L and R, or ← and →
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
        self.line = line
        self.position = position
        self.arguments_not_taken: Collection[str] = ()
        """The arguments that the called function does not accept, so advice must not
        suggest them.
        """

    @classmethod
    def at_offset(cls, cause: str, text: str, offset: int) -> Self:
        """Create an error with the line and position of `text[offset]`.

        `line` is None if the text has no line break.
        """
        line = text.count("\n", 0, offset) + 1 if "\n" in text else None
        return cls(cause, line=line, position=offset - text.rfind("\n", 0, offset))

    @property
    def readings(self) -> list[Reading]:
        """The remedies that are other ways to read the input."""
        return [remedy for remedy in self.remedies if isinstance(remedy, Reading)]

    @property
    def other_remedies(self) -> tuple[Remedy, ...]:
        """The remedies other than those in `readings`."""
        return tuple(remedy for remedy in self.remedies if not isinstance(remedy, Reading))

    def within(
        self, source: str | None = None, line: int | None = None, option: str | None = None
    ) -> Self:
        """Set the source, line and option of the error where they are still unset, and
        return it.
        """
        self.source = self.source or source
        self.line = self.line or line
        self.option = self.option or option
        return self

    def message(self, advise: Callable[[Remedy], str], option_prefix: str = "") -> str:
        """Return the full message: the location, the cause and the advice.

        `advise` turns a remedy into a front end's words. `option_prefix`, such as "--", goes before
        the name of the option.
        """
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
    """The input can be read in more than one way."""

    doubt = ""
    """The description of the ambiguity alone, without the advice that `cause` may include."""


class EmptyInputError(InputError):
    """The input is empty. A census or table accepts this, since a shard of a family may be
    empty.
    """


class UndirectedError(InputError):
    """The input is an undirected graph, but the rule is for digraphs.

    The app catches this error, and reads the input again under a rule for undirected graphs.
    """


class InputWarning(UserWarning):
    """The warning that something was assumed about the input, or that a part was left out.

    The command prints the same as a note. Make it an error to accept only unmistakable input.

    Attributes
    ----------
    cause : str
        What was assumed or left out.
    remedies : tuple
        The other ways to read the input, if there are any.

    Examples
    --------
    >>> import mdc, warnings
    >>> with warnings.catch_warnings(action="error", category=mdc.InputWarning):
    ...     mdc.color([("a", "b"), ("a", "b")])
    Traceback (most recent call last):
    mdc.basics.errors.InputWarning: 1 repeated arc counted once
    """

    cause = ""
    remedies: tuple[Remedy, ...] = ()


def warn_of_input(
    cause: str, remedies: Iterable[Remedy] = (), not_taken: Collection[str] = ()
) -> None:
    """Issue an `InputWarning`, attributed to the line of the user's code that called the library.

    `not_taken` names the arguments that the called function does not accept.
    """
    remedies = tuple(remedies)
    advice = (python_advice(remedy, not_taken) for remedy in remedies)
    warning = InputWarning(printable(with_advice(cause, advice)))
    warning.cause, warning.remedies = cause, remedies
    warnings.warn(warning, stacklevel=_level_of_the_caller())


def _level_of_the_caller() -> int:
    """Return the `stacklevel` of the nearest frame outside this package.

    Python shows a warning once per source line, so the line must be the user's and not ours.
    """
    frame, level = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__name__", "").startswith("mdc."):
        frame, level = frame.f_back, level + 1
    return level


class SetbackWarning(RuntimeWarning):
    """A warning that work ended early or has slowed down, for a reason other than a time limit."""


class LastingSetbackWarning(SetbackWarning):
    """A setback caused by a faulty installation. Every worker hits it, but it is reported once."""


_lasting_setbacks: set[str] = set()


def warn_of_setback(text: str) -> None:
    warnings.warn(text, SetbackWarning, stacklevel=2)


def warn_of_lasting_setback(text: str) -> None:
    """Issue a `LastingSetbackWarning`, unless this process has already issued the same text."""
    if text not in _lasting_setbacks:
        _lasting_setbacks.add(text)
        warnings.warn(text, LastingSetbackWarning, stacklevel=2)


class CensusInterrupt(KeyboardInterrupt):
    """The `KeyboardInterrupt` that `census` raises on Ctrl+C, with the work done so far.

    Attributes
    ----------
    census : FamilyCensus or Orientations
        The counts so far, with `partial` set.

    Examples
    --------
    >>> import mdc
    >>> def graphs():
    ...     yield "<><>"
    ...     raise KeyboardInterrupt  # As if Ctrl+C were pressed here.
    >>> try:
    ...     census = mdc.census(graphs())
    ... except mdc.CensusInterrupt as interrupt:
    ...     census = interrupt.census
    >>> census.partial
    True
    """

    def __init__(self, census: Any) -> None:
        super().__init__()
        self.census = census

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.census,)


class TableInterrupt(KeyboardInterrupt):
    """The `KeyboardInterrupt` that `table` raises on Ctrl+C, with the work done so far.

    Attributes
    ----------
    table : Table
        The finished rows, with `partial` set.

    Examples
    --------
    >>> import mdc
    >>> def graphs():
    ...     yield "<><>"
    ...     raise KeyboardInterrupt  # As if Ctrl+C were pressed here.
    >>> try:
    ...     table = mdc.table(graphs())
    ... except mdc.TableInterrupt as interrupt:
    ...     table = interrupt.table
    >>> table.partial
    True
    """

    def __init__(self, table: Any) -> None:
        super().__init__()
        self.table = table

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.table,)
