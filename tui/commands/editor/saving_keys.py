"""The commands that save the document, or export one of its graphs.

Saving writes every graph, and later saves go to the same file. Exporting writes a file too, but the
document still counts as unsaved.
"""

import os
from functools import partial
from pathlib import Path

from mdc import writers
from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from tui.commands.progress import run_with_progress
from tui.dialogs.fields import Prompt, path_prompt
from tui.dialogs.figure_dialog import FigureDialog, figure_remark
from tui.dialogs.menu_dialog import choose
from tui.dialogs.question import Question
from tui.model.command import Command
from tui.model.document import saving
from tui.model.document.document import File
from tui.model.document.exports import EXPORTS, export_chunks
from tui.model.document.typed_paths import relative_to_cwd, typed_path
from tui.model.session import Session
from tui.screens.full_screen import FullScreen

_HINT = (
    "Save as .json, .csv, .d6 or .g6. Export as .txt, or as a figure in .tex, .svg or .dot. ctrl+t "
    "writes a screenshot as .svg instead"
)
_SCREEN = "screen"
"""The format name used here for an SVG screenshot, as opposed to an SVG figure of the graph."""


async def save(view: FullScreen) -> None:
    """Save the document. Ask for a name if it has no file, or the user declines to overwrite it."""
    file = view.session.document.file
    if file is None:
        await save_as(view, is_saving=True)
    elif outcome := await _save_to_own_file(view, file):
        view.tell(outcome)
    else:
        stem = file.path.with_suffix("")
        names = (f"{stem}{ending}.json" for ending in ("", *(f"-{n}" for n in range(2, 1000))))
        await save_as(
            view,
            name=next((each for each in names if not os.path.lexists(each)), ""),
            is_saving=True,
        )


def _keep_chosen_coloring(view: FullScreen, format_name: str | None) -> None:
    """Make a coloring that the user has stepped to part of the document, if the format saves one.

    Stepping is no edit, so otherwise the file and the document would differ.
    """
    browser = view.session.analyzer.browser
    if browser and browser.position and format_name in ("json", "csv"):
        view.editor.recolor(browser.shown.coloring.colors)


async def _save_to_own_file(view: FullScreen, file: File) -> str | None:
    """Save the document to its own file, asking first if that would lose anything.

    Return the message to show, or None if the user wants to save under another name.
    """
    document, name = view.session.document, file.path.name
    _keep_chosen_coloring(view, file.format or saving.native_format(document.source))
    snapshot, get_coloring = document.snapshot, view.session.analyzer.coloring
    objections = await run_with_progress(
        view, "Checking the file", partial(saving.objections, snapshot, file)
    )
    if not objections:
        if snapshot.unsaved:
            task = partial(saving.save_in_place, snapshot, file, get_coloring)
            document.mark_saved(snapshot, await run_with_progress(view, "Saving", task))
        return f"saved {name}" if snapshot.unsaved else f"{name} has no unsaved changes"
    format_name = (
        file.format
        or saving.native_format(snapshot.source)
        or writers.EXTENSIONS.get(file.path.suffix.lower(), "")
    )
    entries = [("Save under another name", "")]
    if format_name in (*saving.DOCUMENT_FORMATS, "text", "dot"):
        entries.append(("Overwrite it", f"as {EXPORTS[format_name].title}"))
    if await choose(view, "Save", entries, f"{name} {'. It '.join(objections)}."):
        return await _save_all(view, file.path, format_name)
    return None


async def _save_all(view: FullScreen, path: Path, format_name: str) -> str:
    """Write every graph to `path`, and return the message to show.

    The document is marked as saved, unless `path` is another file than its own and the format drops
    something, such as the vertex names.
    """
    document = view.session.document
    _keep_chosen_coloring(view, format_name)
    snapshot, get_coloring = document.snapshot, view.session.analyzer.coloring
    task = partial(saving.save_whole, snapshot, path, format_name, get_coloring)
    file, bad_lines = await run_with_progress(view, "Saving", task)
    losses = saving.losses_in(format_name, snapshot, snapshot.pages)
    if losses and not (document.file and document.file.path == file.path):
        return f"exported to {relative_to_cwd(str(path))}, without {losses}"
    document.mark_saved(snapshot, file)
    outcome, lacks = f"saved {relative_to_cwd(str(path))}", [losses] if losses else []
    if bad_lines:
        lacks.append(counted(bad_lines, "bad line"))
    elif snapshot.size > 1:
        outcome += f": {snapshot.size:,} graphs"
    return f"{outcome}, without {' and '.join(lacks)}" if lacks else outcome


async def save_as(
    view: FullScreen, format_name: str | None = None, name: str = "", *, is_saving: bool = False
) -> None:
    """Ask for a file name, then save or export in the format that its extension implies.

    `name` is the file name to suggest. If `format_name` is given, the suggestion has that format's
    extension instead, and the file is only an export: the document stays unsaved.

    `is_saving` means that the user chose Save. The extension then defaults to `.json`, and picking
    an export format brings a warning that the document was not saved.
    """
    document, session = view.session.document, view.session
    view.sync()
    await view.wait_for_layout()
    picture = view.host.export_screenshot()  # Taken now, before the dialog covers the screen.

    async def accept(name: str, *, is_screenshot: bool = False) -> str:
        """Save or export to the file `name`, and return the message to show.

        An SVG file gets a screenshot if `is_screenshot`, and otherwise a drawing of the graph.
        """
        path, file = typed_path(name), document.file
        if is_saving and not path.suffix and not os.path.exists(path):  # noqa: PTH110
            path = Path(f"{path}.json")
        if file and os.path.realpath(path) == os.path.realpath(file.path):
            if format_name is None and (outcome := await _save_to_own_file(view, file)):
                return outcome
            raise InputError("that is the document's own file: give another name")
        chosen = writers.format_for(path)
        if is_screenshot:
            chosen = _SCREEN
        if format_name == "orientation" and chosen == "text":
            chosen = format_name
        is_whole = format_name is None and chosen in saving.DOCUMENT_FORMATS
        if is_whole and document.count > 1:
            entries = [(f"Save all {document.count:,} graphs", ""), ("Export this graph alone", "")]
            is_whole = not await choose(view, f"Save to {path.name}", entries)
        if os.path.isfile(path):  # noqa: PTH113 (Path's can raise)
            await Question("Overwrite", f"{path} exists already. Overwrite it?").ask(view)
        return await (_save_all(view, path, chosen) if is_whole else export(path, chosen))

    async def export(path: Path, chosen: str) -> str:
        page = view.editor.page

        def write() -> None:
            is_picture = chosen == _SCREEN
            saving.write_file(
                path,
                [picture]
                if is_picture
                else export_chunks(session.analyzer.coloring(page), chosen, session.figure),
            )

        await run_with_progress(view, "Exporting", write)
        session.last_export = str(path)
        which = f" graph {document.place + 1:,} of {document.count:,}" if document.count > 1 else ""
        which = " a screenshot" if chosen == _SCREEN else which
        reminder = "; ctrl+s saves the document" if document.is_unsaved else ""
        if is_saving:
            reminder = "; that does not save the document, as .json or .csv would"
        return f"exported{which} to {path}{reminder}"

    async def as_svg(prompt: Prompt[str], *, is_screenshot: bool) -> None:
        if not (typed := prompt.field.value.strip()).lower().endswith(".svg"):
            typed = f"{os.path.splitext(typed)[0] or 'coloring'}.svg"  # noqa: PTH122
        prompt.answer(await accept(typed, is_screenshot=is_screenshot))

    if format_name is not None:
        name = "coloring" + (*EXPORTS[format_name].extensions, ".txt")[0]
    name = name or (str(document.file.path) if document.file else session.last_export)
    if is_saving and writers.EXTENSIONS.get(Path(name).suffix) not in saving.DOCUMENT_FORMATS:
        name = "coloring.json"
    name = relative_to_cwd(name)
    more: list[Command[Prompt[str]]] = [
        Command(
            "ctrl+o",
            "Change the figure's options",
            lambda prompt: prompt.open(FigureDialog(session)),
            label="Figure",
        ),
        Command(
            "ctrl+t", "Export a screenshot", partial(as_svg, is_screenshot=True), label="Screenshot"
        ),
        Command("ctrl+f", "Export the figure as SVG", partial(as_svg, is_screenshot=False)),
    ]
    prompt = path_prompt("Save as, or export", _HINT, accept, name, more)
    prompt.remark = partial(_figure_remark, session)
    view.tell(await prompt.ask(view))


def _figure_remark(session: Session, name: str) -> str:
    """Return a line on the figure's options if the file `name` would get a figure, or else ""."""
    format_name = writers.EXTENSIONS.get(Path(name.strip()).suffix.lower(), "text")
    return figure_remark(format_name, session.figure, "ctrl+o")
