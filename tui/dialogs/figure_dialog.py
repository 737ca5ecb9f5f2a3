"""The dialog for the options of a figure: its caption, its names and its width."""

from dataclasses import replace

from textual.app import ComposeResult

from mdc.colorings.figure.options import FigureOptions, checked_width
from tui.dialogs.dialog import CANCEL
from tui.dialogs.fields import Prompt
from tui.dialogs.menu_dialog import ChoiceDialog, Entries
from tui.model.command import CONFIRM_RANK, Command
from tui.model.document.exports import EXPORTS
from tui.model.session import Session

_WIDTH_HINT = (
    "A length such as 8cm or 3in. TikZ also takes 0.5\\linewidth, and SVG 400px. Leave it empty "
    "for the natural width, which shrinks to fit the line."
)


def figure_remark(format_name: str, figure: FigureOptions, key: str) -> str:
    """Return a line on the options and the key that changes them, or "" if the format is no figure.

    An example is "Figure: caption, no names, 8cm wide. o changes that."
    """
    if not EXPORTS[format_name].is_figure:
        return ""
    parts = {"caption": figure.caption, "names": figure.names}
    width = f"{figure.width} wide" if figure.width else "natural width"
    words = [*(name if is_on else f"no {name}" for name, is_on in parts.items()), width]
    return f"Figure: {', '.join(words)}. {key} changes that."


class FigureDialog(ChoiceDialog[None]):
    """A menu that changes the session's figure options. Each change takes effect at once."""

    ENDINGS = (
        Command(
            "enter space",
            "Change it",
            lambda dialog: dialog.submit(),
            label="Change",
            rank=CONFIRM_RANK,
        ),
        replace(CANCEL, help="Go back", label="Done"),
    )

    def __init__(self, session: Session) -> None:
        self._session = session
        super().__init__("Figure options", self._entries(), typing=False)

    def _entries(self) -> Entries:
        figure, words = self._session.figure, ("left out", "shown")
        return [
            ("Caption", words[figure.caption]),
            ("Vertex names", words[figure.names]),
            ("Width", figure.width or "natural"),
        ]

    def body(self) -> ComposeResult:
        yield self.label("These hold for every TikZ, SVG or DOT figure until you quit.")
        yield self.menu

    async def submit(self) -> None:
        figure, choice = self._session.figure, self.menu.choice
        if choice == 0:
            figure = figure._replace(caption=not figure.caption)
        elif choice == 1:
            figure = figure._replace(names=not figure.names)
        else:
            prompt = Prompt("The figure's width", _WIDTH_HINT, _width, figure.width or "")
            figure = figure._replace(width=await prompt.ask(self))
        self._session.figure = figure
        self.menu.replace(self._entries())
        self.menu.choose(choice)


async def _width(text: str) -> str | None:
    """Return the typed width if some format takes it, or None for empty text."""
    return checked_width(text, "svg" if "px" in text else "tikz") if text.strip() else None
