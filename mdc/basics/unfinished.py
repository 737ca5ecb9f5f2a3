"""The exceptions that end a long computation early, and carry the work done so far."""

from typing import Any


class UnfinishedError(TimeoutError):
    """The error for a list or a count of colorings whose time ran out. It is a `TimeoutError`.

    Attributes
    ----------
    lower_bound : int
        There are at least this many minimum colorings.

    Examples
    --------
    >>> import mdc
    >>> try:
    ...     mdc.count_colorings("petersen", time_limit=0)
    ... except mdc.UnfinishedError as error:
    ...     print(error)
    the time ran out; the number of minimum colorings is at least 1
    """

    def __init__(self, lower_bound: int) -> None:
        super().__init__(lower_bound)
        self.lower_bound = lower_bound

    def __str__(self) -> str:
        return f"the time ran out; the number of minimum colorings is at least {self.lower_bound:,}"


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
