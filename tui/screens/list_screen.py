"""The list screen: a table of the document's graphs, beside a drawing of the selected one.

A graph's "place" is its index in the document, counting from 0.
"""

import time
from collections.abc import Sequence

from rich.segment import Segment
from textual.containers import Container
from textual.widget import Widget

from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.surveys.family_solving import NO_NUMBER
from tui.model.command import Command
from tui.model.editing.editor import Editor
from tui.model.session import Session
from tui.model.solving.analysis import Analyzer
from tui.model.solving.listing import BAD, COLUMNS, PENDING, PLACE, SIZE, Listing
from tui.screens.full_screen import FullScreen
from tui.widgets.bars import NARROW, Field
from tui.widgets.lines import Line
from tui.widgets.look import Tone
from tui.widgets.panels.menu import Chooser
from tui.widgets.panels.scene_panels import ClassesPanel, GraphPanel, VertexClicked, show_scene
from tui.widgets.scene import Scene

_STATES = {PENDING: "…"}
_CELLS_PER_VERTEX = 70
"""A graph is drawn as a 2D picture only if the window has this many character cells per vertex."""
_REFRESH = 0.25
"""The seconds between reloads of the table while graphs are being solved."""


class GraphTable(Chooser):
    """The table of graphs. `here` is the index of the graph that is open in the editor, and
    `edited` holds the indices of those with unsaved changes.
    """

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
        """The selected graph's index in the document, or None if the table is empty."""
        return int(self.rows[PLACE, self.choice]) - 1 if self.count else None

    def reload(self, place: int | None) -> None:
        """Fetch the rows again, and select the graph with index `place`, or else the first row."""
        self.rows, self.pending = self._listing.table()
        self.count = self.rows.shape[1]
        self.follow(place)

    def follow(self, place: int | None) -> None:
        """Select the graph with index `place` in the document, or the first row if not listed."""
        is_there = place is not None and self.count
        self.followed = self.choice = (
            int((self.rows[PLACE] == (place or 0) + 1).argmax()) if is_there else 0
        )

    def _cells(self, texts: Sequence[str], width: int) -> str:
        """Return `texts` right-aligned in the table's columns, as one string."""
        column = min(12, (width - 11) // len(COLUMNS))
        first, *rest = (f" {self.displayable(text)}" for text in texts)
        return first.rjust(column + 2) + "".join(text.rjust(column) for text in rest) + " "

    def item_lines(self, item: int, width: int) -> list[Line]:
        (number, *values), look = self.rows[:, item].tolist(), self.look
        texts = [f"{number:,}", *(_STATES.get(value, f"{value:,}") for value in values)]
        if values[-1] == BAD:
            texts[1:] = ["bad line"]
        elif values[-1] == NO_NUMBER:
            texts[-1] = "unproved"
        elif (symbol := self._listing.rule_at(number - 1).symbol) != self._listing.rule.symbol:
            # This graph has another kind of coloring than the column's title says, so show its own
            # symbol, such as χtd.
            texts[-1] = f"{symbol} {texts[-1]}"
        marks = {"open": number - 1 == self._here, "edited": number - 1 in self._edited}
        remark = ", ".join(word for word, holds in marks.items() if holds)
        is_chosen = item == self.choice
        return [
            [
                Segment("▸" if is_chosen else " ", look.accent),
                Segment(self._cells(texts, width), look.cursor if is_chosen else look.text),
                Segment(" " + (remark if width >= 64 else remark.rpartition(" ")[2]), look.muted),
            ]
        ]

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        listing = self._listing
        titles = [*COLUMNS[:SIZE], listing.link_noun, listing.rule.symbol]
        titles[listing.sorted_by] = "↑↓"[listing.is_descending] + " " + titles[listing.sorted_by]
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
        self.table = GraphTable(listing, document.place, document.snapshot.unsaved)
        self.table.on_change = self.host.inputs.wake
        self.analyzer = Analyzer()
        self._shown = document.place, Editor(*document.editor.page)
        """The index of the graph drawn beside the table, and an editor used only to draw it."""
        self._is_shown = True

    def body(self) -> Widget:
        scene = self._scene()
        self._graph, self._class_list = (
            GraphPanel(scene, "", id="seen"),
            ClassesPanel(scene, "Color classes"),
        )
        self._graph.can_focus = self._class_list.can_focus = False
        return Container(self.table, self._graph, self._class_list, id="listed")

    def on_vertex_clicked(self, message: VertexClicked) -> None:
        message.prevent_default()  # The drawn graph is not the editor's, so ignore the click.

    def _scene(self) -> Scene:
        """Return the state to draw for the selected graph.

        Also set `_is_shown`, which is False if there is no readable graph or no room to draw it.
        """
        place, (shown, editor) = self.table.place, self._shown
        self._is_shown = place is not None and self.app.size.width >= NARROW
        if self._is_shown and place is not None and place != shown:
            try:
                self._shown = place, (editor := Editor(*self.session.document.snapshot.page(place)))
            except InputError:
                self._is_shown = False
        if editor.wants_picture is None:
            fits = editor.graph.n * _CELLS_PER_VERTEX <= self.app.size.area
            editor.wants_picture = (
                fits and editor.support.opens_as_picture and self.host.has_braille
            )
        analysis = self.analyzer.request(editor.page) if self._is_shown else None
        return Scene(editor, analysis, self.host.look, self.host.displayable, has_cursor=False)

    def update_layout(self) -> None:
        if self.message:
            super().update_layout()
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
        show_scene(self._scene(), [self._graph, self._class_list])
        self.set_class(not self._is_shown, "-list-alone")
        if self._graph.size.area:
            self._graph.label_border()
        shown = f"{table.count:,} of " if table.count < document.count else ""
        fields = [
            Field(document.name + ("*" if document.is_unsaved else ""), look.accent, importance=3),
            Field(shown + counted(document.count, "graph"), look.strong, importance=9),
        ]
        rule = self._shown[1].graph.rule if self._is_shown else self.listing.rule
        if rule != self.listing.rule:
            fields.append(Field(f"this graph's rule: {rule}", look.accent, importance=8))
        elif not rule.keeps_directions:
            fields.append(Field(f"rule: {rule}", look.text, importance=8))
        if table.pending:
            fields.append(Field(f"solving… {table.pending:,} to go", look.accent, importance=5))
        self.status_line.show(fields)
        self.poll_while(is_busy or self.analyzer.is_busy, _REFRESH / 2)
