"""The command that opens the list of the document's graphs, and the list screen's keys."""

import asyncio
from concurrent.futures import wait
from functools import partial

from mdc.basics.errors import InputError
from tui.commands import progress
from tui.commands.help_keys import HELP
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.dialogs.fields import Prompt, parse_number
from tui.model.command import Command
from tui.model.solving.listing import COLUMNS, PLACE, Listing
from tui.screens.full_screen import FullScreen
from tui.screens.list_screen import ListScreen


async def open_list(view: FullScreen) -> None:
    """Show the list screen, solving the document's graphs in the background while it is open."""
    session, document = view.session, view.session.document
    if session.listing is None or session.listing[0] is not document:
        session.listing = document, Listing(document.snapshot)
    listing = session.listing[1]
    await asyncio.to_thread(
        wait, [listing.start(document.snapshot).future], progress.DIALOG_DELAY / 4
    )
    screen = ListScreen(session, LIST_COMMANDS, listing)
    try:
        await view.open(screen)
    finally:
        screen.analyzer.stop()
        listing.stop()


async def _by_pages(view: ListScreen, pages: int) -> None:
    await view.wait_for_layout()
    view.table.move(pages * max(view.table.size.height - 1, 1))


def _sort(view: ListScreen) -> None:
    """Sort by the column to the left of the current sort column, wrapping around."""
    view.listing.sorted_by = (view.listing.sorted_by - 1) % len(COLUMNS)
    view.table.reload(None)


def _reverse(view: ListScreen) -> None:
    view.listing.is_descending = not view.listing.is_descending
    view.table.reload(None)


async def _filter(view: ListScreen) -> None:
    async def accept(text: str) -> None:
        view.listing.set_filter(text)

    examples = f"n=7 {view.listing.link_noun}>6 chi<=3"
    symbol = view.listing.rule.symbol
    hint = f"{symbol} as 3 or 3..5, or conditions such as {examples}. Leave it empty to show all"
    await Prompt("Filter", hint, accept, view.listing.filter).ask(view)
    view.table.reload(view.table.place)


async def _open(view: ListScreen) -> None:
    """Open the selected graph in the editor, and close the list."""
    if (place := view.table.place) is None:
        raise InputError("no graph passes the filter")
    document = view.session.document
    document.go_to(
        place,
        await progress.run_with_progress(view, "Reading", partial(document.snapshot.page, place)),
    )
    view.close()


async def _go_to(view: ListScreen) -> None:
    count = view.session.document.count

    async def accept(text: str) -> None:
        if not 1 <= (number := parse_number(text, "the number")) <= count:
            raise InputError(f"the graphs are numbered from 1 to {count:,}")
        if number not in view.table.rows[PLACE]:
            raise InputError(f"graph {number:,} does not pass the filter")
        view.table.follow(number - 1)

    await Prompt("Go to a graph", f"A number from 1 to {count:,}", accept).ask(view)


LIST_COMMANDS: list[Command[ListScreen]] = [
    Command("up k", "The graph above", lambda view: view.table.move(-1)),
    Command("down j", "The graph below", lambda view: view.table.move(1)),
    Command("pageup", "Page up", lambda view: _by_pages(view, -1)),
    Command("pagedown", "Page down", lambda view: _by_pages(view, 1)),
    Command("home g", "The first graph", lambda view: view.table.move(-FAR)),
    Command("end G", "The last graph", lambda view: view.table.move(FAR)),
    Command("enter space", "Edit this graph", _open, label="Open"),
    Command("s", "Sort by the next of: colors, arcs, n, file order", _sort, label="Sort"),
    Command("r", "Reverse the order", _reverse, label="Reverse"),
    Command("/ f", "Filter", _filter, label="Filter"),
    Command(":", "Go to a graph by its number", _go_to, label="Go to"),
    HELP,
    back_command("escape L"),
    QUIT,
]
