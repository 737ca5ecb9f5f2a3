"""Recognize and read adjacency matrices. A nonzero entry in row i, column j is the arc i → j."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from mdc.basics.advice.remedies import AS_ARCS, AS_MATRIX
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.entries import Hints, ambiguous

Numbers = np.ndarray[Any, np.dtype[np.floating[Any]]]

ZEROS = {"0", "0.0"}
BITS = ZEROS | {"1", "1.0"}
_WORDS = {"true": 1.0, "false": 0.0, "": 0.0}


class _Values(dict[Any, float]):
    """A cache from a cell to its number. A matrix has few distinct cells."""

    def __missing__(self, cell: Any) -> float:
        value = _WORDS.get(cell.lower(), cell.replace(",", ".")) if isinstance(cell, str) else cell
        return self.setdefault(cell, float(value))


def as_numbers(rows: Iterable[Sequence[Any]]) -> Numbers | None:
    """Return the rows as an array, or None if a cell is not a number or their lengths differ."""
    if isinstance(rows, np.ndarray) and rows.dtype.kind in "biuf":
        return np.asarray(rows)
    value = _Values().__getitem__
    try:
        return np.array([np.fromiter(map(value, row), np.float64) for row in rows])
    except (ValueError, TypeError, OverflowError):
        return None


def is_adjacency(numbers: Numbers) -> bool:
    """Return whether the numbers look like an adjacency matrix, and not like weighted arcs."""
    n = len(numbers)
    if numbers.shape != (n, n):
        return False
    is_binary = bool(np.isin(numbers, (0, 1)).all())
    loops = int(np.count_nonzero(numbers.diagonal()))
    if n <= 2:
        return is_binary and not loops
    if is_binary or not loops:
        return True
    is_symmetric = bool(np.array_equal(numbers, numbers.T))
    # With few rows, weighted arcs look like a matrix by chance, so more evidence is needed.
    if n == 3:
        return is_symmetric and not numbers.sum(axis=1).any()  # A Laplacian matrix.
    if is_symmetric or n == 4:
        return is_symmetric
    if numbers[0].all():  # A first row without a 0 may be numbers that label the columns.
        return False
    has_no_weights = bool(np.isin(numbers[~np.eye(n, dtype=bool)], (-1, 0, 1)).all())
    return has_no_weights or (loops <= n // 5 and not are_plain_arcs(numbers[:, :2].tolist()))


def are_bits(rows: Sequence[list[str]]) -> bool:
    """Return whether there are three or more rows, each of three or more cells that are 0 or 1."""
    return len(rows) > 2 and all(len(cells) > 2 and BITS.issuperset(cells) for cells in rows)


def are_plain_arcs(rows: Sequence[Sequence[Any]]) -> bool:
    """Return whether the first two cells of the rows are arcs, with no loop and no repeat."""
    arcs = {tuple(row[:2]) for row in rows}
    return len(arcs) == len(rows) and all(len(set(arc)) == 2 for arc in arcs)


def could_be_arcs(rows: Sequence[Sequence[Any]], numbers: Numbers) -> bool:
    """Return whether the rows of this adjacency matrix could also be arcs with extra columns."""
    return len(rows) > 2 and are_plain_arcs(rows) and not np.array_equal(numbers, numbers.T)


def matrix_or_arcs(line: int | None) -> InputError:
    why = "these rows can be an adjacency matrix, or arcs with extra columns"
    return ambiguous(why, AS_MATRIX, AS_ARCS, line=line)


def not_square(rows: int, columns: int, line: int | None = None) -> InputError:
    cause = f"an adjacency matrix is square, and this has {rows:,} rows of {columns:,}"
    return InputError(cause, line=line)


def check_signs(numbers: Numbers, hints: Hints, line: int | None = None) -> None:
    """Refuse a matrix in which -1, 999 or a negative entry may mean that there is no arc."""
    has_no_gap = np.count_nonzero(numbers) == numbers.size - len(numbers)
    marks = [value for value in (-1, 999, 9999, 99999, 1e9) if has_no_gap and value in numbers]
    if hints.format is None and (marks or (numbers.min() < 0 and not (numbers + numbers.T).any())):
        why = (
            f"{marks[0] if marks else numbers.min():g} in this matrix may be an arc, or mean no arc"
        )
        raise ambiguous(why, line=line, fix="write 0 for no arc, and 1 for an arc")


def note_counting_side(numbers: Numbers, hints: Hints) -> None:
    """Warn if the first row or column is 0, 1, 2, …, which may be labels rather than entries."""
    for side, first in (("row", numbers[0]), ("column", numbers[:, 0])):
        is_count = len(first) > 3 and np.array_equal(first, np.arange(len(first)))
        if is_count and not np.array_equal(numbers, numbers.T):
            hints.note(f"the first {side} counts from 0, but was taken as entries, not as labels")


def arcs_of_matrix(
    numbers: Numbers | None, names: Iterable[Hashable], lines: Sequence[int] = ()
) -> ArcList:
    """Build the graph of an adjacency matrix. `lines` holds the line number of each row."""
    first = lines[0] if lines else None
    if numbers is None or numbers.ndim != 2:
        raise InputError("an adjacency matrix holds numbers, in rows of one length", line=first)
    if numbers.shape[0] != numbers.shape[1]:
        raise not_square(len(numbers), numbers.shape[1], first)
    if not np.isfinite(numbers).all():
        raise InputError("write 0 for no arc in an adjacency matrix, not inf or nan", line=first)
    check_arc_count(int(np.count_nonzero(numbers)))
    tails, heads = numbers.nonzero()
    arc_lines = [lines[tail] for tail in tails.tolist()] if lines else ()
    return ArcList(tuple(names), tails, heads, arc_lines)
