"""The input of the sweep, and the limits of what it can take."""

from collections.abc import Sequence, Set
from typing import NamedTuple

from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
"""The proof in docs/sweep.md needs every demand to lie in a closed neighborhood."""
MAX_DEGREE = 200
MAX_BYTES = 1_000_000_000
"""The most memory that the plans and the cache may take together. A step takes up to 150 bytes more
for each state.
"""


class TooWideError(Exception):
    """The sweep would need too much memory. The message says for what."""


class MemoryBudget:
    """An estimate of the memory that one sweep holds, which its `Planner` and `Sweep` add to."""

    def __init__(self) -> None:
        self.used = 0

    def spend(self, size: int) -> None:
        """Record that `size` more bytes are held, and give up if that is too much."""
        self.used += size
        if self.used > MAX_BYTES:
            raise TooWideError(
                f"the sweep would have to keep over {MAX_BYTES / 1e9:g} GB in memory"
            )

    @property
    def is_half_spent(self) -> bool:
        return 2 * self.used > MAX_BYTES


def check_degrees(neighbors: Sequence[Set[int]]) -> None:
    if max(map(len, neighbors)) > MAX_DEGREE:
        raise TooWideError(f"a vertex has over {MAX_DEGREE} neighbors")


class Instance(NamedTuple):
    """A graph to be colored, in plain Python sets."""

    neighbors: Sequence[Set[int]]
    demands: Sequence[Set[int]] = ()
    """The distinct vertex sets that must each contain a whole class."""
    has_homes: bool = False
    """Whether each class must lie in a closed neighborhood."""
    is_least: bool = False
    """Whether to choose the best orientation. If so, `demands` is empty."""
    owners: Sequence[int] = ()
    """The vertex whose neighborhood each demand is. Only `Kinds` reads it."""
