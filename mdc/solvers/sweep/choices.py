"""The choices that the sweep has at a vertex, given its surroundings (docs/sweep.md, "Covers",
"Orientations" and "The exact runs").
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from mdc.solvers.sweep.independent_sets import check_count, independent_sets, later, maximal_sets
from mdc.solvers.sweep.kinds import KindTable
from mdc.solvers.sweep.needs import (
    STANDING,
    TO_BE_SINK,
    TO_POINT,
    USED,
    Bit,
    Choice,
    Need,
    Offsets,
    Plan,
    Sort,
    color_bit,
)

Area = tuple[Offsets, int]
"""A set of vertices: all those of the kinds in a bitmask, with some offsets added or taken away."""

_FIRST_HUB = 1 << 20
"""In this file, a later hub of kind j stands at this offset plus j."""


class Afar(NamedTuple):
    """What the surroundings of a vertex also include in a graph with hubs or far edges."""

    table: KindTable
    kinds: tuple[int, ...]
    """The kind of each vertex in `Surroundings.around`."""
    demands: tuple[Area, ...]
    """The large demands that have one of those vertices as an exception."""
    homes: tuple[Area, ...]
    """The large homes that have the current vertex as an exception."""
    ended: tuple[int, ...]
    """Those bitmasks in `demands` whose kinds have no later vertex."""
    part: Area
    """The vertices of cliques that a long class could hold along with this one, from it on."""
    is_first: bool
    is_last: bool


class Surroundings(NamedTuple):
    """All that the plan of a vertex depends on."""

    demands: tuple[Area, ...]
    """The small demands that contain the vertex."""
    areas: tuple[Area, ...]
    """The other sets that contain it, and whose independent subsets are bought."""
    around: tuple[tuple[int, Offsets], ...]
    """Each vertex of those sets, with the offsets from there of its neighbors. If there are kinds,
    these are the exceptions to the neighbors of its kind.
    """
    is_least: bool
    afar: Afar | None = None


def plan_for(surroundings: Surroundings) -> Plan:
    if surroundings.afar:
        return _FarChoices(surroundings, surroundings.afar).plan()
    choices = _Choices(surroundings)
    return choices.orienting_plan() if surroundings.is_least else choices.plan()


class _Choices:
    """The choices in a graph with no hub and no far edge."""

    def __init__(self, surroundings: Surroundings) -> None:
        self._surroundings = surroundings
        self._adjacency = {
            one: frozenset([one + step for step in steps]) for one, steps in surroundings.around
        }
        self._small = self._by_need(Sort.SMALL, surroundings.demands)
        """The members of each small demand."""

    def plan(self) -> Plan:
        """Return the plan whose classes are the maximal independent subsets of the areas."""
        candidates = {x for area in self._areas() for x in maximal_sets(self._adjacency, area)}
        check_count(len(candidates))
        bought = {members: self._bought(members) for members in candidates}
        gains = {x: self._unnamed_gains(x).union(choice.meets) for x, choice in bought.items()}
        useful = (x for x, own in gains.items() if not any(map(own.__lt__, gains.values())))
        classes = tuple(bought[members] for members in sorted(useful))
        return Plan(self._need(0), self._coloring(), classes, self._bought((0,)))

    def orienting_plan(self) -> Plan:
        """Return the plan for the best orientation, in which each vertex needs to be a sink or to
        point at a class. The classes are all independent subsets of neighborhoods.
        """
        adjacency = self._adjacency

        def need_of(vertex: int) -> Need:
            return Need(Sort.SMALL, max([vertex, *adjacency[vertex]]), (vertex,))

        def pointing_at(members: Offsets) -> tuple[Choice, ...]:
            """Return a choice for each vertex that could point at the whole class."""
            return tuple(
                Choice(
                    (need_of(tail),),
                    requires=tuple(Bit(need_of(tail), TO_POINT, head) for head in members),
                    forbids=tuple(Bit(need_of(x), TO_POINT, tail) for x in members if tail >= 0),
                )
                for tail in sorted(adjacency[0].intersection(*map(adjacency.__getitem__, members)))
            )

        candidates = {x for at in adjacency[0] for x in independent_sets(adjacency, adjacency[at])}
        check_count(len(candidates))
        classes = []
        # A vertex that has a class already is best left out of this one, which then claims fewer
        # arcs. So the smaller classes must come later.
        for members in sorted(candidates, key=lambda each: (-len(each), each)):
            needs = tuple(map(self._need, members))
            unless = needs if len(members) > 1 else ()
            classes.append(Choice(needs, members, then=pointing_at(members), unless=unless))
        sink = Choice(
            (need_of(0),),
            requires=(Bit(need_of(0), TO_BE_SINK, 0),),
            forbids=tuple(Bit(need_of(x), TO_BE_SINK, x) for x in later(adjacency[0])),
        )
        alone = Choice((self._need(0),), (0,), then=pointing_at((0,)))
        return Plan(self._need(0), self._coloring(), tuple(classes), alone, (sink,))

    def _set(self, area: Area) -> frozenset[int]:
        """Return the members of a set that are nearby."""
        return frozenset(area[0])

    def _by_need(self, sort: Sort, areas: Iterable[Area]) -> dict[Need, frozenset[int]]:
        """Return the need of each demand or home, with its members nearby."""
        return {
            Need(sort, offsets[-1], offsets, kinds): self._set((offsets, kinds))
            for offsets, kinds in areas
        }

    def _need(self, vertex: int) -> Need:
        """Return the need of a vertex to be in a class."""
        return Need(Sort.COLOR, vertex, (vertex,))

    def _areas(self) -> set[frozenset[int]]:
        """Return each intersection of small demands, and the other areas."""
        areas: set[frozenset[int]] = set()
        for demand in self._small.values():
            areas |= {demand, *(area & demand for area in areas)}
            check_count(len(areas))
        return areas.union(map(self._set, self._surroundings.areas))

    def _unnamed_gains(self, members: Offsets) -> frozenset[object]:
        """Return what a class is good for, beyond the needs that its choice names."""
        return frozenset()

    def _bought(self, members: Offsets) -> Choice:
        """Return the choice to buy a class."""
        served = (need for need, demand in self._small.items() if demand.issuperset(members))
        return Choice((*served, *map(self._need, members)), members)

    def _coloring(self) -> tuple[Choice, ...]:
        """Return the choice to give the vertex the color 0, and to deny that to its neighbors."""
        own, denied = self._need(0), map(self._need, later(self._adjacency[0]))
        forbids = tuple(map(color_bit, denied))
        return (Choice((own,), requires=(color_bit(own),), forbids=forbids, color=0),)


class _FarChoices(_Choices):
    """The choices in a graph with kinds."""

    def __init__(self, surroundings: Surroundings, afar: Afar) -> None:
        self._afar, self._table = afar, afar.table
        self._kind = {x: kind for (x, _), kind in zip(surroundings.around, afar.kinds, strict=True)}
        swept_hubs = self._kind[0] + 1 if self._kind[0] < afar.table.hubs else 0
        self._kind |= {_FIRST_HUB + hub: hub for hub in range(swept_hubs, afar.table.hubs)}
        super().__init__(surroundings)
        self._exceptions = later(self._adjacency[0])
        self._adjacency = {
            one: self._set(((*self._adjacency.get(one, ()),), self._table.joined[kind])) - {one}
            for one, kind in self._kind.items()
        }
        self._large = self._by_need(Sort.LARGE, afar.demands)
        self._homes = self._by_need(Sort.HOME, afar.homes)
        # Only a class of hubs lies inside a debt of hubs, so only a hub's plan will name these.
        self._small |= {
            x: self._set(((), x.kinds)) for x in self._table.debts if x.sort is Sort.SMALL
        }

    def plan(self) -> Plan:
        afar = self._afar
        closing = [need for need in (*self._small, *self._large, *self._homes) if not need.last]
        handed = [
            need
            for need in closing
            if need.sort is Sort.HOME or (need.kinds and need.kinds not in afar.ended)
        ]
        parts = maximal_sets(self._adjacency, self._set(afar.part)) if afar.part[0] else []
        return replace(
            super().plan(),
            promises=tuple(self._promises(closing, handed)),
            parts=tuple(Choice(tuple(map(self._need, each)), (0,)) for each in sorted(parts)),
            opens=self._table.opens if afar.is_first else (),
            hands_over=tuple(handed),
            is_last=afar.is_last,
        )

    def _promises(self, closing: list[Need], handed: list[Need]) -> Iterator[Choice]:
        """Yield a promise for each large demand that closes here, and each debt that changes."""
        debts = self._table.debts if self._afar.is_last else [need.standing for need in handed]
        for need in dict.fromkeys((*closing, *debts)):
            if need.sort is Sort.LARGE:
                requires = color_bit(need), color_bit(USED)
                yield Choice((need,), requires=requires, color=0, bars=~need.kinds)

    def _set(self, area: Area) -> frozenset[int]:
        offsets, kinds = area
        of_kinds = frozenset([one for one, kind in self._kind.items() if kinds >> kind & 1])
        return of_kinds.symmetric_difference(offsets)

    def _need(self, vertex: int) -> Need:
        kind = self._kind[vertex]
        sort = Sort.COLOR if self._table.holdable >> kind & 1 else Sort.BOUGHT
        if kind < self._table.hubs:
            return Need(sort, STANDING, (), 1 << kind)
        return Need(sort, vertex, (vertex,), 1 << kind)

    def _mask(self, members: Offsets) -> int:
        return sum({1 << self._kind[each] for each in members})

    def _areas(self) -> set[frozenset[int]]:
        """Also return the vertex alone, and the intersections with all other demands."""
        areas = {area for area in super()._areas() if 0 in area} | {frozenset([0])}
        whole = (self._set(((), kinds)) for kinds in self._table.demands)
        for demand in {*self._large.values(), *whole}:
            if 0 in demand:
                areas |= {area & demand for area in areas}
                check_count(len(areas))
        return areas

    def _unnamed_gains(self, members: Offsets) -> frozenset[object]:
        near = (need for need, demand in self._large.items() if demand.issuperset(members))
        mask = self._mask(members)
        return frozenset((*near, *(x for x in self._table.demands if not mask & ~x)))

    def _bought(self, members: Offsets) -> Choice:
        touched = tuple(need for need in self._large if not set(members).isdisjoint(need.vertices))
        served = (need for need in touched if self._large[need].issuperset(members))
        return Choice(
            (*super()._bought(members).meets, *served),
            tuple(each for each in members if each < _FIRST_HUB),
            kinds=self._mask(members),
            exempts=touched,
        )

    def _coloring(self) -> tuple[Choice, ...]:
        if (own := self._need(0)).sort is Sort.BOUGHT:
            return ()
        allowed = {self._need(each): each not in self._adjacency[0] for each in self._exceptions}
        allowed = {
            need: is_allowed for need, is_allowed in allowed.items() if need.sort is Sort.COLOR
        }
        for need, members in (self._large | self._homes).items():
            if 0 in need.vertices:
                allowed[need] = 0 in members
        choice = Choice(
            (own,),
            requires=(color_bit(own),),
            forbids=tuple(color_bit(need) for need in allowed if not allowed[need]),
            color=0,
            kinds=own.kinds,
            bars=self._table.joined[self._kind[0]],
            exempts=tuple(allowed),
            grants=(color_bit(USED),) if USED in self._table.opens else (),
        )
        return (choice,)
