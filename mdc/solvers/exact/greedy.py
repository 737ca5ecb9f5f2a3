"""Greedy methods that give a first coloring and a first lower bound, in about linear time."""

import heapq
import math
from collections import Counter
from collections.abc import Collection, Iterator
from fractions import Fraction

from mdc.solvers.exact.problem import Finding, Problem, Witness

_CLIQUE_STARTS = 200
_IGNORED_DROP, _HEAVY = 128, 4_096
"""A demand keeps its place in the queue while its weight drops by under one part in the first
number. A demand that is heavier than the second keeps it until its weight is halved.
"""


def first_finding(problem: Problem) -> Finding:
    """Return a greedy coloring, the best of three quick lower bounds, and a `Witness` that lets
    a reader check one of those bounds by hand.
    """
    found, witness = (
        coloring_from_hitting_set(problem, small_hitting_set(problem)),
        best_witness(problem),
    )
    lower_bound = max(witness.bound, counting_bound(problem), home_size_bound(problem))
    return found._replace(lower_bound=lower_bound, witness=witness)


def small_hitting_set(problem: Problem) -> set[int]:
    """Return a small set of vertices that meets every set in `problem.demands`."""
    return {vertex for vertex, _ in _DemandElimination(problem).run(for_a_bound=False)}


def coloring_from_hitting_set(problem: Problem, alone: set[int]) -> Finding:
    """Return a coloring with a class for each vertex of `alone`, and the rest colored greedily.

    `alone` must meet every set in `problem.demands`, so that each of them contains a whole class.
    """
    rest = set(range(problem.n)) - alone
    colors = _colors_within_homes(problem, rest) if problem.homes else proper_colors(problem, rest)
    return problem.finding(colors.get(vertex, -1 - vertex) for vertex in range(problem.n))


def _colors_within_homes(problem: Problem, rest: set[int]) -> dict[int, int]:
    """Color `rest` so that each class lies in a set of `problem.homes`. This empties `rest`.

    Each class is a greedy independent subset of a home, the home that gives the largest one.
    """

    def class_in(home: int) -> set[int]:
        members: set[int] = set()
        for vertex in sorted(problem.homes[home] & rest, key=lambda v: len(problem.neighbors[v])):
            if members.isdisjoint(problem.neighbors[vertex]):
                members.add(vertex)
        return members

    queue = sorted((-len(home), index) for index, home in enumerate(problem.homes))
    colors: dict[int, int] = {}
    while rest:
        estimate, home = queue[0]
        if len(members := class_in(home)) >= max(-estimate, 1):
            colors.update(dict.fromkeys(members, min(members)))
            rest -= members
        if members:
            heapq.heapreplace(queue, (-len(members), home))
        else:
            heapq.heappop(queue)
    return colors


def home_size_bound(problem: Problem) -> int:
    """Return a lower bound on χd if each class must lie in a closed neighborhood, and else 0.

    A class in N[v] has at most max(deg v, 1) members. Give each vertex the weight 1/w, where w is
    the greatest such limit among the N[v] that contain it. No class weighs more than 1, so the
    total weight is a lower bound.
    """
    class_limits = [max(len(home) - 1, 1) for home in problem.homes]
    count_by_limit = Counter(
        max(map(class_limits.__getitem__, homes)) for homes in problem.homes_containing if homes
    )
    return math.ceil(sum(Fraction(number, most) for most, number in count_by_limit.items()))


def counting_bound(problem: Problem) -> int:
    """Return a lower bound on χd by counting the demands, the sets that must each contain a class.

    A class lies in no more demands than any one of its members does. Give each demand the weight
    1/w, where w is the most demands that any of its vertices lies in. The demands that contain any
    given class weigh at most 1 together, so the total weight is a lower bound on the classes that
    lie in demands. A clique of vertices that lie in no demand needs further classes.
    """
    counts = list(map(len, problem.demands_containing))
    count_by_limit = Counter(max(map(counts.__getitem__, demand)) for demand in problem.demands)
    weight = sum(Fraction(number, most) for most, number in count_by_limit.items())
    outside = {vertex for vertex, count in enumerate(counts) if not count}
    return math.ceil(weight) + len(large_clique(problem, outside))


def best_witness(problem: Problem) -> Witness:
    """Return a greedy proof of a lower bound: disjoint sets that must each contain a class
    (*demands*), and a clique outside them.

    It keeps the better of two tries: choosing the demands first, and choosing the clique first.
    """
    everything = set(range(problem.n))
    packed = [index for _, index in _DemandElimination(problem).run(for_a_bound=True)]
    outside = everything.difference(*(problem.demands[index] for index in packed))
    clique = large_clique(problem, everything)
    apart, taken = [], set(clique)
    for index in [*packed, *range(len(problem.demands))]:
        if taken.isdisjoint(problem.demands[index]):
            apart.append(index)
            taken |= problem.demands[index]
    options = (packed, large_clique(problem, outside)), (apart, clique)
    indices, clique = max(options, key=lambda option: len(option[0]) + len(option[1]))
    return Witness(sorted(problem.owners[index] for index in indices), sorted(clique))


def large_clique(problem: Problem, among: set[int]) -> list[int]:
    """Return a large clique within `among`, grown greedily from the vertices of highest degree."""
    neighbors = problem.neighbors
    best: list[int] = []
    degrees = {vertex: len(neighbors[vertex] & among) for vertex in among}
    effort = 3_000_000
    for start in heapq.nlargest(_CLIQUE_STARTS, among, key=degrees.__getitem__):
        clique, left = [start], neighbors[start] & among
        while left and len(clique) + len(left) > len(best):
            effort -= len(left) ** 2 if len(left) < 100 else len(left)
            if len(left) < 100:
                chosen = max(left, key=lambda vertex: len(neighbors[vertex] & left))
            else:
                chosen = max(left, key=degrees.__getitem__)
            clique.append(chosen)
            left &= neighbors[chosen]
        best = max(best, clique, key=len)
        if effort < 0:
            break
    return best


def proper_colors(problem: Problem, among: Collection[int]) -> dict[int, int]:
    """Return a proper coloring of `among` by Brélaz's rule (DSATUR): always color next the vertex
    whose neighbors have the most distinct colors.
    """
    neighbors = problem.neighbors
    seen: dict[int, set[int]] = {vertex: set() for vertex in among}
    queue = [(0, -len(neighbors[vertex]), vertex) for vertex in among]
    heapq.heapify(queue)
    colors: dict[int, int] = {}
    while queue:
        vertex = heapq.heappop(queue)[2]
        if (taken := seen.pop(vertex, None)) is None:
            continue
        color = colors[vertex] = next(each for each in range(len(taken) + 1) if each not in taken)
        for other in neighbors[vertex]:
            if other in seen and color not in seen[other]:
                seen[other].add(color)
                heapq.heappush(queue, (-len(seen[other]), -len(neighbors[other]), other))
    return colors


class _DemandElimination:
    """A greedy pass over the demands (the sets that must each contain a class). It finds either a
    small vertex set that meets them all, or many disjoint ones.

    A demand is *open* until it is met or discarded. It is *ready* if it shares at most one vertex
    with other open demands, and then choosing that vertex is optimal.
    """

    def __init__(self, problem: Problem) -> None:
        self._demands, self._demands_containing = problem.demands, problem.demands_containing
        self._counts = [len(indices) for indices in problem.demands_containing]
        """For each vertex, the number of open demands that contain it."""
        self._shared = [sum(self._counts[v] > 1 for v in demand) for demand in problem.demands]
        """For each demand, how many of its vertices lie in another open demand."""
        self._is_open = [True] * len(problem.demands)
        self._ready = [index for index, count in enumerate(self._shared) if count <= 1][::-1]

    def run(self, *, for_a_bound: bool) -> Iterator[tuple[int, int]]:
        """Yield chosen vertices, each with the index of a demand that contains it.

        When no choice is known to be optimal, the vertex in the most open demands is chosen, so all
        are met in the end. With `for_a_bound`, the demand with the greatest `_overlap` is discarded
        instead, so the yielded demands are disjoint.
        """
        weight = self._overlap if for_a_bound else self._counts.__getitem__
        queue = [
            (-weight(each), each)
            for each in range(len(self._demands if for_a_bound else self._counts))
        ]
        heapq.heapify(queue)
        while self._ready or queue:
            if self._ready:
                if self._is_open[index := self._ready.pop()]:
                    yield self._take(max(self._demands[index], key=self._counts.__getitem__)), index
                continue
            known, item = heapq.heappop(queue)
            if not (now := weight(item)):
                continue
            # Each discarded demand at a hub lowers the weights of all the others. To queue them all
            # again every time would take quadratic time, so a small drop is ignored.
            ignored = now if now > _HEAVY else now // _IGNORED_DROP
            if now + (ignored if for_a_bound else 0) < -known:
                heapq.heappush(queue, (-now, item))
            elif for_a_bound:
                self._close(item)
            else:
                yield self._take(item), self._demands_containing[item][0]

    def _overlap(self, index: int) -> int:
        """Return the sum of `_counts` over a demand's vertices, or 0 if the demand is closed."""
        return self._is_open[index] and sum(map(self._counts.__getitem__, self._demands[index]))

    def _take(self, vertex: int) -> int:
        """Mark every demand that contains `vertex` as met, and return `vertex`."""
        for index in self._demands_containing[vertex]:
            if self._is_open[index]:
                self._close(index)
        return vertex

    def _close(self, index: int) -> None:
        self._is_open[index] = False
        for vertex in self._demands[index]:
            self._counts[vertex] -= 1
            if self._counts[vertex] == 1:
                last = next(
                    each for each in self._demands_containing[vertex] if self._is_open[each]
                )
                self._shared[last] -= 1
                if self._shared[last] == 1:
                    self._ready.append(last)
