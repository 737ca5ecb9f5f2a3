"""The list screen for a family: its members, the picture of the selected one, and the theorem."""

from asyncio import TimerHandle, get_running_loop
from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widget import Widget

from mdc.basics.wording import counted
from mdc.graphs.rules import Rule
from tui.model.command import Command
from tui.model.document.family import OpenFamily
from tui.model.session import Session
from tui.model.solving.family_listing import BATCH, FamilyListing, listing_of
from tui.model.solving.filtering import NUMBER
from tui.screens.list_screen import REFRESH, ListScreen
from tui.terminal.inputs import Key, Paste
from tui.widgets.bars import NARROW, Field
from tui.widgets.panels.graph_tables import MemberTable
from tui.widgets.panels.member_drawing import Subject, View
from tui.widgets.panels.member_panels import MemberPanel, StatementLines, TitleEdge

_PREPARED = (0, 1, -1, 2, -2)
"""The rows whose pictures are kept ready, counted from the cursor, the most urgent first."""
_WIDE = 130
_FRAME_SECONDS = 0.03
"""The time that a frame gets to reach the terminal, before work for other rows begins."""


class FamilyScreen(ListScreen):
    table: MemberTable

    def __init__(self, session: Session, commands: Sequence[Command["FamilyScreen"]]) -> None:
        listing = listing_of(session)
        state = session.document.family
        assert state
        self._awaited: int | None = state.value if state.cursor is None else state.cursor
        """A member to select once the filter has passed it, unless a key comes first."""
        super().__init__(session, commands, MemberTable(listing, self._awaited))
        self._edge, self._picture, self._statement = TitleEdge(), MemberPanel(), StatementLines()
        self._delayed_work: TimerHandle | None = None
        self._title = ""
        self._view, self._pictured = View.BEST, -1
        """The view of all members, and the value of one whose picture is shown in any case."""
        listing.start()

    @property
    def listing(self) -> FamilyListing:
        return self.table.listing

    @property
    def rule(self) -> Rule:
        return self.listing.rule

    @property
    def state(self) -> OpenFamily:
        assert self.session.document.family
        return self.session.document.family

    def body(self) -> Widget:
        return Horizontal(self.table, Vertical(self._edge, self._picture), id="members")

    def compose(self) -> ComposeResult:
        for widget in super().compose():
            if widget is self.notice:
                yield self._statement
            yield widget

    def opened(self) -> None:
        self._record_state()

    async def handle_input(self, typed: Key | Paste) -> None:
        self._awaited = None
        await super().handle_input(typed)

    def _record_state(self) -> None:
        """Store the cursor and the filter in the document, and autosave it if they have changed."""
        state, number = self.state, self.table.number if self._awaited is None else self._awaited
        cursor = state.value if number is None else number
        new = state._replace(cursor=cursor, filter=self.listing.filter.text)
        if self.is_open and new != state:
            self.session.document.family = new
            self.session.autosave()

    def change_family(self, rule: Rule, *, least: bool) -> None:
        """List the same members under another rule, or with their best orientations."""
        state, self._awaited = self.state, self.table.number
        self.session.document.family = state._replace(
            family=state.family._replace(rule=rule, least=least)
        )
        self.table.listing = listing_of(self.session)
        self.apply_filter()

    def move(self, step: int) -> None:
        """Move the cursor. Under a filter or another order, a move past the end loads more rows."""
        table, listing = self.table, self.listing
        if not listing.is_in_order and table.choice + step >= table.count and not listing.is_busy:
            listing.load(len(listing.values) + BATCH)
            self.apply_filter()
        table.move(step)
        self._load_ahead()

    def switch_view(self) -> None:
        """Show the grids in place of the pictures, or the reverse."""
        value = self.table.number
        # The drawing may lag behind the keys, so it decides only if no view has been chosen.
        is_grid = value != self._pictured and (self._view is View.GRID or self._picture.shows_grid)
        if not is_grid:
            self._view, self._pictured = View.GRID, -1
        elif value is not None:
            self._view, self._pictured = View.BEST, value

    def _load_ahead(self) -> None:
        """Load two pages of members beyond the cursor, if the list shows all in order."""
        table, listing = self.table, self.listing
        wanted = table.choice + 2 * self._page
        if listing.is_in_order and listing.has_more and wanted > table.count:
            listing.load(wanted)
            followed = table.followed
            table.reload(table.number)
            table.followed = followed

    @property
    def _page(self) -> int:
        return self.app.size.height

    @property
    def is_filling(self) -> bool:
        return self.listing.is_busy | self.listing.is_proving

    def reload(self) -> None:
        table, followed = self.table, self.table.followed
        table.reload(table.number if self._awaited is None else self._awaited)
        if table.number == self._awaited:
            self._awaited = None
        if followed is None:  # The user has scrolled with the wheel.
            table.followed = None

    def update_layout(self) -> None:
        (width, height), listing, look = self.app.size, self.listing, self.host.look
        self.set_class(width < NARROW, "-list-alone")
        self.set_class(width >= _WIDE, "-wide")
        style = look.strong if listing.theorem else look.text
        self._statement.show(listing.statement, style, listing.proof_state, width, height // 3)
        super().update_layout()

    def _layout_key(self) -> object:
        return super()._layout_key(), self._statement.line_count

    def draw(self) -> None:
        table, listing = self.table, self.listing
        self._load_ahead()
        self._record_state()
        table.repaint()
        self._draw_member()
        family = listing.family
        if (title := f"{family.text}, {family.rule_name}") != self._title:
            self._title, table.border_title = title, Content(self.host.displayable(title))
        self.status_line.show(self._status_fields())
        if self._picture.is_ready:
            # What is in view is done. Work for the next rows must not slow the frame of this key.
            if not self._delayed_work:
                self._delayed_work = get_running_loop().call_later(_FRAME_SECONDS, self._start_work)
        else:
            self._start_work()

    def _start_work(self) -> None:
        """Have the rows near the cursor solved, and the pictures of the nearest drawn."""
        table, listing, self._delayed_work = self.table, self.listing, None
        if not (self.is_open and self.is_attached):
            return
        rows = (row for step in _PREPARED if 0 <= (row := table.choice + step) < table.count)
        near = (self._subject(int(table.rows[NUMBER, row])) for row in rows)
        wake = partial(self.host.call_soon, self.host.inputs.wake)
        self._picture.prepare(list(filter(None, near)), wake)
        listing.focus_on(table.number, self._page)
        self._was_busy |= listing.is_busy
        self.poll_while(self._was_busy, REFRESH / 2)

    def _subject(self, value: int) -> Subject | None:
        """Return what to draw for a member, or None if it has neither a coloring nor a pattern."""
        listing, member = self.listing, self.listing.solved.get(value)
        if not ((member and member.colored) or listing.has_pattern(value)):
            return None
        view = View.PICTURE if value == self._pictured else self._view
        return Subject(listing, value, member is not None, listing.colorings, view)

    def _draw_member(self) -> None:
        """Show the selected member under its name, or say why it is not shown."""
        value, listing, panel, title = self.table.number, self.listing, self._picture, ""
        panel.subject, panel.remark = None, "No member to show."
        if value is not None:
            title, panel.remark = listing.family.member_name(value), "…"
            panel.subject, member = self._subject(value), listing.solved.get(value)
            if member and not listing.has_pattern(value):
                if member.failure:
                    panel.remark = f"Not solved: {member.failure}."
                elif not member.colored:
                    panel.remark = "This graph is too large to draw here. Enter opens it."
                elif not (solution := member.colored[1]).is_proved:
                    title += f": {solution.color_count} colors, not proved"
        self._edge.title = title
        self._edge.repaint()
        panel.repaint()

    def _status_fields(self) -> list[Field]:
        table, listing, look = self.table, self.listing, self.host.look
        family = listing.family
        rule = family.rule_name if family.least else f"rule: {family.rule_name}"
        fields = [
            Field(family.text, look.accent, importance=4),
            Field(rule, look.text, importance=8, short=family.rule_name),
        ]
        if table.number is not None:
            fields.append(Field(f"{family.parameter} = {table.number}", look.strong, importance=9))
        if not listing.is_in_order:
            first = f"the first {counted(len(listing.values), 'member')}"
            text = f"{table.count:,} of {first}" if listing.filter.text else first
            fields.append(Field(text, look.text, importance=7))
            if table.pending:
                fields.append(Field("solving…", look.accent, importance=6))
            elif listing.has_more:
                fields.append(Field("more come at the end", look.muted, importance=1))
        return fields
