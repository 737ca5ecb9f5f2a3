"""How a family or an operation declares that its graphs are *strips*, which grow by repeating one
*slab* of vertices between two ends, or round a ring.

Every theorem rests on these declarations. docs/sweep.md, "Strips", says what they promise, and
`mdc/theorems/checks.py` checks the promise on built graphs.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from mdc.basics.formulas.linear import Linear

Place = tuple[Any, ...]
"""What tells a vertex from the others of its slab. The sweep takes them in increasing order."""


class Strip(NamedTuple):
    """The division of one graph into the slabs 0, 1, …, `length` - 1."""

    length: int
    is_ring: bool
    reach: int
    """An upper bound on the distance between the slabs of two adjacent vertices."""
    margin: int
    """How many slabs at each end may differ from those between. It is 0 only in a ring whose slabs
    are all alike.
    """
    cells: list[tuple[int, Place]]
    """The slab and the place of each vertex."""

    def distance(self, one: int, other: int) -> int:
        """Return by how many slabs vertex `other` is ahead of vertex `one`, the short way round."""
        ahead = self.cells[other][0] - self.cells[one][0]
        return (
            (ahead + self.length // 2) % self.length - self.length // 2 if self.is_ring else ahead
        )

    def wider_margin(self, slabs: int) -> int:
        """Return the margin after an operation that looks `slabs` slabs further than an edge."""
        return self.margin and self.margin + slabs


class Division(NamedTuple):
    """The division of all graphs of a family into slabs."""

    length: Linear
    """The number of slabs, in terms of the family's parameter."""
    strip: Callable[[int], Strip]
    """Returns the `Strip` of the graph for one value of the parameter."""


class NoStripError(Exception):
    """The graphs of a family are no strips. The message is the reason."""


Growth = Mapping[int, Callable[..., Strip]]
"""For each argument that may grow, by its index, a function that returns the `Strip` of the result.

A family's function takes the family's numbers. An operation's function takes the `Strip` of the
growing operand, and then the operation's own arguments: built graphs and numbers.
"""


def in_rows(rows: int, length: int, *, is_ring: bool = False, reach: int = 1) -> Strip:
    """Declare a family whose vertices are numbered row by row, and whose slabs are the columns."""
    cells: list[tuple[int, Place]] = [(j, (i,)) for i, j in product(range(rows), range(length))]
    return Strip(length, is_ring, reach, 0 if is_ring else 1, cells)


def in_columns(length: int, columns: int, *, is_ring: bool = False) -> Strip:
    """Declare a family whose vertices are numbered row by row, and whose slabs are the rows."""
    cells: list[tuple[int, Place]] = [(i, (j,)) for i, j in product(range(length), range(columns))]
    return Strip(length, is_ring, 1, 0 if is_ring else 1, cells)


def long_tail(m: int, n: int) -> Strip:
    """Declare a graph on `m` vertices with a tail of `n`. The first slab holds that whole graph."""
    head: list[tuple[int, Place]] = [(0, (vertex - m,)) for vertex in range(m)]
    return Strip(n, False, 1, 1, head + in_rows(1, n).cells)


def long_cycle(m: int, n: int) -> Strip:
    """Declare a cycle of `m` vertices with a tail of `n`. The last slab holds the whole tail."""
    tail: list[tuple[int, Place]] = [(m - 1, (1 + vertex,)) for vertex in range(n)]
    return Strip(m, True, 1, 1, in_rows(1, m).cells + tail)


def times_fixed(strip: Strip, order: int) -> Strip:
    """Declare a product of a strip and a fixed graph on `order` vertices."""
    return strip._replace(
        cells=[(slab, (place, other)) for slab, place in strip.cells for other in range(order)]
    )


def fixed_times(order: int, strip: Strip) -> Strip:
    """Declare a product of a fixed graph on `order` vertices and a strip."""
    return strip._replace(
        cells=[(slab, (place, other)) for other in range(order) for slab, place in strip.cells]
    )


def with_copies(strip: Strip, order: int) -> Strip:
    """Declare a corona: each vertex gets a copy of a graph on `order` vertices, in its own slab."""
    old: list[tuple[int, Place]] = [(slab, (place, -1)) for slab, place in strip.cells]
    return strip._replace(cells=old + times_fixed(strip, order).cells)


def on_edges(strip: Strip, edges: Iterable[tuple[int, int]], *, keeps_vertices: bool) -> Strip:
    """Declare a graph with a vertex for each edge, after the old vertices if it keeps them.

    The new vertex lies in the slab of the edge's earlier end. Two edges that meet then lie at most
    `reach` slabs apart, like the two ends of one edge.
    """
    cells: list[tuple[int, Place]] = [
        (slab, (place, -1)) for slab, place in (strip.cells if keeps_vertices else ())
    ]
    for one, other in edges:
        if _is_backward(strip, one, other):
            one, other = other, one
        (slab, place), (_, far_place) = strip.cells[one], strip.cells[other]
        cells.append((slab, (place, abs(strip.distance(one, other)), far_place)))
    return strip._replace(margin=strip.wider_margin(strip.reach), cells=cells)


def copies_on_edges(strip: Strip, edges: Iterable[tuple[int, int]], order: int) -> Strip:
    """Declare a graph with the old vertices, and then `order` new ones for each edge.

    The new vertices lie in the slab of the edge's earlier end.
    """
    with_one = on_edges(strip, edges, keeps_vertices=True)
    old = [(slab, (place, -1)) for slab, place in with_one.cells[: len(strip.cells)]]
    new = times_fixed(with_one._replace(cells=with_one.cells[len(old) :]), order).cells
    return with_one._replace(cells=[*old, *new])


def paths_on_edges(strip: Strip, edges: Sequence[tuple[int, int]], order: int) -> Strip:
    """Declare `copies_on_edges` for a path on each edge, numbered from the edge's first end.

    The places along a path start at the earlier end, so that the edges that close a ring look like
    all others.
    """
    result = copies_on_edges(strip, edges, order)
    for at, edge in enumerate(edges):
        if _is_backward(strip, *edge):
            path = slice(start := len(strip.cells) + at * order, start + order)
            result.cells[path] = result.cells[path][::-1]
    return result


def _is_backward(strip: Strip, one: int, other: int) -> bool:
    """Return whether `other` is the earlier end of an edge, by its slab and then by its place."""
    return (strip.distance(one, other), strip.cells[other][1]) < (0, strip.cells[one][1])


def within_distance(strip: Strip, k: int) -> Strip:
    """Declare a graph whose edges are the walks of up to `k` edges in a strip."""
    return strip._replace(reach=k * strip.reach, margin=strip.wider_margin((k - 1) * strip.reach))
