"""Copy text to the user's clipboard by OSC 52, through tmux, or through the desktop.

OSC 52 is an escape sequence that asks the terminal to set the clipboard. Terminals never confirm
it, so a message says "copied" only if the text was read back from the system clipboard.
"""

import base64
import os
import sys
from collections.abc import Mapping

from tui.terminal import helpers
from tui.terminal.tmux import Client, attached_client

MAX_BYTES = 74_000
"""The longest text that is copied. In base64 it stays under 100,000 bytes, a common limit on one
OSC 52 sequence.
"""

# This script runs in a separate process, so that it can be killed if it hangs, and cannot write on
# the screen.
_SYSTEM_COPY = (
    "import sys, pyperclip; text = sys.stdin.buffer.read().decode(); "
    "pyperclip.copy(text); sys.exit(pyperclip.paste() != text)"
)


def osc52(text: str, environment: Mapping[str, str]) -> tuple[str, str]:
    """Return the escape sequence that makes a terminal copy `text`, and a message to show."""
    data = text.encode()
    sequence = f"\x1b]52;c;{base64.b64encode(data).decode()}\x07"
    route, term = "to the terminal", environment.get("TERM", "")
    caveat = "which it may ignore"
    if "STY" in environment or term.startswith("screen."):
        # GNU screen forwards a sequence that is wrapped like this, but only in short pieces.
        pieces = (sequence[at : at + 76] for at in range(0, len(sequence), 76))
        sequence = "".join(f"\x1bP{piece}\x1b\\" for piece in pieces)
        route = "through GNU screen"
    elif term.startswith(("screen", "tmux")):
        caveat = "which an outer tmux drops without `set -g set-clipboard on`"
    elif term.startswith("rxvt"):
        caveat = "which rxvt ignores without a Perl extension for it"
    return sequence, f"sent {len(data):,} bytes {route} by OSC 52, {caveat}"


def run_helpers(text: str, environment: Mapping[str, str]) -> str | None:
    """Copy `text` through tmux and to the desktop's clipboard, where those are available.

    Return a message for the user, or None if neither is. This blocks, but each program that it runs
    has a timeout.
    """
    data, report = text.encode(), None
    if "TMUX" in environment:
        try:
            client = attached_client(environment)
            helpers.run(["tmux", "load-buffer", "-"], environment, data)
            if client is None:
                return f"put {len(data):,} bytes in tmux's buffer only: no terminal is attached"
            ours, environment = environment, client.environment(environment)
            report = f"in tmux's buffer; {_send_to_tmux_client(text, client, ours, environment)}"
        except helpers.HelperError as error:
            return f"tmux {error}, so nothing was copied"
    if not _has_desktop(environment):
        return report
    try:
        helpers.run([sys.executable, "-P", "-c", _SYSTEM_COPY], environment, data)
    except helpers.HelperError as error:
        return f"{report or osc52(text, environment)[1]}; the system clipboard {error}"
    return f"copied {len(data):,} bytes to the system clipboard"


def _send_to_tmux_client(
    text: str, client: Client, ours: Mapping[str, str], theirs: Mapping[str, str]
) -> str:
    """Write OSC 52 directly to the tmux client's terminal, and return a message for the user.

    tmux's own OSC 52 is only a fallback: it names no selection, which some terminals reject, and is
    not sent to a terminal that tmux does not know. `ours` is this process's environment, and
    `theirs` is the client's.
    """
    if client.set_clipboard == "off":
        return "not forwarded: that needs `set -g set-clipboard external`"
    sequence, report = osc52(text, theirs)
    try:
        with os.fdopen(os.open(client.tty, os.O_WRONLY | os.O_NOCTTY), "wb") as terminal:
            terminal.write(sequence.encode())
    except OSError:
        if "clipboard" not in client.features:
            return f"not forwarded: that needs `set -as terminal-features ,{client.term}:clipboard`"
        helpers.run(["tmux", "load-buffer", "-w", "-"], ours, text.encode())
        return "forwarded by tmux's OSC 52, which some terminals and mosh reject"
    return report


def _has_desktop(environment: Mapping[str, str]) -> bool:
    """Return whether the environment is that of a local desktop, and not of an SSH session."""
    if {"SSH_CONNECTION", "SSH_TTY"} & environment.keys():
        return False
    return sys.platform == "darwin" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & environment.keys())
