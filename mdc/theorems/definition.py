"""A family as plain lists of vertices and edges, from which its graphs can be built again.

Patterns are written for these lists, and the second proof reads them (docs/second-proof.md).
"""

from collections.abc import Iterable, Iterator
from itertools import groupby, product
from typing import NamedTuple

from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.place_names import Row, rows_of
from mdc.graphs.families.slab_expression import SlabExpression
from mdc.graphs.families.slabs import HUB, Place, Slabs

Spot = tuple[int, str]
"""A vertex or an edge, as its slab and the symbol of its place or the `Link.key` of its edge."""


class Span(NamedTuple):
    """Some consecutive slabs. A negative bound counts from the end, so -1 is the last slab."""

    first: int
    last: int

    def slabs(self, length: int) -> range:
        first, last = (each + length * (each < 0) for each in self)
        return range(first, last + 1)


class Link(NamedTuple):
    """An edge or arc from the place `tail` of a slab to the place `head`, `shift` slabs further.

    Either may be a hub, and the shift is 0 then.
    """

    tail: str
    head: str
    shift: int

    @property
    def key(self) -> str:
        return f"{self.tail} {self.head} {self.shift}"


class Grid(NamedTuple):
    """One graph of a family, whose vertices are numbered in the order of `spots`."""

    length: int
    spots: list[Spot]
    near_arcs: dict[Spot, tuple[int, int]]
    """Each arc or edge that is not far."""
    far_arcs: list[tuple[int, int]]

    @property
    def arcs(self) -> list[tuple[int, int]]:
        return [*self.near_arcs.values(), *self.far_arcs]


class Definition:
    """The lists of a family. They give its graphs for all n from `start` on.

    They are read from one long graph. By the promise of its slabs they give all long graphs, and
    each shorter one from `start` on is compared with them.
    """

    def __init__(self, expression: SlabExpression, smallest: int) -> None:
        self.expression, self.length = expression, expression.length
        self.is_directed = expression.is_directed
        self._rows: dict[tuple[bool, Place], Row] = rows_of(expression)
        self.rows = [row for row in self._rows.values() if not row.is_hub]
        self.hubs = [row for row in self._rows.values() if row.is_hub]
        built, slabs = expression.member(first_long := expression.first_long())
        self.slabs = slabs._replace(cells=[])
        """The form of the slabs: whether they are a ring, their reach and their margin."""
        spots = self.spots(slabs)
        self.vertices = [
            (row.symbol, span)
            for row in self.rows
            for span in _spans((x for x, y in spots if y == row.symbol), slabs.length)
        ]
        self.edges, self.far_edges = self._edges(built, slabs)
        self.start = first_long + 2
        while self.start > smallest and self._gives_member(self.start - 1):
            self.start -= 1
        if self.start > max(first_long, smallest):
            raise RuntimeError(f"the slabs of {expression.text} do not repeat as was declared")

    def spots(self, slabs: Slabs) -> list[Spot]:
        """Return the spot of each vertex of a built graph, with "" for an unknown place."""
        rows = ((slab, self._rows.get((slab == HUB, place))) for slab, place in slabs.cells)
        return [(slab, row.symbol if row else "") for slab, row in rows]

    def grid(self, length: int) -> Grid:
        """Build the graph with `length` slabs. Raise `KeyError` if an edge lacks an end."""
        hubs, slabs = {row.symbol for row in self.hubs}, self.slabs._replace(length=length)
        spots = [(slab, place) for place, span in self.vertices for slab in span.slabs(length)]
        spots.sort(key=lambda spot: spot[0])
        spots += ((HUB, row.symbol) for row in self.hubs)
        numbers = {spot: number for number, spot in enumerate(spots)}

        def vertex(place: str, slab: int) -> int:
            return numbers[
                HUB if place in hubs else slab % length if slabs.is_ring else slab, place
            ]

        near_arcs = {
            (slab, link.key): (vertex(link.tail, slab), vertex(link.head, slab + link.shift))
            for link, span in self.edges
            for slab in span.slabs(length)
        }
        far_arcs = [
            (numbers[one, tail], numbers[other, head])
            for tail, head in self.far_edges
            for one, other in product(range(length), repeat=2)
            if (self.is_directed or tail != head or one < other)
            and (one, tail) in numbers
            and (other, head) in numbers
            and slabs.are_far(one, other)
        ]
        return Grid(length, spots, near_arcs, far_arcs)

    def _edges(
        self, built: BuiltGraph, slabs: Slabs
    ) -> tuple[list[tuple[Link, Span]], list[tuple[str, str]]]:
        spots, ranks = self.spots(slabs), {x.symbol: at for at, x in enumerate(self._rows.values())}
        near, far = dict[Link, list[int]](), set[tuple[str, str]]()
        for ends in built.graph.edges:
            (slab, tail), (other, head) = (spots[end] for end in ends)
            is_far = slabs.are_far(slab, other)
            shift = 0 if is_far or HUB in (slab, other) else slabs.ahead(slab, other)
            if not self.is_directed and (shift, ranks[head]) < (0, ranks[tail]):
                slab, tail, other, head, shift = other, head, slab, tail, -shift
            if is_far:
                far.add((tail, head))
            else:
                near.setdefault(Link(tail, head, shift), []).append(
                    max(other, 0) if slab == HUB else slab
                )
        links = sorted(near, key=lambda link: (ranks[link.tail], link.shift, ranks[link.head]))
        edges = [(link, span) for link in links for span in _spans(near[link], slabs.length)]
        return edges, sorted(far, key=lambda ends: [ranks[end] for end in ends])

    def _gives_member(self, n: int) -> bool:
        """Return whether the lists give exactly the graph for `n`, and no edge of it twice."""
        built, slabs = self.expression.member(n)
        if slabs.length != self.length.at(n):
            return False
        try:
            grid = self.grid(slabs.length)
        except KeyError:
            return False

        def listed(spots: list[Spot], arcs: Iterable[tuple[int, int]]) -> object:
            pairs = ([spots[tail], spots[head]] for tail, head in arcs)
            return sorted(spots), sorted(pairs if self.is_directed else map(sorted, pairs))

        spans = (span.slabs(slabs.length) for _, span in (*self.vertices, *self.edges))
        return all(x.start >= 0 and x.stop <= slabs.length for x in spans if x) and listed(
            self.spots(slabs), built.graph.edges
        ) == listed(grid.spots, grid.arcs)


def _spans(slabs: Iterable[int], length: int) -> Iterator[Span]:
    """Yield the runs of consecutive slabs, with each bound counted from the nearer end."""
    for _, run in groupby(enumerate(sorted(slabs)), lambda pair: pair[1] - pair[0]):
        found = [slab for _, slab in run]
        yield Span(*(slab - length * (2 * slab > length) for slab in (found[0], found[-1])))
