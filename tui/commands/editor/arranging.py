"""The commands that change where the picture's vertices are: move one, or lay out all anew."""

import asyncio
from concurrent.futures import wait
from dataclasses import replace
from functools import partial

from mdc.basics.errors import InputError
from mdc.graphs.digraph import ArrangedPositions
from mdc.graphs.edits import Replace
from mdc.graphs.shapes.shape import Shape
from tui.commands.help_keys import HELP
from tui.commands.shared_keys import QUIT, THEME
from tui.model.command import Command
from tui.model.editing.editor import Editor
from tui.model.editing.fresh_layout import fresh_positions
from tui.model.editing.reshaping import PlannedEdit
from tui.model.jobs import Job
from tui.screens.editor_screen import EditorScreen
from tui.terminal.inputs import Key
from tui.widgets.drawings.picture_drawing import PictureDrawing

LAYOUT_WAIT = 0.1
"""The seconds for which the next key waits, so that it finds a quick layout finished."""

_DIRECTIONS = {"left": -1, "right": 1, "up": 1j, "down": -1j, "h": -1, "l": 1, "k": 1j, "j": -1j}


def _reposition(editor: Editor, graph: Shape) -> None:
    """Take `graph`, which differs only in its positions, as one undoable edit."""
    editor.apply(PlannedEdit(Replace(graph), editor.cursor, editor.colors, editor.extra_arc))


async def move_vertex(view: EditorScreen) -> None:
    """Move the cursor's vertex in the direction of the key, far enough to be seen."""
    assert isinstance(view.key, Key)
    editor, direction = view.editor, _DIRECTIONS[view.key.name.removeprefix("shift+")]
    drawing = await view.current_drawing()
    assert editor.picture
    assert isinstance(drawing, PictureDrawing)
    cell = drawing.sketch.cell_size
    at_least = cell.imag if direction.imag else cell.real
    _reposition(editor, editor.picture.moved(editor.cursor, direction, at_least))


def hold_vertex(view: EditorScreen) -> None:
    """Replace the editor's commands by those that move the cursor's vertex, until it is let go."""
    usual, undo_depth = view.commands, view.editor.undo_depth

    def let_go(view: EditorScreen) -> None:
        view.commands, view.session.holds_vertex = usual, False

    def undo_step(view: EditorScreen) -> None:
        if view.editor.undo_depth == undo_depth:
            raise InputError("no step is left to undo; Enter or Esc lets go of the vertex")
        view.editor.undo()

    view.focus_panel(view.graph_panel)
    view.session.holds_vertex = True
    view.commands = [
        Command("left h shift+left", "Move the vertex left", move_vertex),
        Command("right l shift+right", "Move it right", move_vertex),
        Command("up k shift+up", "Move it up", move_vertex),
        Command("down j shift+down", "Move it down", move_vertex),
        Command("enter escape z", "Let go of it where it is", let_go, label="Let go"),
        Command("u", "Undo a step", undo_step, label="Undo a step"),
        THEME,
        HELP,
        QUIT,
    ]


async def lay_out(view: EditorScreen) -> None:
    """Lay the graph out anew, as one undoable edit. A slow layout goes on in the background."""
    session, editor, document = view.session, view.editor, view.session.document

    def finish() -> None:
        if session.layout_job is not job:
            return
        session.set_layout_job(None)
        if (positions := job.future.result()) is None:
            view.tell("the graph has this layout already")
            return
        # A computed layout is no work that a format could lose. But a JSON file would bring back
        # the old positions, so there it must count as an unsaved change.
        if document.file and document.file.format == "json":
            positions = ArrangedPositions(positions)
        _reposition(editor, replace(editor.graph, places=positions))
        view.tell("laid out anew; u goes back")
        view.after_change()

    work = partial(fresh_positions, editor.graph, document.title)
    job = Job("Laying out", work, partial(view.host.call_soon, view.between_keys, finish))
    session.set_layout_job(job)
    await asyncio.to_thread(wait, [job.future], LAYOUT_WAIT)
    if job.future.done():
        finish()
