"""How a family declares that its graphs grow by repeating one *slab* of vertices, between two ends
or round a ring. `operation_slabs.py` has the declarations of the operations.

Every theorem rests on these declarations. docs/sweep.md, "Families", says what they promise, and
`mdc/theorems/checks.py` checks the promise on built graphs.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum, auto
from itertools import product
from types import MappingProxyType
from typing import Any, NamedTuple

from mdc.basics.formulas.linear import Linear

Place = tuple[Any, ...]
"""What tells a vertex from the others of its slab. The sweep takes them in increasing order."""
Cell = tuple[int, Place]
HUB = -1
"""Stands for the slab of a *hub*: one of a few fixed vertices that may have neighbors anywhere."""


class Slabs(NamedTuple):
    """The division of one graph into its hubs and the slabs 0, 1, …, `length` - 1.

    Two vertices are *far* apart if neither is a hub, and their slabs are over `reach` apart. Their
    two places alone then decide whether they are adjacent.
    """

    length: int
    is_ring: bool
    reach: int
    margin: int
    """How many slabs at each end may differ from those between. It is 0 only in a ring whose slabs
    are all alike.
    """
    cells: list[Cell]
    """The slab and the place of each vertex."""

    def ahead(self, slab: int, other: int) -> int:
        """Return by how many slabs the slab `other` is ahead of `slab`, the short way round."""
        half = self.length // 2
        return (other - slab + half) % self.length - half if self.is_ring else other - slab

    def are_far(self, slab: int, other: int) -> bool:
        """Return whether the vertices of two slabs are far apart. Either may be `HUB`."""
        return HUB not in (slab, other) and abs(self.ahead(slab, other)) > self.reach

    def near(self, slab: int, reaches: int = 1) -> set[int]:
        """Return the slabs within this many times the reach of `slab`."""
        distance = reaches * self.reach
        if self.is_ring:
            return {(slab + step) % self.length for step in range(-distance, distance + 1)}
        return set(range(max(slab - distance, 0), min(slab + distance + 1, self.length)))

    def wider_margin(self, slabs: int) -> int:
        """Return the margin after an operation that looks `slabs` slabs further than an edge."""
        return self.margin and self.margin + slabs


class Form(IntEnum):
    """Which edges the graphs of a family may have. Each form includes those before it."""

    STRIP = auto()
    """Only edges between slabs that are near one another."""
    HUBS = auto()
    """Also edges at hubs."""
    DENSE = auto()
    """Also edges between vertices that are far apart."""


class Division(NamedTuple):
    """The division of all graphs of a family into slabs."""

    length: Linear
    """The number of slabs, in terms of the family's parameter."""
    slabs: Callable[[int], Slabs]
    """Returns the `Slabs` of the graph for one value of the parameter."""
    form: Form = Form.STRIP


class NoSlabsError(Exception):
    """The graphs of a family have no division into slabs. The message is the reason."""


def at_least(form: Form, up_to: Form = Form.DENSE) -> Mapping[Form, Form]:
    """Return the `forms` of a declaration that gives `form` at least, and takes all `up_to` one."""
    return MappingProxyType({each: max(each, form) for each in Form if each <= up_to})


class Declaration(NamedTuple):
    """How a family or an operation is divided when certain of its arguments grow."""

    slabs: Callable[..., Slabs]
    """Returns the `Slabs` of the result.

    For a family it takes the numbers. For an operation it takes the `Slabs` of the growing operands
    side by side, and then the operation's own arguments: built graphs and numbers.
    """
    forms: Mapping[Form, Form] = at_least(Form.STRIP)
    """The form of the result for each form that the growing operands may have. A family has no
    operand, and uses the entry for `STRIP`.
    """


Growth = Mapping[tuple[int, ...], Declaration]
"""The declaration for each selection of arguments that may grow together, by their indices."""


def in_rows(rows: int, length: int, *, is_ring: bool = False, reach: int = 1) -> Slabs:
    """Declare a family whose vertices are numbered row by row, and whose slabs are the columns."""
    cells: list[Cell] = [(j, (i,)) for i, j in product(range(rows), range(length))]
    return Slabs(length, is_ring, reach, 0 if is_ring else reach, cells)


def in_columns(length: int, columns: int, *, is_ring: bool = False, reach: int = 1) -> Slabs:
    """Declare a family whose vertices are numbered row by row, and whose slabs are the rows."""
    cells: list[Cell] = [(i, (j,)) for i, j in product(range(length), range(columns))]
    return Slabs(length, is_ring, reach, 0 if is_ring else reach, cells)


def long_tail(m: int, n: int) -> Slabs:
    """Declare a graph on `m` vertices with a tail of `n`. The first slab holds that whole graph."""
    head: list[Cell] = [(0, (vertex - m,)) for vertex in range(m)]
    return Slabs(max(n, 1), False, 1, 1, head + in_rows(1, n).cells)


def long_head(m: int, n: int, *, is_ring: bool = False) -> Slabs:
    """Declare a clique or cycle of `m` vertices with a tail of `n`, which lies in the last slab."""
    tail: list[Cell] = [(m - 1, (1 + vertex,)) for vertex in range(n)]
    return Slabs(m, is_ring, 1, 1, in_rows(1, m).cells + tail)


def pairs_at_a_hub(pairs: int) -> Slabs:
    """Declare a graph whose first vertex is a hub, and whose others come in pairs."""
    slabs = in_columns(pairs, 2)
    return slabs._replace(cells=[(HUB, (0,)), *slabs.cells])


def in_parts(*sizes: Linear) -> Division:
    """Divide a complete multipartite graph. The vertices of its fixed parts are hubs."""
    growing = [size for size in sizes if size.slope]

    def slabs(n: int) -> Slabs:
        both = side_by_side([(size, in_rows(1, size.at(n))) for size in growing], n)
        moving, cells = iter(both.cells), list[Cell]()
        for part, size in enumerate(sizes):
            cells += (next(moving) if size.slope else (HUB, (part, at)) for at in range(size.at(n)))
        return both._replace(cells=cells)

    return Division(common_length(growing), slabs, Form.DENSE if growing[1:] else Form.HUBS)


def common_length(lengths: Sequence[Linear]) -> Linear:
    """Return the number of slabs that `side_by_side` gives for graphs with these numbers."""
    slope = math.gcd(*(each.slope for each in lengths))
    return Linear(slope, min(each.offset // (each.slope // slope) for each in lengths))


def side_by_side(graphs: Sequence[tuple[Linear, Slabs]], n: int) -> Slabs:
    """Declare the disjoint union of the graphs for `n` of some families, given with their lengths.

    A family that grows k times as fast as the result gives k of its slabs to each new one. The last
    slab also takes what is left over. If one graph is a ring, the others are bent into it.
    """
    if len(graphs) == 1:
        return graphs[0][1]
    length = common_length([each for each, _ in graphs])
    count, cells = max(length.at(n), 1), list[Cell]()
    for part, (own_length, slabs) in enumerate(graphs):
        k = own_length.slope // length.slope
        for slab, place in slabs.cells:
            new = HUB if slab == HUB else min(slab // k, count - 1)
            cells.append((new, (part, 0 if slab == HUB else slab - k * new, place)))
    reach = max(slabs.reach for _, slabs in graphs)
    margin = max(slabs.margin for _, slabs in graphs) + reach + 1
    return Slabs(count, any(slabs.is_ring for _, slabs in graphs), reach, margin, cells)
