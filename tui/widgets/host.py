"""The base class of the app, which gives widgets their styles and adapts text to the terminal."""

import re
from collections.abc import Sequence
from typing import Any

from rich.segment import Segment
from textual.filter import LineFilter

from mdc.basics.wording import in_ascii, printable
from tui.model.command import Command
from tui.terminal.attach import has_256_colors
from tui.terminal.terminal_app import TerminalApp
from tui.terminal.widths import with_fillers
from tui.widgets.look import AsciiFilter, in_ascii_cells, look_for

_WITH_BRAILLE = (
    r'(<text [^>]*?)x="([\d.]+)"([^>]*)textLength="([\d.]+)"([^>]*>)([^<]*[⠁-⣿][^<]*)</text>'
)
"""A pattern for an SVG text element that contains Braille characters."""


class Host(TerminalApp):
    """The part of the app that widgets use: the theme, ASCII mode and the global commands."""

    def __init__(
        self,
        global_commands: Sequence[Command[Any]],
        *,
        ascii_only: bool,
        has_braille: bool,
        dark: bool,
    ) -> None:
        self.global_commands = global_commands
        """The commands that work in every screen and dialog."""
        self.ascii_only = ascii_only
        self.has_braille = has_braille and not ascii_only
        """Whether the font can be expected to have the Braille dots that pictures are drawn in."""
        self._ascii_filters = [AsciiFilter()] if ascii_only else []
        self._few_colors = not has_256_colors()
        super().__init__(ansi_color=self._few_colors)
        self._use_look(dark=dark)
        self._styled_as = self.look
        self.stylesheet.set_variables(self.get_css_variables())

    def refresh_css(self, animate: bool = True) -> None:
        """Reload the CSS, but only if the theme has really changed.

        Textual treats setting the first theme as a change, and would parse every style again.
        """
        if self._styled_as is not self.look:
            self._styled_as = self.look
            super().refresh_css(animate)

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._ascii_filters]

    def displayable_line(self, line: list[Segment]) -> list[Segment]:
        """Return `line`, converted to ASCII if the app is in ASCII mode.

        Lines that are drawn directly need this, because they skip Textual's filters.
        """
        return in_ascii_cells(line) if self.ascii_only else line

    def displayable(self, text: str) -> str:
        """Return `text` made safe to print, with its symbols spelled out in ASCII mode."""
        text = printable(text)
        return in_ascii(text) if self.ascii_only else with_fillers(text)

    def _use_look(self, *, dark: bool) -> None:
        self.look = look_for(dark=dark, few_colors=self._few_colors)
        self.register_theme(self.look.theme)
        self.theme = self.look.theme.name

    def switch_theme(self) -> None:
        self._use_look(dark=not self.look.theme.dark)

    def export_screenshot(self, *, title: str | None = None, simplify: bool = False) -> str:
        picture = super().export_screenshot(title=title, simplify=simplify)
        # Without this, viewers other than browsers drop the spaces that align the columns.
        picture = picture.replace("<svg ", '<svg xml:space="preserve" ', 1)
        return re.sub(_WITH_BRAILLE, _cell_by_cell, picture)


def _cell_by_cell(found: re.Match[str]) -> str:
    """Split a matched SVG text element into one element per character, each at its own x.

    Braille comes from a fallback font with a different character width, and would not line up
    otherwise.
    """
    before, left, between, length, after, text = found.groups()
    import html

    letters = html.unescape(text)
    cell = float(length) / len(letters)
    return "".join(
        f'{before}x="{float(left) + at * cell:.1f}"{between}textLength="{cell:.1f}"{after}'
        f"{html.escape(letter)}</text>"
        for at, letter in enumerate(letters)
        if letter.strip()
    )
