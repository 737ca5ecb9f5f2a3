"""Work that may be long: it shows its progress, and can be cancelled."""

import asyncio
from collections.abc import Callable
from concurrent.futures import wait

from tui.dialogs.dialog import CANCEL, Answer, Dialog
from tui.model.command import AbandonedError, Command
from tui.model.jobs import Job
from tui.terminal.inputs import Key, Paste
from tui.widgets.view import View

PATIENCE = 0.5
"""Seconds before the work gets a dialog."""


async def work(asker: View, title: str, task: Callable[[], Answer]) -> Answer:
    """Run `task` on another thread. Keys wait their turn behind it, unless it is cancelled."""
    job = Job(title, task)
    await asyncio.to_thread(wait, [job.future], PATIENCE)
    if not job.future.done():
        dialog = _Progress(job)
        await asker.top.open(dialog)
        if not dialog.has_finished:
            job.cancelled = True
            raise AbandonedError("cancelled")
        asker.host.inputs.waiting.extendleft(reversed(dialog.held))
    return job.future.result()


class _Progress(Dialog[Answer]):
    def __init__(self, job: Job[Answer]) -> None:
        quitting = Command[View]("q", "Quit", lambda view: view.host.stop(), label="Quit")
        super().__init__("Working", [quitting, CANCEL])
        self._job = job
        self.has_finished = False
        self.held: list[Key | Paste] = []
        self._typed_ahead = 0

    def opened(self) -> None:
        self._typed_ahead = len(self.host.inputs.waiting)
        self.poll_while(True, 0.1)

    def standing_text(self) -> str:
        return self._job.progress

    def draw(self) -> None:
        if self.is_open and self._job.future.done():
            self.has_finished = True
            self.close()

    def command_for(self, typed: Key | Paste) -> Command[View] | None:
        """An Esc that was typed before this dialog showed was meant for what comes after it."""
        command = super().command_for(typed)
        self._typed_ahead -= 1
        return command if self._typed_ahead < 0 or command in self.host.anywhere else None

    async def typed(self, typed: Key | Paste) -> None:
        self.held.append(typed)
