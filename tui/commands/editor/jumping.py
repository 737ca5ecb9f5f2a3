"""The commands that jump to a vertex by name, or to another graph of the document."""

from functools import partial
from itertools import chain

from mdc.basics.errors import InputError
from mdc.basics.progress import blocks
from mdc.basics.wording import quoted
from tui.commands.editor import late
from tui.commands.progress import run_with_progress
from tui.model.app_wording import app_message
from tui.model.editing import reshaping
from tui.screens.editor_screen import EditorScreen
from tui.widgets.look import Tone

_VIM_COMMANDS = ("q", "q!", "w", "wq", "x")


async def go_to(view: EditorScreen) -> None:
    """Ask for a vertex's name or number and go there. As in Vim, `w` saves and `q` quits, unless a
    vertex has that name.
    """

    from tui.dialogs.fields import Prompt

    async def go(text: str) -> str:
        """Go to the vertex and return "", or return `text` if it is a Vim command such as `w`."""
        text = text.strip()
        if text in _VIM_COMMANDS and reshaping.find_vertex(view.editor.graph, text) is None:
            return text
        view.editor.go_to(text)
        if text in _VIM_COMMANDS:
            view.tell(f"went to the vertex {text}; ctrl+s saves, and the key q quits", Tone.BAD)
        return ""

    hint = f"A name, or a number from 1 to {view.editor.graph.n:,}. Also w to save, q to quit"
    command = await Prompt("Go to a vertex", hint, go).ask(view)
    if command in ("w", "wq", "x"):
        await late.save(view)
    if command not in ("", "w"):
        view.host.stop()


async def find(view: EditorScreen) -> None:
    """Ask for part of a name, and go to the next vertex that matches, wrapping around.

    A new search goes to the vertex with exactly that name, if there is one.
    """
    from tui.dialogs.fields import Prompt

    graph, cursor, session = view.editor.graph, view.editor.cursor, view.session

    def search(text: str, *, is_new: bool) -> int:
        if is_new and (exact := reshaping.find_vertex(graph, text)) is not None:
            return exact
        runs = (
            blocks(each, "Searching") for each in (range(cursor + 1, graph.n), range(cursor + 1))
        )
        for vertex in chain.from_iterable(chain.from_iterable(runs)):
            if text.casefold() in graph.text(vertex).casefold():
                return vertex
        raise InputError(f"no vertex name contains {quoted(text)}")

    async def accept(typed: str) -> None:
        text = reshaping.typed_name(typed)
        is_new = text != session.last_search
        view.editor.move_to(
            await run_with_progress(view, "Searching", lambda: search(text, is_new=is_new))
        )
        session.last_search = text

    hint = "A name, or a part of one. Search again for the next match"
    await Prompt("Find a vertex", hint, accept, session.last_search).ask(view)


async def turn_page(view: EditorScreen, step: int) -> None:
    """Go to the document's next graph (`step` is 1) or previous one (-1), skipping those that
    cannot be read or do not pass the list's filter.
    """
    document = view.session.document
    if document.family:
        await late.step_to_member(view, step)
        return
    if document.count == 1:
        await late.step_in_bar(view, step)
        return
    listing, among = view.session.own_listing, None
    if listing and listing.filter.text:
        from tui.model.solving.file_listing import FileListing

        assert isinstance(listing, FileListing)
        among = await run_with_progress(
            view, "Filtering", partial(listing.passing, document.snapshot)
        )
    place, page, fault = await run_with_progress(
        view, "Reading", lambda: document.neighbor(step, among)
    )
    rule, notes = view.editor.graph.rule, []
    document.go_to(place, page)
    if view.editor.graph.rule != rule:
        notes.append(f"this graph's rule is {view.editor.graph.rule}")
    if among and listing:
        rank = f"{among.index(place) + 1:,} of {len(among):,}"
        notes.append(f"{rank} that pass the filter {listing.filter.text}; L to change it")
    view.tell("; ".join(notes))
    if fault:
        view.tell(f"skipped {app_message(fault)}", Tone.BAD)
