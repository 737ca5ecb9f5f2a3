"""The help, with tabs for the kinds of coloring, the keys available now, and the glossary."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from rich.segment import Segment
from textual.app import ComposeResult

from mdc.graphs.rules import RULES, Rule
from tui.dialogs.dialog import Dialog
from tui.model.command import Command
from tui.widgets.bars import key_name
from tui.widgets.glossary import definition, entry_lines, glossary_lines
from tui.widgets.lines import Line, word_segments, wrap
from tui.widgets.panels.prose import Prose

_DIGITS = "1 2 3 4 5 6 7 8 9 0"
_SHIFTED_ARROWS = "shift+left shift+right shift+up shift+down"
_ASCII_ADVICE = (
    "If lines overlap or symbols are missing, start again with LC_ALL=C, for plain ASCII."
)
_CREDIT = (
    "After M. Cary, A Linear Algorithm for Minimum Dominator Colorings of Orientations of Paths "
    "(arXiv:1906.04523). Its Algorithm 1 fails on some paths, and is repaired here."
)


class Help(Dialog[None]):
    """The help dialog. `sections` are the commands to describe, by topic, and `commands` are the
    dialog's own keys.
    """

    TALL = True

    def __init__(
        self,
        sections: Mapping[str, Sequence[Command[Any]]],
        commands: Sequence[Command["Help"]],
        rule: Rule,
    ) -> None:
        super().__init__("Help", commands)
        self.topics: dict[str, Callable[[int], list[Line]]] = {
            "Rules": partial(self._rules, rule),
            **{title: partial(self._keys, keys) for title, keys in sections.items() if keys},
            "Glossary": partial(glossary_lines, self.host, rule),
        }
        """For each topic's title, a function that returns its lines for a given width."""
        self.topic = 0
        self.prose = Prose(self._lines)

    def body(self) -> ComposeResult:
        yield self.prose

    def show_topic(self, topic: int) -> None:
        self.topic, self.prose.top = topic % len(self.topics), 0
        self.prose.repaint()

    def _lines(self, width: int) -> list[Line]:
        look, tabs = self.host.look, list[Segment]()
        for at, title in enumerate(self.topics):
            tab = f"[{title}]" if at == self.topic else title
            tabs += (
                Segment(tab, look.cursor if at == self.topic else look.muted),
                Segment("  ", look.text),
            )
        lines = [*wrap(tabs, width - 1), [], *list(self.topics.values())[self.topic](width - 1)]
        return [[Segment(" ", look.text), *line] for line in lines]

    def _rules(self, rule: Rule, width: int) -> list[Line]:
        app, look = self.host, self.host.look
        lines = [*wrap(word_segments(app.displayable(definition(rule)), look.text), width), []]
        lines += entry_lines(app, {each.name: each.gist for each in RULES.values()}, width)
        for remark in (_CREDIT, _ASCII_ADVICE):
            lines += [], *wrap(word_segments(remark, look.muted), width)
        return lines

    def _keys(self, commands: Sequence[Command[Any]], width: int) -> list[Line]:
        def named(keys: str) -> str:
            names = (key_name(key, ascii_only=self.host.ascii_only) for key in keys.split())
            return " ".join(names).replace(_DIGITS, "0-9").replace(_SHIFTED_ARROWS, "shift+arrows")

        return entry_lines(self.host, {named(each.keys): each.help for each in commands}, width)
