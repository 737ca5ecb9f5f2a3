"""A pool that runs independent tasks in worker processes, on all cores."""

from collections.abc import Callable
from functools import partial
from typing import Generic, Self, TypeVar

from mdc.basics.advice.remedies import Action
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.limits import whole_number
from mdc.basics.progress import also_calling
from mdc.basics.workers.channel import Channel, Task, WorkerDeath
from mdc.basics.workers.cores import core_count
from mdc.basics.workers.worker import Inbox, Worker

Result = TypeVar("Result")
MAX_JOBS = 512


def without_channel(task: Callable[[], object], channel: Channel) -> object:
    """Run a task that takes no `Channel`."""
    return task()


class Pool(Generic[Result]):
    """A context manager that runs tasks on up to `jobs` workers (None means one per core).

    `on_result` is called with each result, in any order. `pulse` is called regularly, and may raise
    to cancel the work. Leaving the block waits for all tasks; after an exception, it delivers the
    results that have already arrived and kills the busy workers.
    """

    def __init__(
        self, jobs: int | None, on_result: Callable[[Result], None], pulse: Callable[[], None]
    ) -> None:
        self._jobs = core_count() if jobs is None else whole_number(jobs, "jobs")
        if not 1 <= self._jobs <= MAX_JOBS:
            raise InputError(f"the number of jobs is from 1 to {MAX_JOBS}, not {self._jobs:,}")
        self._on_result, self._pulse = on_result, pulse
        self._inbox: Inbox = Inbox()
        self._busy: dict[Worker, Task] = {}
        self._has_lost_worker = False
        self._pending: list[Callable[[], Result]] = []
        """Tasks that have not been started.

        One task alone is not worth a worker, so the first is held here until a second arrives.
        """
        self._uses_workers = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            if error is None:
                self.finish()
            while self._busy and not self._inbox.empty():
                self._collect()
        finally:
            for worker in self._busy:
                worker.end()

    def submit(self, task: Callable[[], Result], *, is_light: bool) -> None:
        """Add a task, blocking while all workers are busy.

        If `is_light` says that the task is too quick to be worth a worker, or if there is only one
        job, the task runs at once in this process.
        """
        self._pulse()
        if is_light or self._jobs == 1:
            self._run_here(task)
            return
        self._pending.append(task)
        while self._pending and (self._uses_workers or len(self._pending) > 1):
            self._uses_workers = True
            while len(self._busy) == self._jobs or not self._inbox.empty():
                self._collect()
            self._send_to_worker(partial(without_channel, self._pending.pop(0)))

    def finish(self) -> None:
        """Block until every submitted task has finished and its result has been delivered."""
        while self._pending or self._busy:
            self.advance()

    def advance(self) -> None:
        """Run the pending task in this process, or if there is none, wait briefly for a result."""
        if self._pending:
            self._run_here(self._pending.pop())
        else:
            self._collect()

    def _run_here(self, task: Callable[[], Result]) -> None:
        """Run `task` in this process, and deliver its result."""
        with also_calling(self._pulse):
            result = task()
        self._on_result(result)

    def _send_to_worker(self, task: Task) -> None:
        self._busy[Worker.start_task(task, self._inbox)] = task

    def _collect(self) -> None:
        """Wait briefly for one result from a worker, and deliver it.

        The first time a worker dies, its task is run again. A second death raises `InputError`.
        """
        self._pulse()
        if (message := self._inbox.receive(0.05)) is None:
            return
        task = self._busy.pop(message.worker)
        message.worker.release()
        if not isinstance(message.content, WorkerDeath):
            self._on_result(message.content)
        elif self._has_lost_worker:
            raise InputError(f"a second worker {message.content.cause}", Action.USE_FEWER_JOBS)
        else:
            self._has_lost_worker = True
            warn_of_setback(f"a worker {message.content.cause}; another does its task again")
            self._send_to_worker(task)
