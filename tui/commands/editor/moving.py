"""The commands that move the cursor, or switch between drawings.

While a side panel has the focus, the keys that move up and down scroll that panel instead.
"""

from mdc.basics.errors import InputError
from tui.commands.editor import late
from tui.model.solving.analysis import matrix_order
from tui.screens.editor_screen import EditorScreen


def step(view: EditorScreen, steps: int) -> None:
    """Move the cursor right, or left if `steps` is negative.

    In the matrix it moves by columns, and in the 2D picture to the nearest vertex on that side. In
    the other drawings it moves to the next or previous vertex or line.
    """
    editor = view.editor
    if view.session.shows_matrix:
        editor.column = editor.graph.name(_in_class_order(view, editor.column_vertex, steps))
    elif picture := editor.picture:
        editor.move_to(*picture.nearest_towards(editor.spot, steps))
    else:
        editor.step(steps)


def _in_class_order(view: EditorScreen, vertex: int, steps: int) -> int:
    """Return the vertex `steps` positions after `vertex` in the matrix, stopping at the ends."""
    graph, n = view.editor.graph, view.editor.graph.n
    order, ranks = matrix_order(graph, view.editor.frozen_order, view.session.analysis)
    return int(order[max(0, min(int(ranks[vertex]) + steps, n - 1))])


def _by_lines(view: EditorScreen, lines: int) -> None:
    """Move the cursor `lines` matrix rows, outline lines or path vertices on (back if < 0)."""
    if view.session.shows_matrix:
        view.editor.move_to(_in_class_order(view, view.editor.cursor, lines))
    else:
        view.editor.step(lines)


def to_end(view: EditorScreen, steps: int) -> None:
    """Move the cursor to the start or the end, or scroll the focused side panel there.

    `steps` is a very large count: negative for the start, and positive for the end.
    """
    if panel := view.focused_side_panel:
        panel.scroll_items(steps)
    else:
        _by_lines(view, steps)


async def by_rows(view: EditorScreen, rows: int) -> None:
    """Move the cursor down by `rows`, or up if negative, or scroll the focused side panel."""
    if panel := view.focused_side_panel:
        panel.scroll_items(rows)
        return
    if (picture := view.editor.picture) and not view.session.shows_matrix:
        for _ in range(abs(rows)):
            view.editor.move_to(*picture.nearest_towards(view.editor.spot, -1j * rows / abs(rows)))
        return
    editor, (per_row, _) = view.editor, await view.measure()
    if per_row == 1:
        _by_lines(view, rows)
        return
    row = max(0, min(editor.cursor // per_row + rows, (editor.graph.n - 1) // per_row))
    editor.move_to(row * per_row + editor.cursor % per_row)


async def by_pages(view: EditorScreen, pages: int) -> None:
    if panel := view.focused_side_panel:
        panel.scroll_pages(pages)
    else:
        await by_rows(view, pages * (await view.measure())[1])


def toggle_picture(view: EditorScreen) -> None:
    from tui.model.editing import picture_edits

    editor, session = view.editor, view.session
    is_wanted = session.shows_matrix or not editor.picture
    if view.host.ascii_only:
        raise InputError("the picture is drawn in Braille dots, and this screen is ASCII only")
    if is_wanted and not picture_edits.can_be_pictured(editor.graph):
        limits = f"{picture_edits.MAX_PICTURED} vertices and {picture_edits.MAX_PICTURED_ARCS} arcs"
        raise InputError(f"the picture is for up to {limits}")
    session.picture_choice, session.shows_matrix = is_wanted, False
    view.decide_picture()
    if is_wanted and not view.host.has_braille:
        view.tell("if the lines are garbled, this console's font lacks Braille dots; P goes back")
    elif is_wanted and not view.has_room_for_picture():
        view.tell("this picture is crowded: a larger window helps, and P goes back")


def turn_to_arc(view: EditorScreen, step: int) -> None:
    """Move the picture's cursor to the next (`step` is 1) or previous (-1) arc of its vertex."""
    if picture := view.editor.picture:
        view.editor.move_to(*picture.next_arc(view.editor.spot, step))


def toggle_matrix(view: EditorScreen) -> None:
    editor, session = view.editor, view.session
    session.shows_matrix, editor.anchor = not session.shows_matrix, None
    heads = editor.graph.out_neighbors(editor.cursor)
    editor.column = editor.graph.name(int(heads[0]) if len(heads) else editor.cursor)
    editor.move_to(editor.cursor)


async def back(view: EditorScreen) -> None:
    """Handle Esc by doing the first of these that applies: drop the selection, leave the side
    panel, stop or restart an unfinished search, close the matrix, go back to the first minimum
    coloring, go back to the family's list.

    A member's search is not restarted, or Esc would never reach the list.
    """
    editor, session, analyzer = view.editor, view.session, view.session.analyzer
    document, is_proved = session.document, (known := session.analysis) and known.is_proved
    if editor.anchor is not None:
        editor.toggle_selection()
    elif view.focused_side_panel:
        view.focus_panel(view.graph_panel)
    elif not (is_proved or (document.family and analyzer.halt_of(editor.graph))):
        analyzer.cancel_or_resume(editor.graph)
    elif session.shows_matrix:
        session.shows_matrix = False
    elif analyzer.browser and (analyzer.browser.has_stepped or analyzer.browser.is_busy):
        analyzer.stop_browsing()
    elif document.family:
        await late.open_list(view)
        if analyzer.halt_of(view.editor.graph):  # Opening the same member again resumes its search.
            analyzer.cancel_or_resume(view.editor.graph)
    elif document.origin and document.origin.family:
        view.tell(f"this is a copy; L goes back to {document.origin.family.family.text}")
