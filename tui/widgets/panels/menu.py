"""Panels with one selected item. The screen moves the selection, so they need no focus."""

import math
from collections.abc import Callable, Sequence

from rich.segment import Segment

from tui.widgets.lines import Line, padded, word_segments, wrap
from tui.widgets.panels.panel import Panel

_MAX_MEASURED = 12


class Chooser(Panel):
    """A panel of `count` items, of which the one at index `choice` is selected."""

    def __init__(self, count: int, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self.count = count
        self.choice = 0
        self.on_change: Callable[[], None] = lambda: None
        """A callback that runs after every call of `choose`."""

    def item_count(self, width: int) -> int:
        return self.count

    def choose(self, item: int) -> None:
        """Select `item`, clamped to the list, and scroll it into view."""
        self.followed = self.choice = max(0, min(item, self.count - 1))
        self.on_change()
        self.repaint()

    def move(self, step: int) -> None:
        self.choose(self.choice + step)

    def clicked(self, item: int, x: int) -> None:
        self.choose(item)


class Menu(Chooser):
    """A list of (title, remark) entries in two columns, one of which is selected."""

    def __init__(self, entries: Sequence[tuple[str, str]], *, id: str | None = None) -> None:
        super().__init__(len(entries), id=id)
        self._entries = entries
        self.max_aligned = math.inf
        """A title longer than this does not widen the column, but pushes its own remark aside."""
        self.styles.max_height = self._first_count = len(entries)

    def on_resize(self) -> None:
        """Let a short menu grow by the lines that wrapping adds, so that no entry is hidden."""
        if self.styles.max_height is not None and self.count <= _MAX_MEASURED:
            lines = (self.item_lines(item, self.size.width - 1) for item in range(self.count))
            self.styles.max_height = max(sum(map(len, lines)), self._first_count)

    def replace(self, entries: Sequence[tuple[str, str]]) -> None:
        """Replace all the entries, and select the first."""
        self._entries, self.count, self.top = entries, len(entries), 0
        self.choose(0)

    def item_lines(self, item: int, width: int) -> list[Line]:
        title, remark = map(self.displayable, self._entries[item])
        lengths = (len(self.displayable(title)) for title, _ in self._entries)
        column = max(each for each in lengths if each <= self.max_aligned) + 1
        chosen, look = item == self.choice, self.look
        pieces = [
            Segment("▸" if chosen else " ", look.accent),
            Segment(
                " " + padded(title, max(column, len(title) + 1)),
                look.cursor if chosen else look.text,
            ),
            Segment(" ", look.text),
            *word_segments(remark, look.strong if chosen else look.muted),
        ]
        return wrap(pieces, width, Segment(" " * (column + 3), look.text))
