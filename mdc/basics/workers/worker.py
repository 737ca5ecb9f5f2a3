"""Start, use and stop worker processes, from the parent's side.

An idle worker is kept for `IDLE_SECONDS`, so that the next task can reuse it.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
import warnings
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any, NamedTuple

from mdc.basics.errors import LastingSetbackWarning, SetbackWarning, warn_of_lasting_setback
from mdc.basics.files import failure_cause, private_pipe
from mdc.basics.progress import listening
from mdc.basics.workers.channel import READY_LINE, Channel, Task, WorkerDeath

IDLE_SECONDS = 20.0
_START_SCRIPT = (
    "import sys; sys.path[:] = sys.argv[2:]; "
    "from mdc.basics.workers.serving import serve; serve(int(sys.argv[1]))"
)
_idle: list["Worker"] = []
_alive: set["Worker"] = set()


class Message(NamedTuple):
    """A message from a worker's task. `is_last` is true when the task has ended."""

    worker: "Worker"
    content: Any
    """An intermediate or final result, a warning, an exception, or a `WorkerDeath`."""
    is_last: bool


class Inbox(SimpleQueue[Message]):
    """The queue in which messages from one or more workers arrive."""

    def receive(self, seconds: float) -> Message | None:
        """Return the next message, or None if there is none within `seconds`.

        An exception from the task is raised here. A warning is issued here, and None is returned.
        """
        try:
            message = self.get(timeout=seconds)
        except Empty:
            return None
        if isinstance(message.content, LastingSetbackWarning):
            warn_of_lasting_setback(str(message.content))
            return None
        if isinstance(message.content, SetbackWarning):
            warnings.warn(message.content, stacklevel=1)
            return None
        if isinstance(message.content, Exception):
            raise message.content
        return message


class _Job(NamedTuple):
    """A pickled task, and the inbox for its messages."""

    task: bytes
    inbox: Inbox


class _EndedError(Exception):
    """Raised inside a task that runs on a thread of this process, to stop it after `Worker.end`."""


class Worker:
    """A worker process, and the thread in this process that passes it tasks and reads its messages.

    If the process cannot be started, the tasks run on that thread instead.
    """

    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._process: subprocess.Popen[bytes] | None = None
        self._lifeline: IO[bytes] | None = None
        """The write end of a pipe. The worker process exits when this end is closed."""
        self._channel: Channel | None = None
        """The task's channel if it runs on the thread, and None if it runs in the process."""
        self._has_task = self._is_ended = False
        self._last_sent: object = None
        self._thread = threading.Thread(target=self._manage, daemon=True)
        _alive.add(self)
        self._thread.start()

    @classmethod
    def start_task(cls, task: Task, inbox: Inbox) -> "Worker":
        """Start `task` on an idle or new worker, and return the worker. Messages go to `inbox`."""
        job, worker = _Job(pickle.dumps(task), inbox), None
        with suppress(IndexError):
            while (worker := _idle.pop())._process and worker._process.poll() is not None:
                worker.end()
                worker = None
        worker = worker or cls()
        worker._has_task, worker._last_sent, worker._channel = False, None, None
        worker._jobs.put(job)
        return worker

    @staticmethod
    def is_any_idle() -> bool:
        return bool(_idle)

    def send_value(self, value: object) -> None:
        """Send a value to the running task, which sees it as `Channel.received`.

        The value is dropped if the task has not started yet, so call this repeatedly.
        """
        if self._channel:
            self._channel.received = value
        elif self._last_sent != value and self._has_task:
            self._last_sent = value
            with suppress(OSError, ValueError):
                self._write(value, is_task=False)

    def release(self) -> None:
        """Mark the worker as idle, so that another task can reuse it."""
        if not self._is_ended:
            _idle.append(self)

    def end(self) -> None:
        """Kill the worker process, and tell its thread to stop."""
        self._is_ended = True
        self._jobs.put(None)
        if self._process:
            self._process.kill()

    def _manage(self) -> None:
        """Start the process and run jobs until the worker ends. This is the thread's main loop."""
        try:
            start_error = self._start()
            while not self._is_ended and (job := self._next_job()):
                if start_error:
                    self._run_on_thread(job, start_error)
                else:
                    self._run_in_process(job)
        finally:
            self._clean_up()
            _alive.discard(self)

    def _start(self) -> str:
        """Start the process and wait until it is ready. Return "", or the reason for a failure."""
        if not sys.executable:
            return "the path of the Python interpreter is unknown"
        inherited: list[int] = []
        try:
            if os.name == "posix":
                theirs, ours = private_pipe()
                inherited, self._lifeline = [theirs], os.fdopen(ours, "wb", buffering=0)
            self._process = subprocess.Popen(
                [
                    sys.executable,
                    "-c",
                    _START_SCRIPT,
                    str(inherited[0] if inherited else -1),
                    *map(str, sys.path),
                ],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                pass_fds=inherited,
            )
        except OSError as error:
            return f"{sys.executable}: {failure_cause(error)}"
        finally:
            for each in inherited:
                os.close(each)
        last_line = b""
        for line in () if self._is_ended else self._process.stdout or ():
            if line.endswith(READY_LINE):
                return ""
            last_line = line.strip() or last_line
        self._clean_up()
        return last_line.decode(errors="replace")[:200] or f"{sys.executable} ended at once"

    def _next_job(self) -> _Job | None:
        """Wait for the next job. Return None if the worker was ended or has been idle too long."""
        while True:
            with suppress(Empty):
                return self._jobs.get(timeout=IDLE_SECONDS)
            # A worker that is not in `_idle` is still in use, so it keeps waiting for a job.
            with suppress(ValueError):
                _idle.remove(self)
                return None

    def _run_in_process(self, job: _Job) -> None:
        """Send `job` to the process, and forward its messages to the inbox until the task ends."""
        process = self._process
        assert process
        assert process.stdout
        try:
            self._write(job.task, is_task=True)
            self._has_task = True
            is_last = False
            while not is_last:
                content, is_last = pickle.load(process.stdout)
                job.inbox.put(Message(self, content, is_last))
        except (OSError, EOFError, pickle.UnpicklingError):
            self._is_ended = True
            process.kill()
            job.inbox.put(Message(self, _death(process.wait()), is_last=True))

    def _write(self, content: object, *, is_task: bool) -> None:
        if (process := self._process) and process.stdin:
            pickle.dump((is_task, content), process.stdin)
            process.stdin.flush()

    def _run_on_thread(self, job: _Job, start_error: str) -> None:
        """Run `job` on this thread, after warning that no process could be started."""

        def listen(task: str, fraction: float | None) -> None:
            if self._is_ended:
                raise _EndedError

        def send(content: object) -> None:
            job.inbox.put(Message(self, content, is_last=False))

        send(
            SetbackWarning(
                f"no worker could be started ({start_error}), so this process does the work"
            )
        )
        self._channel = Channel(send)
        try:
            with listening(listen):
                last = pickle.loads(job.task)(self._channel)
        except Exception as error:
            last = error
        job.inbox.put(Message(self, last, is_last=True))

    def _clean_up(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()
        if self._lifeline:
            self._lifeline.close()


def _death(status: int) -> WorkerDeath:
    """Describe how a worker process died, given its return code (negative for a signal)."""
    if status >= 0:
        return WorkerDeath(f"ended with status {status}")
    if -status == signal.SIGKILL:
        return WorkerDeath("was killed, perhaps for lack of memory")
    return WorkerDeath(f"was ended by signal {-status} ({signal.strsignal(-status)})")


@atexit.register
def _end_all() -> None:
    workers = list(_alive)
    for worker in workers:
        worker.end()
    for worker in workers:
        worker._thread.join(0.5)


def _forget_workers() -> None:
    """In a forked child, drop the parent's workers, so that the child does not keep them alive."""
    for worker in _alive:
        if worker._lifeline:
            worker._lifeline.close()
    _idle.clear()
    _alive.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_workers)
