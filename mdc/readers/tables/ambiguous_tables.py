"""Reject rows that may be an edge list or something else, and suggest options that settle it."""

import re
from collections.abc import Sequence

from mdc.basics.advice.remedies import AS_ARCS, AS_FIRST_ARC, AS_HEADER, AS_LISTS, Reading
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.entries import Hints, NumberedLine, ambiguous, unread_format
from mdc.readers.shared.syntax import is_comment
from mdc.readers.tables import adjacency
from mdc.readers.tables.cells import NUMBER, CellRow
from mdc.readers.tables.headers import ArcColumns, counts_rows, header_or_arc

_CONNECTOR = re.compile(r"(?i)\W+|to|\$?\\[a-z]+\$?")
_SIF_RELATIONS = {"pd", "pp", "pr", "activates", "inhibits"}
_USUAL_HEADERS = (["source", "target"], ["from", "to"], ["src", "dst"])


def check_extra_cells(rows: Sequence[CellRow], delimiter: str, hints: Hints) -> None:
    """Reject headerless rows if cells after the second may be neighbors or parts of a name."""
    wide = [(number, cells) for number, cells in rows if len(cells) > 2 and cells[2] != "{}"]
    if not wide:
        return
    number, first = wide[0]
    if _CONNECTOR.fullmatch(first[1]) or _are_triples(wide):
        why = f"{quoted(first[1])} may be a vertex, or name the relation between its neighbors"
        fix = "write arcs as a -> b, or export CSV with a header"
        raise ambiguous(why, AS_ARCS, line=number, fix=fix)
    are_weights = all(NUMBER.fullmatch(cells[2]) for _, cells in wide)
    is_counted = len(wide) == len(rows) > 1 and counts_rows(rows)
    if is_counted and not any(NUMBER.fullmatch(cell) for _, row in rows for cell in row[1:3]):
        why = "the first column counts the rows, so it may be an index or hold the tails"
        raise ambiguous(why, AS_ARCS, line=number, fix="add a header that names source and target")
    is_ragged = len({len(cells) for _, cells in rows}) > 1 or any(c[-1] == "{}" for _, c in wide)
    extras = {cell for _, cells in wide for cell in cells[2:]}
    holds_vertices = not are_weights and extras & {cell for _, row in rows for cell in row[:2]}
    could_be_lists = adjacency.could_be_lists(rows) and not any("." in each for each in extras)
    is_doubtful = delimiter == " " or (could_be_lists and holds_vertices)
    if (len(rows) == 1 and not are_weights) or (is_ragged and is_doubtful):
        why = f"this row has more than two cells, and {quoted(first[2])} may be a vertex"
        readings = [AS_ARCS, AS_LISTS] if could_be_lists else [AS_ARCS]
        raise ambiguous(why, *readings, line=number, fix="write each arc as a row of two cells")
    if first[2].isdigit() or not are_weights:
        others = [AS_LISTS] if could_be_lists else []
        hints.note("the first two cells of each row are its arc; the rest were ignored", *others)


def _are_triples(rows: Sequence[CellRow]) -> bool:
    """Return whether the rows look like `a relation b`, as in Cytoscape's SIF format."""
    firsts, seconds, thirds = ({cells[at] for _, cells in rows} for at in range(3))
    if seconds & (firsts | thirds):
        return False
    repeats = len({tuple(cells[:2]) for _, cells in rows}) < len(rows)
    if all(map(NUMBER.fullmatch, thirds)) != all(map(NUMBER.fullmatch, firsts)):
        return False
    if all(map(NUMBER.fullmatch, seconds)) and all(map(NUMBER.fullmatch, thirds)):
        return False
    return repeats or bool(firsts & thirds) or seconds <= _SIF_RELATIONS


def stated_vertex_count(rows: Sequence[CellRow], hints: Hints) -> int | None:
    """Return the number of vertices if the first row holds counts, as in "5 4", or else None."""
    (line, first), below = rows[0], rows[1:]
    if hints.header is False or not below or len(first) > 2:
        return None
    if not all(cell.isascii() and cell.isdigit() and len(cell) < 10 for cell in first):
        return None
    counts = list(map(int, first))
    n = len({cell for _, cells in below for cell in cells[:2]})
    if len(counts) == 1 and not hints.header:
        if counts[0] not in (n, len(below)):
            why = "this line may count the vertices below it, or be half an arc"
            raise ambiguous(why, AS_HEADER, line=line)
        hints.note(f"line {line} was taken as a count")
        return n
    if counts[1:] not in ([], [len(below)]) or counts[0] < n:
        return n if hints.header and len(counts) == 1 else None
    if hints.header:
        return counts[0]
    if counts[0] == n:
        why = "this line may be an arc, or count the vertices and arcs below it"
        raise header_or_arc(why, line)
    as_counts = Reading("a count of the vertices and arcs", header=True)
    hints.note(f"line {line} was taken as an arc", as_counts)
    return None


def check_width(rows: Sequence[CellRow], header: Sequence[str]) -> None:
    """Refuse a space-separated row that is wider than its header: a name may hold a space."""
    for number, cells in rows:
        extras = cells[len(header) :]
        if extras and not (NUMBER.fullmatch(cells[0]) or NUMBER.fullmatch(extras[0])):
            why = "this row has more cells than the header, so a name may hold a space"
            fix = "put such a name in double quotes, or use commas"
            raise ambiguous(why, AS_ARCS, line=number, fix=fix)


def check_header(graph: ArcList, layout: ArcColumns, hints: Hints) -> None:
    """Reject a header that may be an arc, or that recurs below, as in concatenated files."""
    ends = [layout.header[at] for at in layout[:2]]
    if not (vertices := [graph.names.index(title) for title in ends if title in graph.names]):
        return
    has_more_titles = any(title[:1].isalpha() for title in {*layout.header} - {*ends})
    is_sure = has_more_titles or [title.lower() for title in ends] in _USUAL_HEADERS
    comes_again = ((graph.tails == vertices[0]) & (graph.heads == vertices[-1])).any()
    doubt = f"{quoted(graph.names[vertices[0]])} is a vertex too"
    if comes_again or not (is_sure and layout.is_recognized):
        raise header_or_arc(f"{doubt}, so this line may be a header or an arc", layout.after)
    if not has_more_titles:
        hints.note(f"line {layout.after} was taken as a header, though {doubt}", AS_FIRST_ARC)


def check_comments(graph: ArcList, comments: Sequence[NumberedLine]) -> None:
    """Reject a line like `#a b` if it may be an arc, since some names begin like comments."""
    doubtful = [number for number, text in comments if not text.startswith(("# ", "% ", "// "))]
    if doubtful and any(is_comment(str(name)) for name in graph.names):
        why = "some names begin as comments do, so this line may be a comment or an arc"
        fix = "put the name in double quotes, or delete the line"
        raise ambiguous(why, line=doubtful[0], fix=fix)


def check_for_other_formats(rows: Sequence[CellRow], comments: Sequence[NumberedLine]) -> None:
    """Refuse TGF and NetworkX's multiline adjacency list, which look like rows of a table."""
    if divide := next((at for at, text in comments if text == "#" and at > rows[0][0]), None):
        nodes = [cells[0] for number, cells in rows if number < divide]
        ends = {cell for number, cells in rows if number > divide for cell in cells[:2]}
        if ends and len(set(nodes)) == len(nodes) and ends <= set(nodes):
            raise unread_format("the Trivial Graph Format (TGF)", "export GraphML instead", divide)
    if _is_multiline(rows):
        raise unread_format("NetworkX's multiline adjacency list", "use write_adjlist", rows[0][0])


def _is_multiline(rows: Sequence[CellRow]) -> bool:
    """Return whether the rows are NetworkX's multiline list: `v k`, then k rows of neighbors."""
    at = 0
    while at < len(rows):
        cells = rows[at][1]
        if len(cells) < 2 or not cells[-1].isdecimal() or len(cells[-1]) > 9:
            return False
        neighbors = rows[at + 1 : (at := at + 1 + int(cells[-1]))]
        if any(len(row) > 1 and row[-1] != "{}" for _, row in neighbors):
            return False
    return at == len(rows) > 1 and any(row[-1] == "{}" for _, row in rows)
