"""Read the CSV that mdc writes, with its colorings."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, groupby
from unicodedata import normalize

from mdc.basics.csv_names import CSV_HEADER, unescape_name
from mdc.basics.errors import InputError
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import quoted
from mdc.readers.saved.saved_json import check_version, saved_graph, under_saved_rule
from mdc.readers.shared.building import normalized
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import is_comment
from mdc.readers.tables.cells import CellRow, find_delimiter, split_cells
from mdc.readers.tables.sum_rows import without_sums

_COLUMNS = ("vertex", "color", "points_to", "graph", "format_version", "rule")


def is_csv_header(text: str) -> bool:
    titles = re.findall(r"\w+", _joined_words(text)) if len(text) < 1000 else []
    return "vertex" in titles and "points_to" in titles


def _joined_words(title: str) -> str:
    return re.sub(r"(points|format)[ -]?(to|version)", r"\1_\2", title.lower())


def read_csv(text: Text, hints: Hints) -> Iterator[Entry]:
    source = (line for line in text.lines(" ", of_one_graph=False) if not is_comment(line[1]))
    header = next(line for line in source if is_csv_header(line[1]))
    rows = split_cells(chain([header], source), find_delimiter([header[1]]))
    titles = [_joined_words(title) for title in next(rows)[1]]
    columns = [titles.index(title) if title in titles else None for title in _COLUMNS]
    if header[1] + "\n" == CSV_HEADER:  # An untitled last column may name the kind of coloring.
        columns[-1] = len(titles)

    def picked(cells: list[str]) -> list[str]:
        return ["" if at is None or at >= len(cells) else cells[at] for at in columns]

    records: Iterable[CellRow] = ((number, picked(cells)) for number, cells in rows)
    if "graph" in titles:
        records = without_sums(records, hints, are_sums=_are_sums)
    for _, one_graph in groupby(records, key=lambda record: record[1][3]):
        yield _from_rows(_normalized_rows(list(one_graph)), has_numbers="graph" in titles)


def _are_sums(row: CellRow) -> bool:
    """Return whether a row may be a spreadsheet's totals: it lacks a color, graph or version."""
    _, color, _, graph, version, _ = row[1]
    return not (color and graph and version in ("1", "1.0"))


def _normalized_rows(rows: list[CellRow]) -> list[CellRow]:
    """Normalize the cells to Unicode NFC, unless that would merge two distinct vertex names."""
    names = [cells[0] for _, cells in rows]
    if "".join(names).isascii() or len(set(map(normalized, names))) < len(set(names)):
        return rows
    return [(number, [normalize("NFC", cell) for cell in cells]) for number, cells in rows]


def _from_rows(rows: Iterable[CellRow], *, has_numbers: bool) -> Entry:
    colors: dict[str, str] = {}
    ends: list[str] = []
    numbers: list[int] = []
    rules = set()
    for number, (vertex, color, cell, graph_number, version, rule) in rows:
        rules.add(rule)
        try:
            check_version(version or FORMAT_VERSION)
            if not vertex or (name := unescape_name(vertex)) in colors:
                raise InputError(f"the vertex {quoted(vertex)} is empty, or has a row already")
            if has_numbers and not graph_number:
                raise InputError(f"the row of {quoted(vertex)} does not say which graph it is in")
            colors[name] = color
            heads = next(csv.reader([cell], delimiter=" ")) if '"' in cell else cell.split()
        except csv.Error as error:
            raise InputError(f"points_to cannot be read: {error}", line=number) from None
        except InputError as error:
            raise error.within(line=number) from None
        for head in filter(None, heads):
            ends += name, unescape_name(head)
            numbers.append(number)
    graph = saved_graph(ends, list(colors), numbers)
    if graph.n > len(colors):
        line = numbers[int((graph.heads >= len(colors)).argmax())]
        raise InputError(f"{quoted(graph.names[len(colors)])} has no row", line=line)
    ruled = under_saved_rule(graph, " ".join(sorted(rules))) if any(rules) else graph
    return Entry(ruled, list(colors.values()) if all(colors.values()) else None)
