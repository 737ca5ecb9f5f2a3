"""Fold a path into rows that all read from left to right, like lines of text."""

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout.textbook import Places
from mdc.graphs.shapes.general import GeneralDigraph, Skeleton

_ROW_STEP = 1.6
"""The distance between two rows, which leaves room for names and for the edge that joins them."""
_MOST_UNEVEN = 1.2
"""The ratio of two steps in a row beyond which the spacing is taken to be deliberate."""


def is_undirected_path(graph: Digraph) -> bool:
    return (
        isinstance(graph, GeneralDigraph)
        and not graph.is_directed
        and _are_few_enough(graph.n, np.column_stack(graph.edges))
        and graph.skeleton.is_forest
    )


def _are_few_enough(n: int, edges: Ints) -> bool:
    """Return whether there are as many edges as a path has, and at most two at each vertex."""
    return len(edges) == n - 1 and np.bincount(edges.ravel()).max(initial=0) <= 2


def ranks_along(path: Digraph) -> Ints:
    """Return for each vertex of a path how many steps it is from the start."""
    if not isinstance(path, GeneralDigraph):
        return np.arange(path.n)
    # A depth-first search starts at vertex 0, so that number is swapped with the first end's.
    near, far = path.edges
    start = int(np.bincount(np.append(near, far), minlength=path.n).argmin())
    swap = np.arange(path.n)
    swap[[0, start]] = start, 0
    return np.asarray(Skeleton(path.n, swap[near], swap[far]).spanning.ranks[swap])


def in_rows(ranks: Ints, per_row: int) -> Places:
    """Return the positions of the vertices with these ranks, in rows of `per_row`."""
    rows, columns = np.divmod(ranks, per_row)
    return np.asarray(columns - 1j * _ROW_STEP * rows)


def is_plain_row(path: Digraph, places: Places) -> bool:
    """Return whether `places` only put the path in one row, from its start and in even steps.

    Folding loses nothing of such a drawing. The nearest vertices must be a unit apart.
    """
    along = places[ranks_along(path).argsort()]
    steps = np.diff(along.real)
    return not np.ptp(along.imag) and bool(((steps > 0) & (steps < _MOST_UNEVEN)).all())


def line_returns(places: Places, edges: Ints) -> Bools:
    """Return which edges of a path lead from the end of a row back to the start of the next.

    If the graph is no path, there are none.
    """
    found = np.zeros(len(edges), np.bool_)
    if not _are_few_enough(len(places), edges):
        return found
    for at, ends in enumerate(places[edges]):
        left, right = ends[ends.real.argsort()]
        drop, span = abs((right - left).imag), (right - left).real
        if 0 < drop < span:
            is_between = (left.real < places.real) & (places.real < right.real)
            found[at] = (is_between & (abs(places.imag - right.imag) < 0.01 * drop)).any()
    return found
