"""Independent tasks on all cores."""

from collections.abc import Callable
from functools import partial
from typing import Generic, Self, TypeVar

from mdc.basics.advice.remedies import Action
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.limits import whole_number
from mdc.basics.progress import also_calling
from mdc.basics.workers.channel import Channel, Death, Task
from mdc.basics.workers.cores import core_count
from mdc.basics.workers.worker import Inbox, Worker

Result = TypeVar("Result")
MAX_JOBS = 512


def _run(task: Callable[[], object], channel: Channel) -> object:
    return task()


class Pool(Generic[Result]):
    """Results reach `take` in any order. `pulse` is called while it waits, and may raise."""

    def __init__(
        self, jobs: int | None, take: Callable[[Result], None], pulse: Callable[[], None]
    ) -> None:
        self._jobs = core_count() if jobs is None else whole_number(jobs, "jobs")
        if not 1 <= self._jobs <= MAX_JOBS:
            raise InputError(f"the number of jobs is from 1 to {MAX_JOBS}, not {self._jobs:,}")
        self._take, self._pulse = take, pulse
        self._inbox: Inbox = Inbox()
        self._busy: dict[Worker, Task] = {}
        self._has_lost_one = False
        self._first: list[Callable[[], Result]] = []
        """A single task is not worth a worker, so the first waits to see if there is a second."""
        self._has_begun = False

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
        self._pulse()
        if is_light or self._jobs == 1:
            self._run_here(task)
            return
        self._first.append(task)
        while self._first and (self._has_begun or len(self._first) > 1):
            self._has_begun = True
            while len(self._busy) == self._jobs or not self._inbox.empty():
                self._collect()
            self._hand_out(partial(_run, self._first.pop(0)))

    def finish(self) -> None:
        while self._first or self._busy:
            self.advance()

    def advance(self) -> None:
        """Do the task that is waiting, or wait a moment for a result."""
        if self._first:
            self._run_here(self._first.pop())
        else:
            self._collect()

    def _run_here(self, task: Callable[[], Result]) -> None:
        with also_calling(self._pulse):
            result = task()
        self._take(result)

    def _hand_out(self, task: Task) -> None:
        self._busy[Worker.set_to(task, self._inbox)] = task

    def _collect(self) -> None:
        self._pulse()
        if (message := self._inbox.receive(0.05)) is None:
            return
        task = self._busy.pop(message.worker)
        message.worker.rest()
        if not isinstance(message.news, Death):
            self._take(message.news)
        elif self._has_lost_one:
            raise InputError(f"a second worker {message.news.cause}", Action.USE_FEWER_JOBS)
        else:
            self._has_lost_one = True
            warn_of_setback(f"a worker {message.news.cause}; another does its task again")
            self._hand_out(task)
