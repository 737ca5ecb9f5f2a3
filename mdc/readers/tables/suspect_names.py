"""Text that fits the grammar of arcs, but whose names show that some of it is something else.

Any digraph is a possible answer, so a title or a count that passes for an arc gives a wrong χd.
"""

import re
from collections import Counter
from collections.abc import Container
from itertools import islice

import numpy as np

from mdc.basics.advice.remedies import Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import Hints, ambiguous, is_balanced
from mdc.readers.tables.headers import header_or_arc

_TITLE_WORDS = r"(?:di)?graph|case|example|figure|instance"
_COUNT_WORDS = r"nodes|vertices|edges|arcs|order|elapsed"
_BESIDE_A_NUMBER = re.compile(rf"(?i)(?:{_TITLE_WORDS}|{_COUNT_WORDS})=?")
_NUMBERED_TITLE = re.compile(rf"(?i)(?:{_TITLE_WORDS}) ?#?\d+|G\d+")
_LOG_LEVEL = re.compile("INFO|DEBUG|TRACE|ERROR|WARN|WARNING|FATAL")
_MISSING = {"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "<NA>", "#N/A"}
_SMALL_WORDS = {"is", "a", "the", "of", "to", "and", "in", "not"}
_DASHED = re.compile(r"\W?(\w+(?:[-–—]\w+)+)\W?")
_DRESSED = re.compile(r"(?:[^\W\d]+[ (\[_#+]+|[vV])([^\W_]+)[)\]]?")


def check_plain(graph: ArcList, hints: Hints, quoted_names: Container[str]) -> None:
    """Rows fit almost any text. Where nothing vouches for them, their names must be plain."""
    degrees = np.bincount(np.concatenate(graph.arcs), minlength=graph.n)
    odd = {at: name for at, name in enumerate(map(str, graph.names)) if not name.isalnum()}
    bare = {at: name for at, name in odd.items() if name.replace('"', "") not in quoted_names}
    for vertex, name in bare.items() if hints.format is None else ():
        if not is_balanced(name):
            why = f"{quoted(name)} has an unmatched bracket or quote, so this is no list of arcs"
            fix = "nothing is evaluated: give the arcs alone, or put such a name in double quotes"
            raise InputError(f"{why}; {fix}", line=_line_of(graph, vertex))
    walks = {
        at: re.split("[-–—]", m[1]) for at, name in bare.items() if (m := _DASHED.fullmatch(name))
    }
    starts = {walk[0] for walk in walks.values()}
    if hints.format is None and all(degrees[at] == 1 for at in walks):  # A name would come again.
        for vertex in (at for at, walk in walks.items() if len(walk) > 2 or walk[-1] in starts):
            why = f"{quoted(graph.names[vertex])} may be a vertex, or a chain of edges"
            fix = "give the edges alone, or put such a name in double quotes"
            raise ambiguous(why, line=_line_of(graph, vertex), fix=fix)


def check_names(graph: ArcList, hints: Hints, flag: str = "arcs") -> None:
    """`flag` is the value of `--from` that takes every name for a vertex."""
    names = list(map(str, graph.names))
    words = [at for at, name in enumerate(names) if not (hints.format or name.isdecimal())]
    ins, outs = (np.bincount(ends, minlength=graph.n).tolist() for ends in graph.arcs[::-1])
    known, is_numbered = set(names), len(words) <= 2 < len(names) - len(words)
    heads = {word for at in set(graph.heads[:999].tolist()) for word in names[at].split()}
    has_no_path = not any(map(min, ins, outs))

    def neighbors(vertex: int) -> list[int]:
        return [*graph.heads[graph.tails == vertex], *graph.tails[graph.heads == vertex]]

    for vertex in words:
        name, what = names[vertex], ""
        is_count = _BESIDE_A_NUMBER.fullmatch(name) or (is_numbered and name in ("n", "m"))
        if name.endswith(":") and len(name) > 1 and not ins[vertex]:
            what = "begin a remark"
        elif is_count and not (ins[vertex] and outs[vertex]):
            if {names[at].isdecimal() for at in neighbors(vertex)} == {True}:
                what = "part of a title or a count"
        elif is_numbered and {*neighbors(words[0]), *neighbors(words[-1])} == set(words):
            what = "part of a header or a remark, as all others are numbers"
        elif not ins[vertex] + outs[vertex] and _NUMBERED_TITLE.fullmatch(name):
            if not any(_NUMBERED_TITLE.fullmatch(names[at]) for at in graph.heads[:50]):
                what = "the title of another graph"
        elif _LOG_LEVEL.fullmatch(name) and not ins[vertex] and len(graph.tails) < graph.n - 1:
            what = "begin a line of a log"
        elif name in _MISSING and not outs[vertex] and ins[vertex] > 1:
            what = "stand for a missing value"
        elif name in _MISSING and not outs[vertex]:
            hints.note(f"{quoted(name)} was read as a vertex, not as a missing value")
        elif has_no_path and outs[vertex] and (inner := _DRESSED.fullmatch(name)):
            if inner[1] in heads:
                why = f"{quoted(name)} may be {quoted(inner[1])} with a word before it"
                raise ambiguous(why, line=_line_of(graph, vertex), fix="name each vertex one way")
        elif not outs[vertex] and _is_a_list(name, known):
            why = f"{quoted(name)} may be a vertex, or a list of several"
            raise ambiguous(why, line=_line_of(graph, vertex), fix="give each arc a row")
        if what:
            raise _doubt(graph, vertex, what, flag)


def _is_a_list(name: str, known: set[str]) -> bool:
    parts = {part.strip(" '[]{}") for part in re.split("[,;|]", name)}
    words = set(re.split("[ /]", name))
    is_parted = len(parts) > 1 and (parts & known or re.search(r";\S", name))
    return bool(is_parted or (len(words) > 1 and words <= known))


def _line_of(graph: ArcList, vertex: int) -> int | None:
    arcs = ((graph.tails == vertex) | (graph.heads == vertex)).nonzero()[0]
    return graph.lines[arcs[0]] if len(arcs) and graph.lines else None


def _doubt(graph: ArcList, vertex: int, what: str, flag: str) -> InputError:
    why, line = f"{quoted(graph.names[vertex])} may be a vertex, or {what}", _line_of(graph, vertex)
    return ambiguous(why, Reading("a vertex", flag), line=line, fix="remove what is no arc")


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
    if min(len(graph.tails), len(graph.names)) < 2:
        return
    names = list(map(str, graph.names))
    degrees = np.bincount(np.concatenate(graph.arcs), minlength=len(names))
    words = list(islice((at for at, name in enumerate(names) if not name.isdigit()), 3))
    if is_spaced and words == [0] and degrees[0] == 1:
        why = f"only {quoted(names[0])} is no number, so this line may be a title or an arc"
        raise header_or_arc(why, graph.lines[0])
    if degrees[0] == degrees[1] == 1:
        stems = {"." if len(n) == 1 and n.isalpha() else n.rstrip("0123456789") for n in names}
        if len(stems) > 1 or "".join(names[:2]).lower() in ("xy", "ij", "uv", "st"):
            why = f"no other row names {quoted(names[0])} or {quoted(names[1])}"
            raise header_or_arc(f"{why}, so this line may be a header or an arc", graph.lines[0])
