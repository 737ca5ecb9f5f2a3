"""The commands of the screen that steps through Algorithm 1 of Cary's paper on coloring paths."""

from collections.abc import Callable
from dataclasses import replace

from mdc.basics.errors import InputError
from mdc.explanations.paper_faults import next_failure
from mdc.graphs import edits
from mdc.graphs.shapes.rows import OrientedPath
from mdc.graphs.shapes.shape import Shape
from tui.commands.help_keys import HELP
from tui.commands.progress import run_with_progress
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.model.command import Command
from tui.screens.full_screen import FullScreen
from tui.screens.paper_screen import PaperRun, PaperScreen


async def open_paper(view: FullScreen) -> None:
    editor = view.editor
    run = await _run(view, lambda: editor.graph)
    cursor, editor.cursor, editor.anchor = editor.cursor, 0, None
    await view.open(PaperScreen(view.session, PAPER_COMMANDS, run))
    editor.move_to(cursor)


async def _run(view: FullScreen, path: Callable[[], Shape]) -> PaperRun:
    """Run the paper's Algorithm 1 on the graph that `path` returns.

    The editor's graph is not changed, so it still matches the run on screen if the user cancels.
    """
    return await run_with_progress(view, "Running Algorithm 1", lambda: PaperRun(path()))


def _step(view: PaperScreen, steps: int) -> None:
    view.editor.move_to(view.editor.cursor + steps)


async def _flip(view: PaperScreen) -> None:
    graph, arcs = view.editor.graph, view.editor.selected_arcs
    run = await _run(view, lambda: graph.flipped(arcs))
    view.editor.flip()
    view.inverses.append(edits.Flip(arcs))
    view.shown_run = run


async def _find_failure(view: PaperScreen) -> None:
    """Replace the path by the next one on which Algorithm 1 fails, and go to the verdict."""
    before, was_failing = view.editor.graph, view.shown_run.cause is not None

    def failing_path() -> Shape:
        word = next_failure(before.word)
        return replace(before, word=word) if len(word) == len(before.word) else OrientedPath(word)

    run = await _run(view, failing_path)
    path = run.trace.path
    view.editor.rewrite(path, cursor=path.n - 1)
    view.inverses.append(edits.Replace(before))
    view.shown_run = run
    if path.n > before.n:
        which = "no later" if was_failing else "no"
        view.tell(f"{which} path with n = {before.n:,} fails, so this is longer; u goes back")


def _go_to_cause(view: PaperScreen) -> None:
    assert view.shown_run.cause
    view.editor.move_to(view.shown_run.cause.vertex)


def _unless_failing(view: PaperScreen) -> str | None:
    return None if view.shown_run.cause else "Algorithm 1 is right on this path; D finds a failure"


async def _undo(view: PaperScreen) -> None:
    if not view.inverses:
        raise InputError("nothing to undo in this view")
    view.shown_run = await _run(view, lambda: view.inverses[-1].apply(view.editor.graph)[0])
    view.editor.undo()
    view.inverses.pop()


PAPER_COMMANDS: list[Command[PaperScreen]] = [
    Command("right l", "Color the next vertex", lambda view: _step(view, 1), label="Step"),
    Command("left h", "Take a step back", lambda view: _step(view, -1)),
    Command("home g", "To the first step", lambda view: _step(view, -FAR)),
    Command("end G", "To the checker's verdict", lambda view: _step(view, FAR), label="Verdict"),
    Command("space enter", "Flip the arc", _flip, label="Flip"),
    Command("D", "The next path on which Algorithm 1 fails", _find_failure, label="Failure"),
    Command("c", "To the step that caused the failure", _go_to_cause, refusal=_unless_failing),
    Command("u", "Undo a flip, or D", _undo, label="Undo"),
    Command("up k", "Scroll up", lambda view: view.scroll_both(-1)),
    Command("down j", "Scroll down", lambda view: view.scroll_both(1)),
    HELP,
    back_command("escape p"),
    QUIT,
]
