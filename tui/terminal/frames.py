"""Send each frame as its difference from the last one, which matters on a slow connection.

Textual repaints whole spans and repeats every color. This module keeps a copy of the screen, and
sends only the cells and the styles that change. A style is set by an SGR code, `ESC [ ... m`.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len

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


_Cell = tuple[str, _Pen] | None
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


@lru_cache(4096)
def _cells(text: str, parameters: str) -> list[_Cell]:
    """Return the (character, style) of each screen cell that `text` fills in this SGR style.

    If any character is not one cell wide, return None (unknown) for every cell, because terminals
    disagree on such widths.
    """
    if not (text.isascii() or all(cell_len(character) == 1 for character in set(text))):
        return [None] * cell_len(text)
    pen, on_a_blank = _pen(parameters)
    return [(character, on_a_blank if character == " " else pen) for character in text]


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

    def forget(self) -> None:
        """Mark every cell as unknown, so that the next frame is sent in full."""
        self._rows = {}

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
        sent_pen = _PLAIN
        for x, y, text, parameters in runs:
            new, row = _cells(text, parameters), self._rows.setdefault(y, [])
            start, stop = 0, len(new)
            if len(row) < x + stop:
                row += [None] * (x + stop - len(row))
            old, is_narrow = row[x : x + stop], bool(new and new[0])
            if is_narrow:
                if old == new:
                    continue
                while old[start] == new[start]:
                    start += 1
                while old[stop - 1] == new[stop - 1]:
                    stop -= 1
                text = text[start:stop]
            row[x : x + len(new)] = new
            x += start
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
            # After a wide character the cursor's column is uncertain. Row 0 forces an absolute
            # move.
            sent_x, sent_y = x + len(text), y if is_narrow else 0
        return "".join(output) + "\x1b[0m" if output else ""
