"""Read an edge list: a table with an arc in each row, with or without a header."""

import re
from collections.abc import Sequence

import numpy as np

from mdc.basics.advice.remedies import AS_LISTS
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.graphs.numbered import NumberedNames
from mdc.readers.shared.building import named_graph, number_names, renamed
from mdc.readers.shared.entries import AS_WRITTEN, Entry, Hints, NumberedLine
from mdc.readers.tables import ambiguous_tables, suspect_names
from mdc.readers.tables.adjacency import could_be_lists
from mdc.readers.tables.cells import CellRow
from mdc.readers.tables.headers import ArcColumns, find_layout

_NOTATION = "an edge list"
_NO_PARENT = {"", "null", "none", "na", "n/a", "nan", "nil", "\\n", "-", "-1"}
_FLOAT = re.compile(r"[0-9]{1,15}(?:\.0|(?:\.[0-9]++)?[eE]\+[0-9]{1,2})")
_SAYS_UNDIRECTED = re.compile(r"(?i)# *undirected graph\b|% *(?:sym|bip)\b")
"""The comments with which SNAP and KONECT mark a graph as undirected or bipartite."""
_UNDIRECTED = {"type": ("undirected", "mutual"), "directed": ("false", "0", "no")}


def read_table(
    rows: list[CellRow],
    comments: Sequence[NumberedLine],
    delimiter: str,
    hints: Hints,
    quoted_names: set[str],
) -> Entry:
    """Read rows as an edge list. Giving a format or header option skips some of the checks."""
    if not any(len(cells) > 1 for _, cells in rows[:60]):
        raise InputError("an arc needs two vertices", line=rows[0][0] if rows else None)
    if (n := ambiguous_tables.stated_vertex_count(rows, hints)) is not None:
        return Entry(
            _with_count(_read_arcs(rows[1:], ArcColumns()), n, rows[0][0]), notation=_NOTATION
        )
    layout = find_layout(rows, comments, delimiter, hints)
    rows = [row for row in rows if row[0] > layout.after]
    if not rows:
        raise InputError("there are no arcs below the header", line=layout.after)
    if not layout.header and hints.format is None:
        if delimiter == " ":
            suspect_names.check_for_prose([cells for _, cells in rows[:50]], rows[0][0], "arcs")
        ambiguous_tables.check_extra_cells(rows, delimiter, hints)
    elif delimiter == " " and hints.format is None and not hints.header:
        ambiguous_tables.check_width(rows, layout.header)
    graph = _read_parents(rows, layout) if layout.has_roots else _read_arcs(rows, layout)
    is_bare = hints.format is None and hints.header is None and not layout.is_recognized
    if is_bare and not layout.header:
        suspect_names.check_plain(graph, quoted_names, AS_WRITTEN)
    if not layout.header and hints.header is None:
        suspect_names.check_stray_rows(graph, is_spaced=delimiter == " ")
    elif hints.header is None and layout.header[0]:
        ambiguous_tables.check_header(graph, layout, hints)
    ambiguous_tables.check_comments(graph, comments)
    if is_bare:
        suspect_names.check_names(graph, quoted_names, AS_WRITTEN, hints)
    elif hints.format is None:
        suspect_names.note_missing_values(graph, quoted_names, hints)
    said = {found[0][-3:] for _, text in comments[:5] if (found := _SAYS_UNDIRECTED.match(text))}
    if "bip" in said:
        hints.note("each side has its own numbering, so the second side got primes: 1', 2', …")
        graph = _read_arcs([(at, [cells[0], f"{cells[1]}'"]) for at, cells in rows], ArcColumns())
    undirected = "this table of edges" if said or _is_undirected(rows, layout) else ""
    return Entry(graph, undirected=undirected, notation=_NOTATION)


def _read_arcs(rows: Sequence[CellRow], layout: ArcColumns) -> ArcList:
    tail, head = layout[:2]
    ends: list[str] = []
    for number, cells in rows:
        if len(cells) <= max(tail, head) or not cells[tail] or not cells[head]:
            cause = f"an arc needs two vertices, and this row has {quoted(','.join(cells))}"
            readings = [AS_LISTS] if not layout.header and could_be_lists(rows) else []
            raise InputError(cause, *readings, line=number)
        ends += cells[tail], cells[head]
    return _with_whole_numbers(named_graph(ends, lines=[number for number, _ in rows]))


def _read_parents(rows: Sequence[CellRow], layout: ArcColumns) -> ArcList:
    """Read a table of parents and children. A root has no parent, or itself as its parent."""
    padded = [(number, [*cells, *[""] * len(layout.header)]) for number, cells in rows]
    own = {cells[layout.head] for _, cells in padded}
    ends: list[str] = []
    names: list[str] = []
    numbers: list[int] = []
    for number, cells in padded:
        parent, child = cells[layout.tail], cells[layout.head]
        if not (child or parent):
            raise InputError("this row names no vertex", line=number)
        has_no_parent = parent.lower() in _NO_PARENT and not (parent and parent in own)
        if not child or parent == child or has_no_parent:
            names.append(child or parent)
        else:
            names += parent, child
            ends += parent, child
            numbers.append(number)
    return _with_whole_numbers(named_graph(ends, names, lines=numbers))


def _with_whole_numbers(graph: ArcList) -> ArcList:
    """Merge the names 1.0 and 1E+00 into 1, since pandas and spreadsheets mix these spellings."""
    names = list(map(str, graph.names))
    values = {name: float(name) for name in names if _FLOAT.fullmatch(name)}
    whole = {name: str(int(value)) for name, value in values.items() if value.is_integer()}
    if set(whole.values()).isdisjoint(names):
        return graph
    return renamed(graph, [whole.get(name, name) for name in names])


def _with_count(graph: ArcList, n: int, line: int) -> ArcList:
    """Add isolated vertices to reach the `n` vertices that the input's first line declares."""
    if graph.n == n:
        return graph
    start = int("0" not in graph.names)
    all_names = NumberedNames(range(start, start + n))
    places = [all_names.find(name) for name in graph.names]
    if None in places:
        raise InputError(f"this line counts {n:,} vertices, and {graph.n:,} follow", line=line)
    numbers = np.array(places)
    return ArcList(number_names(n, start), numbers[graph.tails], numbers[graph.heads], graph.lines)


def _is_undirected(rows: Sequence[CellRow], layout: ArcColumns) -> bool:
    """Return whether a column such as `type` or `directed` says that the edges are undirected."""
    for column, title in enumerate(layout.header):
        if words := _UNDIRECTED.get(title.lower()):
            said = ["".join(cells[column : column + 1]).lower() in words for _, cells in rows]
            if any(said) and not all(said):
                line = rows[said.index(True)][0]
                raise InputError("this edge is undirected, and others are arcs", line=line)
            return any(said)
    return False
