"""What all the minimum colorings of a graph have in common."""

from collections.abc import Sequence
from typing import NamedTuple


class Summary(NamedTuple):
    is_ever_alone: Sequence[bool]
    """For each vertex, whether some minimum coloring has it as a class by itself."""
    has_company: Sequence[bool]
    """For each vertex, whether some minimum coloring has another vertex in its class."""
    coloring_count: int | None = None
    """The number of minimum colorings, or None if only a whole list would tell."""
