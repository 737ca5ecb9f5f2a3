"""What readers take and give, and the checks that they share."""

import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

import numpy as np

from mdc.basics.advice.remedies import Reading, Remedy
from mdc.basics.arrays import Bools
from mdc.basics.errors import AmbiguousError, InputError
from mdc.basics.limits import MAX_FIGURE_ORDER, MAX_NESTING, check_vertex_count
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.numbered import NumberedNames
from mdc.graphs.rules import DIRECTED, Rule

NumberedLine = tuple[int, str]
"""A line's number, from 1, and its text."""

QUOTED = r'(?<!\\)"[^"\\]*+(?:\\.[^"\\]*+)*+"'
_LISTED_NAMES = 10_000
_NOT_BRACKETS = bytes(set(range(256)) - set(b"([{}])"))
AS_WRITTEN = Reading("names as they stand", "arcs")
AS_WRITTEN_LISTS = AS_WRITTEN._replace(format="adjacency")


class NoteListener(Protocol):
    def __call__(self, text: str, /, *remedies: Remedy) -> None: ...


def ignore_note(text: str, *remedies: Remedy) -> None:
    pass


class Hints(NamedTuple):
    """What the user has said about the input."""

    format: str | None = None
    cycle: bool = False
    header: bool | None = None
    note: NoteListener = ignore_note
    """Told of each assumption that a reader makes, and of how the user can overrule it."""
    rule: Rule = DIRECTED
    drop_loops: bool = False
    describe: Callable[[str], None] | None = None
    """Told what a text without a signature was read as."""

    def choosing(self, reading: Reading) -> "Hints":
        header = self.header if reading.header is None else reading.header
        return self._replace(format=reading.format or self.format, header=header)


class Entry(NamedTuple):
    """One graph of the input."""

    graph: Digraph
    colors: Sequence[Hashable] | None = None
    """A coloring that came with it, in the order of the graph's vertices."""
    line: int | None = None
    source: str | None = None
    undirected: str = ""
    """What it is, such as "this DOT graph", if its edges have no direction."""
    notation: str = ""
    """What it was taken for, such as "an edge list", if its format has no signature."""


class Lot(NamedTuple):
    """Graphs from consecutive lines of the input."""

    batch: Batch
    line: int
    source: str | None = None
    undirected: str = ""

    def entry(self, index: int) -> Entry:
        return Entry(self.batch.graph(index), None, self.line + index, self.source, self.undirected)

    def parted(self, is_single: Bools) -> Iterator["Lot | Entry"]:
        """In order: some graphs by themselves, and the runs between them."""
        start = 0
        for stop in [*is_single.nonzero()[0].tolist(), self.batch.size]:
            if stop > start:
                run = Batch(self.batch.has_arc[:, :, start:stop])
                yield self._replace(batch=run, line=self.line + start)
            if stop < self.batch.size:
                yield self.entry(stop)
            start = stop + 1

    def pieces(self, size: int) -> Iterator["Lot"]:
        for start in range(0, self.batch.size, size):
            piece = Batch(self.batch.has_arc[:, :, start : start + size])
            yield self._replace(batch=piece, line=self.line + start)

    def entries(self) -> Iterator[Entry]:
        for line, graph in enumerate(self.batch.graphs(), self.line):
            yield Entry(graph, None, line, self.source, self.undirected)


ReadResult = Entry | Lot | InputError
"""A bad graph among others is yielded as its error. A fault of the whole input is raised."""


def named_graph(
    ends: Sequence[Hashable],
    declared: Iterable[Hashable] = (),
    *,
    lines: Sequence[int] = (),
    keeps_order: bool = False,
) -> ArcList:
    """As `ArcList.from_ends`, but the Unicode spellings of a name are one vertex."""
    graph = ArcList.from_ends(ends, declared, lines=lines, keeps_order=keeps_order)
    if all(str(name).isascii() for name in graph.names):
        return graph
    return renamed(graph, [composed(name) for name in graph.names])


def composed(name: Hashable) -> Hashable:
    return unicodedata.normalize("NFC", name) if isinstance(name, str) else name


def renamed(graph: ArcList, names: Sequence[Hashable]) -> ArcList:
    """Vertices that get the same name become one."""
    index: dict[Hashable, int] = {}
    places = np.array([index.setdefault(name, len(index)) for name in names])
    return replace(graph, names=tuple(index), tails=places[graph.tails], heads=places[graph.heads])


def numbered(n: int, start: int = 0) -> Sequence[str]:
    check_vertex_count(n)
    if not n:
        raise InputError("the graph has no vertices")
    names = NumberedNames(range(start, start + n))
    return tuple(names) if n <= _LISTED_NAMES else names


def bracket_depths(text: str) -> tuple[int, int]:
    """The deepest nesting outside quotes, and how many brackets are still open at the end."""
    bare = re.sub(QUOTED, "", text).encode("ascii", "ignore").translate(None, _NOT_BRACKETS)
    steps = np.frombuffer(
        bare.translate(bytes.maketrans(b"([{}])", b"\1\1\1\377\377\377")), np.int8
    )
    return int(steps.cumsum(dtype=np.int32).max(initial=0)), int(steps.sum())


def check_nesting(depth: int) -> None:
    if depth > (limit := MAX_NESTING):
        raise InputError(f"the input is nested {depth:,} deep, and the limit is {limit}")


def ambiguous(
    why: str,
    *remedies: Remedy,
    line: int | None = None,
    position: int | None = None,
    fix: str = "",
) -> InputError:
    """`fix` says how to write the input plainly. The caller tries any readings later."""
    cause = f"ambiguous: {why}; {fix}" if fix else f"ambiguous: {why}"
    error = AmbiguousError(cause, *remedies, line=line, position=position)
    error.doubt = why
    return error


def several_readings(line: int | None, *readings: Reading) -> InputError:
    meanings = ", or ".join(reading.meaning for reading in readings)
    return ambiguous(f"these numbers can be {meanings}", *readings, line=line)


def is_balanced(name: str) -> bool:
    has_pairs = all(name.count(left) == name.count(right) for left, right in ("()", "[]", "{}"))
    return has_pairs and name.count('"') % 2 == 0 and (name[:1] != "'" or "'" in name[1:])


def with_positions(
    graph: ArcList, points: Sequence[Sequence[object] | None], *, y_is_down: bool = False
) -> ArcList:
    """An x and a y for each vertex in turn. Unless all are numbers, they are ignored."""
    try:
        pairs = np.array(points if len(points) == graph.n <= MAX_FIGURE_ORDER else (), float)
    except (ValueError, TypeError, OverflowError):
        return graph
    if pairs.shape != (graph.n, 2) or not (np.abs(pairs) < 1e15).all():
        return graph
    places = pairs @ np.array([1, -1j if y_is_down else 1j])
    return replace(graph, places=dict(zip(graph.names, places.tolist(), strict=True)))
