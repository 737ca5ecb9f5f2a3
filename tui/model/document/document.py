"""The document: one or many graphs, with their file, undo histories and unsaved changes.

A *page* is one graph with its cursor and any coloring given by the user or the file. A *place* is
the index of a graph in the document, counting from 0.
"""

import os
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.progress import report
from tui.model.document.source import Source
from tui.model.editing.editor import Editor, Page


class File(NamedTuple):
    """The file that a document was read from or last saved to."""

    path: Path
    digest: str
    """The SHA-256 of the bytes that we last read or wrote, to detect changes by other programs."""
    format: str | None = None
    """The format in which the whole file can be rewritten without loss, or None if none is
    known.
    """


class Snapshot(NamedTuple):
    """An immutable copy of a document's state, without undo history. Any thread may read it."""

    pages: Mapping[int, Page]
    """The pages in memory, by place: the current one, and all that have been edited."""
    place: int = 0
    """The place of the current graph."""
    source: Source | None = None
    """The input text that the other graphs are read from, or None if there is only one graph."""
    file: File | None = None
    changed: frozenset[int] = frozenset()
    """The places whose graph or coloring has been edited since the source was read."""
    unsaved: frozenset[int] = frozenset()
    """The places whose graph or coloring differs from what was last loaded or saved."""

    @property
    def size(self) -> int:
        """The number of graphs in the document."""
        return len(self.source) if self.source else 1

    def page(self, place: int) -> Page:
        """Return the page at `place`. Reading it from the source may raise `InputError`."""
        if place in self.pages or self.source is None:
            return self.pages[place]
        return self.source.page(place)


class Document:
    """The graphs being edited, each with an `Editor` of its own.

    A graph is read from the source when the user moves to it, and stays in memory only if edited.
    """

    def __init__(self, snapshot: Snapshot) -> None:
        self.key = f"{os.getpid()}-{os.urandom(4).hex()}"
        """A unique ID, which is part of the name of the document's autosave file."""
        self.source, self.file, self.place, self.count = (
            snapshot.source,
            snapshot.file,
            snapshot.place,
            snapshot.size,
        )
        self._editors = {place: Editor(*page) for place, page in snapshot.pages.items()}
        self._saved = {
            at: page for at, page in snapshot.pages.items() if at not in snapshot.unsaved
        }
        self._changed, self._unsaved = snapshot.changed, snapshot.unsaved
        self._pages = dict(snapshot.pages)
        self.is_worked_on = False
        """Whether the user has done more than open the document. This sets its autosave
        category.
        """
        self.resumed_from: Path | None = None
        """The autosave file that this document was loaded from, and that its own will replace."""

    @property
    def editor(self) -> Editor:
        return self._editors[self.place]

    @property
    def name(self) -> str:
        return self.file.path.name if self.file else "untitled"

    @property
    def is_unsaved(self) -> bool:
        self._record_current_page()
        return bool(self._unsaved)

    @property
    def undo_depth(self) -> int:
        return sum(editor.undo_depth for editor in self._editors.values())

    @property
    def edit_count(self) -> int:
        return sum(editor.edit_count for editor in self._editors.values())

    @property
    def snapshot(self) -> Snapshot:
        self._record_current_page()
        pages = dict(self._pages)
        return Snapshot(pages, self.place, self.source, self.file, self._changed, self._unsaved)

    def mark_saved(self, snapshot: Snapshot, file: File) -> None:
        """Record that the snapshot has been written to `file`, which becomes the document's
        file.
        """
        self.file, self._unsaved = file, frozenset()
        self._saved.update(snapshot.pages)

    def neighbor(
        self, step: int, among: Sequence[int] | None = None
    ) -> tuple[int, Page, InputError | None]:
        """Find the next readable graph, or the previous one if `step` is negative.

        Return its place, its page, and the error of the first unreadable graph that was skipped, if
        any. `among` limits the search to these sorted places. Raises `InputError` if none is found.
        """
        snapshot, first_error = self.snapshot, None
        places = range(self.count) if among is None else among
        after, before = (
            places[bisect_right(places, self.place) :],
            places[: bisect_left(places, self.place)],
        )
        for place in after if step > 0 else reversed(before):
            try:
                return place, snapshot.page(place), first_error
            except InputError as error:
                first_error = first_error or error
                report("Looking for a graph", place / self.count)
        if among is not None:
            raise InputError(f"no {'later' if step > 0 else 'earlier'} graph passes the filter")
        raise first_error or InputError(f"this is the {'last' if step > 0 else 'first'} graph")

    def go_to(self, place: int, page: Page) -> None:
        """Make the graph at `place` the current one. `page` must be `snapshot.page(place)`."""
        self._record_current_page()
        if not (self.editor.edit_count or self.place in self._changed):
            del self._editors[self.place], self._pages[self.place], self._saved[self.place]
        if place not in self._editors:
            self._editors[place], self._saved[place] = Editor(*page), page
        self.place = place

    def _record_current_page(self) -> None:
        """Record the current page and whether it is unsaved. No other page can have changed."""
        place = self.place
        page = self._pages[place] = self.editor.page
        is_saved = place in self._saved and page.has_same_content(self._saved[place])
        if is_saved == (place in self._unsaved):
            self._unsaved ^= {place}
            self._changed |= {place}
