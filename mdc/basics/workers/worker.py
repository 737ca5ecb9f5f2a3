"""A worker, from the parent's side. An idle one is kept a while, for the next task."""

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
from mdc.basics.files import failure_cause
from mdc.basics.progress import listening
from mdc.basics.workers.channel import GREETING, Channel, Death, Task

IDLE_SECONDS = 20.0
_START = (
    "import sys; sys.path[:] = sys.argv[2:]; "
    "from mdc.basics.workers.serving import serve; serve(int(sys.argv[1]))"
)
_idle: list["Worker"] = []
_alive: set["Worker"] = set()


class Message(NamedTuple):
    worker: "Worker"
    news: Any
    """What the task told or returned, or else a `Death`."""
    is_last: bool


class Inbox(SimpleQueue[Message]):
    def receive(self, seconds: float) -> Message | None:
        """A task's warning is given here, and its exception is raised here."""
        try:
            message = self.get(timeout=seconds)
        except Empty:
            return None
        if isinstance(message.news, LastingSetbackWarning):
            warn_of_lasting_setback(str(message.news))
            return None
        if isinstance(message.news, SetbackWarning):
            warnings.warn(message.news, stacklevel=1)
            return None
        if isinstance(message.news, Exception):
            raise message.news
        return message


class _Job(NamedTuple):
    task: bytes
    inbox: Inbox


class _EndedError(Exception):
    """Stops a task that runs in this process."""


class Worker:
    """Where no process can be started, its tasks run on a thread of this one."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._process: subprocess.Popen[bytes] | None = None
        self._lifeline: IO[bytes] | None = None
        self._channel: Channel | None = None
        self._has_task = self._is_ended = False
        self._said: object = None
        self._thread = threading.Thread(target=self._attend, daemon=True)
        _alive.add(self)
        self._thread.start()

    @classmethod
    def set_to(cls, task: Task, inbox: Inbox) -> "Worker":
        job, worker = _Job(pickle.dumps(task), inbox), None
        with suppress(IndexError):
            while (worker := _idle.pop())._process and worker._process.poll() is not None:
                worker.end()
                worker = None
        worker = worker or cls()
        worker._has_task, worker._said, worker._channel = False, None, None
        worker._jobs.put(job)
        return worker

    @staticmethod
    def is_any_idle() -> bool:
        return bool(_idle)

    def say(self, remark: object) -> None:
        """For its task's `Channel.heard`. Keep saying it: only a task that runs can hear."""
        if self._channel:
            self._channel.heard = remark
        elif self._said != remark and self._has_task:
            self._said = remark
            with suppress(OSError, ValueError):
                self._send(remark, is_task=False)

    def rest(self) -> None:
        if not self._is_ended:
            _idle.append(self)

    def end(self) -> None:
        self._is_ended = True
        self._jobs.put(None)
        if self._process:
            self._process.kill()

    def _attend(self) -> None:
        try:
            obstacle = self._start()
            while not self._is_ended and (job := self._next_job()):
                if obstacle:
                    self._run_here(job, obstacle)
                else:
                    self._run_there(job)
        finally:
            self._clear_up()
            _alive.discard(self)

    def _start(self) -> str:
        """Returns why it cannot, if it cannot."""
        if not sys.executable:
            return "Python does not know its own program"
        held: list[int] = []
        try:
            if os.name == "posix":
                theirs, ours = map(_above_standard_streams, os.pipe())
                held, self._lifeline = [theirs], os.fdopen(ours, "wb", buffering=0)
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, str(held[0] if held else -1), *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                pass_fds=held,
            )
        except OSError as error:
            return f"{sys.executable}: {failure_cause(error)}"
        finally:
            for each in held:
                os.close(each)
        last_words = b""
        for line in () if self._is_ended else self._process.stdout or ():
            if line.endswith(GREETING):
                return ""
            last_words = line.strip() or last_words
        self._clear_up()
        return last_words.decode(errors="replace")[:200] or f"{sys.executable} ended at once"

    def _next_job(self) -> _Job | None:
        while True:
            with suppress(Empty):
                return self._jobs.get(timeout=IDLE_SECONDS)
            with suppress(ValueError):  # It has just been taken, and its job is on the way.
                _idle.remove(self)
                return None

    def _run_there(self, job: _Job) -> None:
        process = self._process
        assert process
        assert process.stdout
        try:
            self._send(job.task, is_task=True)
            self._has_task = True
            is_last = False
            while not is_last:
                news, is_last = pickle.load(process.stdout)
                job.inbox.put(Message(self, news, is_last))
        except (OSError, EOFError, pickle.UnpicklingError):
            self._is_ended = True
            process.kill()
            job.inbox.put(Message(self, _death(process.wait()), is_last=True))

    def _send(self, content: object, *, is_task: bool) -> None:
        if (process := self._process) and process.stdin:
            pickle.dump((is_task, content), process.stdin)
            process.stdin.flush()

    def _run_here(self, job: _Job, obstacle: str) -> None:
        def listen(task: str, fraction: float | None) -> None:
            if self._is_ended:
                raise _EndedError

        def tell(news: object) -> None:
            job.inbox.put(Message(self, news, is_last=False))

        tell(SetbackWarning(f"no worker could be started ({obstacle}), so this process does all"))
        self._channel = Channel(tell)
        try:
            with listening(listen):
                last = pickle.loads(job.task)(self._channel)
        except Exception as error:
            last = error
        job.inbox.put(Message(self, last, is_last=True))

    def _clear_up(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()
        if self._lifeline:
            self._lifeline.close()


def _above_standard_streams(descriptor: int) -> int:
    """Move a descriptor that took the number of a closed standard stream.

    A worker gets streams of its own under the numbers 0, 1 and 2, which would replace it.
    """
    if descriptor > 2:
        return descriptor
    import fcntl  # Windows has none.

    try:
        return fcntl.fcntl(descriptor, fcntl.F_DUPFD_CLOEXEC, 3)
    finally:
        os.close(descriptor)


def _death(status: int) -> Death:
    if status >= 0:
        return Death(f"ended with status {status}")
    if -status == signal.SIGKILL:
        return Death("was killed, perhaps for lack of memory")
    return Death(f"was ended by signal {-status} ({signal.strsignal(-status)})")


@atexit.register
def _end_all() -> None:
    workers = list(_alive)
    for worker in workers:
        worker.end()
    for worker in workers:
        worker._thread.join(0.5)


def _disown() -> None:
    """A fork must not keep its parent's workers alive."""
    for worker in _alive:
        if worker._lifeline:
            worker._lifeline.close()
    _idle.clear()
    _alive.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
