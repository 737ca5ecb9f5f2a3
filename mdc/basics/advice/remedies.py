"""Remedies: values that describe what a user can do about an error or a warning.

A message never names a command-line flag, a Python argument or a keyboard key itself. It carries
remedies, and each front end puts them into its own words: `python_wording.py` here,
`mdc/cli_support/flag_wording.py` for the command, and `tui/model/app_wording.py` for the app.
"""

from enum import Enum, auto
from typing import NamedTuple


class Reading(NamedTuple):
    """A suggestion to read the input another way: in a given format, or with or without a header.

    The parser tries the suggestion on the input before offering it, and records the result here.
    """

    meaning: str
    """What the input would be read as, such as "adjacency lists"."""
    format: str | None = None
    header: bool | None = None
    gives: str = ""
    """What trying it produced, such as "34 vertices and 78 edges". Empty if it was not tried."""
    is_whole: bool = True
    """True if it was tried on the whole input, False if only on the beginning."""
    further: "Reading | None" = None
    """A second setting, of format or header, without which the input could not be read, or None.

    The app does not apply the second setting by itself, but asks the user.
    """

    @property
    def options(self) -> tuple[str | None, bool | None]:
        """The (format, header) options that this suggests, including those of `further`."""
        format, header = self.further.options if self.further else (None, None)
        return self.format or format, header if self.header is None else self.header

    @property
    def outcome(self) -> str:
        """A phrase for what trying it produced, such as "reads it as 3 vertices and 2 arcs"."""
        return f"reads {'it' if self.is_whole else 'its beginning'} as {self.gives}"


class ChooseRule(NamedTuple):
    """A suggestion to use another variant of the coloring: one of those named in `rules`.

    `purpose` is the phrase that opens the advice, such as "for a graph".
    """

    purpose: str
    rules: tuple[str, ...]


class OmitRule(NamedTuple):
    """A suggestion to leave out the option that selects the coloring variant named `rule`."""

    rule: str


class GiveRange(NamedTuple):
    """A suggestion to make a table of graphs, by giving `parameter` a range of values."""

    parameter: str


class Tabulate(NamedTuple):
    """A suggestion to make a table over `parameter`, for a family that has no theorem."""

    parameter: str


class Action(Enum):
    """The suggested fixes that take no parameters."""

    DROP_LOOPS = auto()
    USE_DIRECTED_CYCLE = auto()
    DERIVE = auto()
    FIND_LEAST = auto()
    LIST_GRAPHS = auto()
    OMIT_LEAST = auto()
    USE_FEWER_JOBS = auto()


Remedy = Reading | ChooseRule | OmitRule | GiveRange | Tabulate | Action

AS_ARCS = Reading("arcs from column 1 to column 2", "arcs")
AS_LISTS = Reading("adjacency lists", "adjacency")
AS_MATRIX = Reading("an adjacency matrix", "matrix")
AS_HEADER = Reading("a header, to be skipped", header=True)
AS_FIRST_ARC = Reading("an arc", header=False)
AS_GRAPH = ChooseRule("for a graph", ("undirected", "total"))
