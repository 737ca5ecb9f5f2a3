"""Yes or no."""

from tui.dialogs.dialog import Dialog
from tui.model.command import Command


class Question(Dialog[None]):
    """No is no answer: it abandons the command that asked."""

    def __init__(self, title: str, question: str) -> None:
        super().__init__(
            title,
            [
                Command("y", "Go ahead", lambda dialog: dialog.answer(None), label="Yes"),
                Command("n escape", "Leave things as they are", Question.close, label="No"),
            ],
        )
        self._question = question

    def standing_text(self) -> str:
        return self._question
