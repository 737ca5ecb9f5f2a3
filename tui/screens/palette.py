"""The command palette."""

from textual.command import CommandPalette
from textual.widgets import Input


class Palette(CommandPalette):
    def __init__(self) -> None:
        super().__init__(placeholder="Search for a command")

    def on_mount(self) -> None:
        self.query_one(Input).cursor_blink = False  # Blinking would be output while idle.
