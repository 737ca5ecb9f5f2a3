"""Parse the graphs of an input text one at a time, as the editor needs them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from mdc.basics.errors import InputError, UndirectedError
from mdc.colorings.given_colors import as_numbers
from mdc.graphs.pins import Pins, pins_on
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import shape_of
from mdc.readers.shared.entries import Entry, Hints
from tui.model.app_wording import app_message
from tui.model.editing.page import Page

if TYPE_CHECKING:
    from mdc.readers.record_index import Records

MAX_CHECKED_ON_OPEN = 500
"""An input of up to this many graphs is checked in full when it is opened. In a larger one, a bad
graph after the first good one is found only when it is read.
"""


def page_of(entry: Entry, hints: Hints) -> Page:
    """Convert a parsed graph, with any coloring and pins, to the editor's `Page`.

    An unusable coloring or unusable pins are dropped, and reported through `hints.note`.
    """
    page = Page(graph := shape_of(entry, hints))
    try:
        if entry.colors is not None:
            page = page._replace(colors=as_numbers(entry.colors, entry.graph, graph))
    except InputError as error:
        hints.note(f"its coloring was left out: {app_message(error)}")
    try:
        return page if entry.pins is None else page._replace(pins=_saved_pins(entry.pins, graph))
    except InputError as error:
        hints.note(f"its pins were left out: {app_message(error)}")
        return page


def _saved_pins(field: object, graph: Shape) -> Pins:
    """Read the pins of saved JSON, whose keys are the vertex names as text."""
    if not isinstance(field, dict):
        raise InputError("they must be an object with a label for each vertex name")
    names = dict(zip(graph.texts, graph.vertices, strict=True))
    return pins_on(graph, {names.get(text, text): label for text, label in field.items()})


class Source:
    """The graphs of an input text, by their index from 0. Each is parsed on demand.

    Graphs that were found unreadable when the text was opened are left out.
    """

    def __init__(self, records: Records) -> None:
        """Find which graphs in `records` are readable. Raises `InputError` if none is."""
        self.records = records
        self.indices: Sequence[int] = range(len(records))
        """For each graph of the document, its index in `records`, which includes bad ones."""
        self.faults: list[InputError] = []
        """The errors of the graphs that were left out because they could not be read."""
        readable, first = list[int](), None
        for index in self.indices:
            try:
                page = self.page(index)
            except InputError as error:
                if isinstance(error, UndirectedError) and not readable:
                    raise
                self.faults.append(error)
                continue
            readable.append(index)
            first = first or page
            if len(records) > MAX_CHECKED_ON_OPEN:
                break
        if first is None:
            raise self.faults[0] if self.faults else InputError("the input holds no graph")
        self.first = first
        self.indices = (
            readable if len(records) <= MAX_CHECKED_ON_OPEN else self.indices[readable[0] :]
        )

    def __len__(self) -> int:
        return len(self.indices)

    def page(self, place: int) -> Page:
        """Parse the graph with index `place`. Raises `InputError` if its text is invalid."""
        return page_of(self.records.entry(self.indices[place]), self.records.hints)
