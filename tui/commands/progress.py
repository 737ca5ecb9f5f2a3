"""Run slow work in a thread, with a dialog that shows its progress and can cancel it."""

import asyncio
from collections.abc import Callable
from concurrent.futures import wait
from typing import TypeVar

from tui.model.command import AbandonedError
from tui.model.jobs import Job
from tui.widgets.view import View

Result = TypeVar("Result")

DIALOG_DELAY = 0.5
"""The seconds to wait for a task before showing the progress dialog."""


async def run_with_progress(asker: View, title: str, task: Callable[[], Result]) -> Result:
    """Run `task` on another thread and return its result, showing a dialog if it is slow.

    Keys typed meanwhile are handled after it ends. If the user cancels, they are dropped and
    `AbandonedError` is raised.
    """
    job = Job(title, task)
    await asyncio.to_thread(wait, [job.future], DIALOG_DELAY)
    if not job.future.done():
        from tui.dialogs.progress_dialog import ProgressDialog

        dialog = ProgressDialog(job)
        await asker.top_view.open(dialog)
        if not dialog.has_finished:
            job.cancelled = True
            raise AbandonedError("cancelled")
        asker.host.inputs.waiting.extendleft(reversed(dialog.deferred_inputs))
    return job.future.result()
