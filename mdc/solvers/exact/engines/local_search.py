"""The engine that finds good colorings quickly by local search. It proves no lower bound.

A *demand* is a vertex set that must contain a whole class, and a *hitting set* meets every demand.
A hitting set gives a coloring: a class for each of its vertices, and any proper coloring of the
rest. Small hitting sets are sought by swapping vertices, guided by weights that grow on the unmet
demands. The colorings are checked like any others.
"""

import random
from collections.abc import Iterator

from mdc.basics.progress import pulse
from mdc.solvers.exact.greedy import coloring_from_hitting_set, small_hitting_set
from mdc.solvers.exact.problem import Problem
from mdc.solvers.exact.search_state import SearchState

_STARTS, _PATIENCE = 8, 10_000
"""How many times the search starts afresh, and how many swaps without progress end one such run.
The second limit grows by 100 for each vertex.
"""
_SAMPLE = 120
"""In a large set, only this many vertices are examined when choosing one to remove."""
_SAME_SIZE = 20
"""How many hitting sets of the best size to try, since with one of them the remaining vertices may
need a color fewer.
"""


def local_search(state: SearchState) -> None:
    for seed in range(_STARTS):
        _run_once(state, _SwapSearch(state.problem, random.Random(seed)))


def _run_once(state: SearchState, search: "_SwapSearch") -> None:
    """Swap vertices until progress stops, and report colorings from the hitting sets found."""
    problem = state.problem
    state.report(coloring_from_hitting_set(problem, set(search.chosen)))
    smallest, waiting, tries = problem.n + 1, list[int](), 0
    progressed = colored = 0
    for step, is_met in enumerate(search.steps()):
        if not step % 64:
            pulse()
        if is_met and len(search.chosen) < smallest:
            smallest, progressed, tries = len(search.chosen), step, 0
        if is_met:
            waiting, tries = search.chosen[:], tries + 1
            search.keeps_size = tries < _SAME_SIZE and problem.n < 300
        # Building a coloring takes as long as about n / 5 swaps, so do it at most that often.
        if waiting and step - colored >= problem.n // 5:
            state.report(coloring_from_hitting_set(problem, set(waiting)))
            waiting, colored = [], step
        if step - progressed > _PATIENCE + 100 * problem.n:
            return
    if waiting:
        state.report(coloring_from_hitting_set(problem, set(waiting)))


class _SwapSearch:
    """A vertex set, `chosen`, that is changed by swaps in search of a smaller hitting set."""

    def __init__(self, problem: Problem, rng: random.Random) -> None:
        self._demands, self._demands_containing, self._rng = (
            list(map(list, problem.demands)),
            problem.demands_containing,
            rng,
        )
        self.chosen: list[int] = []
        self.keeps_size = False
        """If true, look for another hitting set of the same size rather than a smaller one."""
        self._weights, self._hits = [1] * len(self._demands), [0] * len(self._demands)
        self._sums = [0] * len(self._demands)
        """For each demand, the sum of its chosen vertices. If only one is chosen, this is it."""
        self._unmet = set(range(len(self._demands)))
        self._score = [len(indices) for indices in problem.demands_containing]
        """For each vertex, the total weight of the demands (the sets to hit) that adding it would
        meet or, if it is chosen, that removing it would leave unmet.
        """
        # For each vertex: the step at which it was last swapped, and its index in `chosen`.
        self._last_moved, self._places = [0] * problem.n, [0] * problem.n
        for vertex in small_hitting_set(problem):
            self._add(vertex)

    def steps(self) -> Iterator[bool]:
        """Swap vertices indefinitely. Before each step, yield whether `chosen` is a hitting set."""
        score, last_moved, weights, unmet = (
            self._score,
            self._last_moved,
            self._weights,
            self._unmet,
        )
        step, added = 0, -1
        while self.chosen:
            yield not unmet
            step += 1
            if not unmet and not self.keeps_size:
                self._remove(self._lowest_scoring(-1))
                if not unmet or not self.chosen:
                    continue
            last_moved[removed := self._lowest_scoring(added)] = step
            self._remove(removed)
            if not unmet:
                continue
            options = self._demands[self._rng.choice(tuple(unmet))]
            added = max(options, key=lambda each: (each != removed, score[each], -last_moved[each]))
            last_moved[added] = step
            self._add(added)
            for demand in unmet:
                weights[demand] += 1
                for vertex in self._demands[demand]:
                    score[vertex] += 1

    def _lowest_scoring(self, spared: int) -> int:
        """Return a chosen vertex of lowest score, other than `spared` if possible.

        A tie goes to the vertex that has been in the set longest.
        """
        score, last_moved, among = self._score, self._last_moved, self.chosen
        if len(among) > 3 * _SAMPLE:
            start = self._rng.randrange(len(among))
            among = among[start : start + _SAMPLE] + among[: max(start + _SAMPLE - len(among), 0)]
        best, least = among[0], 1 << 60
        for vertex in among:
            cost = score[vertex]
            if (
                cost <= least
                and vertex != spared
                and (cost < least or last_moved[vertex] < last_moved[best])
            ):
                best, least = vertex, cost
        return best

    def _add(self, vertex: int) -> None:
        score, hits, sums = self._score, self._hits, self._sums
        self._places[vertex], own = len(self.chosen), score[vertex]
        self.chosen.append(vertex)
        for demand in self._demands_containing[vertex]:
            if not hits[demand]:
                self._unmet.remove(demand)
                for other in self._demands[demand]:
                    score[other] -= self._weights[demand]
            elif hits[demand] == 1:
                score[sums[demand]] -= self._weights[demand]
            hits[demand] += 1
            sums[demand] += vertex
        score[vertex] = own

    def _remove(self, vertex: int) -> None:
        score, hits, sums = self._score, self._hits, self._sums
        last, own = self.chosen.pop(), score[vertex]
        if last != vertex:
            self.chosen[self._places[vertex]], self._places[last] = last, self._places[vertex]
        for demand in self._demands_containing[vertex]:
            hits[demand] -= 1
            sums[demand] -= vertex
            if not hits[demand]:
                self._unmet.add(demand)
                for other in self._demands[demand]:
                    score[other] += self._weights[demand]
            elif hits[demand] == 1:
                score[sums[demand]] += self._weights[demand]
        score[vertex] = own
