"""Close the bounds on χd of any graph, for as long as the user will wait."""

import math
import time
from array import array
from collections.abc import Callable
from functools import partial

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.limits import MAX_SEARCHED_ARCS, MAX_SEARCHED_VERTICES
from mdc.basics.progress import SEARCHING, report
from mdc.basics.wording import counted
from mdc.basics.workers.channel import Death
from mdc.basics.workers.cores import core_count
from mdc.basics.workers.worker import Inbox, Worker
from mdc.graphs.digraph import Digraph
from mdc.graphs.rules import DIRECTED, DOMINATED, DOMINATION, PROPER, TOTAL, UNDIRECTED
from mdc.solvers.batch.kernel import MAX_KERNEL_ORDER
from mdc.solvers.exact.engines.by_words import try_briefly
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.lanes import Entrant, Lane, lanes_for
from mdc.solvers.exact.problem import Finding, Pairs, Problem
from mdc.solvers.exact.quick_start import quick_finding
from mdc.solvers.solution import Effort, Proof, Role, Solution

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)
_GREEDY_HERE = 20_000
"""Up to this many vertices and arcs, the first coloring is too quick to need a worker."""
_OTHER_LANES_AFTER = 0.15
_KERNEL_STEPS = 5_000


def search(graph: Digraph, effort: Effort) -> Solution:
    graph.rule.check_among(SERVES, "the search")
    start, size = time.monotonic(), len(graph.arcs[0])
    _check_size(graph)
    best, is_large = _Best(graph, effort), graph.n + size > _GREEDY_HERE
    if is_large:
        best.take(quick_finding(graph))
    else:
        best.take(first_finding(problem := as_problem(graph)))
        if not best.solution.is_proved and graph.n <= (
            MAX_KERNEL_ORDER if effort.seconds != 0 else 16
        ):
            best.take(try_briefly(problem, best.solution.bounds[0], _KERNEL_STEPS))
    if not best.solution.is_proved and effort.seconds != 0:
        deadline = start + (math.inf if effort.seconds is None else effort.seconds)
        lane = Lane(_posing(graph), best.solution.bounds, (), begins_greedily=is_large)
        _race(lane, partial(lanes_for, graph.n), best, deadline, effort.cores)
    return best.solution


def _check_size(graph: Digraph) -> None:
    size = len(graph.arcs[0])
    if graph.n > MAX_SEARCHED_VERTICES or size > MAX_SEARCHED_ARCS:
        which = "a digraph that is no path, cycle or forest"
        if not graph.is_directed:
            which = f"under the {graph.rule} rule, every graph, even a path,"
        links = counted(size, "arc" if graph.is_directed else "edge")
        raise InputError(
            f"{graph.n:,} vertices and {links} are too many: {which} needs a search, "
            f"whose limits are {MAX_SEARCHED_VERTICES:,} and {MAX_SEARCHED_ARCS:,}"
        )


def as_problem(graph: Digraph) -> Problem:
    graph.rule.check_among(SERVES, "the search")
    _check_size(graph)
    return _posing(graph)()


def _posing(graph: Digraph) -> Callable[[], Problem]:
    """A worker builds the problem by itself, from arrays that are quick to send."""
    has_homes = graph.rule.home is not None
    return partial(Problem, graph.n, _packed(graph.arcs), _packed(graph.demands), has_homes)


def improved(graph: Digraph, solution: Solution, finding: Finding) -> Solution:
    best = _Best(graph, Effort(), solution)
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


def _race(
    lane: Lane,
    lanes_on: Callable[[int], list[list[Entrant]]],
    best: "_Best",
    deadline: float,
    cores: int | None,
) -> None:
    """Most graphs are done before a second worker could start, so the first has a head start."""
    waiting, inbox, busy = lanes_on(cores or 2), Inbox(), dict[Worker, Lane]()
    others_are_due, may_restart, setback = time.monotonic() + _OTHER_LANES_AFTER, True, ""

    def begin(lane: Lane) -> None:
        busy[Worker.set_to(lane._replace(bounds=best.solution.bounds).run, inbox)] = lane

    try:
        while (busy or waiting) and best.solution.gap and (now := time.monotonic()) < deadline:
            lower, upper = bounds = best.solution.bounds
            report(f"{SEARCHING}: {lower} ≤ {best.symbol} ≤ {upper}")
            if waiting and (now > others_are_due or not busy):
                if cores is None and len(waiting) == 1:  # Counting takes a tenth of a second.
                    cores = core_count()
                    waiting = lanes_on(cores)[1 if cores > 1 else 0 :]
                    while cores == 1 and busy:
                        busy.popitem()[0].end()
                begin(lane._replace(entrants=waiting.pop(0)))
                lane = lane._replace(begins_greedily=False)
            for worker in busy:
                worker.say(bounds)
            message = inbox.receive(min(0.02, deadline - now))
            if message is None or message.worker not in busy:
                continue
            worker, news, is_last = message
            if is_last:
                ended = busy.pop(worker)
                worker.rest()
            if not isinstance(news, Death):
                best.take(news)
                setback = news.setback or setback
            elif may_restart:
                warn_of_setback(f"a worker {news.cause}; another begins its search again")
                begin(ended)
                may_restart = False
            else:
                setback = f"a worker {news.cause}"
    finally:
        for worker in busy:
            worker.end()
    if best.solution.gap and (setback or not (busy or waiting)):
        setback = setback or "every engine has given up"
        best.solution = best.solution._replace(setback=setback)
        warn_of_setback(f"the search {'was weakened' if busy else 'ended early'}: {setback}")


class _Best:
    solution: Solution

    def __init__(self, graph: Digraph, effort: Effort, known: Solution | None = None) -> None:
        self._watch, self._has_any = effort.watch, known is not None
        if known:
            self.solution = known
        self.symbol = graph.rule.symbol
        owners, members = graph.demands
        self._forced = members[np.bincount(owners)[owners] == 1]

    def take(self, finding: Finding) -> None:
        old = self.solution if self._has_any else None
        new = old
        if finding.colors and (old is None or finding.color_count < old.color_count):
            colors, common = np.array(finding.colors, np.int32), tuple(range(finding.common))
            roles = np.where(colors < finding.common, Role.COMMON.value, Role.DOMINATED.value)
            roles = roles.astype(np.uint8)
            roles[self._forced] = Role.FORCED.value
            new = Solution(colors, finding.color_count, roles, common, Proof.SEARCH)
        assert new is not None
        lower = max(finding.lower_bound, old.bounds[0] if old else 0)
        if lower > new.color_count:
            raise RuntimeError(f"the bounds have crossed: {lower} > {new.color_count}")
        certificate = finding.certificate or (old.certificate if old else None)
        self.solution = new._replace(gap=new.color_count - lower, certificate=certificate)
        self._has_any = True
        self._watch(self.solution)
