"""Run slow work in a thread, with a dialog that shows its progress and can cancel it."""

import asyncio
from collections.abc import Callable
from concurrent.futures import wait

from tui.dialogs.dialog import CANCEL, Answer, Dialog
from tui.model.command import AbandonedError, Command
from tui.model.jobs import Job
from tui.terminal.inputs import Key, Paste
from tui.widgets.view import View

DIALOG_DELAY = 0.5
"""The seconds to wait for a task before showing the progress dialog."""


async def run_with_progress(asker: View, title: str, task: Callable[[], Answer]) -> Answer:
    """Run `task` on another thread and return its result, showing a dialog if it is slow.

    Keys typed meanwhile are handled after it ends. If the user cancels, they are dropped and
    `AbandonedError` is raised.
    """
    job = Job(title, task)
    await asyncio.to_thread(wait, [job.future], DIALOG_DELAY)
    if not job.future.done():
        dialog = _ProgressDialog(job)
        await asker.top_view.open(dialog)
        if not dialog.has_finished:
            job.cancelled = True
            raise AbandonedError("cancelled")
        asker.host.inputs.waiting.extendleft(reversed(dialog.deferred_inputs))
    return job.future.result()


class _ProgressDialog(Dialog[Answer]):
    """The dialog that shows a job's progress, and closes itself when the job ends."""

    def __init__(self, job: Job[Answer]) -> None:
        quitting = Command[View]("q", "Quit", lambda view: view.host.stop(), label="Quit")
        super().__init__("Working", [quitting, CANCEL])
        self._job = job
        self.has_finished = False
        self.deferred_inputs: list[Key | Paste] = []
        """The input received while the dialog is open, to be queued again when the job ends."""
        self._typed_ahead = 0
        """The number of keys still to come that were typed before the dialog appeared."""

    def opened(self) -> None:
        self._typed_ahead = len(self.host.inputs.waiting)
        self.poll_while(True, 0.1)

    def default_notice(self) -> str:
        return self._job.progress

    def draw(self) -> None:
        if self.is_open and self._job.future.done():
            self.has_finished = True
            self.close()

    def command_for(self, typed: Key | Paste) -> Command[View] | None:
        """Return the command for a key. A key typed before this dialog appeared can run only a
        global command.

        An Esc that was typed ahead was meant for whatever follows the job, not to cancel it.
        """
        command = super().command_for(typed)
        self._typed_ahead -= 1
        return command if self._typed_ahead < 0 or command in self.host.global_commands else None

    async def handle_unbound(self, typed: Key | Paste) -> None:
        self.deferred_inputs.append(typed)
