"""Go to a vertex by its name, or to another graph of the document."""

from functools import partial
from itertools import chain

from mdc.basics.errors import InputError
from mdc.basics.progress import blocks
from mdc.basics.wording import quoted
from tui.commands.editor import saving_keys
from tui.dialogs.fields import Prompt
from tui.dialogs.progress_dialog import work
from tui.model.app_wording import app_message
from tui.model.editing import reshaping
from tui.screens.editor_screen import EditorScreen
from tui.widgets.look import Tone

_AS_IN_VIM = ("q", "q!", "w", "wq", "x")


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
    listed, listing = view.session.listing or (None, None)
    among = None
    if listed is document and listing and listing.filter:
        among = await work(view, "Filtering", partial(listing.passing, document.work))
    place, page, fault = await work(view, "Reading", lambda: document.neighbor(step, among))
    rule, notes = view.editor.graph.rule, []
    document.go_to(place, page)
    if view.editor.graph.rule != rule:
        notes.append(f"this graph's rule is {view.editor.graph.rule}")
    if among and listing:
        rank = f"{among.index(place) + 1:,} of {len(among):,}"
        notes.append(f"{rank} that pass the filter {listing.filter}, which L changes")
    view.tell("; ".join(notes))
    if fault:
        view.tell(f"passed over {app_message(fault)}", Tone.BAD)
