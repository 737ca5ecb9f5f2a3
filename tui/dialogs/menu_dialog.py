"""Dialogs that ask the user to pick one entry of a menu."""

from collections.abc import Awaitable, Callable, Sequence
from typing import Any, Self

from textual.app import ComposeResult

from tui.dialogs.dialog import CANCEL, Answer, Dialog
from tui.model.command import CONFIRM_RANK, Command
from tui.widgets.panels.menu import Menu
from tui.widgets.view import View

Entries = Sequence[tuple[str, str]]
"""The entries of a menu, each as (title, remark)."""


class ChoiceDialog(Dialog[Answer]):
    """The base class of dialogs that contain a menu. Subclasses implement `submit`, for Enter.

    `typing` means that the dialog also has a text field, so j and k are not bound to moving.
    """

    ENDINGS: Sequence[Command[Any]] = (
        Command(
            "enter",
            "Take the choice",
            lambda dialog: dialog.submit(),
            label="OK",
            rank=CONFIRM_RANK,
        ),
        CANCEL,
    )
    """The commands for Enter and Esc."""

    def __init__(
        self, title: str, entries: Entries, more: Sequence[Command[Self]] = (), *, typing: bool
    ) -> None:
        up, down = ("up", "down") if typing else ("up k", "down j")
        super().__init__(
            title,
            [
                Command(up, "The choice above", lambda dialog: dialog.move(-1)),
                Command(down, "The choice below", lambda dialog: dialog.move(1), label="Choose"),
                *more,
                Command("pageup", "Page up", lambda dialog: dialog.move_by_pages(-1)),
                Command("pagedown", "Page down", lambda dialog: dialog.move_by_pages(1)),
                Command("home", "The first choice", lambda dialog: dialog.to_end(0)),
                Command("end", "The last choice", lambda dialog: dialog.to_end(-1)),
                *self.ENDINGS,
            ],
        )
        self.menu = Menu(entries)

    def move(self, step: int) -> None:
        """Move the selection by `step` entries, wrapping around at the ends."""
        self.menu.choose((self.menu.choice + step) % max(self.menu.count, 1))

    async def move_by_pages(self, pages: int) -> None:
        await self.wait_for_layout()
        self.menu.move(pages * self.menu.visible_count)

    @property
    def is_typing(self) -> bool:
        """Whether the user has typed into a text field, which then takes Home and End."""
        return False

    async def to_end(self, index: int) -> None:
        """Select the first entry if `index` is 0, and the last if it is -1."""
        if self.is_typing:
            await self.handle_unbound(self.key)
        else:
            self.menu.choose(index % max(self.menu.count, 1))

    async def submit(self) -> None:
        raise NotImplementedError


class MenuDialog(ChoiceDialog[Answer]):
    """A dialog with a menu, and optionally a question above it.

    The callback `accept` turns the selected index into the answer, or raises `InputError` to keep
    the dialog open.
    """

    def __init__(
        self,
        title: str,
        entries: Entries,
        accept: Callable[[int], Awaitable[Answer]],
        question: str = "",
        more: Sequence[Command[Self]] = (),
    ) -> None:
        super().__init__(title, entries, more, typing=False)
        self._accept, self._question = accept, question

    def body(self) -> ComposeResult:
        if self._question:
            yield self.label(self._question)
        yield self.menu

    async def submit(self) -> None:
        self.answer(await self._accept(self.menu.choice))


async def choose(
    asker: View, title: str, entries: Entries, question: str = "", first: int = 0
) -> int:
    """Show a menu with entry `first` selected, and return the index that the user picks."""

    async def index(choice: int) -> int:
        return choice

    dialog = MenuDialog(title, entries, index, question)
    dialog.menu.followed = dialog.menu.choice = first
    return await dialog.ask(asker)
