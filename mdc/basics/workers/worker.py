"""The worker processes, from the parent's side. An idle one is kept for the next task.

They are new interpreters, so they never run the user's script again, as `multiprocessing` would.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import Any

Task = Callable[[Callable[[Any], None]], object]
"""It can be pickled. It takes a function for telling news, and returns its last."""
Message = tuple["Worker", Any, bool]
"""Who tells it; the news, an exception, or None from a worker that died; whether it is the last."""

_START = (
    "import sys; sys.path[:] = sys.argv[1:]; from mdc.basics.workers.serving import main; main()"
)

_idle: list["Worker"] = []
_alive: set["Worker"] = set()


class Worker:
    def __init__(self) -> None:
        self._tasks: SimpleQueue[tuple[Task, SimpleQueue[Message]] | None] = SimpleQueue()
        self._process: subprocess.Popen[bytes] | None = None
        self._is_ended = False
        self._thread = threading.Thread(target=self._attend, daemon=True)
        _alive.add(self)
        self._thread.start()

    @classmethod
    def set_to(cls, task: Task, inbox: "SimpleQueue[Message]") -> "Worker":
        worker = None
        with suppress(IndexError):
            while (worker := _idle.pop())._process and worker._process.poll() is not None:
                worker.end()
                worker = None
        worker = worker or cls()
        worker._tasks.put((task, inbox))
        return worker

    def rest(self) -> None:
        if not self._is_ended:
            _idle.append(self)

    def end(self) -> None:
        self._is_ended = True
        self._tasks.put(None)
        if self._process:
            self._process.kill()

    def _attend(self) -> None:
        """Linux ends a worker with the thread that started it, so this one lasts as long."""
        job = None
        try:
            with subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            ) as self._process:
                assert self._process.stdin
                assert self._process.stdout
                while not self._is_ended and (job := self._tasks.get()):
                    pickle.dump(job[0], self._process.stdin)
                    self._process.stdin.flush()
                    is_last = False
                    while not is_last:
                        news, is_last = pickle.load(self._process.stdout)
                        job[1].put((self, news, is_last))
        except (OSError, EOFError, pickle.UnpicklingError):
            self._is_ended = True  # Killed, perhaps for its memory, or never started.
            if job := job or self._tasks.get():
                job[1].put((self, None, True))
        finally:
            _alive.discard(self)


def core_count() -> int:
    """Those that this process may use, which under Slurm are fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@atexit.register
def _end_all() -> None:
    workers = list(_alive)
    for worker in workers:
        worker.end()
    for worker in workers:
        worker._thread.join(0.5)


def _disown() -> None:
    _idle.clear()
    _alive.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
