"""Bound h, the fewest vertices that meet every demand. Such vertices are a *hitting set*.

Every demand contains a class, so one vertex from each class that is not common is a hitting set.
A coloring with k common classes therefore has at least k + h colors.

Demands that are not linked by shared vertices are met separately, so h is a sum over *components*.
Under the total rule, for example, a connected bipartite graph has two.
"""

from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import chain

from mdc.basics.progress import pulse
from mdc.solvers.exact.covering.branching import BranchAndBound, Program
from mdc.solvers.exact.covering.relaxation import Relaxation, Row, at_least_one
from mdc.solvers.exact.covering.symmetry import Symmetries
from mdc.solvers.exact.covering.targets import Attempt, GaveUpError, RisingTarget
from mdc.solvers.exact.covering.waste import MAX_OPEN_DEMANDS, WasteSearch
from mdc.solvers.exact.greedy import counting_bound, small_hitting_set
from mdc.solvers.exact.problem import Problem
from mdc.solvers.sweep.order import narrow_order

_MAX_HALVED_ENTRIES = 100_000
_MAX_ORDER_FOR_WASTE = 2_000


class HittingSearch:
    """A lower bound on h that rises with each step, until a hitting set attains it."""

    def __init__(self, problem: Problem) -> None:
        @cache
        def order() -> list[int] | None:
            is_small = problem.n <= _MAX_ORDER_FOR_WASTE
            return narrow_order(problem.links(), MAX_OPEN_DEMANDS) if is_small else None

        self._unsolved = deque(_Component(problem, each, order) for each in _components(problem))
        self.lower_bound = sum(component.search.target for component in self._unsolved)
        self.chosen: set[int] = set()
        """The vertices of a least hitting set of each component that is solved."""

    @property
    def is_solved(self) -> bool:
        return not self._unsolved

    def step(self) -> None:
        """Do a little work. The components take turns, each until its own bound rises."""
        component = self._unsolved[0]
        before = component.search.target
        component.step()
        if (solution := component.search.solution) is not None:
            self.chosen.update(component.vertices[vertex] for vertex in solution)
            self._unsolved.popleft()
        elif component.search.target > before:
            self.lower_bound += component.search.target - before
            self._unsolved.rotate(-1)


class _Component:
    """The search for a least hitting set of some demands. Vertex v in it is `vertices[v]`."""

    def __init__(
        self, whole: Problem, demands: Sequence[int], order: Callable[[], list[int] | None]
    ) -> None:
        self.vertices = sorted(set[int]().union(*map(whole.demands.__getitem__, demands)))
        self._numbers = {vertex: number for number, vertex in enumerate(self.vertices)}
        pairs = [(index, self._numbers[v]) for index in demands for v in whole.demands[index]]
        owners, members = zip(*pairs, strict=True)
        self._problem = Problem(len(self.vertices), ((), ()), (owners, members))
        self._order, self._greedy = order, sorted(small_hitting_set(self._problem))
        self.search = RisingTarget(self._first_bound(), [self._branch, self._sweep])

    def step(self) -> None:
        if self.search.target >= len(self._greedy):
            self.search.solution = self._greedy
        else:
            self.search.step()

    def _first_bound(self) -> int:
        pulse()
        problem, most = self._problem, len(self._greedy)
        if (bound := counting_bound(problem)) < most:
            rows = chain(map(at_least_one, self._needs), _halved_sums(problem))
            bound = max(
                bound, Relaxation(problem.n, problem.n, rows).first_estimate(most - 1).bound
            )
        return bound

    def _branch(self, target: int) -> Attempt:
        return (yield from self._branch_and_bound.attempt(target))

    def _sweep(self, target: int) -> Attempt:
        return (yield from self._waste_search.attempt(target))

    @cached_property
    def _needs(self) -> list[list[int]]:
        return [sorted(demand) for demand in self._problem.demands]

    @cached_property
    def _branch_and_bound(self) -> BranchAndBound:
        problem = self._problem
        symmetries = partial(Symmetries.of, problem, [frozenset([v]) for v in range(problem.n)])
        return BranchAndBound(Program(problem.n, self._needs, symmetries))

    @cached_property
    def _waste_search(self) -> WasteSearch:
        if (order := self._order()) is None:
            raise GaveUpError
        return WasteSearch(self._problem, [self._numbers[v] for v in order if v in self._numbers])


def _components(problem: Problem) -> Iterator[list[int]]:
    """Yield the indices of the demands in each component."""
    seen_demands, seen_vertices = set[int](), set[int]()
    for first in range(len(problem.demands)):
        if first not in seen_demands:
            seen_demands.add(first)
            for index in (component := [first]):
                for vertex in problem.demands[index] - seen_vertices:
                    seen_vertices.add(vertex)
                    new = [i for i in problem.demands_containing[vertex] if i not in seen_demands]
                    seen_demands.update(new)
                    component += new
            yield component


def _halved_sums(problem: Problem) -> Iterator[Row]:
    """Yield a further row for each vertex u that lies in an odd number m of demands.

    Let x(v) be 1 if vertex v is chosen, and let c(v) of the demands at u contain v. Their rows add
    up to Σ c(v)·x(v) ≥ m. Halve that, and round each c(v) / 2 up. The left side is now an integer
    and at least m / 2, so it is at least (m + 1) / 2. On the 8-cube, these rows raise the bound
    from 29 to 32, which is h.
    """
    if sum(len(demand) ** 2 for demand in problem.demands) <= _MAX_HALVED_ENTRIES:
        for indices in problem.demands_containing:
            if len(indices) % 2:
                counts = Counter(chain.from_iterable(map(problem.demands.__getitem__, indices)))
                halves = [(count + 1) // 2 for count in counts.values()]
                yield Row(list(counts), halves, (len(indices) + 1) // 2)
