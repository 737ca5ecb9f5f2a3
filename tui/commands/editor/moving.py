"""Move the cursor. While a side panel has the focus, the same keys scroll it."""

from itertools import chain

from mdc.basics.errors import InputError
from mdc.basics.progress import blocks
from mdc.basics.wording import quoted
from tui.commands.editor import saving_keys
from tui.dialogs.fields import Prompt
from tui.dialogs.progress_dialog import work
from tui.model.editing import reshaping
from tui.model.solving.analysis import by_class
from tui.screens.editor_screen import EditorScreen
from tui.widgets.look import Tone

_AS_IN_VIM = ("q", "q!", "w", "wq", "x")


def step(view: EditorScreen, steps: int) -> None:
    editor = view.editor
    if view.session.shows_matrix:
        editor.column = editor.graph.name(_in_class_order(view, editor.column_vertex, steps))
    else:
        editor.step(steps)


def _in_class_order(view: EditorScreen, vertex: int, steps: int) -> int:
    order, ranks = by_class(view.session.analysis, n := view.editor.graph.n)
    return int(order[max(0, min(int(ranks[vertex]) + steps, n - 1))])


def _by_lines(view: EditorScreen, lines: int) -> None:
    if view.session.shows_matrix:
        view.editor.move_to(_in_class_order(view, view.editor.cursor, lines))
    else:
        view.editor.step(lines)


def to_end(view: EditorScreen, steps: int) -> None:
    if panel := view.read_panel:
        panel.scroll_items(steps)
    else:
        _by_lines(view, steps)


async def by_rows(view: EditorScreen, rows: int) -> None:
    if panel := view.read_panel:
        panel.scroll_items(rows)
        return
    editor, (per_row, _) = view.editor, await view.measure()
    if per_row == 1:
        _by_lines(view, rows)
        return
    row = max(0, min(editor.cursor // per_row + rows, (editor.graph.n - 1) // per_row))
    editor.move_to(row * per_row + editor.cursor % per_row)


async def by_pages(view: EditorScreen, pages: int) -> None:
    if panel := view.read_panel:
        panel.scroll_pages(pages)
    else:
        await by_rows(view, pages * (await view.measure())[1])


async def go_to(view: EditorScreen) -> None:
    async def go(text: str) -> str:
        """Returns the command that was typed instead, if one was."""
        text = text.strip()
        if text in _AS_IN_VIM and reshaping.named(view.editor.graph, text) is None:
            return text
        view.editor.go_to(text)
        if text in _AS_IN_VIM:
            view.tell(f"went to the vertex {text}; ctrl+s saves, and the key q quits", Tone.BAD)
        return ""

    hint = f"A name, or a number from 1 to {view.editor.graph.n:,}. Also w to save, q to quit"
    command = await Prompt("Go to a vertex", hint, go).ask(view)
    if command in ("w", "wq", "x"):
        await saving_keys.save(view)
    if command not in ("", "w"):
        view.host.stop()


async def find(view: EditorScreen) -> None:
    graph, cursor, session = view.editor.graph, view.editor.cursor, view.session

    def search(text: str, *, is_new: bool) -> int:
        if is_new and (exact := reshaping.named(graph, text)) is not None:
            return exact
        runs = (
            blocks(each, "Searching") for each in (range(cursor + 1, graph.n), range(cursor + 1))
        )
        for vertex in chain.from_iterable(chain.from_iterable(runs)):
            if text.casefold() in graph.text(vertex).casefold():
                return vertex
        raise InputError(f"no name holds {quoted(text)}")

    async def accept(typed: str) -> None:
        text = reshaping.typed_name(typed)
        is_new = text != session.last_search
        view.editor.move_to(await work(view, "Searching", lambda: search(text, is_new=is_new)))
        session.last_search = text

    hint = "A name, or a part of one. The same again finds the next"
    await Prompt("Find a vertex", hint, accept, session.last_search).ask(view)


async def turn_page(view: EditorScreen, step: int) -> None:
    document = view.session.document
    place, page, fault = await work(view, "Reading", lambda: document.neighbor(step))
    document.go_to(place, page)
    if fault:
        view.tell(f"passed over {fault}", Tone.BAD)


def toggle_matrix(view: EditorScreen) -> None:
    editor, session = view.editor, view.session
    session.shows_matrix, editor.anchor = not session.shows_matrix, None
    heads = editor.graph.out_neighbors(editor.cursor)
    editor.column = editor.graph.name(int(heads[0]) if len(heads) else editor.cursor)
    editor.move_to(editor.cursor)


def back(view: EditorScreen) -> None:
    editor, session = view.editor, view.session
    if editor.anchor is not None:
        editor.toggle_selection()
    elif view.read_panel:
        view.focus_panel(view.graph_panel)
    elif not ((analysis := session.analysis) and analysis.is_proved):
        session.analyst.cancel_or_resume(editor.graph)
    else:
        session.shows_matrix = False
