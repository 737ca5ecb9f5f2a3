"""Read nauty's lists of numbers: n and m, and then the two ends of each of the m arcs.

`directg -T` writes a graph on one line. `listg -eq`, `showg -eq` and `genrang -R` write a block.
"""

import re
from collections.abc import Iterable, Iterator

from mdc.basics.advice.remedies import AS_LISTS, Reading
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.readers.notation.degrees import AS_DEGREES, are_degrees
from mdc.readers.shared.building import numbered_graph
from mdc.readers.shared.entries import Entry, Hints, NumberedLine, ambiguous_numbers
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import has_content
from mdc.readers.tables.adjacency import could_be_lists
from mdc.readers.tables.cells import has_distinct_firsts, rough_cells

_NUMBERS = re.compile(r"[0-9]{1,9}(?:[ \t]++[0-9]{1,9})++")
_PAIRS = re.compile(r"(?:[0-9]{1,9} ++[0-9]{1,9}(?: ++|\Z))++")


class _CutShortError(InputError):
    pass


def are_pair_blocks(text: Text, hints: Hints) -> bool:
    """Return whether the text is blocks of `n m` and m pairs, but not a plain edge list."""
    has_rows = any(len(line.split()) > 2 for line in text.texts)
    if not (has_rows or re.match(r"(\d+) 0\n\n\1 \d+\n", text.start)):
        return False
    try:
        list(_read_blocks(text.sample))
    except _CutShortError:
        return any("  " in line for line in text.texts) or len(text.start) > 1000
    except InputError:
        return False
    return True


def read_pair_blocks(text: Text, hints: Hints) -> Iterator[Entry]:
    return _read_blocks(line for line in text.lines(of_one_graph=False) if has_content(line[1]))


def _read_blocks(lines: Iterable[NumberedLine]) -> Iterator[Entry]:
    source = iter(lines)
    for first, text in source:
        n, size, *more = _numbers(first, text)
        check_arc_count(size)
        ends: list[int] = []
        while len(ends) < 2 * size and (line := next(source, None)):
            if 0 < len(ends) < 6:
                raise InputError("nauty fills a line before it begins another", line=line[0])
            ends += _numbers(*line)
        start = int(max(ends, default=0) == n and 0 not in ends)  # With -o1, nauty counts from 1.
        if more or len(ends) > 2 * size or max(ends, default=0) >= n + start:
            raise InputError("the pairs below this line do not fit its n and m", line=first)
        if len(ends) < 2 * size:
            cause = f"this line promises {size:,} pairs, and {len(ends) // 2:,} follow"
            raise _CutShortError(cause, line=first)
        yield Entry(numbered_graph(n, ends, start), line=first, notation="n, m and pairs")


def _numbers(number: int, text: str) -> list[int]:
    if not _PAIRS.fullmatch(text):
        raise InputError("expected pairs of numbers, as nauty-listg -e writes", line=number)
    return list(map(int, text.split()))


def _is_arc_line(text: str) -> bool:
    try:
        read_arc_line(text, Hints())
    except InputError:
        return False
    return True


def read_arc_line(text: str, hints: Hints) -> Entry:
    """Read a line of `nauty-directg -T`: the numbers of vertices and arcs, then each arc's ends."""
    if not _NUMBERS.fullmatch(text):
        raise InputError("a line of nauty's -T holds numbers alone: n, m, and m pairs")
    n, count, *ends = map(int, text.split())
    if len(ends) != 2 * count:
        found = len(ends) / 2
        raise InputError(f"this line of nauty's -T promises {count:,} arcs, and has {found:g}")
    if max(ends, default=0) >= n > 0:
        raise InputError(f"this line of nauty's -T numbers its vertices from 0 to {n - 1:,}")
    return Entry(numbered_graph(n, ends, 0))


def are_arc_lines(text: Text, hints: Hints) -> bool:
    """Return whether the text is output of `directg -T`. Raise if another format fits too."""
    rows = [(number, rough_cells(line)) for number, line in text.sample]
    widths = {len(cells) for _, cells in rows}
    if max(widths) < 4 or not text.mostly(_is_arc_line):
        return False
    if len(widths) == 1 and not all(map(_is_arc_line, text.texts)):
        return False
    others = [AS_LISTS] if could_be_lists(rows) else []
    if all(are_degrees(line, hints) for line in text.texts):
        others.append(AS_DEGREES)
    if has_distinct_firsts(rows) and len(rows) > 1 and len(widths) == 1:
        others.append(Reading("arcs with extra columns", "arcs"))
    if others and not hints.format:
        raise ambiguous_numbers(rows[0][0], Reading("lines of nauty's -T", "nauty"), *others)
    return True
