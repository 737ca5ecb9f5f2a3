"""The entry points of the exact search, which narrows the bounds on χd of any graph until they meet
or the time runs out.
"""

import time
from array import array
from collections.abc import Callable
from functools import partial

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_SEARCHED_ARCS, MAX_SEARCHED_VERTICES
from mdc.basics.wording import counted
from mdc.basics.workers.worker import Inbox, Worker
from mdc.graphs.digraph import Digraph
from mdc.graphs.pins import ALONE, Pins, pinned_groups
from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED
from mdc.graphs.shapes.general import GeneralDigraph, Skeleton
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.solvers.batch.kernel import MAX_KERNEL_ORDER
from mdc.solvers.exact.any_orientation import OrientationProblem
from mdc.solvers.exact.engines.bitmask_search import run_kernel_briefly
from mdc.solvers.exact.engines.starters import start_from_below
from mdc.solvers.exact.greedy import (
    best_witness,
    coloring_from_hitting_set,
    counting_bound,
    first_finding,
    small_hitting_set,
)
from mdc.solvers.exact.pinned import PinnedProblem
from mdc.solvers.exact.problem import Finding, Pairs, Problem
from mdc.solvers.exact.quick_start import quick_finding
from mdc.solvers.exact.race import BestSolution, race
from mdc.solvers.exact.scheduling import (
    ScheduledEngine,
    SearchTask,
    engine_groups,
    general_engine_groups,
)
from mdc.solvers.solution import Effort, Solution
from mdc.solvers.sweep.instance import SERVES as SWEEP_SERVES

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
_MAX_SIZE_IN_PROCESS = 20_000
"""Up to this many vertices plus arcs, the greedy coloring is fast enough to need no worker."""
_KERNEL_STEPS = 5_000


def search(graph: Digraph, effort: Effort) -> Solution:
    """Return the best coloring and lower bound found within the limits of `effort`.

    Quick methods run in this process first. If the bounds still differ, the full search runs in
    worker processes, unless the time limit is 0.
    """
    graph.rule.check_among(SERVES, "the search")
    # The problem that gives a domination number has no arcs, but its demands take as long.
    start, size = time.monotonic(), len(graph.arcs[0]) or len(graph.demands[0]) // 2
    _check_size(graph)
    best, is_large = BestSolution(graph, effort), graph.n + size > _MAX_SIZE_IN_PROCESS
    if not is_large:
        best.update(first_finding(problem := as_problem(graph)))
        if not best.solution.is_proved and graph.n <= (
            MAX_KERNEL_ORDER if effort.seconds != 0 else 16
        ):
            best.update(run_kernel_briefly(problem, best.solution.bounds[0], _KERNEL_STEPS))
    if is_large or not best.solution.is_proved:
        best.update(quick_finding(graph))
    if not best.solution.is_proved and effort.seconds != 0:
        task = SearchTask(
            _problem_builder(graph), best.solution.bounds, (), begins_greedily=is_large
        )
        if graph.rule not in SWEEP_SERVES:
            effort = effort._replace(may_sweep=False)
        race(task, partial(engine_groups, graph.n), best, start, effort)
    return best.solution


def search_best_orientation(graph: Shape, effort: Effort) -> Solution:
    """Search for the orientation with the least χd. Return its coloring, with the orientation
    itself in `best_word`.

    The bounds are on the least χd over all orientations. `graph.rule` must be `PROPER`.
    """
    _check_size(graph)
    start, word = time.monotonic(), _first_orientation(graph)
    near, far = graph.edges
    oriented = GeneralDigraph(word, skeleton=Skeleton(graph.n, near, far))
    first, best = search(oriented, Effort(0)), BestSolution(graph, effort)
    best.symbol = f"least {DIRECTED.symbol}"
    best.update(
        Finding(2 if word else 1, None, first.colors.tolist(), len(first.common), word=word)
    )
    if not best.solution.is_proved and effort.seconds != 0:
        task = SearchTask(
            partial(OrientationProblem, graph.n, _packed(graph.edges)), best.solution.bounds, ()
        )
        race(
            task,
            partial(general_engine_groups, graph.n),
            best,
            start,
            effort,
        )
    return best.solution


def search_with_pins(graph: Digraph, pins: Pins, lower_bound: int, effort: Effort) -> Solution:
    """Return the best coloring that respects the pins, and a lower bound for such colorings.

    Some coloring must respect them. `lower_bound` is one that is known already.
    """
    start, build = time.monotonic(), pinned_problem_builder(graph, pins)
    problem, best = build(), BestSolution(graph, effort)
    best.symbol = "colors with pins"
    lower_bound = max(lower_bound, best_witness(problem).bound, counting_bound(problem))
    greedy = coloring_from_hitting_set(problem, small_hitting_set(problem))
    best.update(greedy._replace(lower_bound=lower_bound))
    if not best.solution.is_proved and effort.seconds != 0:
        # The sweep takes every closed neighborhood for a home, which is wrong after merging.
        effort = effort._replace(may_sweep=not problem.homes)
        task = SearchTask(build, best.solution.bounds, ())
        race(task, partial(general_engine_groups, graph.n), best, start, effort)
    return best.solution


def pinned_problem_builder(graph: Digraph, pins: Pins) -> Callable[[], PinnedProblem]:
    """Return a function that builds the problem with these pins, and can be sent to a worker."""
    graph.rule.check_among(SERVES, "the search")
    _check_size(graph, is_for_pins=True)
    alone = [vertex for vertex, label in pins.items() if label == ALONE]
    return partial(PinnedProblem, _problem_builder(graph), pinned_groups(pins), alone)


def _first_orientation(graph: Shape) -> str:
    """Return an orientation (`<` or `>` per edge) in which each vertex is or points at a sink.

    The sinks are a greedy independent set, highest degree first. Each can be a class by itself.
    """
    ranks = np.diff(graph.outgoing.starts).argsort(kind="stable").argsort()
    is_free = np.ones(graph.n, np.bool_)
    for vertex in ranks.argsort()[::-1].tolist():
        if is_free[vertex]:
            is_free[graph.out_neighbors(vertex)] = False
            ranks[vertex] += graph.n
    near, far = graph.edges
    return word_of(ranks[near] < ranks[far])


def _check_size(graph: Digraph, *, is_for_pins: bool = False) -> None:
    """Raise `InputError` if the graph has too many vertices or arcs for the search."""
    size = len(graph.arcs[0])
    if graph.n > MAX_SEARCHED_VERTICES or size > MAX_SEARCHED_ARCS:
        which = "a digraph that is not a path, cycle or forest"
        if not graph.is_directed:
            which = f"under the {graph.rule} rule, every graph, even a path,"
        if graph.rule is PROPER or is_for_pins:
            which = "this"
        links = counted(size, "arc" if graph.is_directed else "edge")
        raise InputError(
            f"{graph.n:,} vertices and {links} are too many: {which} needs a search, "
            f"whose limits are {MAX_SEARCHED_VERTICES:,} and {MAX_SEARCHED_ARCS:,}"
        )


def as_orientation_problem(graph: Shape) -> Problem:
    """Return the problem of finding the least χd over all orientations of `graph`."""
    _check_size(graph)
    return OrientationProblem(graph.n, _packed(graph.edges))


def as_problem(graph: Digraph) -> Problem:
    graph.rule.check_among(SERVES, "the search")
    _check_size(graph)
    return _problem_builder(graph)()


def _problem_builder(graph: Digraph) -> Callable[[], Problem]:
    """Return a function that builds the graph's `Problem`, and is quick to send to a worker."""
    arcs, demands = _packed(graph.arcs), _packed(graph.demands)
    return partial(Problem, graph.n, arcs, demands, graph.rule.has_homes, graph.origin)


def with_finding(graph: Digraph, solution: Solution | None, finding: Finding) -> Solution:
    """Return `solution` improved by the bound or coloring in `finding`.

    If `solution` is None, `finding` must have a coloring.
    """
    best = BestSolution(graph, Effort(), solution)
    best.update(finding)
    return best.solution


def warm_up() -> None:
    """Start a worker with PySAT loaded, unless one is idle, so that a later search is quick."""
    if not Worker.is_any_idle():
        task = SearchTask(
            partial(Problem, 1, ((), ()), ((), ())), (0, 1), [ScheduledEngine(start_from_below, 1)]
        )
        Worker.start_task(task.run, Inbox()).release()


def _packed(pairs: tuple[Ints, Ints]) -> Pairs:
    """Convert two NumPy arrays to standard arrays, which a worker can read without NumPy."""
    one, other = (array("i", each.astype(np.intc).tobytes()) for each in pairs)
    return one, other
