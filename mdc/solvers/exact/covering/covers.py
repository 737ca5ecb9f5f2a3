"""The covering program for each number k of common classes.

A class is *common* here if it lies in no candidate (`candidates.py`). Every class in a demand or a
home lies in a candidate, so with homes k is 0. If the whole graph has few maximal independent sets,
they are candidates too, and again k is 0.

A *k-cover* is a choice of candidates such that each demand contains one of them, and the vertices
in none of them can be properly colored with k colors. Let f(k) be the fewest candidates in a
k-cover. Then χd is the least of k + f(k).

A coloring gives a cover: each class that is not common grows to a candidate that lies in the same
demands. A cover gives a coloring with no more classes. Keep each vertex in one of its sets. A
candidate that is left empty takes one of its vertices back, as a class by itself. If that empties
another class, that class was just this vertex, which still lies in every demand that it served. If
there are homes, every demand lies in one, so every candidate does, and so every class.

The relaxation has a helper column for each vertex, which is 1 if the vertex has a common color. A
clique has at most k such vertices. Whether k colors are really enough is left to a SAT solver. If
they are not, it names a subgraph that needs more, and every k-cover has a candidate that meets it.
"""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import islice
from typing import Any

from pysat.solvers import Solver

from mdc.basics.arrays import Bools
from mdc.basics.progress import pulse
from mdc.solvers.exact.covering.branching import Program
from mdc.solvers.exact.covering.candidates import Vertices, maximal_sets, served_demands
from mdc.solvers.exact.covering.relaxation import Row, at_least_one
from mdc.solvers.exact.covering.symmetry import Symmetries
from mdc.solvers.exact.engines.from_below import decide, solve_briefly
from mdc.solvers.exact.greedy import proper_colors
from mdc.solvers.exact.problem import Problem, sets_containing

_MAX_WHOLE = 5_000
"""The whole graph's maximal independent sets are candidates if there are fewer than this."""
_MAX_ORDER_FOR_WHOLE = 100


class Covers:
    """The programs of one problem, which all have the same columns."""

    def __init__(self, problem: Problem, candidates: set[Vertices]) -> None:
        self._problem, whole = problem, list[Vertices]()
        if problem.n < _MAX_ORDER_FOR_WHOLE and not problem.homes:
            whole += islice(maximal_sets(problem, frozenset(range(problem.n))), _MAX_WHOLE)
        is_listed = 0 < len(whole) < _MAX_WHOLE
        self.has_common_classes = not (is_listed or problem.homes)
        """Whether k can be more than 0."""
        self._sets = sorted(candidates.union(whole) if is_listed else candidates, key=sorted)
        self._holding = sets_containing(self._sets, problem.n)
        self._serving = sets_containing(
            [frozenset(served_demands(problem, each)) for each in self._sets], len(problem.demands)
        )
        self._symmetries = cache(partial(Symmetries.of, problem, self._sets))
        self._colorers = cache(partial(_Colorer, problem))

    def program(self, k: int) -> Program:
        """Return the program whose solutions are the k-covers."""
        count, n = len(self._sets), self._problem.n
        if not k:
            return Program(count, [*self._serving, *self._holding], self._symmetries)
        rows = [at_least_one([*self._holding[vertex], count + vertex]) for vertex in range(n)]
        for clique in self._cliques:
            if len(clique) > k:
                rows.append(Row([count + vertex for vertex in clique], [-1] * len(clique), -k))
        return Program(count, self._serving, self._symmetries, n, rows, partial(self._missing, k))

    def labels(self, k: int, columns: Sequence[int]) -> list[int]:
        """Return a class label for each vertex, from the columns of a k-cover."""
        colors = self._colorers(k).colors(self._outside(columns))
        assert colors is not None
        labels = [-1 - colors.get(vertex, 0) for vertex in range(self._problem.n)]
        for column in columns:
            for vertex in self._sets[column]:
                labels[vertex] = column
        for column in columns:
            if all(labels[vertex] != column for vertex in self._sets[column]):
                labels[min(self._sets[column])] = column
        return labels

    def _outside(self, columns: Sequence[int]) -> set[int]:
        return set(range(self._problem.n)).difference(*map(self._sets.__getitem__, columns))

    def _missing(self, k: int, chosen: Bools) -> list[int] | None:
        """Return None if k colors are enough for the vertices outside the chosen candidates.
        Otherwise return the candidates that meet a subgraph of those vertices that needs more.
        """
        colorer = self._colorers(k)
        if colorer.colors(self._outside(chosen.nonzero()[0].tolist())) is not None:
            return None
        return sorted({column for vertex in colorer.obstacle() for column in self._holding[vertex]})

    @cached_property
    def _cliques(self) -> list[list[int]]:
        return list(_cliques_over_edges(self._problem))


class _Colorer:
    """Decides whether induced subgraphs have a proper coloring with k colors.

    In the formula, variable v + 1 says that vertex v must have a color.
    """

    def __init__(self, problem: Problem, k: int) -> None:
        self._problem, self._k = problem, k

    def colors(self, vertices: set[int]) -> dict[int, int] | None:
        """Return a color below k for each of the vertices, or None if that is impossible."""
        greedy = proper_colors(self._problem, vertices)
        if max(greedy.values(), default=-1) < self._k:
            return greedy
        if not decide(self._solver, [vertex + 1 for vertex in vertices]):
            return None
        true = set(self._solver.get_model())
        return {v: [each in true for each in self._variables(v)].index(True) for v in vertices}

    def obstacle(self) -> list[int]:
        """After `colors` has failed, return few of its vertices that need more than k colors."""
        core: list[int] = self._solver.get_core()
        for tried in list(core):
            rest = [each for each in core if each != tried]
            if len(rest) < len(core) and solve_briefly(self._solver, rest) is False:
                core = self._solver.get_core()
        return [variable - 1 for variable in core]

    def _variables(self, vertex: int) -> range:
        """Return the variables that give the vertex each of the colors."""
        first = self._problem.n + 1 + vertex * self._k
        return range(first, first + self._k)

    @cached_property
    def _solver(self) -> Any:
        solver = Solver(name="glucose4")
        for vertex, neighbors in enumerate(self._problem.neighbors):
            pulse()
            own = self._variables(vertex)
            solver.add_clause([-vertex - 1, *own])
            for other in neighbors:
                for pair in zip(own, self._variables(other), strict=True) if other < vertex else ():
                    solver.add_clause([-pair[0], -pair[1]])
        return solver


def _cliques_over_edges(problem: Problem) -> Iterator[list[int]]:
    """Yield cliques that together contain every edge."""
    uncovered = [set(neighbors) for neighbors in problem.neighbors]
    for vertex, others in enumerate(uncovered):
        while others:
            pulse()
            clique, left = [vertex], problem.neighbors[vertex]
            while left:
                clique.append(min(left & others or left))
                left = left & problem.neighbors[clique[-1]]
            for member in clique:
                uncovered[member].difference_update(clique)
            yield clique
