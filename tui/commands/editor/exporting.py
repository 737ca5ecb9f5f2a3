"""The commands that copy the coloring in any format, or print it to be selected with the mouse.

The printed text is called *bare*: the app is suspended, so no panel or border surrounds it.
"""

import os
import termios
import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from textual.app import SuspendNotSupported

from mdc.basics.errors import InputError
from mdc.basics.wording import in_ascii
from mdc.colorings.figure.options import FigureOptions
from mdc.colorings.plain_text import summary
from tui.commands.editor.saving_keys import save_as
from tui.commands.progress import run_with_progress
from tui.dialogs.copy_as import CopyAsDialog
from tui.dialogs.figure_dialog import FigureDialog, figure_remark
from tui.dialogs.question import Question
from tui.model.app_wording import app_message
from tui.model.command import AbandonedError, Command
from tui.model.document.exports import EXPORTS, caveat, export_chunks
from tui.screens.full_screen import FullScreen
from tui.terminal import clipboard
from tui.terminal.driver import print_and_wait, skip_to_exit_key

_PREVIEWED_VERTICES, _PREVIEWED_CHARACTERS = 2_000, 6_000
_TOO_LONG = f"over the {clipboard.MAX_BYTES:,} bytes that terminals can be trusted to copy whole"


def _join_up_to(pieces: Iterable[str], limit: int) -> str:
    """Join `pieces`, stopping after the one that makes the text longer than `limit`."""
    text = ""
    for piece in pieces:
        if len(text := text + piece) > limit:
            break
    return text


async def _text_to_copy(view: FullScreen, format_name: str) -> tuple[str, str]:
    """Return the coloring as text to copy, and a warning that is empty if χd is proved.

    If the text is too long to copy, offer to save it to a file, and raise `AbandonedError`.
    """
    page, session, ascii_only = view.editor.page, view.session, view.host.ascii_only

    def make() -> tuple[str | None, str]:
        if format_name != "number" and len(page.graph.word) > clipboard.MAX_BYTES:
            return None, ""
        coloring = session.analyzer.coloring(page)
        text = _join_up_to(
            export_chunks(coloring, format_name, session.figure, ascii_only=ascii_only),
            clipboard.MAX_BYTES,
        )
        return text if len(text.encode()) <= clipboard.MAX_BYTES else None, caveat(coloring)

    text, warning = await run_with_progress(view, "Writing", make)
    session.last_format = format_name
    if text is None:
        question = f"This text is {_TOO_LONG}, so nothing was copied. Save it to a file?"
        await Question("Too long", question).ask(view)
        await save_as(view, format_name)
        raise AbandonedError(view.message)
    return text, warning


async def copy(view: FullScreen, format_name: str = "text") -> None:
    send_to_clipboard(view, *await _text_to_copy(view, format_name))


def send_to_clipboard(view: FullScreen, text: str, warning: str = "") -> None:
    """Copy `text` through the terminal or tmux and any helper programs, and report the outcome
    after `warning`.
    """
    host = view.host
    if len(text.encode()) > clipboard.MAX_BYTES:
        raise InputError(f"this text is {_TOO_LONG}, so nothing was copied")

    def tell(outcome: str) -> None:
        view.tell(
            warning + outcome + ("" if outcome.startswith("copied") else "; b prints it to select")
        )

    def use_helpers() -> None:
        if outcome := clipboard.run_helpers(text, os.environ):
            host.call_soon(tell, outcome)

    if "TMUX" in os.environ:
        view.tell("copying through tmux…")
    else:
        sequence, outcome = clipboard.osc52(text, os.environ)
        host.send_to_terminal(sequence)
        tell(outcome)
    # The thread is not a daemon, so that a copy made just before quitting still completes.
    threading.Thread(target=use_helpers).start()


async def show_bare(view: FullScreen, format_name: str | None = None) -> None:
    """Print the coloring, to be selected with the mouse. The default format is the last one."""
    text, _ = await _text_to_copy(view, format_name or view.session.last_format)
    print_text(view, text)


def print_text(view: FullScreen, text: str) -> None:
    """Suspend the app, and print `text` until the user dismisses it."""
    host = view.host
    if skip_to_exit_key(host.inputs.waiting):  # A key that was typed ahead dismisses the text.
        return
    try:
        with host.suspend(), suppress(OSError, termios.error):
            shown = in_ascii(text) if host.ascii_only else text
            host.inputs.extend(print_and_wait(shown, lambda: host.is_stopping))
    except SuspendNotSupported:
        raise InputError("this terminal cannot print the text for selecting") from None


async def copy_as(view: FullScreen) -> None:
    """Ask for a format, with a preview, then copy the coloring or print it for mouse selection."""
    names, page, analyzer = list(EXPORTS), view.editor.page, view.session.analyzer
    session, ascii_only = view.session, view.host.ascii_only

    @cache
    def preview(choice: int, figure: FigureOptions) -> str:
        if page.graph.n > _PREVIEWED_VERTICES:
            known = analyzer.cached(page)
            return "Too large to preview.\n\n" + (summary(known.coloring) if known else "")
        try:
            pieces = export_chunks(
                analyzer.coloring(page), names[choice], figure, ascii_only=ascii_only
            )
            text = _join_up_to(pieces, _PREVIEWED_CHARACTERS)
        except InputError as error:
            return app_message(error)
        more = "\n… (the preview ends here)" if len(text) > _PREVIEWED_CHARACTERS else ""
        return text[:_PREVIEWED_CHARACTERS] + more

    def remark(choice: int) -> str:
        return figure_remark(names[choice], session.figure, "o")

    async def change_figure(dialog: CopyAsDialog) -> None:
        await dialog.open(FigureDialog(session))
        dialog.prose.repaint()

    options = Command("o", "Change the figure's options", change_figure, label="Figure")
    entries = [(each.title, each.remark) for each in EXPORTS.values()]
    choice = await CopyAsDialog(
        session, entries, lambda at: preview(at, session.figure), remark, [options]
    ).ask(view)
    await (show_bare if choice.is_bare else copy)(view, names[choice.format_index])
