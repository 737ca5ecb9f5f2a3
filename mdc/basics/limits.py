"""Limits on the size of the input, and checks of arguments. docs/formats.md lists the limits."""

import numbers
import operator

from mdc.basics.errors import InputError

MAX_VERTICES = 10_000_000
MAX_ARCS = 10_000_000
MAX_SEARCHED_VERTICES, MAX_SEARCHED_ARCS = 250_000, 1_000_000
"""The size limits for a search, which every graph but an oriented path, cycle or forest needs."""
MAX_GRAPH_BYTES = 1 << 30
"""The maximum size of the text of one graph. A stream with one graph per line has no limit."""
MAX_NESTING = 64
MAX_DIGRAPH6 = 30_000
"""The maximum number of vertices in a graph that is written as digraph6 or graph6."""
MAX_CENSUS = 2_000
"""The maximum number of vertices in a path or cycle whose orientations are counted."""
MAX_FIGURE_ORDER, MAX_FIGURE_ARCS = 1_000, 10_000
"""The size limits for a figure. A path in TikZ is exempt, since it can be split across pages."""


def whole_number(value: int, name: str) -> int:
    """Return `value` as a Python int, or raise `InputError` about the argument `name`.

    NumPy integers are converted too, because they would overflow when orientations are counted.
    """
    try:
        return operator.index(value)
    except TypeError:
        raise InputError(f"{name} must be a whole number, not {value!r:.40}") from None


def check_vertex_count(n: int) -> None:
    if n > MAX_VERTICES:
        raise InputError(f"{n:,} vertices are more than the limit of {MAX_VERTICES:,}")


def check_arc_count(count: int) -> None:
    if count > MAX_ARCS:
        raise InputError(f"{count:,} arcs are more than the limit of {MAX_ARCS:,}")


def check_input_size(size: int) -> None:
    """Raise `InputError` if `size` bytes is over the limit for the text of one graph."""
    if size > (limit := MAX_GRAPH_BYTES):
        raise InputError(f"the input is larger than the limit of {limit >> 20:,} MiB for one graph")


def checked_seconds(limit: float | None) -> float | None:
    """Return the time limit unchanged, or raise `InputError` unless it is None or a number ≥ 0."""
    if limit is not None and not (isinstance(limit, numbers.Real) and limit >= 0):
        raise InputError(f"a time limit is a number of seconds, 0 or more, not {limit!r:.40}")
    return limit
