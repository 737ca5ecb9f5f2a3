"""Good colorings, quickly. It proves nothing, and every coloring is checked like any other.

A set that meets every demand gives a coloring: a class for each of its vertices, and any proper
coloring of the rest. Small sets are sought by swaps, with weights that grow on the unmet demands.
"""

import random
from collections.abc import Iterator

from mdc.basics.progress import pulse
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.greedy import coloring_around, small_meeting_set
from mdc.solvers.exact.problem import Problem

_STARTS, _PATIENCE = 8, 10_000
"""It starts afresh after this many swaps without progress, and 100 more for each vertex."""
_SAMPLE = 120
_SAME_SIZE = 20
"""This many sets of the best size are colored, as the rest may need a color fewer."""


def local_search(board: Board) -> None:
    for seed in range(_STARTS):
        _descend(board, _Swapper(board.problem, random.Random(seed)))


def _descend(board: Board, swapper: "_Swapper") -> None:
    problem = board.problem
    board.tell(coloring_around(problem, set(swapper.chosen)))
    smallest, waiting, tries = problem.n + 1, list[int](), 0
    progressed = colored = 0
    for step, is_met in enumerate(swapper.steps()):
        if not step % 64:
            pulse()
        if is_met and len(swapper.chosen) < smallest:
            smallest, progressed, tries = len(swapper.chosen), step, 0
        if is_met:
            waiting, tries = swapper.chosen[:], tries + 1
            swapper.keeps_size = tries < _SAME_SIZE and problem.n < 300
        # Coloring costs about as much as a swap for every fifth vertex.
        if waiting and step - colored >= problem.n // 5:
            board.tell(coloring_around(problem, set(waiting)))
            waiting, colored = [], step
        if step - progressed > _PATIENCE + 100 * problem.n:
            return
    if waiting:
        board.tell(coloring_around(problem, set(waiting)))


class _Swapper:
    def __init__(self, problem: Problem, rng: random.Random) -> None:
        self._demands, self._within, self._rng = (
            list(map(list, problem.demands)),
            problem.within,
            rng,
        )
        self.chosen: list[int] = []
        self.keeps_size = False
        self._weights, self._hits = [1] * len(self._demands), [0] * len(self._demands)
        self._sums = [0] * len(self._demands)
        """Of the chosen vertices in each demand: with one hit, the vertex itself."""
        self._unmet = set(range(len(self._demands)))
        self._worth = [len(indices) for indices in problem.within]
        """The weight that adding a vertex would meet, or that removing it would leave unmet."""
        self._moved, self._places = [0] * problem.n, [0] * problem.n
        for vertex in small_meeting_set(problem):
            self._add(vertex)

    def steps(self) -> Iterator[bool]:
        """After each swap, whether every demand is met."""
        worth, moved, weights, unmet = self._worth, self._moved, self._weights, self._unmet
        step, added = 0, -1
        while self.chosen:
            yield not unmet
            step += 1
            if not unmet and not self.keeps_size:
                self._remove(self._cheapest(-1))
                if not unmet or not self.chosen:
                    continue
            moved[removed := self._cheapest(added)] = step
            self._remove(removed)
            if not unmet:
                continue
            options = self._demands[self._rng.choice(tuple(unmet))]
            added = max(options, key=lambda each: (each != removed, worth[each], -moved[each]))
            moved[added] = step
            self._add(added)
            for demand in unmet:
                weights[demand] += 1
                for vertex in self._demands[demand]:
                    worth[vertex] += 1

    def _cheapest(self, spared: int) -> int:
        """Of those worth least, the one that has been in longest."""
        worth, moved, among = self._worth, self._moved, self.chosen
        if len(among) > 3 * _SAMPLE:
            start = self._rng.randrange(len(among))
            among = among[start : start + _SAMPLE] + among[: max(start + _SAMPLE - len(among), 0)]
        best, least = among[0], 1 << 60
        for vertex in among:
            cost = worth[vertex]
            if cost <= least and vertex != spared and (cost < least or moved[vertex] < moved[best]):
                best, least = vertex, cost
        return best

    def _add(self, vertex: int) -> None:
        worth, hits, sums = self._worth, self._hits, self._sums
        self._places[vertex], own = len(self.chosen), worth[vertex]
        self.chosen.append(vertex)
        for demand in self._within[vertex]:
            if not hits[demand]:
                self._unmet.remove(demand)
                for other in self._demands[demand]:
                    worth[other] -= self._weights[demand]
            elif hits[demand] == 1:
                worth[sums[demand]] -= self._weights[demand]
            hits[demand] += 1
            sums[demand] += vertex
        worth[vertex] = own

    def _remove(self, vertex: int) -> None:
        worth, hits, sums = self._worth, self._hits, self._sums
        last, own = self.chosen.pop(), worth[vertex]
        if last != vertex:
            self.chosen[self._places[vertex]], self._places[last] = last, self._places[vertex]
        for demand in self._within[vertex]:
            hits[demand] -= 1
            sums[demand] -= vertex
            if not hits[demand]:
                self._unmet.add(demand)
                for other in self._demands[demand]:
                    worth[other] += self._weights[demand]
            elif hits[demand] == 1:
                worth[sums[demand]] += self._weights[demand]
        worth[vertex] = own
