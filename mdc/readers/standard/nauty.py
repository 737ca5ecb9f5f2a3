"""nauty's formats, each a graph a line: digraph6, graph6, sparse6, and the numbers of `-T`.

The first three hold the number of vertices, then bits, six to a letter from `?` to `~`.
"""

import re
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
from mdc.readers.entries import Entry, Hints, Lot, numbered

NAUTY_HEADER = re.compile(">>(?:digraph6|graph6|sparse6)<<")
_STRAY = re.compile("[^?-~]")
_COUNTED = re.compile(r"[0-9]{1,9}(?:[ \t]++[0-9]{1,9})++")
_BITS = np.array([32, 16, 8, 4, 2, 1], np.uint8)


class Matrix6(NamedTuple):
    """A format that lists the bits of an adjacency matrix."""

    name: str
    mark: str
    by_columns: bool = False
    is_triangle: bool = False
    """Whether only the part above the diagonal is there, for an undirected graph."""

    def letters_for(self, n: int) -> int:
        return -(-self.bit_count(n) // 6)

    def bit_count(self, n: int) -> int:
        return n * (n - 1) // 2 if self.is_triangle else n * n

    def ends_of(self, bits: Ints, n: int) -> tuple[Ints, Ints]:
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
        return Entry(ArcList(numbered(n), *self.ends_of(bits, n)), undirected=self.undirected)

    def fits(self, text: str) -> bool:
        try:
            tails, heads = self.read(text, Hints()).graph.arcs
        except InputError:
            return False
        return bool(self.mark) or not (tails == heads).any()

    def lot_at(self, block: str, offset: int, line: int, most: int) -> Lot | None:
        """The lines from `offset` on that are sound graphs of one small size, up to `most`."""
        start = len(self.mark)
        n = ord(block[offset + start]) - 63 if block.startswith(self.mark, offset) else 0
        if not 1 <= n <= MAX_BATCH_ORDER:
            return None
        width = start + 1 + self.letters_for(n) + 1
        count = min(most, (len(block) - offset) // width)
        data = block[offset : offset + count * width].encode("utf-8", "surrogatepass")[
            : count * width
        ]
        columns = np.ascontiguousarray(np.frombuffer(data, np.uint8).reshape(count, width).T)
        frame = letter_codes(f"{self.mark}{chr(n + 63)}\n")[:, None]
        groups = columns[start + 1 : -1] - np.uint8(63)
        is_sound = (columns[[*range(start + 1), -1]] == frame).all(0) & (groups < 64).all(0)
        if len(groups):
            is_sound &= groups[-1] & (1 << -self.bit_count(n) % 6) - 1 == 0
        if not is_sound.all():
            count = int(is_sound.argmin())
        if not count:
            return None
        has_arc = np.zeros((n, n, count), np.bool_)
        for bit, (tail, head) in enumerate(_every_end(self, n)):
            np.not_equal(groups[bit // 6, :count] & _BITS[bit % 6], 0, out=has_arc[tail, head])
        return Lot(Batch(has_arc), line, undirected=self.undirected)


DIGRAPH6 = Matrix6("digraph6", "&")
SAGE_DIGRAPH6 = Matrix6("digraph6", "")
GAP_DIGRAPH6 = Matrix6("digraph6", "+", by_columns=True)
GRAPH6 = Matrix6("graph6", "", is_triangle=True)


@cache
def _every_end(kind: Matrix6, n: int) -> list[tuple[int, int]]:
    tails, heads = kind.ends_of(np.arange(kind.bit_count(n)), n)
    return list(zip(tails.tolist(), heads.tolist(), strict=True))


def _after_header(text: str) -> int:
    return header.end() if (header := NAUTY_HEADER.match(text)) else 0


def mark_of(text: str) -> str:
    """The first character of the graph itself."""
    return text[(start := _after_header(text)) : start + 1]


def _groups(text: str, start: int, name: str) -> Ints:
    if stray := _STRAY.search(text, start):
        raise InputError(f"unexpected {quoted(stray[0])} in {name}", position=stray.start() + 1)
    return letter_codes(text[start:]) - np.uint8(63)


def _decoded(text: str, start: int, name: str) -> tuple[int, Ints]:
    """The number of vertices, and the groups of six bits that follow it."""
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
    """Whole, or incremental."""
    start = _after_header(text)
    is_marked = text.startswith((":", ";"), start) and len(text) > start + 1
    return is_marked and not _STRAY.search(text, start + 1)


def read_sparse6(text: str, hints: Hints) -> Entry:
    n, groups = _decoded(text, _after_header(text) + 1, "sparse6")
    return Entry(ArcList(numbered(n), *_sparse_edges(groups, n)), undirected="sparse6")


def read_increment(text: str, before: Digraph) -> Entry:
    n, changes = before.n, _sparse_edges(_groups(text, 1, "incremental sparse6"), before.n)
    codes, counts = np.unique(
        np.concatenate([higher * n + lower for lower, higher in (before.arcs, changes)]),
        return_counts=True,
    )
    higher, lower = np.divmod(codes[counts % 2 == 1], n)
    return Entry(ArcList(numbered(n), lower, higher), undirected="sparse6")


def _sparse_edges(groups: Ints, n: int) -> tuple[Ints, Ints]:
    """Steps of one bit, which moves on a vertex, and a number: a later vertex, or a neighbor."""
    size = (n - 1).bit_length()
    check_arc_count(len(groups) * 3 // (size + 1))
    bits = (groups[:, None] & _BITS != 0).ravel()
    steps = bits[: len(bits) // (size + 1) * (size + 1)].reshape(-1, size + 1)
    numbers, moves = steps[:, 1:] @ (1 << np.arange(size)[::-1]), steps[:, 0].cumsum()
    at = moves + np.maximum.accumulate(np.append(0, numbers - moves))[:-1]
    is_edge = (numbers <= at) & (at < n)
    return numbers[is_edge], at[is_edge]


def is_counted(text: str) -> bool:
    try:
        read_counted(text, Hints())
    except InputError:
        return False
    return True


def read_counted(text: str, hints: Hints) -> Entry:
    """As `nauty-directg -T` writes: the numbers of vertices and of arcs, then each arc's ends."""
    if not _COUNTED.fullmatch(text):
        raise InputError("a line of nauty's -T holds numbers alone: n, m, and m pairs")
    n, count, *ends = map(int, text.split())
    if len(ends) != 2 * count:
        raise InputError(
            f"this line of nauty's -T promises {count:,} arcs, and has {len(ends) / 2:g}"
        )
    if max(ends, default=0) >= n > 0:
        raise InputError(f"this line of nauty's -T numbers its vertices from 0 to {n - 1:,}")
    pairs = np.array(ends, np.int64)
    return Entry(ArcList(numbered(n), pairs[0::2], pairs[1::2]))
