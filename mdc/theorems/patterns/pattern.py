"""A *pattern* colors the slabs of a graph as a head, k repetitions of a block, and a tail.

The head, each repetition and the tail are its *parts*. A label that is a letter is one color in the
whole graph. A number is a color of its own part, and a number with a prime is that color of the
part before. In a ring, the last part comes before the first.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from mdc.graphs.families.slabs import HUB
from mdc.theorems.definition import Grid, Spot

Slab = dict[str, str]
"""The label of each place. If the pattern orients the graph, it also has `FORWARD` or `BACKWARD`
for the `Link.key` of each edge.
"""
FORWARD, BACKWARD, PRIME = ">", "<", "'"


class Parts(NamedTuple):
    """The numbers of slabs in the parts of one graph."""

    head: int
    block: int
    repetitions: int
    tail: int
    is_ring: bool

    @property
    def length(self) -> int:
        return self.head + self.repetitions * self.block + self.tail

    def at(self, slab: int) -> int:
        """Return the part of a slab: 0 in the head, then 1, 2, …, and one more in the tail."""
        return min(max((slab - self.head) // self.block + 1, 0), self.repetitions + 1)

    def before(self, part: int) -> int:
        is_first = part == (0 if self.head else 1)
        return self.repetitions + bool(self.tail) if self.is_ring and is_first else part - 1

    def column(self, slab: int) -> int:
        """Return the index of a slab's labels, if the block is written only once."""
        skipped = min(max(self.at(slab), 1), self.repetitions) - 1
        return slab if slab == HUB else slab - skipped * self.block


class Colored(NamedTuple):
    """A coloring of a `Grid`."""

    classes: Sequence[Hashable]
    """For each vertex, something that only the vertices of its class have."""
    directions: Mapping[Spot, str]
    """`FORWARD` or `BACKWARD` for each edge, if the best orientation was sought."""

    def arcs(self, grid: Grid) -> list[tuple[int, int]]:
        if not self.directions:
            return grid.arcs
        return [
            (one, other) if self.directions[spot] == FORWARD else (other, one)
            for spot, (one, other) in grid.near_arcs.items()
        ]


class Pattern(NamedTuple):
    """A minimum coloring for all n ≥ `start` that leave the same remainder modulo `modulus`."""

    modulus: int
    start: int
    head: list[Slab]
    block: list[Slab]
    tail: list[Slab]
    hubs: Slab

    @property
    def columns(self) -> list[Slab]:
        return [*self.head, *self.block, *self.tail]

    @property
    def ends(self) -> int:
        """The number of slabs outside the repetitions."""
        return len(self.head) + len(self.tail)

    def covers(self, n: int) -> bool:
        return n >= self.start and not (n - self.start) % self.modulus

    def parts(self, length: int, is_ring: bool) -> Parts:
        repetitions = (length - self.ends) // len(self.block)
        return Parts(len(self.head), len(self.block), repetitions, len(self.tail), is_ring)

    def labels(self, spots: Iterable[Spot], parts: Parts) -> list[str]:
        """Return the label at each spot. Raise `KeyError` if the graph has other places."""
        columns = [*self.columns, self.hubs]  # `HUB` is -1, the last index.
        return [columns[parts.column(slab)][key] for slab, key in spots]

    def colored(self, grid: Grid, is_ring: bool, *, orients: bool) -> Colored:
        parts = self.parts(grid.length, is_ring)
        classes: list[Hashable] = []
        for (slab, _), label in zip(grid.spots, self.labels(grid.spots, parts), strict=True):
            part = parts.before(parts.at(slab)) if label.endswith(PRIME) else parts.at(slab)
            classes.append(label if label.isalpha() else (part, label.removesuffix(PRIME)))
        edges = list(grid.near_arcs) if orients else []
        return Colored(classes, dict(zip(edges, self.labels(edges, parts), strict=True)))
