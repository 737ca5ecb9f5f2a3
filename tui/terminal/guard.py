"""Exit promptly on a hang-up or a signal, with the work autosaved and the terminal restored."""

import os
import signal
import termios
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

from mdc.basics.files import remove_drafts

_SIGNALS = (signal.SIGHUP, signal.SIGINT, signal.SIGTERM)
_GRACE_SECONDS = 1.2
"""How long the app gets to exit normally after a signal, before it is ended by force."""
_RESTORE = b"\x1b[?1000l\x1b[?1006l\x1b[?1015l\x1b[?2004l\x1b[?7h\x1b[0m\x1b[?1049l\x1b[?25h"
"""Turns off mouse reports and bracketed paste, and restores the normal screen and cursor."""


class ExitGuard:
    """A context manager that calls `stop` on a signal, and `save` on every kind of exit.

    A watchdog thread ends the process if the terminal hangs up or the app is too slow to stop, so
    this works even when the app is stuck.
    """

    def __init__(self, terminal: int, save: Callable[[], None], stop: Callable[[], None]) -> None:
        self._terminal, self._save, self._stop = terminal, save, stop
        self._modes = termios.tcgetattr(terminal)
        self._finished = threading.Event()
        self.signal_number: int | None = None

    def __enter__(self) -> "ExitGuard":
        self._handlers = {number: signal.signal(number, self._on_signal) for number in _SIGNALS}
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, *error: object) -> None:
        self._finished.set()
        self._save()
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    def _on_signal(self, number: int, frame: object) -> None:
        self.signal_number = number
        self._stop()

    def _watch(self) -> None:
        """Poll until the app ends. Force an exit on a hang-up, or if a signal does not stop it."""
        while not self._finished.wait(0.2):
            # A hang-up does not always send SIGHUP, but it always makes terminal calls fail.
            try:
                termios.tcgetattr(self._terminal)
            except termios.error:
                self._force_exit(signal.SIGHUP)
            if self.signal_number and not self._finished.wait(_GRACE_SECONDS):
                with suppress(OSError, termios.error):
                    os.set_blocking(self._terminal, False)
                    termios.tcsetattr(self._terminal, termios.TCSANOW, self._modes)
                    os.write(self._terminal, _RESTORE)
                self._force_exit(self.signal_number)

    def _force_exit(self, number: int) -> NoReturn:
        """Autosave, delete temporary files, and exit now with the status for signal `number`."""
        try:
            self._save()
        finally:
            remove_drafts()
            os._exit(128 + number)
