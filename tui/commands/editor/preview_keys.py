"""The commands of the flip preview, which shows how flipping each arc would change χd."""

from mdc.basics.errors import InputError
from tui.commands.progress import run_with_progress
from tui.screens.editor_screen import EditorScreen

_NOT_READY = "the preview needs χd, which is not proved yet"


def toggle_preview(view: EditorScreen) -> None:
    session = view.session
    session.shows_preview = not session.shows_preview
    if session.shows_preview and not ((analysis := session.analysis) and analysis.is_proved):
        view.tell(_NOT_READY)


async def to_next_lowering(view: EditorScreen) -> None:
    """Turn on the preview, and move the cursor to the next arc whose flip lowers χd."""
    editor, session = view.editor, view.session
    session.shows_preview, page = True, editor.page
    if (analysis := session.analyzer.wait_for(0.4, page)) is None or not analysis.is_proved:
        raise InputError(_NOT_READY)
    preview, editing = session.analyzer.preview(analysis), editor.editing
    runs = editing.arcs_after(page.graph, editor.selected_arcs)
    arc = await run_with_progress(view, "Looking for an arc", lambda: preview.first_lowering(runs))
    if arc is None:
        view.tell(
            "no single flip is known to lower χd"
            if preview.has_unknowns
            else "no single flip lowers χd"
        )
    else:
        editor.move_to(*editing.spot_of(page.graph, arc))
