"""The base class of the screens that fill the window, as opposed to dialogs."""

from collections.abc import Sequence
from typing import Self

from textual.app import ComposeResult
from textual.widget import Widget

from mdc.graphs.rules import Rule
from tui.model.command import Command
from tui.model.editing.editor import Editor
from tui.model.session import Session
from tui.terminal.inputs import Key, Paste
from tui.widgets.bars import StatusLine, key_name
from tui.widgets.panels.scene_panels import VertexClicked
from tui.widgets.view import View


class FullScreen(View):
    """A screen with a status line, body, message area and footer. It autosaves after every key."""

    def __init__(self, session: Session, commands: Sequence[Command[Self]]) -> None:
        super().__init__(commands)
        self.session = session
        self.status_line = StatusLine()

    @property
    def editor(self) -> Editor:
        return self.session.editor

    @property
    def rule(self) -> Rule:
        """The rule of what the screen shows, which the help explains."""
        return self.editor.graph.rule

    def body(self) -> Widget:
        """Return the container that goes between the status line and the message area."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        yield self.status_line
        yield self.body().add_class("framed")
        yield self.notice
        yield self.key_bar

    def on_mount(self) -> None:
        self.sync()

    def reopen_dialog(self) -> None:
        """If the document was resumed with typed text, queue the key that opens its dialog."""
        if typed := self.session.document.typed:
            self.host.inputs.waiting.appendleft(Key(typed.key))

    def clear_message(self) -> None:
        if not self.session.document.typed:  # The reopened dialog shows the message about resuming.
            super().clear_message()

    async def handle_input(self, typed: Key | Paste) -> None:
        await super().handle_input(typed)
        self.after_change()

    def after_change(self) -> None:
        """Do what must follow every key, click or other change, such as the autosave."""
        if copied := self.session.copy_edited_member():
            self.tell("; ".join(filter(None, [self.message, copied])))
        self.session.autosave()

    async def handle_unbound(self, typed: Key | Paste) -> None:
        if isinstance(typed, Key):
            self.tell(
                f"{key_name(typed.name, ascii_only=False)} does nothing here; ? lists the keys"
            )

    def on_vertex_clicked(self, message: VertexClicked) -> None:
        if message.graph is not self.editor.graph:  # A key has changed the graph since the click.
            return
        self.editor.move_to(message.vertex, message.extra_arc)
        if message.column is not None:
            self.editor.column = self.editor.graph.name(message.column)
        self.tell("")
        self.after_change()
