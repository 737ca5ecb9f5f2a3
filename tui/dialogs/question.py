"""The yes-or-no dialog."""

from tui.dialogs.dialog import Dialog
from tui.model.command import Command


class Question(Dialog[None]):
    """A yes-or-no question. On Yes, `ask` returns None; on No, it raises `AbandonedError`, which
    ends the command that asked.
    """

    def __init__(self, title: str, question: str) -> None:
        super().__init__(
            title,
            [
                Command("y", "Go ahead", lambda dialog: dialog.answer(None), label="Yes"),
                Command("n escape", "Leave things as they are", Question.close, label="No"),
            ],
        )
        self._question = question

    def default_notice(self) -> str:
        return self._question
