"""Read GraphML. All data fields are ignored, except valid vertex positions."""

import re
from xml.parsers import expat

from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.readers.shared.building import named_graph, with_positions
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import FENCE, check_nesting

XML_PROLOG = rf"(?s:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]++|\[.*?\])*+>|{FENCE})*+"
SIGNATURE = re.compile(rf"{XML_PROLOG}<(?:\w+:)?graphml\b")


def read_graphml(source: Text, hints: Hints) -> list[Entry]:
    if "<!ENTITY" in (text := source.whole()):
        raise InputError.at_offset("XML entities are not accepted", text, text.index("<!ENTITY"))
    # The text is decoded already, so a declared encoding would now mislead the parser.
    text = re.sub(r"\A([^<]*)<\?xml[^>]*>", r"\1", re.sub(f"(?m)^{FENCE}", "", text))
    parser = expat.ParserCreate()
    found = _Collector()
    parser.StartElementHandler, parser.EndElementHandler = found.enter, found.leave
    parser.CharacterDataHandler = found.take_text
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        cause = f"not valid GraphML: {expat.ErrorString(error.code)}"
        raise InputError(cause, line=error.lineno, position=error.offset + 1) from None
    except InputError as error:
        raise error.within(line=parser.CurrentLineNumber) from None
    declared = set(found.nodes)
    if stray := next((end for end in found.ends if end not in declared), None):
        hints.note(f"an edge names {quoted(stray)}, which no <node> declares; it became a vertex")
    is_directed = found.directions == {True} or (not found.ends and found.default_is_directed)
    points = [tuple(map(each.get, "xy")) for each in found.coordinates]
    graph = with_positions(named_graph(found.ends, found.nodes), points, y_is_down=found.is_yed)
    return [Entry(graph, undirected="" if is_directed else "this GraphML")]


class _Collector:
    """The callbacks of the XML parser, which collect the nodes, edges and positions."""

    def __init__(self) -> None:
        self.nodes: list[str] = []
        self.ends: list[str] = []
        self.default_is_directed: bool | None = None
        self.directions: set[bool] = set()
        self.coordinates: list[dict[str, str]] = []
        self.is_yed = False
        self._open: list[str] = []
        self._keys: dict[str | None, str] = {}
        self._field = ""

    def enter(self, name: str, attributes: dict[str, str]) -> None:
        tag, is_data = name.rpartition(":")[2], "data" in self._open or "key" in self._open
        self._open.append(tag)
        check_nesting(len(self._open))
        if tag == "Geometry" and "node" in self._open and self.coordinates:
            self.coordinates[-1], self.is_yed = attributes, True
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
            self.nodes.append(_required(attributes, "id", tag))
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
        self.ends += (_required(attributes, end, "edge") for end in ("source", "target"))
        own = attributes.get("directed")
        self.directions.add(own in ("true", "1") if own else bool(self.default_is_directed))
        if len(self.directions) > 1:
            raise InputError("this GraphML mixes directed and undirected edges")
        if not len(self.ends) % BLOCK:
            report("Reading GraphML")


def _required(attributes: dict[str, str], name: str, tag: str) -> str:
    if name not in attributes:
        raise InputError(f"not valid GraphML: this <{tag}> has no {name}")
    return attributes[name]
