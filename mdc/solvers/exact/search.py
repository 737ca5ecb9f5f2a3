"""Close the bounds on χd of any graph, for as long as the user will wait."""

import math
import time
from array import array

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
from mdc.graphs.rules import DIRECTED, TOTAL, UNDIRECTED
from mdc.solvers.exact import small
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.problem import Finding, Pairs, Problem
from mdc.solvers.exact.search_task import SearchTask
from mdc.solvers.solution import Effort, Proof, Role, Solution

SERVES = (DIRECTED, UNDIRECTED, TOTAL)
_GREEDY_HERE = 20_000
"""Up to this many vertices and arcs, the first coloring is too quick to need a worker."""
_SECOND_WORKER_AFTER = 0.4


def search(graph: Digraph, effort: Effort) -> Solution:
    graph.rule.check_among(SERVES, "the search")
    start, size = time.monotonic(), len(graph.arcs[0])
    if graph.n > MAX_SEARCHED_VERTICES or size > MAX_SEARCHED_ARCS:
        which = "a digraph that is no path, cycle or forest"
        if not graph.is_directed:
            which = f"under the {graph.rule} rule, every graph, even a path,"
        links = counted(size, "arc" if graph.is_directed else "edge")
        raise InputError(
            f"{graph.n:,} vertices and {links} are too many: {which} needs a search, "
            f"whose limits are {MAX_SEARCHED_VERTICES:,} and {MAX_SEARCHED_ARCS:,}"
        )
    task = SearchTask(graph.n, _packed(graph.arcs), _packed(graph.reach), None)
    best = _Best(graph, effort)
    if graph.n + size <= _GREEDY_HERE:
        problem = Problem(*task[:3])
        best.take(first_finding(problem))
        if not best.solution.is_proved and graph.n <= small.MAX_BACKTRACKED:
            for finding in small.search_small(problem, *best.solution.bounds):
                best.take(finding)
        task = task._replace(upper=best.solution.color_count)
    else:
        best.take(_every_vertex_alone(graph))
    if not best.solution.is_proved and effort.seconds != 0:
        deadline = start + (math.inf if effort.seconds is None else effort.seconds)
        _race(task, best, deadline, effort.cores)
    return best.solution


def warm_up() -> None:
    """Have a worker ready, with PySAT loaded, for a search that is likely to come."""
    if not Worker.is_any_idle():
        Worker.set_to(SearchTask(1, ((), ()), ((), ()), None).run, Inbox()).rest()


def _every_vertex_alone(graph: Digraph) -> Finding:
    """Valid at no cost. Vertices that none reaches are never adjacent, so they share a class."""
    is_reached = np.zeros(graph.n, np.bool_)
    is_reached[graph.reach[1]] = True
    common = int(not is_reached.all())
    colors = (is_reached.cumsum() - 1 + common) * is_reached
    return Finding(1 + bool(len(graph.arcs[0])), colors=colors.tolist(), common=common)


def _packed(pairs: tuple[Ints, Ints]) -> Pairs:
    one, other = (array("i", each.astype(np.intc).tobytes()) for each in pairs)
    return one, other


def _race(task: SearchTask, best: "_Best", deadline: float, cores: int | None) -> None:
    inbox, second_is_due = Inbox(), time.monotonic() + _SECOND_WORKER_AFTER
    busy, may_restart, setback = {Worker.set_to(task.run, inbox): task}, True, ""
    try:
        while busy and not best.solution.is_proved and (now := time.monotonic()) < deadline:
            lower, upper = best.solution.bounds
            report(f"{SEARCHING}: {lower} ≤ {best.symbol} ≤ {upper}")
            if now > second_is_due and best.solution.certificate:  # The greedy start is done.
                second, second_is_due = task._replace(upper=upper, from_above=True), math.inf
                if (cores or core_count()) > 1:
                    busy[Worker.set_to(second.run, inbox)] = second
            if (message := inbox.receive(min(0.02, deadline - now))) is None:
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
                busy[Worker.set_to(ended.run, inbox)], may_restart = ended, False
            else:
                setback = f"a worker {news.cause}"
    finally:
        for worker in busy:
            worker.end()
    if setback and not best.solution.is_proved:
        best.solution = best.solution._replace(setback=setback)
        warn_of_setback(f"the search {'was weakened' if busy else 'ended early'}: {setback}")


class _Best:
    solution: Solution

    def __init__(self, graph: Digraph, effort: Effort) -> None:
        self._watch, self._has_any = effort.watch, False
        self.symbol = graph.rule.symbol
        owners, members = graph.reach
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
