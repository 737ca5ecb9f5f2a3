"""The one problem to which every variant of the coloring reduces, and the results of searching it.

Neighbors must differ in color, and each *demand* (a vertex set) must contain a whole class. If
there are *homes* (closed neighborhoods), each class must lie in one.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from copy import copy
from itertools import chain
from typing import NamedTuple

Pairs = tuple[Sequence[int], Sequence[int]]
"""A list of pairs, stored as the sequence of first items and the sequence of second items."""


class Witness(NamedTuple):
    """A proof of a lower bound that can be checked by hand: disjoint neighborhoods that must each
    contain a whole class (*demands*), and a clique outside them.

    Each demand contains a different class, and each vertex of the clique needs one more.
    """

    owners: Sequence[int] = ()
    """The vertices whose neighborhoods are the disjoint sets."""
    clique: Sequence[int] = ()

    @property
    def bound(self) -> int:
        return len(self.owners) + len(self.clique)


class Finding(NamedTuple):
    """A result of the search: a lower bound, a coloring, both, or the reason for giving up."""

    lower_bound: int = 0
    witness: Witness | None = None
    colors: list[int] | None = None
    """The color of each vertex, or None. Classes that no vertex needs to dominate come first."""
    common: int = 0
    """The number of classes that no vertex needs to dominate."""
    setback: str = ""
    """Why a search algorithm gave up, or "" if it did not."""
    word: str | None = None
    """In a search over all orientations, the one that `colors` is for, as a `<` or `>` for each
    edge. Otherwise None.
    """
    engine: str = ""
    """The name of the engine that found it, or "". The benchmark counts each engine's wins."""

    @property
    def color_count(self) -> int:
        return max(self.colors) + 1 if self.colors else 0


class Problem:
    """A coloring problem in plain Python sets: the graph, the sets that must each contain a whole
    class (*demands*), and the sets in which classes must lie (*homes*), if any.
    """

    def __init__(
        self, n: int, edges: Pairs, demand_pairs: Pairs, has_homes: bool = False, origin: str = ""
    ) -> None:
        """`demand_pairs` has a pair (v, w) for each w in the set where v must dominate a class."""
        self.n = n
        self.origin = origin
        """The `Digraph.origin` of the graph."""
        self.neighbors: list[set[int]] = [set() for _ in range(n)]
        for one, other in zip(*edges, strict=True):
            self.neighbors[one].add(other)
            self.neighbors[other].add(one)
        reached: dict[int, list[int]] = {}
        for owner, member in zip(*demand_pairs, strict=True):
            reached.setdefault(owner, []).append(member)
        owner_of = {frozenset(members): owner for owner, members in reversed(reached.items())}
        self.demands = _minimal(list(owner_of)[::-1], n)
        """The sets that must each contain a whole class. Only the minimal ones are kept, since a
        class inside a set is inside its supersets too.
        """
        self.owners = [owner_of[demand] for demand in self.demands]
        """For each set in `demands`, a vertex that must dominate a class inside it."""
        self.demands_containing = sets_containing(self.demands, n)
        """For each vertex, the indices of the sets in `demands` that contain it."""
        self.homes = _maximal_neighborhoods(self.neighbors) if has_homes else []
        self.homes_containing = sets_containing(self.homes, n) if has_homes else [[]] * n
        """For each vertex, the indices of the sets in `homes` that contain it."""

    def with_first_demands(self, count: int) -> "Problem":
        """Return the easier problem that keeps only the `count` smallest sets of `demands`."""
        easier = copy(self)
        easier.demands, easier.owners = self.demands[:count], self.owners[:count]
        easier.demands_containing = sets_containing(easier.demands, self.n)
        return easier

    def links(self) -> list[set[int]]:
        """Return the neighbors, plus a link from each vertex to the members of its demand.

        Those are neighbors anyway, except in the edgeless problem that gives a domination number.
        """
        if any(self.neighbors):
            return self.neighbors
        links: list[set[int]] = [set() for _ in range(self.n)]
        for owner, demand in zip(self.owners, self.demands, strict=True):
            for member in demand - {owner}:
                links[owner].add(member)
                links[member].add(owner)
        return links

    def finding(self, labels: Iterable[object]) -> Finding:
        """Return the coloring in which vertices with equal labels share a class, as a `Finding`."""
        classes: dict[object, list[int]] = {}
        for vertex, label in enumerate(labels):
            classes.setdefault(label, []).append(vertex)
        common: list[list[int]] = []
        dominated: list[list[int]] = []
        for members in classes.values():
            around = (self.demands[index] for index in self.demands_containing[members[0]])
            is_dominated = self.homes or any(each.issuperset(members) for each in around)
            (dominated if is_dominated else common).append(members)
        colors = [0] * self.n
        for color, members in enumerate(common + dominated):
            for vertex in members:
                colors[vertex] = color
        return Finding(colors=colors, common=len(common))


def sets_containing(sets: Sequence[frozenset[int]], n: int) -> list[list[int]]:
    """Return, for each of n vertices, the indices of the sets that contain it."""
    indices: list[list[int]] = [[] for _ in range(n)]
    for index, members in enumerate(sets):
        for vertex in members:
            indices[vertex].append(index)
    return indices


def _maximal_neighborhoods(neighbors: list[set[int]]) -> list[frozenset[int]]:
    """Return the distinct closed neighborhoods that lie in no larger one."""
    closed = [frozenset((vertex, *near)) for vertex, near in enumerate(neighbors)]
    kept = (own for own in closed if not any(own < closed[other] for other in own))
    return list(dict.fromkeys(kept))


def _minimal(sets: list[frozenset[int]], n: int) -> list[frozenset[int]]:
    """Return the sets that contain no other of the sets, smallest first.

    Each kept set is indexed by its rarest member, so that few pairs are compared.
    """
    frequency = Counter(chain.from_iterable(sets))
    filed: list[list[frozenset[int]]] = [[] for _ in range(n)]
    kept = []
    for candidate in sorted(sets, key=len):
        if not any(smaller < candidate for vertex in candidate for smaller in filed[vertex]):
            filed[min(candidate, key=frequency.__getitem__)].append(candidate)
            kept.append(candidate)
    return kept
