"""Read Matrix Market, whose banner may begin with % or %%. Entry (i, j) is the arc i → j."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.building import number_names
from mdc.readers.shared.entries import Entry, Hints, NumberedLine
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import FENCE, has_content
from mdc.readers.tables.matrices import not_square

SIGNATURE = re.compile(rf"(?i)(?:\s++|{FENCE})*+%+ ?MatrixMarket")
_BANNER = re.compile(
    r"(?i)%+ ?MatrixMarket\s+matrix\s+(coordinate|array)\s+(?:real|double|integer|pattern|complex)"
    r"\s+(general|symmetric|skew-symmetric|hermitian)"
)
_SIZES = re.compile(r"([0-9]{1,18})\s+([0-9]{1,18})(?:\s+([0-9]{1,18}))?")


def read_matrix_market(file: Text, hints: Hints) -> list[Entry]:
    source = (line for line in file.lines() if line[1] and line[1][0] != "`")
    first, text = next(source, (1, ""))
    if not (banner := _BANNER.match(text)):
        example = "%%MatrixMarket matrix coordinate pattern general"
        raise InputError(f"Matrix Market begins with a line such as '{example}'", line=first)
    is_sparse, symmetry = banner[1].lower() == "coordinate", banner[2].lower()
    if symmetry == "skew-symmetric":
        cause = "a skew-symmetric Matrix Market file does not say which sign means an arc"
        raise InputError(f"{cause}: write the positive entries alone", line=first)
    content = (line for line in source if has_content(line[1]))
    first, text = next(content, (first, ""))
    if not (sizes := _SIZES.fullmatch(text)) or is_sparse != bool(sizes[3]):
        raise InputError("expected the sizes of this Matrix Market matrix", line=first)
    n, is_directed = int(sizes[1]), symmetry == "general"
    if n != int(sizes[2]):
        raise not_square(n, int(sizes[2]), first)
    names = number_names(n, start=1)
    stated = int(sizes[3]) if is_sparse else n * n if is_directed else n * (n + 1) // 2
    places = None if is_sparse else _column_order(n, is_triangle=not is_directed)
    arcs, found = _read_entries(content, n, places)
    if found != stated:
        cause = f"this Matrix Market line promises {stated:,} entries, and {found:,} follow"
        raise InputError(cause, line=first)
    table = np.array(arcs, np.int64).reshape(-1, 3)
    graph = ArcList(names, table[:, 0], table[:, 1], table[:, 2].tolist())
    return [Entry(graph, undirected="" if is_directed else "this symmetric Matrix Market file")]


def _column_order(n: int, *, is_triangle: bool) -> Iterator[tuple[int, int]]:
    return ((row, column) for column in range(n) for row in range(column * is_triangle, n))


def _read_entries(
    lines: Iterable[NumberedLine], n: int, places: Iterator[tuple[int, int]] | None
) -> tuple[list[int], int]:
    """Return the matrix's arcs as [tail, head, line, tail, …], and how many entries were read.

    `places` gives the row and column of each entry in a dense file, and is None for a sparse one.
    """
    arcs: list[int] = []
    count = 0
    for count, (number, text) in enumerate(lines, 1):
        cells = text.split()
        try:
            if places:
                tail, head = next(places, (0, 0))
            else:
                tail, head, cells = int(cells[0]) - 1, int(cells[1]) - 1, cells[2:]
            is_arc = not cells or any(map(float, cells))
        except (ValueError, IndexError):
            raise InputError(f"{quoted(text)} is not a Matrix Market entry", line=number) from None
        if not (0 <= tail < n and 0 <= head < n):
            raise InputError(f"Matrix Market numbers these rows from 1 to {n:,}", line=number)
        if is_arc:
            arcs += tail, head, number
        if not count % BLOCK:
            check_arc_count(len(arcs) // 3)
            report("Reading Matrix Market")
    return arcs, count
