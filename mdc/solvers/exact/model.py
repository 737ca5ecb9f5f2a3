"""The SAT model of a coloring problem. docs/any-graph.md proves that its optimum is χd.

Each *demand* (a vertex set) must contain a whole class. If there are *homes* (closed
neighborhoods), each class must lie in one. Each class has a variable for being used, and one for
each vertex that may be in it. There are four kinds of class:

- a *clique* class for each vertex of a fixed clique, which is always used;
- a *led* class for each other vertex in a small demand or home: if used, it contains that vertex,
  its *leader*;
- an *own* class inside each large demand;
- *common* classes for the other vertices, which are not required to lie in any demand.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import count, pairwise
from math import isqrt
from typing import NamedTuple

from mdc.basics.progress import pulse
from mdc.solvers.exact.greedy import large_clique, proper_colors
from mdc.solvers.exact.problem import Finding, Problem

MAX_CLAUSES = 12_000_000
_ALWAYS_SMALL = 64
"""A neighborhood of at most this size never gets the separate encoding meant for large ones."""
_CLIQUE_BUDGET = 1_000_000


class TooLargeError(Exception):
    """The formula would have more than `MAX_CLAUSES` clauses."""


class ModelClass(NamedTuple):
    """The variables of one color class: whether it is used, and whether each vertex is in it."""

    is_used: int
    members: dict[int, int]


class Model:
    """The variables of the model. Creating it passes each of its clauses to `add_clause`."""

    def __init__(self, problem: Problem, add_clause: Callable[[list[int]], object]) -> None:
        self._problem, self._add_clause = problem, add_clause
        self._variables, self._clauses_left = count(1), MAX_CLAUSES
        self.classes: list[ModelClass] = []
        self._led: dict[int, ModelClass] = {}
        """For each vertex that has one, the class that must contain it if used (it *leads* it)."""
        size = max(_ALWAYS_SMALL, isqrt(sum(map(len, (*problem.demands, *problem.homes)))))
        self._largest_small = size

        clique = self._clique()
        rest = set(range(problem.n)).difference(clique)
        for vertex in clique:
            homes = [problem.homes[index] for index in problem.homes_containing[vertex]]
            near = rest.intersection(set[int]().union(*homes)) if homes else rest
            self._led[vertex] = self._new_class(near - problem.neighbors[vertex], vertex)
            self._add([self._led[vertex].is_used])
        self._add_led_classes(rest)
        own = self._add_leaderless_classes(rest)
        self._place_every_vertex(own)
        for leader, each in self._led.items() if problem.homes else ():
            homes = [problem.homes[index] for index in problem.homes_containing[leader]]
            self._add([-each.is_used, *(self._lies_in(each, home) for home in homes)])
        self._serve_demands(own)

        self.base = len(clique)
        self.costs = [each.is_used for each in self.classes[self.base :]]
        """The number of colors is `base`, the size of the clique, plus the number of these
        variables that are true.
        """
        self.top = next(self._variables)
        """The highest variable number in use."""

    def finding(self, assignment: Sequence[int]) -> Finding:
        """Return the coloring that a satisfying assignment describes."""
        return self._problem.finding(self._labels(set(assignment)))

    def _labels(self, true: set[int]) -> list[int]:
        """Return a class label for each vertex, given the true literals.

        A vertex v that is in several classes stays in `_led[v]` if that is used, else in the first.
        """
        labels = [-1] * self._problem.n
        for each in reversed(self.classes):
            for vertex, variable in each.members.items():
                if variable in true:
                    labels[vertex] = each.is_used
        for vertex, each in self._led.items():
            if each.is_used in true:
                labels[vertex] = each.is_used
        return labels

    def _is_large(self, vertices: frozenset[int]) -> bool:
        return len(vertices) > self._largest_small

    def _add(self, clause: list[int]) -> None:
        self._clauses_left -= 1
        if self._clauses_left < 0:
            raise TooLargeError
        if not self._clauses_left % 20_000:
            pulse()
        self._add_clause(clause)

    def _clique(self) -> list[int]:
        """Return a large clique among the vertices that lie in few of the demands and homes.

        The restriction keeps the formula small. Nearly any vertex may join the class of a clique
        vertex v, which costs up to n clauses for each demand or home that contains v.
        """
        problem = self._problem
        among = {
            v
            for v in range(problem.n)
            if (len(problem.demands_containing[v]) + len(problem.homes_containing[v])) * problem.n
            <= _CLIQUE_BUDGET // 10
        }
        return large_clique(problem, among)

    def _new_class(self, candidates: Iterable[int], leader: int | None = None) -> ModelClass:
        """Add a class that may contain any independent subset of `candidates`, and return it.

        If a `leader` is given, that vertex is in the class exactly when the class is used.
        """
        is_used = next(self._variables)
        members = dict(zip(candidates, self._variables, strict=False))
        among = set(members)
        for vertex, variable in members.items():
            self._add([-variable, is_used])
            for other in self._problem.neighbors[vertex] & among:
                if other < vertex:
                    self._add([-variable, -members[other]])
        if leader is not None:
            members[leader] = is_used
        self.classes.append(ModelClass(is_used, members))
        return self.classes[-1]

    def _add_led_classes(self, rest: set[int]) -> None:
        """Give each vertex of `rest` that lies in a small demand or home a class that it *leads*.

        The vertices are sorted by how many demands and homes they lie in. A class that is used
        contains its leader, and otherwise only later vertices.
        """
        problem, later = self._problem, set(rest)
        for leader in sorted(
            rest,
            key=lambda v: len(problem.demands_containing[v]) + len(problem.homes_containing[v]),
        ):
            later.remove(leader)
            if small := self._small_sets_around(leader):
                near = set[int]().union(*small) & later
                self._led[leader] = self._new_class(near - problem.neighbors[leader], leader)

    def _small_sets_around(self, vertex: int) -> list[frozenset[int]]:
        """Return the small demands and homes that contain the vertex."""
        problem = self._problem
        around = [problem.demands[at] for at in problem.demands_containing[vertex]]
        around += (problem.homes[at] for at in problem.homes_containing[vertex])
        return [each for each in around if not self._is_large(each)]

    def _add_leaderless_classes(self, rest: set[int]) -> list[ModelClass]:
        """Add the own and the common classes. Return those that may serve a large demand."""
        problem = self._problem
        own = [self._new_class(each & rest) for each in problem.demands if self._is_large(each)]
        for each in own:
            self._add([-each.is_used, *each.members.values()])
        for home in filter(self._is_large, problem.homes) if problem.homes else [frozenset(rest)]:
            self._add_common_classes(rest & home)
        return own

    def _add_common_classes(self, rest: set[int]) -> None:
        """Add classes open to all of `rest`, as many as a greedy coloring needs, used in order."""
        colors = proper_colors(self._problem, rest)
        common = [self._new_class(rest) for _ in range(max(colors.values(), default=-1) + 1)]
        for earlier, later in pairwise(common):
            self._add([earlier.is_used, -later.is_used])

    def _places(self) -> list[list[int]]:
        """Return, for each vertex, its variable in each class that can hold it."""
        places: list[list[int]] = [[] for _ in range(self._problem.n)]
        for each in self.classes:
            for vertex, variable in each.members.items():
                places[vertex].append(variable)
        return places

    def _place_every_vertex(self, leaderless: Iterable[ModelClass]) -> None:
        """Require each vertex to be in a class, and a member of a `leaderless` one in no other."""
        places = self._places()
        for variables in places:
            self._add(variables)
        # Otherwise `_labels` might keep all its members in other classes, and leave it empty.
        for each in leaderless:
            for vertex, variable in each.members.items():
                for other in places[vertex]:
                    if other != variable:
                        self._add([-variable, -other])

    def _serve_demands(self, own: list[ModelClass]) -> None:
        """Require each set in `problem.demands` to contain a used class.

        `own` lists the classes that were added for the large sets, one inside each.
        """
        for demand in self._problem.demands:
            candidates = [self._led[vertex] for vertex in demand if vertex in self._led]
            if self._is_large(demand):
                candidates += (each for each in own if not demand.isdisjoint(each.members))
            self._add([self._lies_in(each, demand) for each in candidates])
            # This clause is implied, but stating it helps the solver find lower bounds.
            self._add([each.is_used for each in candidates])

    def _lies_in(self, one: ModelClass, vertices: frozenset[int]) -> int:
        """Return a variable that is true only if the class is used and lies within `vertices`."""
        outside = [variable for vertex, variable in one.members.items() if vertex not in vertices]
        if not outside:
            return one.is_used
        self._add([-(choice := next(self._variables)), one.is_used])
        for variable in outside:
            self._add([-choice, -variable])
        return choice
