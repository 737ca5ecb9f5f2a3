"""Work that runs beside the interface, says how far it is, and can be cancelled."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Generic, TypeVar

from mdc.basics.progress import listening
from tui.model.command import AbandonedError

Outcome = TypeVar("Outcome")


class Job(Generic[Outcome]):
    """Runs on a daemon thread, so that quitting never waits for it."""

    def __init__(
        self, title: str, work: Callable[[], Outcome], on_end: Callable[[], None] = lambda: None
    ) -> None:
        self.future: Future[Outcome] = Future()
        self.future.add_done_callback(lambda future: on_end())
        self.cancelled = False
        """Set this, and the work stops at its next report of progress."""
        self._task: tuple[str, float | None] = (title, None)
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    @property
    def progress(self) -> str:
        task, fraction = self._task
        return f"{task}…" if fraction is None else f"{task}… {fraction:.0%}"

    def _run(self, work: Callable[[], Outcome]) -> None:
        try:
            with listening(self._listen):
                self.future.set_result(work())
        except Exception as error:  # Raised again by whoever asks for the result.
            self.future.set_exception(error)

    def _listen(self, task: str, fraction: float | None) -> None:
        if self.cancelled:
            raise AbandonedError("cancelled")
        if task:
            self._task = task, fraction
