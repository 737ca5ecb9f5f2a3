"""The state of one run of the app, apart from its widgets."""

from typing import TYPE_CHECKING

from mdc.colorings.figure.options import PLAIN_FIGURE
from mdc.graphs.digraph import Positions
from tui.model.autosave.autosaver import Autosaver
from tui.model.document.document import Document
from tui.model.document.title import FORMERLY
from tui.model.editing.editor import Editor
from tui.model.jobs import Job
from tui.model.solving.analysis import Analysis
from tui.model.solving.analyzer import Analyzer

if TYPE_CHECKING:
    from tui.model.solving.listing import Listing


class Session:
    """The current document, the documents opened before it, the solver and the view options."""

    def __init__(
        self, document: Document, autosaver: Autosaver | None = None, *, has_input: bool = True
    ) -> None:
        """Start with `document`. If `has_input` is False, it is the default graph, and is not
        autosaved until the user changes it.
        """
        self.document, self.autosaver, self.analyzer = document, autosaver, Analyzer()
        self.shows_preview = self.shows_matrix = False
        self.is_introducing = False
        """Whether the editor defines the coloring, in place of the words that explain it. That is
        so on the very first start, until the first key.
        """
        self.holds_vertex = False
        """Whether the arrow keys move the picture's vertex, instead of the cursor."""
        self._layout: tuple[Job[Positions | None], object] | None = None
        """The last job that was to lay out a graph, with the `_edit_state` at its start."""
        self.picture_choice: bool | None = None
        """Whether the user turned the 2D picture on or off with the P key, or None if neither. The
        choice applies to every graph of the current document.
        """
        self.last_search = ""
        self.listing: tuple[Document, Listing] | None = None
        """The cached table for the list screen, with the document whose graphs it lists."""
        self.last_format, self.last_export = "text", "coloring.json"
        self.copy_choices: dict[tuple[str, ...], int] = {}
        """For each menu of Copy as, known by its titles, the index of the last format taken."""
        self.figure = PLAIN_FIGURE
        """The options with which figures are copied and exported."""
        self.has_input = has_input
        self._default_document = None if has_input else document
        self._start = document.place, self.editor.cursor, document.family
        self._undo_documents: list[Document] = []
        """The undo stack of documents that were replaced by opening another."""
        self._redo_documents: list[tuple[Document, int, int]] = []
        """The documents that were left by undo, for redo to return to.

        Each comes with the edit count and undo depth of the document that replaced it. Redo
        switches documents only while both numbers are unchanged.
        """

    @property
    def editor(self) -> Editor:
        return self.document.editor

    @property
    def analysis(self) -> Analysis | None:
        """The current graph's coloring with its explanations, or None if it has none yet. Reading
        this property starts the solver if necessary.
        """
        return self.analyzer.request(self.editor.page)

    @property
    def _edit_state(self) -> object:
        """A value that changes with each edit, undo or redo, and with the graph in view."""
        return self.editor, self.editor.edit_count, self.editor.undo_depth

    @property
    def layout_job(self) -> Job[Positions | None] | None:
        """The job that lays out the graph as it is now, or None. An edit outdates the job."""
        return self._layout[0] if self._layout and self._layout[1] == self._edit_state else None

    def set_layout_job(self, job: Job[Positions | None] | None) -> None:
        """Cancel any job that lays out a graph, and put `job` in its place."""
        if self._layout:
            self._layout[0].cancelled = True
        self._layout = (job, self._edit_state) if job else None

    def open(self, document: Document) -> str:
        """Switch to `document`. Return a reminder if the old one has unsaved work, or ""."""
        self._undo_documents.append(self.document)
        self._redo_documents.clear()
        document.is_worked_on = True
        return self._switch(document)

    def copy_edited_member(self) -> str:
        """If a family's member has been edited or saved, go on with it as a document of its own.

        Return a message that says so, or "".
        """
        family = (document := self.document).family
        if not (family and (document.edit_count or document.file)):
            return ""
        self.open(document.split_off_copy())
        return f"this is a copy of {document.title}; L goes back to {family.family.text}"

    def undo(self) -> str:
        """Undo the last edit or, if the document has none left, return to the previous document.

        Return a reminder if that leaves a document with unsaved work, or "".
        """
        if self.document.undo_depth or not self._undo_documents:
            self.editor.undo()
            return ""
        earlier = self._undo_documents.pop()
        self._redo_documents.append((self.document, earlier.edit_count, earlier.undo_depth))
        return self._switch(earlier)

    def redo(self) -> str:
        """Redo the last undone edit or switch of document. Return a reminder, as `undo` does."""
        document = self.document
        if not self._redo_documents or self._redo_documents[-1][1:] != (
            document.edit_count,
            document.undo_depth,
        ):
            self.editor.redo()
            return ""
        self._undo_documents.append(document)
        return self._switch(self._redo_documents.pop()[0])

    @property
    def own_listing(self) -> "Listing | None":
        """The cached table if it lists the current document, or else None."""
        return self.listing[1] if self.listing and self.listing[0] is self.document else None

    def _switch(self, document: Document) -> str:
        """Autosave and switch to `document`. Return a reminder of any unsaved work, or ""."""
        self.autosave()
        if self.listing and self.listing[0] not in (document, document.origin):
            self.listing[1].close()
        old, self.document, self.picture_choice = self.document, document, None
        is_kept = old.is_unsaved and self.autosaver and not self.autosaver.failure
        name = old.name if old.file else old.name.removeprefix(FORMERLY)
        return f"the unsaved work on {name} is kept: R resumes it" if is_kept else ""

    def find_document(self, key: str) -> Document | None:
        """Return the document with this key from the undo or redo stack, or None.

        Unlike a copy loaded from the autosave, that document still has its undo history.
        """
        documents = (*self._undo_documents, *(each for each, *_ in self._redo_documents))
        return next((each for each in documents if each.key == key), None)

    def autosave(self) -> None:
        """Schedule an autosave of the current document, unless it is the unedited default graph."""
        document = self.document
        has_moved = (document.place, self.editor.cursor, document.family) != self._start
        document.is_worked_on |= document.is_unsaved or (
            has_moved and document is not self._default_document
        )
        if not self.autosaver:
            return
        if document.is_worked_on or document.typed or document is not self._default_document:
            self.autosaver.update(document)
        else:
            self.autosaver.discard(document)  # It may have been saved for text that is now gone.
