"""Read adjacency lists: `a: b c` on each line, or `a b c` as NetworkX writes them."""

import re
from collections.abc import Iterator, Sequence
from typing import cast

from mdc.basics.advice.remedies import AS_LISTS, Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.building import named_graph
from mdc.readers.shared.entries import AS_WRITTEN_LISTS, Entry, Hints, NumberedLine, ambiguous
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import QUOTED, is_balanced, listed_names, without_comment
from mdc.readers.tables import suspect_names
from mdc.readers.tables.cells import CellRow, has_distinct_firsts, in_blocks, is_quoted, quoted_in

_LIST = re.compile(
    rf"""({QUOTED}|'[^']*+'|[^\s:,;|"](?:[^:,;|\t"]*[^\s:,;|"])?)\s*+:(?!//)([^:]*+)"""
)
_TITLE = re.compile(r"(?i).* .*|(?:di)?graph|edges|arcs|adjacency|neighbou?rs")
_NO_NEIGHBORS = re.compile(r"(?i)[-–∅]|none|null|nil|\(\)|\(none\)")
_HEADER = re.compile(
    r"(?i)(?:vertex|node|from|source|tail) *: *"
    r"(?:to|targets?|heads?|successors|children|(?:out-?)?neighbou?rs|adjacent(?: to)?)"
)
_SETS = ({"v", "e"}, {"v", "a"}, {"vertices", "edges"}, {"vertices", "arcs"}, {"nodes", "edges"})


def are_colon_lists(sample: Sequence[NumberedLine], hints: Hints) -> bool:
    """Return whether the lines look like `a: b c`. Raise an error if they may also be arcs."""
    texts = [text for _, text in sample if not text.isdecimal()]
    lists = texts[1:] if len(texts) > 2 and ":" not in texts[0] else texts
    tails = [found and found[1] for found in map(_LIST.fullmatch, lists)]
    if not lists or not all(tail and (tail[0] in "\"'" or is_balanced(tail)) for tail in tails):
        return False
    are_pairs = all(len(re.split(r"[\s,;|]+", text)) == 2 for text in lists)
    if not hints.format and are_pairs and not any(re.search(r":(\s|$)", text) for text in lists):
        why = "these lines can be adjacency lists, or arcs whose tails hold a colon"
        raise ambiguous(why, AS_LISTS, Reading("arcs", "arcs"), line=sample[0][0])
    return True


def read_colon_lists(text: Text, hints: Hints) -> Iterator[Entry | InputError]:
    """Read `a: b c` lines as one graph, or as one per block of lines if blocks share a tail."""
    row_blocks = in_blocks([(number, [line]) for number, line in text.content()])
    blocks = [[(number, line) for number, [line] in each] for each in row_blocks]
    tails = [{line.partition(":")[0].strip() for _, line in each if ":" in line} for each in blocks]
    if sum(map(len, tails)) == len(set[str]().union(*tails)):
        yield _read_block([line for block in blocks for line in block], hints)
        return
    for block in blocks:
        try:
            yield _read_block(block, hints)._replace(line=block[0][0])
        except InputError as error:
            yield error


def _read_block(lines: Sequence[NumberedLine], hints: Hints) -> Entry:
    found = [(at, _LIST.fullmatch(without_comment(text).rstrip(";,"))) for at, text in lines]
    first = found[0][1]
    is_title = not first or (not first[2].strip() and _TITLE.fullmatch(first[1]))
    if len(found) > 1 and (is_title or (first and _HEADER.fullmatch(first[0]))):
        if lines[0][1] != str(len(found) - 1):
            hints.note(f"line {found[0][0]} above the lists was taken as a title")
        del found[0]
    # If a tail has a space in its name, a head may too, so only commas separate the heads.
    has_spaced_names = any(each and " " in each[1] and each[1][0] not in "\"'" for _, each in found)
    rows: list[CellRow] = []
    quoted_names = quoted_in(lines)
    for number, each in found:
        if not each:
            raise InputError("expected a vertex, a colon and its out-neighbors", line=number)
        rest = "" if _NO_NEIGHBORS.fullmatch(each[2].strip()) else each[2].strip()
        needs_comma = has_spaced_names and rest[-1:] not in ("]", "}")
        heads = listed_names(f"{rest}," if needs_comma else rest)
        for head in heads if hints.format is None else ():
            if re.search(r"[()=]|^->?$", head) and not is_quoted(head, quoted_names):
                cause = f"{quoted(head)} may hold a weight: list the out-neighbors alone"
                raise InputError(cause, AS_WRITTEN_LISTS, line=number)
        rows.append((number, [*listed_names(each[1] + ","), *heads]))
    if hints.format is None:
        _check_lists(rows, quoted_names)
    return checked_lists(rows, hints, quoted_names)


def checked_lists(rows: Sequence[CellRow], hints: Hints, quoted_names: set[str]) -> Entry:
    """Read rows as adjacency lists. Without a format option, reject titles and remarks."""
    entry = read_rows_as_lists(rows)
    if hints.format is None:
        graph = cast("ArcList", entry.graph)
        suspect_names.check_plain(graph, quoted_names, AS_WRITTEN_LISTS)
        suspect_names.check_names(graph, quoted_names, AS_WRITTEN_LISTS, hints)
    return entry


def _check_lists(rows: Sequence[CellRow], quoted_names: set[str]) -> None:
    """Reject lines that may really be the sets V and E, two graphs, weighted arcs or prose."""
    tails, reading = {cells[0] for _, cells in rows}, AS_LISTS
    heads = [(number, head) for number, cells in rows for head in cells[1:]]
    if {tail.lower() for tail in tails} in _SETS and not any(head in tails for _, head in heads):
        why = "these lines may list the vertices and the edges, or the neighbors of two vertices"
        raise ambiguous(why, reading, line=rows[0][0], fix="write arcs as a -> b")
    again = next((at for at, (_, row) in enumerate(rows) if at > 1 and row[0] == rows[0][1][0]), 0)
    if again and are_closed_lists(rows[:again]):
        why = f"{quoted(rows[again][1][0])} has a list already, so another graph may begin here"
        raise ambiguous(why, line=rows[again][0], fix="put a blank line between graphs")
    for number, head in heads:
        weighted = re.fullmatch(r"(.+) [-\d.]+", head)
        if weighted and weighted[1] in tails and not is_quoted(head, quoted_names):
            why = f"{quoted(head)} may be a name, or a neighbor and its weight"
            raise ambiguous(why, reading, line=number, fix="list the neighbors alone")
    suspect_names.check_for_prose([cells for _, cells in rows[:50]], rows[0][0], "adjacency")


def read_rows_as_lists(rows: Sequence[CellRow]) -> Entry:
    ends: list[str] = []
    numbers: list[int] = []
    for number, (tail, *others) in rows:
        if not tail:
            raise InputError("this list has no vertex at its beginning", line=number)
        for head in filter(None, others):
            ends += tail, head
            numbers.append(number)
    names = (name for _, row in rows for name in row if name)
    return Entry(named_graph(ends, names, numbers), notation="adjacency lists")


def could_be_lists(rows: Sequence[CellRow]) -> bool:
    """Return whether the rows start with distinct names, and no row holds a name twice."""
    return has_distinct_firsts(rows) and all(len(set(cells)) == len(cells) for _, cells in rows)


def are_closed_lists(rows: Sequence[CellRow]) -> bool:
    """Return whether the rows are adjacency lists in which every vertex has a row, even a sink."""
    tails = {cells[0] for _, cells in rows}
    return could_be_lists(rows) and all(tails.issuperset(cells) for _, cells in rows)
