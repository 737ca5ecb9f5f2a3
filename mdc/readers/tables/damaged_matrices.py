"""Reject an adjacency matrix with a typo, so that it is not misread as a weighted edge list."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from mdc.basics.advice.remedies import AS_ARCS
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.shared.entries import Hints, ambiguous
from mdc.readers.tables.cells import NUMBER, CellRow
from mdc.readers.tables.headers import named_columns
from mdc.readers.tables.matrices import BITS, ZEROS, are_bits, are_plain_arcs

_LOOKS_LIKE = "this looks like an adjacency matrix"
_SAMPLED_ROWS = 60
_MIN_SHIFTED_SIZE = 5
"""The smallest table in which zeros beside the diagonal suggest a matrix, rather than chance."""


def refuse_damaged(rows: Sequence[CellRow], hints: Hints) -> None:
    """Raise an error if rows that could not be read as a matrix still look like one."""
    if hints.header or len(rows) < 3 or named_columns(rows[0][1]):
        return
    loops = _loops_if_square(rows)
    for line, cells in loops:
        if cells[0] not in ZEROS:
            cause = f"{_LOOKS_LIKE}: write 0 for no arc, not {quoted(cells[0])}"
            raise InputError(cause, line=line)
    is_sure = loops or _has_labels_twice(rows) or _ends_in_bits(rows) or _is_mostly_bits(rows)
    square = _nearly_square_body(rows)
    if not (is_sure or square):
        return
    if typo := _first_typo(square or _without_labels(rows)):
        raise InputError(f"{_LOOKS_LIKE}, but {typo[1]}", line=typo[0])
    cause = f"{_LOOKS_LIKE}, but its rows and columns do not match, or its diagonal is not 0"
    if is_sure or not are_plain_arcs([cells for _, cells in rows]):
        raise InputError(cause, line=rows[0][0])
    raise ambiguous(cause, AS_ARCS, line=rows[0][0])


def _loops_if_square(rows: Sequence[CellRow]) -> list[CellRow]:
    """If the table is square with a constant diagonal, return the rows that begin like `a a`."""
    is_square = all(len(cells) == len(rows) for _, cells in rows)
    if not is_square or len({cells[at] for at, (_, cells) in enumerate(rows)}) > 1:
        return []
    return [(line, cells) for line, cells in rows if cells[0] == cells[1]]


def _has_labels_twice(rows: Sequence[CellRow]) -> bool:
    """Return whether the top left cell is empty, and several column titles also label rows."""
    corner, *titles = rows[0][1]
    names = {title for title in titles if title and not NUMBER.fullmatch(title)}
    return not corner and len(names & {cells[0] for _, cells in rows[1:_SAMPLED_ROWS]}) > 1


def _ends_in_bits(rows: Sequence[CellRow]) -> bool:
    """Return whether the last four rows hold only 0 and 1 between their first and last cells."""
    return len(rows) > 4 and are_bits([cells[1:-1] for _, cells in rows[-4:]])


def _is_mostly_bits(rows: Sequence[CellRow]) -> bool:
    """Return whether the first three data columns are all 0 or 1, bar one non-numeric cell."""
    body = _without_labels(rows[:_SAMPLED_ROWS])
    block = [cell for _, cells in body for cell in cells[:3]]
    others = [cell for cell in block if cell not in BITS]
    is_full = len(block) >= 3 * max(len(body), 3) - 1
    return is_full and len(others) <= 1 and not any(map(NUMBER.fullmatch, others))


def _nearly_square_body(rows: Sequence[CellRow]) -> Sequence[CellRow] | None:
    """Return the rows minus any labels, if nearly square with a zero diagonal, or else None."""
    if abs(max(len(cells) for _, cells in rows[:2]) - len(rows)) > 2:
        return None
    bodies = _without_labels(rows), _without_rising_numbers(rows)
    return next((body for body in bodies if _has_zero_diagonal(body, rows)), None)


def _has_zero_diagonal(entries: Sequence[CellRow], rows: Sequence[CellRow]) -> bool:
    body = [cells for _, cells in entries]
    diagonal = [cells[at] for at, cells in enumerate(body) if at < len(cells)]
    # A table of three columns is far more likely to be arcs with weights.
    if len(diagonal) < 4 or abs(max(map(len, body)) - len(body)) > 1:
        return False
    if sum(not NUMBER.fullmatch(cells[0]) for cells in body if cells) > 1:  # Names suggest arcs.
        return False
    if _has_shifted_diagonal(body):
        return True
    others = [cell for cell in diagonal if cell not in ZEROS]
    if len(others) == 1 and NUMBER.fullmatch(others[0]):
        # With a nonzero number on the diagonal, prefer an edge list if the rows are valid arcs.
        return not are_plain_arcs([cells for _, cells in rows])
    return len(others) <= 1


def _has_shifted_diagonal(body: Sequence[list[str]]) -> bool:
    """Return whether the diagonal would be all 0 if one missing row, column or cell were back."""
    width = max(map(len, body))
    if min(width, len(body)) < _MIN_SHIFTED_SIZE:
        return False
    misses = (at for at, cells in enumerate(body) if not _is_zero(cells, at))
    miss, step = next(misses, None), width - len(body)
    if miss is None or (step == 0 and len(body[miss]) == width):
        return False
    # The row that lost its diagonal cell has no 0 to check, so skip that row.
    resumed = miss if step > 0 else miss + 1
    return all(_is_zero(body[at], at + step) for at in range(resumed, len(body)))


def _is_zero(cells: list[str], column: int) -> bool:
    return column < len(cells) and cells[column] in ZEROS


def _first_typo(body: Sequence[CellRow]) -> tuple[int, str] | None:
    """Return the line and a description of the first non-numeric cell, or of a short row."""
    for line, cells in body:
        for cell in cells:
            if cell and not NUMBER.fullmatch(cell):
                return line, f"{quoted(cell)} is not a number"
    width = max(len(cells) for _, cells in body)
    return next(((line, "this row is short") for line, cells in body if len(cells) < width), None)


def _without_labels(rows: Sequence[CellRow]) -> Sequence[CellRow]:
    return _stripped(rows, rows[0][1][1:], _are_labels)


def _without_rising_numbers(rows: Sequence[CellRow]) -> Sequence[CellRow]:
    """Remove labels such as 10, 20, 30: a first row or column of increasing numbers."""
    return _stripped(rows, [cell for cell in rows[0][1] if cell], _are_rising)


def _stripped(
    rows: Sequence[CellRow], titles: Sequence[str], are_labels: Callable[[Sequence[str]], bool]
) -> Sequence[CellRow]:
    """Remove the first row if `titles` are labels, and the first column if it holds labels."""
    if are_labels(titles):
        rows = rows[1:]
    if are_labels([cells[0] for _, cells in rows]):
        return [(line, cells[1:]) for line, cells in rows]
    return rows


def _are_labels(cells: Sequence[str]) -> bool:
    """Return whether the cells are mostly names, or count up from 0 or 1."""
    counts = [[str(start + at) for at in range(len(cells))] for start in (0, 1)]
    is_count = len(cells) > 2 and list(cells) in counts
    return is_count or 2 * sum(not NUMBER.fullmatch(cell) for cell in cells) > len(cells)


def _are_rising(cells: Sequence[str]) -> bool:
    are_whole = all(cell.isdecimal() and len(cell) < 20 for cell in cells)
    return are_whole and len(cells) > 2 and all(int(a) < int(b) for a, b in pairwise(cells))
