"""The commands of the list of a census bar's orientations, and `[` and `]` among them."""

from functools import partial

from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from tui.commands import list_keys
from tui.commands.help_keys import HELP
from tui.commands.progress import run_with_progress
from tui.commands.shared_keys import QUIT, back_command
from tui.model.bar_listing import BarListing
from tui.model.command import Command
from tui.model.document.document import Document, Snapshot
from tui.model.editing.page import Page
from tui.screens.bar_screen import BarScreen
from tui.screens.full_screen import FullScreen


async def open_bar(view: FullScreen, listing: BarListing, origin: str) -> str:
    """Show the list over `view`, which the help calls `origin`.

    Return a message for the editor if an orientation was opened there, or else "".
    """
    commands: list[Command[BarScreen]] = [*_BAR_COMMANDS, back_command("escape L", to=origin), QUIT]
    listing.start()
    screen = BarScreen(view.session, commands, listing, listing.place)
    await list_keys.show(view, screen)
    return screen.outcome


def _own_bar(view: FullScreen) -> BarListing:
    """Return the list from which the editor's document was opened."""
    listing = view.session.own_listing
    assert isinstance(listing, BarListing)
    return listing


async def reopen_bar(view: FullScreen) -> None:
    view.tell(await open_bar(view, _own_bar(view), "the editor"))


async def _open(view: BarScreen) -> None:
    """Put the selected orientation into the editor, and close the list.

    The first one becomes a new document, so that `]` need not mean two things in a file or family.
    """
    listing, session = view.listing, view.session
    if (place := view.place) is None:
        raise InputError("no orientation passes the filter" + " so far" * bool(view.table.pending))
    word = listing.word_if_ready(place)
    if word is None:
        word = await run_with_progress(view, "Finding it", partial(listing.bar.word_at, place))
    graph, listing.place = listing.bar.oriented(word), place
    notes = [listing.describe(place), "] is the next, and u goes back"]
    if session.own_listing is listing:
        session.editor.rewrite(graph)
    else:
        notes.append(session.open(Document(Snapshot({0: Page(graph)}))))
        session.listing = session.document, listing
    view.outcome = "; ".join(filter(None, notes))
    view.close()


async def step_in_bar(view: FullScreen, step: int) -> None:
    """Put the next orientation that passes the filter into the editor, or the previous one."""
    listing = _own_bar(view)
    place, word, undecided = await run_with_progress(
        view, "Filtering", partial(listing.neighbor, step)
    )
    view.editor.rewrite(listing.bar.oriented(word))
    listing.place, notes = place, [listing.describe(place)]
    if listing.filter.text:
        notes.append(f"it passes the filter {listing.filter.text}; L to change it")
    if undecided:
        notes.append(f"{counted(undecided, 'orientation')} left out as undecided")
    view.tell("; ".join(notes))


def _reverse(view: BarScreen) -> None:
    """Reverse the list. An unfinished filter goes on from the end that is now at the top."""
    list_keys.reverse(view)
    view.apply_filter()


_BAR_COMMANDS: list[Command[BarScreen]] = [
    *list_keys.MOVES,
    Command("enter space", "Edit this orientation; ] is then the next", _open, label="Open"),
    Command("r", "Reverse the order", _reverse, label="Reverse", rank=2),
    list_keys.FILTER,
    list_keys.GO_TO,
    HELP,
]
