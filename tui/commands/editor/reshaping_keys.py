"""The commands that add and delete arcs, add and rename vertices, and choose the root."""

from collections.abc import Callable
from functools import partial

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from tui.commands.progress import run_with_progress
from tui.model.editing import reshaping
from tui.model.editing.reshaping import PlannedEdit
from tui.screens.editor_screen import EditorScreen


async def _plan_and_apply(view: EditorScreen, plan: Callable[[], PlannedEdit]) -> None:
    """Compute an edit by calling `plan` in the background, then apply it."""
    view.editor.apply(await run_with_progress(view, "Finding the shape", plan))


async def ask_for_arc(view: EditorScreen) -> None:
    """Ask for a name, and add an arc from the cursor to that vertex, creating it if it is new."""
    from tui.dialogs.fields import Prompt

    graph, tail = view.editor.graph, view.editor.cursor

    async def accept(text: str) -> str:
        if (head := reshaping.find_vertex(graph, name := reshaping.typed_name(text))) is not None:
            await _plan_and_apply(view, partial(reshaping.add_arc, graph, tail, head))
            return ""
        await _plan_and_apply(view, partial(reshaping.add_vertex, graph, name, tail, stays=True))
        return f"{quoted(name)} is a new vertex; u undoes it"

    noun, end = ("arc", "head") if graph.is_directed else ("edge", "other end")
    hint = f"The name of its {end}. A new name adds a vertex"
    view.tell(await Prompt(f"Add an {noun} from {graph.label(tail)}", hint, accept).ask(view))


async def add_lone_vertex(view: EditorScreen) -> None:
    graph = view.editor.graph
    await _plan_and_apply(view, lambda: reshaping.add_vertex(graph, reshaping.new_name(graph)))


async def delete_arc(view: EditorScreen) -> None:
    editor = view.editor
    await _plan_and_apply(
        view,
        partial(reshaping.delete_arcs, editor.graph, editor.require_selected_arcs(), editor.cursor),
    )


async def toggle_arc(view: EditorScreen) -> None:
    """Add the arc for the matrix cell at the cursor, or delete it if it exists."""
    graph, tail, head = view.editor.graph, view.editor.cursor, view.editor.column_vertex
    view.editor.column = graph.name(head)
    if (arc := reshaping.arc_between(graph, tail, head)) is None:
        await _plan_and_apply(view, partial(reshaping.add_arc, graph, tail, head))
    else:
        await _plan_and_apply(
            view, partial(reshaping.delete_arcs, graph, range(arc, arc + 1), tail)
        )


async def ask_for_name(view: EditorScreen) -> None:
    from tui.dialogs.fields import Prompt

    graph, colors, vertex, _ = view.editor.page

    async def accept(text: str) -> None:
        if text != graph.label(vertex):
            await _plan_and_apply(
                view, partial(reshaping.rename, graph, vertex, reshaping.typed_name(text), colors)
            )

    await Prompt("Rename the vertex", "Its new name", accept, graph.label(vertex)).ask(view)


async def root_at_cursor(view: EditorScreen) -> None:
    graph, colors, vertex, _ = view.editor.page
    if vertex == 0:
        raise InputError(f"{graph.label(0)} is the root already")
    await _plan_and_apply(view, partial(reshaping.make_root, graph, vertex, colors))
