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
from mdc.graphs.shapes.shape import Shape
from tui.model.document.family import OpenFamily
from tui.model.document.source import Source
from tui.model.document.title import COPY_OF, Title
from tui.model.editing.editor import Editor
from tui.model.editing.page import Page


class File(NamedTuple):
    """The file that a document was read from or last saved to."""

    path: Path
    digest: str
    """The SHA-256 of the bytes that we last read or wrote, to detect changes by other programs."""
    format: str | None = None
    """The format in which the whole file can be rewritten without loss, or None if unknown."""


class TypedText(NamedTuple):
    """Text that has been typed into an open dialog, and is not applied yet."""

    key: str
    """The editor's key that opens the dialog: `e` or `n`."""
    text: str


class Snapshot(NamedTuple):
    """An immutable copy of a document's state, without undo history. Any thread may read it."""

    pages: Mapping[int, Page]
    """The graphs in memory, by index in the document: the current one and all edited ones."""
    place: int = 0
    """The index of the current graph in the document, from 0."""
    source: Source | None = None
    """The input text that the other graphs are read from, or None if there is only one graph."""
    file: File | None = None
    changed: frozenset[int] = frozenset()
    """The indices of the graphs that were edited or recolored since the input was read."""
    unsaved: frozenset[int] = frozenset()
    """The indices of the graphs that differ, or whose colors do, from the last load or save."""
    title: str = ""
    """What to call the document while it has no file, such as `petersen`."""
    family: OpenFamily | None = None
    """The family, if the document is one. Its one page is then the member in the editor."""
    is_title_fixed: bool = False
    """Whether the title holds whatever is edited, as `standard input` and `was petersen` do."""
    typed: TypedText | None = None

    @property
    def size(self) -> int:
        """The number of graphs in the document."""
        return len(self.source) if self.source else 1

    def page(self, place: int) -> Page:
        """Return graph number `place` (from 0) with its coloring and cursor.

        A graph that is not in memory is parsed from the input text, which may raise `InputError`.
        """
        if place in self.pages or self.source is None:
            return self.pages[place]
        return self.source.page(place)


class Document:
    """The graphs being edited, each with an `Editor` of its own.

    A graph is parsed from the input text when the user moves to it, and is kept only if edited.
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
        self.family, self.typed = snapshot.family, snapshot.typed
        self.origin: Document | None = None
        """The family from whose member this document was copied, if it was."""
        self._hold(snapshot)
        self.is_worked_on = False
        """Whether the user has done more than open the document.

        If so, its autosave is kept longer, and `--resume` prefers it.
        """
        self.resumed_from: Path | None = None
        """The autosave that this document was resumed from, to be deleted once it has its own."""

    def _hold(self, snapshot: Snapshot) -> None:
        """Start to edit the graphs of `snapshot`, with no undo history."""
        self._editors = {place: Editor(*page) for place, page in snapshot.pages.items()}
        self._saved = {
            at: page for at, page in snapshot.pages.items() if at not in snapshot.unsaved
        }
        self._changed, self._unsaved = snapshot.changed, snapshot.unsaved
        self._pages = dict(snapshot.pages)
        named = None if snapshot.is_title_fixed else self.editor.graph
        self._title = Title(snapshot.title, named)

    @property
    def editor(self) -> Editor:
        return self._editors[self.place]

    @property
    def title(self) -> str:
        """What to call the document while it has no file, or "" if it has no name."""
        return self._title.for_graph(self.editor.graph)[0]

    @property
    def name(self) -> str:
        return self.file.path.name if self.file else self.title or "untitled"

    @property
    def is_listed(self) -> bool:
        """Whether the document is a family whose list is in view, or was when it was autosaved."""
        return self.family is not None and self.family.cursor is not None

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
        title, is_title_fixed = self._title.for_graph(self.editor.graph)
        return Snapshot(
            dict(self._pages),
            self.place,
            self.source,
            self.file,
            self._changed,
            self._unsaved,
            title,
            self.family,
            is_title_fixed,
            self.typed,
        )

    def show_member(self, value: int, graph: Shape) -> None:
        """Put `graph`, the family's member for `value`, into the editor."""
        assert self.family
        self.family = self.family._replace(value=value, cursor=None)
        self._hold(Snapshot({0: Page(graph)}, title=self.family.family.member_name(value)))

    def split_off_copy(self) -> "Document":
        """Return a new document that takes over the editor's member, with its edits and its file.

        This document, a family, gets the member back as it was.
        """
        copy, name = Document(self.snapshot._replace(family=None)), self._title.text
        copy._title = Title(COPY_OF + name, self._saved[0].graph)
        copy._editors, copy._saved, copy.origin = self._editors, self._saved, self
        self.file = None
        self._hold(Snapshot({0: self._saved[0]}, title=name))
        return copy

    def mark_saved(self, snapshot: Snapshot, file: File) -> None:
        """Record that `snapshot` was written to `file`, which becomes the document's file."""
        self.file, self._unsaved = file, frozenset()
        self._saved.update(snapshot.pages)

    def neighbor(
        self, step: int, among: Sequence[int] | None = None
    ) -> tuple[int, Page, InputError | None]:
        """Find the next readable graph, or the previous one if `step` is negative.

        Return its index, its contents, and the error of the first unreadable graph skipped, if any.
        `among` limits the search to these sorted indices. Raises `InputError` if none is found.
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
        """Switch to the graph with index `place`. `page` must be `snapshot.page(place)`."""
        self._record_current_page()
        if not (self.editor.edit_count or self.place in self._changed):
            del self._editors[self.place], self._pages[self.place], self._saved[self.place]
        if place not in self._editors:
            self._editors[place], self._saved[place] = Editor(*page), page
        self.place = place

    def _record_current_page(self) -> None:
        """Store the current graph's state, and update whether it counts as unsaved.

        The other graphs need no update, because only the current one can be edited.
        """
        place = self.place
        page = self._pages[place] = self.editor.page
        is_saved = place in self._saved and page.has_same_content(self._saved[place])
        if is_saved == (place in self._unsaved):
            self._unsaved ^= {place}
            self._changed |= {place}
