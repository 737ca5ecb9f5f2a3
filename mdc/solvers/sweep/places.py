"""Read from a graph which of its places are joined from afar (docs/sweep.md, "Kinds")."""

from collections import defaultdict
from collections.abc import Iterable, Set
from functools import cache

from mdc.basics.progress import pulse
from mdc.graphs.families.slabs import HUB, Slabs
from mdc.solvers.sweep.instance import Instance

Vertices = frozenset[int]


class Places:
    """The places of a graph, as numbers, and the far edges and far non-edges between them."""

    def __init__(self, instance: Instance, slabs: Slabs) -> None:
        self._slabs, numbers = slabs, dict[object, int]()
        self.of = [numbers.setdefault((x == HUB, place), len(numbers)) for x, place in slabs.cells]
        """The place of each vertex."""
        self.in_slab: dict[int, set[int]] = defaultdict(set)
        self._slabs_with: dict[int, list[int]] = defaultdict(list)
        for vertex, (slab, _) in enumerate(slabs.cells):
            self.in_slab[slab].add(vertex)
            if slab != HUB:
                self._slabs_with[self.of[vertex]].append(slab)
        self.hubs = frozenset(self.in_slab[HUB])
        self.near = cache(self._near)
        self.joined = self._far_places(enumerate(instance.neighbors))
        """For each place, those at which one of its vertices has a far neighbor."""
        self.demanded = self._far_places(zip(instance.owners, instance.demands, strict=True))
        """The same for the far members of the demands of its vertices."""
        self.apart = {
            place: {other for other in self._slabs_with if self._are_apart(place, other)}
            for place in self._slabs_with
            if self.joined[place]
        }
        """For each place that has far edges, those at which it has a far non-neighbor."""

    def _near(self, slab: int, reaches: int = 1) -> Vertices:
        """Return the hubs, and the vertices within this many times the reach of the slab."""
        return self.hubs.union(*map(self.in_slab.__getitem__, self._slabs.near(slab, reaches)))

    def _far_places(self, sets: Iterable[tuple[int, Set[int]]]) -> dict[int, set[int]]:
        found: dict[int, set[int]] = defaultdict(set)
        for owner, members in sets:
            if not owner % 64:
                pulse()
            if (slab := self._slabs.cells[owner][0]) != HUB:
                found[self.of[owner]].update(map(self.of.__getitem__, members - self.near(slab)))
        return found

    def _are_apart(self, place: int, other: int) -> bool:
        return other not in self.joined[place] and any(
            self._slabs.are_far(slab, other_slab)
            for slab in self._slabs_with[place]
            for other_slab in self._slabs_with[other]
        )
