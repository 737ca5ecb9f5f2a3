"""One of a list."""

from collections.abc import Awaitable, Callable, Sequence
from typing import Self

from textual.app import ComposeResult

from tui.dialogs.dialog import CANCEL, Answer, Dialog
from tui.model.command import CONFIRMING, Command
from tui.widgets.panels.menu import Menu
from tui.widgets.view import View

Entries = Sequence[tuple[str, str]]
"""A title and a remark for each choice."""


class Choosing(Dialog[Answer]):
    """Beside a text field, letters are typed and only the arrow keys move."""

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
                Command(
                    "enter",
                    "Take the choice",
                    lambda dialog: dialog.submit(),
                    label="OK",
                    rank=CONFIRMING,
                ),
                CANCEL,
            ],
        )
        self.menu = Menu(entries)

    def move(self, step: int) -> None:
        self.menu.choose((self.menu.choice + step) % max(self.menu.count, 1))

    async def submit(self) -> None:
        raise NotImplementedError


class MenuDialog(Choosing[Answer]):
    """`accept` makes the answer of the choice's index, or refuses it."""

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
    async def index(choice: int) -> int:
        return choice

    dialog = MenuDialog(title, entries, index, question)
    dialog.menu.followed = dialog.menu.choice = first
    return await dialog.ask(asker)
