"""The "Copy as" dialog: a menu of formats, with a preview of the selected one."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import chop_cells
from rich.segment import Segment
from textual.app import ComposeResult

from tui.dialogs.menu_dialog import ChoiceDialog, Entries
from tui.model.command import Command
from tui.model.session import Session
from tui.widgets.lines import Line
from tui.widgets.panels.prose import Prose


class Choice(NamedTuple):
    """The answer of the "Copy as" dialog."""

    format_index: int
    is_bare: bool
    """Whether to print the text outside the app for mouse selection, instead of copying it."""


class CopyAsDialog(ChoiceDialog[Choice]):
    """A menu of formats. The callback `preview` returns the text to show for a format's index, and
    `remark` a line to show below it. `extra` holds further commands.

    The dialog opens on the format that was last taken from the same menu in this session.
    """

    TALL = True

    def __init__(
        self,
        session: Session,
        entries: Entries,
        preview: Callable[[int], str],
        remark: Callable[[int], str] = lambda choice: "",
        extra: Sequence[Command["CopyAsDialog"]] = (),
    ) -> None:
        more: list[Command[CopyAsDialog]] = [
            Command("pageup", "Scroll up", lambda dialog: dialog.prose.scroll_pages(-1)),
            Command(
                "pagedown",
                "Scroll down",
                lambda dialog: dialog.prose.scroll_pages(1),
                label="Scroll",
            ),
            Command("b", "Print the text, to select it", CopyAsDialog.show_bare, label="Show text"),
            *extra,
        ]
        super().__init__("Copy as", entries, more, typing=False)
        self._last_choices, self._titles = session.copy_choices, tuple(each[0] for each in entries)
        self.menu.followed = self.menu.choice = self._last_choices.get(self._titles, 0)
        self._preview, self._remark = preview, remark
        self.prose = Prose(self._preview_lines, id="preview")
        self.menu.on_change = lambda: self.prose.scroll_items(-self.prose.top)

    def body(self) -> ComposeResult:
        yield self.menu
        yield self.prose

    def default_notice(self) -> str:
        return self._remark(self.menu.choice)

    def _preview_lines(self, width: int) -> list[Line]:
        host = self.host
        return [
            [Segment(" " + piece, host.look.text)]
            for line in self._preview(self.menu.choice).splitlines()
            for piece in chop_cells(host.displayable(line), max(width - 1, 2)) or [""]
        ]

    def answer(self, answer: Choice) -> None:
        self._last_choices[self._titles] = answer.format_index
        super().answer(answer)

    async def submit(self) -> None:
        self.answer(Choice(self.menu.choice, is_bare=False))

    def show_bare(self) -> None:
        self.answer(Choice(self.menu.choice, is_bare=True))
