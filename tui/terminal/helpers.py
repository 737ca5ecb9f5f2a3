"""Run a helper program, such as tmux, with a timeout and without letting it write on the screen."""

import os
import signal
import subprocess
from collections.abc import Mapping
from contextlib import suppress

SECONDS = 2.0


class HelperError(Exception):
    """A helper program failed. The message, such as "did not answer", omits the program's name."""


def run(command: list[str], environment: Mapping[str, str], data: bytes | None = None) -> str:
    """Run `command` and return its output. Raises `HelperError` if it fails or times out.

    If `data` is given, it is sent to stdin and the output is discarded, because a clipboard daemon
    would keep an output pipe open.
    """
    try:
        helper = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE if data is None else subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=environment,
            start_new_session=True,
        )
    except OSError:
        raise HelperError("could not be started") from None
    try:
        output, _ = helper.communicate(data, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        with suppress(OSError):
            os.killpg(helper.pid, signal.SIGKILL)
        helper.wait()
        raise HelperError("did not answer") from None
    if helper.returncode:
        raise HelperError("failed")
    return (output or b"").decode(errors="replace")
