"""Remedies: values that describe what a user can do about an error or a warning.

A message never names a flag, an argument or a key itself. It carries remedies, and each front end
puts them into its own words: `python_wording.py` here, `mdc/cli_support/flag_wording.py` for the
command, and `tui/model/app_wording.py` for the app.
"""

from enum import Enum, auto
from typing import NamedTuple


class Reading(NamedTuple):
    """The remedy of reading the input another way: in a given format, or with or without a header.

    A reader tries each such remedy on the input before offering it, and records the result here.
    """

    meaning: str
    """What the input would be read as, such as "adjacency lists"."""
    format: str | None = None
    header: bool | None = None
    gives: str = ""
    """The result of the trial, such as "34 vertices and 78 edges". Empty if it was not tried."""
    is_whole: bool = True
    """True if the trial read the whole input, False if it read only the beginning."""
    further: "Reading | None" = None
    """A second choice, of format or header, that the trial needed in order to succeed, or None.

    The app does not apply the second choice by itself, but asks the user.
    """

    @property
    def options(self) -> tuple[str | None, bool | None]:
        """The (format, header) options used in the trial, including those of `further`."""
        format, header = self.further.options if self.further else (None, None)
        return self.format or format, header if self.header is None else self.header

    @property
    def outcome(self) -> str:
        """A phrase for the result of the trial, such as "reads it as 3 vertices and 2 arcs"."""
        return f"reads {'it' if self.is_whole else 'its beginning'} as {self.gives}"


class ChooseRule(NamedTuple):
    """The remedy of solving under one of `rules`.

    `purpose` is the phrase that opens the advice, such as "for a graph".
    """

    purpose: str
    rules: tuple[str, ...]


class OmitRule(NamedTuple):
    """The remedy of leaving out the option that selects `rule`."""

    rule: str


class GiveRange(NamedTuple):
    """The remedy of making a table, with a range of values for `parameter`."""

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
