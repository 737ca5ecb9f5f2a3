"""Draw changed lines directly on the terminal, bypassing Textual's rendering.

In Textual, a line goes through a timer, the style cache, the compositor and Rich's renderer, which
together take longer than solving and drawing do. While a widget's screen is on top, nothing covers
its lines, so they can be sent directly. Textual still draws borders, layouts and dialogs.
"""

import re
import shutil
from collections.abc import Iterable

from rich.cells import cell_len
from rich.color import ColorSystem
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.widget import Widget

from tui.terminal.driver import DiffingDriver
from tui.terminal.frames import Run

_COLOR_SYSTEMS = {"256": ColorSystem.EIGHT_BIT, "truecolor": ColorSystem.TRUECOLOR}


class Painter:
    """Collects the changed lines of widgets, and sends them to the terminal as one frame."""

    def __init__(self, driver: DiffingDriver) -> None:
        self._driver = driver
        self._runs: list[Run] = []
        self._codes: dict[Style | None, str] = {}

    def paint(self, widget: Widget, lines: Iterable[tuple[int, list[Segment]]]) -> None:
        """Queue lines of `widget` for the next `flush`.

        Each is (row in the widget, segments), and must be as wide as the widget's content area.
        """
        # Clear Textual's cache, or it could draw the old lines again. The only public way to do so
        # is `refresh`, which would also render the widget a second time.
        widget._styles_cache.clear()
        (left, top), codes = widget.content_region.offset, self._codes
        for y, line in lines:
            x = left + 1
            for text, style, _ in line:
                if style not in codes:
                    codes[style] = _sgr_parameters(style, widget)
                self._runs.append((x, top + y + 1, text, codes[style]))
                x += len(text) if text.isascii() else cell_len(text)

    def flush(self, size: tuple[int, int]) -> None:
        """Send the queued lines, unless the terminal has been resized from `size`."""
        runs, self._runs = self._runs, []
        # After a resize, everything is redrawn anyway.
        if runs and size == shutil.get_terminal_size():
            self._driver.draw(runs)


def _sgr_parameters(style: Style | None, widget: Widget) -> str:
    """Return the SGR parameters that Textual would send for `style` in this widget."""
    probe = [Segment("x", style)]
    for line_filter in widget.get_line_filters():
        probe = line_filter.apply(probe, Color(0, 0, 0))
    system = _COLOR_SYSTEMS.get(widget.app.console.color_system or "", ColorSystem.STANDARD)
    code = re.match(
        r"\x1b\[([\d;]*)m", (probe[0].style or Style()).render("x", color_system=system)
    )
    return code[1] if code else ""
