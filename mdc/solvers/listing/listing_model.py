"""A SAT model that has exactly one way to place the vertices for each minimum coloring.

It has the kinds of class of `mdc/solvers/exact/model.py`, except the own classes. A *small set* is
a small demand, a small home or a single vertex. A class with no vertex of the clique is led by its
first vertex if it lies in a small set, and is common otherwise. The common classes are in the order
of their first vertices. docs/every-coloring.md has the proof.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from mdc.solvers.exact.greedy import proper_colors
from mdc.solvers.exact.model import Model, ModelClass
from mdc.solvers.exact.problem import Problem

_MOST_PAIRWISE = 8
"""Up to this many variables, a clause for each two of them says that at most one is true."""


class ListingModel(Model):
    """The model's variables. The clauses that keep a common class out of the small sets would be
    too many, so `missing_clauses` supplies each when an assignment breaks it.
    """

    def __init__(self, problem: Problem, add_clause: Callable[[list[int]], object]) -> None:
        self._common: list[ModelClass] = []
        self.places: list[list[int]] = []
        """For each vertex, a variable for each class that can hold it. Exactly one is true."""
        self.alone: list[int] = []
        """For each vertex, a variable that is true exactly if it is a class by itself."""
        super().__init__(problem, add_clause)

    def _small_sets_around(self, vertex: int) -> list[frozenset[int]]:
        return [frozenset({vertex}), *super()._small_sets_around(vertex)]

    def _add_led_classes(self, rest: set[int]) -> None:
        super()._add_led_classes(rest)
        for leader in sorted(rest):
            led, sets = self._led[leader], self._small_sets_around(leader)
            if not any(each >= led.members.keys() for each in sets):
                self._add([-led.is_used, *(self._lies_in(led, each) for each in sets[1:])])

    def _add_leaderless_classes(self, rest: set[int]) -> list[ModelClass]:
        """Add as many common classes as a minimum coloring can have, and return them."""
        problem = self._problem
        large_homes = list(filter(self._is_large, problem.homes))
        forced = {min(demand) for demand in problem.demands if len(demand) == 1}
        vertices = sorted(rest - forced)
        greedy = max(proper_colors(problem, set(vertices)).values(), default=-1) + 1
        count = greedy * (len(large_homes) if problem.homes else 1)
        count += sum(map(self._is_large, problem.demands))
        self._common = [self._new_class(vertices) for _ in range(min(count, len(vertices) // 2))]
        for each in self._common:
            self._add([-each.is_used, *each.members.values()])
            if problem.homes:
                self._add([-each.is_used, *(self._lies_in(each, home) for home in large_homes)])
        for earlier, later in pairwise(self._common):
            self._add([earlier.is_used, -later.is_used])
            has_begun: list[int] = []
            for vertex in vertices:
                self._add([-later.members[vertex], *has_begun])
                variable = next(self._variables)
                self._add([-variable, earlier.members[vertex], *has_begun])
                has_begun = [variable]
        return self._common

    def _place_every_vertex(self, leaderless: Iterable[ModelClass]) -> None:
        """Require each vertex to be in exactly one class, and define `alone`."""
        self.places = self._places()
        for vertex, variables in enumerate(self.places):
            self._add(variables)
            self._allow_one_of(variables)
            led, alone = self._led[vertex], next(self._variables)
            others = [variable for member, variable in led.members.items() if member != vertex]
            self._add([alone, -led.is_used, *others])
            for literal in (led.is_used, *(-other for other in others)):
                self._add([-alone, literal])
            self.alone.append(alone)

    def _allow_one_of(self, variables: list[int]) -> None:
        """Require at most one of the variables to be true."""
        while len(variables) > _MOST_PAIRWISE:
            is_among_first = next(self._variables)
            self._allow_one_of([*variables[: _MOST_PAIRWISE - 1], -is_among_first])
            variables = [*variables[_MOST_PAIRWISE - 1 :], is_among_first]
        for at, one in enumerate(variables):
            for other in variables[:at]:
                self._add([-one, -other])

    def missing_clauses(self, assignment: Sequence[int]) -> Iterator[list[int]]:
        """Yield clauses against each common class of the assignment that lies in a small set."""
        for each in self._common:
            if assignment[each.is_used - 1] < 0:
                return
            members = [v for v, variable in each.members.items() if assignment[variable - 1] > 0]
            for small in self._small_sets_around(members[0]):
                if small.issuperset(members):
                    for common in self._common:
                        outside = (var for v, var in common.members.items() if v not in small)
                        yield [-common.is_used, *outside]
