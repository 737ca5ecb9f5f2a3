"""A pseudo-terminal with an emulated screen, for driving the real commands."""

import base64
import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time

import pyte

PATIENCE = 30


def eventually(condition, what="the condition"):
    deadline = time.monotonic() + PATIENCE
    while not (outcome := condition()):
        assert time.monotonic() < deadline, (
            f"gave up waiting for {what() if callable(what) else what}"
        )
        time.sleep(0.02)
    return outcome


class Terminal:
    def __init__(self, *command, size=(80, 24), env=None, cwd=None):
        self.master, self.slave = os.openpty()
        self.screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self.screen)
        self.received = b""
        self._shown = 0
        self.resize(*size)
        changed = {**os.environ, **(env or {})}
        self.process = subprocess.Popen(
            [str(part) for part in command],
            stdin=self.slave,
            stdout=self.slave,
            stderr=self.slave,
            env={name: value for name, value in changed.items() if value is not None},
            cwd=cwd,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.hang_up()
        try:
            self.process.wait(3)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            os.close(self.slave)
            self.master = None

    def send(self, keys):
        os.write(self.master, keys if isinstance(keys, bytes) else keys.encode())

    def read(self, seconds=0.0):
        """What arrives first within that time."""
        if not select.select([self.master], [], [], seconds)[0]:
            return b""
        data = os.read(self.master, 1 << 16)
        self.received += data
        return data

    def until_quiet(self, seconds=0.3):
        start = len(self.received)
        while self.read(seconds):
            pass
        return self.received[start:]

    @property
    def text(self):
        self.until_quiet(0.01)
        # The emulator knows no private queries, and would take their last letter for text.
        self._stream.feed(
            re.sub(rb"\x1b\[(\?\d+\$p|[<>][\d;]*[a-z]|\?\d+n)", b"", self.received[self._shown :])
        )
        self._shown = len(self.received)
        return "\n".join(self.screen.display)

    def wait_for(self, *texts):
        eventually(
            lambda: all(text in self.text for text in texts), lambda: f"{texts} in\n{self.text}"
        )

    def exit_status(self):
        eventually(
            lambda: self.read(0.02) == b"" and self.process.poll() is not None, lambda: self.text
        )
        self.until_quiet(0.05)
        return self.process.returncode

    def clipboard(self):
        """The last text that reached this terminal by OSC 52."""

        def copies():
            self.until_quiet(0.02)
            return re.findall(rb"\x1b\]52;\w*;([\w+/=]+)(?:\x07|\x1b\\)", self.received)

        return base64.b64decode(eventually(copies, "an OSC 52 sequence")[-1]).decode()

    @property
    def is_restored(self):
        def is_off(mode):
            return self.received.rfind(b"\x1b[?%dl" % mode) >= self.received.rfind(
                b"\x1b[?%dh" % mode
            )

        cooked = termios.tcgetattr(self.slave)[3] & termios.ICANON
        return bool(cooked) and all(map(is_off, (1049, 1000, 2004))) and not is_off(25)
