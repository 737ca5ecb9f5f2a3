"""The main loop of a worker process, which its parent may kill at any moment.

The worker reads pickled (is_task, content) pairs from standard input: a task to run, or a value for
the running task. It writes pickled (content, is_last) pairs to standard output.
"""

import ctypes
import gc
import os
import pickle
import signal
import sys
import threading
import traceback
import warnings
from contextlib import suppress

from mdc.basics.errors import SetbackWarning
from mdc.basics.workers.channel import READY_LINE, Channel, WorkerDeath


def serve(lifeline: int) -> None:
    """Run each task from standard input on a thread, and exit when the parent is gone.

    `lifeline` is the read end of a pipe that closes when the parent exits, or -1 if there is none.
    """
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent decides what Ctrl+C means.
    if lifeline >= 0:
        _end_when_closed(lifeline)
    # Run the garbage collector rarely: a SAT model is millions of lists, none of them garbage.
    gc.set_threshold(200_000)
    output = _Output()
    warnings.simplefilter("always", SetbackWarning)
    warnings.showwarning = output.forward_warning
    channel = Channel(output.send)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            is_task, content = pickle.load(sys.stdin.buffer)
            if is_task:
                channel = Channel(output.send)
                threading.Thread(target=_run, args=(content, channel, output)).start()
            else:
                channel.received = content
    os._exit(0)  # The parent is gone.


def _end_when_closed(pipe: int) -> None:
    """Make this process exit as soon as the other end of `pipe`, held only by the parent, closes.

    A solver may hold the GIL and block Python's signal handlers, so the handler is C's `_exit`.
    """
    if sys.platform == "win32":
        return
    import fcntl

    libc = ctypes.CDLL(None)
    libc.signal(int(signal.SIGIO), libc._exit)
    fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(pipe, fcntl.F_SETFL, os.O_ASYNC)


class _Output:
    """The worker's message stream to its parent, on the original standard output.

    Anything else that is printed to standard output or standard error is discarded.
    """

    def __init__(self) -> None:
        self._stream, self._lock = os.fdopen(os.dup(1), "wb"), threading.Lock()
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        os.dup2(nowhere, 2)
        self._write(READY_LINE)

    def send(self, content: object, *, is_last: bool = False) -> None:
        self._write(pickle.dumps((content, is_last)))

    def forward_warning(self, message: Warning | str, *place: object, **more: object) -> None:
        """Replace `warnings.showwarning`: send the parent each warning that work ended early or
        slowed down (`SetbackWarning`), and drop any other.
        """
        if isinstance(message, SetbackWarning):
            self.send(message)

    def _write(self, data: bytes) -> None:
        with self._lock:
            self._stream.write(data)
            self._stream.flush()


def _run(task: bytes, channel: Channel, output: _Output) -> None:
    """Unpickle and run `task`, and send its result or its failure as the final message."""
    try:
        output.send(pickle.loads(task)(channel), is_last=True)
    except MemoryError:
        output.send(WorkerDeath("ran out of memory"), is_last=True)
    except Exception:
        output.send(RuntimeError(f"a worker failed:\n{traceback.format_exc()}"), is_last=True)
