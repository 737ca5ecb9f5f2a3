"""Our own JSON and CSV, read back with their colorings."""

import csv
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby
from typing import Any
from unicodedata import normalize

from mdc.basics.csv_names import unguarded
from mdc.basics.errors import InputError
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList, Digraph, unless_default
from mdc.graphs.recognition import underlying
from mdc.readers.entries import Entry, Hints, Line, composed, is_comment, renamed
from mdc.readers.notation.words import read_word
from mdc.readers.tables.cells import Cells, find_delimiter, split_cells, without_total

_COLUMNS = ("vertex", "color", "points_to", "graph", "format_version", "rule")


def _check_version(version: object) -> None:
    if str(version).removesuffix(".0") != str(FORMAT_VERSION):
        raise InputError(
            f"format_version is {quoted(version)}, and this release reads {FORMAT_VERSION}; "
            "a newer mdc-tui may read it"
        )


def is_our_record(record: dict[str, Any]) -> bool:
    return "orientation" in record or "arcs" in record or "format_version" in record


def from_record(record: dict[str, Any]) -> Entry:
    _check_version(record.get("format_version", FORMAT_VERSION))
    if not ("orientation" in record or "arcs" in record or "edges" in record):
        raise InputError('this JSON holds no graph: ours has "orientation", "arcs" or "edges"')
    names = _scalars(record.get("vertices", []), "vertices")
    if len(set(names)) < len(names):
        raise InputError('"vertices" holds a name twice')
    if "orientation" in record:
        graph = _row(record, names)
    elif "arcs" in record:
        graph = _arc_list(record["arcs"], names)
    else:
        graph = under_saved_rule(_arc_list(record["edges"], names), record.get("rule"))
    if names and len(names) != graph.n:
        raise InputError(f'"vertices" has {len(names):,} names for {graph.n:,} vertices')
    colors = record.get("colors")
    return Entry(graph, None if colors is None else _scalars(colors, "colors"))


def under_saved_rule(graph: Digraph, rule: object) -> Digraph:
    if rule not in ("undirected", "total"):
        raise InputError(f'the rule of a graph is "undirected" or "total", not {quoted(rule)}')
    return underlying(graph, "total" if rule == "total" else "undirected")


def _scalars(values: object, field: str) -> list[Hashable]:
    if not isinstance(values, list) or not set(map(type, values)) <= {str, int}:
        raise InputError(f'"{field}" must be a list of strings or whole numbers')
    return values


def _row(record: dict[str, Any], names: Sequence[Hashable]) -> Digraph:
    kind, word = record.get("kind", "path"), record["orientation"]
    if kind not in ("path", "cycle") or not isinstance(word, str):
        raise InputError('"orientation" must be a word, and its "kind" "path" or "cycle"')
    try:
        row: Any = read_word(word, Hints(cycle=kind == "cycle")).graph
    except InputError as error:
        raise InputError(f'in "orientation", {error}') from None
    named: Digraph = replace(row, names=unless_default(names))
    return named


def _arc_list(arcs: object, names: Sequence[Hashable]) -> ArcList:
    if not isinstance(arcs, list) or any(type(arc) is not list or len(arc) != 2 for arc in arcs):
        raise InputError('"arcs" must be a list of pairs')
    ends = _scalars(list(chain.from_iterable(arcs)), "arcs")
    return _declared(ArcList.from_ends(ends, names, keeps_order=bool(names)), len(names))


def _declared(graph: ArcList, count: int) -> ArcList:
    """The first `count` names stay just as they were saved. Another spelling of one means it."""
    if graph.n == count:
        return graph
    known = {composed(name): name for name in graph.names[:count]}
    others = [known.get(composed(name), composed(name)) for name in graph.names[count:]]
    return renamed(graph, [*graph.names[:count], *others])


def is_csv_header(text: str) -> bool:
    return len(text) < 1000 and {"vertex", "points_to"} <= set(
        re.findall(r"\w+", _joined_words(text))
    )


def _joined_words(title: str) -> str:
    return re.sub(r"(points|format)[ -]?(to|version)", r"\1_\2", title.lower())


def read_csv(lines: Iterable[Line], hints: Hints) -> Iterator[Entry]:
    source = (line for line in lines if not is_comment(line[1]))
    header = next(line for line in source if is_csv_header(line[1]))
    rows = split_cells(chain([header], source), find_delimiter([header[1]]))
    titles = [_joined_words(title) for title in next(rows)[1]]
    columns = [titles.index(title) if title in titles else None for title in _COLUMNS]

    def picked(cells: list[str]) -> list[str]:
        return ["" if at is None or at >= len(cells) else cells[at] for at in columns]

    records: Iterable[Cells] = ((number, picked(cells)) for number, cells in rows)
    if "graph" in titles:
        records = without_total(
            records,
            hints,
            is_vertex=lambda cells: bool(cells[1] and cells[3]) and cells[4] in ("1", "1.0"),
        )
    for _, one_graph in groupby(records, key=lambda record: record[1][3]):
        yield _from_rows(_composed_rows(list(one_graph)), has_numbers="graph" in titles)


def _composed_rows(rows: list[Cells]) -> list[Cells]:
    """Release 0.1.0 could save both spellings of a name as two vertices, and so they stay."""
    names = [cells[0] for _, cells in rows]
    if "".join(names).isascii() or len(set(map(composed, names))) < len(set(names)):
        return rows
    return [(number, [normalize("NFC", cell) for cell in cells]) for number, cells in rows]


def _from_rows(rows: Iterable[Cells], *, has_numbers: bool) -> Entry:
    colors: dict[str, str] = {}
    ends: list[str] = []
    numbers: list[int] = []
    rules = set()
    for number, (vertex, color, targets, graph_number, version, rule) in rows:
        rules.add(rule)
        try:
            _check_version(version or FORMAT_VERSION)
            if not vertex or (name := unguarded(vertex)) in colors:
                raise InputError(f"the vertex {quoted(vertex)} is empty, or has a row already")
            if has_numbers and not graph_number:
                raise InputError(f"the row of {quoted(vertex)} does not say which graph it is in")
            colors[name] = color
            heads = (
                next(csv.reader([targets], delimiter=" ")) if '"' in targets else targets.split()
            )
        except csv.Error as error:
            raise InputError(f"points_to cannot be read: {error}", line=number) from None
        except InputError as error:
            raise error.within(line=number) from None
        for head in filter(None, heads):
            ends += name, unguarded(head)
            numbers.append(number)
    graph = _declared(ArcList.from_ends(ends, colors, lines=numbers, keeps_order=True), len(colors))
    if graph.n > len(colors):
        line = numbers[int((graph.heads >= len(colors)).argmax())]
        raise InputError(f"{quoted(graph.names[len(colors)])} has no row", line=line)
    ruled = under_saved_rule(graph, " ".join(sorted(rules))) if any(rules) else graph
    return Entry(ruled, list(colors.values()) if all(colors.values()) else None)
