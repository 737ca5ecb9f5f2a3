"""The path formula for χd as a sum over *stretches*, the maximal alternating pieces of a word.

A chain never crosses a vertex with one arc in and one out, so cutting a word between equal letters
splits the formula into independent parts. docs/algorithm.md derives these functions. They take
numbers or arrays: `length` counts the arcs of a stretch, and `forward` says that it begins with
`>`.
"""

from typing import Any


def stretch_cost(length: Any, forward: Any) -> Any:
    """Return the colors that a stretch adds: its forced vertices, plus floor(k / 2) for its chain.

    Four more arcs always cost one more color.
    """
    return (length + 2 + _tail_ends(length, forward)) // 4 * (length > 0)


def needs_shared(length: Any, forward: Any) -> Any:
    """Return whether the stretch needs the shared color C*, that is, has a chain with k ≠ 2."""
    free = (length + 2 - 3 * _tail_ends(length, forward)) // 2
    return (length > 0) & (free > 0) & (free != 2)


def _tail_ends(length: Any, forward: Any) -> Any:
    """Return how many of the two end vertices point into the stretch. Each forces its neighbor."""
    odd = length % 2
    return odd + 2 * (1 - odd) * forward
