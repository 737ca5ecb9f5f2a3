"""A first coloring and a first lower bound, in about linear time."""

import heapq
import math
from collections import Counter
from collections.abc import Collection, Iterator
from fractions import Fraction

from mdc.solvers.exact.problem import Certificate, Finding, Problem

_CLIQUE_STARTS = 200


def first_finding(problem: Problem) -> Finding:
    found, certificate = (
        coloring_around(problem, small_meeting_set(problem)),
        best_certificate(problem),
    )
    lower_bound = max(certificate.bound, counting_bound(problem), housing_bound(problem))
    return found._replace(lower_bound=lower_bound, certificate=certificate)


def small_meeting_set(problem: Problem) -> set[int]:
    return {vertex for vertex, _ in _Peeling(problem).run(for_a_bound=False)}


def coloring_around(problem: Problem, alone: set[int]) -> Finding:
    """Vertices that meet every demand get a class each, and the rest are colored greedily."""
    rest = set(range(problem.n)) - alone
    colors = _housed_colors(problem, rest) if problem.homes else proper_colors(problem, rest)
    return problem.finding(colors.get(vertex, -1 - vertex) for vertex in range(problem.n))


def _housed_colors(problem: Problem, rest: set[int]) -> dict[int, int]:
    """Each class is taken from the home that has the largest one left."""

    def class_in(home: int) -> set[int]:
        members: set[int] = set()
        for vertex in sorted(problem.homes[home] & rest, key=lambda v: len(problem.neighbors[v])):
            if members.isdisjoint(problem.neighbors[vertex]):
                members.add(vertex)
        return members

    queue = sorted((-len(home), index) for index, home in enumerate(problem.homes))
    colors: dict[int, int] = {}
    while rest:
        promised, home = queue[0]
        if len(members := class_in(home)) >= max(-promised, 1):
            colors.update(dict.fromkeys(members, min(members)))
            rest -= members
        if members:
            heapq.heapreplace(queue, (-len(members), home))
        else:
            heapq.heappop(queue)
    return colors


def housing_bound(problem: Problem) -> int:
    """A class in N[v] has no more members than v has neighbors. Vertices pay as demands do."""
    rooms = [max(len(home) - 1, 1) for home in problem.homes]
    payers = Counter(max(map(rooms.__getitem__, homes)) for homes in problem.housed if homes)
    return math.ceil(sum(Fraction(number, most) for most, number in payers.items()))


def counting_bound(problem: Problem) -> int:
    """A class serves no more demands than hold one of its vertices.

    So if each demand pays 1/w, where w is the most for a vertex in it, no class gets more than 1.
    """
    counts = list(map(len, problem.within))
    payers = Counter(max(map(counts.__getitem__, demand)) for demand in problem.demands)
    return math.ceil(sum(Fraction(number, most) for most, number in payers.items()))


def best_certificate(problem: Problem) -> Certificate:
    """Disjoint demands first and then a clique, or the other way round."""
    everything = set(range(problem.n))
    packed = [index for _, index in _Peeling(problem).run(for_a_bound=True)]
    outside = everything.difference(*(problem.demands[index] for index in packed))
    clique = large_clique(problem, everything)
    apart, taken = [], set(clique)
    for index in [*packed, *range(len(problem.demands))]:
        if taken.isdisjoint(problem.demands[index]):
            apart.append(index)
            taken |= problem.demands[index]
    options = (packed, large_clique(problem, outside)), (apart, clique)
    indices, clique = max(options, key=lambda option: len(option[0]) + len(option[1]))
    return Certificate(sorted(problem.owners[index] for index in indices), sorted(clique))


def large_clique(problem: Problem, among: set[int]) -> list[int]:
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
    """Brélaz's rule: next comes the vertex whose neighbors show the most colors."""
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


class _Peeling:
    """A demand that shares at most one vertex with other open ones is best met there."""

    def __init__(self, problem: Problem) -> None:
        self._demands, self._within = problem.demands, problem.within
        self._counts = [len(indices) for indices in problem.within]
        self._shared = [sum(self._counts[v] > 1 for v in demand) for demand in problem.demands]
        self._is_open = [True] * len(problem.demands)
        self._ready = [index for index, count in enumerate(self._shared) if count <= 1][::-1]

    def run(self, *, for_a_bound: bool) -> Iterator[tuple[int, int]]:
        """Vertices, each with a demand that it meets.

        Where no demand is ready, the vertex in the most is taken, and so all are met in the end.
        For a bound the most entangled demand is given up instead, and those yielded are disjoint.
        """
        weight = self._entanglement if for_a_bound else self._counts.__getitem__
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
            if now < -known:
                heapq.heappush(queue, (-now, item))
            elif for_a_bound:
                self._close(item)
            else:
                yield self._take(item), self._within[item][0]

    def _entanglement(self, index: int) -> int:
        return self._is_open[index] and sum(map(self._counts.__getitem__, self._demands[index]))

    def _take(self, vertex: int) -> int:
        for index in self._within[vertex]:
            if self._is_open[index]:
                self._close(index)
        return vertex

    def _close(self, index: int) -> None:
        self._is_open[index] = False
        for vertex in self._demands[index]:
            self._counts[vertex] -= 1
            if self._counts[vertex] == 1:
                last = next(each for each in self._within[vertex] if self._is_open[each])
                self._shared[last] -= 1
                if self._shared[last] == 1:
                    self._ready.append(last)
