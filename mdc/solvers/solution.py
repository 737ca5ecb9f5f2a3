"""What every solver returns: the colors, and the part each vertex plays in the proof."""

import math
from collections.abc import Callable
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from mdc.basics.arrays import Ints
from mdc.solvers.exact.problem import Certificate


class Role(IntEnum):
    SOURCE = 0
    FORCED = 1
    """The only out-neighbor of some vertex, so alone in its class."""
    SHARED = 2
    """Free, and colored C*."""
    ALONE = 3
    """Free, and alone in its class."""
    PAIRED = 4
    """Free, and in a class with its neighbor in the chain."""
    CHOSEN = 5
    """In a tree: a dominated class of one vertex."""
    GROUPED = 6
    """In a tree: its class is the whole out-neighborhood of one vertex."""
    LEFT_OVER = 7
    """In a tree: outside the τ dominated classes."""
    DOMINATED = 8
    """In any other graph: its class is dominated."""
    COMMON = 9
    """In any other graph: its class is not."""


class Proof(Enum):
    """The argument that no coloring does with fewer colors."""

    CHAINS = auto()
    COVER = auto()
    SEARCH = auto()


class Solution(NamedTuple):
    colors: Ints
    color_count: int
    roles: Ints
    common: tuple[int, ...]
    """The classes that no vertex needs to dominate: the sources and C*, or a tree's left-overs."""
    proof: Proof = Proof.CHAINS
    gap: int = 0
    """How far χd may lie below `color_count`, when the search was cut short."""
    certificate: Certificate | None = None
    setback: str = ""
    """Why the search ended before its time, if it did."""
    best_word: str | None = None
    """The orientation, where it was sought too. The bounds then hold for the least χd of any."""

    @property
    def is_proved(self) -> bool:
        return not self.gap

    @property
    def bounds(self) -> tuple[int, int]:
        return self.color_count - self.gap, self.color_count


class Effort(NamedTuple):
    """What a search may cost. The linear solvers need none of this."""

    seconds: float | None = None
    watch: Callable[[Solution], None] = lambda solution: None
    """Shown the best so far, whenever there is news."""
    cores: int | None = None
    """At most. None stands for all that this process may use."""

    def deadline(self, start: float) -> float:
        return start + (math.inf if self.seconds is None else self.seconds)


UNLIMITED = Effort()
