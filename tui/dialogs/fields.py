"""Text fields, and the dialog that asks for one line of text.

Keys are applied to a field directly instead of through its message queue, so they stay in order.
"""

from collections.abc import Awaitable, Callable, Sequence

from rich.segment import Segment
from textual.app import ComposeResult
from textual.widgets import Input

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from tui.dialogs.dialog import CANCEL, Answer, Dialog
from tui.model.command import CONFIRM_RANK, Command
from tui.model.document.typed_paths import complete
from tui.terminal.inputs import Key, Paste
from tui.widgets.lines import Line, Lines
from tui.widgets.look import Tone
from tui.widgets.view import View

_CHOICES_SHOWN = 20


def field(value: str = "", *, placeholder: str = "") -> Input:
    widget = Input(value, placeholder, select_on_focus=False)
    widget.cursor_blink = False  # Blinking would send output to the terminal while the app is idle.
    return widget


class FieldLabel(Lines):
    """The name of one of several text fields. It is drawn as `[name]`, like the editor's cursor,
    while its field has the focus.
    """

    def __init__(self, name: str, field: Input) -> None:
        super().__init__()
        self._text, self.field = name, field
        self.styles.width = len(name) + 2

    def offer(self, is_offered: bool) -> None:
        """Show or hide the label with its field, and bring the mark of the focus up to date."""
        if self.visible != is_offered:
            self.visible = self.field.visible = is_offered
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        if self.screen.focused is self.field:
            return [[Segment(f"[{self._text}]", self.look.cursor)]]
        return [[Segment(f" {self._text} ", self.look.muted)]]


def focus_field(view: View, widget: Input) -> None:
    """Focus a text field and select its text, so that typing replaces it."""
    view.set_focus(widget)
    widget.select_all()


async def type_in_field(view: View, typed: Key | Paste) -> None:
    """Apply a key or paste to the focused text field. Only a paste's first line is used."""
    if isinstance(widget := view.focused, Input) and typed.text:
        widget.replace(typed.text.splitlines()[0], *widget.selection)
    elif isinstance(typed, Key):
        await run_editing_key(view, typed)


async def run_editing_key(view: View, key: Key) -> None:
    """Run the focused widget's own binding for an editing key, such as Home or Backspace."""
    if (active := view.active_bindings.get(key.name)) and active.node is view.focused:
        await view.app.run_action(active.binding.action, active.node)


class Prompt(Dialog[Answer]):
    """A dialog that asks for one line of text.

    The callback `accept` turns the text into the answer, or raises `InputError` to keep the dialog
    open. `more` holds extra commands.
    """

    def __init__(
        self,
        title: str,
        hint: str,
        accept: Callable[[str], Awaitable[Answer]],
        value: str = "",
        more: Sequence[Command["Prompt[Answer]"]] = (),
    ) -> None:
        super().__init__(
            title,
            [
                *more,
                Command("enter", "Accept", Prompt.submit, label="OK", rank=CONFIRM_RANK),
                CANCEL,
            ],
        )
        self._hint, self._accept, self.field = hint, accept, field(value)
        self.remark: Callable[[str], str] = lambda text: ""
        """A function from the typed text to a line that is shown below it."""

    def body(self) -> ComposeResult:
        yield self.label(self._hint)
        yield self.field

    def default_notice(self) -> str:
        return self.remark(self.field.value)

    def opened(self) -> None:
        focus_field(self, self.field)

    async def handle_unbound(self, typed: Key | Paste) -> None:
        await type_in_field(self, typed)

    async def submit(self) -> None:
        self.answer(await self._accept(self.field.value))

    def complete_path(self) -> None:
        """Complete the file name in the field, and list the matching files in the message area."""
        value, choices = complete(self.field.value)
        self.field.value, self.field.cursor_position = value, len(value)
        more = "  …" if len(choices) > _CHOICES_SHOWN else ""
        self.tell("  ".join(choices[:_CHOICES_SHOWN]) + more, Tone.MUTED)


def path_prompt(
    title: str,
    hint: str,
    accept: Callable[[str], Awaitable[Answer]],
    value: str = "",
    more: Sequence[Command[Prompt[Answer]]] = (),
) -> Prompt[Answer]:
    """Return a `Prompt` for a file name, in which Tab completes the name."""
    tab = Command[Prompt[Answer]](
        "tab", "Complete the name", Prompt.complete_path, label="Complete"
    )
    return Prompt(title, hint, accept, value, [tab, *more])


def parse_number(text: str, what: str) -> int:
    """Parse a whole number, ignoring commas, underscores and spaces.

    Raise `InputError` if it is not one. `what` names the number in that error.
    """
    for position, character in enumerate(text, 1):
        if character not in "0123456789,_ ":
            raise InputError(
                f"{what} must be a whole number, not {quoted(character)}", position=position
            )
    digits = "".join(filter(str.isdigit, text))
    if not 0 < len(digits) <= 30:
        raise InputError(f"{what} must be a whole number, of 1 to 30 digits")
    return int(digits)
