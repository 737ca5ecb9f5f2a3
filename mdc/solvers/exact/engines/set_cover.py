"""The engine that bounds the colorings with each number k of common classes, one k at a time.

χd is the least of k + f(k), where f(k) is the optimum of a covering program. `covering/covers.py`
proves that, and says which classes are *common*. Also f(k) ≥ h, the fewest vertices that meet every
demand (`covering/hitting_sets.py`). So the least over k of k + max(h, f(k)), with any lower bounds
for h and f(k), is a lower bound on χd.

The engine always works on the least k that attains that bound. It first solves the relaxation for
that k. On a sparse graph, the bounds for k = 0 and k = 1 are often too high to need a search.
If the relaxation is no better than the bound on h, the engine works on h, since that is a smaller
program and serves every k. Otherwise, or once h is known, it runs branch and bound on f(k). Now and
then it *dives*: it follows the relaxation straight down to a cover, which may be a better coloring.
"""

from functools import partial
from itertools import pairwise

from mdc.basics.progress import pulse
from mdc.solvers.exact.covering.branching import BranchAndBound
from mdc.solvers.exact.covering.candidates import candidates
from mdc.solvers.exact.covering.covers import Covers
from mdc.solvers.exact.covering.hitting_sets import HittingSearch
from mdc.solvers.exact.covering.targets import RisingTarget
from mdc.solvers.exact.greedy import coloring_from_hitting_set
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState

_MAX_ORDER = 10_000
_LARGE_DEMAND, _SIZE_JUMP = 16, 4
"""In order of size, the large demands begin with one that has `_LARGE_DEMAND` vertices or more, and
`_SIZE_JUMP` times as many as the one before.
"""


_STEPS_BEFORE_DIVING = 20
_DIVE_LENGTH, _DIVE_SPACING = 2, 8
"""Times the upper bound, these are the most steps in a dive, and the steps after a failed one."""


class _Case:
    """The search among the colorings with k common classes.

    They all have at least k + `search.target` colors.
    """

    def __init__(self, covers: Covers, k: int, upper: int) -> None:
        self._k, self._tree = k, BranchAndBound(covers.program(k))
        self.relaxed_bound = self._tree.relaxation.first_estimate(upper - 1 - k).bound
        self.search = RisingTarget(self.relaxed_bound, [self._tree.attempt])
        self._steps_to_dive = _STEPS_BEFORE_DIVING

    def dive_if_due(self, upper: int) -> list[int] | None:
        """Now and then, look briefly for a cover that gives fewer than `upper` colors."""
        self._steps_to_dive -= 1
        if self._steps_to_dive > 0 or (target := upper - 1 - self._k) <= self.search.target:
            return None
        dive = RisingTarget(target, [partial(self._tree.attempt, dives=True)])
        for _ in range(_DIVE_LENGTH * upper):
            pulse()
            dive.step()
            if dive.target > target:
                break
            if dive.solution is not None:
                self._steps_to_dive = _STEPS_BEFORE_DIVING
                return dive.solution
        self._steps_to_dive = _DIVE_SPACING * upper
        return None


def set_cover(state: SearchState) -> None:
    """Report bounds and colorings. Only h is sought if there are too many candidates, or if the
    problem is that of a domination number, which has no edges.
    """
    if state.problem.n > _MAX_ORDER:
        return
    is_domination_number = not (any(state.problem.neighbors) or state.problem.homes)
    for problem in () if is_domination_number else _stages(state.problem):
        if (sets := candidates(problem)) is None:
            break
        _search_covers(state, problem, Covers(problem, sets))
        if state.is_closed:
            return
    _search_hitting_sets(state)


def _stages(problem: Problem) -> list[Problem]:
    """Return `problem`, and before it the same without any demands that are far larger than the
    rest. Those have very many candidates and seldom matter. A bound without them holds with them.
    """
    for count, (smaller, larger) in enumerate(pairwise(map(len, problem.demands)), 1):
        if larger >= max(_LARGE_DEMAND, _SIZE_JUMP * smaller):
            return [problem.with_first_demands(count), problem]
    return [problem]


def _search_covers(state: SearchState, problem: Problem, covers: Covers) -> None:
    """Raise the lower bound until it meets the upper one, or until a cover attains it."""
    hitting, cases, next_k = HittingSearch(problem), dict[int, _Case](), 0
    while True:
        h = hitting.lower_bound
        bounds = {k: k + max(h, case.search.target) for k, case in cases.items()}
        if covers.has_common_classes or not next_k:
            bounds[next_k] = next_k + h  # This holds for every later k too.
        state.report(Finding(min([*bounds.values(), state.upper])))
        if state.is_closed:
            return
        pulse()
        k = min(bounds, key=bounds.__getitem__)
        if k == next_k:
            case, next_k = _Case(covers, k, state.upper), k + 1
            if k + case.relaxed_bound < state.upper:
                cases[k] = case
        elif cases[k].relaxed_bound <= h and not hitting.is_solved:
            hitting.step()
            if hitting.is_solved:
                _report(state, coloring_from_hitting_set(problem, hitting.chosen).colors or [])
        elif (cover := cases[k].dive_if_due(state.upper)) is not None:
            _report(state, covers.labels(k, cover))
        else:
            search = cases[k].search
            search.skip_to(max(h, state.lower - k))
            search.step()
            if search.solution is not None:
                _report(state, covers.labels(k, search.solution))
                return


def _search_hitting_sets(state: SearchState) -> None:
    """Report the bound h, or 1 + h if some vertex must be in a common class, until h is known."""
    problem, hitting = state.problem, HittingSearch(state.problem)
    least_k = int(not all(problem.demands_containing))
    while not (hitting.is_solved or state.is_closed):
        pulse()
        hitting.step()
        state.report(Finding(least_k + hitting.lower_bound))
    if hitting.is_solved:
        state.report(Finding(least_k + hitting.lower_bound))
        state.report(coloring_from_hitting_set(problem, hitting.chosen))


def _report(state: SearchState, labels: list[int]) -> None:
    """Give a class of one vertex to each demand that contains no class, and report the coloring.

    Only a demand that was left out of the program can need one.
    """
    classes: dict[int, set[int]] = {}
    for vertex, label in enumerate(labels):
        classes.setdefault(label, set()).add(vertex)
    unused = max(labels) + 1
    for demand in state.problem.demands:
        if not any(classes[labels[vertex]] <= demand for vertex in demand):
            vertex = max(demand, key=lambda each: len(state.problem.demands_containing[each]))
            classes[labels[vertex]].remove(vertex)
            labels[vertex], classes[unused], unused = unused, {vertex}, unused + 1
    state.report(state.problem.finding(labels))
