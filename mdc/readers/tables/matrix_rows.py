"""Read an adjacency matrix from rows of cells, with or without labels above and beside it."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers.shared.building import normalized, number_names
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.tables import matrices
from mdc.readers.tables.cells import NUMBER, CellRow, in_blocks
from mdc.readers.tables.damaged_matrices import refuse_damaged
from mdc.readers.tables.headers import named_columns


class _LabelSplit(NamedTuple):
    """One way to split the rows into the names of the vertices and the body of the matrix."""

    names: Sequence[Hashable]
    body: Sequence[CellRow]
    is_sure: bool = False
    """Whether the labels prove that the rows are not an edge list."""


def read_matrix(rows: Sequence[CellRow], hints: Hints) -> Entry | None:
    """Read the rows as an adjacency matrix, or return None if they are not meant as one."""
    if rows[0][1][0].startswith("sep="):
        rows = rows[1:]
    if entry := _read_untitled(rows, hints):
        return entry
    if len(rows) > 3 and len(rows[0][1]) < len(rows[1][1]):
        line, (title, *_) = rows[0]
        is_title = not NUMBER.fullmatch(title) or title == str(len(rows) - 1)
        if is_title and (entry := _read_untitled(rows[1:], hints)):
            hints.note(f"line {line} above the matrix was taken as a title")
            return entry
    if hints.format == "matrix" or matrices.are_bits([cells for _, cells in rows]):
        numbers = matrices.as_numbers(cells for _, cells in rows)
        if numbers is None:
            refuse_damaged(rows, hints)
        return Entry(matrices.arcs_of_matrix(numbers, (), [line for line, _ in rows]))
    refuse_damaged(rows, hints)
    return None


def matrix_blocks(rows: Sequence[CellRow]) -> list[list[CellRow]]:
    """Split rows that hold several matrices, as from `listg -Aq`. Otherwise return []."""
    if not rows or max(len(cells) for _, cells in rows[:2]) + 1 >= len(rows):
        return []
    blocks = [
        block[1:] if block[1:] and block[0][1] == [str(len(block[1][1]))] else block
        for block in in_blocks(rows)
    ]
    tried = blocks[: 1 if len(blocks[0]) > 2 else 2]  # Tiny blocks may be arcs, so test two.
    entries = (matrices.as_numbers(cells for _, cells in block) for block in tried)
    are_matrices = (each is not None and matrices.is_adjacency(each) for each in entries)
    return blocks if len(blocks) > 1 and all(are_matrices) else []


def read_matrix_blocks(blocks: Sequence[Sequence[CellRow]]) -> Iterator[Entry | InputError]:
    for block in blocks:
        numbers, lines = matrices.as_numbers(cells for _, cells in block), [at for at, _ in block]
        try:
            graph = matrices.arcs_of_matrix(numbers, number_names(len(block)), lines)
            yield Entry(graph, line=lines[0], notation="adjacency matrices, the first")
        except InputError as error:
            yield error


def _read_untitled(rows: Sequence[CellRow], hints: Hints) -> Entry | None:
    if not rows or len(rows) > max(len(cells) for _, cells in rows[:2]) + 1:
        return None
    for names, body, is_sure in _label_splits(rows):
        entries, lines = [cells for _, cells in body], [line for line, _ in body]
        numbers = matrices.as_numbers(entries)
        if numbers is None or numbers.shape != (len(names),) * 2:
            continue
        if hints.format == "matrix" or matrices.is_adjacency(numbers):
            if not (is_sure or hints.format) and matrices.could_be_arcs(entries, numbers):
                raise matrices.matrix_or_arcs(lines[0])
            matrices.check_signs(numbers, hints, lines[0])
            _note_short_row(rows[-len(body) :], len(names), hints)
            if body is rows:
                matrices.note_counting_side(numbers, hints)
            graph = matrices.arcs_of_matrix(numbers, names, lines)
            return Entry(graph, notation="an adjacency matrix")
    return None


def _note_short_row(rows: Sequence[CellRow], n: int, hints: Hints) -> None:
    """Warn of a short row, which may have lost a cell, if the matrix spells out its zeros."""
    widest = max(len(cells) for _, cells in rows)
    short = [line for line, cells in rows if len(cells) < min(widest, n + 1)]
    if short and any(not matrices.ZEROS.isdisjoint(cells[1:]) for _, cells in rows):
        hints.note(f"line {short[0]} is short; the cells missing at its end were taken as 0")


def _label_splits(rows: Sequence[CellRow]) -> Iterator[_LabelSplit]:
    """Yield each possible layout of labels: above and beside, none, only above, only left."""
    first, below = rows[0][1], rows[1:]
    yield from _with_both_labels(first, below)
    yield _LabelSplit(number_names(len(rows)), rows)
    if not NUMBER.fullmatch(first[0]):
        yield from _with_both_labels(first[::-1], [(line, cells[::-1]) for line, cells in below])
    is_header = _are_names(first) and len(first) == len(below) and not named_columns(first)
    if is_header and len(below) > 2 - all(matrices.BITS.issuperset(cells) for _, cells in below):
        are_words = not any(map(NUMBER.fullmatch, first))
        yield _LabelSplit(list(map(normalized, first)), below, is_sure=are_words)
    labels = [normalized(cells[0]) for _, cells in rows]
    if _are_names(labels) and len(rows) > 2:
        yield _LabelSplit(labels, [(line, cells[1:]) for line, cells in rows])


def _are_names(labels: Sequence[Hashable]) -> bool:
    """Return whether the labels can name vertices: they are distinct, and none is empty."""
    return len(set(labels)) == len(labels) and "" not in labels


def _with_both_labels(titles: list[str], rows: Sequence[CellRow]) -> Iterator[_LabelSplit]:
    """Yield the names and entries of a matrix whose row labels match its column `titles`."""
    labels = [str(normalized(cells[0])) for _, cells in rows]
    n, widest = len(labels), max((len(cells) for _, cells in rows), default=0)
    if len(set(labels)) < n or n < 2 - (not titles[0]):
        return
    # Short rows are allowed only with a top left cell: spreadsheets omit trailing empty cells.
    has_corner = widest <= len(titles)
    is_full = all(len(cells) == widest > n for _, cells in rows)
    if (NUMBER.fullmatch(titles[0]) or (titles[0] and widest == 1)) if has_corner else not is_full:
        return
    columns = [str(normalized(title)) for title in titles[has_corner:]]
    for spelling in (columns, [each.lower() for each in columns], [each[1:] for each in columns]):
        places = {title: at for at, title in enumerate(spelling, 1)}
        order = [places.get(label) or places.get(label.lower()) for label in labels]
        others = set(range(1, len(columns) + 1)).difference(order)
        padded = [(line, [*cells, *[""] * len(columns)]) for line, cells in rows]
        # An extra column of text is ignored. One of numbers would be a vertex with no row.
        are_remarks = not any(NUMBER.fullmatch(row[at]) for _, row in padded for at in others)
        if all(order) and len(set(order)) == n and are_remarks and widest <= len(columns) + 1:
            body = [(line, [cells[at] for at in order if at]) for line, cells in padded]
            yield _LabelSplit(labels, body, is_sure=True)
            return
