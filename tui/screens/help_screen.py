"""Help: the definition, the keys that work right now, and the glossary."""

from collections.abc import Mapping, Sequence
from typing import Any

from rich.segment import Segment
from textual.app import ComposeResult

from tui.dialogs.dialog import Dialog
from tui.model.command import Command
from tui.widgets.bars import key_name
from tui.widgets.glossary import DEFINITION, glossary_lines
from tui.widgets.lines import Line, flow, words
from tui.widgets.panels.prose import Prose

_DIGITS = "1 2 3 4 5 6 7 8 9 0"
_GARBLED = "If lines overlap or symbols are missing, start with --ascii."
_CREDIT = (
    "After M. Cary, A Linear Algorithm for Minimum Dominator Colorings of Orientations of Paths "
    "(arXiv:1906.04523). Its Algorithm 1 fails on some paths, and is repaired here."
)


class Help(Dialog[None]):
    TALL = True

    def __init__(
        self, sections: Mapping[str, Sequence[Command[Any]]], commands: Sequence[Command["Help"]]
    ) -> None:
        super().__init__("Help", commands)
        self._sections = sections
        self.words_line = 0
        self.prose = Prose(self._lines)

    def body(self) -> ComposeResult:
        yield self.prose

    def _lines(self, width: int) -> list[Line]:
        app, width = self.host, width - 1
        look, column = app.look, 14 if width > 50 else 4
        lines = flow(words(app.spell(DEFINITION), look.text), width)
        lines += flow(
            words("The other words on screen are explained below: w goes there.", look.muted), width
        )
        for title, commands in self._sections.items():
            lines += [[], [Segment(title, look.strong)]] if commands else []
            for command in commands:
                names = (key_name(key, ascii_only=app.ascii_only) for key in command.keys.split())
                pieces = [
                    Segment(
                        f"{' '.join(names).replace(_DIGITS, '0-9')} ".ljust(column), look.accent
                    ),
                    *words(app.spell(command.help), look.text),
                ]
                lines += flow(pieces, width, Segment(" " * column, look.text))
        lines += [], [Segment("Words", look.strong)]
        self.words_line = len(lines) - 1
        lines += glossary_lines(app, width)
        for remark in (_GARBLED, _CREDIT):
            lines += [], *flow(words(remark, look.muted), width)
        return [[Segment(" ", look.text), *line] for line in lines]
