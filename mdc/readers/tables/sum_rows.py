"""A spreadsheet may end with a row of sums, such as `Total,,3`, which is no part of the graph.

`sum` and `total` are also good names for vertices. So a last row that begins with such a word is
left out only if it cannot be an arc like the rows above it.
"""

import math
import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence

from mdc.basics.wording import quoted
from mdc.readers.shared.entries import AS_WRITTEN, Hints, ambiguous
from mdc.readers.tables.cells import MISSING, NUMBER, CellRow
from mdc.readers.tables.headers import ArcColumns, named_columns
from mdc.readers.tables.matrices import ZEROS, as_numbers

_LABEL = re.compile(r"(?i)(?:grand |sub)?totals?:?|sum(?:me)?:?|gesamt(?:summe)?|totale|totaal")
_PLACEHOLDERS = {"-", "–", "—", *MISSING}
"""The cells that people and programs write in a column that has no sum."""


def without_sums(
    rows: Iterable[CellRow], hints: Hints, *, are_sums: Callable[[CellRow], bool]
) -> Iterator[CellRow]:
    """Leave out a last row that begins with a word such as Total, if `are_sums` agrees."""
    last: CellRow | None = None
    has_others = False
    for row in rows:
        if last:
            has_others = True
            yield last
        last = row
    label = _label_of(last[1]) if last else ""
    if last and has_others and _LABEL.fullmatch(label) and are_sums(last):
        hints.note(f"line {last[0]}, {quoted(label)}, was taken as a row of sums, and left out")
    elif last:
        yield last


def is_row_of_sums(
    last: CellRow, above: Sequence[list[str]], hints: Hints, quoted_names: Container[str]
) -> bool:
    """Return whether `last` holds sums of the rows `above`. Raise an error if that is in doubt."""
    line, cells = last
    label = _label_of(cells)
    if hints.format == "adjacency":  # In adjacency lists, any row is a valid list of neighbors.
        return False
    if hints.format != "arcs" and (titles := _titles_of_matrix(above)) is not None:
        # If a column has the same name, the row is a vertex, unless that column holds sums too.
        has_grand_total = len(cells) >= len(titles) and cells[-1] not in ZEROS
        return label not in titles or (has_grand_total and _totals_in(cells, above[1:]) == {"sum"})
    if hints.format == "matrix":  # No column has this name, so the row is no vertex.
        return True
    header, data = _header_and_data(above, hints)
    if not data or any(label in row for row in data[1:]) or label in data[0][:2]:
        return False
    if _is_incomplete(cells, data, header):
        return True
    # The row has a tail and a head. `Total,2` may count two rows, or be an arc to vertex 2.
    columns = (header or ArcColumns())[:2]
    numbers = [end for at in columns if (end := _cell(cells, at))[:1].isdigit()]
    is_unlike = all(_are_numbers(row, columns) != _are_numbers(cells, columns) for row in data)
    evidence = _totals_in(cells, data)
    if not (numbers and (evidence or is_unlike)):
        return False
    is_declared = bool(hints.format) or label in quoted_names
    is_bare = not (is_declared or header or hints.header is not None)
    is_apart = is_unlike and not any(_cell(row, at) in numbers for row in data for at in columns)
    if is_apart and not is_declared and (evidence if is_bare else "sum" in evidence):
        return True
    if is_bare:
        why = f"{quoted(label)} may be a vertex, or begin a row of sums"
        raise ambiguous(why, AS_WRITTEN, line=line, fix="remove a row of sums")
    hints.note(f"line {line}, {quoted(label)}, was read as a vertex, not as a row of sums")
    return False


def _label_of(cells: Sequence[str]) -> str:
    return next(filter(None, cells), "")


def _cell(cells: Sequence[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _are_numbers(cells: Sequence[str], columns: Iterable[int]) -> list[bool]:
    """Return, for each of these columns, whether the row has a number there."""
    return [bool(NUMBER.fullmatch(_cell(cells, at))) for at in columns]


def _titles_of_matrix(rows: Sequence[list[str]]) -> list[str] | None:
    """Return the column titles of a matrix with row labels ([] if none), or None if no matrix."""
    wide = [cells for cells in rows if len(cells) > 1]
    if not wide or named_columns(wide[0]) or len(wide) > len(wide[0]) + 1:
        return None
    below = rows[rows.index(wide[0]) + 1 :]
    labels = {cells[0] for cells in below}
    has_corner = all(len(cells) <= len(wide[0]) for cells in below)
    is_headed = not (has_corner and NUMBER.fullmatch(wide[0][0]))
    if is_headed and len(labels) > 1 and labels <= set(wide[0][has_corner:]):
        has_numbers = as_numbers([[cell for cells in below for cell in cells[1:]]]) is not None
        return wide[0] if has_numbers else None
    entries = as_numbers(cells[1:] for cells in wide)
    is_square = entries is not None and entries.shape == (len(wide),) * 2
    return [] if is_square and len(wide) > 2 else None


def _header_and_data(
    rows: Sequence[list[str]], hints: Hints
) -> tuple[ArcColumns | None, Sequence[list[str]]]:
    """Return the arc columns if a known header is found (else None), and the rows of data."""
    first = next((at for at, cells in enumerate(rows) if len(cells) > 1), 0)
    candidates = [] if hints.header is False else rows[: min(first + 10, len(rows) - 1)]
    for at, cells in enumerate(candidates):
        if columns := named_columns(cells):
            return columns, rows[at + 1 :]
    return None, rows[first + bool(hints.header) :]


def _is_incomplete(cells: list[str], data: Sequence[list[str]], header: ArcColumns | None) -> bool:
    """Return whether the row lacks an end of its arc, or is shorter than every row of data."""
    if header and header.has_roots and _cell(cells, header.head) and not _cell(cells, header.tail):
        # The row may also be a root, which has no parent, so decide by its numbers.
        is_unlike = all(_are_numbers(row, [header.head]) == [True] for row in data)
        return is_unlike or "sum" in _totals_in(cells, data)
    if not header and len(cells) == 1 and any(len(row) == 1 for row in data):
        return False  # In adjacency lists, a vertex may stand alone.
    ends = {_cell(cells, at) for at in (header or ArcColumns())[:2]}
    numbers = sum(bool(NUMBER.fullmatch(cell)) for cell in cells)
    is_placeholder = any(all(end not in row for row in data) for end in ends & _PLACEHOLDERS)
    is_short = numbers == len(cells) - 1 and len(cells) < min(map(len, data))
    return "" in ends or (numbers > 0 and is_placeholder) or is_short


def _totals_in(cells: Sequence[str], data: Sequence[list[str]]) -> set[str]:
    """Label each number in `cells` a column "sum" or a row "count". Empty if one is neither."""

    def numbers(column: Iterable[str]) -> list[float]:
        values = as_numbers([[cell for cell in column if NUMBER.fullmatch(cell)]])
        return [] if values is None else values[0].tolist()

    found = set()
    for at, cell in enumerate(cells):
        for value in numbers([cell]):
            if math.isclose(value, sum(numbers(_cell(row, at) for row in data)), abs_tol=0.01):
                found.add("sum")
            elif value in (len(data), len(data) - 1):  # Row 1 may be an undetected header.
                found.add("count")
            else:
                return set()
    return found
