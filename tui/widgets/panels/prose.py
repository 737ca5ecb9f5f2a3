"""A panel of scrolling text."""

from collections.abc import Callable

from tui.widgets.lines import Line
from tui.widgets.panels.panel import Panel


class Prose(Panel):
    """A panel that shows the lines returned by the callback `source`, which is given the width."""

    def __init__(self, source: Callable[[int], list[Line]], *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._source = source
        self._lines: list[Line] = []

    def item_count(self, width: int) -> int:
        self._lines = self._source(width)
        return len(self._lines)

    def item_lines(self, item: int, width: int) -> list[Line]:
        return [self._lines[item]]
