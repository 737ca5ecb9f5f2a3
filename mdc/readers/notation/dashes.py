"""Undirected edges as people type them: `1-2, 2-3`, or `a - b` a line."""

import re
from collections.abc import Iterable, Sequence

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.entries import Entry, Hints, NumberedLine, named_graph

_EDGE = re.compile(r"\s*+(\w++)\s*+(?:--?|[–—])\s*+(\w++)\s*+")


def are_dashed_edges(sample: Sequence[NumberedLine]) -> bool:
    """Several a line only in a text of one line: otherwise they are the cells of a table."""
    if len(sample) > 1:
        return all(_EDGE.fullmatch(text.rstrip(",;")) for _, text in sample)
    edges = [_EDGE.fullmatch(each) for each in re.split("[,;]", sample[0][1].strip("{}[];"))]
    ends = [end for edge in edges if edge for end in edge.groups()]
    return all(edges) and (len(edges) != 2 or len(set(ends)) < len(ends))


def read_dashed_edges(lines: Iterable[NumberedLine], hints: Hints) -> list[Entry]:
    ends: list[str] = []
    for number, text in lines:
        for each in re.split("[,;]", text.strip("{}[];,")):
            if not (edge := _EDGE.fullmatch(each)):
                raise InputError(f"expected an edge such as a - b, not {quoted(each)}", line=number)
            ends += edge.groups()
    return [Entry(named_graph(ends), undirected="an edge such as a - b")]
