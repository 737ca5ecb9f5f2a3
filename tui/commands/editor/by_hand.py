"""The commands for coloring by hand, where the user assigns the classes instead of the solver."""

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.colorings.given_colors import highest_color
from tui.commands.progress import run_with_progress
from tui.screens.editor_screen import EditorScreen


def toggle_by_hand(view: EditorScreen) -> None:
    editor = view.editor
    editor.is_by_hand = not editor.is_by_hand
    if editor.is_by_hand:
        view.tell("A digit sets the vertex's class; # for C10 and up, x clears all, Esc ends.")


def leave(view: EditorScreen) -> None:
    """Stop coloring by hand, and go back to the solver's coloring."""
    editor = view.editor
    editor.is_by_hand = False
    if editor.colors is not None:
        editor.recolor(None)
        view.tell("back to the solver's coloring; u brings back yours")


async def _shown_colors(view: EditorScreen) -> Ints:
    """Return the colors now shown, solving the graph first if it has no coloring yet."""
    page, analyzer = view.editor.page, view.session.analyzer
    if known := view.session.analysis:
        return known.coloring.colors
    if page.colors is not None:
        return page.colors
    return (await run_with_progress(view, "Coloring", lambda: analyzer.coloring(page))).colors


async def set_class(view: EditorScreen) -> None:
    """Put the selected vertices in a class, and move to the next vertex.

    The class is the digit that was pressed. For any other key, the user is asked for it.
    """
    from tui.dialogs.fields import Prompt, parse_number

    editor, highest = view.editor, highest_color(view.editor.graph)

    async def accept(text: str) -> int:
        if (color := parse_number(text.strip().lstrip("Cc"), "a class")) > highest:
            raise InputError(f"the classes go up to C{highest}")
        return color

    if view.key.text.isdecimal():
        color = int(view.key.text)
    else:
        color = await Prompt("Put the vertex in a class", "The number of the class", accept).ask(
            view
        )
    colors, selection = (await _shown_colors(view)).astype(np.int32), editor.selection
    colors[selection.start : selection.stop] = color
    editor.recolor(colors)
    editor.move_to(selection[-1])
    editor.step_to_next_vertex()


def clear(view: EditorScreen) -> None:
    """Put every vertex in class C0."""
    view.editor.recolor(np.zeros(view.editor.graph.n, np.int32))
