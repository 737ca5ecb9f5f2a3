"""Text that fits the grammar of arcs, but whose names show that some of it is something else.

Any digraph is a possible answer, so a title or a count that passes for an arc gives a wrong χd.
"""

import re
from collections import Counter
from itertools import islice

import numpy as np

from mdc.basics.errors import InputError, Reading
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import Hints, ambiguous
from mdc.readers.tables.headers import header_or_arc

_TITLE_WORDS = r"(?:di)?graph|case|example|figure|instance"
_COUNT_WORDS = r"nodes|vertices|edges|arcs|order|elapsed"
_BESIDE_A_NUMBER = re.compile(rf"(?i)(?:{_TITLE_WORDS}|{_COUNT_WORDS})=?")
_NUMBERED_TITLE = re.compile(rf"(?i)(?:{_TITLE_WORDS}) ?#?\d+|G\d+")
_LOG_LEVEL = re.compile("INFO|DEBUG|TRACE|ERROR|WARN|WARNING|FATAL")
_MISSING = {"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "<NA>", "#N/A"}
_SMALL_WORDS = {"is", "a", "the", "of", "to", "and", "in", "not"}
_MOST_WORDS = 2_000
"""With more names than this that are no numbers, only those of the first and last arcs are seen."""


def check_names(graph: ArcList, hints: Hints, flag: str = "arcs") -> None:
    """`flag` is the value of `--from` that takes every name for a vertex."""
    if hints.format is not None:
        return
    names = list(map(str, graph.names))
    words = [at for at, name in enumerate(names) if not name.isdecimal()]
    is_numbered = len(words) <= 2 < len(names) - len(words)
    if len(words) > _MOST_WORDS:
        words = words[: _MOST_WORDS // 2] + words[-_MOST_WORDS // 2 :]
    ins, outs = (np.bincount(ends, minlength=graph.n) for ends in (graph.heads, graph.tails))
    known = set(names)

    def neighbors(vertex: int) -> list[str]:
        others = np.append(graph.heads[graph.tails == vertex], graph.tails[graph.heads == vertex])
        return [names[each] for each in others.tolist()]

    def refusal(vertex: int, what: str) -> InputError:
        arcs = ((graph.tails == vertex) | (graph.heads == vertex)).nonzero()[0]
        line = graph.lines[arcs[0]] if len(arcs) and graph.lines else None
        why = f"{quoted(names[vertex])} may be a vertex, or {what}"
        return ambiguous(why, Reading("a vertex", flag), line=line, fix="remove what is no arc")

    for vertex in words:
        name, is_at_an_end = names[vertex], not (ins[vertex] and outs[vertex])
        if name.endswith(":") and len(name) > 1 and not ins[vertex]:
            raise refusal(vertex, "begin a remark")
        is_count = _BESIDE_A_NUMBER.fullmatch(name) or (is_numbered and name in ("n", "m"))
        if is_count and is_at_an_end and all(map(str.isdecimal, neighbors(vertex) or [""])):
            raise refusal(vertex, "part of a title or a count")
        is_in_pair = is_numbered and len(words) == 2
        if is_in_pair and {*neighbors(words[0]), *neighbors(words[1])} == {
            names[at] for at in words
        }:
            raise refusal(vertex, "part of a header or a remark, as all others are numbers")
        is_title = not ins[vertex] + outs[vertex] and _NUMBERED_TITLE.fullmatch(name)
        if is_title and not any(
            map(_NUMBERED_TITLE.fullmatch, (names[at] for at in ins.nonzero()[0][:50]))
        ):
            raise refusal(vertex, "the title of another graph")
        if _LOG_LEVEL.fullmatch(name) and not ins[vertex] and len(graph.tails) < graph.n - 1:
            raise refusal(vertex, "begin a line of a log")
        if name in _MISSING and not outs[vertex]:
            if ins[vertex] > 1:
                raise refusal(vertex, "stand for a missing value")
            hints.note(f"{quoted(name)} was read as a vertex, not as a missing value")
        parts = [part.strip() for part in name.split(",")]
        if len(parts) > 1 and not outs[vertex] and known & set(parts):
            raise refusal(vertex, "a list of several")


def check_for_prose(rows: list[list[str]], line: int, flag: str) -> None:
    """In a graph, some name comes again."""
    cells = [cell for row in rows for cell in row]
    repeats = any(count > 1 and cell not in _SMALL_WORDS for cell, count in Counter(cells).items())
    are_words = sum(cell.isalpha() and len(cell) > 2 for cell in cells) * 2 > len(cells)
    if len(rows) > 1 and are_words and max(map(len, rows)) > 3 and not repeats:
        why = "these lines share no name, so they may be prose"
        raise ambiguous(why, Reading("a graph", flag), line=line)


def check_stray_rows(graph: ArcList, *, is_spaced: bool) -> None:
    """A header in words that we do not know, a title or a remark looks like an arc."""
    if len(graph.tails) < 2:
        return
    names, degrees = list(map(str, graph.names)), np.bincount(np.concatenate(graph.arcs))
    words = list(islice((at for at, name in enumerate(names) if not name.isdigit()), 3))
    if is_spaced and words == [0] and degrees[0] == 1:
        why = f"only {quoted(names[0])} is no number, so this line may be a title or an arc"
        raise header_or_arc(why, graph.lines[0])
    if degrees[0] == degrees[1] == 1:
        stems = {"." if len(n) == 1 and n.isalpha() else n.rstrip("0123456789") for n in names}
        if len(stems) > 1 or "".join(names[:2]).lower() in ("xy", "ij", "uv", "st"):
            why = f"no other row names {quoted(names[0])} or {quoted(names[1])}"
            raise header_or_arc(f"{why}, so this line may be a header or an arc", graph.lines[0])
