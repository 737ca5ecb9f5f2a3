"""One graph or many, with their file, their histories and their unsaved changes."""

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
    path: Path
    digest: str
    """Of the bytes that we last read or wrote."""
    format: str | None = None
    """The format in which all of it can be written anew with nothing lost, if there is one."""


class Work(NamedTuple):
    """A document at one moment, without its history. Any thread may read it."""

    pages: Mapping[int, Page]
    """The graph in view, and those that differ from the source."""
    place: int = 0
    source: Source | None = None
    """There when the document has many graphs."""
    file: File | None = None
    changed: frozenset[int] = frozenset()
    """The places at which the source is out of date."""
    unsaved: frozenset[int] = frozenset()

    @property
    def size(self) -> int:
        return len(self.source) if self.source else 1

    def page(self, place: int) -> Page:
        if place in self.pages or self.source is None:
            return self.pages[place]
        return self.source.page(place)


class Document:
    """A graph is read from the source when it comes into view, and kept only if it is edited."""

    def __init__(self, work: Work) -> None:
        self.key = f"{os.getpid()}-{os.urandom(4).hex()}"
        self.source, self.file, self.place, self.count = (
            work.source,
            work.file,
            work.place,
            work.size,
        )
        self._editors = {place: Editor(*page) for place, page in work.pages.items()}
        self._saved = {at: page for at, page in work.pages.items() if at not in work.unsaved}
        self._changed, self._unsaved = work.changed, work.unsaved
        self._pages = dict(work.pages)
        self.is_work = False
        """Whether the user has done more than open it."""
        self.resumed_from: Path | None = None

    @property
    def editor(self) -> Editor:
        return self._editors[self.place]

    @property
    def name(self) -> str:
        return self.file.path.name if self.file else "untitled"

    @property
    def is_unsaved(self) -> bool:
        self._take_stock()
        return bool(self._unsaved)

    @property
    def undo_depth(self) -> int:
        return sum(editor.undo_depth for editor in self._editors.values())

    @property
    def edit_count(self) -> int:
        return sum(editor.edit_count for editor in self._editors.values())

    @property
    def work(self) -> Work:
        self._take_stock()
        pages = dict(self._pages)
        return Work(pages, self.place, self.source, self.file, self._changed, self._unsaved)

    def mark_saved(self, work: Work, file: File) -> None:
        self.file, self._unsaved = file, frozenset()
        self._saved.update(work.pages)

    def neighbor(
        self, step: int, among: Sequence[int] | None = None
    ) -> tuple[int, Page, InputError | None]:
        """The next graph that way which can be read, and the first fault on the way to it."""
        work, fault = self.work, None
        places = range(self.count) if among is None else among
        after, before = (
            places[bisect_right(places, self.place) :],
            places[: bisect_left(places, self.place)],
        )
        for place in after if step > 0 else reversed(before):
            try:
                return place, work.page(place), fault
            except InputError as error:
                fault = fault or error
                report("Looking for a graph", place / self.count)
        if among is not None:
            raise InputError(f"no {'later' if step > 0 else 'earlier'} graph passes the filter")
        raise fault or InputError(f"this is the {'last' if step > 0 else 'first'} graph")

    def go_to(self, place: int, page: Page) -> None:
        """`page` is what `work` has there."""
        self._take_stock()
        if not (self.editor.edit_count or self.place in self._changed):
            del self._editors[self.place], self._pages[self.place], self._saved[self.place]
        if place not in self._editors:
            self._editors[place], self._saved[place] = Editor(*page), page
        self.place = place

    def _take_stock(self) -> None:
        """Only the graph in view can have changed."""
        place = self.place
        page = self._pages[place] = self.editor.page
        is_saved = place in self._saved and page.holds_the_same(self._saved[place])
        if is_saved == (place in self._unsaved):
            self._unsaved ^= {place}
            self._changed |= {place}
