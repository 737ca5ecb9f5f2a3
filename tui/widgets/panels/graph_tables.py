"""The tables of the list screens: the graphs of a file, and the members of a family."""

from collections.abc import Sequence

from rich.segment import Segment

from mdc.surveys.batch_solving import NO_NUMBER
from mdc.writers.path_cycle_output import bar
from tui.model.solving.family_listing import FamilyListing
from tui.model.solving.file_listing import FileListing
from tui.model.solving.filtering import CHI, NUMBER, ORDER, SIZE
from tui.model.solving.listing import BAD, PENDING, Listing
from tui.widgets.lines import Line, width_of
from tui.widgets.panels.menu import Chooser

_WIDE_ENOUGH_FOR_SIZE = 50
_ROOM_FOR_THE_WORD = 14


class GraphTable(Chooser):
    """The base class of the tables. A row is known by its *number*, its first entry."""

    heading_height = 1

    def __init__(self, listing: Listing, number: int | None) -> None:
        super().__init__(0)
        self.listing = listing
        self.reload(number)

    @property
    def number(self) -> int | None:
        """The number of the selected row, or None if the table is empty."""
        return self.number_at(self.choice) if self.count else None

    def fetch_rows(self) -> None:
        """Take the listing's rows, and set `count`, `pending` and `undecided`."""
        self.rows, self.pending, self.undecided = self.listing.rows()
        self.count = self.rows.shape[1]

    def number_at(self, item: int) -> int:
        return int(self.rows[NUMBER, item])

    def item_of(self, number: int) -> int | None:
        """Return the index of the row with this number, or None if there is none."""
        return next(map(int, (self.rows[NUMBER] == number).nonzero()[0]), None)

    def reload(self, number: int | None) -> None:
        """Fetch the rows again, and select the one with this number, or else the first."""
        self.fetch_rows()
        self.follow(number)

    def follow(self, number: int | None) -> None:
        """Select the row with this number, or the first row if there is none."""
        self.followed = self.choice = 0 if number is None else self.item_of(number) or 0

    def choose(self, item: int) -> None:
        """Select `item`. The screen then paints the table, which is quicker than a refresh."""
        self.followed = self.choice = max(0, min(item, self.count - 1))
        self.host.inputs.wake()

    def titles(self) -> list[str]:
        raise NotImplementedError

    def cells(self, texts: Sequence[str], width: int) -> str:
        """Return `texts`, one for each column, right-aligned in the columns as one string."""
        raise NotImplementedError

    def row_line(self, item: int, texts: Sequence[str], width: int) -> Line:
        look, is_chosen = self.look, item == self.choice
        return [
            Segment("▸" if is_chosen else " ", look.accent),
            Segment(self.cells(texts, width), look.cursor if is_chosen else look.text),
        ]

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        listing, titles = self.listing, self.titles()
        titles[listing.sorted_by] = "↑↓"[listing.is_descending] + " " + titles[listing.sorted_by]
        nothing = " No graph passes the filter" + (" so far" if self.pending else "")
        return [
            [Segment(" " + self.cells(titles, width), self.look.strong)],
            *(lines or [[Segment(nothing, self.look.muted)]]),
        ]

    def item_at(self, y: int) -> int | None:
        return super().item_at(y - self.heading_height)


def _entry_text(entry: int) -> str:
    return "…" if entry == PENDING else f"{entry:,}"


class FileTable(GraphTable):
    """The table of a document's graphs. `here` is the index of the graph that is open in the
    editor, and `edited` holds the indices of those with unsaved changes.
    """

    listing: FileListing

    def __init__(self, listing: FileListing, here: int, edited: frozenset[int]) -> None:
        super().__init__(listing, here + 1)
        self._here, self._edited = here, edited
        self.border_title = "Graphs"

    def titles(self) -> list[str]:
        return ["graph", "n", self.listing.link_noun, self.listing.rule.symbol]

    def cells(self, texts: Sequence[str], width: int) -> str:
        column = min(12, (width - 11) // len(self.rows))
        first, *rest = (f" {self.displayable(text)}" for text in texts)
        return first.rjust(column + 2) + "".join(text.rjust(column) for text in rest) + " "

    def item_lines(self, item: int, width: int) -> list[Line]:
        entries = self.rows[:, item].tolist()
        texts, place = list(map(_entry_text, entries)), entries[NUMBER] - 1
        if entries[CHI] == BAD:
            texts[1:] = ["bad line"]
        elif entries[CHI] == NO_NUMBER:
            texts[CHI] = "unproved"
        elif (symbol := self.listing.rule_at(place).symbol) != self.listing.rule.symbol:
            # This graph has another kind of coloring than the column's title says, so show its own
            # symbol, such as χtd.
            texts[CHI] = f"{symbol} {texts[CHI]}"
        marks = {"open": place == self._here, "edited": place in self._edited}
        remark = ", ".join(word for word, holds in marks.items() if holds)
        remark = " " + (remark if width >= 64 else remark.rpartition(" ")[2])
        return [[*self.row_line(item, texts, width), Segment(remark, self.look.muted)]]


class MemberTable(GraphTable):
    """The table of a family's members, with a bar for each number."""

    listing: FamilyListing

    def titles(self) -> list[str]:
        family, listing = self.listing.family, self.listing
        size = "edges" if family.least else listing.link_noun
        return [family.parameter, "order", size, listing.symbol]

    def cells(self, texts: Sequence[str], width: int) -> str:
        shown = [NUMBER, ORDER, *[SIZE] * (width >= _WIDE_ENOUGH_FOR_SIZE), CHI]
        cells = (texts[at] if texts[at].isascii() else self.displayable(texts[at]) for at in shown)
        return "".join(map(str.rjust, cells, (self._widths[at] for at in shown))) + " "

    def item_lines(self, item: int, width: int) -> list[Line]:
        return [
            []
        ]  # The columns and bars depend on all the visible rows, so `decorate` draws them.

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        shown = range(self.top, self.top + len(lines))
        entries = self.rows[:, shown.start : shown.stop].T.tolist()
        texts = list(map(self._texts, entries))
        # Each title keeps room for the arrow that marks the sorted column.
        self._widths = [
            max([len(self.displayable(title)) + 2, *(len(row[at]) + 1 for row in texts), 5])
            for at, title in enumerate(self.titles())
        ]
        self._widths[self.listing.sorted_by] += len(self.displayable("↑")) - 1
        lines = [self.row_line(item, own, width) for item, own in zip(shown, texts, strict=True)]
        if lines:
            self._add_bars(lines, entries, width - width_of(lines[0]) - 2)
        return super().decorate(lines, width, height)

    def _add_bars(self, lines: list[Line], entries: list[list[int]], room: int) -> None:
        """Append to each line the bar for its number, and a mark if the number is an exception."""
        look, exceptions = self.look, self.listing.exceptions
        largest = max(row[CHI] for row in entries)
        word = " exception" if room >= _ROOM_FOR_THE_WORD else " exc."
        # The bars are scaled so that the word fits after those of the exceptions.
        if marked := [row[CHI] for row in entries if row[NUMBER] in exceptions and row[CHI] > 0]:
            room = min(room, (room - len(word)) * largest // max(marked))
        for line, row in zip(lines, entries, strict=True):
            drawn = ""
            if row[CHI] > NO_NUMBER and room > 0:
                drawn = bar(row[CHI], largest, room, ascii_only=self.host.ascii_only)
            if row[NUMBER] in exceptions:
                line += Segment(f" {drawn}", look.hues[3]), Segment(word, look.text)
            else:
                line.append(Segment(f" {drawn}", look.hues[2]))

    def _texts(self, entries: list[int]) -> list[str]:
        """Return the text of each entry of a row. An unproved number is given as its bounds."""
        texts = ["-" if entry == BAD else _entry_text(entry) for entry in entries]
        if entries[CHI] == NO_NUMBER and (bounds := self.listing.bounds_at(entries[NUMBER])):
            texts[CHI] = f"{bounds[0]}..{bounds[1]}"
        return texts
