"""Digraphs as immutable values. Vertices are the indices 0..n-1; names only label them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Self, TypeAlias

import numpy as np

from mdc.basics.arrays import Groups, Ints, frozen
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count, check_vertex_count
from mdc.basics.wording import made_unique, printable
from mdc.graphs.numbered import NumberedNames
from mdc.graphs.rules import DIRECTED, Rule

Names: TypeAlias = Sequence[Hashable] | None
Positions: TypeAlias = Mapping[Hashable, complex]
"""Drawing coordinates x + yj by vertex name, from a named graph's drawing or an input file."""


class ArrangedPositions(dict[Hashable, complex]):
    """Positions that a user has arranged. They are work that must not be lost, so they are saved
    even for a path, cycle or tree, whose other positions are not.
    """


def unless_default(names: Sequence[Hashable]) -> Names:
    """Return `names`, or None if they are the default names v1..vn."""
    if isinstance(names, NumberedNames):
        return names
    is_default = all(name == f"v{number}" for number, name in enumerate(names, 1))
    return None if is_default else tuple(names)


class Digraph:
    """The base class of all graphs: the interface that the checker, writers and app rely on.

    A vertex dominates each class that lies wholly in its *neighborhood*. The `rule` says which kind
    of neighborhood that is. In a digraph, it is the out-neighborhood.
    """

    kind: ClassVar[str] = "digraph"
    rule: Rule = DIRECTED
    names: Names
    """The name of each vertex, or None for the default names v1..vn."""
    places: Positions | None = None
    """The positions that came with the graph, or None if it has none."""
    origin: str = ""
    """The expression that built the graph, if any. It is a hint for the sweep, and stays harmless
    when the graph is changed.
    """

    @property
    def n(self) -> int:
        raise NotImplementedError

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        """Two parallel arrays: the tail and the head of each arc."""
        raise NotImplementedError

    @property
    def neighborhoods(self) -> tuple[Ints, Ints]:
        """Two parallel arrays that pair each vertex with every vertex in its neighborhood."""
        return self.arcs

    @property
    def demands(self) -> tuple[Ints, Ints]:
        """Two parallel arrays that pair each vertex with every vertex in its *demand*, the
        neighborhood that must contain a whole color class.

        These are the pairs of `neighborhoods`, or none if `rule` requires no vertex to dominate.
        """
        owners, members = self.neighborhoods
        return (owners, members) if self.rule.demand else (owners[:0], members[:0])

    @property
    def forced(self) -> Ints:
        """The vertices that are a whole demand, and so must be alone. One may be listed twice."""
        owners, members = self.demands
        forced: Ints = members[np.bincount(owners)[owners] == 1]
        return forced

    def neighborhood(self, vertex: int) -> Ints:
        """Return the vertices among which `vertex` can dominate classes."""
        return self.out_neighbors(vertex)

    def dominators(self, vertex: int) -> Ints:
        """Return the vertices that would dominate a class consisting of `vertex` alone."""
        return self.in_neighbors(vertex)

    def name(self, vertex: int) -> Hashable:
        return f"v{vertex + 1}" if self.names is None else self.names[vertex]

    @property
    def is_directed(self) -> bool:
        return self.rule.keeps_directions

    @property
    def is_arranged(self) -> bool:
        """Whether a user has arranged the positions of the vertices."""
        return isinstance(self.places, ArrangedPositions)

    def label(self, vertex: int) -> str:
        """Return the name of `vertex` as text that is safe to print on a terminal."""
        return printable(self.text(vertex))

    def text(self, vertex: int) -> str:
        """Return the name of `vertex` as a string that differs from that of every other vertex."""
        name = self.name(vertex)
        return name if isinstance(name, str) else self.texts[vertex]

    @cached_property
    def texts(self) -> Sequence[str]:
        """The vertex names as distinct strings.

        Of two names that print alike, such as the string "1" and the integer 1, the string is
        unchanged and the other becomes `1 (2)`.
        """
        names = self.vertices
        if isinstance(names, NumberedNames):
            return names
        order = sorted(range(self.n), key=lambda vertex: not isinstance(names[vertex], str))
        texts = list(map(str, names))
        return texts if len(set(texts)) == self.n else made_unique(texts, order)

    def labels(self, vertices: Iterable[int]) -> list[str]:
        return [self.label(vertex) for vertex in vertices]

    @property
    def vertices(self) -> Sequence[Hashable]:
        """The names of all vertices, in index order."""
        return self.names or tuple(f"v{number}" for number in range(1, self.n + 1))

    def find(self, name: Hashable) -> int | None:
        """Return the index of the vertex called `name`, or None if there is none."""
        if isinstance(self.names, NumberedNames):
            return self.names.find(name)
        if self.names is not None:
            return self._by_name.get(name)
        if isinstance(name, str) and name[1:].isdecimal() and len(name) < 12:
            vertex = int(name[1:]) - 1
            if 0 <= vertex < self.n and self.name(vertex) == name:
                return vertex
        return None

    @cached_property
    def _by_name(self) -> dict[Hashable, int]:
        return {name: vertex for vertex, name in enumerate(self.vertices)}

    def out_neighbors(self, vertex: int) -> Ints:
        return self.outgoing[vertex]

    def in_neighbors(self, vertex: int) -> Ints:
        return self._incoming[vertex]

    @cached_property
    def outgoing(self) -> Groups:
        """The out-neighbors of each vertex."""
        return Groups.of(*self.arcs, self.n)

    @cached_property
    def _incoming(self) -> Groups:
        tails, heads = self.arcs
        return Groups.of(heads, tails, self.n)


@dataclass(frozen=True, eq=False)
class ArcList(Digraph):
    """A digraph as it was read: a list of arcs that may hold loops, opposite arcs and repeats."""

    names: Sequence[Hashable]
    tails: Ints
    heads: Ints
    lines: Sequence[int] = ()
    """The input line number of each arc, or empty if the lines are unknown."""
    keeps_order: bool = False
    """Whether the vertex order is deliberate and should decide where a path or cycle starts. If
    not, `recognize` may decide that by the vertex names.
    """
    places: Positions | None = None

    @classmethod
    def from_ends(
        cls,
        ends: Sequence[Hashable],
        declared: Iterable[Hashable] = (),
        *,
        lines: Sequence[int] = (),
        keeps_order: bool = False,
    ) -> Self:
        """Build a digraph from vertex names listed as tail, head, tail, head, and so on.

        The `declared` vertices are numbered first, and the others in order of appearance.
        """
        index = {name: vertex for vertex, name in enumerate(dict.fromkeys(declared))}
        number = index.setdefault
        vertices = frozen(np.array([number(name, len(index)) for name in ends], np.int64))
        check_vertex_count(len(index))
        check_arc_count(len(vertices) // 2)
        if not index:
            raise InputError("the graph has no vertices")
        return cls(tuple(index), vertices[0::2], vertices[1::2], lines, keeps_order)

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        return self.tails, self.heads


def rounded_positions(graph: Digraph) -> list[list[float]] | None:
    """Return [x, y] for each vertex, rounded for saving, or None if any vertex has no position."""
    if not graph.places or any(name not in graph.places for name in graph.vertices):
        return None
    places = map(graph.places.__getitem__, graph.vertices)
    return [
        [float(f"{each:.7g}") if abs(each) > 1e-12 else 0.0 for each in (z.real, z.imag)]
        for z in places
    ]
