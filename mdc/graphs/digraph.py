"""Digraphs as immutable values. Vertices are the indices 0..n-1; names are only for people."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Self, TypeAlias

import numpy as np

from mdc.basics.arrays import Groups, Ints, frozen
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count, check_vertex_count
from mdc.basics.wording import distinct, printable
from mdc.graphs.numbered import NumberedNames
from mdc.graphs.rules import DIRECTED, Rule

Names: TypeAlias = Sequence[Hashable] | None
Positions: TypeAlias = Mapping[Hashable, complex]
"""By name, where a figure should have each vertex: as in a textbook, or as a file says."""


def unless_default(names: Sequence[Hashable]) -> Names:
    """`names`, or None when they are just v1..vn."""
    if isinstance(names, NumberedNames):
        return names
    is_default = all(name == f"v{number}" for number, name in enumerate(names, 1))
    return None if is_default else tuple(names)


class Digraph:
    """What the checker, the writers and the panels may ask of any digraph."""

    kind: ClassVar[str] = "digraph"
    rule: Rule = DIRECTED
    names: Names
    """None stands for v1..vn."""
    places: Positions | None = None

    @property
    def n(self) -> int:
        raise NotImplementedError

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        """The tails and the heads."""
        raise NotImplementedError

    @property
    def reach(self) -> tuple[Ints, Ints]:
        """Pairs of a vertex and one in its sight. It dominates the classes that it wholly sees."""
        return self.arcs

    @property
    def demands(self) -> tuple[Ints, Ints]:
        """Pairs of a vertex and one of those among which it must find a whole class."""
        owners, members = self.reach
        return (owners, members) if self.rule.demand else (owners[:0], members[:0])

    def reached(self, vertex: int) -> Ints:
        return self.out_neighbors(vertex)

    def reaching(self, vertex: int) -> Ints:
        return self.in_neighbors(vertex)

    def name(self, vertex: int) -> Hashable:
        return f"v{vertex + 1}" if self.names is None else self.names[vertex]

    @property
    def is_directed(self) -> bool:
        return self.rule.keeps_directions

    def label(self, vertex: int) -> str:
        """The name as text that is safe to show."""
        return printable(self.text(vertex))

    def text(self, vertex: int) -> str:
        """The name as a string that no other vertex has."""
        name = self.name(vertex)
        return name if isinstance(name, str) else self.texts[vertex]

    @cached_property
    def texts(self) -> Sequence[str]:
        """A string keeps its name; a number with the same digits becomes `1 (2)`."""
        names = self.vertices
        if isinstance(names, NumberedNames):
            return names
        order = sorted(range(self.n), key=lambda vertex: not isinstance(names[vertex], str))
        texts = list(map(str, names))
        return texts if len(set(texts)) == self.n else distinct(texts, order)

    def labels(self, vertices: Iterable[int]) -> list[str]:
        return [self.label(vertex) for vertex in vertices]

    @property
    def vertices(self) -> Sequence[Hashable]:
        return self.names or tuple(f"v{number}" for number in range(1, self.n + 1))

    def find(self, name: Hashable) -> int | None:
        """The vertex of that name, if any."""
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
        return Groups.of(*self.arcs, self.n)

    @cached_property
    def _incoming(self) -> Groups:
        tails, heads = self.arcs
        return Groups.of(heads, tails, self.n)


@dataclass(frozen=True, eq=False)
class ArcList(Digraph):
    """Any digraph, as it was read. Loops, opposite arcs and repeats are allowed."""

    names: Sequence[Hashable]
    tails: Ints
    heads: Ints
    lines: Sequence[int] = ()
    """The line of input that gave each arc, where that is known."""
    keeps_order: bool = False
    """Whether the input chose the order of the vertices, rather than just having one."""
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
        """From names in the order tail, head, tail, head. `declared` vertices come first."""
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
    """For saving: an x and a y for each vertex, if each has them."""
    if not graph.places or any(name not in graph.places for name in graph.vertices):
        return None
    places = map(graph.places.__getitem__, graph.vertices)
    return [
        [float(f"{each:.7g}") if abs(each) > 1e-12 else 0.0 for each in (z.real, z.imag)]
        for z in places
    ]
