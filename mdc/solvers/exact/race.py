"""Run several search algorithms (*engines*) in worker processes, and keep their best bounds."""

import time
from collections.abc import Callable

import numpy as np

from mdc.basics.errors import warn_of_setback
from mdc.basics.progress import SEARCHING, report
from mdc.basics.workers.channel import WorkerDeath
from mdc.basics.workers.cores import core_count
from mdc.basics.workers.worker import Inbox, Worker
from mdc.graphs.digraph import Digraph
from mdc.solvers.exact.engines.starters import start_sweep
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.scheduling import ScheduledEngine, SearchTask
from mdc.solvers.solution import Effort, Proof, Role, Solution

_HEAD_START_SECONDS = 0.15


def race(
    task: SearchTask,
    groups_for: Callable[[int], list[list[ScheduledEngine]]],
    best: "BestSolution",
    start: float,
    effort: Effort,
) -> None:
    """Improve `best` until its bounds meet, the time is up or every search algorithm gives up.

    The time limit of `effort` counts from `start`.

    `groups_for(cores)` lists the algorithms (*engines*) for each worker process, which runs them in
    a copy of `task`. All workers but the first start after a short delay, since most graphs are
    solved by then. A worker that dies is replaced, but only once in the whole search. If a failure
    leaves χd unproved, a warning says why.
    """
    waiting = [
        [engine for engine in group if effort.may_sweep or engine.start is not start_sweep]
        for group in groups_for(effort.cores or core_count())
    ]
    deadline, inbox, busy = effort.deadline(start), Inbox(), dict[Worker, SearchTask]()
    others_are_due, may_restart, setback = time.monotonic() + _HEAD_START_SECONDS, True, ""

    def begin(task: SearchTask) -> None:
        busy[Worker.start_task(task._replace(bounds=best.solution.bounds).run, inbox)] = task

    try:
        while (busy or waiting) and best.solution.gap and (now := time.monotonic()) < deadline:
            lower, upper = bounds = best.solution.bounds
            report(f"{SEARCHING}: {lower} ≤ {best.symbol} ≤ {upper}")
            if waiting and (now > others_are_due or not busy):
                begin(task._replace(engines=waiting.pop(0)))
                task = task._replace(begins_greedily=False)
            for worker in busy:
                worker.send_value(bounds)
            message = inbox.receive(min(0.02, deadline - now))
            if message is None or message.worker not in busy:
                continue
            worker, result, is_last = message
            if is_last:
                ended = busy.pop(worker)
                worker.release()
            if not isinstance(result, WorkerDeath):
                best.update(result)
                setback = result.setback or setback
            elif may_restart:
                warn_of_setback(f"a worker {result.cause}; another begins its search again")
                begin(ended)
                may_restart = False
            else:
                setback = f"a worker {result.cause}"
    finally:
        for worker in busy:
            worker.end()
    if best.solution.gap and (setback or not (busy or waiting)):
        setback = setback or "every engine has given up"
        best.solution = best.solution._replace(setback=setback)
        warn_of_setback(f"the search {'ran only in part' if busy else 'ended early'}: {setback}")


class BestSolution:
    """The best coloring and lower bound so far, kept in `solution`.

    If no `known` solution is given, `solution` is unset until the first call of `update`, which
    must then supply a coloring.
    """

    solution: Solution

    def __init__(self, graph: Digraph, effort: Effort, known: Solution | None = None) -> None:
        self._watch, self._has_any = effort.watch, known is not None
        if known:
            self.solution = known
        self.symbol = graph.rule.symbol
        self._forced = graph.forced

    def update(self, finding: Finding) -> None:
        """Improve `solution` with a new bound or coloring, and pass it to `Effort.watch`.

        Raise RuntimeError if the lower bound exceeds the number of colors, since that is a bug.
        """
        old = self.solution if self._has_any else None
        new = old
        if finding.colors and (old is None or finding.color_count < old.color_count):
            colors, common = np.array(finding.colors, np.int32), tuple(range(finding.common))
            roles = np.where(colors < finding.common, Role.COMMON.value, Role.DOMINATED.value)
            roles = roles.astype(np.uint8)
            roles[self._forced] = Role.FORCED.value
            new = Solution(
                colors, finding.color_count, roles, common, Proof.SEARCH, best_word=finding.word
            )
        assert new is not None
        lower = max(finding.lower_bound, old.bounds[0] if old else 0)
        if lower > new.color_count:
            raise RuntimeError(f"the bounds have crossed: {lower} > {new.color_count}")
        witnesses = filter(None, [old.witness if old else None, finding.witness])
        witness = max(witnesses, key=lambda each: each.bound, default=None)
        self.solution = new._replace(gap=new.color_count - lower, witness=witness)
        self._has_any = True
        self._watch(self.solution)
