"""The commands of the screen that steps through Algorithm 1 of Cary's paper on coloring paths."""

from mdc.basics.errors import InputError
from tui.commands.help_keys import HELP
from tui.commands.progress import run_with_progress
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.model.command import Command
from tui.screens.full_screen import FullScreen
from tui.screens.paper_screen import PaperRun, PaperScreen


async def open_paper(view: FullScreen) -> None:
    editor, run = view.editor, await _run(view, flipping=range(0))
    cursor, editor.cursor, editor.anchor = editor.cursor, 0, None
    await view.open(PaperScreen(view.session, PAPER_COMMANDS, run))
    editor.move_to(cursor)


async def _run(view: FullScreen, flipping: range) -> PaperRun:
    """Run the paper's Algorithm 1 on a copy of the graph with the arcs in `flipping` flipped.

    The editor's graph is not changed, so it still matches the run on screen if the user cancels.
    """
    graph = view.editor.graph.flipped(flipping)
    return await run_with_progress(view, "Running Algorithm 1", lambda: PaperRun(graph))


def _step(view: PaperScreen, steps: int) -> None:
    view.editor.move_to(view.editor.cursor + steps)


async def _flip(view: PaperScreen) -> None:
    arcs = view.editor.selected_arcs
    run = await _run(view, arcs)
    view.editor.flip()
    view.flipped.append(arcs)
    view.shown_run = run


async def _undo(view: PaperScreen) -> None:
    if not view.flipped:
        raise InputError("nothing to undo in this view")
    view.shown_run = await _run(view, view.flipped[-1])
    view.editor.undo()
    view.flipped.pop()


PAPER_COMMANDS: list[Command[PaperScreen]] = [
    Command("right l", "Color the next vertex", lambda view: _step(view, 1), label="Step"),
    Command("left h", "Take a step back", lambda view: _step(view, -1), label="Step back"),
    Command("home g", "To the first step", lambda view: _step(view, -FAR)),
    Command("end G", "To the checker's verdict", lambda view: _step(view, FAR), label="Verdict"),
    Command("space enter", "Flip the arc", _flip, label="Flip"),
    Command("u", "Undo a flip", _undo, label="Undo"),
    Command("up k", "Scroll up", lambda view: view.scroll_both(-1)),
    Command("down j", "Scroll down", lambda view: view.scroll_both(1)),
    HELP,
    back_command("escape p"),
    QUIT,
]
