"""Independent tasks on all cores."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from queue import Empty, SimpleQueue
from typing import Generic, Self, TypeVar

from mdc.basics.errors import InputError
from mdc.basics.limits import whole_number
from mdc.basics.workers.worker import Message, Worker, core_count

Result = TypeVar("Result")
MAX_JOBS = 512


def _run(task: Callable[[], object], tell: object) -> object:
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
        self._inbox: SimpleQueue[Message] = SimpleQueue()
        self._busy: set[Worker] = set()
        self._first: list[Callable[[], Result]] = []
        """A single task is not worth a worker, so the first waits to see if there is a second."""
        self._has_begun = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            while error is None and self._first:
                self._take(self._first.pop()())
            while self._busy and (error is None or not self._inbox.empty()):
                self._collect()
        finally:
            for worker in self._busy:
                worker.end()

    def submit(self, task: Callable[[], Result], *, is_light: bool) -> None:
        self._pulse()
        if is_light or self._jobs == 1:
            self._take(task())
            return
        self._first.append(task)
        while self._first and (self._has_begun or len(self._first) > 1):
            self._has_begun = True
            while len(self._busy) == self._jobs or not self._inbox.empty():
                self._collect()
            self._busy.add(Worker.set_to(partial(_run, self._first.pop(0)), self._inbox))

    def _collect(self) -> None:
        self._pulse()
        with suppress(Empty):
            worker, result, _ = self._inbox.get(timeout=0.05)
            self._busy.remove(worker)
            worker.rest()
            if result is None:
                raise InputError(
                    "a worker was killed, perhaps for lack of memory; try fewer --jobs"
                )
            if isinstance(result, Exception):
                raise result
            self._take(result)
