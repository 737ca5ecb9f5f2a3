"""Errors for bad input, and warnings."""

import inspect
import warnings
from collections.abc import Callable, Collection, Hashable, Iterable
from functools import partial
from typing import Self

from mdc.basics.advice.python_wording import python_advice
from mdc.basics.advice.remedies import Reading, Remedy
from mdc.basics.wording import printable, with_advice

OUT_OF_MEMORY = "the memory ran out"
"""The message for a `MemoryError`, whose own is empty or speaks of NumPy's arrays."""


class InputError(ValueError):
    """The error for a graph or an argument that cannot be used. It is a `ValueError`.

    `str(error)` gives the location, the cause, and any arguments that would fix it.

    Attributes
    ----------
    cause : str
        What is wrong, without the location or any advice about arguments.
    source : str or None
        The name of the file.
    option : str or None
        The argument, such as "where" or "show", in whose text the error lies.
    line, position : int or None
        The line, and the character in that line, counted from 1.
    remedies : tuple
        Suggested fixes, as values that the library, the command and the app each put into words.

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
        """The arguments that the library function called by the user does not accept. Advice that
        needs one of them points to `mdc.color` instead.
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
        """The suggested fixes that are other ways to read the input."""
        return [remedy for remedy in self.remedies if isinstance(remedy, Reading)]

    @property
    def other_remedies(self) -> tuple[Remedy, ...]:
        """The suggested fixes other than those in `readings`."""
        return tuple(remedy for remedy in self.remedies if not isinstance(remedy, Reading))

    def within(
        self, source: str | None = None, line: int | None = None, option: str | None = None
    ) -> Self:
        """Fill in the error's source, line and option where they are unset, and return it."""
        self.source = self.source or source
        self.line = self.line or line
        self.option = self.option or option
        return self

    def message(self, advise: Callable[[Remedy], str], option_prefix: str = "") -> str:
        """Return the full message: the location, the cause and the advice.

        `advise` words each suggested fix for the command, the app or the library. `option_prefix`,
        such as "--", goes before the name of the option.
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
    """The input is empty. Commands that count or tabulate many graphs accept this, since one part
    of a split-up job may get no graphs.
    """


class UndirectedError(InputError):
    """The input is an undirected graph, but the chosen kind of coloring is for digraphs.

    The app catches this error, and reads the input again for an undirected kind of coloring.
    """


class PinError(InputError):
    """The error for pins that no coloring respects. It is an `InputError`.

    Attributes
    ----------
    vertices : tuple
        The vertices to blame: one that can then dominate nothing, or those that cannot be in one
        class.

    Examples
    --------
    >>> import mdc
    >>> try:
    ...     mdc.color(">>>", pins={"v2": 0, "v4": 0})
    ... except mdc.PinError as error:
    ...     print(error.vertices)
    ('v1',)
    """

    def __init__(self, cause: str, vertices: tuple[Hashable, ...] = ()) -> None:
        super().__init__(cause)
        self.vertices = vertices


class InputWarning(UserWarning):
    """The warning that something was assumed about the input, or that a part was left out.

    The `mdc` command prints these as notes. To accept only input that needs no guessing, turn this
    warning into an error, as below.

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
    """A warning that a faulty installation, such as a broken Numba, slows the work down.

    Every worker process runs into the same fault, but it is reported only once.
    """


_lasting_setbacks: set[str] = set()


def warn_of_setback(text: str) -> None:
    warnings.warn(text, SetbackWarning, stacklevel=2)


def warn_of_lasting_setback(text: str) -> None:
    """Issue a `LastingSetbackWarning`, unless this process has already issued the same text."""
    if text not in _lasting_setbacks:
        _lasting_setbacks.add(text)
        warnings.warn(text, LastingSetbackWarning, stacklevel=2)
