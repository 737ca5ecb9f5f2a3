"""Read graph6, digraph6 and sparse6, which have a graph on each line.

A line holds the number of vertices and then bits, six to a letter from `?` to `~`.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count, check_vertex_count
from mdc.basics.wording import quoted
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.shapes.shape import letter_codes
from mdc.readers.shared.building import number_names
from mdc.readers.shared.entries import Entry, EntryBatch, Hints, ReadResult
from mdc.readers.shared.line_stream import LineFormat
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import NAUTY_HEADER
from mdc.readers.shared.words import bare_word

_STRAY = re.compile("[^?-~]")
_BITS = np.array([32, 16, 8, 4, 2, 1], np.uint8)


class BitFormat(NamedTuple):
    """A format that lists the bits of an adjacency matrix: graph6, or a variant of digraph6."""

    name: str
    mark: str
    by_columns: bool = False
    is_triangle: bool = False
    """Whether only the bits above the diagonal are listed, for an undirected graph."""

    def letters_for(self, n: int) -> int:
        return -(-self.bit_count(n) // 6)

    def bit_count(self, n: int) -> int:
        return n * (n - 1) // 2 if self.is_triangle else n * n

    def ends_of(self, bits: Ints, n: int) -> tuple[Ints, Ints]:
        """Return the tails and the heads of the arcs that have these indices in the bit string."""
        if self.is_triangle:
            before = np.arange(n) * (np.arange(n) - 1) // 2
            columns = before.searchsorted(bits, "right") - 1
            return bits - before[columns], columns
        rows, columns = np.divmod(bits, n)
        return (columns, rows) if self.by_columns else (rows, columns)

    @property
    def undirected(self) -> str:
        return self.name if self.is_triangle else ""

    def read(self, text: str, hints: Hints) -> Entry:
        start = _after_header(text)
        if not text.startswith(self.mark, start):
            raise InputError(f"{self.name} begins with '{self.mark}'", position=start + 1)
        n, groups = _decoded(text, start + len(self.mark), self.name)
        if len(groups) != (expected := self.letters_for(n)):
            cause = f"{self.name} for {n:,} vertices has {expected:,} letters for its matrix"
            raise InputError(f"{cause}, not {len(groups):,}")
        used = groups.nonzero()[0]
        check_arc_count(int(np.bitwise_count(groups[used]).sum()))
        group, bit = (groups[used, None] & _BITS).nonzero()
        bits = used[group] * 6 + bit
        if len(bits) and bits[-1] >= self.bit_count(n):
            cause = f"the padding at the end of this {self.name} is not zero"
            raise InputError(cause, position=len(text))
        return Entry(ArcList(number_names(n), *self.ends_of(bits, n)), undirected=self.undirected)

    def fits(self, text: str) -> bool:
        try:
            tails, heads = self.read(text, Hints()).graph.arcs
        except InputError:
            return False
        return bool(self.mark) or not (tails == heads).any()

    def read_batch(self, block: str, offset: int, line: int, most: int) -> EntryBatch | None:
        """Decode up to `most` lines from `offset` on, all small graphs of one size, or None."""
        start = len(self.mark)
        n = ord(block[offset + start]) - 63 if block.startswith(self.mark, offset) else 0
        if not 1 <= n <= MAX_BATCH_ORDER:
            return None
        width = start + 1 + self.letters_for(n) + 1
        count = min(most, (len(block) - offset) // width)
        data = block[offset : offset + count * width].encode("utf-8", "surrogatepass")
        columns = np.frombuffer(data, np.uint8, count * width).reshape(count, width).T.copy()
        frame = letter_codes(f"{self.mark}{chr(n + 63)}\n")[:, None]
        groups = columns[start + 1 : -1] - np.uint8(63)
        is_valid = (columns[[*range(start + 1), -1]] == frame).all(0) & (groups < 64).all(0)
        if len(groups):
            is_valid &= groups[-1] & (1 << -self.bit_count(n) % 6) - 1 == 0
        if not (count := count if is_valid.all() else int(is_valid.argmin())):
            return None
        has_arc = np.zeros((n, n, count), np.bool_)
        for bit, (tail, head) in enumerate(_arcs_by_bit(self, n)):
            np.not_equal(groups[bit // 6, :count] & _BITS[bit % 6], 0, out=has_arc[tail, head])
        return EntryBatch(Batch(has_arc), line, undirected=self.undirected)


DIGRAPH6 = BitFormat("digraph6", "&")
SAGE_DIGRAPH6 = BitFormat("digraph6", "")
GAP_DIGRAPH6 = BitFormat("digraph6", "+", by_columns=True)
GRAPH6 = BitFormat("graph6", "", is_triangle=True)


@cache
def _arcs_by_bit(kind: BitFormat, n: int) -> list[tuple[int, int]]:
    tails, heads = kind.ends_of(np.arange(kind.bit_count(n)), n)
    return list(zip(tails.tolist(), heads.tolist(), strict=True))


def _after_header(text: str) -> int:
    return header.end() if (header := NAUTY_HEADER.match(text)) else 0


def mark_of(text: str) -> str:
    """Return the first character of a line after any header such as `>>graph6<<`."""
    return text[(start := _after_header(text)) : start + 1]


def _groups(text: str, start: int, name: str) -> Ints:
    if stray := _STRAY.search(text, start):
        raise InputError(f"unexpected {quoted(stray[0])} in {name}", position=stray.start() + 1)
    return letter_codes(text[start:]) - np.uint8(63)


def _decoded(text: str, start: int, name: str) -> tuple[int, Ints]:
    """Return the number of vertices, and the groups of six bits that follow it."""
    groups, body = _groups(text, start, name), text[start : start + 8]
    first, stop = (2, 8) if body.startswith("~~") else (1, 4) if body.startswith("~") else (0, 1)
    if len(body) < stop:
        raise InputError(f"this {name} ends before its number of vertices")
    n = 0
    for letter in body[first:stop]:
        n = n << 6 | ord(letter) - 63
    check_vertex_count(n)
    return n, groups[stop:]


def is_sparse6(text: str) -> bool:
    """Return whether a line is sparse6, either a whole graph or an incremental one."""
    start = _after_header(text)
    is_marked = text.startswith((":", ";"), start) and len(text) > start + 1
    return is_marked and not _STRAY.search(text, start + 1)


def read_sparse6(text: str, hints: Hints) -> Entry:
    n, groups = _decoded(text, _after_header(text) + 1, "sparse6")
    return Entry(ArcList(number_names(n), *_sparse_edges(groups, n)), undirected="sparse6")


def _read_increment(text: str, before: Digraph) -> Entry:
    n, changes = before.n, _sparse_edges(_groups(text, 1, "incremental sparse6"), before.n)
    both = np.concatenate([higher * n + lower for lower, higher in (before.arcs, changes)])
    codes, counts = np.unique(both, return_counts=True)
    higher, lower = np.divmod(codes[counts % 2 == 1], n)
    return Entry(ArcList(number_names(n), lower, higher), undirected="sparse6")


def _sparse_edges(groups: Ints, n: int) -> tuple[Ints, Ints]:
    """Decode sparse6's edges. Each is a bit that advances the current vertex, and a neighbor."""
    size = (n - 1).bit_length()
    check_arc_count(len(groups) * 3 // (size + 1))
    bits = (groups[:, None] & _BITS != 0).ravel()
    steps = bits[: len(bits) // (size + 1) * (size + 1)].reshape(-1, size + 1)
    numbers, moves = steps[:, 1:] @ (1 << np.arange(size)[::-1]), steps[:, 0].cumsum()
    at = moves + np.maximum.accumulate(np.append(0, numbers - moves))[:-1]
    is_edge = (numbers <= at) & (at < n)
    return numbers[is_edge], at[is_edge]


def is_graph6(text: Text, hints: Hints) -> bool:
    """Return whether the text is lines of graph6 or sparse6."""
    is_announced = text.texts[0].startswith((">>graph6<<", ">>sparse6<<"))
    return is_announced or text.mostly(lambda line: _is_undirected(line) and not bare_word(line))


def _is_undirected(line: str) -> bool:
    return GRAPH6.fits(line) or is_sparse6(line)


def read_graph6(text: Text, hints: Hints) -> Iterator[ReadResult]:
    """Read graph6 and sparse6. An incremental line lists the changes to the graph before it."""
    before: ReadResult | None = None

    def read_line(line: str, hints: Hints) -> Entry:
        return _read_undirected(line, hints, before if line[0] == ";" else None)

    for before in UNDIRECTED_LINES._replace(read_line=read_line).read(text, hints):
        yield before


def _read_undirected(line: str, hints: Hints, before: ReadResult | None = None) -> Entry:
    if mark_of(line) != ";":
        return (read_sparse6 if mark_of(line) == ":" else GRAPH6.read)(line, hints)
    if isinstance(before, EntryBatch):
        before = before.entry(before.batch.size - 1)
    if not isinstance(before, Entry):
        raise InputError("this incremental sparse6 changes the graph before it, and there is none")
    return _read_increment(line, before.graph)


def is_other_digraph6(text: Text, hints: Hints) -> bool:
    """Return whether the text is digraph6 with a header, or as Sage or GAP write it."""
    is_from_sage = text.mostly(SAGE_DIGRAPH6.fits) and not all(map(str.isalpha, text.texts))
    is_announced = text.texts[0].startswith(">>digraph6<<")
    return is_announced or is_from_sage or text.mostly(GAP_DIGRAPH6.fits)


def _read_any_digraph6(line: str, hints: Hints) -> Entry:
    kind = {"&": DIGRAPH6, "+": GAP_DIGRAPH6}.get(mark_of(line), SAGE_DIGRAPH6)
    if kind is SAGE_DIGRAPH6 and not kind.fits(line) and _is_undirected(line):
        return _read_undirected(line, hints)
    return kind.read(line, hints)


DIGRAPH6_LINES = LineFormat(_read_any_digraph6, DIGRAPH6.read_batch, DIGRAPH6.mark)
UNDIRECTED_LINES = LineFormat(_read_undirected, GRAPH6.read_batch, repeat=";")
