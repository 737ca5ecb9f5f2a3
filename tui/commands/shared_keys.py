"""The commands that work in every view, and those that several views share."""

from tui.model.autosave.settings import read_settings, write_settings
from tui.model.command import BACK_RANK, QUIT_RANK, Command
from tui.screens.full_screen import FullScreen
from tui.widgets.view import View

FAR = 100_000_000
"""A step count larger than any graph or text, used to move to the first or last item."""

GLOBAL_COMMANDS: list[Command[View]] = [
    Command(
        "ctrl+z", "Suspend to the shell; fg resumes", lambda view: view.host.suspend_to_shell()
    ),
    Command("ctrl+l", "Redraw the screen", lambda view: view.host.redraw()),
    Command("ctrl+c ctrl+q", "Quit from any view", lambda view: view.host.stop()),
]
QUIT = Command[View](
    "q", "Quit, printing the coloring", lambda view: view.host.stop(), label="Quit", rank=QUIT_RANK
)


def _switch_theme(view: FullScreen) -> None:
    view.host.switch_theme()
    if saver := view.session.autosaver:
        settings = read_settings(saver.folder)._replace(is_dark=view.host.look.theme.dark)
        write_settings(saver.folder, settings)


THEME = Command[FullScreen]("t", "Switch between the dark and the light theme", _switch_theme)


def back_command(keys: str, label: str = "Back", *, to: str = "the editor") -> Command[View]:
    """Return a command, bound to `keys`, that closes the view."""
    return Command(keys, f"Go back to {to}", lambda view: view.close(), label=label, rank=BACK_RANK)
