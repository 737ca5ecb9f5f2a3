"""End a command promptly on SIGINT, SIGTERM or SIGHUP, with its temporary files cleaned up."""

import os
import select
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import NoReturn, TextIO

from mdc.basics.files import private_pipe, remove_drafts

_POLL_SECONDS = 0.2
_GRACE_SECONDS = 1.0
"""How long a terminated command waits for the reader of its output."""


@contextmanager
def ending_at_signals(output: Callable[[], TextIO]) -> Iterator[None]:
    """Raise `KeyboardInterrupt` on SIGINT, and `SystemExit` on SIGTERM and SIGHUP, in the block.

    `output` returns the stream that the command is writing to. A signal that is ignored, as under
    `nohup`, or that has another handler, is left alone.
    """
    if not hasattr(signal, "SIGHUP") or threading.current_thread() is not threading.main_thread():
        yield  # Windows sends only SIGINT, and only the main thread can set handlers.
        return
    watchdog = _Watchdog(output)
    thread = threading.Thread(target=watchdog.watch, daemon=True)
    with ExitStack() as undo:

        def handle(number: int, handler: Callable[[int, object], None], usual: object) -> None:
            if signal.getsignal(number) == usual:
                undo.callback(signal.signal, number, signal.signal(number, handler))

        for end in (watchdog.reading, watchdog.writing):
            os.set_blocking(end, False)
            undo.callback(os.close, end)
        before = signal.set_wakeup_fd(watchdog.writing, warn_on_full_buffer=False)
        undo.callback(signal.set_wakeup_fd, before)
        handle(signal.SIGURG, watchdog.acknowledge, signal.SIG_DFL)
        thread.start()
        undo.callback(thread.join)
        undo.callback(watchdog.finished.set)
        # The callbacks run in reverse order: this one after the last moment at which a handler can
        # run, and before the thread stops.
        undo.callback(watchdog.exit_if_terminated)
        handle(signal.SIGINT, watchdog.interrupt, signal.default_int_handler)
        handle(signal.SIGTERM, watchdog.terminate, signal.SIG_DFL)
        handle(signal.SIGHUP, watchdog.terminate, signal.SIG_DFL)
        yield


def discard_stdout() -> None:
    """Send standard output to /dev/null, so that its buffer does not fail again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class _Watchdog:
    """The signal handlers, and a thread that acts when the main thread is blocked.

    Python runs a handler on the main thread, between two instructions or when the signal interrupts
    a system call. A signal that goes to another thread, or comes just before a call such as `read`,
    interrupts nothing, so its handler would not run until the call returned.

    Python writes a byte to a pipe for each signal, and the handlers empty the pipe. A byte that
    stays there means that a handler is overdue.
    """

    def __init__(self, output: Callable[[], TextIO]) -> None:
        self._output = output
        self.reading, self.writing = private_pipe()
        self.finished = threading.Event()
        self._status = 0
        """The exit status, once the command has been terminated."""
        self._deadline = float("inf")

    def acknowledge(self, number: int, frame: object) -> None:
        with suppress(BlockingIOError):
            os.read(self.reading, 1 << 16)

    def interrupt(self, number: int, frame: object) -> NoReturn:
        self.acknowledge(number, frame)
        raise KeyboardInterrupt

    def terminate(self, number: int, frame: object) -> NoReturn:
        self.acknowledge(number, frame)
        self._status, self._deadline = 128 + number, time.monotonic() + _GRACE_SECONDS
        # The exception can interrupt the exit of a `with` block. The garbage collector then closes
        # the output, and would print a traceback if its reader has been terminated too.
        sys.unraisablehook = lambda error: None
        raise SystemExit(self._status)

    def exit_if_terminated(self) -> None:
        """Flush the output and exit with the signal's status, even if the cleanup raised an error.

        Python's own flush at exit would wait for a stalled reader with no time limit.
        """
        if self._status:
            try:
                sys.stdout.flush()
            except OSError:
                discard_stdout()
            raise SystemExit(self._status)

    def watch(self) -> None:
        main_thread = threading.main_thread().ident
        assert main_thread
        while not self.finished.wait(_POLL_SECONDS):
            if select.select([self.reading], [], [], 0)[0]:
                # SIGURG interrupts the call, and does no harm if the handler has just run.
                signal.pthread_kill(main_thread, signal.SIGURG)
            if time.monotonic() > self._deadline and self._is_output_full():
                remove_drafts()
                os._exit(self._status)

    def _is_output_full(self) -> bool:
        """Return whether a write would block. For a file it never does, so no file is cut short."""
        with suppress(OSError, ValueError):  # The stream may be closed, or have no descriptor.
            return not select.select([], [self._output()], [], 0)[1]
        return False
