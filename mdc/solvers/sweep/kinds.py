"""Sort the vertices of a graph with hubs or far edges into a few *kinds* (docs/sweep.md, "Kinds").

All of it is read from the graph itself. The slabs only say which vertices are hubs, which are near
one another, and which are likely to be alike. So wrong slabs cannot cause a wrong number.
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from functools import cache, reduce
from operator import or_
from typing import NamedTuple

from mdc.basics.progress import pulse
from mdc.graphs.families.slabs import HUB, Slabs
from mdc.solvers.sweep.instance import Instance, TooWideError
from mdc.solvers.sweep.needs import STANDING, USED, Need, Sort
from mdc.solvers.sweep.places import Places, Vertices

_MAX_HUBS = 200
_HOME_REACH = 3
"""Where long classes cannot stand in for the classes in large homes, those within this many
times the reach of the home's owner are bought. With demands that is slow, and seldom helps.
"""


class UnevenError(TooWideError):
    """The places of two far vertices do not decide whether they are adjacent."""


class Split(NamedTuple):
    """A set of vertices: all those of `kinds`, with the `exceptions` added or taken away.

    No hub is an exception.
    """

    kinds: int
    exceptions: Vertices


class KindTable(NamedTuple):
    """What is the same at every vertex. The masks have a bit for each kind, the hubs' first."""

    hubs: int
    """The number of hubs. Each is a kind by itself."""
    joined: tuple[int, ...]
    """For each kind, the kinds that its vertices are adjacent to, exceptions aside."""
    holdable: int
    """The kinds whose vertices a long class could hold."""
    demands: tuple[int, ...]
    """The distinct `Split.kinds` of the demands."""
    debts: tuple[Need, ...]
    opens: tuple[Need, ...]
    """The templates, and the standing needs that are open from the start."""


class Kinds:
    """A graph in terms of its kinds. `order` is that of the sweep, which ends with the hubs.

    Raise `UnevenError` if the slabs do not fit the graph.
    """

    def __init__(self, instance: Instance, slabs: Slabs, order: Sequence[int]) -> None:
        self._instance, self._slabs = instance, slabs
        self._places = places = Places(instance, slabs)
        if len(places.hubs) > _MAX_HUBS:
            raise TooWideError(f"it has over {_MAX_HUBS} hubs")
        self._moving = order[: len(order) - len(places.hubs)]
        self.hubs = order[len(self._moving) :]
        self.has_far_edges = bool(places.apart)
        self._universal = self._universal_vertices()
        homes = self._homes() if instance.has_homes else {}
        large_homes = {
            owner: home for owner, home in homes.items() if self._is_large_home(owner, home)
        }
        holdable = set(order) if not instance.has_homes else set().union(*large_homes.values())
        holdable -= self._universal
        self.of = self._numbered(holdable)
        """The kind of each vertex."""
        self._members: list[list[int]] = [[] for _ in range(max(self.of) + 1)]
        for vertex in order:
            self._members[self.of[vertex]].append(vertex)
        self._all_of = cache(self._moving_vertices_of)
        self._at_places = cache(self._kinds_at_places)
        self.neighbors = list(map(self._split_neighbors, range(len(order))))
        self.demands = [
            self._split(owner, demand, places.demanded)
            for owner, demand in zip(instance.owners, instance.demands, strict=True)
        ]
        split_homes = (self._split(*each, places.joined) for each in large_homes.items())
        self.large_homes = list(dict.fromkeys(split_homes))
        self.holdable = self.mask(holdable)
        self.clique_kinds = self.mask(
            vertex for vertex, *_ in self._members if self._are_joined(*[self.of[vertex]] * 2)
        )
        self.areas = self._areas(homes.values(), large_homes.values())
        """The sets other than small demands whose independent subsets are short classes."""
        if self.has_scattered_homes and not instance.demands:
            for owner in large_homes.keys() - places.hubs:
                self.areas.add(large_homes[owner] & places.near(slabs.cells[owner][0], _HOME_REACH))

    @property
    def has_scattered_homes(self) -> bool:
        """Whether large homes hold some kind of the middle slab, but only as their exceptions.

        A few long classes cannot hold that kind, although the relaxed run takes it that they do.
        """
        whole = reduce(or_, (home.kinds for home in self.large_homes), 0)
        repeated = self.mask(self._places.in_slab[self._slabs.length // 2])
        return self._instance.has_homes and bool(repeated & self.holdable & ~whole)

    def mask(self, vertices: Iterable[int]) -> int:
        """Return the bitmask of the kinds of these vertices."""
        return sum(1 << kind for kind in set(map(self.of.__getitem__, vertices)))

    def is_large(self, split: Split) -> bool:
        return split.kinds >> len(self.hubs) > 0

    def last_vertices(self, kinds: int) -> list[int]:
        """Return the last vertex in the order of each of these kinds."""
        return [members[-1] for kind, members in enumerate(self._members) if kinds >> kind & 1]

    def clique_part(self, vertex: int) -> Vertices:
        """Return the vertices of cliques that a long class with `vertex` in it could hold."""
        hubs = (1 << len(self.hubs)) - 1 if self.clique_kinds else 0
        if not (kinds := (self.clique_kinds | hubs) & self.holdable) >> self.of[vertex] & 1:
            return frozenset()
        slab = self._slabs.cells[vertex][0]
        near = self._places.hubs if slab == HUB else self._places.near(slab)
        return frozenset(each for each in near if kinds >> self.of[each] & 1)

    def cliques(self) -> list[int]:
        """Return the maximal sets of clique kinds that are joined to one another, each with the
        hubs that are adjacent to all of it. If there is no clique kind, return the empty set.
        """
        if not self.clique_kinds:
            return [0]
        import networkx

        kinds = [kind for kind in range(len(self._members)) if self.clique_kinds >> kind & 1]
        graph = networkx.empty_graph(kinds)
        graph.add_edges_from(
            (a, b) for a in kinds for b in kinds if a < b and self._are_joined(a, b)
        )
        masks = sorted(sum(1 << kind for kind in each) for each in networkx.find_cliques(graph))
        return [
            mask | self.mask(hub for hub in self.hubs if not mask & ~self.neighbors[hub].kinds)
            for mask in masks
        ]

    def table(self, debts: Iterable[Need]) -> KindTable:
        """Return the table, given the debts that the demands are handed over to."""
        joined = tuple(self.neighbors[vertex].kinds for vertex, *_ in self._members)
        sets = [(Sort.LARGE if self.is_large(x) else Sort.SMALL, x) for x in self.demands]
        sets += ((Sort.HOME, each) for each in self.large_homes)
        whole = {Need(sort, STANDING, (), x.kinds) for sort, x in sets if not x.exceptions}
        opens, barred = set(whole), 0
        for sort, (kinds, exceptions) in sets:
            if exceptions and sort is not Sort.SMALL:
                opens.add(Need(sort, STANDING, (), kinds).template)
                barred |= ~kinds if sort is Sort.LARGE else 0
        for kind, kinds in enumerate(joined):
            is_holdable = self.holdable >> kind & 1
            need = Need(Sort.COLOR if is_holdable else Sort.BOUGHT, STANDING, (), 1 << kind)
            if kind < len(self.hubs):
                opens.add(need)
            elif is_holdable and (kinds >> len(self.hubs) or barred >> kind & 1):
                opens.add(need.template)
        if any(sort is Sort.LARGE for sort, _ in sets):
            opens.add(USED)
        debts = {*debts, *(need for need in whole if need.sort is not Sort.HOME)}
        demands = tuple(sorted({each.kinds for each in self.demands}))
        return KindTable(
            len(self.hubs), joined, self.holdable, demands, (*sorted(debts),), (*sorted(opens),)
        )

    def _universal_vertices(self) -> set[int]:
        """Return the hubs that are adjacent to all other vertices but hubs, and the other vertices
        that are adjacent to all far ones. Every class that holds one of these is short.
        """
        places, neighbors = self._places, self._instance.neighbors
        found = {x for x in self.hubs if len(neighbors[x] - places.hubs) == len(self._moving)}
        return found.union(x for x in self._moving if places.apart.get(places.of[x]) == set())

    def _homes(self) -> dict[int, Vertices]:
        """Return the closed neighborhoods by their owners, without those inside that of a hub."""
        homes = {x: frozenset((x, *self._instance.neighbors[x])) for x in self._moving}
        for hub in self.hubs:
            home = frozenset((hub, *self._instance.neighbors[hub]))
            homes = {owner: other for owner, other in homes.items() if not other <= home}
            if not any(home <= homes.get(other, frozenset()) for other in self.hubs):
                homes[hub] = home
        return homes

    def _is_large_home(self, owner: int, home: Vertices) -> bool:
        places = self._places
        return not home <= places.hubs if owner in places.hubs else places.of[owner] in places.apart

    def _numbered(self, holdable: Set[int]) -> list[int]:
        """Number the kinds as they occur. Vertices are of one kind if no hub, no far vertex and no
        far demand tells them apart, and a long class could hold both or neither.
        """
        places, instance = self._places, self._instance
        owned = zip(instance.owners, instance.demands, strict=True)
        sets = [holdable, *(demand for owner, demand in owned if owner in places.hubs)]
        sets += map(instance.neighbors.__getitem__, self.hubs)

        @cache
        def from_afar(place: int) -> object:
            owners = (owner for owner, reached in places.demanded.items() if place in reached)
            return frozenset(places.joined[place]), frozenset(owners)

        kinds, numbers = [0] * len(places.of), dict[object, int]()
        for vertex in self.hubs:
            kinds[vertex] = numbers[vertex] = len(numbers)
        for vertex in self._moving:
            key = from_afar(places.of[vertex]), *[vertex in each for each in sets]
            kinds[vertex] = numbers.setdefault(key, len(numbers))
        return kinds

    def _moving_vertices_of(self, kinds: int) -> Vertices:
        moving = enumerate(self._members[len(self.hubs) :], len(self.hubs))
        return frozenset().union(*(members for kind, members in moving if kinds >> kind & 1))

    def _kinds_at_places(self, places: frozenset[int]) -> int:
        return self.mask(vertex for vertex in self._moving if self._places.of[vertex] in places)

    def _split(self, owner: int, members: Set[int], far_places: dict[int, set[int]]) -> Split:
        """Split a neighborhood of `owner`, whose far members lie at the `far_places` of its own."""
        places = self._places
        if owner in places.hubs:
            return Split(self.mask(members), frozenset())
        far, hubs = self._at_places(frozenset(far_places[places.of[owner]])), members & places.hubs
        return Split(far | self.mask(hubs), self._all_of(far).symmetric_difference(members - hubs))

    def _split_neighbors(self, vertex: int) -> Split:
        if not vertex % 64:
            pulse()
        split = self._split(vertex, self._instance.neighbors[vertex], self._places.joined)
        if split.exceptions and split.exceptions - self._places.near(self._slabs.cells[vertex][0]):
            raise UnevenError("the far edges do not follow the places")
        return split

    def _are_joined(self, kind: int, other: int) -> bool:
        """Return whether both kinds have far edges, and no far pair of them lacks its edge."""
        places = self._places
        own, others = ({places.of[x] for x in self._members[each]} for each in (kind, other))
        return own | others <= places.apart.keys() and not any(
            places.apart[x] & others for x in own
        )

    def _areas(self, homes: Iterable[Vertices], large: Iterable[Vertices]) -> set[Vertices]:
        areas = {self._places.hubs, *self._clique_windows()}
        for vertex in self._universal - self._places.hubs:
            near = self._places.near(self._slabs.cells[vertex][0])
            areas.add(near.difference(self._instance.neighbors[vertex]))
        if not self._instance.has_homes:
            return areas
        all_homes, large_homes = set(homes), set(large)
        in_large = {area & home for area in areas for home in large_homes}
        return in_large | all_homes - large_homes | {self._places.hubs & x for x in all_homes}

    def _clique_windows(self) -> Iterator[Vertices]:
        """Yield the hubs and the vertices of clique kinds near each slab."""
        others = self._all_of(~self.clique_kinds)
        for slab in range(self._slabs.length if self.clique_kinds else 0):
            yield self._places.near(slab) - others
