"""Close the bounds on χd of any graph, for as long as the user will wait."""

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
from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED
from mdc.graphs.shapes.general import GeneralDigraph, Skeleton
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.solvers.batch.kernel import MAX_KERNEL_ORDER
from mdc.solvers.exact.any_orientation import Unoriented
from mdc.solvers.exact.engines.by_words import try_briefly
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.lanes import Entrant, Lane, lanes_for, orienting_lanes
from mdc.solvers.exact.problem import Finding, Pairs, Problem
from mdc.solvers.exact.quick_start import quick_finding
from mdc.solvers.exact.race import Best, race
from mdc.solvers.solution import Effort, Solution

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
_GREEDY_HERE = 20_000
"""Up to this many vertices and arcs, the first coloring is too quick to need a worker."""
_KERNEL_STEPS = 5_000


def search(graph: Digraph, effort: Effort) -> Solution:
    graph.rule.check_among(SERVES, "the search")
    start, size = time.monotonic(), len(graph.arcs[0])
    _check_size(graph)
    best, is_large = Best(graph, effort), graph.n + size > _GREEDY_HERE
    if is_large:
        best.take(quick_finding(graph))
    else:
        best.take(first_finding(problem := as_problem(graph)))
        if not best.solution.is_proved and graph.n <= (
            MAX_KERNEL_ORDER if effort.seconds != 0 else 16
        ):
            best.take(try_briefly(problem, best.solution.bounds[0], _KERNEL_STEPS))
    if not best.solution.is_proved and effort.seconds != 0:
        lane = Lane(_posing(graph), best.solution.bounds, (), begins_greedily=is_large)
        race(lane, partial(lanes_for, graph.n), best, effort.deadline(start), effort.cores)
    return best.solution


def search_least(graph: Shape, effort: Effort) -> Solution:
    """A best orientation, with its coloring. The graph is under the rule `PROPER`."""
    _check_size(graph)
    start, word = time.monotonic(), _towards_sinks(graph)
    near, far = graph.edges
    oriented = GeneralDigraph(word, skeleton=Skeleton(graph.n, near, far))
    first, best = search(oriented, Effort(0)), Best(graph, effort)
    best.symbol = f"least {DIRECTED.symbol}"
    best.take(Finding(2 if word else 1, None, first.colors.tolist(), len(first.common), word=word))
    if not best.solution.is_proved and effort.seconds != 0:
        lane = Lane(partial(Unoriented, graph.n, _packed(graph.edges)), best.solution.bounds, ())
        race(lane, orienting_lanes, best, effort.deadline(start), effort.cores)
    return best.solution


def _towards_sinks(graph: Shape) -> str:
    """A first orientation. Each vertex is a sink or points at one, which can be its class."""
    ranks = np.diff(graph.outgoing.starts).argsort(kind="stable").argsort()
    is_free = np.ones(graph.n, np.bool_)
    for vertex in ranks.argsort()[::-1].tolist():
        if is_free[vertex]:
            is_free[graph.out_neighbors(vertex)] = False
            ranks[vertex] += graph.n
    near, far = graph.edges
    return word_of(ranks[near] < ranks[far])


def _check_size(graph: Digraph) -> None:
    size = len(graph.arcs[0])
    if graph.n > MAX_SEARCHED_VERTICES or size > MAX_SEARCHED_ARCS:
        which = "a digraph that is no path, cycle or forest"
        if not graph.is_directed:
            which = f"under the {graph.rule} rule, every graph, even a path,"
        if graph.rule is PROPER:
            which = "this"
        links = counted(size, "arc" if graph.is_directed else "edge")
        raise InputError(
            f"{graph.n:,} vertices and {links} are too many: {which} needs a search, "
            f"whose limits are {MAX_SEARCHED_VERTICES:,} and {MAX_SEARCHED_ARCS:,}"
        )


def as_unoriented(graph: Shape) -> Problem:
    _check_size(graph)
    return Unoriented(graph.n, _packed(graph.edges))


def as_problem(graph: Digraph) -> Problem:
    graph.rule.check_among(SERVES, "the search")
    _check_size(graph)
    return _posing(graph)()


def _posing(graph: Digraph) -> Callable[[], Problem]:
    """A worker builds the problem by itself, from arrays that are quick to send."""
    has_homes = graph.rule.home is not None
    return partial(Problem, graph.n, _packed(graph.arcs), _packed(graph.demands), has_homes)


def improved(graph: Digraph, solution: Solution | None, finding: Finding) -> Solution:
    best = Best(graph, Effort(), solution)
    best.take(finding)
    return best.solution


def warm_up() -> None:
    """Have a worker ready, with PySAT loaded, for a search that is likely to come."""
    if not Worker.is_any_idle():
        lane = Lane(partial(Problem, 1, ((), ()), ((), ())), (0, 1), [Entrant("from_below", 1)])
        Worker.set_to(lane.run, Inbox()).rest()


def _packed(pairs: tuple[Ints, Ints]) -> Pairs:
    one, other = (array("i", each.astype(np.intc).tobytes()) for each in pairs)
    return one, other
