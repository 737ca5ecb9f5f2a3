"""Split lines into cells, whichever delimiter they use."""

import csv
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from unicodedata import normalize

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_GRAPH_BYTES
from mdc.readers.shared.entries import NumberedLine
from mdc.readers.shared.syntax import QUOTED, is_blank, is_comment, without_comment

CellRow = tuple[int, list[str]]
"""A row of a table: its line number and its cells."""

NUMBER = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?|\{\}")
_MARKDOWN_RULE = re.compile(r"\|[-:| ]+")
TUPLE_ROW = re.compile(r"(\([^()]*+\)) (\([^()]*+\))(?: (\{.*\}|[-\d.e]++))?")
"""An arc between two vertices whose names are tuples, as NetworkX writes it."""
MISSING = {"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "<NA>", "#N/A"}
"""The words that programs write in a cell that has no value."""
ALIGNED = "  "
_DELIMITERS = "\t;,| "
_NETWORKX_DATA = re.compile(r"\{(?:\}|['\"].*\})$")


def find_delimiter(sample: Sequence[str]) -> str:
    """Return the delimiter found in the most rows. Ties go to tab, then `;`, `,`, `|`, space."""
    if sample and (declared := re.fullmatch('"?sep=(.)"?', sample[0], re.IGNORECASE)):
        return declared[1] if declared[1] in _DELIMITERS else ","
    lines = [text for text in sample if not is_comment(text)]
    if all(map(TUPLE_ROW.fullmatch, lines)):
        return " "
    unquoted_lines = (re.sub(QUOTED, "q", text[:4096]) for text in lines)
    rows = [_NETWORKX_DATA.sub("", without_comment(text)).strip() for text in unquoted_lines]
    if len(rows) > 1 and _are_aligned(rows):
        return ALIGNED
    # Spaces count half as much as other delimiters, since titles and names often contain them.
    counts = {mark: sum(mark in row.strip(mark) for row in rows) for mark in _DELIMITERS}
    return max(counts, key=lambda mark: counts[mark] * (1 if mark == " " else 2))


def _are_aligned(rows: Sequence[str]) -> bool:
    """Return whether the columns are separated by two or more spaces, rather than by one."""
    if any(mark in row for row in rows for mark in _DELIMITERS[:-1]):
        return False
    head, *widths = (len(re.split("  +", row)) for row in rows)
    if set(widths) == {head + 1} and head > 1:  # pandas prints no title over its index.
        return True
    return set(widths) == {head} and head > 1 and len({len(row.split()) for row in rows}) > 1


def split_cells(lines: Iterable[NumberedLine], delimiter: str) -> Iterator[CellRow]:
    """Yield the rows as cells, without blank rows, stray spaces or empty cells at the end."""
    csv.field_size_limit(MAX_GRAPH_BYTES)
    source = iter(lines)
    for number, text in source:
        if is_blank(text) or (delimiter == "|" and _MARKDOWN_RULE.fullmatch(text)):
            continue
        if "#" in text:
            text = without_comment(text)
        if delimiter != ";":
            text = text.removesuffix(";")
        if delimiter == "|" and text[0] == "|" == text[-1]:
            text = text[1:]
        if delimiter == " " and text.endswith("}"):
            text = _NETWORKX_DATA.sub("{}", text)
        if delimiter == " " and (tuples := TUPLE_ROW.fullmatch(text)):
            cells = [cell for cell in tuples.groups() if cell]
        elif delimiter == ALIGNED:
            cells = [cell.strip('"') for cell in re.split("  +", text)]
        elif '"' not in text:
            cells = text.split(None if delimiter == " " else delimiter)
        else:
            cells = _quoted_row(number, text, source, delimiter)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _quoted_row(number: int, text: str, rest: Iterator[NumberedLine], delimiter: str) -> list[str]:
    def lines() -> Iterator[str]:
        """Yield this line, and further lines if the CSV reader is still inside a quoted cell."""
        yield text + "\n"
        for _, more in rest:
            yield more + "\n"
        raise InputError("a quotation mark is never closed", line=number)

    try:
        return next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"this row cannot be read: {error}", line=number) from None


def rough_cells(line: str) -> list[str]:
    """Split a line at every possible delimiter, for a first look before the real one is known."""
    return re.split(r"[\s,;|]+", line[:4096].strip(",;()[] ").replace('"', ""))


def are_tuple_rows(lines: Sequence[str]) -> bool:
    """Return whether the lines are arcs between tuples, as in `(0, 0) (0, 1) {}`."""
    rows = list(map(TUPLE_ROW.fullmatch, lines))
    names = [name for row in rows if row for name in row.groups()[:2]]
    return all(rows) and (any(row and row[3] for row in rows) or len(set(names)) < len(names))


def quoted_in(lines: Iterable[NumberedLine]) -> set[str]:
    """Return the names that stand in double quotes, with any quotes inside them removed."""
    texts = (text.replace('""', "").replace('\\"', "") for _, text in lines if '"' in text)
    return {normalize("NFC", name) for text in texts for name in text.split('"')[1:-1:2]}


def is_quoted(name: str, quoted_names: Container[str]) -> bool:
    return name.replace('"', "") in quoted_names


def in_blocks(rows: Sequence[CellRow], *, at_counts: bool = True) -> list[list[CellRow]]:
    """Split rows into blocks at blank lines and, if `at_counts`, at rows of a single number."""
    blocks: list[list[CellRow]] = []
    for at, (number, cells) in enumerate(rows):
        is_count = at_counts and len(cells) == 1 and cells[0].isdecimal()
        if not at or is_count or number > rows[at - 1][0] + 1:
            blocks.append([])
        blocks[-1].append((number, cells))
    return blocks


def has_distinct_firsts(rows: Sequence[CellRow]) -> bool:
    return len({cells[0] for _, cells in rows}) == len(rows)
