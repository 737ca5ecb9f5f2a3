"""χd of a path as a sum over its *stretches*, the maximal runs of arcs that alternate in direction.

The chains in the formula of `path.py` never cross a vertex with one arc in and one out, so cutting
the path at those vertices splits the formula into independent parts. docs/algorithm.md derives
these functions. They take numbers or arrays: `length` counts the arcs of a stretch, and `forward`
says that its first arc is `>`.
"""

from typing import Any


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
    free = (length + 2 - 3 * _tail_ends(length, forward)) // 2
    return (length > 0) & (free > 0) & (free != 2)


def _tail_ends(length: Any, forward: Any) -> Any:
    """Return how many of the two end vertices of an alternating run of arcs point into the run.

    Each makes its neighbor a class by itself.
    """
    odd = length % 2
    return odd + 2 * (1 - odd) * forward
