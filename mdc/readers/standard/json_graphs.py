"""Read JSON: mdc's own, node-link data, a dict of neighbors, or a list of pairs or rows."""

import json
import re
from collections.abc import Hashable
from contextlib import suppress
from typing import Any
from unicodedata import normalize

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.objects import values
from mdc.readers.objects.data_frames import UNTITLED, Frame, from_frame
from mdc.readers.objects.literals import read_literal_line, with_text_names
from mdc.readers.saved import saved_json
from mdc.readers.shared.building import normalized, renamed, with_positions
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import bracket_depths, check_nesting

_START = re.compile(r'\s*+(?:\[\s*+)?\{\s*+"(?:[^"\\]|\\.)*+"\s*+:')
_GAP = re.compile(r"\s*")
_LINK_FIELDS = ("links", "edges")
_END_FIELDS = (("source", "target"), ("from", "to"), ("tail", "head"), ("src", "dst"))


def looks_like_json(text: str) -> bool:
    return bool(_START.match(text))


def read_json_line(text: str, hints: Hints) -> Entry:
    first, *others = _read_json(text, hints)
    if others:
        raise InputError("there is more than one JSON object on this line")
    return first


def _read_json(text: str, hints: Hints) -> list[Entry]:
    text = normalize("NFC", text)
    check_nesting(bracket_depths(text)[0])
    decoder = json.JSONDecoder()
    records: list[Any] = []
    offset = len(text) - len(text.lstrip())
    while offset < len(text):
        try:
            value, offset = decoder.raw_decode(text, offset)
        except json.JSONDecodeError as error:
            return [_read_as_python(text, hints, error)]
        except ValueError:
            raise InputError("a number in this JSON is too long") from None
        records += value if _is_list_of_graphs(value) else [value]
        offset = gap.end() if (gap := _GAP.match(text, offset)) else offset
    return [_read_graph(record, hints) for record in records]


def _read_as_python(text: str, hints: Hints, error: json.JSONDecodeError) -> Entry:
    """Try to read invalid JSON as a Python literal. If that fails too, report the JSON error."""
    if not re.search(r'"(?:arcs|orientation|nodes|edges|links|vertices)"\s*:', text):
        with suppress(InputError):
            return read_literal_line(text, hints._replace(format=None))
    raise InputError.at_offset(f"not valid JSON: {error.msg}", text, error.pos)


def _is_list_of_graphs(value: object) -> bool:
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, dict) and not _end_fields(first)


def _end_fields(link: dict[str, Any]) -> tuple[str, str] | None:
    return next((fields for fields in _END_FIELDS if link.keys() >= set(fields)), None)


def _read_graph(value: Any, hints: Hints) -> Entry:
    if isinstance(value, dict) and saved_json.is_our_record(value):
        return saved_json.from_record(value)
    try:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            value = {"edges": value}
        if not isinstance(value, dict):
            return Entry(with_text_names(values.from_rows(value, hints._replace(format=None))))
        value = value.get("elements", value) if "elements" in value and "data" in value else value
        if any(_is_list_of_links(value.get(field)) for field in _LINK_FIELDS) or "nodes" in value:
            return _from_node_link(value)
        if value.keys() >= {"columns", "data"} and isinstance(value["data"][0], list):
            labels = value.get("index", range(len(value["data"])))
            frame = Frame(value["columns"], labels, value["data"])
            return Entry(with_text_names(from_frame(frame, hints)))
        is_a_row = all(isinstance(cell, int | float) for cell in value.values())
        if value and (is_a_row or _is_a_record(value) or value.keys() == {"schema", "data"}):
            raise InputError(UNTITLED)
        return Entry(_from_neighbors(value, hints))
    except (TypeError, LookupError, AttributeError):
        kinds = "mdc's own, node-link data, a dict of neighbors, a list of pairs or a matrix"
        raise InputError(f"this JSON holds no graph in a supported form: {kinds}") from None


def _is_list_of_links(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(each, dict | list) for each in value[:1])


def _is_a_record(value: dict[str, Any]) -> bool:
    """Return whether `value` is one row of a table, as pandas writes it in `records` form."""
    is_flat = not any(isinstance(cell, list | dict) for cell in value.values())
    return is_flat and bool("0" in value or _end_fields(value))


def _from_neighbors(value: dict[str, Any], hints: Hints) -> ArcList:
    """Read a dict of neighbors. JSON's keys are strings, so 1 and "1" become one vertex."""
    graph = values.from_dict(value, hints)
    inner = (each for heads in value.values() if isinstance(heads, dict) for each in heads.values())
    is_wrapped = any(isinstance(each, list) and each for each in inner)
    if is_wrapped or not set(map(type, graph.names)) <= {str, int}:
        raise TypeError
    return renamed(graph, [normalized(str(name)) for name in graph.names])


def _from_node_link(data: dict[str, Any]) -> Entry:
    """Read node-link data, as NetworkX, D3 and Cytoscape write it."""
    if "adjacency" in data:
        raise InputError("NetworkX's adjacency_data is not read: export node_link_data instead")
    names = [_name(_id_of(node)) for node in data.get("nodes", data.get("vertices", []))]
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
            stray = quoted(next(end for end in ends if end not in known))
            raise InputError(f"a link of this node-link JSON names {stray}, which is no node")
        by_index: dict[Hashable, Hashable] = dict(enumerate(names))
        ends = [by_index[end] for end in ends]  # D3 may give the ends as indices of nodes.
    what = 'this node-link JSON, with "directed": false,' if data.get("directed") is False else ""
    graph = with_text_names(ArcList.from_ends(ends, names))
    points = [_point(node) for node in data.get("nodes", ())]
    return Entry(with_positions(graph, points), undirected=what)


def _point(node: Any) -> Any:
    """Return a node's position: NetworkX's `pos`, D3's `x` and `y`, or Cytoscape's `position`."""
    place = node.get("position", node) if isinstance(node, dict) else None
    return place.get("pos", (place.get("x"), place.get("y"))) if isinstance(place, dict) else None


def _id_of(node: Any) -> Any:
    node = node.get("data", node) if isinstance(node, dict) else node
    return node.get("id", node.get("name")) if isinstance(node, dict) else node


def _name(value: Any) -> Hashable:
    if isinstance(value, list):
        return tuple(map(_name, value))
    if not isinstance(value, str | int | float):
        raise TypeError
    return value


def is_json_document(text: Text, hints: Hints) -> bool:
    """Return whether the text is JSON to be read as a whole, rather than an object on each line."""
    first, is_json = text.texts[0], hints.format or looks_like_json(" ".join(text.texts[:3]))
    return bool(is_json) and not (first[0] + first[-1] == "{}" and not bracket_depths(first)[1])


def read_json_document(text: Text, hints: Hints) -> list[Entry]:
    return _read_json(text.without_comments(), hints)
