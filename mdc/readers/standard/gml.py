"""Read GML, including Gephi's unquoted values and repeated edges, which NetworkX rejects."""

import html
import re
from collections.abc import Iterator
from typing import TypeAlias

from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.building import normalized, renamed, with_positions
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import COMMENT, PREAMBLE, check_nesting

SIGNATURE = re.compile(rf"(?:\s++|{COMMENT}|(?:Creator|Version)\b.*+)*+graph\s*+\[")

_TOKEN = re.compile(rf'{PREAMBLE}("[^"]*+"|[\[\]]|[^\s\[\]"]++|"|\Z)')
_KEY = re.compile(r"[A-Za-z_][\w.-]*")
_TRUE = ("1", "true")
_ENTITY = re.compile(r"&#?\w+;")

_Pairs: TypeAlias = "list[tuple[str, str | _Pairs, int]]"
"""A parsed list of GML: for each key, its value and the offset of that value in the text."""


def read_gml(source: Text, hints: Hints) -> Iterator[Entry]:
    for key, value, _ in _parse(text := source.whole()):
        if key == "graph" and isinstance(value, list):
            yield _read_graph(value, text, hints)


def _parse(text: str) -> _Pairs:
    lists: list[_Pairs] = [[]]
    key = ""
    for count, found in enumerate(_TOKEN.finditer(text), 1):
        token, offset = found[1], found.start(1)
        if key and token == "[":
            lists.append([])
            lists[-2].append((key, lists[-1], offset))
            check_nesting(len(lists) - 1)
        elif key and token not in ("]", '"', ""):
            lists[-1].append((key, token.strip('"'), offset))
        elif not key and token == "]" and len(lists) > 1:
            lists.pop()
        elif not key and _KEY.fullmatch(token):
            key = token
            continue
        elif key or token or len(lists) > 1:
            fault = f"unexpected {quoted(token)}" if token else "it ends too soon"
            raise InputError.at_offset(f"not valid GML: {fault}", text, offset)
        key = ""
        if not count % BLOCK:
            report("Reading GML", offset / len(text))
    return lists[0]


def _read_graph(pairs: _Pairs, text: str, hints: Hints) -> Entry:
    labels: dict[str, str] = {}
    ends: list[tuple[str | None, int]] = []
    points: list[tuple[str | None, ...]] = []
    default, directions = _plain_fields(pairs).get("directed", "0"), set[bool]()
    for key, value, offset in pairs:
        fields = _plain_fields(value)
        if key == "node":
            if "id" not in fields or fields["id"] in labels:
                raise InputError.at_offset("this GML node needs an id of its own", text, offset)
            labels[fields["id"]] = fields.get("label", fields["id"])
            graphics = (_plain_fields(each[1]) for each in value if each[0] == "graphics")
            points.append(tuple(map(next(graphics, fields).get, "xy")))
        elif key == "edge":
            ends += (fields.get("source"), offset), (fields.get("target"), offset)
            directions.add(fields.get("directed", default).lower() in _TRUE)
            if len(directions) > 1:
                raise InputError.at_offset("this GML mixes arcs and undirected edges", text, offset)
    for end, offset in ends:
        if end not in labels:
            cause = "this GML edge needs a source and a target that are ids of nodes"
            raise InputError.at_offset(cause, text, offset)
    graph = ArcList.from_ends([end for end, _ in ends], labels)
    names = [normalized(_ENTITY.sub(lambda e: html.unescape(e[0]), n)) for n in labels.values()]
    if len(set(names)) == len(names):
        graph = renamed(graph, names)
    else:
        hints.note("some labels are alike, so the vertices are named by their ids")
    is_directed = directions.pop() if directions else default.lower() in _TRUE
    graph = with_positions(graph, points, y_is_down="yFiles" in text[:200])
    return Entry(graph, undirected="" if is_directed else 'this GML, which lacks "directed 1",')


def _plain_fields(pairs: "str | _Pairs") -> dict[str, str]:
    items = () if isinstance(pairs, str) else pairs
    return {key: value for key, value, _ in items if isinstance(value, str)}
