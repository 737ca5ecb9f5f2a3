"""The graphs of the document, one a line."""

import time
from collections.abc import Sequence

from rich.segment import Segment
from textual.containers import Container
from textual.widget import Widget

from mdc.basics.wording import counted
from mdc.surveys.family_solving import NO_NUMBER
from tui.model.command import Command
from tui.model.session import Session
from tui.model.solving.listing import BAD, COLUMNS, PENDING, PLACE, Listing
from tui.screens.full_screen import FullScreen
from tui.widgets.bars import Field
from tui.widgets.lines import Line
from tui.widgets.look import Tone
from tui.widgets.panels.menu import Chooser

_STATES = {PENDING: "…", BAD: "bad line"}
_REFRESH = 0.25


class GraphTable(Chooser):
    heading_height = 1

    def __init__(self, listing: Listing, here: int, edited: frozenset[int]) -> None:
        super().__init__(0)
        self._listing, self._here, self._edited = listing, here, edited
        self.border_title = "Graphs"
        self.rows, self.pending = listing.table()
        self.count = self.rows.shape[1]
        self.follow(here)

    @property
    def place(self) -> int | None:
        """That of the chosen graph."""
        return int(self.rows[PLACE, self.choice]) - 1 if self.count else None

    def reload(self, place: int | None) -> None:
        """The choice goes to the graph at `place` if that is listed, and else to the top."""
        self.rows, self.pending = self._listing.table()
        self.count = self.rows.shape[1]
        self.follow(place)

    def follow(self, place: int | None) -> None:
        is_there = place is not None and self.count
        self.followed = self.choice = (
            int((self.rows[PLACE] == (place or 0) + 1).argmax()) if is_there else 0
        )

    def _cells(self, texts: Sequence[str], width: int) -> str:
        return (
            "".join(self.spell(text).rjust(min(12, (width - 2) // len(COLUMNS))) for text in texts)
            + " "
        )

    def item_lines(self, item: int, width: int) -> list[Line]:
        (number, *values), look = self.rows[:, item].tolist(), self.look
        texts = [f"{number:,}", *(_STATES.get(value, f"{value:,}") for value in values)]
        if values[-1] == NO_NUMBER:
            texts[-1] = "unproved"
        remarks = []
        if number - 1 == self._here:
            remarks.append("in the editor")
        if number - 1 in self._edited:
            remarks.append("edited")
        is_chosen = item == self.choice
        return [
            [
                Segment("▸" if is_chosen else " ", look.accent),
                Segment(self._cells(texts, width), look.cursor if is_chosen else look.text),
                Segment("  " + ", ".join(remarks) if width > 72 else "", look.muted),
            ]
        ]

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        titles, listing = list(COLUMNS), self._listing
        titles[listing.sorted_by] = "↑↓"[listing.descends] + " " + titles[listing.sorted_by]
        nothing = [
            Segment(
                " No graph passes the filter" + (" so far" if self.pending else ""), self.look.muted
            )
        ]
        return [
            [Segment(" " + self._cells(titles, width), self.look.strong)],
            *(lines or [nothing]),
        ]

    def item_at(self, y: int) -> int | None:
        return super().item_at(y - self.heading_height)


class ListScreen(FullScreen):
    def __init__(
        self, session: Session, commands: Sequence[Command["ListScreen"]], listing: Listing
    ) -> None:
        super().__init__(session, commands)
        self.listing, document = listing, session.document
        self._was_busy, self._reloaded = listing.is_busy, time.monotonic()
        self.table = GraphTable(listing, document.place, document.work.unsaved)

    def body(self) -> Widget:
        return Container(self.table)

    def fit(self) -> None:
        if self.message:
            super().fit()
        else:
            text = f"Filter: {self.listing.filter}" if self.listing.filter else ""
            self.notice.show(text, Tone.MUTED, self.app.size.width)

    def draw(self) -> None:
        table, look, document = self.table, self.host.look, self.session.document
        is_busy = self.listing.is_busy
        if self._was_busy and (not is_busy or time.monotonic() > self._reloaded + _REFRESH):
            table.reload(table.place if table.choice else None)
            self._was_busy, self._reloaded = is_busy, time.monotonic()
        table.repaint()
        shown = f"{table.count:,} of " if table.count < document.count else ""
        fields = [
            Field(document.name + ("*" if document.is_unsaved else ""), look.accent, importance=3),
            Field(shown + counted(document.count, "graph"), look.strong, importance=9),
        ]
        if table.pending:
            fields.append(Field(f"solving… {table.pending:,} to go", look.accent, importance=5))
        self.status_line.show(fields)
        self.poll_while(is_busy, _REFRESH)
