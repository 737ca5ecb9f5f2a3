"""The list of the orientations in one bar of the census, beside a drawing of the selected one."""

from collections.abc import Sequence

from mdc.basics.wording import format_count
from tui.model.bar_listing import BarListing
from tui.model.command import Command
from tui.model.editing.page import Page
from tui.model.session import Session
from tui.screens.list_screen import REFRESH, PreviewScreen
from tui.widgets.bars import Field
from tui.widgets.panels.bar_table import BarTable


class BarScreen(PreviewScreen):
    """The list of a bar. `place` is the orientation to select at first."""

    table: BarTable
    noun = "orientation"

    def __init__(
        self,
        session: Session,
        commands: Sequence[Command["BarScreen"]],
        listing: BarListing,
        place: int,
    ) -> None:
        super().__init__(session, commands, BarTable(listing, place + 1, session.editor.graph))
        self.outcome = ""
        """What to tell the user in the editor if an orientation was opened, or else ""."""

    @property
    def listing(self) -> BarListing:
        return self.table.listing

    @property
    def graph_count(self) -> int:
        return self.listing.bar.size

    def page_at(self, place: int) -> Page | None:
        word = self.listing.word_if_ready(place)
        return None if word is None else Page(self.listing.bar.oriented(word))

    @property
    def is_filling(self) -> bool:
        return self.listing.is_busy | bool(self.listing.seeking)

    def reload(self) -> None:
        table, followed = self.table, self.table.followed
        table.reload(table.number)
        if followed is None:  # The user has scrolled with the mouse.
            table.followed = None

    def move(self, step: int) -> None:
        """Move the cursor. A move to the last row lets a filter go on that has paused."""
        table = self.table
        table.move(step)
        if table.pending and table.choice >= table.count - 1 and not self.listing.is_busy:
            self.listing.want_more()
            self.apply_filter()

    def draw(self) -> None:
        super().draw()
        if self.listing.seeking:  # Drawing the rows may have just started that job.
            self.poll_while(True, REFRESH / 2)

    def remarks(self) -> list[str]:
        table, remarks = self.table, super().remarks()
        if table.pending:
            tested = format_count(self.graph_count - table.pending)
            more = "" if self.listing.is_busy else "; End tests more"
            remarks.append(f"Incomplete: {tested} of {format_count(self.graph_count)} tested{more}")
        return remarks

    def status_fields(self) -> list[Field]:
        table, bar, look = self.table, self.listing.bar, self.host.look
        count = f"{format_count(bar.size)} orientation{'s' * (bar.size != 1)}"
        short = format_count(bar.size)
        if table.pending:
            short = count = f"{table.count:,} found so far"
        elif table.count < bar.size:
            count, short = (f"{table.count:,} of {each}" for each in (count, short))
        fields = [
            Field(f"{bar.graph.kind}, n = {bar.graph.n:,}", look.accent, importance=3),
            Field(f"χd = {bar.value}", look.strong, importance=8),
            Field(count, look.strong, importance=9, short=short if bar.size > 999 else ""),
        ]
        if job := self.listing.seeking:
            fields.append(Field(job.progress.lower(), look.accent, importance=5))
        elif table.pending and self.listing.is_busy:
            fields.append(Field("filtering…", look.accent, importance=5))
        return fields
