"""The engine that runs the sweep of `mdc/solvers/sweep/` on a narrow graph, or on a long named
graph with hubs or far edges. docs/sweep.md proves it correct.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import chain

from mdc.graphs.families.slabs import Slabs
from mdc.solvers.exact.any_orientation import OrientationProblem
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState
from mdc.solvers.sweep.instance import Instance, MemoryBudget, TooWideError
from mdc.solvers.sweep.order import layers_of, narrow_order

MAX_FRONTIER = 22
"""The longest frontier to try. That of a grid is twice the length of its shorter side."""
MAX_STATES = 1_000_000
"""The most states in a step. The sweep reaches so many in seconds, and then leaves the time to the
other engines.
"""
_FEWEST_VERTICES, _FEWEST_REACHES = 24, 4
"""A smaller or shorter graph is not worth the time that it takes to find its slabs."""


def sweep(state: SearchState) -> None:
    """Report a minimum coloring, or nothing if the graph is too wide."""
    if slabs := _slabs(state.problem):
        with suppress(TooWideError):
            _sweep_slabs(state, slabs)
    if not state.is_closed and (order := narrow_order(state.problem.links(), MAX_FRONTIER)):
        with suppress(TooWideError):
            state.report(_swept(state.problem, order))


def _slabs(problem: Problem) -> Slabs | None:
    """Return the slabs of a named graph with hubs or far edges, if it is long enough to gain."""
    if not problem.origin or problem.n < _FEWEST_VERTICES:
        return None
    from mdc.graphs.families.slab_expression import slabs_of

    slabs = slabs_of(problem.origin)
    fits = slabs and len(slabs.cells) == problem.n and slabs.length > _FEWEST_REACHES * slabs.reach
    return slabs if fits else None


def _sweep_slabs(state: SearchState, slabs: Slabs) -> None:
    """Report the lower bounds for more and more long classes, and the coloring that meets one."""
    from mdc.solvers.sweep.attempts import attempts
    from mdc.solvers.sweep.kinds import Kinds
    from mdc.solvers.sweep.plans import Planner
    from mdc.solvers.sweep.recovery import recovered
    from mdc.solvers.sweep.sweep import Sweep

    problem, order = state.problem, list(chain(*layers_of(slabs)))
    instance = _instance(problem)
    kinds, memory = Kinds(instance, slabs, order), MemoryBudget()
    plans, cache = Planner(memory).plans(instance, order, kinds), Sweep(MAX_STATES, memory)
    for attempt in attempts(cache, plans, kinds):
        solved = attempt.on(cache, plans)
        found = Finding()
        if solved.best_run:
            found = problem.finding(recovered(instance, order, solved, kinds.hubs).labels)
        state.report(found._replace(lower_bound=solved.lower_bound))
        if state.is_closed:
            return


def _instance(problem: Problem) -> Instance:
    if isinstance(problem, OrientationProblem):
        return Instance(problem.neighbors, is_least=True)
    return Instance(problem.neighbors, problem.demands, bool(problem.homes), owners=problem.owners)


def _swept(problem: Problem, order: Sequence[int]) -> Finding:
    from mdc.solvers.sweep.plans import Planner
    from mdc.solvers.sweep.recovery import recovered
    from mdc.solvers.sweep.sweep import Sweep

    instance = _instance(problem)
    plans = Planner(memory := MemoryBudget()).plans(instance, order)
    solved = Sweep(MAX_STATES, memory).solve(plans, instance.has_homes)
    labels, arcs = recovered(instance, order, solved)
    if isinstance(problem, OrientationProblem):
        found = problem.oriented_finding(arcs.__contains__, labels)
    else:
        found = problem.finding(labels)
    return found._replace(lower_bound=solved.lower_bound)
