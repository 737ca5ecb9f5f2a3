"""List the independent sets near the current vertex, which has the offset 0."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from mdc.basics.progress import pulse
from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.needs import Offsets

Adjacency = Mapping[int, frozenset[int]]

MAX_CLASSES = 2_000
"""The most candidate classes that one vertex may be the first vertex of."""


def independent_sets(adjacency: Adjacency, area: frozenset[int]) -> list[Offsets]:
    """Return all independent subsets of `area` whose first vertex is the current one."""

    def extend(area: frozenset[int], start: Offsets) -> Iterator[Offsets]:
        yield start
        left = frozenset(later(area - adjacency[start[-1]], start[-1]))
        for vertex in left:
            yield from extend(left, (*start, vertex))

    return _limited(extend(area, (0,)))


def maximal_sets(adjacency: Adjacency, area: frozenset[int]) -> list[Offsets]:
    """Return the maximal independent subsets of `area` whose first vertex is the current one."""

    def extend(
        members: Offsets, free: frozenset[int], allowed: frozenset[int]
    ) -> Iterator[Offsets]:
        """Add vertices of `allowed` until none in `free` could be added."""
        if not free:
            yield tuple(sorted(members))
            return
        # A maximal set contains this vertex, or else one of its neighbors.
        vertex = min(free)
        for added in sorted(allowed & free & (adjacency[vertex] | {vertex})):
            allowed -= {added}
            yield from extend((*members, added), free - adjacency[added] - {added}, allowed)

    return _limited(extend((0,), area - adjacency[0] - {0}, frozenset(later(area))))


def later(vertices: Iterable[int], than: int = 0) -> Offsets:
    return tuple(sorted(vertex for vertex in vertices if vertex > than))


def check_count(count: int) -> None:
    if count > MAX_CLASSES:
        raise TooWideError(f"a vertex could be in over {MAX_CLASSES:,} different classes")


def _limited(sets: Iterator[Offsets]) -> list[Offsets]:
    pulse()
    listed = list(islice(sets, MAX_CLASSES + 1))
    check_count(len(listed))
    return listed
