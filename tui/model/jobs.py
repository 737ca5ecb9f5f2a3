"""Background jobs that report their progress and can be canceled."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any, Generic, TypeVar, cast

from mdc.basics.errors import OUT_OF_MEMORY, InputError
from mdc.basics.progress import listening, pulse
from mdc.basics.wording import percent_done
from tui.model.command import AbandonedError

Outcome = TypeVar("Outcome")


class Job(Generic[Outcome]):
    """A call of `work` on a background thread, which starts as soon as the job is created.

    `future` gets the result or the exception, and then `on_end` is called. The thread is a daemon,
    so that quitting never waits for it.
    """

    def __init__(
        self, title: str, work: Callable[[], Outcome], on_end: Callable[[], None] = lambda: None
    ) -> None:
        self.future: Future[Outcome] = Future()
        self.future.add_done_callback(lambda future: on_end())
        self.cancelled = False
        """Set this to True to stop the job at its next progress report."""
        self._task: tuple[str, float | None] = (title, None)
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    @property
    def progress(self) -> str:
        """The latest progress report as text, such as "Solving… 40%"."""
        task, fraction = self._task
        return f"{task}…" if fraction is None else f"{task}… {percent_done(fraction)}"

    def _run(self, work: Callable[[], Outcome]) -> None:
        try:
            with listening(self._on_progress):
                self.future.set_result(work())
        except MemoryError:
            self.future.set_exception(InputError(OUT_OF_MEMORY))
        except Exception as error:  # Whoever calls `future.result()` gets this error.
            self.future.set_exception(error)

    def _on_progress(self, task: str, fraction: float | None) -> None:
        """Record a progress report, or raise `AbandonedError` if the job has been canceled."""
        if self.cancelled:
            raise AbandonedError("cancelled")
        if task:
            self._task = task, fraction


def in_worker(
    task: Callable[..., Outcome],
    *,
    keeps_worker: bool = True,
    on_message: Callable[[Any], None] | None = None,
) -> Outcome:
    """Run the picklable `task` in a worker process, where it cannot delay a key. Call this from a
    `Job`: cancelling that job kills the process.

    A process that dies is replaced once, and a second death raises `InputError`. Without
    `keeps_worker`, the process ends with its task, which frees its memory. With `on_message`, the
    task takes a `Channel`, and `on_message` is called with all that it sends there.
    """
    from mdc.basics.workers.channel import WorkerDeath
    from mdc.basics.workers.pool import without_channel
    from mdc.basics.workers.worker import Inbox, Worker

    sent = task if on_message else partial(without_channel, task)
    for _ in range(2):
        worker, message = Worker.start_task(sent, inbox := Inbox()), None
        try:
            while not ((message := inbox.receive(0.05)) and message.is_last):
                if message and on_message:
                    on_message(message.content)
                pulse()
        finally:
            (worker.release if message and message.is_last and keeps_worker else worker.end)()
        if not isinstance(outcome := message.content, WorkerDeath):
            return cast("Outcome", outcome)
    raise InputError(f"a second worker process {outcome.cause}")
