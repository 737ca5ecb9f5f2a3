"""What `listg -eq`, `showg -eq` and `genrang -R` write: n and m, then m pairs, several a line."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import Entry, Hints, NumberedLine, numbered
from mdc.readers.source.comments import has_content
from mdc.readers.source.sampled_text import Text

_PAIRS = re.compile(r"(?:[0-9]{1,9} ++[0-9]{1,9}(?: ++|\Z))++")


class _CutShortError(InputError):
    pass


def are_counted_pairs(text: Text, hints: Hints) -> bool:
    """With one pair on every line, this could not be told from a list of arcs."""
    has_rows = any(len(line.split()) > 2 for line in text.texts)
    if not (has_rows or re.match(r"(\d+) 0\n\n\1 \d+\n", text.start)):
        return False
    try:
        list(_graphs(text.sample))
    except _CutShortError:
        return any("  " in line for line in text.texts) or len(text.start) > 1000
    except InputError:
        return False
    return True


def read_counted_pairs(text: Text, hints: Hints) -> Iterator[Entry]:
    return _graphs(line for line in text.lines(of_one_graph=False) if has_content(line[1]))


def _graphs(lines: Iterable[NumberedLine]) -> Iterator[Entry]:
    source = iter(lines)
    for first, text in source:
        n, size, *more = _numbers(first, text)
        check_arc_count(size)
        ends: list[int] = []
        while len(ends) < 2 * size and (line := next(source, None)):
            if 0 < len(ends) < 6:
                raise InputError("nauty fills a line before it begins another", line=line[0])
            ends += _numbers(*line)
        start = int(max(ends, default=0) == n and 0 not in ends)  # As with -o1.
        if more or len(ends) > 2 * size or max(ends, default=0) >= n + start:
            raise InputError("the pairs below this line do not fit its n and m", line=first)
        if len(ends) < 2 * size:
            cause = f"this line promises {size:,} pairs, and {len(ends) // 2:,} follow"
            raise _CutShortError(cause, line=first)
        pairs = np.array(ends, np.int64) - start
        graph = ArcList(numbered(n, start), pairs[0::2], pairs[1::2])
        yield Entry(graph, line=first, notation="n, m and pairs")


def _numbers(number: int, text: str) -> list[int]:
    if not _PAIRS.fullmatch(text):
        raise InputError("expected pairs of numbers, as nauty-listg -e writes", line=number)
    return list(map(int, text.split()))
