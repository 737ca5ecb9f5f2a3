"""Split lines into cells, whichever delimiter they use."""

import csv
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from unicodedata import normalize

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_GRAPH_BYTES
from mdc.readers.entries import QUOTED, NumberedLine
from mdc.readers.source.comments import is_blank, is_comment, without_comment

Cells = tuple[int, list[str]]
"""A row's line number and its cells."""

NUMBER = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?|\{\}")
_MARKDOWN_RULE = re.compile(r"\|[-:| ]+")
TUPLE_ROW = re.compile(r"(\([^()]*+\)) (\([^()]*+\))(?: (\{.*\}|[-\d.e]++))?")
"""NetworkX writes an arc between two tuples so."""
MISSING = {"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "<NA>", "#N/A"}
"""What programs write in a cell that has no value."""
ALIGNED = "  "
_DELIMITERS = "\t;,| "
_NETWORKX_DATA = re.compile(r"\{(?:\}|['\"].*\})$")


def find_delimiter(sample: Sequence[str]) -> str:
    """The one that splits the most rows; in a tie, the one least likely to be part of a name."""
    if sample and (declared := re.fullmatch('"?sep=(.)"?', sample[0], re.IGNORECASE)):
        return declared[1] if declared[1] in _DELIMITERS else ","
    if all(TUPLE_ROW.fullmatch(text) for text in sample if not is_comment(text)):
        return " "
    rows = [
        _NETWORKX_DATA.sub("", without_comment(re.sub(QUOTED, "q", text[:4096]))).strip()
        for text in sample
        if not is_comment(text)
    ]
    if len(rows) > 1 and _are_aligned(rows):
        return ALIGNED
    # A title may hold spaces where the rows below it hold the delimiter too.
    return max(
        _DELIMITERS,
        key=lambda mark: sum(mark in row.strip(mark) for row in rows) * (1 if mark == " " else 2),
    )


def _are_aligned(rows: Sequence[str]) -> bool:
    """Whether wide gaps part the columns evenly, where single spaces do not."""
    if any(mark in row for row in rows for mark in _DELIMITERS[:-1]):
        return False
    head, *widths = (len(re.split("  +", row)) for row in rows)
    if set(widths) == {head + 1} and head > 1:  # pandas prints no title over its index.
        return True
    return set(widths) == {head} and head > 1 and len({len(row.split()) for row in rows}) > 1


def has_networkx_data(text: str) -> bool:
    return text.endswith("}") and bool(_NETWORKX_DATA.search(text))


def split_cells(lines: Iterable[NumberedLine], delimiter: str) -> Iterator[Cells]:
    """Rows without stray spaces or empty cells at the end. Blank rows are left out."""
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
        if delimiter == " " and has_networkx_data(text):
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


def _quoted_row(
    number: int, text: str, following: Iterator[NumberedLine], delimiter: str
) -> list[str]:
    def lines() -> Iterator[str]:
        """A quoted cell may run over several lines; the CSV reader asks only when one does."""
        yield text + "\n"
        for _, more in following:
            yield more + "\n"
        raise InputError("a quotation mark is never closed", line=number)

    try:
        return next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"this row cannot be read: {error}", line=number) from None


def rough_cells(line: str) -> list[str]:
    """For a first look, before the delimiter is known."""
    return re.split(r"[\s,;|]+", line[:4096].strip(",;()[] ").replace('"', ""))


def are_tuple_rows(lines: Sequence[str]) -> bool:
    """`(0, 0) (0, 1)` is an arc between tuples if data follows it, or a tuple comes again."""
    rows = list(map(TUPLE_ROW.fullmatch, lines))
    names = [name for row in rows if row for name in row.groups()[:2]]
    return all(rows) and (any(row and row[3] for row in rows) or len(set(names)) < len(names))


def quoted_in(lines: Iterable[NumberedLine]) -> set[str]:
    """The names that stand in double quotes, without any that they hold themselves."""
    texts = (text.replace('""', "").replace('\\"', "") for _, text in lines if '"' in text)
    return {normalize("NFC", name) for text in texts for name in text.split('"')[1:-1:2]}


def is_quoted(name: str, quoted_names: Container[str]) -> bool:
    return name.replace('"', "") in quoted_names


def in_blocks(rows: Sequence[Cells], *, at_counts: bool = True) -> list[list[Cells]]:
    """Parted at blank lines, and before each row that is a lone count."""
    blocks: list[list[Cells]] = []
    for at, (number, cells) in enumerate(rows):
        is_count = at_counts and len(cells) == 1 and cells[0].isdecimal()
        if not at or is_count or number > rows[at - 1][0] + 1:
            blocks.append([])
        blocks[-1].append((number, cells))
    return blocks
