"""What all rules come to: edges to color properly, demands to hold a class, homes to lie in."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

Pairs = tuple[Sequence[int], Sequence[int]]


class Certificate(NamedTuple):
    """Each of some disjoint demands holds a class, and a clique outside them needs one a vertex."""

    owners: Sequence[int] = ()
    clique: Sequence[int] = ()

    @property
    def bound(self) -> int:
        return len(self.owners) + len(self.clique)


class Finding(NamedTuple):
    """A step forward, from below or from above."""

    lower_bound: int = 0
    certificate: Certificate | None = None
    colors: list[int] | None = None
    """The classes that no vertex dominates come first."""
    common: int = 0
    """How many of those there are."""
    setback: str = ""
    """Why an engine gave up."""
    word: str | None = None
    """The orientation that `colors` are for, where that is sought too."""

    @property
    def color_count(self) -> int:
        return max(self.colors) + 1 if self.colors else 0


class Problem:
    def __init__(self, n: int, edges: Pairs, reach: Pairs, has_homes: bool = False) -> None:
        """`reach` pairs each vertex with those among which it must find a class."""
        self.n = n
        self.neighbors: list[set[int]] = [set() for _ in range(n)]
        for one, other in zip(*edges, strict=True):
            self.neighbors[one].add(other)
            self.neighbors[other].add(one)
        reached: dict[int, list[int]] = {}
        for owner, member in zip(*reach, strict=True):
            reached.setdefault(owner, []).append(member)
        owner_of = {frozenset(members): owner for owner, members in reversed(reached.items())}
        self.demands = _minimal(list(owner_of)[::-1], n)
        """A class inside a set is inside every larger one, so only the smallest sets are kept."""
        self.owners = [owner_of[demand] for demand in self.demands]
        self.within = holding_each(self.demands, n)
        """The demands that hold each vertex."""
        self.homes = _maximal_neighborhoods(self.neighbors) if has_homes else []
        self.housed = holding_each(self.homes, n) if has_homes else [[]] * n
        """The homes that hold each vertex."""

    def keeps_demands(self, permutation: Sequence[int]) -> bool:
        moved = {frozenset(map(permutation.__getitem__, demand)) for demand in self.demands}
        return moved == set(self.demands)

    def finding(self, labels: Iterable[object]) -> Finding:
        """A coloring, given as any label for each vertex."""
        classes: dict[object, list[int]] = {}
        for vertex, label in enumerate(labels):
            classes.setdefault(label, []).append(vertex)
        common: list[list[int]] = []
        dominated: list[list[int]] = []
        for members in classes.values():
            around = (self.demands[index] for index in self.within[members[0]])
            is_dominated = self.homes or any(each.issuperset(members) for each in around)
            (dominated if is_dominated else common).append(members)
        colors = [0] * self.n
        for color, members in enumerate(common + dominated):
            for vertex in members:
                colors[vertex] = color
        return Finding(colors=colors, common=len(common))


def holding_each(sets: Sequence[frozenset[int]], n: int) -> list[list[int]]:
    indices: list[list[int]] = [[] for _ in range(n)]
    for index, members in enumerate(sets):
        for vertex in members:
            indices[vertex].append(index)
    return indices


def _maximal_neighborhoods(neighbors: list[set[int]]) -> list[frozenset[int]]:
    closed = [frozenset((vertex, *near)) for vertex, near in enumerate(neighbors)]
    kept = (own for own in closed if not any(own < closed[other] for other in own))
    return list(dict.fromkeys(kept))


def _minimal(sets: list[frozenset[int]], n: int) -> list[frozenset[int]]:
    """Each kept set is filed under its rarest member, so that few pairs are compared."""
    frequency = Counter(chain.from_iterable(sets))
    filed: list[list[frozenset[int]]] = [[] for _ in range(n)]
    kept = []
    for candidate in sorted(sets, key=len):
        if not any(smaller < candidate for vertex in candidate for smaller in filed[vertex]):
            filed[min(candidate, key=frequency.__getitem__)].append(candidate)
            kept.append(candidate)
    return kept
