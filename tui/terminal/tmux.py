"""Ask tmux about the client (the user's terminal) that is attached to our session.

Our own environment describes only where the tmux server was started, which may be elsewhere.
"""

from collections.abc import Mapping
from typing import NamedTuple

from mdc.basics.environment import initial_environment
from tui.terminal import helpers

_FIELDS = "client_tty client_pid client_termname client_utf8 client_termfeatures set-clipboard"
_CONNECTION_VARIABLES = (
    "SSH_CONNECTION",
    "SSH_TTY",
    "DISPLAY",
    "WAYLAND_DISPLAY",
    "XAUTHORITY",
    "STY",
)
"""The environment variables that tell whether the user is on SSH, a desktop or GNU screen."""


class Client(NamedTuple):
    """What tmux reports about an attached client: the values of `_FIELDS`, in order."""

    tty: str
    pid: str
    term: str
    utf8: str
    features: str
    set_clipboard: str

    def environment(self, ours: Mapping[str, str]) -> dict[str, str]:
        """Return the environment `ours` as it would be outside tmux, on this client's terminal.

        `TERM` and the variables for SSH, the desktop and GNU screen are taken from the client.
        """
        theirs = initial_environment(self.pid)
        if theirs is None:  # tmux copies these variables from each client that attaches.
            lines = helpers.run(["tmux", "show-environment"], ours).splitlines()
            theirs = dict(line.split("=", 1) for line in lines if "=" in line)
        kept = {
            name: value
            for name, value in ours.items()
            if name not in (*_CONNECTION_VARIABLES, "TMUX")
        }
        taken = {name: theirs[name] for name in _CONNECTION_VARIABLES if name in theirs}
        return kept | taken | {"TERM": self.term}


def attached_client(environment: Mapping[str, str]) -> Client | None:
    """Return the most recently active client of our tmux session, or None if none is attached.

    Raises `HelperError` if tmux fails.
    """
    question = "|".join(f"#{{{field}}}" for field in ["client_activity", *_FIELDS.split()])
    target = ["-t", pane] if (pane := environment.get("TMUX_PANE")) else []
    listing = helpers.run(["tmux", "list-clients", *target, "-F", question], environment)
    rows = [line.split("|") for line in listing.splitlines()]
    rows = [row for row in rows if len(row) == len(Client._fields) + 1]
    return Client(*max(rows)[1:]) if rows else None
