"""Helpers to measure and wrap styled text, and the base class of widgets that draw lines of it."""

from collections.abc import Iterable
from typing import cast

from rich.cells import cell_len, chop_cells, set_cell_size
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from tui.widgets.host import Host
from tui.widgets.look import Look

Line = list[Segment]


def width_of(line: Line) -> int:
    return cell_len("".join([segment.text for segment in line]))


def shortened(text: str, width: int) -> str:
    """Return `text`, cut at the end with "…" if it is wider than `width` cells."""
    return text if cell_len(text) <= width else set_cell_size(text, max(width - 1, 0)) + "…"


def elided(name: str, width: int) -> str:
    """Return `name`, cut in the middle with "…" if it is wider than `width` cells.

    The end is kept because long names often begin alike.
    """
    if cell_len(name) <= width:
        return name
    end = set_cell_size(name[::-1], (width - 1) // 2).rstrip()[::-1]
    return shortened(name, width - cell_len(end)) + end


def padded(text: str, width: int) -> str:
    return text + " " * (width - cell_len(text))


def wrap(pieces: Iterable[Segment], width: int, indent: Segment | None = None) -> list[Line]:
    """Wrap `pieces` into lines of `width` cells, starting each line after the first with `indent`.

    Lines break between pieces, unless a piece is too long for a line. No spaces are added, so each
    piece must include its own trailing space.
    """
    margin = [indent] if indent else []
    start = width_of(margin)
    lines: list[Line] = [[]]
    used = 0
    for text, style, _ in pieces:
        measure = len if text.isascii() and text.isprintable() else cell_len
        size = measure(text.rstrip())
        for part in chop_cells(text, max(width - start, 2)) if size > width - start else [text]:
            if used > start and used + (size if part is text else measure(part.rstrip())) > width:
                lines.append(list(margin))
                used = start
            line = lines[-1]
            if line and line[-1].style is style:
                line[-1] = Segment(line[-1].text + part, style)
            else:
                line.append(Segment(part, style))
            used += measure(part)
    return lines


def word_segments(text: str, style: Style) -> list[Segment]:
    """Split `text` into one segment per word, each with a trailing space, ready for `wrap`."""
    return [Segment(word + " ", style) for word in text.split(" ")]


def paragraph(text: str, style: Style, width: int) -> list[Line]:
    """Wrap `text` to `width`, with a margin of one cell on the left."""
    return [[Segment(" ", style), *line] for line in wrap(word_segments(text, style), width - 1)]


def whole_line(line: Line, width: int, filler: Style) -> Line:
    """Return `line`, cropped to `width` or padded to it with spaces in the style `filler`."""
    if (spare := width - width_of(line)) < 0:
        return Segment.adjust_line_length(line, width, filler)
    return [*line, Segment(" " * spare, filler)] if spare else line


def abridged(lines: list[Line], width: int, height: int, ending: Segment) -> list[Line]:
    """Return at most `height` of the lines. If any are left out, the last one ends in `ending`."""
    if len(lines) <= height or not height:
        return lines[:height]
    last = lines[height - 1]
    room = max(min(width_of(last), width - ending.cell_length), 0)
    return [*lines[: height - 1], [*Segment.adjust_line_length(last, room), ending]]


class Lines(Widget):
    """A widget that shows the lines that `draw` returns, and repaints only those that change."""

    ALLOW_SELECT = False

    def __init__(self, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self.auto_links = False
        self._drawn: list[Line] = []
        self._drawn_for: object = None
        """The size and theme for which `_drawn` was computed, or None if it is out of date."""
        self._width, self._filler = 0, Style()

    @property
    def host(self) -> Host:
        return cast("Host", self.app)

    @property
    def look(self) -> Look:
        return self.host.look

    def displayable(self, text: str) -> str:
        """Return `text` as this terminal can show it. Call this before measuring the text, because
        its width may change.
        """
        return self.host.displayable(text)

    def draw(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def repaint(self) -> None:
        """Call `draw` again, and send the lines that changed to the screen."""
        before, size = self._drawn, self.size
        if not size.area:
            if self._drawn_for is not None:
                # Otherwise Textual would show stale lines when the widget reappears.
                self.refresh()
            self._drawn_for = None
            return
        self._drawn_for = size, self.look
        self._drawn = self.draw(*size)
        changed = [y for y in range(size.height) if before[y : y + 1] != self._drawn[y : y + 1]]
        if not changed:
            return
        self._width, self._filler = size.width, self.look.text
        if painter := self.host.painter:
            painter.paint(
                self, [(y, self.host.displayable_line(self._whole_line(y))) for y in changed]
            )
        else:
            self.refresh(*(Region(0, y, size.width, 1) for y in changed))

    def render_lines(self, crop: Region) -> list[Strip]:
        size, look = self.size, self.look
        if self._drawn_for != (size, look):
            self._drawn_for = size, look
            self._drawn = self.draw(*size)
        self._width, self._filler = size.width, look.text
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        return Strip(self._whole_line(y), self._width)

    def _whole_line(self, y: int) -> Line:
        line = self._drawn[y] if y < len(self._drawn) else []
        return whole_line(line, self._width, self._filler)
