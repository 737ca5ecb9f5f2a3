"""The stated limits. docs/formats.md lists them."""

import numbers
import operator

from mdc.basics.errors import InputError

MAX_VERTICES = 10_000_000
MAX_ARCS = 10_000_000
MAX_SEARCHED_VERTICES, MAX_SEARCHED_ARCS = 250_000, 1_000_000
"""A graph that is no path, cycle or forest."""
MAX_GRAPH_BYTES = 1 << 30
"""The text of one graph. A stream with one graph a line may be of any length."""
MAX_NESTING = 64
MAX_DIGRAPH6 = 30_000
MAX_CENSUS = 2_000
MAX_FIGURE_ORDER, MAX_FIGURE_ARCS = 1_000, 10_000
"""Vertices and arcs in a figure that cannot be split across pages as a path can."""


def whole_number(value: int, name: str) -> int:
    """As a Python integer: one of NumPy's would overflow in a census."""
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


def check_size(size: int) -> None:
    if size > (limit := MAX_GRAPH_BYTES):
        raise InputError(f"the input is larger than the limit of {limit >> 20:,} MiB for one graph")


def checked_seconds(limit: float | None) -> float | None:
    if limit is not None and not (isinstance(limit, numbers.Real) and limit >= 0):
        raise InputError(f"a time limit is a number of seconds, 0 or more, not {limit!r:.40}")
    return limit
