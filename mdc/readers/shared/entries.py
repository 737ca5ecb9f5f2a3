"""What every reader takes (`Hints`) and what it returns (entries and errors)."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple, Protocol

from mdc.basics.advice.remedies import Reading, Remedy
from mdc.basics.arrays import Bools
from mdc.basics.errors import AmbiguousError, InputError
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.rules import DIRECTED, Rule

INPUT_NAMES = (
    *("word", "degrees", "arcs", "csv", "adjacency", "matrix", "digraph6", "graph6", "nauty"),
    *("dimacs", "metis", "mtx", "dot", "graphml", "gml", "json", "text", "named"),
)
"""The values of `--from`. They are here so that `--help` need not load the table of formats."""
AS_WRITTEN = Reading("names exactly as written", "arcs")
AS_WRITTEN_LISTS = AS_WRITTEN._replace(format="adjacency")
NumberedLine = tuple[int, str]
"""A line's number, counted from 1, and its text."""


class NoteListener(Protocol):
    def __call__(self, text: str, /, *remedies: Remedy) -> None: ...


def ignore_note(text: str, *remedies: Remedy) -> None:
    pass


class Hints(NamedTuple):
    """The user's options for reading the input, and the callbacks that report to the user."""

    format: str | None = None
    cycle: bool = False
    header: bool | None = None
    note: NoteListener = ignore_note
    """Called with each assumption that a reader makes, and the options that would override it."""
    rule: Rule = DIRECTED
    drop_loops: bool = False
    describe: Callable[[str], None] | None = None
    """Called with the format and the size of a graph whose format had to be inferred."""

    def choosing(self, reading: Reading) -> "Hints":
        header = self.header if reading.header is None else reading.header
        return self._replace(format=reading.format or self.format, header=header)


class Entry(NamedTuple):
    """One graph of the input, with the file and line where it was found."""

    graph: Digraph
    colors: Sequence[Hashable] | None = None
    """A coloring that was saved with the graph, in the order of its vertices."""
    line: int | None = None
    source: str | None = None
    undirected: str = ""
    """A phrase for messages, such as "this DOT graph", if the input is undirected; else empty."""
    notation: str = ""
    """The detected format in words, such as "an edge list". Empty if the format is obvious."""
    pins: object = None
    """The field of saved JSON that holds its pins, unchecked, or None. Only the app uses it."""
    label: str = ""
    """The word or the named graph as it was typed, by which a table for people names its row."""
    obeys_cycle: bool = False
    """Whether the graph was built from words, which `Hints.cycle` has closed if it is set."""


class EntryBatch(NamedTuple):
    """Small graphs with equally many vertices, read from consecutive lines from `line` on."""

    batch: Batch
    line: int
    source: str | None = None
    undirected: str = ""

    def entry(self, index: int) -> Entry:
        return Entry(self.batch.graph(index), None, self.line + index, self.source, self.undirected)

    def part(self, start: int, stop: int) -> "EntryBatch":
        has_arc = self.batch.has_arc[:, :, start:stop]
        return self._replace(batch=Batch(has_arc), line=self.line + start)

    def split_at(self, is_single: Bools) -> Iterator["EntryBatch | Entry"]:
        """Yield each graph flagged in `is_single` alone, and the runs between as batches."""
        start = 0
        for stop in [*is_single.nonzero()[0].tolist(), self.batch.size]:
            if stop > start:
                yield self.part(start, stop)
            if stop < self.batch.size:
                yield self.entry(stop)
            start = stop + 1

    def entries(self) -> Iterator[Entry]:
        for line, graph in enumerate(self.batch.graphs(), self.line):
            yield Entry(graph, None, line, self.source, self.undirected)


ReadResult = Entry | EntryBatch | InputError
"""What a reader yields. It yields the error of one bad graph, and raises a fatal one."""
Results = Iterator[ReadResult]


def ambiguous(
    why: str, *remedies: Remedy, line: int | None = None, position: int | None = None, fix: str = ""
) -> InputError:
    """Make the error for input that can be read in several ways. `fix` says how to rewrite it."""
    cause = f"ambiguous: {why}; {fix}" if fix else f"ambiguous: {why}"
    error = AmbiguousError(cause, *remedies, line=line, position=position)
    error.doubt = why
    return error


def ambiguous_numbers(line: int | None, *readings: Reading) -> InputError:
    meanings = ", or ".join(reading.meaning for reading in readings)
    return ambiguous(f"these numbers can be {meanings}", *readings, line=line)


def unread_format(name: str, advice: str, line: int | None = None) -> InputError:
    return InputError(f"this is {name}, which is not supported: {advice}", line=line)
