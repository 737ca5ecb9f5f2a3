"""The commands that bring a graph into the editor: New, Edit as text, Open, and pasting."""

import os
from collections.abc import Callable
from functools import partial

from mdc.basics.errors import AmbiguousError, InputError
from mdc.readers.shared.entries import Hints
from tui.commands.progress import run_with_progress
from tui.dialogs.dialog import Dialog
from tui.dialogs.fields import path_prompt
from tui.dialogs.menu_dialog import choose
from tui.dialogs.new_dialog import NewDialog
from tui.model.document.document import Document, Snapshot, TypedText
from tui.model.document.loading import Loaded, from_file, from_text
from tui.model.document.new_requests import Maker, Request
from tui.model.document.typed_graph import editable_text, read_edited
from tui.model.document.typed_paths import typed_path
from tui.screens.full_screen import FullScreen

MAX_EDITABLE = 20_000
"""The most vertices, or arcs, that can be edited as text. With more, the text box is slow."""


async def new(view: FullScreen) -> None:
    """Ask for a preset, a graph such as `cycle(5)` or a family, and open it as a document."""
    maker, graph = _maker(view), view.editor.graph

    async def create(request: Request) -> Loaded:
        hints = maker.hints(request) if isinstance(request, str) else Hints()
        snapshot, notes = await _read(view, partial(maker.load, request), hints, "Making the graph")
        name = snapshot.family.family.text if snapshot.family else snapshot.title
        return Loaded(snapshot, [f"new: {name}" if name else "new graph", *notes])

    dialog = NewDialog(graph.n, maker, create)
    await _load(view, await _ask_with_autosave(view, "n", dialog))


async def edit_as_text(view: FullScreen) -> None:
    """Let the user edit the current graph as text, and apply the result as one undoable edit."""
    from tui.dialogs.text_dialog import TextDialog

    graph = view.editor.graph
    hint, text = "A word like <><>, arcs like a -> b, edges like a -- b, or vertex names", ""
    if max(graph.n, len(graph.word)) <= MAX_EDITABLE:
        text = editable_text(graph)
    else:
        hint = f"Over {MAX_EDITABLE:,} vertices or arcs: too many. Type or paste a new graph."

    first_text = text

    async def read(text: str) -> Loaded:
        if not text.strip() and graph.n > 1:
            raise InputError("the text is empty; Esc keeps the graph as it is")
        if text == first_text:  # Reading it again could put the vertices in another order.
            return Loaded(Snapshot({0: view.editor.page}), [])
        read_one = partial(read_edited, text, old=graph, rule_for_edges=view.editor.rule_for_edges)
        return await _read(
            view, read_one, _maker(view).hints(text.strip().partition("\n")[0].partition(",")[0])
        )

    loaded = await _ask_with_autosave(view, "e", TextDialog("Edit as text", hint, text, read))
    edited, colors, *_ = loaded.snapshot.pages[0]
    view.editor.rewrite(edited, colors, edited.find(graph.name(view.editor.cursor)))
    view.tell("; ".join(loaded.notes))


async def _ask_with_autosave(view: FullScreen, key: str, dialog: Dialog[Loaded]) -> Loaded:
    """Show the dialog that `key` opens, and autosave its text until it is answered or canceled.

    If the document was resumed with such text, the dialog begins with it.
    """
    document = view.session.document

    def keep_text() -> None:
        text = dialog.typed_text
        document.typed = None if text is None else TypedText(key, text)
        view.session.autosave()

    if document.typed:
        dialog.resumed_text = document.typed.text
        dialog.message, view.message = view.message, ""
    dialog.after_input = keep_text
    try:
        return await dialog.ask(view)
    finally:
        if not dialog.is_open:  # It is still open if the app is quitting.
            document.typed = None


async def paste(view: FullScreen, text: str) -> None:
    """Read pasted text, and open it as a new document."""
    if not text.strip():
        raise InputError("nothing was pasted")
    try:
        read = partial(from_text, text, rule_for_edges=view.editor.rule_for_edges)
        loaded = await _read(view, read, _maker(view).hints(text))
    except InputError as error:
        raise error.within("the pasted text") from None
    await _load(view, Loaded(loaded.snapshot, ["pasted; u goes back", *loaded.notes]))


async def open_file(view: FullScreen) -> None:
    async def read(name: str) -> Loaded:
        path = typed_path(name)
        if os.path.exists(path) and not path.is_file():  # noqa: PTH110 (Path's can raise)
            raise InputError("this is not a regular file").within(str(path))
        loaded = await _read(
            view,
            partial(from_file, path, rule_for_edges=view.editor.rule_for_edges),
            Hints(),
        )
        return Loaded(loaded.snapshot, [f"opened {path.name}", *loaded.notes])

    hint = "Words, arcs, adjacency lists, a matrix, digraph6, DOT, JSON and more"
    await _load(view, await path_prompt("Open a file", hint, read).ask(view))


def _maker(view: FullScreen) -> Maker:
    editor = view.editor
    return Maker(editor.support.is_cycle, editor.graph.is_directed, editor.rule_for_edges)


async def _read(
    view: FullScreen, read: Callable[[Hints], Loaded], hints: Hints, title: str = "Reading"
) -> Loaded:
    """Call `read` with the parsing options `hints` in the background, and return its result.

    If the error says that the input could be parsed in other ways, ask the user which is meant, and
    try again with those options.
    """
    try:
        return await run_with_progress(view, title, partial(read, hints))
    except InputError as error:
        if not (readings := error.readings):
            raise
        why = error.doubt if isinstance(error, AmbiguousError) else error.cause
        question = str(InputError(why).within(error.source, error.line))
    entries = [(reading.meaning, reading.gives) for reading in readings]
    chosen = readings[await choose(view, "Read it as", entries, question)]
    return await _read(view, read, hints.choosing(chosen), title)


async def _load(view: FullScreen, loaded: Loaded) -> None:
    (snapshot, (first, *notes)) = loaded
    first += _maker(view).rule_remark(snapshot.pages[0].graph.rule)
    await open_document(view, Document(snapshot), [first, *notes])


async def open_document(view: FullScreen, document: Document, notes: list[str]) -> None:
    """Switch to `document` and show the messages in `notes`, adding a reminder if the previous
    document has unsaved changes. A family opens as its list.
    """
    view.tell("; ".join(filter(None, [*notes, view.session.open(document)])))
    view.reopen_dialog()
    if document.is_listed:
        from tui.commands.family_keys import open_family

        await open_family(view)
