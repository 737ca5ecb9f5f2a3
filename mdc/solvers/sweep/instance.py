"""The input of the sweep, and the error with which the sweep gives up."""

from collections.abc import Sequence, Set
from typing import NamedTuple


class TooWideError(Exception):
    """The sweep would need too much memory. The message says for what."""


class Instance(NamedTuple):
    """A graph to be colored, in plain Python sets."""

    neighbors: Sequence[Set[int]]
    demands: Sequence[Set[int]] = ()
    """The distinct vertex sets that must each contain a whole class."""
    has_homes: bool = False
    """Whether each class must lie in a closed neighborhood."""
    is_least: bool = False
    """Whether to choose the best orientation. If so, `demands` is empty."""
