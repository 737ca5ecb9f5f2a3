"""GraphML. Of the data only positions are looked at, and a fault in them does no harm."""

import re
from xml.parsers import expat

from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.readers.entries import Entry, Hints, check_nesting, named_graph, with_positions
from mdc.readers.source.comments import FENCE

XML_PROLOG = rf"(?s:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]++|\[.*?\])*+>|{FENCE})*+"
SIGNATURE = re.compile(rf"{XML_PROLOG}<(?:\w+:)?graphml\b")


def read_graphml(text: str, hints: Hints) -> list[Entry]:
    if "<!ENTITY" in text:
        raise InputError.at_offset("XML entities are not accepted", text, text.index("<!ENTITY"))
    # The text is decoded already, so a declared encoding would now mislead the parser.
    text = re.sub(r"\A([^<]*)<\?xml[^>]*>", r"\1", re.sub(f"(?m)^{FENCE}", "", text))
    parser = expat.ParserCreate()
    walk = _Walk()
    parser.StartElementHandler, parser.EndElementHandler = walk.enter, walk.leave
    parser.CharacterDataHandler = walk.take_text
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        cause = f"not valid GraphML: {expat.ErrorString(error.code)}"
        raise InputError(cause, line=error.lineno, position=error.offset + 1) from None
    except InputError as error:
        raise error.within(line=parser.CurrentLineNumber) from None
    declared = set(walk.nodes)
    if stray := next((end for end in walk.ends if end not in declared), None):
        hints.note(f"an edge names {quoted(stray)}, which no <node> declares; it became a vertex")
    is_directed = walk.directions == {True} or (not walk.ends and walk.default_is_directed)
    undirected = "" if is_directed else "this GraphML"
    points = [tuple(map(each.get, "xy")) for each in walk.coordinates]
    graph = with_positions(named_graph(walk.ends, walk.nodes), points, y_is_down=walk.is_from_yed)
    return [Entry(graph, undirected=undirected)]


class _Walk:
    def __init__(self) -> None:
        self.nodes: list[str] = []
        self.ends: list[str] = []
        self.default_is_directed: bool | None = None
        self.directions: set[bool] = set()
        self.coordinates: list[dict[str, str]] = []
        self.is_from_yed = False
        self._open: list[str] = []
        self._keys: dict[str | None, str] = {}
        self._field = ""

    def enter(self, name: str, attributes: dict[str, str]) -> None:
        tag, is_data = name.rpartition(":")[2], "data" in self._open or "key" in self._open
        self._open.append(tag)
        check_nesting(len(self._open))
        if tag == "Geometry" and "node" in self._open and self.coordinates:
            self.coordinates[-1], self.is_from_yed = attributes, True
        if is_data:
            return
        if tag == "key":
            self._keys[attributes.get("id")] = attributes.get("attr.name", "")
        elif tag == "data" and self._open[-2:-1] == ["node"]:
            self._field = self._keys.get(attributes.get("key"), "")
        elif tag == "graph":
            if self.default_is_directed is not None:
                cause = "a second or nested <graph> is not supported"
                raise InputError(f"{cause}: keep one graph in a GraphML file")
            self.default_is_directed = attributes.get("edgedefault") == "directed"
        elif tag == "node":
            self.nodes.append(_needed(attributes, "id", tag))
            self.coordinates.append({})
        elif tag == "edge":
            self._edge(attributes)
        elif tag == "hyperedge":
            raise InputError("this GraphML has a hyperedge, and only graphs are read")

    def leave(self, name: str) -> None:
        self._open.pop()
        self._field = ""

    def take_text(self, text: str) -> None:
        if self._field in ("x", "y"):
            own = self.coordinates[-1]
            own[self._field] = own.get(self._field, "") + text

    def _edge(self, attributes: dict[str, str]) -> None:
        self.ends += _needed(attributes, "source", "edge"), _needed(attributes, "target", "edge")
        own = attributes.get("directed")
        self.directions.add(own in ("true", "1") if own else bool(self.default_is_directed))
        if len(self.directions) > 1:
            raise InputError("this GraphML mixes directed and undirected edges")
        if not len(self.ends) % BLOCK:
            report("Reading GraphML")


def _needed(attributes: dict[str, str], name: str, tag: str) -> str:
    if name not in attributes:
        raise InputError(f"not valid GraphML: this <{tag}> has no {name}")
    return attributes[name]
