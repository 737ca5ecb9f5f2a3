"""What a coloring needs, and the choices that can meet it (docs/sweep.md, "States").

A vertex nearby is written as an offset: its position in the order, minus that of the current
vertex. So vertices whose surroundings look alike get the same `Plan`, wherever they are in the
graph. Hubs and far vertices are written as a bitmask of their kinds, which is 0 in a strip.
"""

from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple

Offsets = tuple[int, ...]

TO_BE_SINK, TO_POINT, IS_MET = range(1_000, 1_003)
"""The meanings of a `Bit`, other than a permission for one common color."""
STANDING, TEMPLATE = 1 << 30, (1 << 30) + 1
"""The values of `Need.last` for the needs that stay open to the end of the graph."""
NO_COLOR = -1


class Sort(IntEnum):
    """What a `Need` asks for."""

    SMALL = auto()
    """A small demand contains a bought set. Among orientations, a vertex is a sink or points."""
    COLOR = auto()
    """A vertex has a common color, or lies in a bought set."""
    BOUGHT = auto()
    """A vertex that no long class can hold lies in a bought set."""
    LARGE = auto()
    """A large demand contains a bought set or a common color. A color is permitted while its
    vertices so far lie inside the demand.
    """
    HOME = auto()
    """Only a record: for each common color, whether it lies inside a large home so far."""
    USED = auto()
    """Only a record: for each common color, whether it has a vertex."""
    SPARE = auto()
    """Only a record: the relaxed run still has one of its free sets."""


class Need(NamedTuple):
    """A condition that the coloring must meet: a vertex is in a class, or a demand contains one."""

    sort: Sort
    last: int
    """The vertex at which the need closes, or `STANDING`, or `TEMPLATE`."""
    vertices: Offsets
    """A demand or a home consists of all vertices of `kinds`, with these added or taken away.
    For any other need, this is the one vertex that has it, unless that is a hub.
    """
    kinds: int = 0

    @property
    def standing(self) -> "Need":
        """The need that takes this one over once all of `vertices` are swept. For a demand, that
        is a *debt*.
        """
        return Need(self.sort, STANDING, (), self.kinds)

    @property
    def template(self) -> "Need":
        """The need that records the bits of all needs like this one that are not open yet."""
        return Need(self.sort, TEMPLATE, (), self.kinds)

    @property
    def has_price(self) -> bool:
        """Whether a state can make up for any bits of this need that it lacks, at the cost of 1."""
        return self.last != TEMPLATE and self.sort not in (Sort.HOME, Sort.USED)


USED = Need(Sort.USED, STANDING, ())


class Bit(NamedTuple):
    """One fact that a state records: a need is met, or a way to meet it is still permitted."""

    need: Need
    meaning: int
    """`IS_MET`, `TO_BE_SINK`, `TO_POINT` (at the vertex `last`), or the number of a color."""
    last: int
    """The last vertex at which the bit is read."""


def met_bit(need: Need) -> Bit:
    return Bit(need, IS_MET, need.last)


def color_bit(need: Need, color: int = 0) -> Bit:
    return Bit(need, color, need.last)


class Choice(NamedTuple):
    """Something that the sweep may do or leave undone at the current vertex.

    `meets` and `forbids` name only needs nearby. `Step` adds those that follow from the kinds.
    """

    meets: tuple[Need, ...]
    members: Offsets = ()
    """The class that is bought, at the cost of 1. It is empty for a choice that costs nothing.
    Hubs other than the current vertex are in `kinds` alone.
    """
    requires: tuple[Bit, ...] = ()
    """The permissions that the choice uses."""
    forbids: tuple[Bit, ...] = ()
    then: tuple["Choice", ...] = ()
    """Further choices, which are open only if this one is made."""
    unless: tuple[Need, ...] = ()
    """If one of these needs is met already, a later choice does better than this one."""
    color: int = NO_COLOR
    """The common color that takes the current vertex, or that promises to stay inside a demand."""
    kinds: int = 0
    """The kinds of the vertices that are bought, or of the one that takes `color`."""
    bars: int = 0
    """The kinds of the later vertices that may no longer take `color`."""
    exempts: tuple[Need, ...] = ()
    """The needs for which the kinds do not tell what this choice does."""
    grants: tuple[Bit, ...] = ()


@dataclass(frozen=True, eq=False)
class Plan:
    """The choices at one vertex. A `Planner` makes one object for all plans that are equal."""

    own: Need
    """The need of this vertex to be in a class."""
    coloring: tuple[Choice, ...]
    """The choice to give this vertex the common color 0, unless no long class can hold it."""
    classes: tuple[Choice, ...]
    """The candidate classes whose first vertex is this one."""
    alone: Choice
    """The class of this vertex alone."""
    sink: tuple[Choice, ...] = ()
    """The choice to make this vertex a sink, if the sweep chooses the orientation."""
    promises: tuple[Choice, ...] = ()
    """The choices to serve a large demand or a debt with the common color 0."""
    parts: tuple[Choice, ...] = ()
    """The maximal sets of clique vertices, from this one on, that one long class could hold."""
    opens: tuple[Need, ...] = ()
    """At the first vertex, the templates and the standing needs that are open from the start."""
    hands_over: tuple[Need, ...] = ()
    """The needs that close here, and pass to their `standing` need instead of costing 1."""
    is_last: bool = False
    """Whether the standing needs close here."""
