"""Find an order of the vertices in which the frontier stays short.

The *frontier* at a point of the order is the set of vertices with a neighbor on the other side of
that point. The sweep's time is exponential in its size. Finding the best order is NP-hard, so a few
greedy ones are tried. Their ties are broken by the graph's shape and not by its numbering, so that
a graph that repeats gets an order that repeats, and the sweep can reuse its steps. A graph that
comes with its slabs is simply taken in their order.
"""

import math
from collections.abc import Callable, Iterator, Sequence, Set
from functools import cache

from mdc.basics.progress import pulse
from mdc.graphs.families.slabs import HUB, Slabs

Links = Sequence[Set[int]]

_SHORT_ENOUGH = 4
"""An order whose frontier never has more vertices than this is taken without trying others."""
_LEADS = (0, 1, 2)
"""For each greedy order, by how many breadth-first levels it may run ahead of the lowest one."""
_SHAPE_RADIUS = 4
"""How far from a vertex the graph is examined to break a tie."""


def layers_of(slabs: Slabs) -> list[list[int]]:
    """Return the vertices in *layers*, and then the hubs as one more.

    A layer is one slab, or in a ring the two slabs j and length - 1 - j.
    """
    by_slab: dict[int, list[int]] = {slab: [] for slab in (*range(slabs.length), HUB)}
    for vertex in sorted(range(len(slabs.cells)), key=slabs.cells.__getitem__):
        by_slab[slabs.cells[vertex][0]].append(vertex)
    *layers, hubs = by_slab.values()
    for at in range(slabs.length // 2 if slabs.is_ring else 0):
        # The back half of a ring is swept against its direction, so its slabs are reversed too.
        layers[at] += reversed(layers.pop())
    return [*layers, hubs]


def narrow_order(links: Links, limit: int) -> list[int] | None:
    """Return an order whose frontier never has over `limit` vertices, or None if none is found."""
    order: list[int] = []
    seen: set[int] = set()
    for vertex in range(len(links)):
        if vertex not in seen:
            if (component := _best_order(links, _levels_from_an_end(links, vertex), limit)) is None:
                return None
            order += component
            seen.update(component)
    return order


class _Frontier:
    """The frontier of an order that is built one vertex at a time."""

    def __init__(self, links: Links, start: int) -> None:
        self._links = links
        self.order: list[int] = []
        self.ahead: dict[int, list[int]] = {start: []}
        """The frontier's vertices that are not placed yet, with their neighbors' positions."""
        self._behind: dict[int, int] = {}
        """The frontier's vertices that are placed, with the number of their unplaced neighbors."""

    def __len__(self) -> int:
        return len(self.ahead) + len(self._behind)

    def growth(self, vertex: int) -> int:
        """Return by how many vertices the frontier would grow if `vertex` were placed next."""
        change = -(len(self.ahead[vertex]) == len(self._links[vertex]))
        for other in self._links[vertex]:
            if other in self._behind:
                change -= self._behind[other] == 1
            else:
                change += other not in self.ahead
        return change

    def place(self, vertex: int) -> None:
        waiting = len(self._links[vertex]) - len(self.ahead.pop(vertex))
        for other in self._links[vertex]:
            if other not in self._behind:
                self.ahead.setdefault(other, []).append(len(self.order))
            elif self._behind[other] == 1:
                del self._behind[other]
            else:
                self._behind[other] -= 1
        if waiting:
            self._behind[vertex] = waiting
        self.order.append(vertex)


def _best_order(links: Links, levels: dict[int, int], limit: int) -> list[int] | None:
    """Return the cheapest order of the component whose vertices are the keys of `levels`."""
    best, least_work = None, math.inf
    for choose in _strategies(links, levels):
        frontier, work, widest = _Frontier(links, next(iter(levels))), 0, 0
        while frontier.ahead and widest <= limit and work < least_work:
            if not len(frontier.order) % 256:
                pulse()
            frontier.place(choose(frontier))
            work, widest = work + (1 << len(frontier)), max(widest, len(frontier))
        if not frontier.ahead and work < least_work:
            best, least_work = frontier.order, work
            if widest <= _SHORT_ENOUGH:
                break
    return best


def _strategies(links: Links, levels: dict[int, int]) -> Iterator[Callable[[_Frontier], int]]:
    """Yield functions that choose the next vertex of an order."""

    @cache
    def shape(vertex: int, radius: int = _SHAPE_RADIUS) -> int:
        """Return a hash of what the graph and its levels look like around the vertex."""
        around = (
            (levels[other] - levels[vertex], shape(other, radius - 1) if radius else 0)
            for other in links[vertex]
        )
        return hash(tuple(sorted(around)))

    def level_by_level(lead: int) -> Callable[[_Frontier], int]:
        def choose(frontier: _Frontier) -> int:
            if len(ahead := frontier.ahead) == 1:
                return next(iter(ahead))
            last_level = min(map(levels.__getitem__, ahead)) + lead
            keys = {v: (frontier.growth(v), ahead[v]) for v in ahead if levels[v] <= last_level}
            least = min(keys.values())
            tied = [vertex for vertex, key in keys.items() if key == least]
            return min(tied, key=shape) if len(tied) > 1 else tied[0]

        return choose

    yield from map(level_by_level, _LEADS)
    branches = _small_branches_first(links, levels)
    yield lambda frontier: next(branches)


def _small_branches_first(links: Links, levels: dict[int, int]) -> Iterator[int]:
    """Yield a preorder of a breadth-first tree that enters the smallest branch first.

    In a tree, only a logarithmic number of ancestors then have branches that are still to come.
    """
    sizes, children = dict.fromkeys(levels, 1), dict[int, list[int]]()
    root, *others = levels
    for vertex in reversed(others):
        parent = min(links[vertex], key=levels.__getitem__)
        sizes[parent] += sizes[vertex]
        children.setdefault(parent, []).append(vertex)
    stack = [root]
    while stack:
        yield (vertex := stack.pop())
        stack += sorted(children.get(vertex, ()), key=sizes.__getitem__, reverse=True)


def _levels_from_an_end(links: Links, vertex: int) -> dict[int, int]:
    """Return the breadth-first levels of the component of `vertex`, from a vertex far out in it."""
    levels = _levels(links, vertex)
    for _ in range(2):
        depth = max(levels.values())
        farthest = (each for each, level in levels.items() if level == depth)
        levels = _levels(links, min(farthest, key=lambda each: len(links[each])))
    return levels


def _levels(links: Links, start: int) -> dict[int, int]:
    """Return the distance from `start` of each vertex that it reaches, in breadth-first order."""
    pulse()
    levels, queue = {start: 0}, [start]
    for vertex in queue:
        for other in links[vertex]:
            if other not in levels:
                levels[other] = levels[vertex] + 1
                queue.append(other)
    return levels
