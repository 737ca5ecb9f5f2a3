"""The list screen: a table of the document's graphs, beside a drawing of the selected one."""

import time
from collections.abc import Sequence
from typing import Self

from textual.containers import Container
from textual.widget import Widget

from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from tui.model.command import Command
from tui.model.editing.editor import Editor
from tui.model.editing.page import Page
from tui.model.session import Session
from tui.model.solving.analyzer import Analyzer
from tui.model.solving.file_listing import FileListing
from tui.model.solving.listing import Listing
from tui.screens.full_screen import FullScreen
from tui.widgets.bars import NARROW, Field
from tui.widgets.look import Tone
from tui.widgets.panels.graph_tables import FileTable, GraphTable
from tui.widgets.panels.scene_panels import ClassesPanel, GraphPanel, VertexClicked, show_scene
from tui.widgets.scene import Scene

_CELLS_PER_VERTEX = 70
"""A graph is drawn as a 2D picture only if the window has this many character cells per vertex."""
REFRESH = 0.25
"""The seconds between reloads of the table while graphs are being solved."""


class ListScreen(FullScreen):
    """The base class of the lists: of a file's graphs, a family's members and a census's bar."""

    noun = "graph"

    def __init__(
        self, session: Session, commands: Sequence[Command[Self]], table: GraphTable
    ) -> None:
        super().__init__(session, commands)
        self.table = table
        self._was_busy, self._reloaded = True, 0.0

    @property
    def listing(self) -> Listing:
        return self.table.listing

    def move(self, step: int) -> None:
        self.table.move(step)

    def on_vertex_clicked(self, message: VertexClicked) -> None:
        message.prevent_default()  # The drawn graph is not the editor's, so ignore the click.

    def update_layout(self) -> None:
        if self.message or not self.listing.filter.text:
            super().update_layout()
            return
        text = ". ".join([f"Filter: {self.listing.filter.text}", *self.remarks()])
        self.notice.show(text, Tone.MUTED, self.app.size.width)

    def remarks(self) -> list[str]:
        """Return a sentence for each reason why the filter's result may lack some graphs."""
        if not (undecided := self.table.undecided):
            return []
        why = self.listing.why_undecided or "a number that it needs is not known"
        return [f"Left out as undecided: {counted(undecided, self.noun)} ({why})"]

    def sync(self) -> None:
        """Fetch the table's rows again if the background job may have changed them, and draw."""
        is_busy = self.is_filling
        is_due = not is_busy or time.monotonic() > self._reloaded + REFRESH
        if (self._was_busy or is_busy) and is_due:
            self.reload()
            self._reloaded = time.monotonic()
        self._was_busy = is_busy
        super().sync()

    @property
    def is_filling(self) -> bool:
        return self.listing.is_busy

    def reload(self) -> None:
        """Fetch the rows again. The cursor stays on its graph, or at the top if it is there."""
        self.table.reload(self.table.number if self.table.choice else None)

    def apply_filter(self) -> None:
        """Start to apply the filter that has just been set."""
        self.listing.start()
        self._was_busy = True
        self.table.reload(self.table.number)


class PreviewScreen(ListScreen):
    """A list beside a drawing of the selected graph. A graph's *place* is its number minus 1."""

    def __init__(
        self, session: Session, commands: Sequence[Command[Self]], table: GraphTable
    ) -> None:
        super().__init__(session, commands, table)
        self.analyzer = Analyzer()
        self._shown: tuple[int | None, Editor] = None, Editor(*session.editor.page)
        """The place of the graph drawn beside the table, and an editor used only to draw it."""
        self._is_shown = True

    @property
    def graph_count(self) -> int:
        """The number of graphs, whether or not they pass the filter."""
        raise NotImplementedError

    def page_at(self, place: int) -> Page | None:
        """Return the graph to draw for `place`, or None if it cannot be had now."""
        raise NotImplementedError

    def status_fields(self) -> list[Field]:
        raise NotImplementedError

    @property
    def place(self) -> int | None:
        """The place of the selected graph, or None if the table is empty."""
        return None if self.table.number is None else self.table.number - 1

    def body(self) -> Widget:
        scene = self._scene()
        self._graph, self._class_list = (
            GraphPanel(scene, "", id="seen"),
            ClassesPanel(scene, "Color classes"),
        )
        self._graph.can_focus = self._class_list.can_focus = False
        return Container(self.table, self._graph, self._class_list, id="listed")

    def _scene(self) -> Scene:
        """Return the state to draw for the selected graph.

        Also set `_is_shown`, which is False if there is no readable graph or no room to draw it.
        """
        place, (shown, editor) = self.place, self._shown
        self._is_shown = place is not None and self.app.size.width >= NARROW
        if self._is_shown and place is not None and place != shown:
            if page := self.page_at(place):
                self._shown = place, (editor := Editor(*page))
            self._is_shown = page is not None
        if editor.wants_picture is None:
            fits = editor.graph.n * _CELLS_PER_VERTEX <= self.app.size.area
            editor.wants_picture = (
                fits and editor.support.opens_as_picture and self.host.has_braille
            )
        analysis = self.analyzer.request(editor.page) if self._is_shown else None
        return Scene(editor, analysis, self.host.look, self.host.displayable, has_cursor=False)

    def draw(self) -> None:
        self.table.repaint()
        show_scene(self._scene(), [self._graph, self._class_list])
        self.set_class(not self._is_shown, "-list-alone")
        if self._graph.size.area:
            self._graph.label_border()
        self.status_line.show(self.status_fields())
        self.poll_while(self._was_busy or self.analyzer.is_busy, REFRESH / 2)


class FileScreen(PreviewScreen):
    """The list of a document's graphs."""

    def __init__(
        self, session: Session, commands: Sequence[Command["FileScreen"]], listing: FileListing
    ) -> None:
        document = session.document
        super().__init__(
            session, commands, FileTable(listing, document.place, document.snapshot.unsaved)
        )

    @property
    def graph_count(self) -> int:
        return self.session.document.count

    def page_at(self, place: int) -> Page | None:
        try:
            return self.session.document.snapshot.page(place)
        except InputError:
            return None

    def status_fields(self) -> list[Field]:
        table, look, document = self.table, self.host.look, self.session.document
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
        return fields
