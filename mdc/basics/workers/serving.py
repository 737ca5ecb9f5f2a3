"""A process that works for its parent, which can end it at any moment.

Tasks come on standard input. Their news goes to standard output, each with whether it is the last.
"""

import ctypes
import gc
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

_PR_SET_PDEATHSIG = 1


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent decides what Ctrl+C means.
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    gc.set_threshold(200_000)  # A model is millions of lists, and none of them is garbage.
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            threading.Thread(target=_serve, args=(pickle.load(sys.stdin.buffer),)).start()
    os._exit(0)  # The parent is gone.


def _tell(news: object, *, is_last: bool = False) -> None:
    sys.stdout.buffer.write(pickle.dumps((news, is_last)))
    sys.stdout.buffer.flush()


def _serve(task: Callable[[Callable[[object], None]], object]) -> None:
    try:
        last = task(_tell)
    except MemoryError:
        last = None
    except Exception as error:
        last = RuntimeError(f"a worker failed: {error!r}")
    _tell(last, is_last=True)
