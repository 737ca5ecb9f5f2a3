"""Textual's driver, made frugal with the line and tolerant of what comes down it."""

import codecs
import os
import select
import shutil
import signal
import sys
import termios
import time
import tty
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from textual.drivers.linux_driver import LinuxDriver

from tui.terminal.frames import Run, Shadow
from tui.terminal.inputs import Key, Paste
from tui.terminal.keyboard import Keyboard

# Reports of focus, of bare mouse motion and of size changes. We need none of them, and a dropped
# line would leave them on in the user's own terminal.
_UNWANTED = {"\x1b[?1004h", "\x1b[?1003h", "\x1b[?2048$p"}
LEAVE_THE_BARE_TEXT = ("enter", "ctrl+j", "q", "b", "escape", "ctrl+c")


class FrugalDriver(LinuxDriver):
    def __init__(
        self, deliver: Callable[[list[Key | Paste]], None], *arguments: Any, **options: Any
    ) -> None:
        """`deliver` is called on the input thread, with all that arrived together."""
        super().__init__(*arguments, **options)
        self._deliver = deliver
        self.shadow = Shadow()
        self._raw_modes: list[Any] | None = None
        """The terminal's modes while the app has it."""

    def start_application_mode(self) -> None:
        self.shadow.forget()
        if self._raw_modes is None:
            super().start_application_mode()  # type: ignore[no-untyped-call]
            # In the background, Textual stops the process instead. Only its thread tells which.
            if self._key_thread and self._key_thread.is_alive():
                self._raw_modes = termios.tcgetattr(self.fileno)
            return
        # SIGSTOP gave no chance to leave, and Textual would start a second reader of the keys.
        # But a shell may have had the terminal meanwhile.
        with suppress(termios.error):  # A hang-up sends SIGCONT too.
            termios.tcsetattr(self.fileno, termios.TCSANOW, self._raw_modes)
        self.write("\x1b[?2004h")
        self.process_message(self.SignalResume())
        signal.raise_signal(signal.SIGWINCH)

    def stop_application_mode(self) -> None:
        """Textual would restore the modes first, and Ctrl+C on our screen would be a signal."""
        self._raw_modes = None
        modes, self.attrs_before = self.attrs_before, None
        super().stop_application_mode()
        self.attrs_before = modes
        if modes is not None:
            with suppress(termios.error):
                termios.tcflush(self.fileno, termios.TCIFLUSH)
                termios.tcsetattr(self.fileno, termios.TCSANOW, modes)

    def write(self, data: str) -> None:
        size = shutil.get_terminal_size()
        if data not in _UNWANTED and (shortened := self.shadow.shorten(data, *size)):
            super().write(shortened)

    def draw(self, runs: Iterable[Run]) -> None:
        if output := self.shadow.draw(runs):
            super().write(output)

    def run_input_thread(self) -> None:
        """Textual's own loop spins at a hang-up, and fails on a key that is not UTF-8."""
        keyboard = Keyboard()
        decode = codecs.getincrementaldecoder("utf-8")("replace").decode
        while not self.exit_event.is_set():
            text = ""
            if select.select([self.fileno], [], [], 0.05)[0]:
                try:
                    data = os.read(self.fileno, 1 << 16)
                except OSError:
                    data = b""
                if not data:
                    return  # The guard ends the app.
                text = decode(data)
            typed = []
            for message in keyboard.feed(text, time.monotonic()):
                if isinstance(message, Key | Paste):
                    typed.append(message)
                else:
                    self.process_message(message)
            if typed:
                self._deliver(typed)


def print_and_wait(text: str, should_stop: Callable[[], bool]) -> None:
    """Print `text` on the ordinary screen, while the app is suspended, and wait for a key."""
    modes = termios.tcgetattr(0)
    keys = termios.tcgetattr(0)
    keys[tty.LFLAG] &= ~(termios.ECHO | termios.ICANON | termios.ISIG)
    keys[tty.IFLAG] &= ~termios.IXON  # Ctrl+S, meant to save, would freeze the output.
    termios.tcsetattr(0, termios.TCSANOW, keys)
    try:
        prompt = "Select the text above with the mouse. Enter goes back."
        print(f"\n{text.rstrip()}\n\n{prompt}", end="", file=sys.__stderr__, flush=True)
        while not should_stop():
            if select.select([0], [], [], 0.1)[0] and os.read(0, 1) in b"\r\nqb\x1b\x03":
                break
        print("\r\x1b[K", end="", file=sys.__stderr__, flush=True)
    finally:
        termios.tcsetattr(0, termios.TCSANOW, modes)
