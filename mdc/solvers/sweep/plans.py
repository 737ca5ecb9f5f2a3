"""Make the plan of each vertex, and cache it by the surroundings of that vertex."""

from collections.abc import Iterable, Sequence, Set

from mdc.basics.progress import pulse
from mdc.solvers.sweep.choices import Afar, Area, Surroundings, plan_for
from mdc.solvers.sweep.instance import Instance, MemoryBudget, check_degrees
from mdc.solvers.sweep.kinds import Kinds
from mdc.solvers.sweep.needs import Choice, Need, Plan, Sort

_CHOICE_BYTES, _NEED_BYTES, _BIT_BYTES = 290, 120, 220
"""Estimates of the memory for a choice, and for each need and bit that it names."""
_KEY_BYTES, _OFFSET_BYTES = 500, 8
"""The same for the surroundings by which a plan is cached, and for each offset in them."""

_Placed = tuple[list[int], int]
"""A set of vertices, as the sorted positions of those that are no hubs, and a bitmask of kinds."""


class Planner:
    """Makes the plans of graphs, and caches each plan by the surroundings of its vertex."""

    def __init__(self, memory: MemoryBudget) -> None:
        self._memory = memory
        self._by_surroundings: dict[Surroundings, Plan] = {}
        self._by_content: dict[object, Plan] = {}

    def plans(
        self, instance: Instance, order: Sequence[int], kinds: Kinds | None = None
    ) -> list[Plan]:
        """Return the plan of each vertex in `order`. Hubs or far edges need `kinds`."""
        graph = _FarGraph(order, kinds) if kinds else _NearGraph(instance, order)
        plans = []
        for position in range(len(order)):
            if not position % 16:
                pulse()
            key = graph.surroundings(position)
            if (plan := self._by_surroundings.get(key)) is None:
                plan = self._by_surroundings[key] = self._new_plan(key)
            plans.append(plan)
        return plans

    def _new_plan(self, key: Surroundings) -> Plan:
        pulse()
        plan = plan_for(key)
        kept = self._by_content.setdefault(tuple(vars(plan).values()), plan)
        offsets = sum(len(each) for each, _ in (*key.demands, *key.areas))
        offsets += sum(2 + len(near) for _, near in key.around)
        self._memory.spend(_KEY_BYTES + _OFFSET_BYTES * offsets)
        if kept is plan:
            self._memory.spend(_size((*plan.classes, plan.alone, *plan.sink, *plan.parts)))
        return kept


class _Graph:
    """A graph whose vertices are their positions in the order, with its small sets by vertex."""

    def __init__(self, order: Sequence[int], neighbors: Sequence[Set[int]]) -> None:
        check_degrees(neighbors)
        self._positions = positions = [0] * len(order)
        for position, vertex in enumerate(order):
            positions[vertex] = position
        self._neighbors = [
            tuple(sorted([positions[other] - position for other in neighbors[vertex]]))
            for position, vertex in enumerate(order)
        ]
        self._demands: list[list[_Placed]] = [[] for _ in order]
        self._areas: list[list[_Placed]] = [[] for _ in order]

    def _file(self, index: list[list[_Placed]], vertices: Iterable[int], kinds: int = 0) -> _Placed:
        """Add a set to the lists of all its vertices."""
        placed = sorted([self._positions[vertex] for vertex in vertices]), kinds
        for position in placed[0]:
            index[position].append(placed)
        return placed

    def _surroundings(self, position: int, near: set[int], is_least: bool = False) -> Surroundings:
        """Return the surroundings of a vertex, which include the offsets in `near`."""
        demands = _as_offsets(self._demands[position], position)
        areas = _as_offsets(self._areas[position], position)
        near = near.union(*[offsets for offsets, _ in demands + areas])
        around = tuple([(each, self._neighbors[position + each]) for each in sorted(near)])
        return Surroundings(demands, areas, around, is_least)


class _NearGraph(_Graph):
    """A graph with no hub and no far edge. All its demands and homes count as small."""

    def __init__(self, instance: Instance, order: Sequence[int]) -> None:
        super().__init__(order, instance.neighbors)
        self._is_least = instance.is_least
        for demand in instance.demands:
            self._file(self._demands, demand)
        for vertex, neighbors in enumerate(instance.neighbors if instance.has_homes else ()):
            self._file(self._areas, (vertex, *neighbors))

    def surroundings(self, position: int) -> Surroundings:
        near = {0}
        for one in self._neighbors[position] if self._is_least else ():
            near.update([one, *[one + other for other in self._neighbors[position + one]]])
        return self._surroundings(position, near, self._is_least)


class _FarGraph(_Graph):
    """A graph with kinds. The neighbors of a vertex are only the exceptions to its kind's."""

    def __init__(self, order: Sequence[int], kinds: Kinds) -> None:
        super().__init__(order, [each.exceptions for each in kinds.neighbors])
        self._order, self._kinds, self._hubs = order, kinds, frozenset(kinds.hubs)
        self._large: list[list[_Placed]] = [[] for _ in order]
        self._homes: list[list[_Placed]] = [[] for _ in order]
        self._ends: dict[int, int] = {}
        """For the kinds of each demand, the position of their last vertex."""
        debts = set()
        for demand in kinds.demands:
            is_large = kinds.is_large(demand)
            index = self._large if is_large else self._demands
            positions, mask = self._file(index, demand.exceptions, demand.kinds)
            if mask not in self._ends:
                last = map(self._positions.__getitem__, kinds.last_vertices(mask))
                self._ends[mask] = max(last, default=0)
            if positions and positions[-1] < self._ends[mask]:
                debts.add(Need(Sort.LARGE if is_large else Sort.SMALL, 0, (), mask).standing)
        for home in kinds.large_homes:
            self._file(self._homes, home.exceptions, home.kinds)
        for area in kinds.areas:
            self._file(self._areas, area - self._hubs, kinds.mask(area & self._hubs))
        for hub in kinds.hubs:
            later = {
                self._from(hub, area) for area in kinds.areas if hub in area and area <= self._hubs
            }
            for _, mask in later:
                self._file(self._areas, [hub], mask)
        self._table = kinds.table(debts)

    def surroundings(self, position: int) -> Surroundings:
        kinds, vertex = self._kinds, self._order[position]
        part = self._from(vertex, kinds.clique_part(vertex))
        found = self._surroundings(position, {0, *self._neighbors[position], *part[0]})
        near = [position + offset for offset, _ in found.around]
        large = _as_offsets([each for at in near for each in self._large[at]], position)
        afar = Afar(
            self._table,
            kinds=tuple([kinds.of[self._order[at]] for at in near]),
            demands=large,
            homes=_as_offsets(self._homes[position], position),
            ended=tuple([mask for _, mask in large if self._ends[mask] <= position]),
            part=part,
            is_first=not position,
            is_last=position == len(self._order) - 1,
        )
        return found._replace(afar=afar)

    def _from(self, vertex: int, vertices: Set[int]) -> Area:
        """Return those of `vertices` that are not before `vertex` in the order, as seen from it."""
        if not vertices:
            return (), 0
        start = self._positions[vertex]
        later = {each for each in vertices if self._positions[each] > start}
        offsets = sorted(self._positions[each] - start for each in later - self._hubs)
        return (0, *offsets), self._kinds.mask(later & self._hubs)


def _as_offsets(sets: Sequence[_Placed], position: int) -> tuple[Area, ...]:
    if not sets:
        return ()
    return tuple(sorted({(tuple([x - position for x in each]), kinds) for each, kinds in sets}))


def _size(choices: Iterable[Choice]) -> int:
    """Estimate the bytes that the choices take, with those that depend on them."""
    return sum(
        _CHOICE_BYTES
        + _NEED_BYTES * (len(each.meets) + len(each.exempts))
        + _BIT_BYTES * (len(each.requires) + len(each.forbids))
        + _size(each.then)
        for each in choices
    )
