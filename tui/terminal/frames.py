"""Send a frame as its difference from the last one, which matters on a slow line.

Textual repaints whole spans and restates every color. This keeps a copy of the screen, and
passes on only the cells and the attributes that change.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from rich.cells import cell_len

_FRAME = re.compile(r"\x1b\[\d+;\d+H")
_FOREIGN = re.compile(r"\x1b(?!\[\d+;\d+H|\[[\d;]*m)")
_TOKEN = re.compile(r"\x1b\[(\d+);(\d+)H|\x1b\[([\d;]*)m|([^\x1b\n]+)")
_SHOW_ON_A_BLANK = {"4", "7", "9", "21", "53"}


class _Pen(NamedTuple):
    attributes: str = ""
    foreground: str = "39"
    background: str = "49"


_Cell = tuple[str, _Pen] | None
"""None where the content is unknown."""
_PLAIN = _Pen()


@lru_cache(1024)
def _pen(parameters: str) -> tuple[_Pen, _Cell]:
    """The pen that a reset one becomes, and how a blank that it draws looks."""
    attributes, foreground, background = [], "39", "49"
    for code in re.findall(r"[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|\d+", parameters):
        if len(code) > 1 and code[0] in "39":
            foreground = code
        elif len(code) > 1 and code.startswith(("4", "10")):
            background = code
        elif code != "0":
            attributes.append(code)
    pen = _Pen(";".join(attributes), foreground, background)
    return pen, (" ", pen if _SHOW_ON_A_BLANK & set(attributes) else _Pen(background=background))


@lru_cache(1024)
def _switch(old: _Pen, new: _Pen) -> str:
    codes = []
    if old.attributes != new.attributes:
        if old.attributes:
            codes, old = ["0"], _PLAIN
        codes += filter(None, [new.attributes])
    codes += (code for code, before in zip(new[1:], old[1:], strict=True) if code != before)
    return f"\x1b[{';'.join(codes)}m" if codes else ""


class Shadow:
    """What the terminal is known to show."""

    def __init__(self) -> None:
        self._rows: dict[int, list[_Cell]] = {}

    def forget(self) -> None:
        self._rows = {}

    def shorten(self, data: str, columns: int, rows: int) -> str:
        """Output with the same effect on a screen of that size. Only frames are changed."""
        if not _FRAME.match(data):
            return data
        if _FOREIGN.search(data):
            self.forget()
            return data
        output: list[str] = []
        x = y = sent_x = sent_y = 0
        pen, blank = _pen("")
        sent_pen = pen
        for row, column, parameters, text in _TOKEN.findall(data):
            if row:
                x, y = int(column), int(row)
            elif not text:
                pen, blank = _pen(parameters)
            else:
                width, skipped, changed = self._record(x, y, text, pen, blank)
                if changed:
                    start = x + skipped
                    if y != sent_y or start < sent_x:
                        output.append(f"\x1b[{y};{start}H")
                    elif start > sent_x:
                        output.append(f"\x1b[{start - sent_x}C")
                    shows_no_pen = blank and not changed.strip(" ") and blank[1] is not pen
                    if not (shows_no_pen and sent_pen[::2] == ("", pen.background)):
                        output.append(_switch(sent_pen, pen))
                        sent_pen = pen
                    output.append(changed)
                    # Terminals disagree on wide characters, so after one the place is restated.
                    sent_x, sent_y = start + len(changed), y if width == len(text) else 0
                x += width
                if x > columns + 1 or y > rows:
                    # Drawn before the window shrank. The terminal piles the excess at its edges.
                    self.forget()
                    return data
        return "".join(output) + f"\x1b[0m\x1b[{y};{x}H" if output else ""

    def _record(self, x: int, y: int, text: str, pen: _Pen, blank: _Cell) -> tuple[int, int, str]:
        """Note a run of text. Gives its width, and the part that must be sent with its offset."""
        is_narrow = text.isascii() or all(cell_len(character) == 1 for character in set(text))
        new: list[_Cell] = [None] * (0 if is_narrow else cell_len(text))
        if is_narrow:
            new = [blank if character == " " else (character, pen) for character in text]
        row = self._rows.setdefault(y, [])
        row += [None] * (x + len(new) - len(row))
        old = row[x : x + len(new)]
        if is_narrow and old == new:
            return len(new), 0, ""
        row[x : x + len(new)] = new
        if not is_narrow:
            return len(new), 0, text
        start, stop = 0, len(new)
        while old[start] == new[start]:
            start += 1
        while old[stop - 1] == new[stop - 1]:
            stop -= 1
        return len(new), start, text[start:stop]
