"""The command that opens the list of a family's members, and the keys of that list."""

from bisect import bisect_left, bisect_right
from dataclasses import replace
from functools import cache, partial

from mdc.basics.errors import InputError
from mdc.colorings.solving import find_coloring
from mdc.graphs.rules import DIRECTED, RULES
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort
from tui.commands.editor.exporting import print_text, send_to_clipboard
from tui.commands.editor.rule_keys import ORIENTING_SECONDS
from tui.commands.help_keys import HELP
from tui.commands.list_keys import ARRANGEMENTS, MOVES
from tui.commands.progress import run_with_progress
from tui.commands.shared_keys import QUIT, THEME
from tui.dialogs.copy_as import CopyAsDialog
from tui.dialogs.fields import Prompt, parse_number
from tui.dialogs.menu_dialog import choose
from tui.model.app_wording import app_message
from tui.model.command import Command
from tui.model.solving.family_exports import FAMILY_EXPORTS
from tui.model.solving.family_listing import FamilyListing, listing_of
from tui.model.solving.filtering import NUMBER
from tui.model.solving.member_grid import why_no_grid
from tui.screens.family_screen import FamilyScreen
from tui.screens.full_screen import FullScreen


async def open_family(view: FullScreen) -> None:
    """Show the list of the document's family, or of the family that it was copied from."""
    session = view.session
    if session.document.origin:
        view.tell(session.open(session.document.origin))
    screen = FamilyScreen(session, _FAMILY_COMMANDS)
    screen.message, view.message = view.message, ""
    try:
        await view.open(screen)
    finally:
        screen.listing.stop()
    view.tell(screen.message)


async def step_to_member(view: FullScreen, step: int) -> None:
    """Open the next member (`step` is 1) or the previous one (-1) that passes the list's filter."""
    listing, state = listing_of(view.session), view.session.document.family
    assert state
    listing.load_through(state.value)
    values = sorted(listing.rows().table[NUMBER].tolist())
    at = bisect_right(values, state.value) if step > 0 else bisect_left(values, state.value) - 1
    if not 0 <= at < len(values):
        if listing.filter.text:
            which = "later" if step > 0 else "earlier"
            raise InputError(f"no {which} member is known to pass the filter; L lists them")
        raise InputError(f"this is the {'last' if step > 0 else 'first'} member")
    await _show_member(view, listing, values[at])


async def _show_member(view: FullScreen, listing: FamilyListing, value: int) -> None:
    """Put the member for `value` into the editor. With `least`, that is its best orientation."""
    family, solved = listing.family, listing.solved.get(value)

    def build() -> tuple[Shape, bool]:
        """Return the graph, and whether an orientation that it was given is proved the best."""
        if family.least and (shown := listing.coloring_at(value)):
            return shown.graph, shown.solution.is_proved
        if solved and solved.colored:
            return solved.colored[0], solved.colored[1].is_proved
        graph = family.member(value)
        if not family.least:
            return graph, True
        best = find_coloring(graph, Effort(ORIENTING_SECONDS), least=True)
        return best.graph, best.solution.is_proved

    graph, is_proved = await run_with_progress(view, "Making the graph", build)
    view.session.document.show_member(value, graph)
    if family.least:
        view.tell("the best orientation" + ("" if is_proved else " found, not proved best"))


async def _open(view: FamilyScreen, value: int | None) -> None:
    """Close the list, and show the member for `value` in the editor."""
    if value is None:
        raise InputError("no graph passes the filter")
    await _show_member(view, view.listing, value)
    back = f"Esc or L goes back to {view.listing.family.text}, and an edit makes a copy"
    view.tell("; ".join(filter(None, [view.message, back])))
    view.close()


async def _pass_to_editor(view: FamilyScreen) -> None:
    """Close the list, and let the editor handle the key."""
    await _open(view, view.state.value)
    view.host.inputs.waiting.appendleft(view.key)


async def _go_to(view: FamilyScreen) -> None:
    listing, name = view.listing, view.listing.family.parameter

    async def accept(text: str) -> None:
        value = parse_number(text.strip().removeprefix(name).lstrip(" ="), name)
        listing.family.member_name(value)  # This says why, if the value gives no graph.
        await run_with_progress(view, "Listing", partial(listing.load_through, value))
        if value not in listing.values:
            raise InputError(f"the list ends at {name} = {listing.values[-1]:,}")
        view.table.reload(view.table.number)
        if value not in view.table.rows[NUMBER]:
            raise InputError(f"{name} = {value} is not known to pass the filter")
        view.table.follow(value)

    await Prompt("Go to a member", f"The value of {name}", accept).ask(view)


async def _choose_rule(view: FamilyScreen) -> None:
    family = view.listing.family
    rules = [x for x in RULES.values() if family.expression.is_directed or not x.keeps_directions]
    entries = [(rule.name, rule.gist) for rule in rules]
    entries.append(("best orientation", "the least χd over all orientations"))
    current = len(rules) if family.least else rules.index(family.rule)
    choice = await choose(view, "The rule for the whole family", entries, first=current)
    if choice != current:
        view.change_family([*rules, DIRECTED][choice], least=choice == len(rules))


def _switch_view(view: FamilyScreen) -> None:
    if cause := why_no_grid(view.listing.family):
        raise InputError(cause)
    view.switch_view()


def _copy(view: FamilyScreen) -> None:
    """Copy the theorem, or else the fit, which says that it is not proved."""
    listing = view.listing
    if not (listing.theorem or listing.fit):
        raise InputError("there is no theorem or fit to copy yet; Y copies the table")
    warning = "" if listing.theorem else "this is the fit, not a theorem; "
    send_to_clipboard(view, FAMILY_EXPORTS[0].write(listing), warning)


async def _copy_as(view: FamilyScreen) -> None:
    """Ask what to copy and in which format, with a preview."""
    listing = view.listing

    @cache
    def text_of(choice: int) -> str:
        return FAMILY_EXPORTS[choice].write(listing)

    def preview(choice: int) -> str:
        try:
            return text_of(choice)
        except InputError as error:
            return app_message(error)

    choice = await CopyAsDialog(view.session, [each[:2] for each in FAMILY_EXPORTS], preview).ask(
        view
    )
    text = text_of(choice.format_index)
    (print_text if choice.is_bare else send_to_clipboard)(view, text)


_FAMILY_COMMANDS: list[Command[FamilyScreen]] = [
    *MOVES,
    Command(
        "enter space",
        "Open this member in the editor",
        lambda view: _open(view, view.table.number),
        label="Open",
    ),
    Command("U", "Choose the rule, or the best orientation", _choose_rule, label="Rule"),
    Command("P", "Switch between the picture and a grid of labels", _switch_view, label="Grid"),
    Command("y", "Copy the theorem", _copy, label="Copy"),
    Command("Y", "Copy the theorem, its pattern or the table", _copy_as, label="Copy as"),
    Command(
        "b",
        "Print the theorem, to select it with the mouse",
        lambda view: print_text(view, view.listing.statement),
    ),
    *ARRANGEMENTS,
    Command(":", "Go to a member by its value", _go_to, label="Go to", rank=2),
    Command("n", "New: another family or graph", _pass_to_editor, label="New", rank=1),
    Command("o ctrl+o", "Open a file", _pass_to_editor),
    Command("R", "Resume earlier work", _pass_to_editor),
    THEME,
    HELP,
    Command(
        "escape L",
        "Go back to the editor",
        lambda view: _open(view, view.state.value),
        label="Editor",
        rank=3,
    ),
    replace(QUIT, help="Quit, printing the theorem"),
]
