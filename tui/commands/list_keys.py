"""The command that opens the list of a file's graphs, and the keys that all lists share."""

import asyncio
import re
from concurrent.futures import wait
from functools import partial

from mdc.basics.errors import InputError
from mdc.basics.wording import format_count
from tui.commands import progress
from tui.commands.help_keys import HELP
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.dialogs.fields import Prompt, parse_number
from tui.model.command import Command
from tui.model.solving.file_listing import FileListing
from tui.screens.full_screen import FullScreen
from tui.screens.list_screen import FileScreen, ListScreen, PreviewScreen


async def open_list(view: FullScreen) -> None:
    """Show the list screen, solving the document's graphs in the background while it is open."""
    session, document = view.session, view.session.document
    listing = session.own_listing
    if not isinstance(listing, FileListing):
        listing = FileListing(document.snapshot)
        session.listing = document, listing
    listing.take_edits(document.snapshot)
    await asyncio.to_thread(wait, [listing.start().future], progress.DIALOG_DELAY / 4)
    await show(view, FileScreen(session, _FILE_COMMANDS, listing))


async def show(view: FullScreen, screen: PreviewScreen) -> None:
    """Open `screen` over `view`, and stop its background work when it closes."""
    try:
        await view.open(screen)
    finally:
        screen.analyzer.stop()
        screen.listing.stop()


async def _by_pages(view: ListScreen, pages: int) -> None:
    await view.wait_for_layout()
    view.move(pages * max(view.table.size.height - 1, 1))


def _sort(view: ListScreen) -> None:
    columns = view.listing.sort_columns
    view.listing.sorted_by = columns[(columns.index(view.listing.sorted_by) + 1) % len(columns)]
    view.table.reload(None)


def reverse(view: ListScreen) -> None:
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


async def _go_to(view: PreviewScreen) -> None:
    count, noun = view.graph_count, view.noun
    last = f"{count:,}" if count < 10**40 else f"about {format_count(count)}"

    async def accept(text: str) -> None:
        # A census numbers its orientations with more digits than `parse_number` takes.
        digits = re.fullmatch(r"[0-9]{1,1000}", re.sub("[,_ ]", "", text))
        number = int(digits[0]) if digits else parse_number(text, "the number")
        if not 1 <= number <= count:
            raise InputError(f"the {noun}s are numbered from 1 to {last}")
        if view.table.item_of(number) is None:
            verb = (
                "has not passed the filter so far"
                if view.table.pending
                else "does not pass the filter"
            )
            raise InputError(f"{noun} {format_count(number)} {verb}")
        view.table.follow(number)

    await Prompt("Go to a graph", f"A number from 1 to {last}", accept).ask(view)


MOVES: list[Command[ListScreen]] = [
    Command("up k", "The graph above", lambda view: view.move(-1)),
    Command("down j", "The graph below", lambda view: view.move(1)),
    Command("pageup", "Page up", lambda view: _by_pages(view, -1)),
    Command("pagedown", "Page down", lambda view: _by_pages(view, 1)),
    Command("home g", "The first graph", lambda view: view.move(-FAR - view.table.count)),
    Command("end G", "The last graph", lambda view: view.move(FAR + view.table.count)),
]
FILTER = Command[ListScreen]("/ f", "Filter by a condition", _filter, label="Filter", rank=1)
GO_TO = Command[PreviewScreen](":", "Go to a graph by its number", _go_to, label="Go to", rank=2)
ARRANGEMENTS: list[Command[ListScreen]] = [
    Command("s", "Sort by the next column", _sort, label="Sort", rank=2),
    Command("r", "Reverse the order", reverse, label="Reverse", rank=2),
    FILTER,
]
_FILE_COMMANDS: list[Command[FileScreen]] = [
    *MOVES,
    Command("enter space", "Edit this graph", _open, label="Open"),
    *ARRANGEMENTS,
    GO_TO,
    HELP,
    back_command("escape L"),
    QUIT,
]
