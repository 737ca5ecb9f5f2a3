"""Read DIMACS: `p sp 3 2` with arcs `a 1 2`, or `p edge 3 2` with undirected edges `e 1 2`."""

import re

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.building import number_names
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import COMMENT

_PROBLEM = r"p[ \t]++([A-Za-z]\w*+)[ \t]++([0-9]{1,18})[ \t]++([0-9]{1,18})\b"
SIGNATURE = re.compile(
    rf"(?:\s++|c\b.*+|{COMMENT})*+{_PROBLEM}.*+(?:\s++|c\b.*+)*+(?:[aenvd][ \t]|[-0-9]|\Z)"
)
_LINK = re.compile(r"([ae]?)\s*+([0-9]{1,18})\s++([0-9]{1,18})(?!\S)")


def read_dimacs(source: Text, hints: Hints) -> list[Entry]:
    content = (line for line in source.content() if not re.match(r"c\b", line[1]))
    first, text = next(content, (None, ""))
    if not (problem := re.match(_PROBLEM, text)):
        raise InputError("DIMACS begins with a line such as 'p edge 5 4'", line=first)
    if problem[1] in ("cnf", "wcnf", "sat"):
        raise InputError("this DIMACS file holds a formula, not a graph", line=first)
    names, stated = number_names(int(problem[2]), start=1), int(problem[3])
    check_arc_count(stated)
    ends: list[int] = []
    numbers: list[int] = []
    marks = set()
    for number, text in content:
        if text[0] in "nvdx":  # These lines describe a vertex, or how the graph was made.
            continue
        if not (link := _LINK.match(text)):
            cause = f"expected 'a 1 2' or 'e 1 2' in DIMACS, not {quoted(text)}"
            raise InputError(cause, line=number)
        ends += int(link[2]) - 1, int(link[3]) - 1
        if not 0 <= min(ends[-2:]) <= max(ends[-2:]) < len(names):
            raise InputError(f"DIMACS numbers these vertices from 1 to {len(names):,}", line=number)
        marks.add(link[1] == "a")
        if len(marks) > 1:
            raise InputError("this DIMACS file mixes arcs and undirected edges", line=number)
        numbers.append(number)
        if not len(numbers) % BLOCK:
            report("Reading DIMACS", min(len(numbers) / max(stated, 1), 1))
    is_directed = True in marks or (not marks and problem[1] not in ("edge", "edges", "col"))
    pairs = np.array(ends, np.int64)
    graph = ArcList(names, pairs[0::2], pairs[1::2], numbers)
    if stated != len(numbers):
        promise = f"promises {stated:,} arcs or edges, and {len(numbers):,} follow"
        distinct = 0 if is_directed else len(np.unique(np.sort(pairs.reshape(-1, 2)), axis=0))
        if stated == 2 * distinct > 0:
            hints.note(f"DIMACS line {first} {promise}: it may count both ends, or be cut short")
        elif is_directed or stated != distinct:  # Some files list each edge from both ends.
            raise InputError(f"this DIMACS line {promise}", line=first)
    return [Entry(graph, undirected="" if is_directed else "this DIMACS graph")]
