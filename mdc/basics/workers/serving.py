"""A process that works for its parent, which can end it at any moment.

Tasks and remarks come on standard input. News goes back, each with whether it is the last.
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
from mdc.basics.workers.channel import GREETING, Channel, Death


def serve(lifeline: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent decides what Ctrl+C means.
    if lifeline >= 0:
        _end_when_closed(lifeline)
    gc.set_threshold(200_000)  # A model is millions of lists, and none of them is garbage.
    output = _Output()
    warnings.simplefilter("always", SetbackWarning)
    warnings.showwarning = output.pass_on
    channel = Channel(output.tell)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            is_task, content = pickle.load(sys.stdin.buffer)
            if is_task:
                channel = Channel(output.tell)
                threading.Thread(target=_run, args=(content, channel, output)).start()
            else:
                channel.heard = content
    os._exit(0)  # The parent is gone.


def _end_when_closed(pipe: int) -> None:
    """Only the parent holds the other end. A solver may hold Python's lock, so C must act."""
    if sys.platform == "win32":
        return
    import fcntl

    libc = ctypes.CDLL(None)
    libc.signal(int(signal.SIGIO), libc._exit)
    fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(pipe, fcntl.F_SETFL, os.O_ASYNC)


class _Output:
    """Standard output, kept for news alone: whatever else is printed goes nowhere."""

    def __init__(self) -> None:
        self._stream, self._lock = os.fdopen(os.dup(1), "wb"), threading.Lock()
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        os.dup2(nowhere, 2)
        self._write(GREETING)

    def tell(self, news: object, *, is_last: bool = False) -> None:
        self._write(pickle.dumps((news, is_last)))

    def pass_on(self, message: Warning | str, *place: object, **more: object) -> None:
        if isinstance(message, SetbackWarning):
            self.tell(message)

    def _write(self, data: bytes) -> None:
        with self._lock:
            self._stream.write(data)
            self._stream.flush()


def _run(task: bytes, channel: Channel, output: _Output) -> None:
    try:
        output.tell(pickle.loads(task)(channel), is_last=True)
    except MemoryError:
        output.tell(Death("ran out of memory"), is_last=True)
    except Exception:
        output.tell(RuntimeError(f"a worker failed:\n{traceback.format_exc()}"), is_last=True)
