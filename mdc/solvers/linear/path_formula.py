"""χd as a sum over stretches: the maximal alternating pieces of a word.

A chain never crosses a vertex with one arc in and one out, so cutting a word between equal
letters cuts the path formula into independent parts. docs/algorithm.md derives these two
functions. They take numbers or arrays; `forward` says that the stretch begins with `>`.
"""

from typing import Any


def own_colors(length: Any, forward: Any) -> Any:
    """Forced vertices + floor(k / 2). Four more arcs always cost one more color."""
    return (length + 2 + _tail_ends(length, forward)) // 4 * (length > 0)


def needs_shared(length: Any, forward: Any) -> Any:
    """Whether the stretch has a chain that is not a pair."""
    free = (length + 2 - 3 * _tail_ends(length, forward)) // 2
    return (length > 0) & (free > 0) & (free != 2)


def _tail_ends(length: Any, forward: Any) -> Any:
    """How many of the two end vertices point into the stretch, each forcing its neighbor."""
    odd = length % 2
    return odd + 2 * (1 - odd) * forward
