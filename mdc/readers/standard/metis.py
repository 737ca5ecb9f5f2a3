"""METIS: n and m, then a line for each vertex with its neighbors, who are counted from 1.

It has no signature. Its evidence is that every edge is listed from both ends.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import Entry, Hints, NumberedLine, numbered
from mdc.readers.source.comments import is_comment
from mdc.readers.source.sampled_text import Text

_COUNTS = re.compile(r"([0-9]{1,9})\s+([0-9]{1,9})(?:\s+([01]{1,3})(?:\s+([0-9]{1,3}))?)?")
_NUMBERS = re.compile(r"(?:[0-9]{1,18}+\s*+)*+")


class _Listing(NamedTuple):
    line: int
    n: int
    size: int
    rows: list[list[int]]
    """The neighbors of each vertex that has a line."""

    @property
    def pairs(self) -> set[tuple[int, int]]:
        return {(vertex, other) for vertex, row in enumerate(self.rows, 1) for other in row}


def is_metis(text: Text, hints: Hints) -> bool:
    """One that is cut short or miscounted is METIS still, so that it is refused as such."""
    counts = _COUNTS.fullmatch(text.texts[0])
    if not counts or len(text.sample) > int(counts[1]) + 1 or hints.header is False:
        return False
    try:  # The sample settles most cases, before all of a large file is read.
        first = _listing(enumerate(text.start.split("\n", 99)[:-1], 1))
        listing = _listing(text.lines()) if _is_mutual(first) else None
    except InputError:
        return False
    if listing is None or not _is_mutual(listing):
        return False
    pairs, rows = listing.pairs, [row for row in listing.rows if row]
    is_ragged = any(len(row) != 2 for row in rows)
    if len(listing.rows) == listing.n and len(pairs) == 2 * listing.size > 0:
        return is_ragged or not hints.header
    return is_ragged and sum(other <= len(listing.rows) for _, other in pairs) >= 4


def _is_mutual(listing: _Listing) -> bool:
    pairs, known = listing.pairs, len(listing.rows)
    return all(one != other and (other > known or (other, one) in pairs) for one, other in pairs)


def _listing(lines: Iterable[NumberedLine]) -> _Listing:
    """A blank line is a vertex without neighbors."""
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
    return _Listing(first, n, int(counts[2]), rows)


def read_metis(text: Text, hints: Hints) -> list[Entry]:
    listing = _listing(text.lines())
    names, pairs = numbered(listing.n, start=1), listing.pairs
    check_arc_count(len(pairs) // 2)
    if len(listing.rows) < listing.n or len(pairs) != 2 * listing.size:
        promise = f"this METIS line promises {listing.n:,} vertices and {listing.size:,} edges"
        found = f"{len(listing.rows):,} lines with {len(pairs):,} ends follow"
        raise InputError(f"{promise}, and {found}", line=listing.line)
    if not _is_mutual(listing):
        raise InputError("METIS lists each edge from both of its ends, and this file does not")
    edges = np.array(sorted(pair for pair in pairs if pair[0] < pair[1]), np.int64).reshape(-1, 2)
    graph = ArcList(names, edges[:, 0] - 1, edges[:, 1] - 1)
    return [Entry(graph, undirected="this METIS graph", notation="METIS")]
