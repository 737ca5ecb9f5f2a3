"""Raise the number of long classes until the bounds meet (docs/sweep.md, "The two bounds")."""

from collections.abc import Iterator, Sequence

_PATIENCE = 4
"""Up to this many long classes are tried even if the lower bound does not rise."""
_MOST_COLORS = 8
"""The most long classes in a graph with far edges. Without those, the bounds always meet."""


def numbers_of_colors(lower_bounds: Sequence[int], *, has_far_edges: bool) -> Iterator[int]:
    """Yield 0, 1, 2, … for as long as a further attempt has hope.

    The caller appends the bound of each attempt that fails to `lower_bounds`.
    """
    colors = 0
    while True:
        yield colors
        is_stuck = colors >= _PATIENCE and lower_bounds[-1] <= lower_bounds[-2]
        if has_far_edges and (is_stuck or colors == _MOST_COLORS):
            return
        colors += 1
