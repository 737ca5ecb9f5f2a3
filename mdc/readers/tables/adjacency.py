"""Adjacency lists: `a: b c` a line, or rows that begin with the tail, as NetworkX writes them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from mdc.basics.advice.remedies import AS_LISTS, Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import (
    AS_WRITTEN_LISTS,
    QUOTED,
    Entry,
    Hints,
    NumberedLine,
    ambiguous,
    is_balanced,
    named_graph,
)
from mdc.readers.notation.arrow_chains import members
from mdc.readers.source.comments import without_comment
from mdc.readers.tables import suspect_names
from mdc.readers.tables.cells import Cells, in_blocks, is_quoted, quoted_in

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
    texts = [text for _, text in sample if not text.isdecimal()]
    lists = texts[1:] if len(texts) > 2 and ":" not in texts[0] else texts
    found = map(_LIST.fullmatch, lists)
    if not lists or not all(each and _is_a_tail(each[1]) for each in found):
        return False
    if (
        not hints.format
        and not any(re.search(r":(\s|$)", text) for text in lists)
        and all(len(re.split(r"[\s,;|]+", text)) == 2 for text in lists)
    ):
        why = "these lines can be adjacency lists, or arcs whose tails hold a colon"
        readings = AS_LISTS, Reading("arcs", "arcs")
        raise ambiguous(why, *readings, line=sample[0][0])
    return True


def _is_a_tail(text: str) -> bool:
    return text[0] in "\"'" or is_balanced(text)


def read_colon_lists(lines: Iterable[NumberedLine], hints: Hints) -> Iterator[Entry | InputError]:
    """Blocks that list the same vertices anew are a graph each, as in House of Graphs."""
    parted = in_blocks([(number, [text]) for number, text in lines])
    blocks = [[(number, text) for number, [text] in each] for each in parted]
    tails = [{text.partition(":")[0].strip() for _, text in each if ":" in text} for each in blocks]
    if sum(map(len, tails)) == len(set[str]().union(*tails)):
        yield _read_block([line for block in blocks for line in block], hints)
        return
    for block in blocks:
        try:
            yield _read_block(block, hints)._replace(line=block[0][0])
        except InputError as error:
            yield error


def _read_block(lines: Sequence[NumberedLine], hints: Hints) -> Entry:
    found = [
        (number, _LIST.fullmatch(without_comment(text).rstrip(";,"))) for number, text in lines
    ]
    first = found[0][1]
    is_title = (
        not first
        or _HEADER.fullmatch(first[0])
        or (not first[2].strip() and _TITLE.fullmatch(first[1]))
    )
    if len(found) > 1 and is_title:
        if lines[0][1] != str(len(found) - 1):
            hints.note(f"line {found[0][0]} above the lists was taken as a title")
        del found[0]
    # Where a tail has a space in its name, so may a head.
    has_spaced_names = any(each and " " in each[1] and each[1][0] not in "\"'" for _, each in found)
    rows: list[Cells] = []
    quoted_names = quoted_in(lines)
    for number, each in found:
        if not each:
            raise InputError("expected a vertex, a colon and its out-neighbors", line=number)
        rest = "" if _NO_NEIGHBORS.fullmatch(each[2].strip()) else each[2].strip()
        heads = members(rest + ("," if has_spaced_names and rest[-1:] not in ("]", "}") else ""))
        for head in heads if hints.format is None else ():
            if re.search(r"[()=]|^->?$", head) and not is_quoted(head, quoted_names):
                cause = f"{quoted(head)} may hold a weight: list the out-neighbors alone"
                raise InputError(cause, AS_WRITTEN_LISTS, line=number)
        rows.append((number, [*members(each[1] + ","), *heads]))
    if hints.format is None:
        _check_lists(rows, quoted_names)
    return checked_lists(rows, hints, quoted_names)


def checked_lists(rows: Sequence[Cells], hints: Hints, quoted_names: set[str]) -> Entry:
    entry = read_rows_as_lists(rows)
    if hints.format is None:
        graph = cast("ArcList", entry.graph)
        suspect_names.check_plain(graph, quoted_names, AS_WRITTEN_LISTS)
        suspect_names.check_names(graph, quoted_names, AS_WRITTEN_LISTS, hints)
    return entry


def _check_lists(rows: Sequence[Cells], quoted_names: set[str]) -> None:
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


def read_rows_as_lists(rows: Sequence[Cells]) -> Entry:
    ends: list[str] = []
    numbers: list[int] = []
    for number, (tail, *others) in rows:
        if not tail:
            raise InputError("this list has no vertex at its beginning", line=number)
        for head in filter(None, others):
            ends += tail, head
            numbers.append(number)
    return Entry(
        named_graph(ends, (name for _, row in rows for name in row if name), lines=numbers),
        notation="adjacency lists",
    )


def could_be_lists(rows: Sequence[Cells]) -> bool:
    """No vertex has two rows, and no row has a vertex twice."""
    if len({cells[0] for _, cells in rows}) < len(rows):
        return False
    return all(len(set(cells)) == len(cells) for _, cells in rows)


def are_closed_lists(rows: Sequence[Cells]) -> bool:
    """Every vertex has a row, even a sink. No list of arcs with weights looks like that."""
    tails = {cells[0] for _, cells in rows}
    return could_be_lists(rows) and all(tails.issuperset(cells) for _, cells in rows)
