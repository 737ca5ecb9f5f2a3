"""Read METIS: n and m, then a line for each vertex with its neighbors, counted from 1.

No keyword marks the format. It is recognized because every edge is listed from both ends.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count, check_vertex_count
from mdc.readers.shared.building import numbered_graph
from mdc.readers.shared.entries import Entry, Hints, NumberedLine
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import is_comment

_COUNTS = re.compile(r"([0-9]{1,9})\s+([0-9]{1,9})(?:\s+([01]{1,3})(?:\s+([0-9]{1,3}))?)?")
_NUMBERS = re.compile(r"(?:[0-9]{1,18}+\s*+)*+")


class _MetisFile(NamedTuple):
    line: int
    n: int
    size: int
    rows: list[list[int]]
    """The neighbors of each vertex that has a line."""

    @property
    def pairs(self) -> set[tuple[int, int]]:
        return {(vertex, other) for vertex, row in enumerate(self.rows, 1) for other in row}


def is_metis(text: Text, hints: Hints) -> bool:
    """Return whether the text is METIS. A truncated file counts, to get a fitting error."""
    counts = _COUNTS.fullmatch(text.texts[0])
    if not counts or len(text.sample) > int(counts[1]) + 1 or hints.header is False:
        return False
    try:  # Check the first lines before reading all of a large file.
        first = _parse(enumerate(text.start.split("\n", 99)[:-1], 1))
        file = _parse(text.lines()) if _is_symmetric(first) else None
    except InputError:
        return False
    if file is None or not _is_symmetric(file):
        return False
    pairs, rows = file.pairs, [row for row in file.rows if row]
    is_ragged = any(len(row) != 2 for row in rows)
    if len(file.rows) == file.n and len(pairs) == 2 * file.size > 0:
        return is_ragged or not hints.header
    return is_ragged and sum(other <= len(file.rows) for _, other in pairs) >= 4


def _is_symmetric(file: _MetisFile) -> bool:
    pairs, known = file.pairs, len(file.rows)
    return all(one != other and (other > known or (other, one) in pairs) for one, other in pairs)


def _parse(lines: Iterable[NumberedLine]) -> _MetisFile:
    """Parse the counts and the lists of neighbors. A blank line is an isolated vertex."""
    source = ((number, text.strip()) for number, text in lines if not is_comment(text.strip()))
    first, text = next((line for line in source if line[1]), (1, ""))
    if not (counts := _COUNTS.fullmatch(text)):
        raise InputError("METIS begins with the numbers of vertices and of edges", line=first)
    n, (has_sizes, has_weights, has_costs) = int(counts[1]), map(int, (counts[3] or "").zfill(3))
    skipped = has_sizes + has_weights * int(counts[4] or 1)
    rows: list[list[int]] = []
    for number, text in source:
        if not _NUMBERS.fullmatch(text) or (text and len(rows) == n):
            raise InputError(f"METIS has a line of numbers for each of {n:,} vertices", line=number)
        if len(rows) < n:
            rows.append(list(map(int, text.split()[skipped :: 1 + has_costs])))
            if not all(1 <= each <= n for each in rows[-1]):
                raise InputError(f"METIS numbers these vertices from 1 to {n:,}", line=number)
    return _MetisFile(first, n, int(counts[2]), rows)


def read_metis(text: Text, hints: Hints) -> list[Entry]:
    file = _parse(text.lines())
    pairs = file.pairs
    check_vertex_count(file.n)
    check_arc_count(len(pairs) // 2)
    if len(file.rows) < file.n or len(pairs) != 2 * file.size:
        promise = f"this METIS line promises {file.n:,} vertices and {file.size:,} edges"
        found = f"{len(file.rows):,} lines with {len(pairs):,} ends follow"
        raise InputError(f"{promise}, and {found}", line=file.line)
    if not _is_symmetric(file):
        raise InputError("METIS lists each edge from both of its ends, and this file does not")
    ends = [end for pair in sorted(pairs) if pair[0] < pair[1] for end in pair]
    return [Entry(numbered_graph(file.n, ends, 1), undirected="this METIS graph", notation="METIS")]
