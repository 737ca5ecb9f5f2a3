"""Send each frame as its difference from the last one, which matters on a slow connection.

Textual repaints whole spans and repeats every color. This module keeps a copy of the screen, and
sends only the cells and the styles that change. A style is set by an SGR code, `ESC [ ... m`.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len

from tui.terminal.widths import has_certain_width, stretches, without_fillers

_FRAME = re.compile(r"\x1b\[\d+;\d+H")
_OTHER_ESCAPE = re.compile(r"\x1b(?!\[\d+;\d+H|\[[\d;]*m)")
"""Matches any escape sequence other than a cursor move or an SGR code."""
_TOKEN = re.compile(r"\x1b\[(\d+);(\d+)H|\x1b\[([\d;]*)m|([^\x1b\n]+)")
_SHOW_ON_A_BLANK = {"4", "7", "9", "21", "53"}
"""The SGR attributes that are visible on a space: underlines, reverse, strike and overline."""


class _Pen(NamedTuple):
    """A text style, as the SGR parameters for its attributes and its two colors."""

    attributes: str = ""
    foreground: str = "39"
    background: str = "49"


class _Uncertain(NamedTuple):
    """The content of one cell of a stretch of text whose width terminals disagree on."""

    text: str
    """The whole stretch."""
    offset: int
    """The index of this cell among the cells that were laid out for the stretch."""


_Cell = tuple[str | _Uncertain, _Pen] | None
"""A screen cell's character and style, or None if its content is unknown."""
_PLAIN = _Pen()

Run = tuple[int, int, str, str]
"""A piece of text in one style: (column, row, text, SGR parameters). Coordinates start at 1."""


@lru_cache(1024)
def _pen(parameters: str) -> tuple[_Pen, _Pen]:
    """Parse SGR parameters. Return their style, and the part of it that is visible on a space."""
    attributes, foreground, background = [], "39", "49"
    for code in re.findall(r"[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|\d+", parameters):
        if len(code) > 1 and code[0] in "39":
            foreground = code
        elif len(code) > 1 and code.startswith(("4", "10")):
            background = code
        elif code != "0":
            attributes.append(code)
    pen = _Pen(";".join(attributes), foreground, background)
    return pen, pen if _SHOW_ON_A_BLANK & set(attributes) else _Pen(background=background)


class _CellsOfPen(dict[str, _Cell]):
    """The cell of each character in one style. Equal cells are then one object, which is quick to
    compare.
    """

    def __init__(self, parameters: str) -> None:
        self._pen, on_a_blank = _pen(parameters)
        super().__init__({" ": (" ", on_a_blank)})

    def __missing__(self, character: str) -> _Cell:
        return self.setdefault(character, (character, self._pen))


_cells_of_pen = lru_cache(1024)(_CellsOfPen)


@lru_cache(4096)
def _cells(text: str, parameters: str) -> tuple[list[_Cell], bool]:
    """Return the screen cells that `text` fills in this SGR style, and whether every terminal
    agrees on their number.
    """
    pen, _ = _pen(parameters)
    is_certain = has_certain_width(text)
    cells: list[_Cell] = []
    for part, is_plain in [(text, True)] if is_certain else stretches(text):
        if is_plain:
            cells += map(_cells_of_pen(parameters).__getitem__, part)
        else:
            cells += [(_Uncertain(part, offset), pen) for offset in range(cell_len(part))]
    return cells, is_certain


def _whole_row(y: int, row: list[_Cell]) -> str:
    """Return the output that draws every known cell of row `y`, from left to right.

    A terminal may draw an uncertain stretch narrower than its cells, so those are blanked first. It
    may also draw it wider, so the text after it is placed by its column, over any excess.
    """
    output, sent_x, sent_pen = ["\x1b[0m"], 0, _PLAIN
    for x, cell in enumerate(row):
        if cell is None:
            continue
        (content, pen), move = cell, f"\x1b[{y};{x}H"
        if isinstance(content, str):
            text, sent_x = content if x == sent_x else move + content, x + 1
        else:
            width = cell_len(content.text)
            if content.offset or row[x + width - 1 : x + width] != [
                (_Uncertain(content.text, width - 1), pen)
            ]:
                continue  # This is no start of a stretch, or a dialog covers the stretch's end.
            text, sent_x = move + " " * width + move + without_fillers(content.text), 0
        output += _sgr_between(sent_pen, pen), text
        sent_pen = pen
    return "".join(output)


@lru_cache(1024)
def _sgr_between(old: _Pen, new: _Pen) -> str:
    """Return the SGR code that changes the style from `old` to `new`, or "" if they are equal."""
    codes = []
    if old.attributes != new.attributes:
        if old.attributes:
            codes, old = ["0"], _PLAIN
        codes += filter(None, [new.attributes])
    codes += (code for code, before in zip(new[1:], old[1:], strict=True) if code != before)
    return f"\x1b[{';'.join(codes)}m" if codes else ""


class ScreenCopy:
    """A copy of what the terminal is known to show, used to skip output that changes nothing."""

    def __init__(self) -> None:
        self._rows: dict[int, list[_Cell]] = {}
        self._uncertain_rows: set[int] = set()
        """The rows that hold text of uncertain width. Such a row is always drawn as a whole."""

    def forget(self) -> None:
        """Mark every cell as unknown, so that the next frame is sent in full."""
        self._rows, self._uncertain_rows = {}, set()

    def shorten(self, data: str, columns: int, rows: int) -> str:
        """Return shorter output that has the same effect as `data` on a screen of this size.

        Only frames, which consist of cursor moves, styles and text, are shortened.
        """
        if not _FRAME.match(data):
            return data
        runs: list[Run] = []
        x = y = 0
        style = ""
        for row, column, parameters, text in _TOKEN.findall(data):
            if row:
                x, y = int(column), int(row)
            elif not text:
                style = parameters
            else:
                runs.append((x, y, text, style))
                x += cell_len(text)
                if x > columns + 1 or y > rows:
                    # The frame was drawn before the window shrank. The terminal will put the excess
                    # at its edges, so our copy is no longer reliable.
                    self.forget()
                    return data
        if _OTHER_ESCAPE.search(data):
            self.forget()
            return data
        output = self.draw(runs)
        return output and f"{output}\x1b[{y};{x}H"

    def draw(self, runs: Iterable[Run]) -> str:
        """Record the runs as drawn, and return the output that updates the cells that changed."""
        output: list[str] = []
        sent_x = sent_y = 0
        sent_pen, whole_rows = _PLAIN, set[int]()
        for x, y, text, parameters in runs:
            (new, is_certain), row = _cells(text, parameters), self._rows.setdefault(y, [])
            start, stop = 0, len(new)
            if len(row) < x + stop:
                row += [None] * (x + stop - len(row))
            if (old := row[x : x + stop]) == new:
                continue
            row[x : x + stop] = new
            if not is_certain or y in self._uncertain_rows:
                self._uncertain_rows.add(y)
                whole_rows.add(y)
                continue
            while old[start] == new[start]:
                start += 1
            while old[stop - 1] == new[stop - 1]:
                stop -= 1
            text, x = text[start:stop], x + start
            if y != sent_y or x < sent_x:
                output.append(f"\x1b[{y};{x}H")
            elif x > sent_x:
                output.append(f"\x1b[{x - sent_x}C")
            pen, on_a_blank = _pen(parameters)
            shows_no_pen = on_a_blank is not pen and not text.strip(" ")
            if not (shows_no_pen and sent_pen[::2] == ("", pen.background)):
                output.append(_sgr_between(sent_pen, pen))
                sent_pen = pen
            output.append(text)
            sent_x, sent_y = x + len(text), y
        for y in sorted(whole_rows):
            output.append(_whole_row(y, row := self._rows[y]))
            if not any(cell and isinstance(cell[0], _Uncertain) for cell in row):
                self._uncertain_rows.remove(y)
        return "".join(output) + "\x1b[0m" if output else ""
