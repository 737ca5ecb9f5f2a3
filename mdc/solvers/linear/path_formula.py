"""χd of a path as a sum over its *stretches*, the maximal runs of arcs that alternate in direction.

The chains in the formula of `path.py` never cross a vertex with one arc in and one out, so cutting
the path at those vertices splits the formula into independent parts. docs/algorithm.md derives
these functions. They take numbers or arrays: `length` counts the arcs of a stretch, and `forward`
says that its first arc is `>`.
"""

from typing import Any, NamedTuple

_LONGEST_KEPT = 12
"""A longer stretch needs the shared color, and so does the one that is four arcs shorter."""


def stretch_cost(length: Any, forward: Any) -> Any:
    """Return how many colors a maximal run of `length` alternating arcs adds to χd.

    That is its forced vertices, plus floor(k / 2) for its k free vertices (see `path.py`). Four
    more arcs always cost one more color.
    """
    return (length + 2 + _tail_ends(length, forward)) // 4 * (length > 0)


def needs_shared(length: Any, forward: Any) -> Any:
    """Return whether a maximal run of alternating arcs needs the color that all such runs share.

    It does unless it has exactly 0 or 2 free vertices (see `path.py`).
    """
    free = _free_count(length, forward)
    return (free > 0) & (free != 2)


def _free_count(length: Any, forward: Any) -> Any:
    """Return the number of free vertices of a stretch. It is -1 for `><`, which has none."""
    return (length + 2 - 3 * _tail_ends(length, forward)) // 2 * (length > 0)


def _tail_ends(length: Any, forward: Any) -> Any:
    """Return how many of the two end vertices of an alternating run of arcs point into the run.

    Each makes its neighbor a class by itself.
    """
    odd = length % 2
    return odd + 2 * (1 - odd) * forward


class Stretch(NamedTuple):
    """One stretch, for code that reads a word letter by letter. The default has no arcs yet."""

    length: int = 0
    forward: bool = False

    @property
    def cost(self) -> int:
        return int(stretch_cost(*self))

    @property
    def needs_shared(self) -> bool:
        return bool(needs_shared(*self))

    @property
    def free_count(self) -> int:
        return max(int(_free_count(*self)), 0)

    @property
    def reduced(self) -> "Stretch":
        """A stretch of bounded length on which further arcs have the same effect as on this one."""
        return Stretch(self.length - 4, self.forward) if self.length > _LONGEST_KEPT else self

    def ends_before(self, letter: str) -> bool:
        """Return whether `letter` equals the last letter, and so begins a new stretch."""
        return self.length > 0 and (letter == ">") == (self.forward == (self.length % 2 == 1))

    def with_arc(self, letter: str) -> "Stretch":
        """Return the stretch with one more arc, `letter`, which must not begin a new stretch."""
        return Stretch(self.length + 1, self.forward if self.length else letter == ">")
