"""Read rows of cells as a matrix, as adjacency lists or as an edge list, whichever fits first."""

import re
from collections.abc import Iterable, Iterator

from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.readers.shared.entries import Entry, Hints, NumberedLine
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import is_comment
from mdc.readers.tables import adjacency
from mdc.readers.tables.ambiguous_tables import check_for_other_formats
from mdc.readers.tables.arc_table import read_table
from mdc.readers.tables.cells import (
    CellRow,
    find_delimiter,
    in_blocks,
    quoted_in,
    rough_cells,
    split_cells,
)
from mdc.readers.tables.headers import named_columns
from mdc.readers.tables.matrix_rows import matrix_blocks, read_matrix, read_matrix_blocks
from mdc.readers.tables.sum_rows import is_row_of_sums, without_sums

NUMBERED_ARCS = re.compile(
    r"\d+ +\d+(?: *[,;] *\d+ +\d+)++;?|\d+, *\d+(?: *; *\d+, *\d+)++;?|\d+ \d+(?:  \d+ \d+)++"
)
"""Several arcs on one line, as in `1 2, 2 3`. Two kinds of separator rule out a degree list."""


def are_rows(text: Text, hints: Hints) -> bool:
    return any(len(rough_cells(line)) > 1 for line in text.texts)


def are_several_matrices(text: Text, hints: Hints) -> bool:
    return bool(matrix_blocks([(number, rough_cells(line)) for number, line in text.sample]))


def read_rows(text: Text, hints: Hints) -> Iterable[Entry | InputError]:
    comments: list[NumberedLine] = []
    lines: Iterable[NumberedLine] = _content_lines(text, comments)
    delimiter = find_delimiter(text.texts)
    if len(text.sample) == 1 and (arcs := _arcs_in_one_line(text.texts[0], delimiter)):
        lines, delimiter = [(text.sample[0][0], arc) for arc in arcs], find_delimiter(arcs)
    every_row, quoted_names = list(split_cells(lines, delimiter)), quoted_in(text.lines())

    def are_sums(last: CellRow) -> bool:
        return is_row_of_sums(last, [cells for _, cells in every_row[:-1]], hints, quoted_names)

    rows = list(without_sums(every_row, hints, are_sums=are_sums))
    if not rows:
        raise InputError("the input holds no graph")
    if hints.format == "adjacency":
        return [adjacency.read_rows_as_lists(rows[bool(hints.header) :])]
    if hints.format != "arcs" and (blocks := matrix_blocks(rows)):
        return read_matrix_blocks(blocks)
    if hints.format != "arcs" and (entry := read_matrix(rows, hints)):
        return [entry]
    if hints.format is None and hints.header is None and not named_columns(rows[0][1]):
        check_for_other_formats(rows, comments)
        may_be_title = len(rows[0][1]) == 1 and all(rows[0][1][0] not in row for _, row in rows[1:])
        widths = {len(cells) for _, cells in rows[may_be_title:]}
        is_ragged = len(widths) > 1 and (delimiter == " " or max(widths) > 2)
        blocks = [rows] if adjacency.could_be_lists(rows) else in_blocks(rows, at_counts=False)
        if is_ragged and all(map(adjacency.are_closed_lists, blocks)):
            return [adjacency.checked_lists(each, hints, quoted_names) for each in blocks]
    return [read_table(rows, comments, delimiter, hints, quoted_names)]


def _content_lines(text: Text, comments: list[NumberedLine]) -> Iterator[NumberedLine]:
    """Yield the lines that are not comments, and append the others to `comments`."""
    for line in text.lines(margin=" "):  # A leading tab stands for an empty cell.
        if is_comment(line[1]):
            comments.append(line)
        else:
            yield line
        if not line[0] % BLOCK:
            report("Reading rows")


def _arcs_in_one_line(text: str, delimiter: str) -> list[str]:
    """Split a line such as `a,b; b,c` into its arcs. Return an empty list for an ordinary row."""
    if NUMBERED_ARCS.fullmatch(text):
        return re.findall(r"\d+\D+\d+", text)
    arcs = [arc.strip() for arc in text.rstrip(";").split(";")]
    return arcs if delimiter == ";" and all("," in arc or " " in arc for arc in arcs) else []
