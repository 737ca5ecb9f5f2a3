"""The command that opens the list of a file's graphs, and the keys that all lists share."""

import asyncio
from concurrent.futures import wait
from functools import partial

from mdc.basics.errors import InputError
from tui.commands import progress
from tui.commands.help_keys import HELP
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.dialogs.fields import Prompt, parse_number
from tui.model.command import Command
from tui.model.solving.file_listing import FileListing
from tui.model.solving.filtering import NUMBER
from tui.screens.full_screen import FullScreen
from tui.screens.list_screen import FileScreen, ListScreen


async def open_list(view: FullScreen) -> None:
    """Show the list screen, solving the document's graphs in the background while it is open."""
    session, document = view.session, view.session.document
    listing = session.own_listing
    if not isinstance(listing, FileListing):
        listing = FileListing(document.snapshot)
        session.listing = document, listing
    listing.take_edits(document.snapshot)
    await asyncio.to_thread(wait, [listing.start().future], progress.DIALOG_DELAY / 4)
    screen = FileScreen(session, _FILE_COMMANDS, listing)
    try:
        await view.open(screen)
    finally:
        screen.analyzer.stop()
        listing.stop()


async def _by_pages(view: ListScreen, pages: int) -> None:
    await view.wait_for_layout()
    view.move(pages * max(view.table.size.height - 1, 1))


def _sort(view: ListScreen) -> None:
    columns = view.listing.sort_columns
    view.listing.sorted_by = columns[(columns.index(view.listing.sorted_by) + 1) % len(columns)]
    view.table.reload(None)


def _reverse(view: ListScreen) -> None:
    view.listing.is_descending = not view.listing.is_descending
    view.table.reload(None)


async def _filter(view: ListScreen) -> None:
    listing = view.listing

    async def accept(text: str) -> None:
        listing.set_filter(text)

    n, symbol = listing.parameter or "n", listing.rule.symbol
    hint = (
        f"{symbol} as 3 or 3..5, comparisons such as {n}=7 {listing.link_noun}>6, or any condition "
        f"of mdc table, such as chi_d > gamma + 1 and planar. As there, chi_d is {symbol}, and chi "
        "is the chromatic number χ. Leave it empty to show all."
    )
    await Prompt("Filter", hint, accept, listing.filter.text).ask(view)
    view.apply_filter()


async def _open(view: FileScreen) -> None:
    """Open the selected graph in the editor, and close the list."""
    if (place := view.place) is None:
        raise InputError("no graph passes the filter")
    document = view.session.document
    document.go_to(
        place,
        await progress.run_with_progress(view, "Reading", partial(document.snapshot.page, place)),
    )
    view.close()


async def _go_to(view: FileScreen) -> None:
    count = view.session.document.count

    async def accept(text: str) -> None:
        if not 1 <= (number := parse_number(text, "the number")) <= count:
            raise InputError(f"the graphs are numbered from 1 to {count:,}")
        if number not in view.table.rows[NUMBER]:
            raise InputError(f"graph {number:,} does not pass the filter")
        view.table.follow(number)

    await Prompt("Go to a graph", f"A number from 1 to {count:,}", accept).ask(view)


MOVES: list[Command[ListScreen]] = [
    Command("up k", "The graph above", lambda view: view.move(-1)),
    Command("down j", "The graph below", lambda view: view.move(1)),
    Command("pageup", "Page up", lambda view: _by_pages(view, -1)),
    Command("pagedown", "Page down", lambda view: _by_pages(view, 1)),
    Command("home g", "The first graph", lambda view: view.move(-FAR)),
    Command("end G", "The last graph", lambda view: view.move(FAR)),
]
ARRANGEMENTS: list[Command[ListScreen]] = [
    Command("s", "Sort by the next column", _sort, label="Sort", rank=2),
    Command("r", "Reverse the order", _reverse, label="Reverse", rank=2),
    Command("/ f", "Filter by a condition", _filter, label="Filter", rank=1),
]
_FILE_COMMANDS: list[Command[FileScreen]] = [
    *MOVES,
    Command("enter space", "Edit this graph", _open, label="Open"),
    *ARRANGEMENTS,
    Command(":", "Go to a graph by its number", _go_to, label="Go to", rank=2),
    HELP,
    back_command("escape L"),
    QUIT,
]
