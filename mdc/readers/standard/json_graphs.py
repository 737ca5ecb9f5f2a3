"""JSON: our own, node-link data, a dict of neighbors, or a list of pairs or rows."""

import json
import re
from collections.abc import Hashable
from contextlib import suppress
from typing import Any
from unicodedata import normalize

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers import objects
from mdc.readers.data_frames import UNTITLED, Frame, from_frame
from mdc.readers.entries import (
    Entry,
    Hints,
    bracket_depths,
    check_nesting,
    composed,
    renamed,
    with_positions,
)
from mdc.readers.notation.literals import read_literal_line, spelled
from mdc.readers.saved import saved_json

_START = re.compile(r'\s*+(?:\[\s*+)?\{\s*+"(?:[^"\\]|\\.)*+"\s*+:')
_GAP = re.compile(r"\s*")
_LINK_FIELDS = ("links", "edges")
_END_FIELDS = (("source", "target"), ("from", "to"), ("tail", "head"), ("src", "dst"))


def looks_like_json(text: str) -> bool:
    return bool(_START.match(text))


def read_json_line(text: str, hints: Hints) -> Entry:
    first, *others = read_json(text, hints)
    if others:
        raise InputError("there is more than one JSON object on this line")
    return first


def read_json(text: str, hints: Hints) -> list[Entry]:
    text = normalize("NFC", text)
    check_nesting(bracket_depths(text)[0])
    decoder = json.JSONDecoder()
    records: list[Any] = []
    offset = len(text) - len(text.lstrip())
    while offset < len(text):
        try:
            value, offset = decoder.raw_decode(text, offset)
        except json.JSONDecodeError as error:
            return [_as_python(text, hints, error)]
        except ValueError:
            raise InputError("a number in this JSON is too long") from None
        records += value if _holds_graphs(value) else [value]
        offset = gap.end() if (gap := _GAP.match(text, offset)) else offset
    return [_graph(record, hints) for record in records]


def _as_python(text: str, hints: Hints, error: json.JSONDecodeError) -> Entry:
    """A dict of neighbors with double quotes may be Python's, with its sets and last commas."""
    if not re.search(r'"(?:arcs|orientation|nodes|edges|links|vertices)"\s*:', text):
        with suppress(InputError):
            return read_literal_line(text, hints._replace(format=None))
    raise InputError.at_offset(f"not valid JSON: {error.msg}", text, error.pos)


def _holds_graphs(value: object) -> bool:
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, dict) and not _end_fields(first)


def _end_fields(link: dict[str, Any]) -> tuple[str, str] | None:
    return next((fields for fields in _END_FIELDS if link.keys() >= set(fields)), None)


def _graph(value: Any, hints: Hints) -> Entry:
    if isinstance(value, dict) and saved_json.is_our_record(value):
        return saved_json.from_record(value)
    try:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            value = {"edges": value}
        if not isinstance(value, dict):
            return Entry(spelled(objects.from_rows(value, hints._replace(format=None))))
        value = value.get("elements", value) if "elements" in value and "data" in value else value
        if any(_is_list_of_links(value.get(field)) for field in _LINK_FIELDS) or "nodes" in value:
            return _node_link(value)
        if value.keys() >= {"columns", "data"} and isinstance(value["data"][0], list):
            labels = value.get("index", range(len(value["data"])))
            return Entry(spelled(from_frame(Frame(value["columns"], labels, value["data"]), hints)))
        is_a_row = all(isinstance(cell, int | float) for cell in value.values())
        if value and (is_a_row or _is_a_record(value) or value.keys() == {"schema", "data"}):
            raise InputError(UNTITLED)
        return Entry(_neighbors(value, hints))
    except (TypeError, LookupError, AttributeError):
        kinds = "ours, node-link data, a dict of neighbors, a list of pairs or a matrix"
        raise InputError(f"this JSON holds no graph that is read here: {kinds}") from None


def _is_list_of_links(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(each, dict | list) for each in value[:1])


def _is_a_record(value: dict[str, Any]) -> bool:
    """A row of pandas' `records`, with its default titles or those of an arc."""
    is_flat = not any(isinstance(cell, list | dict) for cell in value.values())
    return is_flat and bool("0" in value or _end_fields(value))


def _neighbors(value: dict[str, Any], hints: Hints) -> ArcList:
    """JSON has only strings for keys, so there 1 and "1" are one vertex."""
    graph = objects.from_dict(value, hints)
    is_wrapped = any(
        isinstance(each, list) and each
        for heads in value.values()
        if isinstance(heads, dict)
        for each in heads.values()
    )
    if is_wrapped or not set(map(type, graph.names)) <= {str, int}:
        raise TypeError
    return renamed(graph, [composed(str(name)) for name in graph.names])


def _node_link(data: dict[str, Any]) -> Entry:
    """As NetworkX, D3 and Cytoscape write it."""
    if "adjacency" in data:
        raise InputError("NetworkX's adjacency_data is not read: export node_link_data instead")
    nodes = [
        node.get("data", node) if isinstance(node, dict) else node
        for node in data.get("nodes", data.get("vertices", []))
    ]
    names = [
        _name(node.get("id", node.get("name")) if isinstance(node, dict) else node)
        for node in nodes
    ]
    if len(set(names)) < len(names):
        raise InputError("two nodes of this node-link JSON have the same id")
    ends: list[Hashable] = []
    for link in data["links" if "links" in data else "edges"]:
        if isinstance(link, dict):
            link = link if _end_fields(link) else link["data"]
            link = [link[field] for field in _end_fields(link) or ()]
        ends += _name(link[0]), _name(link[1])
    known = set(names)
    if names and not known.issuperset(ends):
        if any(isinstance(name, int) for name in names) or set(map(type, ends)) != {int}:
            stray = next(end for end in ends if end not in known)
            raise InputError(
                f"a link of this node-link JSON names {quoted(stray)}, which is no node"
            )
        ends = _by_place(ends, names)
    undirected = (
        'this node-link JSON, with "directed": false,' if data.get("directed") is False else ""
    )
    graph = spelled(ArcList.from_ends(ends, names))
    points = [_point(node) for node in data.get("nodes", ())]
    return Entry(with_positions(graph, points), undirected=undirected)


def _point(node: Any) -> Any:
    """NetworkX has `pos`, D3 `x` and `y`, and Cytoscape those under `position`."""
    fields = node.get("position", node) if isinstance(node, dict) else None
    return (
        fields.get("pos", (fields.get("x"), fields.get("y"))) if isinstance(fields, dict) else None
    )


def _by_place(ends: list[Hashable], names: list[Hashable]) -> list[Hashable]:
    """D3 may give a link's ends as places in the list of nodes."""
    places: dict[Hashable, Hashable] = dict(enumerate(names))
    return [places[end] for end in ends]


def _name(value: Any) -> Hashable:
    if isinstance(value, list):
        return tuple(map(_name, value))
    if not isinstance(value, str | int | float):
        raise TypeError
    return value
