"""What dialogs share. One stays open until it has an answer, and shows a refusal in place."""

from collections.abc import Sequence
from pathlib import Path
from typing import Generic, Self, TypeVar

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Label

from tui.model.command import LEAVING, AbandonedError, Command
from tui.widgets.view import View

Answer = TypeVar("Answer")

_ROOMY = 20
_FRAME_WIDTH, _TALL_FRAME_WIDTH = 72, 96

CANCEL = Command[View](
    "escape", "Close without an answer", lambda view: view.close(), label="Cancel", rank=LEAVING
)


class Dialog(View, Generic[Answer]):
    CSS_PATH = Path(__file__).with_suffix(".tcss")
    TALL = False

    def __init__(self, title: str, commands: Sequence[Command[Self]]) -> None:
        super().__init__(commands)
        self._title = title
        self._width = _TALL_FRAME_WIDTH if self.TALL else _FRAME_WIDTH
        self._answers: list[Answer] = []

    async def ask(self, asker: View) -> Answer:
        """Raises `AbandonedError` if the user gives none."""
        await asker.top.open(self)
        if not self._answers:
            raise AbandonedError
        return self._answers[0]

    async def open(self, view: View) -> None:
        """Half of a dialog, showing round another, would read as part of that one."""
        frame = self.query_one("#frame")
        frame.visible = False
        try:
            await super().open(view)
        finally:
            frame.visible = True

    def answer(self, answer: Answer) -> None:
        self._answers.append(answer)
        self.close()

    def body(self) -> ComposeResult:
        yield from ()

    def label(self, text: str, classes: str = "") -> Label:
        return Label(Content(self.host.spell(text)), classes=classes)

    def compose(self) -> ComposeResult:
        with Vertical(id="frame", classes="-tall" if self.TALL else "") as frame:
            frame.styles.width = self._width
            frame.border_title = Content(self.host.spell(self._title))
            yield from self.body()
            yield self.notice
            yield self.key_bar

    def on_mount(self) -> None:
        self.fit()

    def fit(self) -> None:
        width, height = self.app.size
        self.update_classes({"-short": height < _ROOMY, "-roomy": height >= _ROOMY})
        inside = min(width, self._width) - 2
        self.notice.show(self.message or self.standing_text(), self.tone, inside)

    def standing_text(self) -> str:
        """What stands above the keys while there is no notice."""
        return ""

    def forget_message(self) -> None:
        """A refusal stays in sight while the user mends its cause."""
