"""The commands that every view has, and those that several share."""

from tui.model.command import LEAVING, QUITTING, Command
from tui.widgets.view import View

FAR = 100_000_000
"""More steps than any graph or list has."""

ANYWHERE: list[Command[View]] = [
    Command("ctrl+z", "Suspend; fg returns", lambda view: view.host.suspend_to_shell()),
    Command("ctrl+l", "Redraw the screen", lambda view: view.host.redraw()),
    Command("ctrl+c ctrl+q", "Quit from any view", lambda view: view.host.stop()),
]
QUIT = Command[View](
    "q", "Quit, printing the coloring", lambda view: view.host.stop(), label="Quit", rank=QUITTING
)


def back_command(keys: str, label: str = "Back") -> Command[View]:
    return Command(
        keys, "Go back to the editor", lambda view: view.close(), label=label, rank=LEAVING
    )
