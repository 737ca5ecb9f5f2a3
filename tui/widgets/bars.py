"""The bars around the panels: the status line above, and the message area and footer below."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events

from tui.model.command import Command
from tui.terminal.inputs import Key
from tui.widgets.lines import Line, Lines, abridged, paragraph, width_of
from tui.widgets.look import Tone

NARROW = 70
"""The window width, in columns, below which panels are stacked and texts use their short form."""
_MIN_NOTICE_LINES = 5
"""The lines that a message may take in the smallest window. In a larger one, it may take half."""
_KEY_NAMES = {"escape": "Esc", "enter": "Enter", "tab": "Tab", "pageup": "PgUp", "pagedown": "PgDn"}
_KEY_NAMES |= {"home": "Home", "end": "End", "backspace": "Backspace", "shift+tab": "shift+Tab"}
_KEY_NAMES |= {"delete": "del", "f1": "F1", "f2": "F2"}
_ARROW_KEYS = {"left": "←", "right": "→", "up": "↑", "down": "↓"}


def key_name(key: str, *, ascii_only: bool) -> str:
    """Return a key's name as it is shown to the user, such as `Esc` for "escape"."""
    if key in _ARROW_KEYS:
        return key.title() if ascii_only else _ARROW_KEYS[key]
    return _KEY_NAMES.get(key, key)


class Field(NamedTuple):
    """One item of the status line, such as "n = 5"."""

    text: str
    style: Style
    importance: int
    """When the fields do not all fit, those with the lowest importance are dropped first."""
    short: str = ""
    """The text to show in a narrow window, or "" to show `text` there too."""


class StatusLine(Lines):
    """The top line of a screen. If its fields do not all fit, the least important are dropped."""

    _fields: Sequence[Field] = ()

    def show(self, fields: Sequence[Field]) -> None:
        self._fields = fields
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        is_narrow = width < NARROW
        fields = [
            Field(self.displayable(short if short and is_narrow else text), style, importance)
            for text, style, importance, short in self._fields
        ]
        spare = width - sum(cell_len(each.text) for each in fields)
        while len(fields) > 1 and spare < 2 * len(fields) - 1:
            fields.remove(dropped := min(fields, key=lambda field: field.importance))
            spare += cell_len(dropped.text)
        gap = Segment(" " * (3 if spare >= 3 * len(fields) else 2), self.look.text)
        line = [Segment(" ", gap.style)]
        for field in fields:
            line += Segment(field.text, field.style), gap
        return [line]


class Notice(Lines):
    """The message area above the footer. It grows to fit its text instead of covering a panel."""

    line_count = 0
    _shown = "", Tone.PLAIN, 0, 0

    def show(self, text: str, tone: Tone, width: int) -> None:
        """Show `text` wrapped to `width`, and resize this widget to fit. Empty text hides it."""
        room = max(self.app.size.height // 2, _MIN_NOTICE_LINES)
        if (text, tone, width, room) == self._shown:
            return
        self._shown = text, tone, width, room
        if (line_count := len(self.draw(width, room))) != self.line_count:
            self.styles.height = self.line_count = line_count
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        text, tone, *_ = self._shown
        if not text:
            return []
        lines = paragraph(self.displayable(text), self.look.in_tone(tone), max(width, 9))
        return abridged(lines, width, height, Segment("…", self.look.in_tone(tone)))


class KeyBar(Lines):
    """The footer, which lists keys and their labels in order of rank. A click presses the key.

    Entries that do not fit are dropped from the right, but the last two (such as Help and Quit) are
    kept the longest.
    """

    _commands: Sequence[Command[Any]] = ()
    _entries: Sequence[tuple[str, Line]] = ()
    """The key and the drawn text of each visible entry, used to find which one was clicked."""

    def show(self, commands: Sequence[Command[Any]]) -> None:
        if commands != self._commands:
            self._commands = commands
            self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        ranked = sorted(self._commands, key=lambda command: command.rank)
        self._entries = entries = [(each.first_key, self._entry(each)) for each in ranked]
        while len(entries) > 1 and sum(width_of(line) for _, line in entries) > width + 1:
            del entries[max(len(entries) - 3, 0)]
        return [[segment for _, line in entries for segment in line]]

    def _entry(self, command: Command[Any]) -> Line:
        key = key_name(command.first_key, ascii_only=self.host.ascii_only)
        if command.first_key == "down":  # One entry stands for both Up and Down.
            key = "Up/Down" if self.host.ascii_only else "↑↓"
        if command.first_key == "1":
            key = "0-9"
        meaning = self.displayable(command.label)
        return [Segment(f" {key}", self.look.accent), Segment(f" {meaning} ", self.look.text)]

    def on_click(self, event: events.Click) -> None:
        right = 0
        for key, line in self._entries:
            right += width_of(line)
            if event.x < right:
                self.host.inputs.extend([Key(key)])
                return
