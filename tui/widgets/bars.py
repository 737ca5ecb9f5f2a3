"""The lines above and below the panels."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events

from tui.model.command import Command
from tui.terminal.inputs import Key
from tui.widgets.lines import Line, Lines, paragraph, width_of
from tui.widgets.look import Tone

NARROW = 70
"""Columns. Below this, things are stacked and said in fewer words."""
_MAX_NOTICE_LINES = 5
_KEY_NAMES = {"escape": "Esc", "enter": "Enter", "tab": "Tab", "pageup": "PgUp", "pagedown": "PgDn"}
_KEY_NAMES |= {"home": "Home", "end": "End", "backspace": "Backspace", "shift+tab": "shift+Tab"}
_KEY_NAMES |= {"delete": "del", "f1": "F1", "f2": "F2"}
_ARROW_KEYS = {"left": "←", "right": "→", "up": "↑", "down": "↓"}


def key_name(key: str, *, ascii_only: bool) -> str:
    if key in _ARROW_KEYS:
        return key.title() if ascii_only else _ARROW_KEYS[key]
    return _KEY_NAMES.get(key, key)


class Field(NamedTuple):
    """One fact in the status line."""

    text: str
    style: Style
    importance: int
    short: str = ""
    """What a narrow window shows instead, if that differs."""


class StatusLine(Lines):
    """Fields side by side. When space is short, the least important go first."""

    _fields: Sequence[Field] = ()

    def show(self, fields: Sequence[Field]) -> None:
        self._fields = fields
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        fields = [
            each._replace(
                text=self.spell(each.short if each.short and width < NARROW else each.text)
            )
            for each in self._fields
        ]

        def spare() -> int:
            return width - sum(cell_len(each.text) for each in fields)

        while len(fields) > 1 and spare() < 2 * len(fields) - 1:
            fields.remove(min(fields, key=lambda field: field.importance))
        gap = Segment(" " * (3 if spare() >= 3 * len(fields) else 2), self.look.text)
        line = [Segment(" ", gap.style)]
        for field in fields:
            line += Segment(field.text, field.style), gap
        return [line]


class Notice(Lines):
    """A message that grows to the lines it needs, and covers nothing."""

    line_count = 0
    _shown = "", Tone.PLAIN, 0

    def show(self, text: str, tone: Tone, width: int) -> None:
        if (text, tone, width) == self._shown:
            return
        self._shown = text, tone, width
        if (line_count := len(self.draw(width, _MAX_NOTICE_LINES))) != self.line_count:
            self.styles.height = self.line_count = line_count
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        text, tone, _ = self._shown
        if not text:
            return []
        return paragraph(self.spell(text), self.look.in_tone(tone), max(width, 9))[:height]


class KeyBar(Lines):
    """The footer: as many commands as fit whole. The last two always stay."""

    _commands: Sequence[Command[Any]] = ()
    _entries: Sequence[tuple[str, Line]] = ()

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
        if command.first_key == "down":  # Its partner, "up", needs no entry of its own.
            key = "Up/Down" if self.host.ascii_only else "↑↓"
        if command.first_key == "1":
            key = "0-9"
        meaning = self.spell(command.label)
        return [Segment(f" {key}", self.look.accent), Segment(f" {meaning} ", self.look.text)]

    def on_click(self, event: events.Click) -> None:
        right = 0
        for key, line in self._entries:
            right += width_of(line)
            if event.x < right:
                self.host.inputs.extend([Key(key)])
                return
