"""All that one run of the app knows, apart from how it is drawn."""

from typing import TYPE_CHECKING

from tui.model.autosave.autosaver import Autosaver
from tui.model.document.document import Document
from tui.model.editing.editor import Editor
from tui.model.solving.analysis import Analysis, Analyst

if TYPE_CHECKING:
    from tui.model.solving.listing import Listing


class Session:
    def __init__(
        self, document: Document, autosaver: Autosaver | None = None, *, has_input: bool = True
    ) -> None:
        """Without `has_input`, nothing is autosaved until the user changes something."""
        self.document, self.autosaver, self.analyst = document, autosaver, Analyst()
        self.shows_preview = self.shows_matrix = False
        self.picture_choice: bool | None = None
        """What the user chose with P, for all graphs of this document."""
        self.last_search = ""
        self.listing: tuple[Document, Listing] | None = None
        self.last_format, self.last_export = "text", "coloring.json"
        self._blank = None if has_input else document
        self._start = document.place, self.editor.cursor
        self._earlier: list[Document] = []
        self._later: list[tuple[Document, int, int]] = []
        """Each with the edit count and the undo depth at which the one before it leads to it."""

    @property
    def editor(self) -> Editor:
        return self.document.editor

    @property
    def analysis(self) -> Analysis | None:
        """None while the graph in view is being colored."""
        return self.analyst.request(self.editor.page)

    def open(self, document: Document) -> str:
        """Put it in the place of the present one. Returns what to say of the work left behind."""
        self._earlier.append(self.document)
        self._later.clear()
        document.is_work = True
        return self._switch(document)

    def undo(self) -> str:
        """With no edit left to undo, New and Open are undone."""
        if self.document.undo_depth or not self._earlier:
            self.editor.undo()
            return ""
        earlier = self._earlier.pop()
        self._later.append((self.document, earlier.edit_count, earlier.undo_depth))
        return self._switch(earlier)

    def redo(self) -> str:
        document = self.document
        if not self._later or self._later[-1][1:] != (document.edit_count, document.undo_depth):
            self.editor.redo()
            return ""
        self._earlier.append(document)
        return self._switch(self._later.pop()[0])

    def _switch(self, document: Document) -> str:
        self.remember()
        left, self.document, self.picture_choice = self.document, document, None
        is_kept = left.is_unsaved and self.autosaver and not self.autosaver.failure
        return f"the unsaved work on {left.name} is kept: R resumes it" if is_kept else ""

    def held(self, key: str) -> Document | None:
        """A document of this run, which still has its undo history."""
        documents = (*self._earlier, *(each for each, *_ in self._later))
        return next((each for each in documents if each.key == key), None)

    def remember(self) -> None:
        """Hand the present state to the autosave."""
        document = self.document
        has_moved = (document.place, self.editor.cursor) != self._start
        document.is_work |= document.is_unsaved or (has_moved and document is not self._blank)
        if self.autosaver and (document.is_work or document is not self._blank):
            self.autosaver.update(document)
