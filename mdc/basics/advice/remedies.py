"""What a user can do about an error or a note, as values.

A message never names a flag, an argument or a key itself. It carries remedies, and each front end
puts them into its own words: `python_wording.py` here, `mdc/cli/flag_wording.py` for the command,
and `tui/model/app_wording.py` for the app.
"""

from enum import Enum, auto
from typing import NamedTuple


class Reading(NamedTuple):
    """Read the input in another way: in this format, or with or without a header."""

    meaning: str
    format: str | None = None
    header: bool | None = None
    gives: str = ""
    """What came of trying it, such as "34 vertices and 78 edges". Empty if it was not tried."""
    is_whole: bool = True
    """Whether the trial saw the whole input, or only its beginning."""
    further: "Reading | None" = None
    """A second choice that the trial had to make. The app asks the user about it instead."""

    @property
    def options(self) -> tuple[str | None, bool | None]:
        """The format and the header that together gave `gives`."""
        format, header = self.further.options if self.further else (None, None)
        return self.format or format, header if self.header is None else self.header

    @property
    def outcome(self) -> str:
        return f"reads {'it' if self.is_whole else 'its beginning'} as {self.gives}"


class ChooseRule(NamedTuple):
    """Solve under one of these rules. `purpose` begins the sentence, as in "for a graph"."""

    purpose: str
    rules: tuple[str, ...]


class OmitRule(NamedTuple):
    """Do not ask for this rule."""

    rule: str


class GiveRange(NamedTuple):
    """Make a table, with a range of values for this parameter."""

    parameter: str


class Action(Enum):
    """A remedy that needs no further detail."""

    DROP_LOOPS = auto()
    USE_DIRECTED_CYCLE = auto()
    FIND_LEAST = auto()
    OMIT_LEAST = auto()
    USE_FEWER_JOBS = auto()


Remedy = Reading | ChooseRule | OmitRule | GiveRange | Action

AS_ARCS = Reading("arcs from column 1 to column 2", "arcs")
AS_LISTS = Reading("adjacency lists", "adjacency")
AS_MATRIX = Reading("an adjacency matrix", "matrix")
AS_HEADER = Reading("a header, to be skipped", header=True)
AS_FIRST_ARC = Reading("an arc", header=False)
AS_GRAPH = ChooseRule("for a graph", ("undirected", "total"))
